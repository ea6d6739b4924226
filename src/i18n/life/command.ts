import { bilingual } from '../language';

export const lifeCommandHelp = {
  life: bilingual(
    'остаточный ресурс участков или оценка параметров Вейбулла по записям об отказах',
    'the residual life of sections, or the Weibull fit to failure records',
  ),
  file: bilingual(
    'таблица участков с числом повреждений или записи об отказах: .xlsx, .xls, .ods, CSV',
    'a table of sections with counts of damage, or failure records: .xlsx, .xls, .ods, CSV',
  ),
  overhaul: bilingual(
    'объём капитального ремонта, нужный для целевой частоты аварий',
    'the volume of overhaul that a target accident rate takes',
  ),
  share: bilingual(
    'плановая доля ремонта, от 0 до 1: показать её частоту аварий',
    'a planned share, from 0 to 1: show the rate that it gives',
  ),
};

export const parameterHelp = bilingual(
  (name: string, value: string) => `${name}; по умолчанию ${value}`,
  (name, value) => `${name}; ${value} by default`,
);

export const meanOrSigma = bilingual(
  'Задайте либо --mean, либо --sigma: одно определяется другим.',
  'Give either --mean or --sigma: each follows from the other.',
);

export const allSectionsHint = bilingual(
  'Все участки — в книге (--out) или в JSON (--json).',
  'For every section, write a workbook (--out) or JSON (--json).',
);
