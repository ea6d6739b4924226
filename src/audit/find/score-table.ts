/** Finds the table of scores by its headings, and reads its groups, factors, bands and totals. */
import { numberAt } from '../figure';
import { findText, isFilled, rowsFrom, spotAt, spotsInRow, textAt, type Spot, type AuditSheet } from '../workbook';
import { guessFactKey } from '../vocabulary';

export interface FoundBand {
  readonly label: string;
  readonly score: Spot;
  /** Only our own table has these: the band's upper edge, or the answer for which the score stands. */
  readonly edge?: Spot;
  readonly when?: { readonly key: string; readonly answer: boolean };
}

/** A cell for each variant of operation. */
export interface Pair {
  running?: Spot;
  overhauled?: Spot;
}

export interface FoundFactor extends Pair {
  readonly key?: string;
  /** Only our own table says whether the score stays after overhaul. */
  readonly isKept?: boolean;
  readonly label: string;
  readonly beta: Spot;
  readonly bands: FoundBand[];
  /** The filled cells under "Фактическое состояние фактора". A single one is the section's own state, not a band. */
  readonly states: Spot[];
}

export interface FoundGroup {
  readonly alpha: Spot;
  readonly factors: FoundFactor[];
}

/** Only our own table has the `sum` before an override. */
type Total = keyof typeof TOTALS | 'sum';

export interface ScoreTable {
  readonly kind: 'score';
  readonly at: Spot;
  readonly groups: readonly FoundGroup[];
  readonly totals: Readonly<Partial<Record<Total, Pair>>>;
}

/** The first that matches a heading wins. */
const HEADINGS = {
  running: /^на срок|до очередной|^до (капитального )?ремонта|^тс$|until the next/,
  overhauled: /^после|^пр$|after overhaul/,
  alpha: /^(весовая )?доля группы|^вес группы|group weight|^αi?$/,
  beta: /^(весовая )?доля фактора|^вес фактора|weight in the group|^β(ij)?$/,
  group: /групп.* факторов|^группа$|group of factors/,
  factor: /^наименование фактора|^фактор$|^factor$/,
  band: /фактическое состояние|actual state/,
  score: /^(баллы?|score)( ?[bв]( ?ijk)?)?$/,
};
type Columns = Partial<Record<keyof typeof HEADINGS, number>>;

const TOTALS = {
  bsv: /с учетом.*(сочетан|комбинац|совместн)|with joint influence|^[bв] ?(гп ?св|св ?гп|св)$/,
  bgp: /интегральн|integral score|^[bв] ?гп$/,
  ksv: /^коэффициент|^coefficient|^[kк] ?св$/,
};

const HEADER_ROWS = 3;
/** The table ends after this many rows with nothing in its columns. */
const MAX_GAP = 2;

export function findScoreTables(sheet: AuditSheet): ScoreTable[] {
  return findText(sheet, HEADINGS.running).flatMap((running) => {
    const columns = readHeader(running);
    const first = Math.min(...Object.values(columns));
    const table = readBody(spotAt(sheet, running.row, first), columns);
    const isScoreTable = columns.beta !== undefined || (columns.overhauled !== undefined && table.totals.bgp);
    return isScoreTable ? [table] : [];
  });
}

/** The headings nearest to the column of current scores: all on its left, but for the scores after overhaul, which may be on either side. */
function readHeader({ sheet, row, column }: Spot): Columns {
  const columns: Columns = { running: column };
  for (const spot of rowsFrom(row - HEADER_ROWS + 1, HEADER_ROWS).flatMap((header) => spotsInRow(sheet, header))) {
    const [role] = Object.entries(HEADINGS).find(([, pattern]) => pattern.test(textAt(spot))) ?? [];
    const key = role as keyof Columns | undefined;
    if (key === undefined || (key === 'overhauled' ? spot.column === column : spot.column >= column)) continue;
    if (Math.abs(spot.column - column) < Math.abs((columns[key] ?? Infinity) - column)) columns[key] = spot.column;
  }
  // Whatever their heading, the factors' names stand next to their weights.
  if (columns.beta && !Object.values(columns).includes(columns.beta - 1)) columns.factor ??= columns.beta - 1;
  return columns;
}

function readBody(at: Spot, columns: Columns): ScoreTable {
  const { sheet } = at;
  const groups: FoundGroup[] = [];
  const totals: Partial<Record<Total, Pair>> = {};
  const last = columns.running ?? at.column;
  const firstLabelColumn = columns.beta === undefined ? 0 : at.column;
  let gap = 0;
  for (let row = at.row + 1; gap <= MAX_GAP && !totals.bsv && row < sheet.rows.length; row++) {
    const inRole = (role: keyof Columns): Spot | undefined =>
      columns[role] === undefined ? undefined : spotAt(sheet, row, columns[role]);
    const beta = inRole('beta');
    const spots = spotsInRow(sheet, row, firstLabelColumn).filter(({ column }) => column <= last);
    gap = spots.length === 0 ? gap + 1 : 0;
    const labels = numberAt(beta) !== undefined ? [] : spots.map(textAt);
    const [total] = Object.entries(TOTALS).find(([, pattern]) => labels.some((label) => pattern.test(label))) ?? [];
    if (total !== undefined) {
      totals[total as Total] ??= { running: inRole('running'), overhauled: inRole('overhauled') };
    } else if (Object.keys(totals).length === 0) {
      readRow(groups, inRole);
    }
  }
  return { kind: 'score', at, groups: groups.filter(({ factors }) => factors.length > 0), totals };
}

/** A merged cell has its value in its first row alone; an unmerged table may repeat it in every row. */
function readRow(groups: FoundGroup[], inRole: (role: keyof Columns) => Spot | undefined): void {
  const cell = (role: keyof Columns): Spot | undefined => [inRole(role)].find((spot) => spot && isFilled(spot));
  const numeric = (role: keyof Columns): Spot | undefined =>
    numberAt(cell(role)) === undefined ? undefined : cell(role);
  const text = (role: keyof Columns): string => textAt(cell(role));
  const [alpha, beta, score] = [numeric('alpha'), numeric('beta'), numeric('score')];
  // A row of column numbers has a number where the factor's name belongs.
  if (numeric('factor')) return;

  let group = groups[groups.length - 1];
  // A group or a factor whose weight is lost is still one, and must not run on with the one above.
  const [alphaPlace, betaPlace] = [inRole('alpha'), inRole('beta')];
  const isNamedGroup = group ? isNewGroup(group, cell('group')) : cell('group') !== undefined;
  const startsGroup = alpha
    ? !group || numberAt(alpha) !== numberAt(group.alpha) || isNamedGroup
    : isNamedGroup && text('factor') !== '';
  if (alphaPlace && startsGroup) groups.push((group = { alpha: alphaPlace, factors: [] }));

  let factor = group?.factors[group.factors.length - 1];
  const isNamedFactor = ![factor?.label, ''].includes(text('factor'));
  const startsFactor = beta
    ? !factor || numberAt(beta) !== numberAt(factor.beta) || isNamedFactor
    : isNamedFactor && numeric('running') !== undefined;
  if (betaPlace && startsFactor) {
    const label = text('factor');
    group?.factors.push((factor = { key: guessFactKey(label), label, beta: betaPlace, bands: [], states: [] }));
  }
  if (!factor) return;
  const state = cell('band');
  if (state) factor.states.push(state);
  if (score) factor.bands.push({ label: text('band'), score });
  for (const variant of ['running', 'overhauled'] as const) {
    const kept = factor[variant];
    if (!kept || !isFilled(kept)) factor[variant] = cell(variant) ?? kept ?? inRole(variant);
  }
}

function isNewGroup({ alpha }: FoundGroup, name?: Spot): boolean {
  return name !== undefined && textAt(name) !== textAt(spotAt(alpha.sheet, alpha.row, name.column));
}
