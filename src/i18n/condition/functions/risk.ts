import type { ParameterKey } from '../../../core/condition/parameters';
import { recordOf } from '../../../core/lists';
import { parameterTerms } from '../parameters';
import { factTerms, withUnit } from '../terms';
import { bilingual, type Lang } from '../../language';

/** Arguments that are the method's parameters or facts are described as the sheets name them. */
function parameterArgs<Key extends ParameterKey>(lang: Lang, ...keys: Key[]): Record<Key, string> {
  return recordOf(keys, (key) => {
    const { name, unit } = parameterTerms(key, 'steel', lang);
    return withUnit(name, unit);
  });
}

export function factArgs<Key extends string>(lang: Lang, ...keys: Key[]): Record<Key, string> {
  return recordOf(keys, (key) => {
    const { name, unit } = factTerms({ key }, lang);
    return withUnit(name, unit);
  });
}

const operationArgs = bilingual(
  {
    ...factArgs('ru', 'length'),
    ...parameterArgs('ru', 'years', 'cost1', 'cost2', 'damage'),
    omegaSection1: 'Поток отказов первого вида (СКП) на участке, 1/(км·год): результат OMEGA',
    omegaSection2: 'Поток отказов второго вида (ПИП) на участке, 1/(км·год): результат OMEGA',
    pav: 'Вероятность аварии: результат PAV',
  },
  {
    ...factArgs('en', 'length'),
    ...parameterArgs('en', 'years', 'cost1', 'cost2', 'damage'),
    omegaSection1: 'The section’s rate of the first kind of failure (СКП), 1/(km·year), from OMEGA',
    omegaSection2: 'The section’s rate of the second kind of failure (ПИП), 1/(km·year), from OMEGA',
    pav: 'Accident probability, from PAV',
  },
);

const OVERHAUL_KEYS = ['costDiagnosis', 'costDesign', 'kDesign', 'costOverhaul', 'share'] as const;
const causeArgs = (first: string, next: string): Record<'p1' | 'p2' | 'p3' | 'p4', string> => ({
  p1: first,
  p2: next,
  p3: next,
  p4: next,
});

export const riskHelp = bilingual(
  {
    OMEGA: {
      summary: 'Поток отказов участка ω = ωср·B / Bср, 1/(км·год)',
      args: {
        omegaAvg: 'Средний поток отказов ωср, 1/(км·год)',
        b: 'Балльная оценка участка: Bсв или оценка после ремонта',
        ...parameterArgs('ru', 'bAvg'),
      },
    },
    PLEAK: {
      summary: 'Вероятность утечки по одной причине p = 1 − exp(−ω·L·ΔT)',
      args: { omega: 'Поток утечек ω, 1/(км·год)', ...factArgs('ru', 'length'), ...parameterArgs('ru', 'years') },
    },
    PSUM: {
      summary: 'Вероятность утечки хотя бы по одной причине PΣ = 1 − Π(1 − p)',
      args: causeArgs(
        'Вероятность утечки: ячейка или диапазон',
        'Вероятность утечки по другой причине: ячейка или диапазон',
      ),
    },
    PAV: {
      summary: 'Вероятность аварии Pав = PΣ·(1 − PΣм)·pзаг·pвзг',
      args: { pSum: 'Вероятность утечки PΣ: результат PSUM', ...parameterArgs('ru', 'pDetect', 'pGas', 'pIgnite') },
    },
    RTC: {
      summary: 'Риск отказов в текущем состоянии Rтс = L·ΔT·(З₁·ω₁ + З₂·ω₂) + Уав·Pав, руб.',
      args: operationArgs.ru,
    },
    RPR: {
      summary:
        'Риск отказов после капитального ремонта вместе с его стоимостью, Rпр, руб. Потоки отказов и Pав берутся после ремонта',
      args: { ...operationArgs.ru, ...parameterArgs('ru', ...OVERHAUL_KEYS) },
    },
  },
  {
    OMEGA: {
      summary: 'The section’s failure rate ω = ωср·B / Bср, in 1/(km·year)',
      args: {
        omegaAvg: 'Average failure rate ωср, 1/(km·year)',
        b: 'The section’s score: Bсв, or the score after overhaul',
        ...parameterArgs('en', 'bAvg'),
      },
    },
    PLEAK: {
      summary: 'The probability of a leak from one cause, p = 1 − exp(−ω·L·ΔT)',
      args: { omega: 'Leak rate ω, 1/(km·year)', ...factArgs('en', 'length'), ...parameterArgs('en', 'years') },
    },
    PSUM: {
      summary: 'The probability of a leak from any cause, PΣ = 1 − Π(1 − p)',
      args: causeArgs('Leak probability: a cell or a range', 'Leak probability from another cause: a cell or a range'),
    },
    PAV: {
      summary: 'Accident probability Pав = PΣ·(1 − PΣм)·pзаг·pвзг',
      args: { pSum: 'Leak probability PΣ, from PSUM', ...parameterArgs('en', 'pDetect', 'pGas', 'pIgnite') },
    },
    RTC: {
      summary: 'The risk of failures in the present state, Rтс = L·ΔT·(З₁·ω₁ + З₂·ω₂) + Уав·Pав, in roubles',
      args: operationArgs.en,
    },
    RPR: {
      summary:
        'The risk of failures after overhaul with its cost, Rпр, in roubles. The rates and Pав are those after overhaul',
      args: { ...operationArgs.en, ...parameterArgs('en', ...OVERHAUL_KEYS) },
    },
  },
);
