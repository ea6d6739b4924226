/** Prices by diameter: their rows in a table, and the formula that looks one up. */
import { MEASURE_LIMITS } from '../../core/condition/facts';
import { CONDITION_PARAMETERS, PRICE_KEYS, type PriceKey } from '../../core/condition/parameters';
import type { PriceBand } from '../../core/condition/profile';
import { itemAt, recordOf } from '../../core/lists';
import { sheetText } from '../../i18n/common/sheet';
import type { Lang } from '../../i18n/language';
import { labelOf, PRICE_COLUMNS } from '../../input/settings/layout';
import { columnOf, f, spanAll, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import type { Checker } from './checks';
import { dateRule, dateValue, numberRule, optional, type InputRule } from './inputs';
import type { Entry, KeyedColumn, KeyedTable } from './keyed-table';
import { FORMATS, formatted, STYLES } from './theme';

export interface PriceBandCells {
  readonly edges: Ref;
  readonly dates: Ref;
  readonly prices: Readonly<Record<PriceKey, Ref>>;
}

const priceRule = (key: PriceKey, lang: Lang): InputRule => numberRule(CONDITION_PARAMETERS[key].limits, lang);

/** The edge, the date and the prices. They must be the last columns of their table. */
export function priceBandColumns(lang: Lang): KeyedColumn[] {
  const money = formatted(FORMATS.money, STYLES.input);
  const looks: Omit<KeyedColumn, 'label'>[] = [
    { role: 'value', rule: numberRule(MEASURE_LIMITS.diameter, lang) },
    { rule: dateRule(lang) },
    ...PRICE_KEYS.map((key) => ({ role: 'value' as const, rule: priceRule(key, lang), style: money })),
  ];
  return Object.entries(PRICE_COLUMNS).map(([key, own], at) => ({ key, label: labelOf(key, own, lang), ...looks[at] }));
}

interface BandRows {
  readonly bands: readonly PriceBand[];
  readonly lang: Lang;
  /** The cells of any columns before the band's own. */
  readonly before?: readonly Entry[];
  /** More for a price's cell, such as its key for the audit. */
  readonly priceCell?: (band: number, key: PriceKey) => Partial<Entry>;
}

/** At least one band. A price that was given may not be cleared: the general one would silently take its place. */
export function addPriceBands(table: KeyedTable, checks: Checker, rows: BandRows): PriceBandCells {
  const { bands, lang, before = [], priceCell } = rows;
  const cells = bands.map(({ upTo, date, prices }, band) => {
    const own = PRICE_KEYS.map((key): Entry => {
      const value = prices[key] ?? null;
      const mayStayEmpty = value === null && { rule: optional(priceRule(key, lang), lang) };
      return { value, ...mayStayEmpty, ...priceCell?.(band, key) };
    });
    return table.addRow(checks, [...before, upTo, dateValue(date), ...own]).slice(before.length);
  });
  const edges = cells.map((row) => itemAt(row, 0));
  checks.ascending(edges, sheetText[lang].edgesAscend);
  const area = spanAll(cells.flat());
  return {
    edges: columnOf(area, 0),
    dates: columnOf(area, 1),
    prices: recordOf(PRICE_KEYS, (_, index) => columnOf(area, 2 + index)),
  };
}

/** The value in `column` for a diameter, with `otherwise` for an empty cell and past the last edge. */
export function byDiameter(edges: Ref, column: Ref, diameter: Formula, otherwise: Formula): Formula {
  const found = f`INDEX(${column},1+SUMPRODUCT(--(${edges}<${diameter})))`;
  return f`IF(ISNUMBER(${found}),${found},${otherwise})`;
}
