import { assess, type Assessment } from '../core/condition/assess';
import { BUILT_IN_PROFILES } from '../core/condition/built-in-profiles';
import { checkConditionParameters, CONDITION_PARAMETERS, type Parameters } from '../core/condition/parameters';
import { KINDS, type Profiles } from '../core/condition/profile';
import { scheduleOf } from '../core/condition/schedule';
import { toSerial } from '../core/dates';
import { recordOf } from '../core/lists';
import { Refusal } from '../core/refusal';
import { describeNote, noteTitles, priceNote } from '../i18n/condition/notes';
import { stateNames } from '../i18n/condition/terms';
import type { Lang } from '../i18n/language';
import { assessFunctionHelp, assessFunctionText } from '../i18n/network/functions';
import { problemOf, readRegisterSync, type Register } from '../input/read-register';
import { registerColumns } from '../input/register-columns';
import { type RegisterRow } from '../input/section-reader';
import type { RowProblem } from '../input/table/problems';
import * as arg from './arguments';
import { defineFunction, type Cell, type FunctionDefinition, type Grid, type Matrix } from './define';

const WIDTH = assessFunctionText.ru.header.length;
const MAX_LISTED_ROWS = 30;
const [ROW, STATE, DUE, NOTES] = [1, 2, WIDTH - 2, WIDTH - 1];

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

function resultRow(row: number, { section, outcome, stateMin, stateMax, due, notes }: Assessment, lang: Lang): Cell[] {
  const states = stateNames[lang];
  const { state, bgp, ksv, bsv, bgpAfter, tc, pr, rtc, rpr, ratio } = outcome;
  let noted = '';
  for (const note of notes) {
    const isInFull = note.code === 'leaks-discounted' || note.code === 'contradiction';
    const text = isInFull ? describeNote(note, lang) : `${noteTitles[lang][note.code]}.`;
    noted += noted ? ` ${text}` : text;
  }
  const serial = due === undefined ? '' : toSerial(due);
  return [
    section.id,
    row,
    states[state],
    bgp,
    ksv,
    bsv,
    bgpAfter,
    tc.pav,
    pr.pav,
    rtc,
    rpr,
    ratio,
    states[stateMin],
    states[stateMax],
    serial,
    noted,
  ];
}

function append(result: Cell[] | undefined, column: number, text: string): void {
  if (result) result[column] = `${result[column]} ${text}`.trim();
}

/** The results by row of the range. */
class Results {
  readonly byRow: Cell[][] = [];
  /** Said once, in the notes of the first row. */
  readonly warnings = new Set<string>();

  constructor(
    private readonly profiles: Profiles,
    private readonly lang: Lang,
  ) {}

  assess(read: RegisterRow): void {
    try {
      const assessment = assess(read.section, this.profiles[read.section.kind]);
      this.byRow[read.row] = resultRow(read.row, assessment, this.lang);
      const scale = assessment.notes.find(({ code }) => code === 'price-scale');
      if (scale) this.warnings.add(describeNote(scale, this.lang));
      const prices = priceNote(assessment.priceBasis, this.lang);
      if (prices) this.warnings.add(prices.message);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.report(problemOf(read, error.problem));
      this.schedule(read);
    }
  }

  report({ id = '', row, message, kept }: RowProblem): void {
    this.byRow[row] ??= Array.from({ length: WIDTH }, (_, column) => (column === 0 ? id : column === ROW ? row : ''));
    append(this.byRow[row], kept ? NOTES : STATE, message(this.lang));
  }

  schedule({ section, row }: RegisterRow): void {
    const [result, { due }] = [this.byRow[row], scheduleOf(section, this.profiles[section.kind])];
    if (result && due !== undefined) result[DUE] = toSerial(due);
  }
}

/** The first section with a numeric 0 as a count or an answer, which may have been a blank. */
function firstRowWithZero(grid: Grid, { rows, reports }: Register): number | undefined {
  const keys = registerColumns().flatMap(({ key, type, required }) => (required && type !== 'number' ? key : []));
  const columns = reports.flatMap((report) => report.columns).filter(({ key = '' }) => keys.includes(key));
  return rows.find(({ row }) => columns.some(({ index }) => grid[row - 1]?.[index] === 0))?.row;
}

function assessRange(range: Grid, changes: Partial<Parameters>, lang: Lang): Matrix {
  const results = new Results(profilesWith(changes), lang);
  const cells = withoutFalseZeros(range);
  const register = readRegisterSync([{ cells }], { lean: true });
  for (const warning of register.reports.flatMap(({ warnings }) => warnings)) results.warnings.add(warning(lang));
  for (const row of register.rows) results.assess(row);
  for (const problem of register.problems) results.report(problem);
  for (const row of register.refused) results.schedule(row);
  const zeroRow = firstRowWithZero(cells, register);
  if (zeroRow !== undefined) append(results.byRow[zeroRow], NOTES, assessFunctionText[lang].zeros);
  const skipped = register.reports.flatMap(({ skipped, headerRow = 0 }) =>
    skipped.filter(({ row }) => row > headerRow),
  );
  if (skipped.length > 0) {
    const listed = skipped
      .slice(0, MAX_LISTED_ROWS)
      .map(({ row }) => row)
      .join(', ');
    results.warnings.add(assessFunctionText[lang].skipped(skipped.length > MAX_LISTED_ROWS ? `${listed}…` : listed));
  }
  const rows = results.byRow.filter(Boolean);
  for (const warning of results.warnings) append(rows[0], NOTES, warning);
  return [assessFunctionText[lang].header, ...rows];
}

const EXAMPLE = {
  ...{ length: 1.2, diameter: 133, wall: 5, pressure: 0.3, skp: 11, skpGrowth: 'нет', pip: 10, pipGrowth: 'да' },
  ...{ stray: 'нет', corrosive: 'нет', builtUp: 'нет', crossings: 'нет', zoneViolations: 'нет' },
  ...{ adhesionOk: 'да', resistanceOk: 'нет', protectionOk: 'да', toughnessOk: 'да' },
};

export const registerFunctions: readonly FunctionDefinition[] = [
  defineFunction({
    id: 'ASSESS',
    help: assessFunctionHelp,
    args: { register: arg.grid, params: arg.params(CONDITION_PARAMETERS), lang: arg.lang },
    returns: 'matrix',
    example: { args: { register: [Object.keys(EXAMPLE), Object.values(EXAMPLE)] } },
    run: ({ register, params, lang }) => assessRange(register, params, lang),
  }),
];
