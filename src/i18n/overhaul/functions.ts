import { bilingual } from '../language';

const ru = {
  share: 'Доля сети, выводимая в ремонт, вместе с отремонтированной ранее',
  done: 'Доля, отремонтированная ранее. Осторожно: при малом значении любая цель выглядит дешёвой',
  sigma: 'Параметр закона Рэлея σ, аварий на 1000 км в год (допущение)',
  residual: 'Доля аварий, остающаяся после ремонта (её учёт — допущение)',
};
const en = {
  share: 'The share of the network overhauled, with what was done earlier',
  done: 'The share overhauled earlier. Take care: a small value makes any target look cheap',
  sigma: 'The Rayleigh parameter σ, accidents per 1000 km a year (assumed)',
  residual: 'The share of accidents that remains after repair (its use is assumed)',
};

export const overhaulHelp = bilingual(
  {
    'OVERHAUL.DENSITY': {
      summary: 'Плотность распределения частоты аварий по участкам (закон Рэлея)',
      args: { rate: 'Частота аварий на 1000 км в год', sigma: ru.sigma },
    },
    'OVERHAUL.LIMIT': {
      summary: 'Граничная частота аварий: участки хуже неё ремонтируются. Без новых работ — #Н/Д',
      args: ru,
    },
    'OVERHAUL.RATE': { summary: 'Частота аварий в сети после капитального ремонта, на 1000 км в год', args: ru },
    'OVERHAUL.SHARE': {
      summary:
        'Наименьшая доля ремонта, дающая целевую частоту аварий. Если цель недостижима — #Н/Д с наименьшей частотой',
      args: { ...ru, target: 'Целевая частота аварий на 1000 км в год' },
    },
  },
  {
    'OVERHAUL.DENSITY': {
      summary: 'The density of accident rates over sections (the Rayleigh law)',
      args: { rate: 'Accidents per 1000 km a year', sigma: en.sigma },
    },
    'OVERHAUL.LIMIT': {
      summary: 'The limit rate, above which sections are repaired. With no new work, #N/A',
      args: en,
    },
    'OVERHAUL.RATE': { summary: 'The network’s accident rate after overhaul, per 1000 km a year', args: en },
    'OVERHAUL.SHARE': {
      summary: 'The smallest share that reaches a target rate. If none does, #N/A with the lowest rate',
      args: { ...en, target: 'The target, accidents per 1000 km a year' },
    },
  },
);
