import { offScalePricesOf } from '../../core/condition/plausibility';
import { PRICE_KEYS } from '../../core/condition/parameters';
import type { Network, SectionResult } from '../../core/network/network';
import { doubtText } from '../../i18n/condition/notes';
import type { Lang } from '../../i18n/language';
import { addLiveLine } from '../common/blocks';
import { countOffScale } from '../condition/notes';
import { f, join, spanAll } from '../model/formula';
import type { Sheet } from '../model/sheet';
import { WARNING } from './lists';
import type { Tables } from './tables';

/** The warning follows the general prices. One that a row's own price or a price by diameter caused stays as built. */
export function addPriceScale(sheet: Sheet, { sections, profiles }: Network, tables: Tables, lang: Lang): void {
  const message = doubtText[lang].priceScale('');
  const hasOwn = ({ notes }: SectionResult): boolean =>
    notes.some(
      (note) =>
        note.code === 'price-scale' &&
        note.prices.some(({ key, price }) => price !== profiles[note.kind].parameters[key]),
    );
  const inUse = [...new Set(sections.map(({ source }) => profiles[source.section.kind]))];
  const counts = inUse.flatMap((profile) => {
    const cells = PRICE_KEYS.flatMap((key) => tables.parameters.get(profile)?.[key] ?? []);
    return cells.length === PRICE_KEYS.length ? [countOffScale(spanAll(cells), spanAll(tables.oldPrices))] : [];
  });
  const isFixed = sections.some(hasOwn);
  const holds = isFixed || inUse.some(({ parameters }) => offScalePricesOf(parameters).length > 0);
  const formula = f`IF(IFERROR(${join('+', [Number(isFixed), ...counts])},0)>0,${message},"")`;
  addLiveLine(sheet, { value: holds ? message : '', formula }, { style: WARNING, roomFor: message });
}
