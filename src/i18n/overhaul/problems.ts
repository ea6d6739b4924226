import type { OverhaulProblem } from '../../core/refusal';
import { formatNumber, formatRounded } from '../format';
import { bilingual, type Wording } from '../language';
import { overhaulNoteText } from './report';
import { SHOWN_DECIMALS } from './terms';

/** For a target and the lowest rate side by side, so that a near miss does not read as two equal numbers. */
const COMPARED_DECIMALS = 9;

export const overhaulProblemText = bilingual<Wording<OverhaulProblem>>(
  {
    'share-below-done': ({ key, value, done }) =>
      `${key}: задано ${formatNumber(value, 'ru')}; доля включает отремонтированное ранее, поэтому допустимо число от ${formatNumber(done, 'ru')} до 1.`,
    'no-rate-limit': () => overhaulNoteText.ru['share-is-done'],
    'target-unreachable': ({ target, lowest, share }) =>
      `Цель ${formatRounded(target, COMPARED_DECIMALS, 'ru')} недостижима одним капитальным ремонтом: наименьшая достижимая частота аварий — ${formatRounded(lowest, COMPARED_DECIMALS, 'ru')} на 1000 км в год, при доле ремонта ${formatRounded(share, SHOWN_DECIMALS, 'ru')}.`,
  },
  {
    'share-below-done': ({ key, value, done }) =>
      `${key}: ${formatNumber(value, 'en')} given; the share includes what was overhauled earlier, so a number from ${formatNumber(done, 'en')} to 1 is allowed.`,
    'no-rate-limit': () => overhaulNoteText.en['share-is-done'],
    'target-unreachable': ({ target, lowest, share }) =>
      `The target ${formatRounded(target, COMPARED_DECIMALS, 'en')} cannot be reached by overhaul alone: the lowest reachable rate is ${formatRounded(lowest, COMPARED_DECIMALS, 'en')} per 1000 km a year, at a share of ${formatRounded(share, SHOWN_DECIMALS, 'en')}.`,
  },
);
