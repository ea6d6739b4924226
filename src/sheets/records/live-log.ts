/**
 * The formulas beside each row of the log. A row that is as it was built counts as GASRISK read it. Any other is read by
 * the formulas, which know only plain rows and say so of the rest.
 */
import { DAYS_PER_YEAR, LAST_YEAR, toSerial } from '../../core/dates';
import { FAILURE_KINDS, growthWindows, type EventKind, type FailureKind } from '../../core/records/events';
import { liveText } from '../../i18n/records/live';
import { MAX_COUNT } from '../../input/records/tables';
import { dateValue } from '../common/inputs';
import { FORMATS, formatted, STYLES } from '../common/theme';
import { columnOf, f, join, type Formula } from '../model/formula';
import type { Ref, Value } from '../model/model';
import type { BySection } from './by-section';
import { codeOf, type LogReading, type RowReading } from './log-reading';
import { READ, type RecordCells, type RecordColumn } from './tables';

const DATE = formatted(FORMATS.date);
const LAST_DAY = toSerial(`${LAST_YEAR}-12-31`);
/** In the column of doubts; otherwise it holds the number of the one pipeline in doubt, or 0. */
const OF_ALL = -1;
/** What the formulas read anew in a row that was edited. */
const REREAD = ['section', 'code', 'day'] as const;
type LogKey = keyof typeof liveText.ru.log;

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

/** Watches the edits after which no state is sure. Returns the number of edited rows. */
function watchLog({ range, watched }: RecordCells, { rows }: LogReading, { working, lang }: BySection): Ref {
  const text = liveText[lang];
  const kept = REREAD.map((key) => f`(${range(key)}=${range(`built.${key}`)})`);
  const inPlace = f`SUMPRODUCT(${range('pivotal')}*(${range('read')}<>${READ.empty})*${join('*', kept)})`;
  const typed = ['id', 'date', 'event'].map((key) => f`(${watched(key)}<>"")`);
  const edited = working.addFigures(text.edited, { value: 0, formula: f`COUNTIF(${range('read')},${READ.edited})` });
  working.watch('records', text.pivotal, inPlace, [...rows.values()].filter(({ isPivotal }) => isPivotal).length);
  working.watch('records', text.doubted, f`COUNTIF(${range('doubt')},${OF_ALL})`, 0);
  working.watch('records', text.unseen, f`SUMPRODUCT((${watched('read')}="")*(${join('+', typed)}))`, 0);
  working.watch('totals', text.edited, edited, 0);
  return edited;
}

function doubt(log: RecordCells, reading: LogReading, bySection: BySection): Formula {
  const [{ cell }, { room, silentUntil }] = [log, reading];
  const { working, asOf, lang } = bySection;
  const text = liveText[lang];
  const [section, code, day] = [cell('section'), cell('code'), cell('day')];
  const edited = watchLog(log, reading, bySection);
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

/** The first tells the user of a row that does not count. */
export function liveColumns(reading: LogReading, bySection: BySection): RecordColumn[] {
  const { working, asOf, windows, lang } = bySection;
  const text = liveText[lang];
  const column = (key: LogKey, value: (row: RowReading) => Value, formula?: RecordColumn['formula']): RecordColumn => ({
    ...{ key, heading: text.log[key], width: 13, style: /day/.test(key) ? DATE : STYLES.number, formula },
    saved: (row) => value(reading.rows.get(row) as RowReading),
  });
  /** `own` reads an edited row. */
  const either = (key: (typeof REREAD)[number], own: (log: RecordCells) => Formula): RecordColumn[] => {
    const value = (row: RowReading): Value => (key === 'day' ? (dateValue(row.date) ?? 0) : row[key]);
    const formula = (log: RecordCells): Formula =>
      f`CHOOSE(${log.cell('read')}+1,0,${log.cell(`built.${key}`)},IFERROR(${own(log)},0))`;
    return [column(`built.${key}`, value), column(key, value, formula)];
  };

  const known = working.addList(text.wordings, reading.wordings, ([wording, value]) => [wording, { value }, null]);
  // A criterion would take 007 for 7 and * for any text, so texts are compared with an operator.
  const lookUp = (wanted: Formula, keys: Formula, numbers: Formula): Formula =>
    f`SUMPRODUCT((${keys}=${wanted})*${numbers})`;
  const section = ({ cell }: RecordCells): Formula =>
    f`IF(${cell('id')}="",0,${lookUp(f`${cell('id')}&""`, bySection.range('id'), bySection.range('number'))})`;
  const code = ({ cell }: RecordCells): Formula =>
    f`IF(${cell('section')}=0,0,${lookUp(f`${bySection.of('kind', cell('section'))}&${cell('event')}`, columnOf(known, 0), columnOf(known, 1))})`;

  /** What `own` gives for a row of this kind that lies between a date of its section and the date of assessment. */
  const within = ({ cell }: RecordCells, kind: EventKind, from: 'first' | 'commissioned', own: Formula): Formula =>
    f`IF(${cell('code')}=${codeOf(kind)},IF(AND(${cell('day')}>=${bySection.of(from, cell('section'))},${cell('day')}<=${asOf}),${own},0),0)`;
  const count = ({ cell }: RecordCells): Formula =>
    f`IFERROR(IF(${cell('read')}=${READ.asBuilt},${cell('built.count')},MAX(1,${cell('count')})),0)`;
  const { start, middle } = growthWindows(bySection.date);
  const signOf = ({ date = '' }: RowReading): number => (date > middle ? 1 : date > start ? -1 : 0);
  const counts = FAILURE_KINDS.flatMap((kind) => {
    const counted = (row: RowReading): number => (row.code === codeOf(kind) && row.fate === 'counted' ? row.count : 0);
    const trend = ({ cell }: RecordCells): Formula =>
      f`IF(${cell('day')}>${windows.middle},${cell(kind)},IF(${cell('day')}>${windows.start},-${cell(kind)},0))`;
    return [
      column(kind, counted, (log) => within(log, kind, 'first', count(log))),
      column(`${kind}.trend`, (row) => signOf(row) * counted(row) || 0, trend),
    ];
  });
  const overhauled = ({ fate, section }: RowReading): number => (fate === 'overhaul' ? section : 0);

  const said = (value: string): Ref => working.addFigures(text.log.remark, { value, style: STYLES.listItem });
  const remark = ({ cell }: RecordCells): Formula =>
    f`IF(${cell('read')}<>${READ.edited},"",IF(${cell('doubt')}<>0,${said(text.unread)},IF(${cell('day')}>${asOf},${said(text.later)},"")))`;
  const doubted = (log: RecordCells): Formula => doubt(log, reading, bySection);
  return [
    { ...column('remark', () => '', remark), width: 34, style: STYLES.problem, spare: '' },
    ...either('section', section),
    ...either('code', code),
    ...either('day', ({ cell }) => f`INT(SUM(${cell('date')}))`),
    column('built.count', (row) => row.count),
    column('pivotal', (row) => Number(row.isPivotal)),
    ...counts,
    column('overhauled', overhauled, (log) => within(log, 'overhaul', 'commissioned', log.cell('section'))),
    { ...column('plain', () => 1, plain), spare: 1 },
    column('doubt', () => 0, doubted),
  ];
}
