import { bilingual } from '../../language';
import { factArgs } from './risk';

const FACTS = ['length', 'diameter', 'wall', 'pressure', 'skp', 'skpGrowth', 'pip', 'pipGrowth', 'water'] as const;

const sectionArgs = bilingual(
  {
    ...factArgs('ru', ...FACTS),
    conditions:
      'Девять ответов: блуждающие токи, агрессивные грунты, застройка, пересечения; в норме ли адгезия, переходное сопротивление, защищённость ЭХЗ, ударная вязкость; нарушения охранной зоны',
    workingPressure: 'Рабочее давление, МПа. Если не задано или 0, берётся расчётное',
  },
  {
    ...factArgs('en', ...FACTS),
    conditions:
      'Nine answers: stray currents, corrosive soil, built-up area, crossings; whether adhesion, coating resistance, cathodic protection and toughness meet the norms; zone violations',
    workingPressure: 'Working pressure, MPa. Blank or 0 means the design pressure',
  },
);

const riskArgs = bilingual(
  {
    ...factArgs('ru', 'length'),
    bsv: 'Балльная оценка с учётом совместного влияния Bсв: результат BSV.STEEL',
    bgpAfter: 'Балльная оценка после капитального ремонта: результат BAFTER.STEEL',
    params: 'Свои параметры, два столбца: ключ и значение. Остальные берутся по умолчанию, цены — 2016 года',
  },
  {
    ...factArgs('en', 'length'),
    bsv: 'The score with joint influence Bсв, from BSV.STEEL',
    bgpAfter: 'The score after overhaul, from BAFTER.STEEL',
    params: 'Your own parameters. The rest keep their defaults, with the prices of 2016',
  },
);

export const steelHelp = bilingual(
  {
    'BGP.STEEL': {
      summary:
        'Балльная оценка Bгп стального подземного газопровода. Доли двух неопубликованных групп — допущение GASRISK',
      args: sectionArgs.ru,
    },
    'KSV.STEEL': {
      summary: 'Коэффициент совместного влияния kсв стального подземного газопровода',
      args: sectionArgs.ru,
    },
    'BSV.STEEL': { summary: 'Bсв = Bгп·kсв стального подземного газопровода', args: sectionArgs.ru },
    'BAFTER.STEEL': {
      summary: 'Балльная оценка стального подземного газопровода после капитального ремонта',
      args: sectionArgs.ru,
    },
    'PAV.STEEL': { summary: 'Вероятность аварии Pав по балльной оценке и протяжённости', args: riskArgs.ru },
    'RTC.STEEL': {
      summary: 'Риск в текущем состоянии Rтс по балльной оценке и протяжённости, руб.',
      args: riskArgs.ru,
    },
    'RPR.STEEL': { summary: 'Риск после ремонта Rпр по балльной оценке и протяжённости, руб.', args: riskArgs.ru },
    BLIMIT: {
      summary: 'Bсв, при которой Rтс / Rпр достигает заданного значения; #Н/Д, если такой оценки от 0 до 100 нет',
      args: { ...riskArgs.ru, ratio: 'Отношение рисков Rтс / Rпр, например порог состояния' },
    },
  },
  {
    'BGP.STEEL': {
      summary:
        'The score Bгп of a steel underground pipeline. The weights of two unpublished groups are GASRISK’s assumption',
      args: sectionArgs.en,
    },
    'KSV.STEEL': {
      summary: 'The joint-influence coefficient kсв of a steel underground pipeline',
      args: sectionArgs.en,
    },
    'BSV.STEEL': { summary: 'Bсв = Bгп·kсв of a steel underground pipeline', args: sectionArgs.en },
    'BAFTER.STEEL': { summary: 'The score of a steel underground pipeline after overhaul', args: sectionArgs.en },
    'PAV.STEEL': { summary: 'Accident probability Pав from a score and a length', args: riskArgs.en },
    'RTC.STEEL': { summary: 'Risk in the present state Rтс from a score and a length, in roubles', args: riskArgs.en },
    'RPR.STEEL': { summary: 'Risk after overhaul Rпр from a score and a length, in roubles', args: riskArgs.en },
    BLIMIT: {
      summary: 'The Bсв at which Rтс / Rпр reaches a given ratio; #N/A if no score from 0 to 100 does',
      args: { ...riskArgs.en, ratio: 'The risk ratio Rтс / Rпр, such as the threshold of a state' },
    },
  },
);
