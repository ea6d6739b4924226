/** The three tables of records, as the table reader must know them. */
import { KINDS, type Profiles } from '../../core/condition/profile';
import { UNKNOWN } from '../../core/condition/section';
import type { State } from '../../core/condition/state';
import { dateOf, partsOf, type IsoDate } from '../../core/dates';
import { NOT_NEGATIVE } from '../../core/limits';
import { oncePer } from '../../core/lists';
import { questionsOf } from '../../core/records/derive';
import type { LogEvent, Pickets, Recorded } from '../../core/records/events';
import type { JournalRow, Survey } from '../../core/records/history';
import { NORM_KEYS, type NormKey } from '../../core/records/norms';
import { stateNames } from '../../i18n/condition/terms';
import { LANGS } from '../../i18n/language';
import { recordColumnLabels, recordSheetText, rowMarkNames } from '../../i18n/records/terms';
import { fold, isBlank, parseNumber, parseYesNo } from '../cells';
import { textOf } from '../grid';
import { pickColumns, registerColumns } from '../register-columns';
import { computedCell } from '../saved/computed';
import { NUMBER_SIGN } from '../section-headings';
import { saysNone, wordOf } from '../table/answers';
import type { ColumnSpec, HeadingRule } from '../table/columns';
import type { TableOutline } from '../table/layout';
import type { RowProblem } from '../table/problems';
import { ROW_MARKS, type RowMark, type TableInfo, type TableRow } from '../table/row';
import type { TableSpec } from '../table/sheet-reader';
import { SURVEY_MEASUREMENTS } from './measurement-columns';
import { isPickets, picketsIn, spanOf } from './pickets';
import { recordHeaderIn, type RecordTableName } from './saved';
import { countIn, eventMeanings } from './wordings';

/** What a row of the log or the surveys says against taking it as it stands. */
export interface Caveats {
  readonly mark?: RowMark;
  /** As typed, unless it says that the work was done. */
  readonly status?: string;
  readonly isDeleted?: boolean;
  /** The last day of the bare year or month whose first day is the record's date. */
  readonly until?: IsoDate;
  /** Of the work, in metres. */
  readonly length?: number;
  readonly secondDate?: IsoDate;
  /** What its columns of laying and material say. */
  readonly pipe?: string;
  /** Its column of pickets holds something else. */
  readonly strayPicket?: string;
  /** It speaks of a pipe above ground, which its pipeline does not have. */
  readonly isElsewhere?: boolean;
  /** Of a row that cannot be read in full. What it lacks of its id, date and wording is empty. */
  readonly faults?: readonly RowProblem[];
}

export interface RecordPlace {
  /** The section's id or several, as this table spells them; "" for a row that has only a place. */
  readonly id: string;
  /** As the user sees it. */
  readonly row: number;
  readonly sheet?: string;
  /** An ordinary row has none. */
  readonly caveats?: Caveats;
}

/** What its wording means depends on the section's kind and the company's settings, so it is settled on joining. */
export interface LogRow extends Omit<LogEvent, 'event' | 'picket' | 'row'>, RecordPlace {
  readonly wording: string;
  /** One for each defect or stretch, as far as it gives them. */
  readonly pickets?: readonly Pickets[];
}
export interface SurveyRow extends Omit<Survey, 'row'>, RecordPlace {}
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

const REQUIRED = { required: true };

function dateColumn(of: string, lesser: string, runnerUp?: string): ColumnSpec {
  const rules = [
    { needs: `дата|date ${of}`, may: 'врем проведени' },
    { needs: 'дата|date|когда', may: 'врем проведени', vague: 1 },
    { needs: `дата|date ${lesser}`, may: 'врем проведени выполнени', vague: 2 },
    { needs: 'год$|year$', may: `${of} ${lesser}`, vague: 2.5, lastResort: true },
  ];
  return column('date', 'date', rules, { ...REQUIRED, runnerUp });
}

const DOCUMENT = column('document', 'text', [
  { needs: 'документ|основание|document', may: `${NUMBER_SIGN} подтвержд` },
  { needs: 'акт|протокол|заявк|наряд', may: `${NUMBER_SIGN} шурф обследовани`, vague: 1 },
]);

const AUXILIARY = { auxiliary: true };
const auxiliaryText = (key: Label, headings: HeadingRule[]): ColumnSpec => column(key, 'text', headings, AUXILIARY);

const OF_RECORD = 'запис документ заявк работ ремонт выполнени исполнени обследовани record';
const EVENTS = 'событи|поврежд|дефект|отказ|неисправност|инцидент|event|incident|failure|break';
const OF_EVENT = `${EVENTS} утечк шурф обнаружени выявлени заявк вызов работ ремонт замен`;

/** Where on the network, and on the pipeline, a record belongs. */
const PLACE_COLUMNS = [
  auxiliaryText('place', [
    { needs: 'адрес|address|местополож|местонахожд|location', may: `${OF_EVENT} мест наименовани` },
    { needs: 'мест[оа]$', may: OF_EVENT, vague: 1 },
  ]),
  auxiliaryText('picket', [{ needs: 'пк$|пикет|picket|chainage', may: `${OF_EVENT} мест границ привязк` }]),
  auxiliaryText('laying', [{ needs: 'прокладк|laying', may: 'способ тип$ вид$' }]),
  auxiliaryText('material', [{ needs: 'материал$|material$' }]),
];

const STATUS_COLUMNS = [
  auxiliaryText('status', [
    { needs: 'статус|status', may: OF_RECORD },
    { needs: 'состояние$|стадия$|отметка$ запис|документ|заявк|работ|выполнени|исполнени', may: OF_RECORD, vague: 1 },
    { needs: 'выполнено?$|выполнение$|исполнено?$|проведено?$|done$|completed$', vague: 1 },
  ]),
  auxiliaryText('deleted', [
    { needs: 'удален|пометкаудал|отмен|аннулир|delet|cancel', may: `пометк помечен отметк mark ${OF_RECORD}` },
  ]),
  // Only the network workbook has it, to keep what its source showed by a font or a filter.
  auxiliaryText('mark', []),
];

/** A larger number is no count of defects: on one row of a log it is a year or a sum in the wrong column. */
export const MAX_COUNT = 1000;

const OF_LENGTH = { needs: 'протяж|длин|метраж|length', may: 'ремонт работ замен отремонт перелож труб' };
const OF_COMPLETION = {
  needs: 'дата|date|срок оконч|заверш|выполнени|исполнени|приемк|закрыти|план|complet|finish|end$',
  may: 'ремонт работ факт',
  vague: 3,
};

const LOG_COLUMNS: readonly ColumnSpec[] = [
  ...ID,
  dateColumn(
    `обнаруж|выявл|${EVENTS}|утечк`,
    'ремонт|замен|устранени|работ|начала|регистрац|запис|заявк|обследовани|осмотр|repair',
    'secondDate',
  ),
  column(
    'event',
    'text',
    [
      { needs: `вид$|тип$|характер|type$|kind$ ${EVENTS}|запис`, may: 'работ причин' },
      { needs: 'событие$|повреждение$|дефект$|отказ$|что$', may: 'произошло выявлен обнаружен', vague: 1 },
      { needs: 'вид$|тип$|type$', may: 'работ', vague: 2 },
    ],
    REQUIRED,
  ),
  column(
    'count',
    'count',
    [{ needs: 'кол$|колв|количеств|числ|count|quantity|qty$', may: `мест шт$ ед$ ${EVENTS} утеч выявлен` }],
    { limits: { min: 0, max: MAX_COUNT, whole: true }, dashIsBlank: true },
  ),
  column('cost', 'number', [{ needs: 'затрат|стоимост|сумма|cost', may: 'ремонт устранени работ' }], {
    unit: 'RUB',
    limits: NOT_NEGATIVE,
  }),
  DOCUMENT,
  column('length', 'number', [OF_LENGTH], { ...AUXILIARY, unit: 'm', limits: NOT_NEGATIVE }),
  column('secondDate', 'date', [OF_COMPLETION], AUXILIARY),
  ...PLACE_COLUMNS,
  ...STATUS_COLUMNS,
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

/** The columns that give no key, and that we did not fill in. */
const otherColumns = oncePer(({ headings, sources, computed, folded }: TableInfo): number[] => {
  const taken = new Set([...[...sources.values()].map(({ own }) => own?.index), ...computed.values(), ...folded]);
  return [...headings.keys()].filter((index) => !taken.has(index));
});

const NO_CELLS: readonly string[] = [];

function otherCells(row: TableRow): readonly string[] {
  const columns = otherColumns(row.table);
  return columns.length > 0 ? columns.map((index) => textOf(row.cells[index])).filter(Boolean) : NO_CELLS;
}

/** What the rows of the log and the surveys share. Without a place, a row must have its id. */
function recordOf(row: TableRow, table: RecordTableName, others: readonly string[]): Recorded & RecordPlace {
  const place = row.has('place') ? row.text('place') : undefined;
  return {
    id: row.text('id', place === undefined) ?? '',
    row: row.row,
    sheet: row.sheet,
    date: row.text('date') ?? '',
    document: row.text('document'),
    place,
    rest: others.join(' · ') || undefined,
    origin: textOf(computedCell(row, table)) || undefined,
  };
}

/** A list, from cells that hold nothing else; two such cells are the ends of a range. */
function listedPickets(row: TableRow, others: readonly string[]): Pickets[] | undefined {
  if (others.length === 0 && !row.has('picket')) return undefined;
  const cells = [row.text('picket'), ...others.filter(isPickets)].map(picketsIn).filter(({ length }) => length > 0);
  const all = cells.flat();
  return all.length === 0 ? undefined : cells.length === 2 && all.length === 2 ? [spanOf(all)] : all;
}

/** Of a record's wording, or else of its place. */
function quotedPickets(wording: string | undefined, place: string | undefined): Pickets[] | undefined {
  const own = picketsIn(wording);
  const all = own.length > 0 ? own : picketsIn(place);
  return all.length > 0 ? all : undefined;
}

const DONE =
  /^(работы )?((выполнен|исполнен|завершен|закончен|окончен|проведен|устранен|закрыт|принят|сдан|готов)[аоы]?( полностью)?|факт|done|completed?|closed|finished|\+)$/;
const BARE_YEAR = /^\d{4} ?(г|год|года)$/;
const BARE_MONTH = /^(\d\d?[-./]\d{4}|\d{4}-\d\d|\p{L}+[-./, ]*\d{4}) ?(г|год|года)?$/u;

function untilOf(row: TableRow, date: IsoDate): IsoDate | undefined {
  const cell = row.cell('date');
  const [word, [year, month]] = [wordOf(textOf(cell)), partsOf(date)];
  if (parseNumber(cell) === year || BARE_YEAR.test(word)) return dateOf(year, 12, 31);
  return BARE_MONTH.test(word) ? [31, 30, 29, 28].map((day) => dateOf(year, month, day)).find(Boolean) : undefined;
}

function markOf(row: TableRow): RowMark | undefined {
  const saved = row.text('mark');
  if (saved === undefined || row.mark === 'struck') return row.mark;
  return ROW_MARKS.find((mark) => LANGS.some((lang) => fold(rowMarkNames[lang][mark]) === fold(saved))) ?? 'struck';
}

/** Those that saving would lose, since no cell's value holds them. */
export function shownCaveats(row: TableRow): Caveats {
  const date = row.peek('date');
  return { mark: markOf(row), until: typeof date === 'string' ? untilOf(row, date) : undefined };
}

const hasAuxiliary = oncePer(({ sources }: TableInfo) =>
  [...sources.values()].some(({ spec, own }) => spec.auxiliary && spec.key !== 'place' && own),
);

function withCaveats<Row extends LogRow | SurveyRow>(record: Row, row: TableRow): Row {
  const until = record.date.endsWith('-01') ? untilOf(row, record.date) : undefined;
  if (!until && !row.mark && !hasAuxiliary(row.table)) return record;
  const [typed, deleted] = [row.text('status'), row.text('deleted')];
  const isDeleted = deleted !== undefined && parseYesNo(deleted) !== false && !saysNone(wordOf(deleted));
  const isDone = typed === undefined || DONE.test(wordOf(typed)) || parseYesNo(typed) === true;
  const caveats: Caveats = {
    mark: markOf(row),
    status: isDone ? undefined : typed,
    isDeleted,
    until,
    length: row.has('length') ? row.number('length') : undefined,
    secondDate: row.has('secondDate') ? row.text('secondDate') : undefined,
    pipe: [row.text('laying'), row.text('material')].filter(Boolean).join(' '),
    strayPicket: picketsIn(row.text('picket')).length > 0 ? undefined : row.text('picket'),
  };
  return Object.values(caveats).some((value) => value || value === 0) ? Object.assign(record, { caveats }) : record;
}

const usualMeaning = eventMeanings({ events: {}, eventRules: [] });

const isPlaced = (row: TableRow): boolean => (row.peek('id') ?? row.peek('place')) !== undefined;
const lackedOf = (keys: readonly string[], { has }: TableOutline): string[] =>
  keys.filter((key) => !has(key) && !(key === 'id' && has('place')));

function logRow(row: TableRow): LogRow {
  const others = otherCells(row);
  const { id, date, document, place, rest, origin } = recordOf(row, 'log', others);
  const wording = row.text('event') ?? '';
  const [listed, typed] = [listedPickets(row, others), row.number('count')];
  // Pickets that are listed, and a count in the wording, may each say more than the column does.
  const count = Math.max(typed ?? 1, listed?.length ?? 0, isBlank(row.cell('count')) ? countIn(wording) : 0);
  const pickets = listed ?? quotedPickets(wording, place);
  const cost = row.number('cost');
  // Spelled out, so that half a million rows share one compact layout in memory.
  return { id, row: row.row, sheet: row.sheet, date, wording, count, cost, document, place, rest, origin, pickets };
}

const LOG_TABLE: TableSpec<LogRow> = {
  mayBeOwn: ({ auxiliary = false }) => auxiliary,
  isRecord(row) {
    const [date, event] = ['date', 'event'].map((key) => row.peek(key));
    const isEvent = event !== undefined && KINDS.some((kind) => usualMeaning(String(event)).meaning[kind]);
    return date === undefined ? isEvent && isPlaced(row) : isEvent || (isPlaced(row) && event !== undefined);
  },
  columns: LOG_COLUMNS,
  keyedHeader: (rows) => recordHeaderIn('log', rows),
  missing: (outline) => lackedOf(['id', 'date', 'event'], outline),
  build: (row) => withCaveats(logRow(row), row),
};

const ACTS_TABLE: TableSpec<ActRow> = {
  columns: ACT_COLUMNS,
  keyedHeader: (rows) => recordHeaderIn('acts', rows),
  build: (row) => ({
    ...{ id: row.text('id') ?? '', row: row.row, sheet: row.sheet, date: row.text('date') ?? '' },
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
    columns: [...ID, date, ...findings, DOCUMENT, ...PLACE_COLUMNS, ...STATUS_COLUMNS],
    mayBeOwn: LOG_TABLE.mayBeOwn,
    isRecord: (row) => isPlaced(row) && findings.some(({ key }) => row.peek(key) !== undefined),
    keyedHeader: (rows) => recordHeaderIn('surveys', rows),
    missing: (outline) => [
      ...lackedOf(['id', 'date'], outline),
      ...(findings.some(({ key }) => outline.has(key)) ? [] : NORM_KEYS),
    ],
    build(row) {
      const others = otherCells(row);
      const record = recordOf(row, 'surveys', others);
      const pickets = listedPickets(row, others) ?? quotedPickets(undefined, record.place);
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
      return withCaveats({ ...record, picket: pickets && spanOf(pickets), answers, measurements }, row);
    },
  };
}

export type RecordSpecs = { readonly [Name in RecordTableName]: TableSpec<RecordRows[Name]> };

export const recordSpecs = oncePer((profiles: Profiles): RecordSpecs => ({
  log: LOG_TABLE,
  surveys: surveyTable(profiles),
  acts: ACTS_TABLE,
}));
