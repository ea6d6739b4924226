/** Finds the joint-influence table, and reads its reference answers, coefficients and counts. */
import { keyed, newId, type Keyed, type Table } from '../cells';
import { answerAt, numberAt } from '../figure';
import { findText, isFilled, rowsFrom, spotAt, spotsInRow, textAt, type Spot, type AuditSheet } from '../workbook';
import type { FactFinder } from '../vocabulary';

const HEADING = /^наименование показател|^indicator$/;
const COEFFICIENTS = /^коэффициент|^coefficient|^[kк] ?св$/;
const COUNTS = /^((количество|число|кол-во|всего|итого) )?совпадени[йя]|^number of matches/;
const MAX_ROWS = 120;
/** How far right of the labels the table may reach. */
const MAX_COLUMNS = 24;
const ROWS_OF_TOTALS = 4;

export function findJointTables(sheet: AuditSheet, findFact: FactFinder): Table[] {
  return findText(sheet, HEADING).flatMap((at) => {
    const rows = rowsFrom(at.row + 1, MAX_ROWS);
    const labelled = (pattern: RegExp, among: readonly number[]): number | undefined =>
      among.find((row) => [0, 1].some((offset) => pattern.test(textAt(spotAt(sheet, row, at.column + offset)))));
    const labelRow = labelled(COEFFICIENTS, rows);
    if (labelRow === undefined) return [];
    // The published table has the coefficients in the row under their label.
    const coefficients = [labelRow, labelRow + 1]
      .map((row) => firstRunOfNumbers(at, row))
      .find((run) => run.length > 1);
    if (!coefficients) return [];

    const inColumns = (row: number): Spot[] => coefficients.map(({ column }) => spotAt(sheet, row, column));
    const countsRow = labelled(COUNTS, rowsFrom(labelRow - 1, ROWS_OF_TOTALS + 1));
    const body = rows.filter((row) => row < labelRow && row !== countsRow);
    const cells = readQuestions(at, body, inColumns, findFact);
    if (cells.length === 0) return [];
    const counts = countsRow === undefined ? [] : inColumns(countsRow);
    cells.push(...coefficients.flatMap((spot, column) => keyed(spot, ['coefficient', column])));
    cells.push(...counts.flatMap((spot, column) => keyed(spot, ['matches', column])));
    return { kind: 'joint', at, cells };
  });
}

/** The ascending numbers right of the labels, up to where another table may begin. */
function firstRunOfNumbers(at: Spot, row: number): Spot[] {
  const run: Spot[] = [];
  const inReach = spotsInRow(at.sheet, row, at.column + 1).filter(({ column }) => column < at.column + MAX_COLUMNS);
  for (const spot of inReach) {
    const [first, second] = run;
    const step = first && second ? second.column - first.column : Infinity;
    const isBeyond = spot.column - (run[run.length - 1]?.column ?? spot.column) > step;
    if (run.length > 0 && (numberAt(spot) === undefined || isBeyond)) break;
    if (numberAt(spot) !== undefined) run.push(spot);
  }
  return run;
}

/** In a table that does not show the section's own answers, they are empty cells outside the sheet. */
function readQuestions(at: Spot, rows: number[], inColumns: (row: number) => Spot[], findFact: FactFinder): Keyed[] {
  const { sheet } = at;
  const columns = inColumns(at.row).map(({ column }) => column);
  const [first = 0, last = 0] = [columns[0], columns[columns.length - 1]];
  const answered = rows.filter((row) => inColumns(row).every((spot) => answerAt(spot) !== undefined));
  const holdsAnswers = (column: number): boolean => {
    const spots = answered.map((row) => spotAt(sheet, row, column));
    return spots.filter((spot) => isFilled(spot) && answerAt(spot) !== undefined).length > spots.length / 2;
  };
  const answerColumn = [last + 1, first - 1, last + 2].find(holdsAnswers) ?? -1;

  const cells: Keyed[] = [];
  // The nearest line above that has no answers, such as "Сквозные коррозионные повреждения (СКП):".
  let subheading = '';
  for (const row of rows) {
    const texts = spotsInRow(sheet, row, at.column).filter(({ column }) => column < first && column !== answerColumn);
    const label = texts.map(textAt).pop() ?? '';
    if (!answered.includes(row)) subheading = label || subheading;
    else {
      const answer = spotAt(sheet, row, answerColumn);
      const id = newId(
        findFact(label, answer) ?? (/выявлен/.test(label) ? findFact(subheading) : undefined),
        row,
        cells,
      );
      cells.push(...keyed(answer, ['answer', id, '', ''], label));
      cells.push(...inColumns(row).flatMap((spot, column) => keyed(spot, ['reference', id, column])));
    }
  }
  return cells;
}
