/**
 * The formulas beside each row of the log. A row that is as it was built counts as GASRISK read it. Any other is read by
 * the formulas, which know only plain rows and say so of the rest.
 */
import { DAYS_PER_YEAR, LAST_YEAR, toSerial } from '../../core/dates';
import { itemAt, oncePer } from '../../core/lists';
import { FAILURE_KINDS, fateOf, growthWindows, type FailureKind } from '../../core/records/events';
import { liveText } from '../../i18n/records/live';
import type { CarriedRow } from '../../input/records/read';
import { MAX_COUNT } from '../../input/records/tables';
import { dateValue } from '../common/inputs';
import { FORMATS, formatted, STYLES } from '../common/theme';
import { columnOf, f, join, type Formula } from '../model/formula';
import type { Ref, Value } from '../model/model';
import type { BySection } from './by-section';
import { codeOf, LIVE_SPARE_ROWS, type LogReading, type RowReading } from './log-reading';
import { READ, type Extension, type RecordCells, type RecordColumn } from './tables';

const DATE = formatted(FORMATS.date);
const LAST_DAY = toSerial(`${LAST_YEAR}-12-31`);
/** In the column of doubts; otherwise it holds the number of the one pipeline in doubt, or 0. */
const OF_ALL = -1;

/** How many of these inputs the row has filled in. */
function filled({ cell, has }: RecordCells, keys: readonly string[]): Formula {
  const cells = keys.filter(has).map(cell);
  return cells.length > 0 ? f`COUNTA(${join(',', cells)})` : f`0`;
}

/** 1 for a row with a known event, a sound count and no picket; an overhaul must have nothing that could qualify it. */
function plain(log: RecordCells): Formula {
  const { cell, inputs } = log;
  const [code, count] = [cell('code'), cell('count')];
  const isCount = f`OR(ISBLANK(${count}),AND(${count}=INT(SUM(${count})),${count}>=1,${count}<=${MAX_COUNT}))`;
  const isBare = f`AND(SUM(${count})<=1,COUNTA(${inputs})=${filled(log, ['id', 'date', 'event', 'count', 'document'])}+COUNT(${cell('cost')}))`;
  const hasPicket = f`COUNTIF(${inputs},"*пк*")+COUNTIF(${inputs},"*+*")+${filled(log, ['picket', 'laying', 'material'])}>0`;
  return f`IF(${cell('read')}=${READ.edited},IFERROR(IF(AND(${code}>0,${isCount},SUM(${cell('cost')})>=0,IF(${code}=${codeOf('overhaul')},${isBare},NOT(${hasPicket}))),1,0),0),1)`;
}

function doubt(log: RecordCells, { room, silentUntil }: LogReading, bySection: BySection): Formula {
  const { cell } = log;
  const { working, asOf, lang } = bySection;
  const text = liveText[lang];
  const [section, code, day] = [cell('section'), cell('code'), cell('day')];
  const edited = working.addFigures(text.edited, {
    value: 0,
    formula: f`COUNTIF(${log.range('read')},${READ.edited})`,
  });
  const ofKind = (own: (kind: FailureKind) => Formula | number): Formula =>
    f`IF(${code}=${codeOf('pip')},${own('pip')},${own('skp')})`;
  const silence = silentUntil && working.addFigures(text.silentUntil, { value: dateValue(silentUntil), style: DATE });
  const movesCoverage = [
    f`${day}<${ofKind((kind) => bySection.of(`${kind}.open`, section))}`,
    f`${day}>${LAST_DAY}`,
    f`${edited}>${ofKind((kind) => room[kind])}`,
    ...(silence ? [f`${day}<MIN(${silence},${asOf}-${Math.floor(DAYS_PER_YEAR)})`] : []),
    f`${filled(log, ['status', 'deleted', 'mark'])}>0`,
  ];
  const own = f`IF(OR(${join(',', movesCoverage)}),${OF_ALL},IF(${cell('plain')}=1,0,${bySection.of('pipeline', section)}))`;
  return f`IF(${cell('read')}=${READ.edited},IF(${section}=0,${OF_ALL},IFERROR(${own},${OF_ALL})),0)`;
}

export function liveLog(reading: LogReading, bySection: BySection): Extension {
  const { working, asOf, windows, lang } = bySection;
  const text = liveText[lang];
  const readingOf = oncePer((row: CarriedRow) => reading.of(row));
  const column = (
    key: keyof typeof text.log,
    value: (row: RowReading) => Value,
    formula?: RecordColumn['formula'],
  ): RecordColumn => ({
    ...{ key, heading: text.log[key], width: 13, style: /day/i.test(key) ? DATE : STYLES.number, formula },
    value: (row) => value(readingOf(row)),
  });
  /** `own` reads an edited row. */
  const either = (
    key: 'section' | 'code' | 'day',
    value: (row: RowReading) => Value,
    own: (log: RecordCells) => Formula,
  ): RecordColumn[] => [
    column(`built.${key}`, value),
    column(key, value, (log) => f`CHOOSE(${log.cell('read')}+1,0,${log.cell(`built.${key}`)},IFERROR(${own(log)},0))`),
  ];

  const known = working.addList(text.wordings, reading.wordings, ([kind, wording, code]) => [
    kind + wording,
    { value: code },
    null,
  ]);
  // A criterion would take 007 for 7 and * for any text, so texts are compared with an operator.
  const lookUp = (wanted: Formula, keys: Formula, numbers: Formula): Formula =>
    f`SUMPRODUCT((${keys}=${wanted})*${numbers})`;
  const section = ({ cell }: RecordCells): Formula =>
    f`IF(${cell('id')}="",0,${lookUp(f`${cell('id')}&""`, bySection.range('id'), bySection.range('number'))})`;
  const code = ({ cell }: RecordCells): Formula =>
    f`IF(${cell('section')}=0,0,${lookUp(f`${bySection.of('kind', cell('section'))}&${cell('event')}`, columnOf(known, 0), columnOf(known, 1))})`;

  const { start, middle } = growthWindows(bySection.date);
  /** Whether the row is of this kind, and lies between a date of its section and the date of assessment. */
  const within = (
    { cell }: RecordCells,
    kind: FailureKind | 'overhaul',
    from: 'first' | 'commissioned',
    then: Formula,
  ): Formula =>
    f`IF(${cell('code')}=${codeOf(kind)},IF(AND(${cell('day')}>=${bySection.of(from, cell('section'))},${cell('day')}<=${asOf}),${then},0),0)`;
  const fate = ({ section, date = '' }: RowReading, event: FailureKind | 'overhaul'): string =>
    fateOf({ date, event }, itemAt(bySection.sections, section - 1).period);
  const counts = FAILURE_KINDS.flatMap((kind) => {
    const counted = (row: RowReading): number =>
      row.code === codeOf(kind) && fate(row, kind) === 'counted' ? row.count : 0;
    const count = ({ cell }: RecordCells): Formula =>
      f`IF(${cell('read')}=${READ.asBuilt},${cell('built.count')},MAX(1,${cell('count')}))`;
    const trend = ({ cell }: RecordCells): Formula =>
      f`IF(${cell('day')}>${windows.middle},${cell(kind)},IF(${cell('day')}>${windows.start},-${cell(kind)},0))`;
    const signOf = ({ date = '' }: RowReading): number => (date > middle ? 1 : date > start ? -1 : 0);
    return [
      column(kind, counted, (log) => within(log, kind, 'first', f`IFERROR(${count(log)},0)`)),
      column(`${kind}.trend`, (row) => signOf(row) * counted(row) || 0, trend),
    ];
  });
  const overhauled = (row: RowReading): number =>
    row.code === codeOf('overhaul') && fate(row, 'overhaul') === 'overhaul' ? row.section : 0;

  const remark = ({ cell }: RecordCells): Formula =>
    f`IF(${cell('read')}<>${READ.edited},"",IF(${cell('doubt')}<>0,${unread},IF(${cell('day')}>${asOf},${later},"")))`;
  const [unread, later] = [text.unread, text.later].map((value) =>
    working.addFigures(text.log.remark, { value, style: STYLES.listItem }),
  ) as [Ref, Ref];
  return {
    hint: text.hint(LIVE_SPARE_ROWS),
    spareRows: LIVE_SPARE_ROWS,
    shown: [{ ...column('remark', () => '', remark), width: 34, style: STYLES.problem, spare: '' }],
    steps: [
      ...either('section', (row) => row.section, section),
      ...either('code', (row) => row.code, code),
      ...either(
        'day',
        ({ date }) => dateValue(date) ?? 0,
        ({ cell }) => f`INT(SUM(${cell('date')}))`,
      ),
      column('built.count', (row) => row.count),
      column('pivotal', (row) => Number(row.isPivotal)),
      ...counts,
      column('overhauled', overhauled, (log) => within(log, 'overhaul', 'commissioned', log.cell('section'))),
      { ...column('plain', () => 1, plain), spare: 1 },
      column(
        'doubt',
        () => 0,
        (log) => doubt(log, reading, bySection),
      ),
    ],
    watch({ range, watched }, rows) {
      const kept = (['section', 'code', 'day'] as const).map((key) => f`(${range(key)}=${range(`built.${key}`)})`);
      const pivotal = rows.filter((row) => readingOf(row).isPivotal).length;
      const isTyped = join(
        '+',
        ['id', 'date', 'event'].map((key) => f`(${watched(key)}<>"")`),
      );
      const present = f`(${range('read')}<>${READ.empty})`;
      working.watch('records', text.pivotal, f`SUMPRODUCT(${range('pivotal')}*${present}*${join('*', kept)})`, pivotal);
      working.watch('records', text.doubted, f`COUNTIF(${range('doubt')},${OF_ALL})`, 0);
      working.watch('records', text.unseen, f`SUMPRODUCT((${watched('read')}="")*(${isTyped}))`, 0);
      working.watch('totals', text.edited, f`COUNTIF(${range('read')},${READ.edited})`, 0);
    },
  };
}
