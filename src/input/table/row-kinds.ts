/**
 * Tells rows of data from the other rows that people put into a table. The first rule that fits decides, and a row that
 * none fits is data, so it is read or refused. A rule that skips a row says when it may be wrong.
 */
import { fold, isBlank, parseNumber } from '../cells';
import { textOf, type Cells } from '../grid';
import { RowEvidence, type TableShape } from './row-evidence';
import { parseUnit } from './units';

/** `fullTotal` is headed as a total, yet filled in like data. */
export type RowKind =
  'data' | 'blank' | 'unticked' | 'numbers' | 'header' | 'newHeader' | 'group' | 'total' | 'fullTotal' | 'note';

type Test = (row: RowEvidence) => boolean;

interface Rule {
  readonly kind: RowKind;
  readonly evidence: Test;
  /** The row holds something like data all the same, so skipping it is reported beside the result. */
  readonly doubt?: Test;
}

const isLone: Test = ({ filled }) => filled.length === 1;
/** A table without groups is narrow: one cleared cell can leave a row of data with nothing but its name. */
const mayBeData: Test = (row) => !row.table.hasGroups || row.hasFigures;
/** Some programs write a merged cell's text into each of its columns. */
const isOneText: Test = ({ filled, cells, first }) => filled.every((column) => cells[column] === cells[first]);
const isFigure: Test = ({ cells, first, label }) =>
  typeof cells[first] !== 'string' || parseNumber(label) !== undefined;

const repeatsHeader: Test = ({ table, filled, cells }) =>
  table.headerRows.some((header) => filled.every((at) => fold(textOf(header[at])) === fold(textOf(cells[at]))));
const startsOtherTable: Test = ({ table, filled, cells, followsRepeatedHeader }) =>
  (followsRepeatedHeader && filled.some((column) => parseUnit(textOf(cells[column])))) || table.isHeader(cells);

function isLoneCaption(row: RowEvidence): boolean {
  const { reader, first } = row;
  if (!row.table.hasGroups) return false;
  if (reader?.context.spec.key === 'division') return true;
  if (reader && row.resemblesData(first)) return false;
  const isGarbledValue = reader !== undefined && reader.context.spec.type !== 'text' && /\d/.test(row.label);
  return row.namesDivision || (first <= row.firstHeaded && !isGarbledValue);
}

const RULES: readonly Rule[] = Object.values({
  empty: { kind: 'blank', evidence: ({ first }) => first < 0 },
  onlyUntickedBoxes: { kind: 'unticked', evidence: (row) => row.isUnticked, doubt: mayBeData },
  columnNumbers: { kind: 'numbers', evidence: (row) => row.numbersColumns, doubt: (row) => row.couldBeRead },
  totalWithSums: {
    kind: 'total',
    evidence: (row) => row.startsAsTotal && row.unsummedShare <= 0.5,
    doubt: (row) => row.holdsMoreThanSums || (!row.table.hasGroups && !row.isNamedTotal),
  },
  totalFilledLikeData: { kind: 'fullTotal', evidence: (row) => row.isNamedTotal },
  captionWithSums: { kind: 'group', evidence: (row) => row.table.hasGroups && row.isCaptionWithSums, doubt: mayBeData },
  readableValue: { kind: 'data', evidence: (row) => row.hasValues },
  repeatedHeader: { kind: 'header', evidence: repeatsHeader },
  otherHeader: { kind: 'newHeader', evidence: startsOtherTable },
  signature: { kind: 'note', evidence: (row) => row.isSignature, doubt: mayBeData },
  severalTexts: { kind: 'data', evidence: (row) => !isOneText(row) },
  textAcrossTable: {
    kind: 'group',
    evidence: (row) => !isLone(row) && row.filled.length >= row.headedColumns,
    doubt: mayBeData,
  },
  textInSomeColumns: { kind: 'data', evidence: (row) => !isLone(row) },
  ruledLine: { kind: 'note', evidence: ({ label }) => /^[-=_–—.…* ]+$/.test(label), doubt: mayBeData },
  loneFigure: { kind: 'data', evidence: (row) => isFigure(row) && row.reader !== undefined },
  loneCaption: {
    kind: 'group',
    evidence: (row) => !isFigure(row) && (row.isMerged || isLoneCaption(row)),
    doubt: mayBeData,
  },
  loneCellOutside: { kind: 'note', evidence: (row) => row.reader === undefined, doubt: mayBeData },
} satisfies Record<string, Rule>);

export class RowClassifier {
  private readonly row: RowEvidence;
  /** Of the row that was last judged. */
  isDoubtful = false;

  constructor(shape: TableShape) {
    this.row = new RowEvidence(shape);
  }

  /** For each row under the header, in order. `isMerged` tells whether a cell of this row is merged across columns. */
  kindOf(cells: Cells, isMerged: (column: number) => boolean): RowKind {
    const row = this.moveTo(cells);
    row.isMerged = isMerged(row.first);
    const rule = RULES.find(({ evidence }) => evidence(row));
    const kind = rule?.kind ?? 'data';
    this.isDoubtful = rule?.doubt?.(row) ?? false;
    if (kind !== 'blank') row.isUnderHeader = row.followsRepeatedHeader = kind === 'header';
    return kind === 'group' && !row.table.hasGroups ? 'note' : kind;
  }

  /** A row above the header that would be read if it stood under it. */
  isDataAsTitle(cells: Cells): boolean {
    return this.moveTo(cells).isMostlyRead;
  }

  private moveTo(cells: Cells): RowEvidence {
    this.row.cells = cells;
    this.row.first = cells.findIndex((cell) => !isBlank(cell));
    return this.row;
  }
}
