/** Finds the joint-influence table, and reads its reference answers, coefficients and counts. */
import type { Question } from '../../core/condition/profile';
import { answerAt, numberAt } from '../figure';
import { findText, isFilled, rowsFrom, spotAt, spotsInRow, textAt, type Spot, type AuditSheet } from '../workbook';
import { guessFactKey } from '../vocabulary';

/** How a table of ours answers a question from the facts; see `Question` in the core. */
export interface AnswerRule extends Pick<Question, 'or' | 'fallback'> {
  readonly threshold?: Spot;
  readonly isBelow: boolean;
}

export interface FoundQuestion {
  readonly key?: string;
  readonly label: string;
  readonly rule?: AnswerRule;
  readonly reference: readonly Spot[];
  /** The section's own answer, where the table shows it. */
  readonly answer?: Spot;
}

export interface JointTable {
  readonly kind: 'joint';
  readonly at: Spot;
  readonly questions: readonly FoundQuestion[];
  readonly coefficients: readonly Spot[];
  readonly counts?: readonly Spot[];
  /** Only our own table states the coefficient that the counts give. */
  readonly chosen?: Spot;
}

const HEADING = /^наименование показател|^indicator$/;
const COEFFICIENTS = /^коэффициент|^coefficient|^[kк] ?св$/;
const COUNTS = /^((количество|число|кол-во|всего|итого) )?совпадени[йя]|^number of matches/;
const MAX_ROWS = 120;
/** How far right of the labels the table may reach. */
const MAX_COLUMNS = 24;
const ROWS_OF_TOTALS = 4;

export function findJointTables(sheet: AuditSheet): JointTable[] {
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
    const questions = readQuestions(at, body, inColumns);
    if (questions.length === 0) return [];
    const counts = countsRow === undefined ? undefined : inColumns(countsRow);
    return [{ kind: 'joint', at, questions, coefficients, counts }];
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

function readQuestions(at: Spot, rows: readonly number[], inColumns: (row: number) => Spot[]): FoundQuestion[] {
  const { sheet } = at;
  const columns = inColumns(at.row).map(({ column }) => column);
  const [first = 0, last = 0] = [columns[0], columns[columns.length - 1]];
  const answered = rows.filter((row) => inColumns(row).every((spot) => answerAt(spot) !== undefined));
  const holdsAnswers = (column: number): boolean => {
    const spots = answered.map((row) => spotAt(sheet, row, column));
    return spots.filter((spot) => isFilled(spot) && answerAt(spot) !== undefined).length > spots.length / 2;
  };
  const answerColumn = [last + 1, first - 1, last + 2].find(holdsAnswers);

  const questions: FoundQuestion[] = [];
  // The nearest line above that has no answers, such as "Сквозные коррозионные повреждения (СКП):".
  let subheading = '';
  for (const row of rows) {
    const texts = spotsInRow(sheet, row, at.column).filter(({ column }) => column < first && column !== answerColumn);
    const label = texts.map(textAt).pop() ?? '';
    if (!answered.includes(row)) subheading = label || subheading;
    else
      questions.push({
        key: guessFactKey(label) ?? (/выявлен/.test(label) ? guessFactKey(subheading) : undefined),
        label,
        reference: inColumns(row),
        answer: answerColumn === undefined ? undefined : spotAt(sheet, row, answerColumn),
      });
  }
  return questions;
}
