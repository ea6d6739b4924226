/** The machinery that all rows of the register share: rules for their inputs, messages, and the constants as built. */
import type { Lang } from '../../../i18n/language';
import { workingSheetText } from '../../../i18n/network/working-sheet';
import { addHeading, addRemark, addTitle, caption } from '../../common/blocks';
import { STYLES } from '../../common/theme';
import type { Book } from '../../model/book';
import { spanAll } from '../../model/formula';
import type { Ref, Value } from '../../model/model';
import type { CellSpec, Sheet } from '../../model/sheet';

/** The columns that a sentence spans. */
const SENTENCE = 10;

type NameKey = keyof typeof workingSheetText.ru.names;
export type SeriesKey = 'marks' | 'mayBeEmpty' | 'numbers' | 'above' | 'min' | 'max' | 'answers' | 'weights';
type ListRow = readonly [label: string, number: CellSpec, last: Value];

export class WorkingSheet {
  private readonly lang: Lang;
  private readonly sheet: Sheet;

  /** It has a column for each of the register's inputs. */
  constructor(book: Book, inputCount: number) {
    this.lang = book.lang;
    const text = workingSheetText[book.lang];
    this.sheet = book.addSheet(text.name, [46, ...Array<number>(Math.max(inputCount, SENTENCE + 1)).fill(9)]);
    this.sheet.printedColumns = SENTENCE + 2;
    this.sheet.hidden = true;
    addTitle(this.sheet, text.title);
    addRemark(this.sheet, text.hint);
  }

  addHeading(heading: string): void {
    addHeading(this.sheet, heading);
  }

  /** Gives the cells the name by which formulas show them. Only the first to ask for a name gets it. */
  named(key: NameKey, cells: Ref): Ref {
    const symbol = workingSheetText[this.lang].names[key];
    return this.sheet.names.some(({ name }) => name === symbol) ? cells : this.sheet.define(cells, { symbol });
  }

  addFigures(label: string, ...figures: CellSpec[]): Ref {
    const [, ...cells] = this.sheet.addRow(caption(label), ...figures.map((own) => ({ ...own, style: STYLES.number })));
    return spanAll(cells);
  }

  addMessage(key: NameKey, label: string, message: CellSpec): Ref {
    const [, cell] = this.sheet.addRow(caption(label), { ...message, style: STYLES.small, columns: SENTENCE + 1 });
    return this.named(key, cell);
  }

  /** A row of values that lines up with the register's inputs. */
  addSeries(key: SeriesKey, values: readonly Value[]): Ref {
    return this.addFigures(workingSheetText[this.lang][key], ...values.map((value) => ({ value })));
  }

  /** Under a heading, rows of a label, a number and a sentence or a value. Returns the range of those three columns. */
  addList<Item>(
    heading: string,
    items: readonly Item[],
    cellsOf: (item: Item, index: number, last: Ref) => ListRow,
  ): Ref {
    const { sheet } = this;
    addHeading(sheet, heading);
    const list = sheet.at(sheet.nextRow, 0, items.length, 3);
    items.forEach((item, index) => {
      const [label, number, value] = cellsOf(item, index, sheet.at(sheet.nextRow, 2));
      const last = { value, style: STYLES.small, columns: SENTENCE };
      sheet.addRow({ value: label, style: STYLES.label }, { ...number, style: STYLES.number }, last);
    });
    return list;
  }
}
