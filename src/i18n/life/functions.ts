import { DAMAGE_KEYS } from '../../core/life/rates';
import { argumentsNamed } from '../common/function-arguments';
import { bilingual } from '../language';
import { lifeInputTerms } from './terms';

const terms = argumentsNamed(['inSettlement', 'corrosive', 'diameter', 'wall', ...DAMAGE_KEYS], lifeInputTerms);

export const lifeHelp = bilingual(
  {
    ...terms.ru,
    'WEIBULL.SHAPE': 'Параметр формы α по условиям эксплуатации: наибольший из применимых',
    stray: 'Опасное влияние блуждающих токов; учитывается только в агрессивных грунтах',
    shapes: 'Свои четыре значения α: между поселениями, в поселении, в агрессивных грунтах, в них же с токами',
    'WEIBULL.RATE':
      'Параметр потока отказов λ по числу повреждений. Типоразмер вне таблицы экстраполируется по D/s (допущение)',
    rates:
      'Свои строки таблицы: диаметр, стенка и четыре удельных параметра. Они дополняют опубликованные строки или заменяют строку того же типоразмера',
    'WEIBULL.OBSERVED': 'Наблюдаемая интенсивность отказов, 1/год',
    failed: 'Число отказавших элементов',
    working: 'Число работоспособных элементов',
    'WEIBULL.OBSERVED years': 'Промежуток времени, лет',
    'WEIBULL.P': 'Надёжность P(t) = exp(−λ·t^α)',
    rate: 'Параметр потока отказов λ',
    shape: 'Параметр формы α',
    years: 'Время от даты оценки, лет',
    'WEIBULL.HAZARD': 'Интенсивность отказов λ·α·t^(α−1), 1/год',
    'WEIBULL.LIFE': 'Остаточный ресурс до плановой надёжности, лет. Без повреждений (λ = 0) — #Н/Д: срок не ограничен',
    pPlan: 'Плановая надёжность',
    'WEIBULL.VERDICT': 'Требуется ли диагностирование: нет, если в конце срока надёжность выше плановой',
    'WEIBULL.VERDICT years': 'Срок, лет',
    lang: 'Язык ответа',
    'WEIBULL.FIT':
      'Параметры Вейбулла по записям об отказах. Две строки, форма и масштаб: оценка, нижняя и верхняя границы 95 %. При малом числе отказов границы занижены',
    times: 'Наработки в любой одной единице; пустые строки пропускаются',
    'WEIBULL.FIT failed': 'Для каждой наработки: да — отказ, нет — объект ещё работает. Без работающих ресурс занижен',
    counts: 'Число одинаковых объектов в каждой записи; без него по одному',
    entries: 'Возраст в начале наблюдения для каждой записи; без него отказы считаются записанными с ввода в работу',
  },
  {
    ...terms.en,
    'WEIBULL.SHAPE': 'The shape α for the operating conditions: the largest that applies',
    stray: 'Dangerous stray currents; they count only in corrosive soil',
    shapes: 'Your own four values of α: between settlements, inside one, in corrosive soil, there with currents',
    'WEIBULL.RATE':
      'The failure rate λ from counts of damage. A size that the table lacks is scaled by D/wall (assumed)',
    rates:
      'Your own rows of diameter, wall and four unit rates. They add to the published rows, or replace the one of the same size',
    'WEIBULL.OBSERVED': 'The observed failure rate, 1/year',
    failed: 'Elements that failed',
    working: 'Elements still working',
    'WEIBULL.OBSERVED years': 'The period, years',
    'WEIBULL.P': 'Reliability P(t) = exp(−λ·t^α)',
    rate: 'The failure rate λ',
    shape: 'The shape α',
    years: 'Years from the assessment',
    'WEIBULL.HAZARD': 'The hazard λ·α·t^(α−1), 1/year',
    'WEIBULL.LIFE':
      'Years until reliability falls to the planned level. With no damage (λ = 0), #N/A: there is no limit',
    pPlan: 'The planned reliability',
    'WEIBULL.VERDICT':
      'Whether diagnostics is needed: not if reliability at the end of the term is above the planned level',
    'WEIBULL.VERDICT years': 'The term, years',
    lang: 'The language of the answer',
    'WEIBULL.FIT':
      'Weibull parameters from failure records. Two rows, shape then scale: estimate, lower and upper 95 % bound. With few failures the bounds are too narrow',
    times: 'Times in service, in any one unit; empty rows are skipped',
    'WEIBULL.FIT failed':
      'For each time: yes for a failure, no for an item still running. With those left out the life is too short',
    counts: 'Like items in each record; one each without it',
    entries: 'The age when observation began, for each record; without it the records are taken to run since new',
  },
);
