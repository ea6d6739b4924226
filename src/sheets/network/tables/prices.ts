/** The sheet of prices by diameter. */
import { MEASURE_LIMITS } from '../../../core/condition/facts';
import { CONDITION_PARAMETERS, PRICE_KEYS, type ParameterKey } from '../../../core/condition/parameters';
import type { Profile } from '../../../core/condition/profile';
import { parameterTerms } from '../../../i18n/condition/parameters';
import { withUnit } from '../../../i18n/condition/terms';
import { tablesText } from '../../../i18n/network/tables';
import { addHeaderRow } from '../../common/blocks';
import type { CheckedSheet } from '../../common/checked-sheet';
import { dateValue } from '../../common/inputs';
import { FORMATS, formatted } from '../../common/theme';
import { f, type Formula } from '../../model/formula';
import { addKindHeading, checkAscends, putNumber } from './cells';

export const PRICE_WIDTHS = [14, 12, ...PRICE_KEYS.map(() => 17)];
const FIRST_PRICE = 2;

/** The formula of a price for a diameter, with `otherwise` where the table has none. */
export type PriceLookUp = (key: ParameterKey, diameter: Formula, otherwise: Formula) => Formula;

export function addPriceTable(target: CheckedSheet, profile: Profile): PriceLookUp {
  const { sheet, lang } = target;
  const text = tablesText[lang];
  addKindHeading(target, profile);
  const terms = PRICE_KEYS.map((key) => parameterTerms(key, profile.kind, lang));
  addHeaderRow(sheet, [text.upTo, text.date, ...terms.map(({ name, unit }) => withUnit(name, unit))]);
  const first = sheet.nextRow;
  const edges = profile.priceBands.map(({ upTo, date, prices }) => {
    const row = sheet.nextRow++;
    sheet.put(row, 1, { value: dateValue(date), style: formatted(FORMATS.date) });
    PRICE_KEYS.forEach((key, index) => {
      const { limits } = CONDITION_PARAMETERS[key];
      // A price that was given may not be cleared: the general one would silently take its place.
      const price = { label: key, value: prices[key] ?? null, limits, mayBeEmpty: prices[key] === undefined };
      putNumber(target, row, FIRST_PRICE + index, price);
    });
    return putNumber(target, row, 0, { label: text.upTo, value: upTo, limits: MEASURE_LIMITS.diameter });
  });
  checkAscends(target, edges, text.edgesAscend);

  return (key, diameter, otherwise) => {
    const index = PRICE_KEYS.findIndex((price) => price === key);
    if (index < 0) return otherwise;
    const band = f`1+SUMPRODUCT(--(${sheet.at(first, 0, edges.length)}<${diameter}))`;
    const price = f`INDEX(${sheet.at(first, FIRST_PRICE + index, edges.length)},${band})`;
    return f`IF(ISNUMBER(${price}),${price},${otherwise})`;
  };
}
