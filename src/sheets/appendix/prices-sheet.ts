/** Цены: a company's prices by diameter. The sheet exists only for a profile that has them. */
import { MEASURE_LIMITS } from '../../core/condition/facts';
import { CONDITION_PARAMETERS, PRICE_KEYS, type PriceKey } from '../../core/condition/parameters';
import { recordOf } from '../../core/lists';
import { appendixText } from '../../i18n/appendix/book';
import { parametersSheetText } from '../../i18n/appendix/parameters';
import { parameterTerms } from '../../i18n/condition/parameters';
import { withUnit } from '../../i18n/condition/terms';
import { addHeaderRow, addRemark, addTitle, caption } from '../common/blocks';
import { CheckedSheet } from '../common/checked-sheet';
import { complaint, crossCheck, dateRule, dateValue, inputCell, numberRule, optional } from '../common/inputs';
import { STYLES } from '../common/theme';
import { f, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import type { Context } from './context';

export interface PriceLookups {
  readonly prices: Readonly<Record<PriceKey, Formula>>;
  readonly date: Formula;
  readonly checks: Ref;
}

export function addPricesSheet({ book, lang, assessment: { profile } }: Context, diameter: Ref): PriceLookups {
  const text = parametersSheetText[lang];
  const widths = [14, ...PRICE_KEYS.map(() => 18), 12];
  const target = new CheckedSheet(book, appendixText[lang].sheets.prices, widths, { landscape: true });
  const { sheet } = target;
  const terms = PRICE_KEYS.map((key) => parameterTerms(key, profile.kind, lang));
  addTitle(sheet, text.pricesTitle);
  addRemark(sheet, text.pricesHint);
  addHeaderRow(sheet, [text.diameterUpTo, ...terms.map(({ name, unit }) => withUnit(name, unit)), text.date]);

  const firstRow = sheet.nextRow;
  const edgeRule = numberRule(MEASURE_LIMITS.diameter, lang);
  for (const band of [...profile.priceBands, undefined]) {
    const [edge] = sheet.addRow(band ? inputCell(band.upTo, edgeRule) : caption(text.otherDiameters, STYLES.centered));
    if (band) sheet.setKey(edge, ['price', edge.row - firstRow, 'upTo']);
    if (band) target.check(edge.row, complaint(edge, text.diameterUpTo, edgeRule, lang));
    if (band && edge.row > firstRow) {
      target.check(edge.row, crossCheck(f`${edge}>${sheet.at(edge.row - 1, 0)}`, edge, text.diametersAscend, lang));
    }
    // A price may be empty here: the one that applies is checked on the parameter sheet.
    PRICE_KEYS.forEach((key, index) => {
      const rule = optional(numberRule(CONDITION_PARAMETERS[key].limits, lang), lang);
      const price = inputCell(band?.prices[key] ?? profile.parameters[key] ?? null, rule);
      sheet.put(edge.row, 1 + index, { ...price, key: ['price', edge.row - firstRow, key] });
    });
    sheet.put(edge.row, widths.length - 1, inputCell(dateValue(band?.date ?? profile.priceDate), dateRule(lang)));
  }

  const bandCount = profile.priceBands.length;
  const position = f`1+SUMPRODUCT(--(${sheet.at(firstRow, 0, bandCount)}<${diameter}))`;
  const lookUp = (column: number): Formula => f`INDEX(${sheet.at(firstRow, column, bandCount + 1)},${position})`;
  const date = lookUp(widths.length - 1);
  return {
    prices: recordOf(PRICE_KEYS, (_, index) => lookUp(1 + index)),
    date: f`IF(N(${date})>0,${date},"")`,
    checks: target.close(),
  };
}
