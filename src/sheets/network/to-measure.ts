import type { SectionResult } from '../../core/network/network';
import { toMeasure, type ToMeasure } from '../../core/network/summary';
import { factTerms, stateNames } from '../../i18n/condition/terms';
import { recordSheetText } from '../../i18n/records/terms';
import { addParagraph } from '../common/blocks';
import { STYLES } from '../common/theme';
import { addFixedHead, addList, featureLastList, namingColumns, type FixedSheets } from './lists';

export function addToMeasure(fixed: FixedSheets, sections: readonly SectionResult[]): void {
  const { lang } = fixed.book;
  const [text, states] = [recordSheetText[lang], stateNames[lang]];
  const list = toMeasure(sections);
  const { id, place, division } = fixed.widths;
  const sheet = fixed.book.addSheet(text.measure, [id, Math.min(place, 44), division, 44, 19, 19], { landscape: true });
  addFixedHead(sheet, fixed, text.measure, text.measureHint);
  if (list.length === 0) return addParagraph(sheet, text.nothingToMeasure);
  addList<ToMeasure<SectionResult>>(sheet, list, [
    ...namingColumns<ToMeasure<SectionResult>>(lang, ({ result }) => result.source),
    [text.measure, STYLES.label, ({ keys }) => keys.map((key) => factTerms({ key }, lang).short).join('; ')],
    [text.best, STYLES.centered, ({ best }) => states[best]],
    [text.worst, STYLES.centered, ({ worst }) => states[worst]],
  ]);
  featureLastList(sheet);
}
