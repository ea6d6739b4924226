/** Asks about every sheet with a table that was not read, and about what a network workbook has lost. */
import { idKey } from '../core/ids';
import { groupBy, itemAt, sum } from '../core/lists';
import type { Recorded } from '../core/records/events';
import { formatFixed, quoteValue } from '../i18n/format';
import type { Message } from '../i18n/language';
import { questionText } from '../i18n/records/questions';
import { recordTableNames } from '../i18n/records/terms';
import { unreadText } from '../i18n/records/unread';
import { firstRowsOf, isBlankRow, isWhole, ownNameOf, type Cells, type GridSource } from '../input/grid';
import { answerAt, openOfKind, type QuestionList, type Subject } from '../input/questions';
import type { Joining } from '../input/records/join';
import type { Records, RecordTable } from '../input/records/read';
import { savedTableOn, type RecordTableName } from '../input/records/saved';
import type { RecordRows } from '../input/records/tables';
import { wordingKey } from '../input/records/wordings';
import { savedHeaderIn } from '../input/saved-register';
import { ANSWERS_TAG, lastingQuestions } from '../input/settings/answers';
import { assessmentDateIn } from '../input/settings/in-workbook';
import { keyedTablesOn, SettingsTables } from '../input/settings/tables';
import { rowText } from '../input/table/gaps';
import type { SheetReport } from '../input/table/report';
import { fearedKeys, headingAnswer } from './column-questions';
import type { SortedSheet, SortedTable, Workbook } from './sources';

const SHOWN_ROWS = 20;
const ALL = { ids: null };

export const reportOn = ({ grid, table }: SortedSheet, reports: readonly SheetReport[]): SheetReport | undefined =>
  reports.find((report) => report.sheet === grid.name && (report.table ?? 'register') === table);

/** Only `ignore` settles its question, or an answer under which the sheet is then read or has a column to be asked about. */
export function askSheets(
  sheets: readonly SortedSheet[],
  reports: readonly SheetReport[],
  questions: QuestionList,
): void {
  const isRead = (sheet: SortedSheet): boolean => {
    const report = reportOn(sheet, reports);
    return report !== undefined && !report.failure;
  };
  const [read, columns] = [sheets.filter(isRead), openOfKind(questions.all, 'column')];
  // One workbook may be given for several tables.
  const isSame = (a: SortedSheet, b: SortedSheet): boolean =>
    a.beginning === b.beginning || (a.grid.aside === true && a.grid.name === b.grid.name);
  const asked = sheets.filter((sheet) =>
    read.includes(sheet)
      ? sheet.answer === sheet.table
      : sheet.mayHoldRecords && !read.some((other) => isSame(sheet, other)),
  );
  const keyOf = (sheet: SortedSheet): string =>
    questions.answerTo('sheet', sheet.key) !== undefined ||
    read.some((other) => other.groupKey === sheet.groupKey && !other.answer)
      ? sheet.key
      : sheet.groupKey;
  for (const [key, group] of groupBy(asked, keyOf)) {
    const unread = group.filter((sheet) => !read.includes(sheet));
    const first = unread[0] ?? itemAt(group, 0);
    const { grid, table } = first;
    // A table for which the sheet has just failed is no suggestion.
    const suggested = first.suggested === table && !grid.hidden ? undefined : first.suggested;
    const failure =
      first.answer || table !== 'register' || first.suggested === table ? reportOn(first, reports)?.failure : undefined;
    const names = group.map((sheet) => ownNameOf(sheet.grid) ?? sheet.grid.file ?? '');
    const message: Message = (lang) => {
      const why = grid.hidden && !first.answer ? unreadText[lang].hidden : (failure?.(lang) ?? '');
      return unreadText[lang].sheet(names.map((name) => quoteValue(name, lang)).join(', '), why).trim();
    };
    const place = { file: grid.file, sheet: ownNameOf(grid), sample: itemAt(names, 0) };
    const isFollowedUp = columns.some(
      ({ lasts, file, sheet }) => lasts && file === place.file && sheet === place.sheet,
    );
    const answer = first.answer === 'ignore' || unread.length === 0 || isFollowedUp ? first.answer : undefined;
    const subject: Subject = { kind: 'sheet', path: ['answers', 'sheet', key], message, suggested, answer, ...place };
    questions.ask(subject, { ...ALL, rows: sum(group.map((sheet) => countRows(sheet.grid))) });
    const rows = firstRowsOf(grid).slice(0, SHOWN_ROWS);
    rows.forEach((cells, index) => {
      const typed = { sheet: grid.name, row: index + (grid.firstRow ?? 1), text: rowText(cells) };
      if (typed.text) questions.ask(subject, { ...ALL, rows: 0, typed });
    });
  }
}

/** Less one for its header. */
function countRows(grid: GridSource): number {
  const filled = 'cells' in grid ? grid.cells.filter((cells) => !isBlankRow(cells)).length : (grid.rowCount ?? 0);
  return Math.max(1, filled - 1);
}

/** Each is known by the date of its workbook, so that an answer does not cover a later loss. */
export function askLosses(
  { register, sheets, tables, columns }: Workbook,
  records: Records,
  reports: readonly SheetReport[],
  { settings, questions }: Joining,
): void {
  const { profiles } = settings;
  const dated = (name: string): string => [name, assessmentDateIn(sheets, register.name)].filter(Boolean).join(', ');
  const lost = { options: ['ignore'], lasts: true };
  for (const [table, rows] of tables) {
    if (sum(records[table]?.reports.map(({ rowCount }) => rowCount) ?? []) >= rows) continue;
    const sample = recordTableNames.ru[table];
    const message: Message = (lang) => unreadText[lang].lostTable(quoteValue(recordTableNames[lang][table], lang));
    const path = ['answers', 'sheet', dated(sample)];
    questions.ask({ kind: 'sheet', path, sample, message, ...lost }, { ...ALL, rows });
  }
  for (const { table, sheet, spec } of columns) {
    const report = reports.find((own) => own.sheet === sheet.name && (own.table ?? 'register') === table);
    if (!report || report.columns.some(({ key }) => key === spec.key)) continue;
    if (!fearedKeys(table, profiles).has(spec.key) || (spec.required && table !== 'register')) continue;
    const sample = spec.label('ru');
    const heading = dated(`${sample} (${spec.key})`);
    const message: Message = (lang) =>
      unreadText[lang].lostColumn(quoteValue(spec.label(lang), lang), quoteValue(sheet.name, lang));
    const answer = headingAnswer(settings, table, heading) === 'ignore' ? 'ignore' : undefined;
    const subject: Subject = { kind: 'column', path: ['columns', table, heading], sample, message, answer, ...lost };
    questions.ask({ ...subject, sheet: sheet.name }, { ...ALL, rows: report.rowCount });
  }
}

/** Puts back on the list the questions that the workbook kept, once their sources have had their turn. */
export function askSaved({ register, sheets }: Workbook, { settings, questions }: Joining): void {
  const all = sheets.filter(isWhole).flatMap(keyedTablesOn);
  const tables = new SettingsTables(all.filter(({ tag }) => tag === ANSWERS_TAG));
  const { columns = [] } = savedHeaderIn(firstRowsOf(register)) ?? {};
  if (columns.some((own) => own.role === 'computed' && own.key === 'provisional') && !tables.find(ANSWERS_TAG)) {
    const [sample, options] = [questionText.ru.sheet, ['ignore']];
    const message: Message = (lang) => questionText[lang].lost;
    questions.ask({ kind: 'sheet', path: ['answers', 'sheet', sample], sample, message, options }, ALL);
  }
  for (const [subject, reach] of lastingQuestions(tables))
    questions.askAgain(subject, reach, answerAt(settings, subject.path));
}

// Two sources of one table may hold the same records.

type AnyRecord = RecordRows[RecordTableName];

const sizeOf = (record: AnyRecord): number =>
  'count' in record
    ? record.count
    : 'answers' in record
      ? Object.keys({ ...record.answers, ...record.measurements }).length
      : 1;

/** Those for whose section, date and wording `others` have as many events, or findings. */
function coveredBy(others: readonly AnyRecord[], records: readonly AnyRecord[]): Set<AnyRecord> {
  const keyOf = ({ id, place, date, wording }: Recorded & { id: string }): string =>
    `${idKey(id || (place ?? '')).replace(/^0+/, '')} ${date} ${wordingKey(wording ?? '')}`;
  const left = new Map([...groupBy(others, keyOf)].map(([key, own]) => [key, sum(own.map(sizeOf))]));
  const isCovered = (record: AnyRecord): boolean => {
    const rest = (left.get(keyOf(record)) ?? -1) - sizeOf(record);
    if (rest >= 0) left.set(keyOf(record), rest);
    return rest >= 0;
  };
  return new Set(records.filter(isCovered));
}

function without(records: ReadonlySet<AnyRecord>, grid: GridSource): GridSource {
  const rows = new Set([...records].flatMap(({ sheet, row }) => (sheet === grid.name ? row : [])));
  const cut = (batch: readonly Cells[], first: number): Cells[] =>
    batch.map((cells, at) => (rows.has(first + at) ? [] : cells));
  const { firstRow = 1 } = grid;
  if ('cells' in grid) return { ...grid, cells: cut(grid.cells, firstRow) };
  return {
    ...grid,
    async *batches() {
      let row = firstRow;
      for await (const batch of grid.batches()) yield cut(batch, (row += batch.length) - batch.length);
    },
  };
}

/** A sheet that the workbook was built from may still stand beside it. The rows that it carries count once. */
export function withoutCarried(
  grids: readonly GridSource[],
  { rows }: RecordTable<AnyRecord>,
  workbook?: Workbook,
): GridSource[] | undefined {
  const own = grids.filter(savedTableOn);
  const sources = grids.filter((grid) => !own.includes(grid) && workbook?.wasRead(grid));
  const on = (sheets: readonly GridSource[]): AnyRecord[] =>
    rows.filter(({ sheet }) => sheets.some(({ name }) => name === sheet));
  if (own.length === 0 || sources.length === 0) return undefined;
  const covered = coveredBy(on(own), on(sources));
  return grids.map((grid) => without(covered, grid));
}

/** The sheet that a record of a network workbook first came from. */
const sourceOf = (record: AnyRecord): string =>
  ('origin' in record ? record.origin : undefined)?.replace(/(, )?\d+$/, '') ?? '';

/**
 * The workbook's records stay, but a sheet that is given again stands in place of its old rows, and the records that it lacks
 * are asked about. A file that `isTold` to be the table stands in place of them all. Returns the old sheets, cut down to what
 * counts beside the new ones.
 */
export function askReplaced(
  table: RecordTableName,
  { replaced: { grids } = { grids: [] }, isTold }: SortedTable,
  [old, { rows, reports }]: readonly [RecordTable<AnyRecord>, RecordTable<AnyRecord>],
  questions: QuestionList,
): { isLossy: boolean; kept: GridSource[] } {
  const covered = coveredBy(rows, old.rows);
  const given = new Set([...[...covered].map(sourceOf), ...reports.map(({ sheet }) => sheet)]);
  const isReplaced = (record: AnyRecord): boolean => isTold || given.has(sourceOf(record));
  const dropped = old.rows.filter((record) => !covered.has(record) && isReplaced(record));
  const keptWithout = (gone: readonly AnyRecord[]): GridSource[] => {
    const all = new Set([...gone, ...old.unreadable.filter(isReplaced)]);
    return [...old.rows, ...old.unreadable].every((one) => all.has(one)) ? [] : grids.map((grid) => without(all, grid));
  };
  if (dropped.length === 0) return { isLossy: false, kept: keptWithout([...covered]) };
  const dates = dropped.map(({ date }) => date).sort();
  const sample = recordTableNames.ru[table];
  const key = `${sample}: ${dropped.length}, ${dates[0]} – ${dates[dates.length - 1]}`;
  const message: Message = (lang) =>
    unreadText[lang].replaced(quoteValue(recordTableNames[lang][table], lang), formatFixed(dropped.length, 0, lang));
  const [path, options, sheet] = [['answers', 'sheet', key], [table, 'ignore'], grids[0]?.name];
  const answer = questions.ask(
    { kind: 'sheet', path, sample, message, options, sheet },
    { ...ALL, rows: dropped.length },
  );
  return { isLossy: answer !== table, kept: keptWithout([...covered, ...(answer === table ? [] : dropped)]) };
}
