/** The forecast of leaks and its backtest, worded once for the sheets, the pane and the command. */
import type { BacktestFailure, Ranking } from '../../core/forecast/backtest';
import { MIN_LEAKS } from '../../core/forecast/fit';
import type { KindForecast } from '../../core/forecast/forecast';
import { formatDate, formatFixed } from '../format';
import { bilingual, type Lang } from '../language';

export const forecastText = bilingual(
  {
    title: 'Прогноз утечек',
    book: 'Книга прогноза',
    basis: (from: string, asOf: string) => `По журналу с ${from} по ${asOf}.`,
    ours: 'Прогноз — метод GASRISK, а не рекомендаций, и технического состояния он не меняет. На реальных данных он проверен только на водопроводе одного города, поэтому судите о нём по проверке на вашем журнале.',
    noLog: 'Для прогноза нужен журнал утечек.',
    leaks: 'Ожидается утечек за 5 лет',
    expected: (count: string) => `ожидается утечек за 5 лет: ${count}`,
    failures: {
      'few-leaks': `в журнале меньше ${MIN_LEAKS} утечек`,
      'no-maximum':
        'у правдоподобия нет конечного максимума, как бывает, когда все утечки пришлись на трубы одного крайнего возраста',
      'short-log': 'журнал не длиннее 5 лет',
      'no-leaks-since': 'за последние 5 лет утечек не было',
    } satisfies Record<BacktestFailure, string>,
    noForecast: (why: string, leaks: string) => `Прогноза нет: ${why}. Наблюдалось утечек: ${leaks}.`,
    noBacktest: (why: string) => `Прогноз не проверен, и полагаться на него рано: ${why}.`,
    fiveYearsAgo: (why: string) => `5 лет назад его нельзя было построить (${why})`,
    unbeaten: (rankings: string) => `При проверке прогноз оказался не лучше более простого порядка: ${rankings}.`,
    beaten: 'При проверке прогноз оказался лучше более простых порядков.',
    backtest: (date: string, leaks: string, actual: string) =>
      `Такой же прогноз на ${date} ожидал утечек: ${leaks}; произошло: ${actual}.`,
    total: (leaks: string, pipes: string, observed: string) =>
      `В ближайшие 5 лет ожидается утечек: ${leaks}. Участков: ${pipes}, наблюдалось утечек: ${observed}.`,
    poisson:
      'Разброс утечек между участками не больше случайного, поэтому прогноз зависит только от возраста и протяжённости.',
    rankings: {
      forecast: 'По прогнозу',
      age: 'По возрасту',
      history: 'По прошлым утечкам',
      standard: 'По отношению рисков',
    } satisfies Record<Ranking, string>,
    caught: 'Доля утечек на худшей части длины',
    curve: 'Проверка: доля утечек против доли длины',
    lengthShare: 'Доля длины, %',
    leakShare: 'Доля утечек, %',
    model: 'Параметры прогноза',
    parameters: { intercept: 'Свободный член a', slope: 'Наклон b', shape: 'Форма k' },
    formula:
      'μ = exp(a + b·ln(1 + возраст)); интенсивность = μ·(k + n)/(k + μ·L·T); утечки = 5·L·интенсивность. При пустом k интенсивность равна μ.',
    own: 'Свои интенсивности и затраты',
    ownColumns: ['По журналу', 'Событий', 'По умолчанию', 'Действует'],
    ownHint:
      'Принять их или нет, решаете вы; принятую интенсивность акт отметит как изменённое значение методики, а затраты — как свои цены. Затраты — средние в ценах своих лет. Своя интенсивность относится к среднему баллу вашей сети, а он может отличаться от опубликованного.',
    howToAdopt: 'Чтобы принять значение, впишите его в файл параметров или на лист параметров:',
    adopt: 'Принять',
    adopted: (name: string) => `Принято значение по журналу: ${name}.`,
    ownSettings: 'Действуют настройки книги: впишите значение на её лист параметров.',
    banded: 'Цены, заданные по диаметрам, остаются в силе.',
    overlooked: 'Работоспособны, но по прогнозу в худших 10 % длины',
    sections: 'Прогноз по участкам',
    byRate: 'Все, от худшего',
    years: 'Наблюдался, лет, T',
    age: 'Возраст в середине наблюдения, лет',
    observed: 'Было утечек, n',
    rate: 'Утечек на км в год',
    unobserved: 'Прогноза нет: нужны дата ввода в эксплуатацию и время после неё, за которое журнал полон.',
    noLength: 'Прогноза нет: не указана протяжённость.',
    without: (count: string) =>
      `Участков без даты ввода или без единого дня наблюдения, для которых прогноза нет: ${count}.`,
  },
  {
    title: 'Leak forecast',
    book: 'The forecast’s workbook',
    basis: (from, asOf) => `From the log of ${from} to ${asOf}.`,
    ours: 'The forecast is GASRISK’s method, not the standard’s, and changes no state. On real data it was checked on one city’s water mains only, so judge it by its backtest on your log.',
    noLog: 'A forecast needs a log of leaks.',
    leaks: 'Leaks expected in 5 years',
    expected: (count) => `leaks expected in 5 years: ${count}`,
    failures: {
      'few-leaks': `the log has under ${MIN_LEAKS} leaks`,
      'no-maximum': 'the likelihood has no finite maximum, as when all leaks fall on pipes of one extreme age',
      'short-log': 'the log is no longer than 5 years',
      'no-leaks-since': 'there have been no leaks in the last 5 years',
    },
    noForecast: (why, leaks) => `No forecast: ${why}. Leaks observed: ${leaks}.`,
    noBacktest: (why) => `The forecast has no backtest, so it is early to rely on it: ${why}.`,
    fiveYearsAgo: (why) => `it could not have been made 5 years ago (${why})`,
    unbeaten: (rankings) => `In the backtest the forecast did no better than a simpler ranking: ${rankings}.`,
    beaten: 'In the backtest the forecast did better than the simpler rankings.',
    backtest: (date, leaks, actual) => `The same forecast on ${date} expected ${leaks} leaks; ${actual} followed.`,
    total: (leaks, pipes, observed) =>
      `Leaks expected in the next 5 years: ${leaks}. Sections: ${pipes}, leaks observed: ${observed}.`,
    poisson:
      'Leaks vary between sections no more than by chance, so the forecast depends on age and length alone (the Poisson limit).',
    rankings: { forecast: 'By forecast', age: 'By age', history: 'By past leaks', standard: 'By the ratio of risks' },
    caught: 'Share of leaks on the worst part of the length',
    curve: 'Backtest: share of leaks against share of length',
    lengthShare: 'Share of length, %',
    leakShare: 'Share of leaks, %',
    model: 'Parameters of the forecast',
    parameters: { intercept: 'Intercept a', slope: 'Slope b', shape: 'Shape k' },
    formula: 'μ = exp(a + b·ln(1 + age)); rate = μ·(k + n)/(k + μ·L·T); leaks = 5·L·rate. With k empty the rate is μ.',
    own: 'Your own rates and costs',
    ownColumns: ['By the log', 'Events', 'Default', 'In force'],
    ownHint:
      'Adopting them is your choice, and the Act then notes a rate as a changed value of the method, and a cost as your own price. Costs are means at the prices of their years. Your own rate belongs to your network’s mean score, which may differ from the published one.',
    howToAdopt: 'To adopt a value, put it in the parameter file or on the sheet of parameters:',
    adopt: 'Adopt',
    adopted: (name) => `Adopted from the log: ${name}.`,
    ownSettings: 'The workbook’s settings are in force: enter the value on its sheet of parameters.',
    banded: 'Prices that are set by diameter stay in force.',
    overlooked: 'Operable, yet by forecast in the worst 10 % of the length',
    sections: 'Forecast by section',
    byRate: 'All, the worst first',
    years: 'Years observed, T',
    age: 'Age midway, years',
    observed: 'Leaks observed, n',
    rate: 'Leaks per km a year',
    unobserved: 'No forecast: it needs a date of commissioning, and some time since for which the log is complete.',
    noLength: 'No forecast: the length is not given.',
    without: (count) => `Sections with no date of commissioning or no day observed, which have no forecast: ${count}.`,
  },
);

export interface Statement {
  readonly text: string;
  /** It says why the forecast is absent, or is not to be trusted. */
  readonly isWarning?: boolean;
}

function describeBacktest({ backtest = 'short-log' }: KindForecast, lang: Lang): Statement[] {
  const text = forecastText[lang];
  if (typeof backtest === 'string') {
    const why = text.failures[backtest];
    const wasUnfitted = backtest === 'few-leaks' || backtest === 'no-maximum';
    return [{ text: text.noBacktest(wasUnfitted ? text.fiveYearsAgo(why) : why), isWarning: true }];
  }
  const { unbeaten, asOf, leaks, actual } = backtest;
  const rankings = unbeaten.map((ranking) => text.rankings[ranking].toLowerCase()).join(', ');
  return [
    unbeaten.length > 0 ? { text: text.unbeaten(rankings), isWarning: true } : { text: text.beaten },
    { text: text.backtest(formatDate(asOf, lang), formatFixed(leaks, 1, lang), formatFixed(actual, 0, lang)) },
  ];
}

/** The track record comes before the forecast itself. */
export function describeForecast(fit: KindForecast, lang: Lang): Statement[] {
  const text = forecastText[lang];
  const { model, own, pipes, leaks = 0 } = fit;
  const observed = formatFixed(own.skp.count, 0, lang);
  if (typeof model === 'string') return [{ text: text.noForecast(text.failures[model], observed), isWarning: true }];
  return [
    ...describeBacktest(fit, lang),
    { text: text.total(formatFixed(leaks, 1, lang), formatFixed(pipes, 0, lang), observed) },
    ...(model.shape === Infinity ? [{ text: text.poisson }] : []),
  ];
}

export const forecastHelp = bilingual(
  'прогноз утечек по журналу, с проверкой на последних пяти годах',
  'forecast leaks from the log, with a backtest on the last five years',
);
