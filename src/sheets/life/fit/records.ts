/** The records in order of time, with the running columns that the plot and the bounds need. */
import { FIRST_YEAR, LAST_YEAR } from '../../../core/dates';
import { RECORD_LIMITS } from '../../../core/life/fit';
import type { FitStudy } from '../../../core/life/fit-study';
import { recordOf } from '../../../core/lists';
import type { Lang } from '../../../i18n/language';
import { fitText } from '../../../i18n/life/fit';
import type { RecordRow } from '../../../input/life/records';
import { addFigure, addHeading, addRemark, addTitle } from '../../common/blocks';
import { fixed, live, WHOLE } from '../../common/figures';
import { NO, numberRule, YES, yesNo, type Guard } from '../../common/inputs';
import { LongTable, type LongColumn } from '../../common/long-table';
import { STYLES } from '../../common/theme';
import { markVoid, type InputSheet, type WorkingSheet } from '../../common/working-sheet';
import { f, span } from '../../model/formula';
import type { Formula, Ref } from '../../model/model';
import { addRowChecks, type RowChecks } from '../row-checks';

export const FIT_PREFIX = 'GRF_';

const INPUT_KEYS = ['time', 'failed', 'count', 'entry'] as const;
const RUNNING_KEYS = ['running', 'unseen', 'survival', 'failureRank'] as const;
const KEYS = ['sourceRow', ...INPUT_KEYS, ...RUNNING_KEYS, 'z', 'entryZ', 'hazard', 'entryHazard'] as const;
const WIDTHS = [11, 12, 8, 10, 13, 11, 14, 13, 14, 13, 14, 12, 12];

type Key = (typeof KEYS)[number];
type Study = FitStudy<RecordRow>;
type Ranked = Study['ranked'][number];
type RecordColumns = Readonly<Record<Key, Ref>>;

interface Records {
  readonly table: LongTable<Key, Ranked>;
  readonly checks: RowChecks;
}

/** Its table is filled by `fillRecords`. */
export function addRecordsSheet(working: WorkingSheet, { ranked }: Study, lang: Lang): Records {
  const text = fitText[lang];
  const target = working.addSheet(text.sheets.records, WIDTHS);
  addTitle(target.sheet, text.sheets.records);
  addRemark(target.sheet, text.recordsHint);
  const table = new LongTable(target.sheet, KEYS, ranked);
  const { cells, above } = table;
  const checks = addRowChecks(target, ranked.length, {
    inputs: INPUT_KEYS.map((key) => ({
      cell: cells[key],
      label: text[key],
      rule: key === 'failed' ? target.checks.yesNoRule : numberRule(RECORD_LIMITS[key], lang),
    })),
    together: [
      { cell: cells.time, label: text.unsorted, holds: f`${cells.time}>=N(${above.time})` },
      { cell: cells.entry, label: text.entryTooLate, holds: f`${cells.entry}<${cells.time}` },
    ],
  });
  table.freeze(0);
  return { table, checks };
}

type Total = 'failures' | 'survivors' | 'lateEntries' | 'earliest' | 'longest';

/** The cells of the first sheet, on which the others build. `start` is the fitted P at the earliest entry. */
export interface FitCells extends Record<Total | 'shape' | 'scale' | 'start' | 'pPlan' | 'fewFailures', Ref> {
  readonly study: Study;
  readonly guard: Guard;
  readonly records: RecordColumns;
}

export function fillRecords({ table, checks }: Records, fit: FitCells, lang: Lang): void {
  const { shape, scale, failures, survivors, lateEntries, start, study } = fit;
  const [text, { cells, above, ranges }] = [fitText[lang], table];
  const { time, count, entry } = cells;
  const isFailure = f`${cells.failed}=${YES}`;
  const hazard = f`${count}/(${cells.running}-${cells.unseen})`;
  const notEntered = f`SUMIF(${ranges.entry},">="&${time},${ranges.count})`;
  const survived = f`IF(ISNUMBER(${above.survival}),${above.survival},${start})`;
  const running = {
    running: f`IF(ISNUMBER(${above.running}),${above.running}-${above.count},${failures}+${survivors})`,
    unseen: f`IF(${lateEntries}=0,0,IF(${time}=${above.time},${above.unseen},${notEntered}))`,
    survival: f`${survived}*IF(${isFailure},IF(${lateEntries}=0,1-${hazard},EXP(-${hazard})),1)`,
    failureRank: f`N(${above.failureRank})+IF(${isFailure},1,0)`,
  };
  const [alpha, eta] = [study.fit.shape.estimate, study.fit.scale.estimate];
  const zAt = (age = 0): number => (age === 0 ? 0 : alpha * Math.log(age / eta));
  const hazardAt = (age = 0): number => (age / eta) ** alpha;
  const zOf = (age: Ref): Formula => f`${shape}*LN(${age}/${scale})`;
  const columns: Record<Key, LongColumn<Ranked>> = {
    sourceRow: [text.sourceRow, STYLES.number, ({ record }) => record.row],
    time: [text.time, STYLES.input, ({ record }) => record.time],
    failed: [text.failed, STYLES.input, ({ record }) => yesNo(record.failed)],
    count: [text.count, STYLES.input, ({ record }) => record.count],
    entry: [text.entry, STYLES.input, ({ record }) => record.entry ?? 0],
    ...recordOf(RUNNING_KEYS, (key): LongColumn<Ranked> => {
      return [text[key], key === 'survival' ? fixed(6) : WHOLE, (ranked) => ranked[key], running[key]];
    }),
    z: ['z = α·ln(t / η)', fixed(4), ({ record }) => zAt(record.time), zOf(time)],
    entryZ: ['z_{0} = α·ln(t_{0} / η)', fixed(4), ({ record }) => zAt(record.entry), f`IF(${entry}=0,0,${zOf(entry)})`],
    hazard: ['(t / η)^{α}', fixed(6), ({ record }) => hazardAt(record.time), f`EXP(${cells.z})`],
    entryHazard: ['(t_{0} / η)^{α}', fixed(6), ({ record }) => hazardAt(record.entry), f`(${entry}/${scale})^${shape}`],
  };
  table.fill(columns, checks.columns);
  markVoid(table.sheet, span(ranges.running, ranges.entryHazard), fit.guard);
}

/** What the records come to, and the checks of them as a whole. */
export function addTotals({ sheet, lang, checks }: InputSheet, study: Study, records: Records): Record<Total, Ref> {
  const text = fitText[lang];
  const { time, failed, count, entry } = records.table.ranges;
  const addCount = (key: Total & keyof Study['fit'], formula: Formula, symbol?: string): Ref => {
    const spec = { ...live(study.fit[key], formula, WHOLE, FIT_PREFIX + key), symbol: symbol && `${symbol}_отк` };
    return addFigure(sheet, { name: text[key], symbol, unit: text.pieces }, spec);
  };
  addHeading(sheet, text.sheets.records);
  const failures = addCount('failures', f`SUMIF(${failed},${YES},${count})`, 'r');
  const survivors = addCount('survivors', f`SUMIF(${failed},${NO},${count})`);
  const lateEntries = addCount('lateEntries', f`SUMIF(${entry},">0",${count})`);
  const earliest = addFigure(sheet, { name: text.earliest }, live(study.earliest, f`MIN(${entry})`));
  const longest = addFigure(sheet, { name: text.longest }, live(study.longest, f`MAX(${time})`));
  const hasWrongRecord = f`${records.checks.errors}>0`;
  const hasEarlierFailure = f`SUMPRODUCT((${failed}=${YES})*(${time}<${longest}))>0`;
  checks.together(f`OR(${hasWrongRecord},${failures}>0)`, failures, text.noFailures);
  checks.together(f`OR(${hasWrongRecord},${failures}=0,${hasEarlierFailure})`, failures, text.noMaximum);
  checks.together(f`OR(MIN(${time})<${FIRST_YEAR},${longest}>${LAST_YEAR})`, longest, text.calendarYears);
  return { failures, survivors, lateEntries, earliest, longest };
}
