/** The section in a register's row, and the cells of its steps: in the row, among the settings and in the records. */
import type { SectionInCells, StepCell } from '../../../audit/appendix-section';
import type { Finding } from '../../../audit/findings';
import { hasFormula, isFilled, spotAt, type Spot } from '../../../audit/workbook';
import { assess, type Assessment } from '../../../core/condition/assess';
import { PARAMETER_KEYS } from '../../../core/condition/parameters';
import { explainText } from '../../../i18n/condition/worked';
import { describeError, UserError } from '../../../i18n/errors';
import { parseNumber, parseYesNo } from '../../../input/cells';
import { isWhole, textOf, type Grid, type GridSource } from '../../../input/grid';
import { PARAMETER_PREFIX } from '../../../input/register-columns';
import { builtWith, savedRegisterIn } from '../../../input/saved-register';
import { isDerivedKey } from '../../../input/saved/keys';
import { COEFFICIENTS_KEY, referenceColumns } from '../../../input/settings/layout';
import { keyedTablesOn } from '../../../input/settings/tables';
import { prefixOf } from '../../../sheets/settings/writing';
import { readSelectedRow } from '../../selected-row';

/** A cell that the assessment was itself read from, so that it needs no comparing. */
const sourceCell = (step: string, { name = '' }: GridSource, row: number, column: number): StepCell => [
  step,
  { sheet: { name, rows: [] }, row, column },
  true,
];

/** The weights, bands, thresholds and coefficients on a sheet of settings. */
function tableCells(grid: Grid, { profile: { kind, coefficients } }: Assessment): StepCell[] {
  const { firstRow = 1, firstColumn = 0 } = grid;
  const cells: StepCell[] = [];
  for (const { top, end, indexOf } of keyedTablesOn(grid).filter(({ tag }) => tag.startsWith(`${kind}.`))) {
    const columnOf = (key: string): number => indexOf(key, String);
    // A factor's key stands only in the first of its rows.
    let [key, keyRow, group] = ['', top, -1];
    for (let row = top + 1; row < end; row++) {
      const textIn = (column: string): string => textOf(grid.cells[row]?.[columnOf(column)]);
      if (textIn('key') && textIn('key') !== key) [key, keyRow, group] = [textIn('key'), row, group + 1];
      const answer = parseNumber(textIn('edge')) === undefined ? parseYesNo(textIn('edge')) : undefined;
      const scale = Object.keys(referenceColumns(key === COEFFICIENTS_KEY ? coefficients.length : 0));
      const steps = [
        ['alpha', `alpha.${group}`],
        ['beta', `beta.${key}`],
        ['score', `band.${key}.${answer ?? row - keyRow}`],
        ['threshold', `threshold.${key}`],
        ...scale.map((column, index) => [column, `coefficient.${index}`] as const),
      ] as const;
      for (const [column, step] of steps.filter(([own]) => textIn(own)))
        cells.push(sourceCell(step, grid, row + firstRow - 1, columnOf(column) + firstColumn));
    }
  }
  return cells;
}

/** A parameter's named cell, unless the row's own value or the price for its diameter is in force instead. */
function parameterCells(grid: GridSource, { profile, parameters }: Assessment): StepCell[] {
  const shared = PARAMETER_KEYS.filter((key) => parameters[key] === profile.parameters[key]);
  return [...(grid.names ?? [])].flatMap(([name, { row, column }]) => {
    const key = shared.find((own) => prefixOf(profile.kind) + own === name.replace(/_\d+$/, ''));
    return key ? [sourceCell(key, grid, row, column)] : [];
  });
}

function recordCells(grid: GridSource, { section: { history } }: Assessment): StepCell[] {
  return Object.entries({ event: history?.events, survey: history?.surveys }).flatMap(([sort, records = []]) =>
    records.flatMap(({ sheet, row }, index) =>
      row && sheet === grid.name ? [sourceCell(`${sort}.${index}`, grid, row - 1, grid.firstColumn ?? 0)] : [],
    ),
  );
}

/** The step that a column holds, by the column's key. */
function stepOf(key: string, { facts }: Assessment): string {
  const bare = key.replace(/^(rounded|derived|inForce)\./, '').replace(PARAMETER_PREFIX, '');
  return bare in facts ? `fact.${bare}` : bare === 'level' ? 'state' : bare;
}

const TYPED_OVER = { rule: 'typed-over', expected: null, typedOver: true, changesState: false } as const;

/** A computed cell has lost its formula if a row next to it has one. */
export async function rowSection(
  at: Spot,
  reading: Parameters<typeof readSelectedRow>,
): Promise<[SectionInCells, Finding[]]> {
  const { section, settings, register, grids, asOf } = await readSelectedRow(...reading).catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error;
    throw new UserError((lang) => `${describeError(error, lang)} ${explainText[lang].which}`);
  });
  const assessment = assess(section, settings.profiles[section.kind], asOf);
  const [{ columns = [], computed = {} } = {}, [grid]] = [register.reports[0], grids];
  const spotIn = (index: number, down = 0): Spot => spotAt(at.sheet, at.row + down, index + (grid.firstColumn ?? 0));
  const results = Object.entries(computed);
  const cellsOf = (isDerived: boolean): StepCell[] =>
    results
      .filter(([key]) => isDerivedKey(key) === isDerived)
      .map(([key, index]) => [stepOf(key, assessment), spotIn(index)]);
  const inputs = columns.flatMap(({ key, index }): StepCell[] =>
    key && isFilled(spotIn(index)) ? [[stepOf(key, assessment), spotIn(index), true]] : [],
  );
  const own = savedRegisterIn([grid]) ? builtWith(grid, grids) : [];
  const cells = [
    ...cellsOf(true),
    ...inputs,
    ...cellsOf(false),
    ...own.flatMap((sheet) => [
      ...parameterCells(sheet, assessment),
      ...(isWhole(sheet) ? tableCells(sheet, assessment) : []),
    ]),
    ...grids.flatMap((sheet) => recordCells(sheet, assessment)),
  ];
  const findings = results
    .filter(([, index]) => isFilled(spotIn(index)) && !hasFormula(spotIn(index)))
    .filter(([, index]) => [-1, 1].some((down) => hasFormula(spotIn(index, down))))
    .map(([, index]) => ({ ...TYPED_OVER, spot: spotIn(index), found: spotIn(index).cell?.value ?? null }));
  return [{ assessment, asOf, cells }, findings];
}
