/** What the printed sheets of Appendix 1 share: the head of a page, a table's constants, and the looks of figures. */
import { EDGE_LIMITS, SCORE_LIMITS, WEIGHT_LIMITS } from '../../core/condition/check-profile';
import { OVERRIDE_LIMITS } from '../../core/condition/section';
import type { Limits } from '../../core/limits';
import { recordOf } from '../../core/lists';
import { actText } from '../../i18n/acts/act';
import { appendixText } from '../../i18n/appendix/book';
import type { CellKey } from '../../input/cell-keys';
import { addTitle, caption } from '../common/blocks';
import { numberRule } from '../common/inputs';
import { phrase } from '../common/live-text';
import { formatted, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { f, type Formula } from '../model/formula';
import type { Cell, CellStyle, PageSetup, Value } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { named, PRINTED_INPUT, typedText, type Page } from './context';

/**
 * The head of a printed page names the Act and the section. It is a cell, repeated on every page, because a page header
 * could not follow a number that is typed in later.
 */
export function putPageHead(page: Page): void {
  const { sheet, lang, guard } = page;
  const number = typedText(named(page, 'actNumber'), actText[lang].blankNumber);
  const line = phrase(appendixText[lang].appendix, number, typedText(named(page, 'id')));
  const style = { ...STYLES.remark, align: 'right' } as const;
  sheet.put(0, 0, { value: line.value, formula: guard.verdict(line.formula), style, columns: sheet.printedColumns });
}

export function addSheetTitle(page: Page, title: string): void {
  putPageHead(page);
  page.sheet.nextRow++;
  addTitle(page.sheet, title);
  page.sheet.addGap(4);
}

const COPY_WIDTH = 7;
/** The rows of the page's head and title. */
const FIRST_ROW = 3;

/** The last of `widths` is not printed. As many columns again take the published values, each in its own row. */
export function addTableSheet(book: Book, name: string, widths: readonly number[], page: PageSetup): Sheet {
  const sheet = book.addSheet(name, [...widths, ...widths.map(() => COPY_WIDTH)], page);
  sheet.printedColumns = widths.length - 1;
  const heading = caption(appendixText[book.lang].published, STYLES.remark, { columns: widths.length });
  sheet.put(FIRST_ROW - 2, widths.length, heading);
  return sheet;
}

const ownColumns = (sheet: Sheet): number => sheet.printedColumns + 1;

/** By the role in a constant's key: its limits, and its symbol in a message. Those with no limits are да or нет. */
const CONSTANTS: Readonly<Partial<Record<CellKey[0], readonly [Limits, symbol?: string]>>> = {
  alpha: [WEIGHT_LIMITS, 'α'],
  beta: [WEIGHT_LIMITS, 'β'],
  ...recordOf(['band', 'yes', 'no'], () => [SCORE_LIMITS, 'b'] as const),
  ...recordOf(['edge', 'above', 'below'], () => [EDGE_LIMITS] as const),
  coefficient: [OVERRIDE_LIMITS.ksv, 'k'],
};

/** A constant of the score or the joint-influence table. To the right, unprinted, it has its published value. */
export function putConstant<V extends Value>(
  { sheet, checks, lang }: Page,
  [row, column, rows]: readonly [number, number, rows?: number],
  key: CellKey,
  value: V,
  published?: V | null,
): CellRef<V> {
  if (published !== undefined && published !== null) {
    const copy = { value: published, style: STYLES.listItem, key: ['published', String(published)] } as const;
    sheet.put(row, column + ownColumns(sheet), copy);
  }
  const [limits, label = String(key[1])] = CONSTANTS[key[0]] ?? [];
  const rule = limits ? numberRule(limits, lang) : checks.yesNoRule;
  return checks.input(sheet.at(row, column), { value, label, rule, key, rows, style: PRINTED_INPUT });
}

/** How many constants differ from the published values beside them. */
export function changedInTable(sheet: Sheet): { value: number; formula: Formula } {
  const columns = ownColumns(sheet);
  const from = (column: number): Formula => sheet.at(FIRST_ROW, column, sheet.nextRow - FIRST_ROW, columns);
  const isCopyOf = (copy: Cell, { row, column }: Cell): boolean => row === copy.row && column === copy.column - columns;
  const cells = sheet.cells.filter(({ row }) => row >= FIRST_ROW);
  const differing = cells.filter((copy) => cells.some((own) => isCopyOf(copy, own) && own.value !== copy.value));
  return { value: differing.length, formula: f`SUMPRODUCT((${from(columns)}<>"")*(${from(0)}<>${from(columns)}))` };
}

export const figure = (format: string, bold?: boolean): CellStyle =>
  formatted(format, { ...STYLES.number, size: 9, bold });
