/** The three tables of records, as the table reader must know them. */
import { KINDS, type Profiles } from '../../core/condition/profile';
import { UNKNOWN } from '../../core/condition/section';
import type { State } from '../../core/condition/state';
import { NOT_NEGATIVE } from '../../core/limits';
import { oncePer } from '../../core/lists';
import { questionsOf } from '../../core/records/derive';
import type { LogEvent } from '../../core/records/events';
import type { Survey } from '../../core/records/history';
import { NORM_KEYS, type NormKey } from '../../core/records/norms';
import { stateNames } from '../../i18n/condition/terms';
import { LANGS } from '../../i18n/language';
import { recordColumnLabels, recordSheetText } from '../../i18n/records/terms';
import { pickColumns, registerColumns } from '../register-columns';
import { computedCell } from '../saved/computed';
import type { ColumnSpec, HeadingRule } from '../table/columns';
import type { TableRow } from '../table/row';
import type { TableSpec } from '../table/sheet-reader';
import type { JournalRow } from './journal';
import { SURVEY_MEASUREMENTS } from './measurement-columns';
import { recordHeaderIn, type RecordTableName } from './saved';

export interface RecordPlace {
  /** The section's id, as this table spells it. */
  readonly id: string;
  /** As the user sees it. */
  readonly row: number;
  readonly sheet?: string;
}

/** What its wording means depends on the section's kind and the company's settings, so it is settled on joining. */
export interface LogRow extends Omit<LogEvent, 'event'>, RecordPlace {
  readonly wording: string;
}
export interface SurveyRow extends Survey, RecordPlace {}
export interface ActRow extends JournalRow, RecordPlace {}

export interface RecordRows {
  readonly log: LogRow;
  readonly surveys: SurveyRow;
  readonly acts: ActRow;
}

type Label = keyof typeof recordColumnLabels.ru;

function column(key: Label, type: ColumnSpec['type'], headings: HeadingRule[], rest?: Partial<ColumnSpec>): ColumnSpec {
  return { key, type, label: (lang) => recordColumnLabels[lang][key], headings, ...rest };
}

/** A bare «№» numbers the records themselves, and would join them to the wrong sections. */
const SUREST_BARE_NUMBER = 2.5;
const ID = pickColumns(['id']).map((id) => ({
  ...id,
  required: true,
  headings: id.headings?.filter(({ vague = 0 }) => vague < SUREST_BARE_NUMBER),
}));

const NUMBER_SIGN = '№|#|n$|no$|ном$|номер|number';
const REQUIRED = { required: true };

function dateColumn(of: string, lesser: string): ColumnSpec {
  const rules = [
    { needs: `дата|date ${of}`, may: 'врем проведени' },
    { needs: 'дата|date|когда', may: 'врем проведени', vague: 1 },
    { needs: `дата|date ${lesser}`, may: 'врем проведени выполнени', vague: 2 },
  ];
  return column('date', 'date', rules, REQUIRED);
}

const DOCUMENT = column('document', 'text', [
  { needs: 'документ|основание|document', may: `${NUMBER_SIGN} подтвержд` },
  { needs: 'акт|протокол|заявк|наряд', may: `${NUMBER_SIGN} шурф обследовани`, vague: 1 },
]);

const EVENTS = 'событи|поврежд|дефект|отказ|неисправност|инцидент|event|incident|failure|break';
/** More on one row of a log is a year or a sum in the wrong column. */
const MAX_COUNT = 1000;

const LOG_COLUMNS: readonly ColumnSpec[] = [
  ...ID,
  dateColumn(`обнаруж|выявл|${EVENTS}|утечк`, 'ремонт|устранени|работ|регистрац|запис|repair'),
  column(
    'event',
    'text',
    [
      { needs: `вид$|тип$|характер|type$|kind$ ${EVENTS}|запис`, may: 'работ' },
      { needs: 'событие$|повреждение$|дефект$|отказ$|что$', may: 'произошло выявлен обнаружен', vague: 1 },
      { needs: 'вид$|тип$|type$', may: 'работ', vague: 2 },
    ],
    REQUIRED,
  ),
  column(
    'count',
    'count',
    [{ needs: 'кол$|колв|количеств|числ|count|quantity|qty$', may: `мест шт$ ед$ ${EVENTS} утеч выявлен` }],
    { limits: { min: 1, max: MAX_COUNT, whole: true } },
  ),
  column('cost', 'number', [{ needs: 'затрат|стоимост|сумма|cost', may: 'ремонт устранени работ' }], {
    unit: 'RUB',
    limits: NOT_NEGATIVE,
  }),
  DOCUMENT,
];

const STATE_WORDS: Readonly<Record<State, string>> = {
  operable: '^(работоспособ[а-я]*|operable)( состояние)?$',
  'partly-inoperable': '^(част[а-я]*\\.? ?-? ?не ?работоспособ[а-я]*|partly[ -]inoperable)( состояние)?$',
  inoperable: '^(не ?работоспособ[а-я]*|inoperable)( состояние)?$',
  limit: '^(предельн[а-я]*|limit)( состояние| state)?$',
};

const risk = (key: 'rtc' | 'rpr', index: string, meaning: string): ColumnSpec => {
  const may = 'риск отказ состояни ремонт капитальн';
  const rules = [`r${index}$`, `r$|риск ${index}$`, `риск|risk ${meaning}`].map((needs) => ({ needs, may }));
  return column(key, 'number', rules, { unit: 'RUB', limits: NOT_NEGATIVE });
};

const ACT_COLUMNS: readonly ColumnSpec[] = [
  ...ID,
  column('number', 'text', [{ needs: 'акт|act$', may: `${NUMBER_SIGN} оценк отс$` }], REQUIRED),
  dateColumn('акт|оценк|отс$|act$|assess', 'утвержд|подписан|составлен'),
  column('state', 'choice', [{ needs: 'состояни|state$|вывод$|заключение$', may: 'оценк' }], {
    choices: STATE_WORDS,
    allowed: (lang) => Object.values(stateNames[lang]).join(', ').toLowerCase(),
  }),
  risk('rtc', 'тс', 'текущ|обусловлен'),
  risk('rpr', 'пр', 'после'),
  column('priceDate', 'date', [{ needs: 'дата|date цен|price' }]),
  column('status', 'choice', [{ needs: 'статус|отметк|стади|status', may: 'акт act$ документ подписани' }], {
    choices: {
      draft: 'проект|черновик|draft|^не ?(подписан|утвержд|выпущен)|^на (подпис|соглас|утвержд)',
      issued: '^(выпущен|подписан|утвержд|действ|issued|signed|approved)',
    },
    allowed: (lang) => Object.values(recordSheetText[lang].statuses).join(', '),
  }),
  column('traits', 'text', []),
];

function placeOf(row: TableRow): RecordPlace & { readonly date: string } {
  return { id: row.text('id') ?? '', row: row.row, sheet: row.sheet, date: row.text('date') ?? '' };
}

const LOG_TABLE: TableSpec<LogRow> = {
  columns: LOG_COLUMNS,
  keyedHeader: (rows) => recordHeaderIn('log', rows),
  // Spelled out, so that half a million rows share one compact layout in memory.
  build: (row) => ({
    id: row.text('id') ?? '',
    row: row.row,
    sheet: row.sheet,
    date: row.text('date') ?? '',
    wording: row.text('event') ?? '',
    // A dash reads as 0, and says no more than a blank.
    count: row.number('count') || 1,
    cost: row.number('cost'),
    document: row.text('document'),
  }),
};

const ACTS_TABLE: TableSpec<ActRow> = {
  columns: ACT_COLUMNS,
  keyedHeader: (rows) => recordHeaderIn('acts', rows),
  build: (row) => ({
    ...placeOf(row),
    number: row.text('number') ?? '',
    state: row.text('state') as State | undefined,
    rtc: row.number('rtc'),
    rpr: row.number('rpr'),
    priceDate: row.text('priceDate'),
    // A journal of format 2 says so only where it tells a row's source.
    draft: row.text('status')
      ? row.text('status') === 'draft'
      : LANGS.some((lang) => computedCell(row, 'acts') === recordSheetText[lang].draft),
    traits: row.text('traits'),
  }),
};

function surveyTable(profiles: Profiles): TableSpec<SurveyRow> {
  const asked = new Set(KINDS.flatMap((kind) => questionsOf(profiles[kind]).map(({ key }) => key)));
  const answerColumns = registerColumns(profiles)
    .filter(({ key }) => asked.has(key) && !key.endsWith('Growth'))
    // In a survey, a dash is a thing not measured.
    .map((spec) => ({ ...spec, required: false, dashIsBlank: true }));
  const findings = [...answerColumns, ...SURVEY_MEASUREMENTS];
  const date = dateColumn('шурф|обследовани|замер|измерени|осмотр|вскрыти|survey', 'акт|протокол');
  return {
    columns: [...ID, date, ...findings, DOCUMENT],
    keyedHeader: (rows) => recordHeaderIn('surveys', rows),
    missing: ({ has }) => [
      ...['id', 'date'].filter((key) => !has(key)),
      ...(findings.some(({ key }) => has(key)) ? [] : NORM_KEYS),
    ],
    build(row) {
      const place = placeOf(row);
      const answers: Record<string, boolean> = {};
      const measurements: Partial<Record<NormKey, number>> = {};
      for (const { key } of answerColumns) {
        const answer = row.value(key);
        if (answer !== undefined && answer !== UNKNOWN) answers[key] = answer === true;
      }
      for (const key of NORM_KEYS) {
        const value = row.number(key);
        if (value !== undefined) measurements[key] = value;
      }
      return { ...place, answers, measurements, document: row.text('document') };
    },
  };
}

export type RecordSpecs = { readonly [Name in RecordTableName]: TableSpec<RecordRows[Name]> };

export const recordSpecs = oncePer((profiles: Profiles): RecordSpecs => ({
  log: LOG_TABLE,
  surveys: surveyTable(profiles),
  acts: ACTS_TABLE,
}));
