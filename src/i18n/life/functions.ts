import { bilingual } from '../language';

const lawRu = { rate: 'Параметр потока отказов λ', shape: 'Параметр формы α' };
const lawEn = { rate: 'The failure rate λ', shape: 'The shape α' };
const timeRu = 'Время от даты оценки, лет';
const timeEn = 'Years from the assessment';

export const lifeHelp = bilingual(
  {
    'WEIBULL.SHAPE': {
      summary: 'Параметр формы α по условиям эксплуатации: наибольший из применимых',
      args: {
        inSettlement: 'Газопровод в черте населённого пункта',
        corrosive: 'Высокая коррозионная агрессивность грунтов',
        stray: 'Опасное влияние блуждающих токов; учитывается только в агрессивных грунтах',
        shapes: 'Свои четыре значения α: между поселениями, в поселении, в агрессивных грунтах, в них же с токами',
      },
    },
    'WEIBULL.RATE': {
      summary:
        'Параметр потока отказов λ по числу повреждений. Типоразмер вне таблицы экстраполируется по D/s (допущение)',
      args: {
        diameter: 'Наружный диаметр, мм',
        wall: 'Толщина стенки, мм',
        leaks: 'Число утечек газа',
        contacts1: 'Число контактов «труба — земля» без коррозии',
        contacts2: 'Число контактов с коррозией до 30 % стенки',
        contacts3: 'Число контактов с коррозией более 30 % стенки',
        rates:
          'Свои строки таблицы: диаметр, стенка и четыре удельных параметра. Они дополняют опубликованные строки или заменяют строку того же типоразмера',
      },
    },
    'WEIBULL.OBSERVED': {
      summary: 'Наблюдаемая интенсивность отказов, 1/год',
      args: {
        failed: 'Число отказавших элементов',
        working: 'Число работоспособных элементов',
        years: 'Промежуток времени, лет',
      },
    },
    'WEIBULL.P': { summary: 'Надёжность P(t) = exp(−λ·t^α)', args: { ...lawRu, years: timeRu } },
    'WEIBULL.HAZARD': { summary: 'Интенсивность отказов λ·α·t^(α−1), 1/год', args: { ...lawRu, years: timeRu } },
    'WEIBULL.LIFE': {
      summary: 'Остаточный ресурс до плановой надёжности, лет. Без повреждений (λ = 0) — #Н/Д: срок не ограничен',
      args: { ...lawRu, pPlan: 'Плановая надёжность' },
    },
    'WEIBULL.VERDICT': {
      summary: 'Требуется ли диагностирование: нет, если в конце срока надёжность выше плановой',
      args: { ...lawRu, pPlan: 'Плановая надёжность', years: 'Срок, лет', lang: 'Язык ответа' },
    },
    'WEIBULL.FIT': {
      summary:
        'Параметры Вейбулла по записям об отказах. Две строки, форма и масштаб: оценка, нижняя и верхняя границы 95 %. При малом числе отказов границы занижены',
      args: {
        times: 'Наработки в любой одной единице; пустые строки пропускаются',
        failed: 'Для каждой наработки: да — отказ, нет — объект ещё работает',
        counts: 'Число одинаковых объектов в каждой записи; без него по одному',
        entries:
          'Возраст в начале наблюдения для каждой записи; без него отказы считаются записанными с ввода в работу',
      },
    },
  },
  {
    'WEIBULL.SHAPE': {
      summary: 'The shape α for the operating conditions: the largest that applies',
      args: {
        inSettlement: 'The pipeline is inside a settlement',
        corrosive: 'Highly corrosive soil',
        stray: 'Dangerous stray currents; they count only in corrosive soil',
        shapes: 'Your own four values of α: between settlements, inside one, in corrosive soil, there with currents',
      },
    },
    'WEIBULL.RATE': {
      summary: 'The failure rate λ from counts of damage. A size that the table lacks is scaled by D/wall (assumed)',
      args: {
        diameter: 'Outer diameter, mm',
        wall: 'Wall thickness, mm',
        leaks: 'Gas leaks',
        contacts1: 'Pipe-to-soil contacts with no corrosion',
        contacts2: 'Contacts with up to 30 % of the wall corroded',
        contacts3: 'Contacts with over 30 % of the wall corroded',
        rates:
          'Your own rows of diameter, wall and four unit rates. They add to the published rows, or replace the one of the same size',
      },
    },
    'WEIBULL.OBSERVED': {
      summary: 'The observed failure rate, 1/year',
      args: { failed: 'Elements that failed', working: 'Elements still working', years: 'The period, years' },
    },
    'WEIBULL.P': { summary: 'Reliability P(t) = exp(−λ·t^α)', args: { ...lawEn, years: timeEn } },
    'WEIBULL.HAZARD': { summary: 'The hazard λ·α·t^(α−1), 1/year', args: { ...lawEn, years: timeEn } },
    'WEIBULL.LIFE': {
      summary: 'Years until reliability falls to the planned level. With no damage (λ = 0), #N/A: there is no limit',
      args: { ...lawEn, pPlan: 'The planned reliability' },
    },
    'WEIBULL.VERDICT': {
      summary: 'Whether diagnostics is needed: not if reliability at the end of the term is above the planned level',
      args: {
        ...lawEn,
        pPlan: 'The planned reliability',
        years: 'The term, years',
        lang: 'The language of the answer',
      },
    },
    'WEIBULL.FIT': {
      summary:
        'Weibull parameters from failure records. Two rows, shape then scale: estimate, lower and upper 95 % bound. With few failures the bounds are too narrow',
      args: {
        times: 'Times in service, in any one unit; empty rows are skipped',
        failed: 'For each time: yes for a failure, no for an item still running',
        counts: 'Like items in each record; one each without it',
        entries: 'The age when observation began, for each record; without it the records are taken to run since new',
      },
    },
  },
);
