/** The terms and sentences of the overhaul method. Numbers arrive as text. */
import type { OverhaulParameters } from '../../core/overhaul/parameters';
import type { ParameterTerms } from '../condition/parameters';
import { bilingual } from '../language';

/** The decimals of a rate or a share inside a sentence. */
export const SHOWN_DECIMALS = 6;
/** More for a target and the lowest rate side by side, so that a near miss does not read as two equal numbers. */
export const COMPARED_DECIMALS = 9;

/** A volume is in whole km, or to this many significant digits where that is finer. */
const KM_DIGITS = 3;
export const kmDecimals = (km: number): number =>
  km > 0 ? Math.max(0, KM_DIGITS - 1 - Math.floor(Math.log10(km))) : 0;

export const RATE_UNIT = bilingual('на 1000 км в год', 'per 1000 km a year');

export const term = (name: string, symbol: string, unit = ''): ParameterTerms => ({ name, symbol, unit });

export const overhaulParameterTerms = bilingual<Record<keyof OverhaulParameters | 'mean', ParameterTerms>>(
  {
    target: term('Целевая частота аварий', 'λ_{цел}', RATE_UNIT.ru),
    done: term('Доля сети, отремонтированная ранее', 'L_{0}'),
    mean: term('Средняя частота аварий в сети сейчас', 'λ_{ср}', RATE_UNIT.ru),
    sigma: term('Мода частоты аварий: средняя, делённая на 1,2533', 'σ', RATE_UNIT.ru),
    residual: term('Доля аварий, остающаяся после ремонта', 'r'),
    length: term('Протяжённость сети', 'L', 'км'),
  },
  {
    target: term('Target accident rate', 'λ_{цел}', RATE_UNIT.en),
    done: term('Share of the network overhauled earlier', 'L_{0}'),
    mean: term('Mean accident rate of the network now', 'λ_{ср}', RATE_UNIT.en),
    sigma: term('Mode of the rate: the mean over 1.2533', 'σ', RATE_UNIT.en),
    residual: term('Share of accidents that remains after repair', 'r'),
    length: term('Length of the network', 'L', 'km'),
  },
);

export const overhaulText = bilingual(
  {
    shareIsDone:
      'Доля ремонта равна отремонтированной ранее: новых работ нет, поэтому граничного значения нет, а частота аварий остаётся средней по закону Рэлея.',
    unreachable: (target: string, lowest: string, share: string) =>
      `Цель ${target} недостижима одним капитальным ремонтом: наименьшая достижимая частота аварий — ${lowest} на 1000 км в год, при доле ремонта ${share}.`,
  },
  {
    shareIsDone:
      'The share equals what was overhauled earlier: there is no new work, so there is no limit, and the rate stays at the mean of the Rayleigh law.',
    unreachable: (target, lowest, share) =>
      `The target ${target} cannot be reached by overhaul alone: the lowest reachable rate is ${lowest} per 1000 km a year, at a share of ${share}.`,
  },
);
