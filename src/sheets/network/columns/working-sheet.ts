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

export class WorkingSheet {
  private readonly lang: Lang;
  private readonly sheet: Sheet;

  /** It has a column for each of the register's inputs. */
  constructor(book: Book, inputCount: number) {
    this.lang = book.lang;
    const text = workingSheetText[book.lang];
    this.sheet = book.addSheet(text.name, [46, ...Array<number>(Math.max(inputCount, SENTENCE + 1)).fill(9)]);
    this.sheet.printedColumns = SENTENCE + 2;
    this.sheet.leaveUnprinted();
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

  addFigure(label: string, figure: CellSpec): Ref {
    return this.addFigures(label, [figure]);
  }

  addFigures(label: string, figures: readonly CellSpec[]): Ref {
    const [, ...cells] = this.sheet.addRow(caption(label), ...figures.map((own) => ({ ...own, style: STYLES.number })));
    return spanAll(cells);
  }

  addMessage(label: string, message: CellSpec): Ref {
    return this.sheet.addRow(caption(label), { ...message, style: STYLES.small, columns: SENTENCE + 1 })[1];
  }

  /** A row of values that lines up with the register's inputs. */
  addSeries(label: string, values: readonly Value[]): Ref {
    const figures = values.map((value) => ({ value }));
    return this.addFigures(label, figures);
  }

  /** Rows of a label, a number and a sentence or a value. Returns the three columns. */
  addList(
    rows: (at: (index: number, column: number) => Ref) => (readonly [CellSpec, CellSpec, CellSpec])[],
  ): [Ref, Ref, Ref] {
    const first = this.sheet.nextRow;
    const added = rows((index, column) => this.sheet.at(first + index, column)).map(([label, number, rest]) =>
      this.sheet.addRow(
        { ...label, style: STYLES.label },
        { ...number, style: STYLES.number },
        { ...rest, style: { ...STYLES.small, align: 'left' }, columns: SENTENCE },
      ),
    );
    const column = (index: 0 | 1 | 2): Ref => spanAll(added.map((row) => row[index]));
    return [column(0), column(1), column(2)];
  }
}
