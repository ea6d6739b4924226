/** The sheet of prices by diameter, for all kinds. */
import { PRICE_KEYS } from '../../core/condition/parameters';
import { KINDS, type Profile, type Profiles } from '../../core/condition/profile';
import { kindTerms } from '../../i18n/condition/terms';
import { templateText } from '../../i18n/settings/template';
import { KeyedTable, withSpare } from '../common/keyed-table';
import { addPriceBands, priceBandColumns, type PriceBandCells } from '../common/price-bands';
import { addTableHeading, columnMaker, printSoFar, type Writing } from './writing';

const WIDTHS = [22, 13, 13, ...PRICE_KEYS.map(() => 18)];
const FIRST_PRICE = 3;

export function addPrices({ book, lang, idle, inUse }: Writing, profiles: Profiles): Map<Profile, PriceBandCells> {
  const text = templateText[lang];
  const sheet = book.addSheet(text.sheets.prices, WIDTHS, { landscape: true });
  const rule = idle.choiceRule(KINDS.map((kind) => kindTerms[lang][kind].name));
  addTableHeading(sheet, text.prices, text.pricesRemark);
  const kindColumn = columnMaker('prices', lang)('kind', { role: 'shape', rule });
  const table = new KeyedTable(sheet, lang, 'prices', [kindColumn, ...priceBandColumns(lang)]);
  const banded = KINDS.map((kind) => profiles[kind]).filter(({ priceBands }) => priceBands.length > 0);
  const cells = new Map(
    banded.map((profile) => {
      const rows = { bands: profile.priceBands, lang, before: [{ value: kindTerms[lang][profile.kind].name }] };
      return [profile, addPriceBands(table, inUse?.profiles.includes(profile) ? inUse.checks : idle, rows)];
    }),
  );
  if (inUse && banded.length > 0) printSoFar(sheet);
  else if (inUse) sheet.leaveUnprinted();
  withSpare([], 5, 20 - sheet.nextRow).forEach(() => table.addRow(idle, []));
  if (inUse) {
    table.watch(inUse.checks, 0, 1);
    PRICE_KEYS.forEach((key, index) => {
      if (!inUse.byDiameter.includes(key)) table.watch(inUse.checks, FIRST_PRICE + index, FIRST_PRICE + index);
    });
  }
  return cells;
}
