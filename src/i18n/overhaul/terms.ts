/** The terms of the overhaul method. */
import type { OverhaulParameters } from '../../core/overhaul/parameters';
import type { ParameterTerms } from '../condition/parameters';
import { bilingual } from '../language';
import { term } from '../life/terms';

/** The decimals of a rate or a share. */
export const SHOWN_DECIMALS = 6;

export const RATE_UNIT = bilingual('на 1000 км в год', 'per 1000 km a year');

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
