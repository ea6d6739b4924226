import type { SectionResult } from '../../core/network/network';
import { toMeasure, type ToMeasure } from '../../core/network/summary';
import { factTerms, stateNames } from '../../i18n/condition/terms';
import { registerSheetText } from '../../i18n/network/register';
import { recordSheetText } from '../../i18n/records/terms';
import { addParagraph } from '../common/blocks';
import { STYLES } from '../common/theme';
import type { Book } from '../model/book';
import type { Sheet } from '../model/sheet';
import { addFixedHead, addList, featureLastList, type NameWidths, type Staleness } from './lists';

export const measureWidths = ({ id, place, division }: NameWidths): number[] => [
  id,
  Math.min(place, 44),
  division,
  44,
  19,
  19,
];

export function fillToMeasure(
  sheet: Sheet,
  book: Book,
  staleness: Staleness,
  sections: readonly SectionResult[],
): void {
  const { lang } = book;
  const [text, states] = [recordSheetText[lang], stateNames[lang]];
  const list = toMeasure(sections);
  addFixedHead(sheet, book, staleness, text.measure, text.measureHint);
  if (list.length === 0) return addParagraph(sheet, text.nothingToMeasure);
  addList<ToMeasure<SectionResult>>(sheet, list, [
    ...(['id', 'place', 'division'] as const).map(
      (key) =>
        [
          registerSheetText[lang][key],
          STYLES.label,
          ({ result }: ToMeasure<SectionResult>) => result.source.section[key],
        ] as const,
    ),
    [text.measure, STYLES.label, ({ keys }) => keys.map((key) => factTerms({ key }, lang).short).join('; ')],
    [text.best, STYLES.centered, ({ best }) => states[best]],
    [text.worst, STYLES.centered, ({ worst }) => states[worst]],
  ]);
  featureLastList(sheet);
}
