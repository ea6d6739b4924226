import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { DEFAULT_LIFE_SETTINGS } from '../../src/core/life/parameters';
import { studyOverhaul } from '../../src/core/overhaul/study';
import { describePipeline } from '../../src/core/trunk/rates';
import { studyCasing } from '../../src/core/trunk/study';
import { subjectOf, unscoredIn } from '../../src/core/records/unscored';
import { buildAppendix } from '../../src/sheets/appendix';
import { buildExample } from '../../src/sheets/example';
import { buildForecast } from '../../src/sheets/forecast';
import { buildLife } from '../../src/sheets/life';
import { buildFit } from '../../src/sheets/life/fit';
import type { Book, BookOptions } from '../../src/sheets/model/book';
import { buildOverhaul } from '../../src/sheets/overhaul';
import { buildProgramme } from '../../src/sheets/programme';
import { studyProgramme } from '../../src/study/programme';
import { buildDataSheet } from '../../src/sheets/records/data-sheet';
import { buildTrunk } from '../../src/sheets/trunk';
import { buildExplainedAppendix } from '../../src/sheets/why';
import { bookOf, studyOf } from '../network/support';
import { registerRows } from '../pane/actions';
import { sampleCompany } from '../records/sample';
import { building } from '../trunk/support';
import { appendixOf, PLAIN_SECTION } from './books';

const tableOf = <Row>(rows: Row[]) => ({
  rows: rows.map((row, index) => ({ ...row, row: index + 2 })),
  problems: [],
  reports: [],
});
const pipe = { diameter: 133, wall: 4, inSettlement: true, corrosive: true, stray: false };
const damaged = { ...pipe, leaks: 2, contacts1: 1, contacts2: 0, contacts3: 1 };
const records = [3, 5, 8, 9, 12].map((time) => ({ time, failed: time < 12, count: time < 12 ? 1 : 6 }));
const MONEY = { budgets: [3e6, 4e6], inflation: 0.05, firstYear: 2027, objective: 'money', assessments: 15 } as const;

/** One book of each kind, from synthetic inputs. */
export const everyBook = (options: BookOptions): Record<string, () => Book | Promise<Book>> => ({
  appendix: () => appendixOf({ ...PLAIN_SECTION, commissioned: '1985-12-31' }, options.style),
  example: () => buildExample({ style: options.style, lang: 'en' }),
  why: () => buildExplainedAppendix(assess(PLAIN_SECTION, STEEL, options.asOf), options),
  network: async () => bookOf(await studyOf(registerRows(), { budget: 5_000_000 }), options),
  company: async () => bookOf(await sampleCompany(options.asOf), options),
  history: async () => {
    const { section } = (await sampleCompany(options.asOf)).register.rows.find((row) => row.section.id === 'ГП-096')!;
    return buildAppendix(assess(section, STEEL, options.asOf), options);
  },
  'data sheet': async () => {
    const { network } = await sampleCompany(options.asOf);
    return buildDataSheet(subjectOf(unscoredIn(network)[0], network), options);
  },
  programme: async () => buildProgramme(studyProgramme(await sampleCompany(options.asOf), MONEY), options),
  forecast: async () => buildForecast(await sampleCompany(options.asOf), options),
  life: () => buildLife(damaged, DEFAULT_LIFE_SETTINGS, options),
  'life table': () => buildLife(tableOf([damaged, { ...damaged, diameter: 300 }]), DEFAULT_LIFE_SETTINGS, options),
  fit: () => buildFit(tableOf(records), DEFAULT_LIFE_SETTINGS, options),
  overhaul: () => buildOverhaul(studyOverhaul(), options),
  trunk: () => buildTrunk(studyCasing(describePipeline(), [building(150, { width: 50 })]), options),
});

export const EVERY_BOOK = everyBook({ style: 'addin', lang: 'ru', asOf: '2026-06-01' });
