/** The machinery that all rows of the register share: rules for their inputs, messages, and what is watched for edits. */
import { toSerial } from '../../../core/dates';
import { COMPARED_DECIMALS } from '../../../core/limits';
import { recordOf, sum } from '../../../core/lists';
import type { Lang } from '../../../i18n/language';
import { workingSheetText } from '../../../i18n/network/working-sheet';
import { addHeading, addRemark, addTitle, caption } from '../../common/blocks';
import { NO, YES } from '../../common/inputs';
import { STYLES } from '../../common/theme';
import type { Book } from '../../model/book';
import { columnOf, f, join, spanAll } from '../../model/formula';
import { valuesOf, type Formula, type Ref, type Value } from '../../model/model';
import { addressOf } from '../../model/render';
import type { CellSpec, Sheet } from '../../model/sheet';

/** The columns that a sentence spans. */
const SENTENCE = 10;
const WIDTH = 9;

type NameKey = keyof typeof workingSheetText.ru.names;
export type SeriesKey =
  'marks' | 'numbers' | 'mayBeEmpty' | 'checked' | 'min' | 'max' | `word${1 | 2 | 3 | 4}` | 'weights';
type ListRow = readonly [label: string, number: CellSpec, last: Value];

/** An edit of the `constants` outdates what was fixed at the build, and one of the `records` every state. `totals` change with any data. */
const WATCHES = ['constants', 'records', 'totals'] as const;
type Watch = (typeof WATCHES)[number];

export interface Figure {
  readonly value: number;
  readonly formula: Formula;
}

/** An edge that is moved by this takes in all that rounds to it, which spares each row its own rounding. */
const ALLOWANCE = 0.5 / 10 ** COMPARED_DECIMALS;
export const raised = (value: number, edge: Formula): Figure => ({
  value: value + ALLOWANCE,
  formula: f`${edge}+${ALLOWANCE}`,
});
export const lowered = (value: number, edge: Formula): Figure => ({
  value: value - ALLOWANCE,
  formula: f`${edge}-${ALLOWANCE}`,
});

export const numberOf = (value: Value): number =>
  typeof value === 'number' ? value : value && typeof value === 'object' ? toSerial(value.date) : 0;

const ANSWERS = [YES, NO];
/** What the count of each word is divided by. */
const divisorOf = (index: number): number => 11 + 2 * index;

/** A number that almost any edit of the range changes, and sorting does not. Each of the `words` takes a pass over the range. */
export function digest(range: Ref, words = ANSWERS): Formula {
  const counts = words.map((word, index) => f`COUNTIF(${range},${word})/${divisorOf(index)}`);
  return join('+', [f`SUM(${range})+COUNTA(${range})/7`, ...counts]);
}

export function digestOf(values: readonly Value[], words = ANSWERS): number {
  const countOf = (word: string): number =>
    values.filter((value) => typeof value === 'string' && value.toLowerCase() === word).length;
  const filled = values.filter((value) => value !== null && value !== '').length;
  return sum([...values.map(numberOf), filled / 7, ...words.map((word, index) => countOf(word) / divisorOf(index))]);
}

export class WorkingSheet {
  /** How many of the things on each watch differ from the build. */
  readonly edits: Readonly<Record<Watch, Ref>>;
  private readonly watched = recordOf(WATCHES, () => new Map<string, readonly [Formula, Value]>());
  private readonly lang: Lang;
  private readonly sheet: Sheet;

  constructor(book: Book) {
    this.lang = book.lang;
    const text = workingSheetText[book.lang];
    this.sheet = book.addSheet(text.name, [46, ...Array<number>(SENTENCE + 1).fill(WIDTH)]);
    this.sheet.hidden = true;
    addTitle(this.sheet, text.title);
    addRemark(this.sheet, text.hint);
    this.edits = recordOf(WATCHES, (key) =>
      this.named(key, this.sheet.at(this.sheet.addRow(caption(text.watches[key]))[0].row, 1)),
    );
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
    while (this.sheet.widths.length <= figures.length) this.sheet.addUnprintedColumn(WIDTH);
    const [, ...cells] = this.sheet.addRow(caption(label), ...figures.map((own) => ({ style: STYLES.number, ...own })));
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
    const list = sheet.at(sheet.nextRow, 0, Math.max(items.length, 1), 3);
    items.forEach((item, index) => {
      const [label, number, value] = cellsOf(item, index, sheet.at(sheet.nextRow, 2));
      const last = { value, style: STYLES.listItem };
      sheet.addRow({ value: label, style: STYLES.label }, { ...number, style: STYLES.number }, last);
    });
    return list;
  }

  watch(key: Watch, label: string, formula: Formula, asBuilt: Value): void {
    this.watched[key].set(label, [formula, asBuilt]);
  }

  watchCell(key: Watch, cell: Ref): void {
    this.watch(key, `${cell.sheet.name}, ${addressOf(cell)}`, cell, valuesOf(cell)[0] ?? null);
  }

  /** Lists what is watched, once all of it is known. Another program may add a sum up to slightly different digits. */
  close(): void {
    const text = workingSheetText[this.lang];
    for (const key of WATCHES) {
      const list = this.addList(
        text.watched(text.watches[key]),
        [...this.watched[key]],
        ([label, [now, value]], _, was) => {
          const isSame = typeof value === 'number' ? f`ABS(${now}-${was})<=ABS(${was})/10^11` : f`${now}=${was}`;
          return [label, { value: 0, formula: f`IFERROR(IF(${isSame},0,1),1)` }, value];
        },
      );
      const { row, column } = this.edits[key];
      this.sheet.put(row, column, { value: 0, formula: f`SUM(${columnOf(list, 1)})`, style: STYLES.number });
    }
  }
}
