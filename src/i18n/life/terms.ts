/** The terms of the residual-life method. Symbols mark their indices as `P_{пл}`. */
import type { SiteKey } from '../../core/life/assess';
import type { Disagreement } from '../../core/life/beside-condition';
import type { LifeParameters } from '../../core/life/parameters';
import type { DamageKey, PipeSize } from '../../core/life/rates';
import type { LifeVerdict } from '../../core/life/weibull';
import type { ParameterTerms } from '../condition/parameters';
import { factTerms, type FactTerms } from '../condition/terms';
import { formatNumber } from '../format';
import { bilingual, type Lang } from '../language';

/** `133×4,5`. */
export const formatSize = ({ diameter, wall }: PipeSize, lang: Lang): string =>
  `${formatNumber(diameter, lang)}×${formatNumber(wall, lang)}`;

export const lifeVerdictNames = bilingual<Record<LifeVerdict, string>>(
  {
    'no-damage': 'Диагностирование не требуется: повреждений нет, срок не ограничен',
    'not-needed': 'Диагностирование не требуется',
    needed: 'Требуется диагностирование',
  },
  {
    'no-damage': 'No diagnostics needed: no damage, no limit to the life',
    'not-needed': 'No diagnostics needed',
    needed: 'Diagnostics needed',
  },
);

export const disagreementNames = bilingual<Record<Disagreement, string>>(
  {
    'life-stricter': 'Состояние допускает эксплуатацию, но по остаточному ресурсу требуется диагностирование',
    'state-stricter': 'Остаточный ресурс достаточен, но состояние неработоспособное или предельное',
  },
  {
    'life-stricter': 'The state allows operation, but the residual life calls for diagnostics',
    'state-stricter': 'The residual life is enough, but the state is inoperable or the limit one',
  },
);

export const RESULT_KEYS = ['rate', 'basis', 'shape', 'p', 'hazard', 'life', 'verdict'] as const;
export type ResultKey = (typeof RESULT_KEYS)[number];

export const term = (name: string, symbol = '', unit = ''): ParameterTerms => ({ name, symbol, unit });

export const lifeResultTerms = bilingual<Record<ResultKey, ParameterTerms>>(
  {
    rate: term('Параметр потока отказов', 'λ'),
    basis: term('Удельные параметры'),
    shape: term('Параметр формы', 'α'),
    p: term('Надёжность в конце срока', 'P(T)'),
    hazard: term('Интенсивность отказов в конце срока', 'λ(T)', '1/год'),
    life: term('Остаточный ресурс', '', 'лет'),
    verdict: term('Вывод'),
  },
  {
    rate: term('Failure rate', 'λ'),
    basis: term('Unit rates'),
    shape: term('Shape', 'α'),
    p: term('Reliability at the end of the term', 'P(T)'),
    hazard: term('Hazard at the end of the term', 'λ(T)', '1/year'),
    life: term('Residual life', '', 'years'),
    verdict: term('Verdict'),
  },
);

export const lifeText = bilingual(
  {
    noLimit: 'не ограничен',
    fromTable: 'по таблице',
    extrapolated: 'экстраполяция',
    disagreement: 'Расхождение методов',
  },
  { noLimit: 'no limit', fromTable: 'from the table', extrapolated: 'extrapolated', disagreement: 'Methods disagree' },
);

export const DAMAGE_SYMBOLS: Readonly<Record<DamageKey, string>> = {
  leaks: 'λ^{тр}',
  contacts1: 'λ^{к1}',
  contacts2: 'λ^{к2}',
  contacts3: 'λ^{к3}',
};

const fact = (name: string, short: string, unit?: string): FactTerms => ({ name, short, unit });

const ownInputs = bilingual<Record<DamageKey | 'inSettlement', FactTerms>>(
  {
    inSettlement: fact('Газопровод в черте населённого пункта', 'В населённом пункте'),
    leaks: fact('Утечки газа', 'Утечки', 'шт.'),
    contacts1: fact('Контакты «труба — земля» без коррозии', 'Контакты без коррозии', 'шт.'),
    contacts2: fact(
      'Контакты «труба — земля» с коррозией до\u00A030\u00A0% стенки',
      'Контакты с коррозией до 30 %',
      'шт.',
    ),
    contacts3: fact(
      'Контакты «труба — земля» с коррозией более\u00A030\u00A0% стенки',
      'Контакты с коррозией более 30 %',
      'шт.',
    ),
  },
  {
    inSettlement: fact('The pipeline is inside a settlement', 'In a settlement'),
    leaks: fact('Gas leaks', 'Leaks', 'pcs'),
    contacts1: fact('Pipe-to-soil contacts with no corrosion', 'Contacts, no corrosion', 'pcs'),
    contacts2: fact('Pipe-to-soil contacts with up to 30 % of the wall corroded', 'Contacts, up to 30 %', 'pcs'),
    contacts3: fact('Pipe-to-soil contacts with over 30 % of the wall corroded', 'Contacts, over 30 %', 'pcs'),
  },
);

export function lifeInputTerms(key: keyof PipeSize | SiteKey | DamageKey, lang: Lang): FactTerms {
  const isShared = key === 'diameter' || key === 'wall' || key === 'corrosive' || key === 'stray';
  return isShared ? factTerms({ key }, lang) : ownInputs[lang][key];
}

export const lifeParameterTerms = bilingual<Record<keyof LifeParameters, ParameterTerms>>(
  {
    pPlan: term('Плановая надёжность', 'P_{пл}'),
    years: term('Срок, в течение которого она должна сохраняться', 'T', 'лет'),
    shapeBetween: term('Параметр формы: межпоселковый газопровод', 'α'),
    shapeSettlement: term('Параметр формы: в черте населённого пункта', 'α'),
    shapeCorrosive: term('Параметр формы: грунты высокой коррозионной агрессивности', 'α'),
    shapeStray: term('Параметр формы: такие грунты и опасное влияние блуждающих токов', 'α'),
    fewFailures: term('Число отказов, ниже которого оценка по записям ненадёжна', '', 'шт.'),
  },
  {
    pPlan: term('Planned reliability', 'P_{пл}'),
    years: term('Term over which it must hold', 'T', 'years'),
    shapeBetween: term('Shape: between settlements', 'α'),
    shapeSettlement: term('Shape: inside a settlement', 'α'),
    shapeCorrosive: term('Shape: highly corrosive soil', 'α'),
    shapeStray: term('Shape: such soil with dangerous stray currents', 'α'),
    fewFailures: term('Number of failures below which a fit is unreliable', '', 'pcs'),
  },
);
