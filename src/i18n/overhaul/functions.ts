import { bilingual } from '../language';

export const overhaulHelp = bilingual(
  {
    'OVERHAUL.DENSITY': 'Плотность распределения частоты аварий по участкам (закон Рэлея)',
    rate: 'Частота аварий на 1000 км в год',
    sigma: 'Параметр закона Рэлея σ, аварий на 1000 км в год (допущение)',
    'OVERHAUL.LIMIT': 'Граничная частота аварий: участки хуже неё ремонтируются. Без новых работ — #Н/Д',
    share: 'Доля сети, выводимая в ремонт, вместе с отремонтированной ранее',
    done: 'Доля, отремонтированная ранее. Осторожно: при малом значении любая цель выглядит дешёвой',
    'OVERHAUL.RATE': 'Частота аварий в сети после капитального ремонта, на 1000 км в год',
    residual: 'Доля аварий, остающаяся после ремонта (её учёт — допущение)',
    'OVERHAUL.SHARE':
      'Наименьшая доля ремонта, дающая целевую частоту аварий. Если цель недостижима — #Н/Д с наименьшей частотой',
    target: 'Целевая частота аварий на 1000 км в год',
  },
  {
    'OVERHAUL.DENSITY': 'The density of accident rates over sections (the Rayleigh law)',
    rate: 'Accidents per 1000 km a year',
    sigma: 'The Rayleigh parameter σ, accidents per 1000 km a year (assumed)',
    'OVERHAUL.LIMIT': 'The limit rate, above which sections are repaired. With no new work, #N/A',
    share: 'The share of the network overhauled, with what was done earlier',
    done: 'The share overhauled earlier. Take care: a small value makes any target look cheap',
    'OVERHAUL.RATE': 'The network’s accident rate after overhaul, per 1000 km a year',
    residual: 'The share of accidents that remains after repair (its use is assumed)',
    'OVERHAUL.SHARE': 'The smallest share that reaches a target rate. If none does, #N/A with the lowest rate',
    target: 'The target, accidents per 1000 km a year',
  },
);
