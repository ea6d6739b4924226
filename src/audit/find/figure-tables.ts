/** Finds the probability table and the two blocks of the risk table by their rows of symbols. */
import { KSV_AFTER_OVERHAUL } from '../../core/condition/profile';
import { keyed, type Keyed, type Table } from '../cells';
import { numberAt } from '../figure';
import { isFilled, rowsFrom, spotAt, spotsInRow, textAt, type Spot, type AuditSheet } from '../workbook';
import { symbolOf, scaleOf } from '../vocabulary';
/** Each quantity's symbols, as `symbolOf` gives them. */
const SHARED = { bgp: ['B'], ksv: ['k sv'], length: ['L'], years: ['T'], bAvg: ['B avg'], omega1: ['omega 1 avg'] };
const FAILURES = {
  rate1: ['omega 1 tc', 'omega 1 pr', 'omega 1'],
  count1: ['n 1 tc', 'n 1 pr', 'n 1'],
  rate2: ['omega 2 tc', 'omega 2 pr', 'omega 2'],
  count2: ['n 2 tc', 'n 2 pr', 'n 2'],
  pav: ['p av tc', 'p av pr', 'p av', 'R av tc', 'R av pr'],
  bsv: ['B tc', 'B pr', 'B sv'],
};
const PRICES = {
  omega2: ['omega 2 avg'],
  cost1: ['cost 1'],
  cost2: ['cost 2'],
  damage: ['damage av', 'damage av sum'],
};

// prettier-ignore
const QUANTITIES = {
  probability: {
    ...SHARED, bsv: ['B sv'], leakRate: ['omega 1', 'omega 1 tc'], pLeak: ['p 1'],
    omegaMech: ['omega mech'], pMech: ['p mech'], omegaWeld: ['omega weld'], pWeld: ['p weld'],
    omegaOther: ['omega pr'], pOther: ['p pr'], pSum: ['p sum'], pDetect: ['p m sum', 'p m'],
    pGas: ['p gas'], pIgnite: ['p ignite'], pav: ['p av'],
  },
  running: { ...SHARED, ...FAILURES, ...PRICES, risk: ['R tc'] },
  overhauled: {
    ...SHARED, ...FAILURES, ...PRICES, costDiagnosis: ['cost diagnosis'], costDesign: ['cost design'],
    kDesign: ['k design'], costOverhaul: ['cost overhaul'], share: ['share'], risk: ['R pr'],
  },
};

type FigureTableKind = keyof typeof QUANTITIES;
export type Quantity = { [Kind in FigureTableKind]: keyof (typeof QUANTITIES)[Kind] }[FigureTableKind];
type FigureRow = Readonly<Partial<Record<Quantity, Spot>>>;

/** The rows that each table has for one section. */
const ROWS = { probability: ['pavTc', 'pavPr'], running: ['rtc'], overhauled: ['rpr'] } as const;

interface Heading extends Spot {
  readonly symbol?: string;
}

const LAST_SYMBOLS: Readonly<Record<string, FigureTableKind>> = {
  'p av': 'probability',
  'R tc': 'running',
  'R pr': 'overhauled',
};
/** Fewer symbols in a row are a list or a legend, not one of the tables. */
const MIN_SYMBOLS = 6;
/** Room for a row of units, a row of column numbers and a merged header. */
const MAX_ROWS_BEFORE_DATA = 4;

export function findFigureTables(sheet: AuditSheet): Table[] {
  return sheet.rows.flatMap((cells, row) => {
    if ((cells?.filter((cell) => typeof cell?.value === 'string').length ?? 0) < MIN_SYMBOLS) return [];
    const headings = spotsInRow(sheet, row).map((spot): Heading => {
      const text = spot.cell?.value;
      return { ...spot, symbol: typeof text === 'string' ? symbolOf(text) : undefined };
    });
    return splitTables(headings).flatMap(readFigureTable);
  });
}

/** Tables that stand side by side share a row; each then ends at its result. */
function splitTables(headings: readonly Heading[]): Heading[][] {
  const ends = headings.flatMap(({ symbol }, index) =>
    symbol !== undefined && symbol in LAST_SYMBOLS ? [index + 1] : [],
  );
  const parts = ends.map((end, index) => headings.slice(ends[index - 1] ?? 0, end));
  return parts.length > 1 && parts.every((part) => part.length >= MIN_SYMBOLS) ? parts : [[...headings]];
}

function kindOf(symbols: readonly (string | undefined)[]): FigureTableKind | undefined {
  if (symbols.includes('R pr') || symbols.includes('cost overhaul')) return 'overhauled';
  if (symbols.includes('R tc')) return 'running';
  return symbols.includes('p av') || symbols.includes('p sum') ? 'probability' : undefined;
}

/** A register of results has both variants in one row, so its B and k_св are not those of one block. */
function isRegister(symbols: readonly string[]): boolean {
  const inBoth = symbols.filter((symbol) => symbol.endsWith(' tc') && symbols.includes(symbol.replace(/tc$/, 'pr')));
  return inBoth.includes('R tc') && (inBoth.length > 1 || !symbols.some((symbol) => /^(omega|n) /.test(symbol)));
}

function readFigureTable(headings: readonly Heading[]): Table[] {
  const symbols = headings.filter(({ symbol }) => symbol !== undefined);
  const kind = kindOf(symbols.map(({ symbol }) => symbol));
  const [at, last] = [symbols[0], symbols[symbols.length - 1]];
  if (!kind || !at || !last || symbols.length < MIN_SYMBOLS) return [];
  if (isRegister(symbols.flatMap(({ symbol }) => symbol ?? []))) return [];

  const columns = new Map<Quantity, number>();
  const cells: Keyed[] = [];
  for (const heading of headings.filter(({ column }) => column >= at.column && column <= last.column)) {
    const [quantity] = Object.entries(QUANTITIES[kind]).find(([, known]) => known.includes(heading.symbol ?? '')) ?? [];
    if (quantity !== undefined && !columns.has(quantity as Quantity)) columns.set(quantity as Quantity, heading.column);
    else if (/\p{L}/u.test(String(heading.cell?.value))) cells.push(...keyed(heading, ['gap', 'unknown-heading']));
  }
  const foreignIndex = { probability: undefined, running: / pr$/, overhauled: / tc$/ }[kind];
  for (const heading of symbols) {
    if (foreignIndex?.test(heading.symbol ?? '')) cells.push(...keyed(heading, ['gap', 'misplaced-heading']));
    if (/скп/.test(textAt(heading))) cells.push(...keyed(heading, ['steel']));
  }
  const rows = runningFirst(readRows(at, columns));
  const roles = rows.length > ROWS[kind].length ? [] : ROWS[kind];
  if (!rows[0]?.[kind === 'probability' ? 'pav' : 'risk']) cells.push(...keyed(at, ['gap', 'no-figures']));
  if (roles.length === 0) cells.push(...keyed(at, ['gap', 'many-rows']));
  const figures = rows.flatMap((row, index) => {
    const role = roles[index];
    return Object.entries(row).flatMap(([key, spot]) => keyed(spot, role ? [role, key] : ['row', kind, key]));
  });
  return [{ kind, at, cells: [...cells, ...figures] }];
}

const OVERHAULED_LABEL = /после|^пр$|after/;

function labelOf(row: FigureRow): string {
  const [first] = Object.values(row);
  return first ? textAt(spotAt(first.sheet, first.row, first.column - 1)) : '';
}

/**
 * Two rows are the variant of running on and then that of overhaul, unless labels on the left of both say otherwise.
 * With no labels, the first is the one after overhaul if its k_св says so and all its figures are the lower.
 */
function runningFirst(rows: FigureRow[]): FigureRow[] {
  const [first, second] = rows;
  if (rows.length !== 2 || !first || !second) return rows;
  const labels = rows.map(labelOf);
  const [isFirstAfter, isSecondAfter] = labels.map((label) => OVERHAULED_LABEL.test(label));
  if (labels.every(Boolean) && isFirstAfter !== isSecondAfter) return isFirstAfter ? [second, first] : rows;
  const valueOf = (spot?: Spot): number => numberAt(spot) ?? NaN;
  const isLower = (['bgp', 'bsv', 'pav'] as const).every((key) => valueOf(first[key]) < valueOf(second[key]));
  return isLower && valueOf(first.ksv) === KSV_AFTER_OVERHAUL ? [second, first] : rows;
}

function readRows({ sheet, row: headerRow }: Spot, columns: ReadonlyMap<Quantity, number>): FigureRow[] {
  const spotsOf = (row: number): Spot[] => [...columns.values()].map((column) => spotAt(sheet, row, column));
  const holdsData = (row: number): boolean => {
    const spots = spotsOf(row);
    const numbers = spots.flatMap((spot) => numberAt(spot) ?? []);
    const isColumnNumbers = numbers.every(
      (value, index) => Number.isInteger(value) && value > (numbers[index - 1] ?? 0),
    );
    const formulas = spots.filter(({ cell }) => cell?.formula !== undefined);
    return formulas.length > columns.size / 2 || (numbers.length > columns.size / 3 && !isColumnNumbers);
  };

  const rows: FigureRow[] = [];
  let next = rowsFrom(headerRow + 1, MAX_ROWS_BEFORE_DATA).find(holdsData);
  const headerRows = rowsFrom(headerRow, (next ?? headerRow) - headerRow);
  const figureSpot = (row: number, quantity: Quantity, column: number): Spot => {
    const labels = [row, ...headerRows].map((at) => textAt(spotAt(sheet, at, column)));
    return { ...spotAt(sheet, row, column), scale: scaleOf(quantity, ...labels) };
  };
  while (next !== undefined) {
    const row = next;
    rows.push(
      Object.fromEntries([...columns].map(([quantity, column]) => [quantity, figureSpot(row, quantity, column)])),
    );
    // One row between two rows of figures may be empty, or a caption.
    const isGap = spotsOf(row + 1).filter(isFilled).length <= 1;
    next = holdsData(row + 1) ? row + 1 : isGap && holdsData(row + 2) ? row + 2 : undefined;
  }
  return rows;
}
