/** What is true of a whole network, and so is said once. */
import type { Network } from '../../core/network/network';
import { GAP_CODES, networkNotesOf, type GapCode } from '../../core/network/notes';
import { describeNote } from '../condition/notes';
import { formatWhole } from '../format';
import { bilingual, type Lang } from '../language';

const gapText = bilingual<Record<GapCode, (count: string) => string>>(
  {
    'partial-log': (count) =>
      `Журнал охватывает не все годы службы (участков: ${count}). Повреждений за эти годы в нём может не быть, и тогда состояние хуже расчётного.`,
    'unknown-answers': (count) =>
      `Часть сведений неизвестна (участков: ${count}). Где от них зависит состояние, это сказано у участка.`,
    'records-conflict': (count) =>
      `Реестр расходится с записями (участков: ${count}); принято худшее. Где от этого зависит состояние, это сказано у участка.`,
    'never-assessed': (count) => `Срок оценки прошёл, а дата последней оценки не указана (участков: ${count}).`,
  },
  {
    'partial-log': (count) =>
      `The log does not cover every year of service (sections: ${count}). It may lack the damage of those years, and then the state is worse than computed.`,
    'unknown-answers': (count) =>
      `Some answers are unknown (sections: ${count}). Where the state depends on them, the section says so.`,
    'records-conflict': (count) =>
      `The register and the records differ (sections: ${count}); the worse stands. Where the state depends on it, the section says so.`,
    'never-assessed': (count) => `The assessment is overdue, with no date of the last one (sections: ${count}).`,
  },
);

/** The notes on prices are not among these. */
export function describeNetworkNotes(network: Pick<Network, 'sections'>, lang: Lang): string[] {
  const { ofAll, gaps } = networkNotesOf(network);
  return [
    ...ofAll.map((note) => describeNote(note, lang)),
    ...GAP_CODES.filter((code) => gaps[code] > 0).map((code) => gapText[lang][code](formatWhole(gaps[code], lang))),
  ];
}
