/** The visible sheet, never printed, on which a workbook keeps its machinery: the checks, and the parts of its sentences. */
import { columnLetters } from '../../core/address';
import { itemAt } from '../../core/lists';
import { sheetText } from '../../i18n/common/sheet';
import type { Book } from '../model/book';
import { f, type Formula } from '../model/formula';
import type { Area, PageSetup, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { caption } from './blocks';
import { CHECK_WIDTHS, Checks, type GuardRow, type InputTarget } from './checks';
import type { Guard } from './inputs';
import { concatenated, piecesOf, textCell, textOf, type LiveText } from './live-text';
import { COLORS, STYLES } from './theme';

export interface InputSheet extends InputTarget {
  readonly checks: Checks;
  readonly working: WorkingSheet;
}

const PART_WIDTHS = [40, 60, 3];
/** The most columns that a piece of text takes. */
const TEXT_COLUMNS = 6;
/** What Excel takes for an address. */
const CELL_LIKE = /^([a-z]{1,3}\d+|r\d*(c\d*)?|c\d*)$/i;

export class WorkingSheet {
  readonly sheet: Sheet;
  private readonly groups: readonly Checks[];
  private readonly symbols = new Set<string>();
  private readonly textColumns: number;
  /** The checks stand beside the steps, so the sheet's own next row is not theirs. */
  private nextRow = 0;

  /** Each of the `guards` has checks of its own, side by side, to the right of the steps' `widths`. */
  constructor(
    private readonly book: Book,
    guards = 1,
    widths: readonly number[] = PART_WIDTHS,
  ) {
    const text = sheetText[book.lang];
    const checkWidths = Array.from({ length: guards }, () => CHECK_WIDTHS).flat();
    this.sheet = book.addSheet(text.working, [...widths, ...checkWidths]);
    this.sheet.leaveUnprinted();
    this.textColumns = Math.min(TEXT_COLUMNS, widths.length - 2);
    this.addRow(
      caption(text.workingHint(columnLetters(widths.length)), STYLES.header, { columns: 1 + this.textColumns }),
    );
    this.groups = Array.from(
      { length: guards },
      (_, index) => new Checks(this.sheet, book.lang, widths.length + index * CHECK_WIDTHS.length),
    );
  }

  /** The checks of the first guard. */
  get checks(): Checks {
    return itemAt(this.groups, 0);
  }

  addSheet(name: string, widths: readonly number[], page?: PageSetup, guard = 0): InputSheet {
    const { book } = this;
    return {
      sheet: book.addSheet(name, widths, page),
      lang: book.lang,
      checks: itemAt(this.groups, guard),
      working: this,
    };
  }

  readonly addRow: Sheet['addRow'] = (...specs) => this.sheet.putRow(this.nextRow++, 0, specs);

  skipRow(): void {
    this.nextRow++;
  }

  heading(text: string): void {
    this.skipRow();
    this.addRow(caption(text, STYLES.heading, { columns: 1 + this.textColumns }));
  }

  /** A labelled step. */
  add<V extends Value>(label: string, spec: CellSpec<V>): CellRef<V> {
    return this.addRow(caption(label, STYLES.small), { style: STYLES.small, ...spec })[1];
  }

  readonly keep = <V extends Value>(label: string, value: V, formula: Formula): CellRef<V> =>
    this.add(label, { value, formula });

  addText(label: string, spec: CellSpec<string>): CellRef<string> {
    return this.add(label, { ...spec, columns: this.textColumns });
  }

  /** Gives each piece of a sentence a cell, its fixed words too, and returns the sentence as a short formula over them. */
  spread(text: LiveText): LiveText {
    const cells = piecesOf(text).map((piece) => this.addText('', textCell(piece)));
    return concatenated(cells.map(textOf));
  }

  /** Gives each warning a cell, which is empty unless it applies, and returns those that apply as one text. */
  warnings(label: string, warnings: readonly LiveText[], guard: Guard): LiveText {
    const cells = warnings.map(({ value, formula }) => this.keep(label, value, guard.note(formula)));
    const { formula } = concatenated(cells.flatMap((cell) => [textOf(cell), ' ']));
    return { value: cells.flatMap(({ value }) => value || []).join(' '), formula: f`TRIM(${formula})` };
  }

  /** The name by which formulas show a symbol such as `λ_{ср}`. None if Excel would refuse it, or it is taken. */
  nameFor(symbol = ''): string | undefined {
    const name = symbol.replace(/[_^]\{([^}]*)\}/g, '_$1').replace('%', '');
    if (!/^\p{L}[\p{L}\p{N}_]*$/u.test(name) || CELL_LIKE.test(name) || this.symbols.has(name.toLowerCase()))
      return undefined;
    this.symbols.add(name.toLowerCase());
    return name;
  }

  /** Call it once every other sheet is added. */
  moveToEnd(): void {
    const { sheets } = this.book;
    sheets.push(...sheets.splice(sheets.indexOf(this.sheet), 1));
  }
}

/** Takes the sheet's next row for the count of input errors, in `column` and defined as `name`, and the first of them in words. */
export function addGuardRow({ sheet, lang, checks }: Omit<InputSheet, 'working'>, name: string, column = 2): GuardRow {
  const [label] = sheet.addRow(caption(sheetText[lang].errorCount, STYLES.label, { columns: column }));
  return checks.guard(sheet.at(label.row, column), name, sheet.printedColumns - column - 1);
}

/** The steps between inputs and conclusions are bare formulas, so they are shown as void while an input is wrong. */
export function markVoid(sheet: Sheet, area: Area, { errors }: { errors: Formula }): void {
  sheet.highlight(area, f`${errors}>0`, { fill: COLORS.errorFill, color: COLORS.errorFill });
}
