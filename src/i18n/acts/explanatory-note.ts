/** The wording of the explanatory note that goes with an Act. */
import { bilingual } from '../language';

export const explanatoryText = bilingual(
  {
    title: 'Пояснительная записка',
    toAct: (number: string) => `к акту № ${number}`,
    found: 'Что выявлено.',
    pipe: (length: string, size: string) => `Протяжённость ${length} км${size && `, труба ${size} мм`}`,
    mostly: ' (преобладает среди частей участка)',
    since: (year: number) => `, в эксплуатации с ${year} года`,
    failures: (name: string, count: string) => `Выявлено ${name}: ${count}`,
    periods: (recent: number, earlier: number) => `; за последние 5 лет — ${recent}, за предыдущие 5 лет — ${earlier}`,
    cleared: (count: number) => `; ещё ${count} на заменённой трубе в счёт не входят`,
    overhaul: (date: string) => `Капитальный ремонт выполнен ${date}.`,
    stretches: (metres: string, years: string) => `Заменено трубы: ${metres} м (${years}).`,
    findings: (list: string) => `Неблагоприятные факторы: ${list}.`,
    records: 'По каким записям.',
    noRecords: 'Сведения взяты как они введены; с журналом повреждений они не сверялись.',
    register: 'Данные о трубе взяты из реестра.',
    log: 'Записей в журнале',
    surveys: 'Обследований',
    rows: (name: string, count: number, years: string, sources: string) =>
      `${name}: ${count}${years && ` (${years}${sources && `; ${sources}`})`}.`,
    byAddress: (count: number) => `Отнесено к участку по адресу, без его номера: ${count}.`,
    lastAct: (number: string, date: string, state: string) =>
      `Предыдущий акт — № ${number} от ${date}${state && `, состояние «${state}»`}.`,
    listed: 'Все записи приведены в приложении к акту.',
    why: 'Почему такое состояние.',
    years: { one: 'год', many: 'лет', other: 'года' },
    risks: (years: string, rtc: string, percent: string, rpr: string, state: string) =>
      `Если не делать капитальный ремонт, устранение повреждений и возможный ущерб за ${years} обойдутся по расчёту в ${rtc} тыс. руб. Это ${percent}\u00A0% от затрат с капитальным ремонтом (${rpr} тыс. руб.), поэтому состояние — «${state}».`,
    margin: 'Насколько близко другое состояние.',
    toWorse: (state: string, percent: string, change: string) =>
      `Состояние «${state}» наступает при ${percent}\u00A0%: до него риск должен вырасти ${change}.`,
    toMilder: (state: string, percent: string, change: string) =>
      `Это самое тяжёлое состояние. До состояния «${state}» (${percent}\u00A0%) риск должен снизиться ${change}.`,
    byPercent: (percent: string) => `на ${percent}\u00A0%`,
    byTimes: (times: string) => `в ${times} раза`,
    more: (count: number, name: string, state: string) =>
      `Если выявят ещё ${count} ${name} и их число будет расти, состояние станет «${state}».`,
    assumed: 'Что принято в расчёте.',
    prices: (date: string) => `Дата цен: ${date}`,
    decision: 'Решение.',
    next: (when: string) => `Следующая оценка ${when}`,
  },
  {
    title: 'Explanatory note',
    toAct: (number) => `to Act No. ${number}`,
    found: 'What was found.',
    pipe: (length, size) => `The length is ${length} km${size && `, the pipe ${size} mm`}`,
    mostly: ' (the main size among its parts)',
    since: (year) => `, in service since ${year}`,
    failures: (name, count) => `Found of ${name}: ${count}`,
    periods: (recent, earlier) => `; ${recent} in the last 5 years, and ${earlier} in the 5 before`,
    cleared: (count) => `; another ${count} on pipe since replaced do not count`,
    overhaul: (date) => `It was overhauled on ${date}.`,
    stretches: (metres, years) => `Pipe replaced: ${metres} m (${years}).`,
    findings: (list) => `Unfavourable factors: ${list}.`,
    records: 'From which records.',
    noRecords: 'The facts are as they were entered, and were not checked against a log.',
    register: 'The pipe is as the register gives it.',
    log: 'Records in the log',
    surveys: 'Surveys',
    rows: (name, count, years, sources) => `${name}: ${count}${years && ` (${years}${sources && `; ${sources}`})`}.`,
    byAddress: (count) => `Joined by address, with no id: ${count}.`,
    lastAct: (number, date, state) =>
      `The last Act is No. ${number} of ${date}${state && `, with the state “${state}”`}.`,
    listed: 'The Act’s appendix lists every record.',
    why: 'Why this state.',
    years: { one: 'year', many: 'years', other: 'years' },
    risks: (years, rtc, percent, rpr, state) =>
      `Without an overhaul, repairs and possible damage over ${years} are computed at ${rtc} thousand roubles. That is ${percent}% of the cost with an overhaul (${rpr} thousand), so the state is “${state}”.`,
    margin: 'How near the next state is.',
    toWorse: (state, percent, change) => `“${state}” begins at ${percent}%: the risk would have to grow ${change}.`,
    toMilder: (state, percent, change) =>
      `No state is worse. To reach “${state}” (${percent}%) the risk would have to fall ${change}.`,
    byPercent: (percent) => `by ${percent}%`,
    byTimes: (times) => `${times} times`,
    more: (count, name, state) =>
      `With ${count} more ${name}, and their number growing, the state would be “${state}”.`,
    assumed: 'What was assumed.',
    prices: (date) => `Date of prices: ${date}`,
    decision: 'Decision.',
    next: (when) => `Next assessment: ${when}`,
  },
);
