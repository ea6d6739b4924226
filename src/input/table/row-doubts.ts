/** Rows that were skipped or read, though their author may have meant otherwise. Each kind makes one warning. */
import { quoteValue } from '../../i18n/format';
import { doubtText, type RowDoubt } from '../../i18n/input/doubts';
import type { Message } from '../../i18n/language';
import { isBlank } from '../cells';
import { filledColumns, textOf, type Cells, type RowMarks } from '../grid';
import type { ColumnReader } from './column-reader';
import { RowList } from './row-list';

export class RowDoubts {
  private readonly lists = new Map<RowDoubt, RowList>();

  constructor(
    private readonly readers: readonly ColumnReader[],
    private readonly warn: (warning: Message) => void,
  ) {}

  /** The first row's `text` is quoted. */
  add(doubt: RowDoubt, row: number, text: string): void {
    const rows = this.lists.get(doubt) ?? new RowList();
    if (rows.isEmpty) {
      this.lists.set(doubt, rows);
      this.warn((lang) => doubtText[lang].rows[doubt](rows.describe(lang), quoteValue(text, lang)));
    }
    rows.add(row);
  }

  /** For a row of data. */
  addMarks(row: number, cells: Cells, { hidden, struck = [], partlyStruck = [] }: RowMarks): void {
    const isRead = (column: number): boolean => this.readers.some(({ index }) => index === column);
    const [label, struckCell] = [filledColumns(cells)[0] ?? 0, struck.find((at) => isRead(at) && !isBlank(cells[at]))];
    const part = partlyStruck.find(({ column }) => isRead(column));
    if (hidden) this.add('hidden', row, textOf(cells[label]));
    if (struckCell !== undefined || struck.includes(label)) this.add('struck', row, textOf(cells[struckCell ?? label]));
    if (part) this.add('partlyStruck', row, textOf(part.struck));
  }
}
