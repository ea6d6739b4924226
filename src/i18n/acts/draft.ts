import type { DraftReason } from '../../core/condition/act';
import { formatFixed } from '../format';
import { bilingual, type Lang } from '../language';

export const draftStatement = bilingual(
  (reasons: string) => `Акт остаётся проектом.${reasons}`,
  (reasons) => `The Act remains a draft.${reasons}`,
);

export const draftReasonText = bilingual<Record<DraftReason, string>>(
  {
    unconfirmed: 'Цены и допущения не подтверждены.',
    'price-scale': 'Цены неправдоподобны.',
    'override-without-reason': 'Не указана причина замены расчётных значений.',
    'unread-records': 'Не все записи об участке прочитаны.',
    'decisive-unknowns': 'Состояние зависит от неизвестных ответов.',
    'improved-without-repair': 'Состояние улучшилось без капитального ремонта.',
  },
  {
    unconfirmed: 'The prices and assumptions are not confirmed.',
    'price-scale': 'The prices are implausible.',
    'override-without-reason': 'No reason is given for replacing computed values.',
    'unread-records': 'Not all of the section’s records were read.',
    'decisive-unknowns': 'The state depends on unknown answers.',
    'improved-without-repair': 'The state has improved with no overhaul.',
  },
);

/** Why the Act is a draft; "" for one that is final. */
export function describeDraft(reasons: readonly DraftReason[], lang: Lang): string {
  const list = reasons.map((reason) => ` ${draftReasonText[lang][reason]}`).join('');
  return list && draftStatement[lang](list);
}

const draftCount = bilingual('Актов с пометкой «ПРОЕКТ»', 'Acts marked DRAFT');

export function describeDrafts(reason: DraftReason, count: number, lang: Lang): string {
  return `${draftCount[lang]}: ${formatFixed(count, 0, lang)}. ${draftReasonText[lang][reason]}`;
}
