/** Tells rows of data from the other rows that people put into a table. In doubt a row is data, and so is reported. */
import { fold, isBlank, parseNumber } from '../cells';
import { filledColumns, textOf, type Cells } from '../grid';
import type { ColumnReader } from './column-reader';
import { captionColumn, namesClass } from './groups';
import { parseUnit } from './units';

/** `fullTotal` is headed as a total, yet filled in like data. */
export type RowKind = 'data' | 'blank' | 'numbers' | 'header' | 'newHeader' | 'group' | 'total' | 'fullTotal' | 'note';

const TOTAL = /^((под|общий )?итого?|всего|сумма|в том числе|в т\. ?ч|(sub|grand )?total|sum)($|[:. ])/;
const ONLY_TOTAL = /^\S+:?$|^\S+ (по|for) /;
const STARTS_AS_TOTAL = /^\s*(под|общ|ито|все|сум|в\s|sub|gra|tot|sum)/i;
const FOOTER =
  /^(\*|# |примечани|исполнитель|исп\.|составил|проверил|утвер[жд]|согласова|подпись|начальник|главный инженер|гл\. ?инженер|инженер|мастер|дата составления|продолжение табл|(стр\.|страница|лист|page) \d|notes?:|source:|источник:|prepared|approved|generated|сформирован)/;
const DIVISION =
  /(^|[^а-я])(участок|служба|филиал|район|трест|управление|отделение|подразделение|цех|[рг]э[сугп]с?|[аэ]гс|division|district|branch)($|[^а-я])/;
const STREET = /(^|[ ,])(ул|пер|пр|пр-т|просп|улица|переулок|проспект)[. ]/;
const MIN_NUMBERED_COLUMNS = 3;
/** So many different small whole numbers are column numbers, even after columns were moved, added or deleted. */
const MIN_NUMBERED_OUT_OF_ORDER = 10;

const MIN_UNSUMMED_COLUMNS = 3;

export const isSummed = ({ context: { spec } }: ColumnReader): boolean =>
  spec.additive === true || spec.type === 'count';
const shapeOf = (text: string): string => text.replace(/\d+/g, '0');

export interface TableShape {
  readonly headerRows: readonly Cells[];
  readonly readers: readonly ColumnReader[];
  /** The first rows under the header. */
  readonly sample: readonly Cells[];
  readonly isHeader: (cells: Cells) => boolean;
}

export class RowClassifier {
  private readonly measures: readonly ColumnReader[];
  /** The required columns that a total leaves empty. */
  private readonly unsummed: readonly ColumnReader[];
  private readonly firstColumn: number;
  private readonly headedColumns: number;
  private previous?: RowKind;

  constructor(private readonly shape: TableShape) {
    const { readers, headerRows } = shape;
    this.measures = readers.filter(({ context }) => context.spec.type !== 'text');
    this.unsummed = this.measures.filter((reader) => reader.context.spec.required && !isSummed(reader));
    const headed = new Set(headerRows.flatMap(filledColumns));
    this.firstColumn = Math.min(...headed);
    this.headedColumns = headed.size;
  }

  /** `isMerged` tells whether a cell of this row is merged across columns. */
  kindOf(cells: Cells, isMerged: (column: number) => boolean): RowKind {
    const kind = this.classify(cells, isMerged);
    if (kind !== 'blank') this.previous = kind;
    return kind;
  }

  private classify(cells: Cells, isMerged: (column: number) => boolean): RowKind {
    const first = cells.findIndex((cell) => !isBlank(cell));
    if (first < 0) return 'blank';
    if (this.isNumbering(cells, first)) return 'numbers';
    const hasValues = this.measures.some((reader) => reader.peek(cells[reader.index]).value !== undefined);
    const total = this.totalKind(cells, first);
    if (total) return total;
    if (this.isCaptionRow(cells, first)) return 'group';
    if (hasValues) return 'data';

    const filled = filledColumns(cells);
    const isRepeat = (header: Cells): boolean =>
      filled.every((c) => fold(textOf(header[c])) === fold(textOf(cells[c])));
    if (this.shape.headerRows.some(isRepeat)) return 'header';
    const hasOtherUnits = this.previous === 'header' && filled.some((column) => parseUnit(textOf(cells[column])));
    if (hasOtherUnits || this.shape.isHeader(cells)) return 'newHeader';
    if (FOOTER.test(fold(textOf(cells[first])))) return 'note';
    // Some programs write a merged cell's text into each of its columns.
    if (filled.some((column) => cells[column] !== cells[first])) return 'data';
    if (filled.length > 1) return filled.length >= this.headedColumns ? 'group' : 'data';
    return this.loneCellKind(cells, first, isMerged(first));
  }

  /** Column numbers stand right under a header, first or repeated, or at the top of each printed page. */
  private isNumbering(cells: Cells, first: number): boolean {
    const isUnderHeader = this.previous === undefined || this.previous === 'header';
    if (!isUnderHeader && (Number(cells[first]) !== 1 || Number(cells[first + 1]) !== 2)) return false;
    const numbers = filledColumns(cells).map((column) => Number(cells[column]));
    if (numbers.every((number, index) => number === index + 1)) {
      return numbers.length >= Math.max(MIN_NUMBERED_COLUMNS, this.headedColumns / 2);
    }
    const distinct = new Set(
      numbers.filter((number) => Number.isInteger(number) && number > 0 && number <= 2 * cells.length),
    );
    return distinct.size >= Math.max(MIN_NUMBERED_OUT_OF_ORDER, 0.8 * numbers.length);
  }

  private totalKind(cells: Cells, first: number): RowKind | undefined {
    const label = cells[first];
    if (typeof label !== 'string' || !STARTS_AS_TOTAL.test(label) || !TOTAL.test(fold(label))) return undefined;
    // Sums stand under what adds up; sizes, pressures and answers in most other columns mean a row of data.
    const own = this.unsummed;
    const holds = (reader: ColumnReader): boolean => {
      const { value, remark } = reader.peek(cells[reader.index]);
      return value !== undefined && remark !== 'dash' && cells[reader.index] !== 0;
    };
    if (own.filter(holds).length * 2 <= own.length) return 'total';
    return ONLY_TOTAL.test(fold(label)) ? 'fullTotal' : 'data';
  }

  /**
   * "Северный участок" or "Надземные газопроводы", perhaps after a number of its own or with its total length or a
   * remark beside it, in a table wide enough to tell that from data.
   */
  private isCaptionRow(cells: Cells, first: number): boolean {
    if (this.unsummed.length < MIN_UNSUMMED_COLUMNS) return false;
    const isBare = ({ index }: ColumnReader): boolean => index <= first + 1 || isBlank(cells[index]);
    if (!this.unsummed.every(isBare)) return false;
    const column = captionColumn(cells);
    if (column !== first && this.hasShapeOfData(textOf(cells[first]), first)) return false;
    const isWithSums = this.shape.readers.every(
      (reader) =>
        isBlank(cells[reader.index]) ||
        isSummed(reader) ||
        (reader.index <= column && reader.context.spec.type !== 'choice'),
    );
    const text = textOf(cells[column]);
    const isCaption = (DIVISION.test(fold(text)) && !FOOTER.test(fold(text))) || namesClass(text);
    return isWithSums && isCaption && !this.resemblesData(text, column);
  }

  private loneCellKind(cells: Cells, column: number, isMerged: boolean): RowKind {
    const text = textOf(cells[column]);
    const reader = this.shape.readers.find(({ index }) => index === column);
    if (/^[-=_–—.…* ]+$/.test(text)) return 'note';
    if (typeof cells[column] !== 'string' || parseNumber(text) !== undefined) return reader ? 'data' : 'note';
    if (isMerged || reader?.context.spec.key === 'division') return 'group';
    if (reader && this.resemblesData(text, column)) return 'data';
    if (DIVISION.test(fold(text))) return 'group';
    if (column <= this.firstColumn)
      return reader && reader.context.spec.type !== 'text' && /\d/.test(text) ? 'data' : 'group';
    return reader ? 'data' : 'note';
  }

  /** "ГП-041" among "ГП-001" and the like is a section that nobody has filled in yet. */
  private resemblesData(text: string, column: number): boolean {
    const isCode = /\d/.test(text) && !text.includes(' ') && !DIVISION.test(fold(text));
    return isCode || STREET.test(fold(text)) || this.hasShapeOfData(text, column);
  }

  private hasShapeOfData(text: string, column: number): boolean {
    const { sample, readers } = this.shape;
    const shape = shapeOf(text);
    return sample.some(
      (cells) => shapeOf(textOf(cells[column])) === shape && filledColumns(cells).length > readers.length / 2,
    );
  }
}
