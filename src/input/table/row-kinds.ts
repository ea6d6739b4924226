/**
 * Tells rows of data from the other rows that people put into a table. The first rule that fits decides, and a row that
 * none fits is data, so it is read or refused. A rule that skips a row says when it may be wrong.
 */
import { fold, isBlank, parseNumber } from '../cells';
import { filledColumns, textOf, type Cells } from '../grid';
import type { ColumnReader } from './column-reader';
import { isSummed, isTelling } from './columns';
import { captionColumn, namesClass } from './groups';
import { countHeadings, isNumbering } from './header';
import type { SheetHead } from './layout';
import { parseUnit } from './units';

/** `fullTotal` is headed as a total, yet filled in like data. */
type RowKind =
  'data' | 'blank' | 'unticked' | 'numbers' | 'header' | 'newHeader' | 'group' | 'total' | 'fullTotal' | 'note';

interface Shape extends SheetHead {
  readonly hasGroups: boolean;
  readonly readers: readonly ColumnReader[];
  /** The columns of values. */
  readonly measures: readonly ColumnReader[];
  /** The required ones of those that a total leaves empty. */
  readonly unsummed: readonly ColumnReader[];
  readonly headed: ReadonlySet<number>;
}

interface Row {
  readonly table: Shape;
  readonly cells: Cells;
  /** The first column that holds anything; -1 in an empty row. */
  readonly first: number;
  /** Its first cell is merged across columns. */
  readonly isMerged: boolean;
  /** Of the last row above it that is not empty; none right under the header. */
  readonly previous?: RowKind;
}

type Test = (row: Row) => boolean;

const TOTAL = /^((под|общий )?итого?|всего|сумма|в том числе|в т\. ?ч|(sub|grand )?total|sum)($|[:. ])/;
const ONLY_TOTAL = /^\S+:?$|^\S+ (по|for) /;
const STARTS_AS_TOTAL = /^\s*(под|общ|ито|все|сум|в\s|sub|gra|tot|sum)/i;
/** Whole words, since «Мастерская» and «Инженерный корпус» are buildings. */
const SIGNATURE =
  /^(\*|# |исп\.|(стр\.|страница|лист|page) \d|(notes?|source|источник):|продолжение табл|(примечани[ея]|исполнител[ьи]|(составил|проверил|утвердил|согласовал|сформирован)[аио]?|утверждаю|(утвержден|согласован)[ао]?|подпис[ьи]|начальник|(главный |гл\. ?)?инженер|мастер|дата составления|prepared|approved|generated)(?!\p{L}))/u;
const DIVISION =
  /(^|[^а-я])(участок|служба|филиал|район|трест|управление|отделение|подразделение|цех|[рг]э[сугп]с?|[аэ]гс|division|district|branch)($|[^а-я])/;
const STREET = /(^|[ ,])(ул|пер|пр|пр-т|просп|улица|переулок|проспект)[. ]/;
const UNTICKED = /^(false|ложь|☐)$/i;
/** With fewer, a caption cannot be told from data by the cells that it leaves empty. */
const MIN_UNSUMMED_COLUMNS = 3;

const labelOf = ({ cells, first }: Row): string => textOf(cells[first]);
const labelReader = ({ table, first }: Row): ColumnReader | undefined =>
  table.readers.find(({ index }) => index === first);

const gives = (reader: ColumnReader, cells: Cells): boolean => reader.peek(cells[reader.index]).value !== undefined;
/** A value that is neither a dash nor 0. */
const holds = (reader: ColumnReader, cells: Cells): boolean =>
  gives(reader, cells) && reader.peek(cells[reader.index]).remark !== 'dash' && cells[reader.index] !== 0;

const isLone: Test = ({ cells }) => filledColumns(cells).length === 1;
/** Some programs write a merged cell's text into each of its columns. */
const isOneText: Test = ({ cells, first }) => cells.every((cell) => isBlank(cell) || cell === cells[first]);
const isFigure: Test = (row) => typeof row.cells[row.first] !== 'string' || parseNumber(labelOf(row)) !== undefined;
const isUnticked: Test = ({ cells }) => cells.every((cell) => isBlank(cell) || UNTICKED.test(String(cell).trim()));
const couldBeRead: Test = ({ table, cells }) =>
  table.measures.every((reader) => isBlank(cells[reader.index]) || gives(reader, cells));

/**
 * It has figures beside its caption, under a column of values, whether or not they can be read. A table without groups is
 * narrow: one cleared cell can leave a row of data with nothing but its name.
 */
const mayBeData: Test = ({ table, cells }) => {
  const caption = captionColumn(cells);
  const hasFigure = (cell: string): boolean => /\d/.test(cell) && cell !== textOf(cells[caption]);
  return !table.hasGroups || table.measures.some(({ index }) => index > caption && hasFigure(textOf(cells[index])));
};

/** Column numbers stand right under a header, first or repeated, or at the top of each printed page. */
const numbersColumns: Test = ({ table, cells, first, previous = 'header' }) =>
  (previous === 'header' || (Number(cells[first]) === 1 && Number(cells[first + 1]) === 2)) &&
  isNumbering(cells, table.headed.size);

const startsAsTotal: Test = ({ cells, first }) => {
  const label = cells[first];
  return typeof label === 'string' && STARTS_AS_TOTAL.test(label) && TOTAL.test(fold(label));
};
/** «Итого» or «Итого по участку», but not «Сумма 5», which may be a name. */
const isNamedTotal: Test = (row) => startsAsTotal(row) && ONLY_TOTAL.test(fold(labelOf(row)));
/** It gives at most half of the required sizes, pressures and answers. */
const isSparse: Test = ({ table: { unsummed }, cells }) =>
  unsummed.filter((reader) => holds(reader, cells)).length <= unsummed.length / 2;
/** A total holds only what adds up. */
const holdsMoreThanSums: Test = ({ table, cells }) =>
  table.measures.some((reader) => !isSummed(reader.context.spec) && holds(reader, cells));

const repeatsHeader: Test = ({ table, cells }) =>
  table.headerRows.some((header) =>
    filledColumns(cells).every((at) => fold(textOf(header[at])) === fold(textOf(cells[at]))),
  );
const startsOtherTable: Test = ({ table, cells, previous }) =>
  (previous === 'header' && cells.some((cell) => parseUnit(textOf(cell)))) ||
  countHeadings(cells, table) >= Math.max(2, table.readers.length / 4);

function hasShapeOfData({ table: { sample, readers }, cells }: Row, column: number): boolean {
  const shapeOf = (row: Cells): string => textOf(row[column]).replace(/\d+/g, '0');
  const shape = shapeOf(cells);
  return sample.some((other) => shapeOf(other) === shape && filledColumns(other).length > readers.length / 2);
}

/** «ГП-041» among «ГП-001» and the like is a section that nobody has filled in yet. */
function resemblesData(row: Row, column: number): boolean {
  const text = fold(textOf(row.cells[column]));
  const isCode = /\d/.test(text) && !text.includes(' ') && !DIVISION.test(text);
  return isCode || STREET.test(text) || hasShapeOfData(row, column);
}

/** «Северный участок» or «Надземные газопроводы», perhaps after a number of its own, with nothing but sums beside it. */
function isCaptionWithSums(row: Row): boolean {
  const { table, cells, first } = row;
  if (!table.hasGroups || table.unsummed.length < MIN_UNSUMMED_COLUMNS) return false;
  if (!table.unsummed.every(({ index }) => index <= first + 1 || isBlank(cells[index]))) return false;
  const column = captionColumn(cells);
  if (column !== first && hasShapeOfData(row, first)) return false;
  const isWithSums = table.readers.every(
    ({ index, context: { spec } }) =>
      isBlank(cells[index]) || isSummed(spec) || (index <= column && spec.type !== 'choice'),
  );
  const text = fold(textOf(cells[column]));
  const isCaption = (DIVISION.test(text) && !SIGNATURE.test(text)) || namesClass(text);
  return isWithSums && isCaption && !resemblesData(row, column);
}

function isLoneCaption(row: Row): boolean {
  const [{ table, first }, spec, label] = [row, labelReader(row)?.context.spec, fold(labelOf(row))];
  if (!table.hasGroups) return false;
  if (spec?.key === 'division') return true;
  if (spec && resemblesData(row, first)) return false;
  const isGarbledValue = spec !== undefined && spec.type !== 'text' && /\d/.test(label);
  return DIVISION.test(label) || (first <= Math.min(...table.headed) && !isGarbledValue);
}

interface Rule {
  readonly kind: RowKind;
  readonly evidence: Test;
  /** The row holds something like data all the same, so skipping it is reported beside the result. */
  readonly doubt?: Test;
}

const RULES: readonly Rule[] = Object.values({
  empty: { kind: 'blank', evidence: ({ first }) => first < 0 },
  onlyUntickedBoxes: { kind: 'unticked', evidence: isUnticked, doubt: mayBeData },
  columnNumbers: { kind: 'numbers', evidence: numbersColumns, doubt: couldBeRead },
  totalWithSums: {
    kind: 'total',
    evidence: (row) => startsAsTotal(row) && isSparse(row),
    doubt: (row) => holdsMoreThanSums(row) || (!row.table.hasGroups && !isNamedTotal(row)),
  },
  totalFilledLikeData: { kind: 'fullTotal', evidence: isNamedTotal },
  captionWithSums: { kind: 'group', evidence: isCaptionWithSums, doubt: mayBeData },
  readableValue: { kind: 'data', evidence: ({ table, cells }) => table.measures.some((own) => gives(own, cells)) },
  repeatedHeader: { kind: 'header', evidence: repeatsHeader },
  otherHeader: { kind: 'newHeader', evidence: startsOtherTable },
  signature: { kind: 'note', evidence: (row) => SIGNATURE.test(fold(labelOf(row))), doubt: mayBeData },
  severalTexts: { kind: 'data', evidence: (row) => !isOneText(row) },
  textAcrossTable: {
    kind: 'group',
    evidence: (row) => !isLone(row) && filledColumns(row.cells).length >= row.table.headed.size,
    doubt: mayBeData,
  },
  textInSomeColumns: { kind: 'data', evidence: (row) => !isLone(row) },
  ruledLine: { kind: 'note', evidence: (row) => /^[-=_–—.…* ]+$/.test(labelOf(row)), doubt: mayBeData },
  loneFigure: { kind: 'data', evidence: (row) => isFigure(row) && labelReader(row) !== undefined },
  loneCaption: {
    kind: 'group',
    evidence: (row) => !isFigure(row) && (row.isMerged || isLoneCaption(row)),
    doubt: mayBeData,
  },
  loneCellOutside: { kind: 'note', evidence: (row) => labelReader(row) === undefined, doubt: mayBeData },
} satisfies Record<string, Rule>);

/** `isMerged` tells whether a cell of this row is merged across columns. */
type Classifier = (cells: Cells, isMerged: (column: number) => boolean) => { kind: RowKind; isDoubtful?: boolean };

/** To be called for each row under the header, in order. */
export function rowClassifier(head: SheetHead, readers: readonly ColumnReader[], hasGroups = false): Classifier {
  const measures = readers.filter(({ context }) => isTelling(context.spec));
  const unsummed = measures.filter(({ context: { spec } }) => spec.required && !isSummed(spec));
  const headed = new Set(head.headerRows.flatMap(filledColumns));
  const table = { ...head, hasGroups, readers, measures, unsummed, headed };
  let previous: RowKind | undefined;
  return (cells, isMerged) => {
    const first = cells.findIndex((cell) => !isBlank(cell));
    const row = { table, cells, first, isMerged: isMerged(first), previous };
    const rule = RULES.find(({ evidence }) => evidence(row));
    const kind = rule?.kind ?? 'data';
    if (kind !== 'blank') previous = kind;
    return { kind: kind === 'group' && !hasGroups ? 'note' : kind, isDoubtful: rule?.doubt?.(row) };
  };
}

/** At least half of its columns of values can be read. */
export function isMostlyRead(cells: Cells, readers: readonly ColumnReader[]): boolean {
  const measures = readers.filter(({ context }) => isTelling(context.spec));
  return measures.filter((reader) => gives(reader, cells)).length >= Math.max(1, measures.length / 2);
}
