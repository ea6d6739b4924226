import { assess, type Assessment } from '../core/condition/assess';
import { BUILT_IN_PROFILES } from '../core/condition/built-in-profiles';
import { notesThatMatter } from '../core/condition/notes';
import { checkConditionParameters, CONDITION_PARAMETERS, type Parameters } from '../core/condition/parameters';
import { KINDS, type Profiles } from '../core/condition/profile';
import { scheduleOf } from '../core/condition/schedule';
import { toSerial } from '../core/dates';
import { keysOf, recordOf } from '../core/lists';
import { Refusal } from '../core/refusal';
import { conditionHelp } from '../i18n/condition/functions';
import { describeNote, noteTitles, priceNote } from '../i18n/condition/notes';
import { stateNames } from '../i18n/condition/terms';
import type { Lang } from '../i18n/language';
import { ASSESS_HEADINGS, assessFunctionText } from '../i18n/network/functions';
import { problemOf, readRegisterSync, type Register } from '../input/read-register';
import { registerColumns } from '../input/register-columns';
import * as arg from './arguments';
import { functionsWith, type Cell, type Grid, type Matrix } from './define';

const COLUMNS = keysOf(ASSESS_HEADINGS);
const MAX_LISTED_ROWS = 30;

type Result = Partial<Record<keyof typeof ASSESS_HEADINGS, Cell>>;

/** Excel may pass a blank as 0. In a row that has no other number, such as a title or a header, it surely is one. */
function withoutFalseZeros(grid: Grid): Grid {
  const isFigure = (cell: unknown): boolean =>
    typeof cell === 'string' ? /^\s*\d[\d\s.,]*$/.test(cell) : typeof cell === 'number' && cell !== 0;
  return grid.map((cells) => (cells.some(isFigure) ? cells : cells.map((cell) => (cell === 0 ? '' : cell))));
}

function profilesWith(changes: Partial<Parameters>): Profiles {
  if (Object.keys(changes).length === 0) return BUILT_IN_PROFILES;
  arg.within('params', () => checkConditionParameters(changes));
  return recordOf(KINDS, (kind) => {
    const profile = BUILT_IN_PROFILES[kind];
    return { ...profile, parameters: { ...profile.parameters, ...changes } };
  });
}

function resultRow(row: number, { section, outcome, stateMin, stateMax, due, notes }: Assessment, lang: Lang): Result {
  const states = stateNames[lang];
  const { state, bgp, ksv, bsv, bgpAfter, tc, pr, rtc, rpr, ratio } = outcome;
  const noted = notesThatMatter({ notes }).map((note) => {
    const isInFull = note.code === 'leaks-discounted' || note.code === 'contradiction';
    return isInFull ? describeNote(note, lang) : `${noteTitles[lang][note.code]}.`;
  });
  const figures = { bgp, ksv, bsv, bgpAfter, pavTc: tc.pav, pavPr: pr.pav, rtc, rpr, ratio };
  const verdict = { state: states[state], stateMin: states[stateMin], stateMax: states[stateMax] };
  return { id: section.id, row, ...figures, ...verdict, due: due && toSerial(due), notes: noted.join(' ') };
}

function append(result: Result | undefined, column: keyof Result, text: string): void {
  if (result) result[column] = `${result[column] ?? ''} ${text}`.trim();
}

/** The first section with a numeric 0 as a count or an answer, which may have been a blank. */
function firstRowWithZero(grid: Grid, { rows, reports }: Register): number | undefined {
  const keys = registerColumns().flatMap(({ key, type, required }) => (required && type !== 'number' ? key : []));
  const columns = reports.flatMap((report) => report.columns).filter(({ key = '' }) => keys.includes(key));
  return rows.find(({ row }) => columns.some(({ index }) => grid[row - 1]?.[index] === 0))?.row;
}

function assessRange(range: Grid, changes: Partial<Parameters>, lang: Lang): Matrix {
  const [profiles, cells] = [profilesWith(changes), withoutFalseZeros(range)];
  const register = readRegisterSync([{ cells }], { lean: true });
  const byRow: Result[] = [];
  // Said once, in the notes of the first row.
  const warnings = new Set(register.reports.flatMap((report) => report.warnings.map((warning) => warning(lang))));
  const [problems, refused] = [[...register.problems], [...register.refused]];
  for (const read of register.rows) {
    try {
      const assessment = assess(read.section, profiles[read.section.kind]);
      byRow[read.row] = resultRow(read.row, assessment, lang);
      const scale = assessment.notes.find(({ code }) => code === 'price-scale');
      if (scale) warnings.add(describeNote(scale, lang));
      const prices = priceNote(assessment.priceBasis, lang);
      if (prices) warnings.add(prices.message);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push(problemOf(read, error.problem));
      refused.push(read);
    }
  }
  for (const { id, row, message, kept } of problems)
    append((byRow[row] ??= { id, row }), kept ? 'notes' : 'state', message(lang));
  for (const { section, row } of refused) {
    const [result, { due }] = [byRow[row], scheduleOf(section, profiles[section.kind])];
    if (result && due !== undefined) result.due = toSerial(due);
  }
  const zeroRow = firstRowWithZero(cells, register);
  if (zeroRow !== undefined) append(byRow[zeroRow], 'notes', assessFunctionText[lang].zeros);
  const skipped = register.reports.flatMap(({ skipped, headerRow = 0 }) =>
    skipped.map(({ row }) => row).filter((row) => row > headerRow),
  );
  const listed = skipped.slice(0, MAX_LISTED_ROWS).join(', ') + (skipped.length > MAX_LISTED_ROWS ? '…' : '');
  if (listed) warnings.add(assessFunctionText[lang].skipped(listed));
  const rows = byRow.filter(Boolean);
  for (const warning of warnings) append(rows[0], 'notes', warning);
  const header = lang === 'ru' ? Object.values(ASSESS_HEADINGS) : COLUMNS;
  return [header, ...rows.map((result) => COLUMNS.map((column) => result[column] ?? ''))];
}

const EXAMPLE = {
  ...{ length: 1.2, diameter: 133, wall: 5, pressure: 0.3, skp: 11, skpGrowth: 'нет', pip: 10, pipGrowth: 'да' },
  ...{ stray: 'нет', corrosive: 'нет', builtUp: 'нет', crossings: 'нет', zoneViolations: 'нет' },
  ...{ adhesionOk: 'да', resistanceOk: 'нет', protectionOk: 'да', toughnessOk: 'да' },
};

const define = functionsWith(conditionHelp);

export const registerFunctions = [
  define('ASSESS', {
    args: { register: arg.grid, params: arg.params(CONDITION_PARAMETERS), lang: arg.lang },
    returns: 'matrix',
    example: { args: { register: [Object.keys(EXAMPLE), Object.values(EXAMPLE)] } },
    run: ({ register, params, lang }) => assessRange(register, params, lang),
  }),
];
