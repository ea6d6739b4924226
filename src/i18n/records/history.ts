/** A section's history, and the data sheet and Act for a kind of pipeline that has no profile. */
import { LOCATION_KEYS, type Section } from '../../core/condition/section';
import { loggedFacts } from '../../core/records/derive';
import { EVENT_KINDS, FAILURE_KINDS, type LogEvent, type Recorded } from '../../core/records/events';
import type { EarlierAct, Survey } from '../../core/records/history';
import { NORM_KEYS } from '../../core/records/norms';
import type { Unscored } from '../../core/records/unscored';
import { unitNames } from '../../i18n/input/cells';
import { describeNote, noteText } from '../condition/notes';
import { factTerms, FAILURE_KINDS as ABBREVIATIONS, kindTerms, stateNames } from '../condition/terms';
import { formatNumber, formatRounded, formatWhole } from '../format';
import { bilingual, type Lang } from '../language';
import { describeFact } from './comparison';
import { normTerms } from './settings';
import { describePickets, fateNames, recordColumnLabels } from './terms';

export const historyText = bilingual(
  {
    name: 'История',
    title: 'История участка',
    events: 'Журнал',
    noEvents: 'Записей об участке в журнале нет.',
    kind: 'Вид',
    kinds: { overhaul: 'капремонт', stretch: 'замена', other: 'прочее' },
    counted: 'Учтено',
    record: 'Запись',
    source: 'Документ и источник',
    row: (row: number) => `строка ${row}`,
    byAddress: 'отнесена по адресу',
    unused: 'Записи, не вошедшие в счёт',
    pickets: ['Пикет от, м', 'Пикет до, м'],
    along: 'Повреждения и замены вдоль трубы',
    metres: 'Расстояние от ПК0, м',
    year: 'Год',
    parts: 'Части участка',
    part: (metres: string, size: string) => `${metres} м — ${size} мм`,
    counts: 'Повреждения на дату оценки',
    logFrom: 'Журнал полон с',
    logTo: 'Журнал полон по',
    overhaul: 'Последний капитальный ремонт',
    countedFrom: 'Учитываются события начиная с',
    windows: 'Рост: два пятилетия отсчитываются после дат',
    earlierGap: 'Журнал охватывает не все предыдущие 5 лет',
    recentGap: 'Журнал охватывает не все последние 5 лет',
    byLog: 'По журналу',
    before: 'До начала журнала, если не было капремонта',
    byRegister: 'По реестру',
    total: 'Принятое число повреждений',
    earlier: 'В предыдущие 5 лет',
    recent: 'В последние 5 лет',
    growthByRegister: 'Рост по реестру',
    growth: 'Рост числа повреждений',
    shortGrowth: 'рост',
    wrongEvent: 'в каждой строке журнала нужны дата, вид из списка и количество от 1',
    fromHistory: 'с листа «История»',
    location: 'Учётные данные',
    locations: { name: '', settlement: '', inventory: 'инв. № ', passport: 'паспорт № ' },
    dataSheet: 'Данные участка',
    dataBook: (id: string) => `Данные участка ${id} и бланк акта`,
    dataButton: 'Данные и бланк акта',
    noScores: (ofPipelines: string) =>
      `Балльные таблицы ${ofPipelines} не заданы, поэтому GASRISK состояние не рассчитывал. Вероятности, риски и заключение вписывает комиссия.`,
    forCommission: 'заполняет комиссия',
  },
  {
    name: 'History',
    title: 'History of the section',
    events: 'Log',
    noEvents: 'The log has no record of this section.',
    kind: 'Kind',
    kinds: { overhaul: 'overhaul', stretch: 'replaced', other: 'other' },
    counted: 'Counted',
    record: 'Record',
    source: 'Document and source',
    row: (row) => `row ${row}`,
    byAddress: 'joined by address',
    unused: 'Records that are not in the count',
    pickets: ['Picket from, m', 'Picket to, m'],
    along: 'Defects and replaced stretches along the pipe',
    metres: 'Distance from picket 0, m',
    year: 'Year',
    parts: 'Parts of the section',
    part: (metres, size) => `${metres} m of ${size} mm`,
    counts: 'Failures at the date of assessment',
    logFrom: 'The log is complete from',
    logTo: 'The log is complete up to',
    overhaul: 'Last overhaul',
    countedFrom: 'Events are counted from',
    windows: 'Growth: the two spans of 5 years follow these dates',
    earlierGap: 'The log lacks part of the previous 5 years',
    recentGap: 'The log lacks part of the last 5 years',
    byLog: 'By the log',
    before: 'Before the log, if there was no overhaul',
    byRegister: 'By the register',
    total: 'Number of failures taken',
    earlier: 'In the 5 years before',
    recent: 'In the last 5 years',
    growthByRegister: 'Growth by the register',
    growth: 'Growth in failures',
    shortGrowth: 'growth',
    wrongEvent: 'each row of the log needs a date, a kind from the list and a count from 1',
    fromHistory: 'from the sheet “History”',
    location: 'Registered as',
    locations: { name: '', settlement: '', inventory: 'inventory no. ', passport: 'passport no. ' },
    dataSheet: 'Data of the section',
    dataBook: (id) => `Data of section ${id}, and a blank Act`,
    dataButton: 'Data sheet and blank Act',
    noScores: (ofPipelines) =>
      `The score tables of ${ofPipelines} are not set, so GASRISK has computed no state. The commission enters the probabilities, the risks and the conclusion.`,
    forCommission: 'for the commission to complete',
  },
);

/** "" where the register has nothing beyond the id and the place. */
export function describeLocation({ location = {} }: Section, lang: Lang): string {
  return LOCATION_KEYS.flatMap((key) => (location[key] ? historyText[lang].locations[key] + location[key] : [])).join(
    ', ',
  );
}

const METRES_IN_KM = 1000;

/** "" for a section that is one row of the register. */
export function describeParts({ parts = [] }: Section, lang: Lang): string {
  const figure = (value?: number): string => (value === undefined ? '?' : formatRounded(value, 2, lang));
  return parts
    .map(({ length, diameter, wall }) =>
      historyText[lang].part(figure(length && length * METRES_IN_KM), `${figure(diameter)}×${figure(wall)}`),
    )
    .join('; ');
}

export function kindWords({ kind }: Section, lang: Lang): Record<LogEvent['event'], string> {
  const [skp, pip] = ABBREVIATIONS[kind];
  return { skp, pip, ...historyText[lang].kinds };
}

/** A record's own words, with its picket unless they hold it. */
export function describeRecord({ wording, place, rest, picket }: Recorded): string {
  const where = picket && describePickets(picket);
  // The one value of a sheet is saved as its key.
  const words = [EVENT_KINDS.some((key) => key === wording) ? '' : wording, place, rest].filter(Boolean).join(' · ');
  return [words, where && !words.includes(where) && where].filter(Boolean).join(' · ');
}

export type Fate = keyof typeof fateNames.ru;

/** Whether one record counts, and why not. */
export function describeFate(fate: Fate, lang: Lang): string {
  const why = fateNames[lang][fate === 'overhaul' || fate === 'stretch' ? 'other' : fate];
  return fate === 'counted' ? noteText[lang].yes : `${noteText[lang].no}: ${why}`;
}

export function describeSource({ document, origin, sheet, row, byAddress }: Recorded, lang: Lang): string {
  const text = historyText[lang];
  const from = origin ?? [sheet, row && text.row(row)].filter(Boolean).join(', ');
  return [document, from, byAddress && text.byAddress].filter(Boolean).join('; ');
}

export function describeAct({ number, state, rtc, rpr }: EarlierAct, lang: Lang): string {
  const labels = recordColumnLabels[lang];
  const risk = (label: string, value?: number): string | false =>
    value !== undefined && `${label}: ${formatWhole(value, lang)} ${unitNames[lang].RUB}`;
  const words = [state && stateNames[lang][state], risk(labels.rtc, rtc), risk(labels.rpr, rpr)];
  return [`${labels.number}: ${number}`, ...words.filter(Boolean)].join('; ');
}

export function describeSurvey({ answers, measurements }: Survey, lang: Lang): string {
  return [
    ...NORM_KEYS.flatMap((key) => {
      const value = measurements[key];
      return value === undefined
        ? []
        : `${recordColumnLabels[lang][key]}: ${formatNumber(value, lang)} ${normTerms[lang][key].unit}`;
    }),
    ...Object.entries(answers).map(
      ([key, answer]) => `${factTerms({ key }, lang).short}: ${describeFact(answer, lang)}`,
    ),
  ].join('; ');
}

// What is said of a section that has records and no profile.

/** Such as «СП: 2, рост: нет; ДСС: 0, рост: нет». "" where there is no log. */
export function describeCounts({ section: { facts, history, kind }, profile }: Unscored, lang: Lang): string {
  if (!history?.logged) return '';
  return FAILURE_KINDS.map((failure, index) => {
    const { count, growth } = loggedFacts(failure, profile);
    return `${ABBREVIATIONS[kind][index]}: ${describeFact(facts[count], lang)}, ${historyText[lang].shortGrowth}: ${describeFact(facts[growth], lang)}`;
  }).join('; ');
}

/** With no state to weigh them against, every note of its records stands. */
export function unscoredNotes({ section: { kind, history } }: Unscored, lang: Lang): string[] {
  const notes = (history?.notes ?? []).map((note) => describeNote(note, lang));
  return [historyText[lang].noScores(kindTerms[lang][kind].ofPipelines), ...notes];
}
