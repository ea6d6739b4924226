/** What the sheets of fixed values share: their head, and streamed lists of sections. */
import { itemAt, keysOf, recordOf } from '../../core/lists';
import type { NetworkRow } from '../../core/network/network';
import type { Lang } from '../../i18n/language';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { addLiveLine, addRemark, addTitle } from '../common/blocks';
import { LongTable, type LongColumn } from '../common/long-table';
import { FORMATS, formatted, STYLES, WRONG } from '../common/theme';
import type { Book } from '../model/book';
import { f } from '../model/formula';
import type { CellStyle, Formula, Ref } from '../model/model';
import { widthFor } from '../model/row-heights';
import type { Sheet } from '../model/sheet';

const RIGHT: CellStyle = { ...STYLES.number, align: 'right' };

export const FIGURES = {
  count: formatted(FORMATS.whole),
  length: formatted('#,##0.000'),
  money: formatted(FORMATS.whole, RIGHT),
  probability: formatted(FORMATS.scientific),
  date: formatted(FORMATS.date),
} as const;

/** Adds a header and a row for each item, or nothing where there is none. A long list comes last on its sheet. */
export function addList<Item>(sheet: Sheet, items: readonly Item[], columns: readonly LongColumn<Item>[]): void {
  if (items.length === 0) return;
  new LongTable<never, Item>(sheet, [], items).fill({}, columns);
  featureLastList(sheet);
}

/** Gives the list that was added last the sheet's one filter, and repeats its header on every page. */
export function featureLastList(sheet: Sheet): void {
  const { row, rowCount, columns } = itemAt(sheet.tables, sheet.tables.length - 1);
  sheet.filter = sheet.at(row - 1, 0, rowCount + 1, columns.length);
  sheet.page = { ...sheet.page, repeatRows: { row: row - 1, rows: 1 } };
}

/** The columns that name a section: the first `count` of its id, place and division. */
export function namingColumns<Item>(lang: Lang, rowOf: (item: Item) => NetworkRow, count = 3): LongColumn<Item>[] {
  const keys = keysOf(NAME_WIDTHS).slice(0, count);
  return keys.map((key) => [registerSheetText[lang][key], STYLES.label, (item) => rowOf(item).section[key]]);
}

export type NameWidths = Readonly<Record<'id' | 'place' | 'division', number>>;

const NAME_WIDTHS = { id: [12, 20], place: [14, 64], division: [16, 26] } as const;
/** A few long names may wrap, rather than widen every page. */
const FITTING_SHARE = 0.95;

/** Widths in which the names take one line, as that decides how many pages a long list takes. */
export function nameWidths(rows: readonly NetworkRow[]): NameWidths {
  return recordOf(keysOf(NAME_WIDTHS), (key) => {
    const [min, max] = NAME_WIDTHS[key];
    const lengths = Uint16Array.from(rows, ({ section }) => section[key]?.length ?? 0).sort();
    const usual = lengths[Math.floor(FITTING_SHARE * (lengths.length - 1))] ?? 0;
    return Math.min(max, Math.max(min, Math.ceil(widthFor(usual))));
  });
}

export function addStalenessLine(sheet: Sheet, formula: Formula, lang: Lang): Ref {
  const { fresh, unsure } = networkText[lang];
  const cell = addLiveLine(sheet, { value: fresh, formula }, { style: STYLES.remark, roomFor: unsure });
  sheet.highlight(cell, f`${cell}<>${fresh}`, WRONG);
  return cell;
}

/** What each of a network's sheets of fixed values is built from. */
export interface FixedSheets {
  readonly book: Book;
  /** The summary's line that tells when fixed values no longer match the register; absent without formulas. */
  readonly staleness?: Ref;
  readonly widths: NameWidths;
}

export function addFixedHead(sheet: Sheet, { book, staleness }: FixedSheets, title: string, hint = ''): void {
  addTitle(sheet, title);
  addRemark(sheet, `${hint} ${networkText[book.lang].fixedSheet}`.trim());
  if (staleness) addStalenessLine(sheet, staleness, book.lang);
}
