/** The two tables of the residual-life method: failure records, and sections with their damage. */
import type { Facts } from '../core/condition/section';
import { FIRST_YEAR } from '../core/dates';
import { idKey } from '../core/ids';
import type { LifeSection } from '../core/life/assess';
import { lifeSectionOf } from '../core/life/beside-condition';
import { RECORD_LIMITS, type FailureRecord } from '../core/life/fit';
import { checkSize, DAMAGE_KEYS } from '../core/life/rates';
import { keysOf, recordOf } from '../core/lists';
import type { Work } from '../core/work';
import { UserError } from '../i18n/errors';
import { quoteValue } from '../i18n/format';
import { LANGS } from '../i18n/language';
import { fitText } from '../i18n/life/fit';
import { lifeProblemText } from '../i18n/life/problems';
import { lifeReadingText } from '../i18n/life/reading';
import { lifeInputTerms } from '../i18n/life/terms';
import type { GridSource } from './grid';
import { captionKind, kindInRow } from './kinds';
import { pickColumns } from './register-columns';
import type { CompanySettings } from './settings/company-settings';
import type { ColumnSpec, HeadingRule } from './table/columns';
import { readTable, TableError, type Table, type TableOptions } from './table/read';
import type { TableRow } from './table/row';
import type { TableSpec } from './table/sheet-reader';

// A company's failure records: a time in service, whether it ended in a failure, and optionally a count and an age at entry.

export interface RecordRow extends FailureRecord {
  /** As the user sees it. */
  readonly row: number;
}

const TIME_UNITS = 'лет$ год мес сут дн час ч$ цикл year month day hour h$ cycle';
const ITEMS =
  'объект элемент труб участк запис одинаков однотипн издели образц наблюден случа групп парти выборк всего шт$ ед$ pcs$ item unit record group batch size number';
const RUNNING = 'цензур|censor|suspen|работает$|исправен$|running$|surviv';

const RECORD_COLUMNS: Readonly<Record<keyof FailureRecord, Omit<ColumnSpec, 'key' | 'label'>>> = {
  time: {
    type: 'number',
    required: true,
    limits: RECORD_LIMITS.time,
    headings: [
      { needs: 'наработк|time', may: `до$ отказ цензур врем service failure ${TIME_UNITS}` },
      { needs: 'врем|срок|продолжительн работ|эксплуат|служб|отказ', may: `до$ момент ${TIME_UNITS}`, vague: 0.5 },
      { needs: 'возраст|время$|age$|duration$', may: `момент отказ failure ${TIME_UNITS}`, vague: 1 },
    ],
  },
  failed: {
    type: 'answer',
    required: true,
    headings: [
      { needs: 'отказ$|отказал|отказа$|failure$|event$', may: 'был произош наличи' },
      { needs: RUNNING, may: 'еще$ still right справа', sense: 'inverted' },
      { needs: 'статус|состояние$|событие$|исход$|результат$|status$|state$', sense: 'unclear', vague: 1 },
    ],
    words: {
      yes: 'отказ(ал[аои]?)?|утечка|авария|fail(ed|ure)',
      no: 'работает|в работе|в эксплуатации|исправ(ен|на|но)|без отказа|(нет|не было) отказа|отказа (нет|не было)|цензурирован[а-я]*|censored|running|surviv(ed|or)|suspen(ded|sion)',
    },
  },
  count: {
    type: 'count',
    limits: RECORD_LIMITS.count,
    headings: [
      { needs: 'количеств|кол$|числ|count|quantity|qty$|freq', may: ITEMS },
      { needs: 'количеств|кол$|числ отказ приостанов|цензур', may: ITEMS },
      { needs: 'объектов|элементов|изделий|участков|труб$|образцов|штук|единиц$|items$|units$', may: ITEMS, vague: 1 },
      { needs: 'размер|объем|size групп|парти|group|batch', may: ITEMS, vague: 1 },
      { needs: 'кратность|частота$|повторност', may: ITEMS, vague: 1 },
    ],
  },
  entry: {
    type: 'number',
    limits: RECORD_LIMITS.entry,
    headings: [
      {
        needs: 'возраст|наработк|срок начал|постановк|взяти наблюден|учет|журнал|регистрац|запис',
        may: `момент дату$ ведени под$ отказ служб эксплуат ${TIME_UNITS}`,
      },
      { needs: 'entry$|truncat', may: `age time late left delayed ${TIME_UNITS}` },
      { needs: 'age$ start|began|beginning observ|record|log$|study', may: `when ${TIME_UNITS}` },
      { needs: 'начальн|initial возраст|наработк|age$', may: TIME_UNITS, vague: 0.5 },
    ],
  },
};

const YEARS = /(?<!\p{L})(лет|год|year)/iu;
const UNITS = [
  /(?<!\p{L})(мес|month)/iu,
  /(?<!\p{L})(сут|дн|day)/iu,
  /(?<!\p{L})(час|hour|[чh](?!\p{L}))/iu,
  /цикл|cycle/i,
  YEARS,
];

const headingOf = ({ table }: TableRow, key: string): string => table.sources.get(key)?.own?.heading ?? '';
const unitOf = (heading: string): RegExp | undefined => UNITS.find((unit) => unit.test(heading));

/** Any unit of time will do, so long as it is one, and the time is an age. */
function checkAges(row: TableRow, time: number, entry?: number): void {
  const heading = headingOf(row, 'time');
  if (time >= FIRST_YEAR && unitOf(heading) === YEARS) {
    row.refuse('time', (column, lang) => lifeReadingText[lang].calendarYear(column, time));
  }
  if (entry === undefined) return;
  const [unit, entryUnit] = [unitOf(heading), unitOf(headingOf(row, 'entry'))];
  if (unit && entryUnit && unit !== entryUnit) {
    row.refuse('entry', (column, lang) => lifeReadingText[lang].unitsDiffer(column, heading));
  } else if (entry >= time) {
    row.refuse('entry', (_, lang) => lifeProblemText[lang]['entry-too-late']({ code: 'entry-too-late', entry, time }));
  }
}

/** Where there is a column of counts or entries, a blank in it is refused: it could as well be a forgotten 100. */
export const RECORD_TABLE: TableSpec<RecordRow> = {
  columns: keysOf(RECORD_COLUMNS).map((key) => ({ key, label: (lang) => fitText[lang][key], ...RECORD_COLUMNS[key] })),
  numbersMayBe: ['count', 'entry'],
  build(row) {
    const [time, failed] = [row.number('time'), row.answer('failed')];
    const count = row.has('count') ? row.number('count', true) : 1;
    const entry = row.has('entry') ? row.number('entry', true) : undefined;
    if (time === undefined || failed === undefined || count === undefined) return undefined;
    checkAges(row, time, entry);
    return row.isSound ? { time, failed, count, entry, row: row.row } : undefined;
  },
};

// A table of sections with their damage. It shares its columns with the register, which it may itself be.

export interface SectionRow extends LifeSection {
  /** As the user sees it. */
  readonly row: number;
  readonly sheet?: string;
}

const FACT_KEYS = ['diameter', 'wall', 'builtUp', 'corrosive', 'stray'] as const;
const KIND_KEYS = ['kind', 'material', 'laying'] as const;

/** «Населённый пункт» asks this where it holds answers and not names. */
const SETTLEMENT: HeadingRule = { needs: 'насел|settlement', may: 'пункт', vague: 2.4, ifValuesFit: true };

/** The register's column, required here, and also known by the names that this method gives it. */
function required(spec: ColumnSpec): ColumnSpec {
  const key =
    DAMAGE_KEYS.find((damage) => damage === spec.key) ?? (spec.key === 'builtUp' ? 'inSettlement' : undefined);
  const terms = key ? LANGS.map((lang) => lifeInputTerms(key, lang)) : [];
  const names = [...(spec.names ?? []), ...(key ? [key] : []), ...terms.flatMap(({ name, short }) => [name, short])];
  const headings = [...(spec.headings ?? []), ...(key === 'inSettlement' ? [SETTLEMENT] : [])];
  return { ...spec, names, headings, required: true };
}

const SECTION_COLUMNS = [
  ...pickColumns([...FACT_KEYS, ...DAMAGE_KEYS]).map(required),
  ...pickColumns(['id', 'place', ...KIND_KEYS]),
];

function readSection(row: TableRow): SectionRow | undefined {
  const captions = [...[...row.groups].reverse(), ...row.table.captions];
  const kind = kindInRow(row, captionKind(captions)?.kind ?? 'steel');
  if (kind !== 'steel') {
    const key = KIND_KEYS.find((candidate) => row.has(candidate));
    row.refuse(key, (_, lang) => lifeReadingText[lang].notSteel(kind));
    return undefined;
  }
  const facts = recordOf(FACT_KEYS, (key) => row.value(key)) as Facts;
  const counts = recordOf(DAMAGE_KEYS, (key) => row.number(key) ?? NaN);
  const id = row.text('id') ?? String(row.row);
  const place = row.text('place');
  const section = row.isSound ? lifeSectionOf({ id, place, kind, facts }, counts) : undefined;
  if (section) checkSize(section);
  return section && { ...section, row: row.row, sheet: row.sheet };
}

/** A section that is listed twice is assessed twice, and the reading report says so. */
export function sectionTable(): TableSpec<SectionRow> {
  const seen = new Set<string>();
  return {
    columns: SECTION_COLUMNS,
    hasGroups: true,
    build(row) {
      const section = readSection(row);
      const id = section && row.text('id');
      if (section && id !== undefined) {
        if (seen.has(idKey(id)))
          row.table.warn((lang) => lifeReadingText[lang].repeatedId(quoteValue(id, lang), section.row));
        seen.add(idKey(id));
      }
      return section;
    },
  };
}

// Which of the two a file holds.

type LifeTable =
  ({ readonly holds: 'sections' } & Table<SectionRow>) | ({ readonly holds: 'records' } & Table<RecordRow>);

/** The share of the required columns that a failed reading did find; below 0 where the mapping has other keys. */
function closeness(error: UserError, { columns }: TableSpec<unknown>): number {
  if (!(error instanceof TableError)) return -1;
  const required = columns.filter((column) => column.required).map(({ key }) => key);
  const found = error.reports.flatMap((report) => report.columns).map(({ key }) => key);
  return required.filter((key) => found.includes(key)).length / required.length;
}

/** Sections or failure records, whichever the grids hold. If neither, it explains the one that they are closer to. */
export async function readLifeTable(
  grids: readonly GridSource[],
  options: TableOptions,
  work?: Work,
  remembered: Partial<CompanySettings['columns']> = {},
): Promise<LifeTable> {
  const failures: { error: UserError; closeness: number }[] = [];
  const attempt = async <Item>(
    spec: TableSpec<Item>,
    name: 'lifeSections' | 'failures',
  ): Promise<Table<Item> | undefined> => {
    try {
      return await readTable(grids, spec, { ...options, remembered: remembered[name] }, work);
    } catch (error) {
      if (!(error instanceof TableError || (error instanceof UserError && options.columns))) throw error;
      failures.push({ error, closeness: closeness(error, spec) });
      return undefined;
    }
  };
  const sections = await attempt(sectionTable(), 'lifeSections');
  if (sections) return { holds: 'sections', ...sections };
  const records = await attempt(RECORD_TABLE, 'failures');
  if (records) return { holds: 'records', ...records };
  const closest = failures.reduce((best, failure) => (failure.closeness > best.closeness ? failure : best));
  if (closest.closeness !== 0) throw closest.error;
  throw new UserError((lang) => `${closest.error.text(lang)} ${lifeReadingText[lang].eitherTable}`);
}
