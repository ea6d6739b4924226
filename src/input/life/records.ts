/** A company's failure records: a time in service, whether it ended in a failure, and optionally a count and an age at entry. */
import { FIRST_YEAR } from '../../core/dates';
import { RECORD_LIMITS, type FailureRecord } from '../../core/life/fit';
import { fitText } from '../../i18n/life/fit';
import { lifeProblemText } from '../../i18n/life/problems';
import { lifeReadingText } from '../../i18n/life/reading';
import type { ColumnSpec } from '../table/columns';
import type { TableRow } from '../table/row';
import type { TableSpec } from '../table/sheet-reader';

export interface RecordRow extends FailureRecord {
  /** As the user sees it. */
  readonly row: number;
}

const TIME_UNITS = 'лет$ год мес сут дн час ч$ цикл year month day hour h$ cycle';
const ITEMS =
  'объект элемент труб участк запис одинаков однотипн издели образц наблюден случа групп парти выборк всего шт$ ед$ pcs$ item unit record group batch size number';
const RUNNING = 'цензур|censor|suspen|работает$|исправен$|running$|surviv';

const COLUMNS: readonly ColumnSpec[] = [
  {
    key: 'time',
    type: 'number',
    label: (lang) => fitText[lang].time,
    required: true,
    limits: RECORD_LIMITS.time,
    headings: [
      { needs: 'наработк|time', may: `до$ отказ цензур врем service failure ${TIME_UNITS}` },
      { needs: 'врем|срок|продолжительн работ|эксплуат|служб|отказ', may: `до$ момент ${TIME_UNITS}`, vague: 0.5 },
      { needs: 'возраст|время$|age$|duration$', may: `момент отказ failure ${TIME_UNITS}`, vague: 1 },
    ],
  },
  {
    key: 'failed',
    type: 'answer',
    label: (lang) => fitText[lang].failed,
    required: true,
    headings: [
      { needs: 'отказ$|отказал|отказа$|failure$|event$', may: 'был произош наличи' },
      { needs: RUNNING, may: 'еще$ still right справа', sense: 'inverted' },
      { needs: 'статус|состояние$|событие$|исход$|результат$|status$|state$', sense: 'unclear', vague: 1 },
    ],
    words: {
      yes: 'отказ(ал[аои]?)?|утечка|авария|fail(ed|ure)',
      no: 'работает|в работе|в эксплуатации|исправ(ен|на|но)|без отказа|(нет|не было) отказа|отказа (нет|не было)|цензурирован[а-я]*|censored|running|surviv(ed|or)|suspen(ded|sion)',
    },
  },
  {
    key: 'count',
    type: 'count',
    label: (lang) => fitText[lang].count,
    limits: RECORD_LIMITS.count,
    headings: [
      { needs: 'количеств|кол$|числ|count|quantity|qty$|freq', may: ITEMS },
      { needs: 'количеств|кол$|числ отказ приостанов|цензур', may: ITEMS },
      { needs: 'объектов|элементов|изделий|участков|труб$|образцов|штук|единиц$|items$|units$', may: ITEMS, vague: 1 },
      { needs: 'размер|объем|size групп|парти|group|batch', may: ITEMS, vague: 1 },
      { needs: 'кратность|частота$|повторност', may: ITEMS, vague: 1 },
    ],
  },
  {
    key: 'entry',
    type: 'number',
    label: (lang) => fitText[lang].entry,
    limits: RECORD_LIMITS.entry,
    headings: [
      {
        needs: 'возраст|наработк|срок начал|постановк|взяти наблюден|учет|журнал|регистрац|запис',
        may: `момент дату$ ведени под$ отказ служб эксплуат ${TIME_UNITS}`,
      },
      { needs: 'entry$|truncat', may: `age time late left delayed ${TIME_UNITS}` },
      { needs: 'age$ start|began|beginning observ|record|log$|study', may: `when ${TIME_UNITS}` },
      { needs: 'начальн|initial возраст|наработк|age$', may: TIME_UNITS, vague: 0.5 },
    ],
  },
];

const YEARS = /(?<!\p{L})(лет|год|year)/iu;
const UNITS = [
  /(?<!\p{L})(мес|month)/iu,
  /(?<!\p{L})(сут|дн|day)/iu,
  /(?<!\p{L})(час|hour|[чh](?!\p{L}))/iu,
  /цикл|cycle/i,
  YEARS,
];

const headingOf = ({ table }: TableRow, key: string): string => table.sources.get(key)?.own?.heading ?? '';
const unitOf = (heading: string): RegExp | undefined => UNITS.find((unit) => unit.test(heading));

/** Any unit of time will do, so long as it is one, and the time is an age. */
function checkAges(row: TableRow, time: number, entry?: number): void {
  const heading = headingOf(row, 'time');
  if (time >= FIRST_YEAR && unitOf(heading) === YEARS) {
    row.refuse('time', (column, lang) => lifeReadingText[lang].calendarYear(column, time));
  }
  if (entry === undefined) return;
  const [unit, entryUnit] = [unitOf(heading), unitOf(headingOf(row, 'entry'))];
  if (unit && entryUnit && unit !== entryUnit) {
    row.refuse('entry', (column, lang) => lifeReadingText[lang].unitsDiffer(column, heading));
  } else if (entry >= time) {
    row.refuse('entry', (_, lang) => lifeProblemText[lang]['entry-too-late']({ code: 'entry-too-late', entry, time }));
  }
}

/** Where there is a column of counts or entries, a blank in it is refused: it could as well be a forgotten 100. */
export const RECORD_TABLE: TableSpec<RecordRow> = {
  columns: COLUMNS,
  numbersMayBe: ['count', 'entry'],
  build(row) {
    const [time, failed] = [row.number('time'), row.answer('failed')];
    const count = row.has('count') ? row.number('count', true) : 1;
    const entry = row.has('entry') ? row.number('entry', true) : undefined;
    if (time === undefined || failed === undefined || count === undefined) return undefined;
    checkAges(row, time, entry);
    return row.isSound ? { time, failed, count, entry, row: row.row } : undefined;
  },
};
