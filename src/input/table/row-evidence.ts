/** What a row shows of itself, seen against its table. The rules in row-kinds.ts judge by this alone. */
import { fold, isBlank } from '../cells';
import { filledColumns, textOf, type Cells } from '../grid';
import type { ColumnReader } from './column-reader';
import { isTelling } from './columns';
import { captionColumn, namesClass } from './groups';

export interface TableShape {
  readonly headerRows: readonly Cells[];
  readonly readers: readonly ColumnReader[];
  /** The first rows under the header. */
  readonly sample: readonly Cells[];
  readonly isHeader: (cells: Cells) => boolean;
  readonly hasGroups: boolean;
}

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
const MIN_NUMBERED_COLUMNS = 3;
/** So many different small whole numbers are column numbers, even after columns were moved, added or deleted. */
const MIN_NUMBERED_OUT_OF_ORDER = 10;
/** With fewer, a caption cannot be told from data by the cells that it leaves empty. */
const MIN_UNSUMMED_COLUMNS = 3;

export const isSummed = ({ context: { spec } }: ColumnReader): boolean =>
  spec.additive === true || spec.type === 'count';
const shapeOf = (text: string): string => text.replace(/\d+/g, '0');

export function isNumbering(cells: Cells, headedColumns: number): boolean {
  const numbers = filledColumns(cells).map((column) => Number(cells[column]));
  if (numbers.every((number, index) => number === index + 1)) {
    return numbers.length >= Math.max(MIN_NUMBERED_COLUMNS, headedColumns / 2);
  }
  const distinct = new Set(
    numbers.filter((number) => Number.isInteger(number) && number > 0 && number <= 2 * cells.length),
  );
  return distinct.size >= Math.max(MIN_NUMBERED_OUT_OF_ORDER, 0.8 * numbers.length);
}

/** One for each table, moved down it. */
export class RowEvidence {
  cells: Cells = [];
  /** The first column that holds anything; -1 in an empty row. */
  first = -1;
  /** Its first cell is merged across columns. */
  isMerged = false;
  isUnderHeader = true;
  followsRepeatedHeader = false;
  readonly firstHeaded: number;
  readonly headedColumns: number;
  private readonly measures: readonly ColumnReader[];
  /** The required columns that a total leaves empty. */
  private readonly unsummed: readonly ColumnReader[];

  constructor(readonly table: TableShape) {
    this.measures = table.readers.filter(({ context }) => isTelling(context.spec));
    this.unsummed = this.measures.filter((reader) => reader.context.spec.required && !isSummed(reader));
    const headed = new Set(table.headerRows.flatMap(filledColumns));
    this.firstHeaded = Math.min(...headed);
    this.headedColumns = headed.size;
  }

  get filled(): number[] {
    return filledColumns(this.cells);
  }

  get label(): string {
    return textOf(this.cells[this.first]);
  }

  /** The reader of the label's column. */
  get reader(): ColumnReader | undefined {
    return this.table.readers.find(({ index }) => index === this.first);
  }

  private readonly gives = (reader: ColumnReader): boolean => reader.peek(this.cells[reader.index]).value !== undefined;

  get hasValues(): boolean {
    return this.measures.some(this.gives);
  }

  /** At least half of the columns of values can be read. */
  get isMostlyRead(): boolean {
    return this.measures.filter(this.gives).length >= Math.max(1, this.measures.length / 2);
  }

  get couldBeRead(): boolean {
    return this.measures.every((reader) => isBlank(this.cells[reader.index]) || this.gives(reader));
  }

  /** Beside its caption, under a column of values, whether or not they can be read. */
  get hasFigures(): boolean {
    const caption = captionColumn(this.cells);
    const isFigure = (cell: string): boolean => /\d/.test(cell) && cell !== textOf(this.cells[caption]);
    return this.measures.some(({ index }) => index > caption && isFigure(textOf(this.cells[index])));
  }

  get isUnticked(): boolean {
    const isBox = (column: number): boolean => UNTICKED.test(textOf(this.cells[column]));
    const cell = this.cells[this.first];
    return (cell === false || (typeof cell === 'string' && UNTICKED.test(cell))) && this.filled.every(isBox);
  }

  /** Column numbers stand right under a header, first or repeated, or at the top of each printed page. */
  get numbersColumns(): boolean {
    const { cells, first } = this;
    if (!this.isUnderHeader && (Number(cells[first]) !== 1 || Number(cells[first + 1]) !== 2)) return false;
    return isNumbering(cells, this.headedColumns);
  }

  get startsAsTotal(): boolean {
    const label = this.cells[this.first];
    return typeof label === 'string' && STARTS_AS_TOTAL.test(label) && TOTAL.test(fold(label));
  }

  /** «Итого» or «Итого по участку», but not «Сумма 5», which may be a name. */
  get isNamedTotal(): boolean {
    return this.startsAsTotal && ONLY_TOTAL.test(fold(this.label));
  }

  private readonly holds = (reader: ColumnReader): boolean =>
    this.gives(reader) && reader.peek(this.cells[reader.index]).remark !== 'dash' && this.cells[reader.index] !== 0;

  /** The share of the required sizes, pressures and answers that the row gives. */
  get unsummedShare(): number {
    return this.unsummed.filter(this.holds).length / Math.max(1, this.unsummed.length);
  }

  /** A total holds only what adds up. */
  get holdsMoreThanSums(): boolean {
    return this.measures.some((reader) => !isSummed(reader) && this.holds(reader));
  }

  get isSignature(): boolean {
    return SIGNATURE.test(fold(this.label));
  }

  get namesDivision(): boolean {
    return DIVISION.test(fold(this.label));
  }

  /** «Северный участок» or «Надземные газопроводы», perhaps after a number of its own, with nothing but sums beside it. */
  get isCaptionWithSums(): boolean {
    const { cells, first, unsummed } = this;
    if (unsummed.length < MIN_UNSUMMED_COLUMNS) return false;
    if (!unsummed.every(({ index }) => index <= first + 1 || isBlank(cells[index]))) return false;
    const column = captionColumn(cells);
    if (column !== first && this.hasShapeOfData(first)) return false;
    const isWithSums = this.table.readers.every(
      (reader) =>
        isBlank(cells[reader.index]) ||
        isSummed(reader) ||
        (reader.index <= column && reader.context.spec.type !== 'choice'),
    );
    const text = fold(textOf(cells[column]));
    const isCaption = (DIVISION.test(text) && !SIGNATURE.test(text)) || namesClass(text);
    return isWithSums && isCaption && !this.resemblesData(column);
  }

  /** «ГП-041» among «ГП-001» and the like is a section that nobody has filled in yet. */
  resemblesData(column: number): boolean {
    const text = fold(textOf(this.cells[column]));
    const isCode = /\d/.test(text) && !text.includes(' ') && !DIVISION.test(text);
    return isCode || STREET.test(text) || this.hasShapeOfData(column);
  }

  private hasShapeOfData(column: number): boolean {
    const { sample, readers } = this.table;
    const shape = shapeOf(textOf(this.cells[column]));
    return sample.some(
      (cells) => shapeOf(textOf(cells[column])) === shape && filledColumns(cells).length > readers.length / 2,
    );
  }
}
