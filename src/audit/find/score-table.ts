/** Finds the table of scores by its headings, and reads its groups, factors, bands and totals. */
import { itemAt, keysOf } from '../../core/lists';
import { Cells, idOf, keyed, lastPart, newId, type Keyed, type Table } from '../cells';
import { numberAt } from '../figure';
import { findText, isFilled, rowsFrom, spotAt, spotsInRow, textAt, type Spot, type AuditSheet } from '../workbook';
import type { FactFinder } from '../vocabulary';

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

export function findScoreTables(sheet: AuditSheet, findFact: FactFinder): Table[] {
  return findText(sheet, HEADINGS.running).flatMap((running) => {
    const columns = readHeader(running);
    const at = spotAt(sheet, running.row, Math.min(...Object.values(columns)));
    const found = new Cells(readBody(at, columns, findFact));
    const cells = found.list.filter((cell) => cell.key[0] !== 'alpha' || found.factorsOf(idOf(cell)).length > 0);
    return columns.beta !== undefined || found.one('overhauled', 'bgp') ? { kind: 'score', at, cells } : [];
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

function readBody(at: Spot, columns: Columns, findFact: FactFinder): Keyed[] {
  const { sheet } = at;
  const cells: Keyed[] = [];
  const totals = new Set<string>();
  const last = columns.running ?? at.column;
  const firstLabelColumn = columns.beta === undefined ? 0 : at.column;
  let gap = 0;
  for (let row = at.row + 1; gap <= MAX_GAP && !totals.has('bsv') && row < sheet.rows.length; row++) {
    const inRole = (role: keyof Columns): Spot | undefined =>
      columns[role] === undefined ? undefined : spotAt(sheet, row, columns[role]);
    const beta = inRole('beta');
    const spots = spotsInRow(sheet, row, firstLabelColumn).filter(({ column }) => column <= last);
    gap = spots.length === 0 ? gap + 1 : 0;
    const labels = numberAt(beta) !== undefined ? [] : spots.map(textAt);
    const total = keysOf(TOTALS).find((key) => labels.some((label) => TOTALS[key].test(label)));
    if (total === undefined && totals.size === 0) readRow(cells, inRole, findFact);
    if (total === undefined || totals.has(total)) continue;
    totals.add(total);
    cells.push(...keyed(inRole('running'), ['running', total]), ...keyed(inRole('overhauled'), ['overhauled', total]));
  }
  return cells;
}

/** A merged cell has its value in its first row alone; an unmerged table may repeat it in every row. */
function readRow(cells: Keyed[], inRole: (role: keyof Columns) => Spot | undefined, findFact: FactFinder): void {
  const cell = (role: keyof Columns): Spot | undefined => [inRole(role)].find((spot) => spot && isFilled(spot));
  const numberIn = (role: keyof Columns): number | undefined => numberAt(cell(role));
  const latest = (role: string): Keyed | undefined => cells.filter(({ key }) => key[0] === role).pop();
  const [alpha, beta, label, row] = [
    numberIn('alpha'),
    numberIn('beta'),
    textAt(cell('factor')),
    inRole('running')?.row ?? 0,
  ];
  // A row of column numbers has a number where the factor's name belongs.
  if (numberIn('factor') !== undefined) return;

  // A group or a factor whose weight is lost is still one, and must not run on with the one above.
  const [above, name] = [latest('alpha'), cell('group')];
  const isNamedGroup = name && (!above || textAt(name) !== textAt(spotAt(name.sheet, above.row, name.column)));
  const startsGroup = alpha === undefined ? isNamedGroup && label !== '' : alpha !== numberAt(above) || isNamedGroup;
  if (startsGroup) cells.push(...keyed(inRole('alpha'), ['alpha', String(row)]));
  const group = latest('alpha');
  if (!group) return;

  const current = (): Keyed | undefined => [latest('beta')].find((own) => own && lastPart(own) === idOf(group));
  const isNamedFactor = ![current()?.label, ''].includes(label);
  const startsFactor =
    beta === undefined
      ? isNamedFactor && numberIn('running') !== undefined
      : beta !== numberAt(current()) || isNamedFactor;
  if (startsFactor)
    cells.push(...keyed(inRole('beta'), ['beta', newId(findFact(label), row, cells), idOf(group)], label));
  const factor = current();
  if (!factor) return;
  const id = idOf(factor);
  cells.push(...keyed(cell('band'), ['state', id, row]));
  if (numberIn('score') !== undefined) cells.push(...keyed(cell('score'), ['band', id, row], textAt(cell('band'))));
  // The factor's score stands in any one of its rows.
  for (const own of [...keyed(inRole('running'), ['score', id]), ...keyed(inRole('overhauled'), ['after', id])]) {
    const index = cells.findIndex(({ key }) => key.join() === own.key.join());
    if (index < 0) cells.push(own);
    else if (isFilled(own) && !isFilled(itemAt(cells, index))) cells[index] = own;
  }
}
