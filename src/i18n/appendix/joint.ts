import { bilingual } from '../language';

export const jointSheetText = bilingual(
  {
    title: 'Учёт совместного влияния различных факторов на техническое состояние газопроводов',
    question: 'Наименование показателей',
    columns: 'Возможное сочетание влияющих факторов',
    answer: 'Оцениваемый участок',
    threshold: 'Порог',
    above: (name: string, threshold: string, unit: string) => `${name} свыше ${threshold}${unit}`,
    below: (name: string, threshold: string, unit: string) => `${name} менее ${threshold}${unit}`,
    found: (name: string) => `${name}: выявлены`,
    coefficients: 'Коэффициент k_{св}, учитывающий совместное влияние различных факторов при их возможных сочетаниях',
    matches: 'Количество совпадений',
    computed: 'Коэффициент сочетания с наибольшим числом совпадений',
    legend:
      'Зелёным выделены ответы, совпавшие с ответами участка. При равном числе совпадений берётся более тяжёлое сочетание (допущение GASRISK).',
    coefficientsAscend: 'коэффициенты должны возрастать слева направо',
  },
  {
    title: 'Joint influence of the factors on the condition of pipelines',
    question: 'Indicator',
    columns: 'Possible combination of factors',
    answer: 'This section',
    threshold: 'Threshold',
    above: (name, threshold, unit) => `${name} over ${threshold}${unit}`,
    below: (name, threshold, unit) => `${name} under ${threshold}${unit}`,
    found: (name) => `${name}: found`,
    coefficients: 'Coefficient k_{св} for the joint influence of the factors',
    matches: 'Number of matches',
    computed: 'Coefficient of the combination with the most matches',
    legend:
      'Answers that agree with the section’s are green (да is yes, нет is no). A tie goes to the more severe combination (assumed by GASRISK).',
    coefficientsAscend: 'the coefficients must ascend from left to right',
  },
);
