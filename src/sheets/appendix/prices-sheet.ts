/** Цены: a company's prices by diameter. The sheet exists only for a profile that has them. */
import { PRICE_KEYS, type PriceKey } from '../../core/condition/parameters';
import { itemAt, recordOf } from '../../core/lists';
import { appendixText } from '../../i18n/appendix/book';
import { parametersSheetText } from '../../i18n/appendix/parameters';
import { addRemark, addTitle, caption } from '../common/blocks';
import { dateValue } from '../common/inputs';
import { KeyedTable, type Entry } from '../common/keyed-table';
import { addPriceBands, byDiameter, priceBandColumns } from '../common/price-bands';
import { STYLES } from '../common/theme';
import { f, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import type { Context } from './context';

export interface PriceLookups {
  readonly prices: Readonly<Record<PriceKey, Formula>>;
  readonly date: Formula;
}

export function addPricesSheet({ book, lang, checks, assessment: { profile } }: Context, diameter: Ref): PriceLookups {
  const text = parametersSheetText[lang];
  const sheet = book.addSheet(appendixText[lang].sheets.prices, [14, 12, ...PRICE_KEYS.map(() => 18)]);
  sheet.leaveUnprinted();
  addTitle(sheet, text.pricesTitle);
  addRemark(sheet, text.pricesHint);
  const table = new KeyedTable(sheet, lang, undefined, priceBandColumns(lang));
  const bands = profile.priceBands;
  const priceCell = (band: number, key: PriceKey): Partial<Entry> => ({ key: ['price', band, key] });
  const { edges, dates, prices } = addPriceBands(table, checks, { bands, lang, priceCell });
  bands.forEach((_, band) => sheet.setKey(sheet.at(edges.row + band, edges.column), ['price', band, 'upTo']));
  const [, date, ...general] = table.addRow(checks, [
    { ...caption(text.otherDiameters, STYLES.centered), rule: undefined },
    dateValue(profile.priceDate),
    ...PRICE_KEYS.map((key) => ({ value: profile.parameters[key] ?? null, ...priceCell(bands.length, key) })),
  ]);
  return {
    prices: recordOf(PRICE_KEYS, (key, index) => byDiameter(edges, prices[key], diameter, itemAt(general, index))),
    date: byDiameter(edges, dates, diameter, f`IF(ISNUMBER(${date as Ref}),${date as Ref},"")`),
  };
}
