/** A company's failure records: a time in service, whether it ended in a failure, and optionally a count. */
import { RECORD_LIMITS, type FailureRecord } from '../../core/life/fit';
import { fitText } from '../../i18n/life/fit';
import type { ColumnSpec } from '../table/columns';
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
];

/** Where there is a column of counts, a blank in it is refused: it could as well be a forgotten 100 as a 1. */
export const RECORD_TABLE: TableSpec<RecordRow> = {
  columns: COLUMNS,
  numbersMayBe: ['count'],
  build(row) {
    const [time, failed] = [row.number('time'), row.answer('failed')];
    const count = row.has('count') ? row.number('count', true) : 1;
    return time === undefined || failed === undefined || count === undefined
      ? undefined
      : { time, failed, count, row: row.row };
  },
};
