/** A company's four tables in; a register whose sections have their facts and history out. */
import type { IsoDate } from '../core/dates';
import { itemAt } from '../core/lists';
import { deriving } from '../core/records/derive';
import { NORM_KEYS } from '../core/records/norms';
import { UserError } from '../i18n/errors';
import { formatDate, quoteValue } from '../i18n/format';
import type { Message } from '../i18n/language';
import { recordText } from '../i18n/records/reading';
import { recordColumnLabels, recordTableNames } from '../i18n/records/terms';
import type { CompanySettings } from '../input/settings/company-settings';
import type { QuestionList } from '../input/questions';
import type { Register } from '../input/read-register';
import type { RegisterRow } from '../input/section-reader';
import type { Supplied } from '../input/register-table';
import { comparable } from '../input/table/mapping';
import type { ColumnReport, SheetReport } from '../input/table/report';
import { firstDateOf, joinRecords } from '../input/records/join';
import type { RecordsOutcome } from '../input/records/outcome';
import type { Records, RecordSources } from '../input/records/read';
import { RECORD_TABLES } from '../input/records/saved';

export interface RecordOptions {
  readonly settings: Pick<CompanySettings, 'profiles' | 'norms' | 'events'>;
  readonly asOf: IsoDate;
  readonly logFrom?: IsoDate;
  readonly questions: QuestionList;
}

/** What the register need not give, beside these tables. */
export function suppliedBy(tables: RecordSources | Records): Supplied {
  return tables.log ? 'counts' : (tables.surveys ?? tables.acts) ? 'answers' : 'measured';
}

const idColumnsOf = (reports: readonly SheetReport[]): ColumnReport[] =>
  reports.flatMap(({ columns, failure }) => (failure ? [] : columns.filter(({ key }) => key === 'id')));

/** Two kinds of number, each unique, would join without a murmur and to the wrong sections. */
function checkIdColumns(reports: readonly SheetReport[], records: Records): void {
  const own = idColumnsOf(reports);
  const [first] = own;
  if (!first) throw new UserError((lang) => recordText[lang].noIds);
  const isAmong = (columns: readonly ColumnReport[], { heading }: ColumnReport): boolean =>
    columns.some((column) => comparable(column.heading) === comparable(heading));
  const all = reports.flatMap(({ columns }) => columns);
  for (const name of RECORD_TABLES) {
    const other = idColumnsOf(records[name]?.reports ?? []).find((id) => !isAmong(own, id) && isAmong(all, id));
    if (!other) continue;
    throw new UserError((lang) =>
      recordText[lang].otherId(
        recordTableNames[lang][name],
        quoteValue(other.heading, lang),
        quoteValue(first.heading, lang),
      ),
    );
  }
}

function logStartOf({ log }: Records, asOf: IsoDate, stated?: IsoDate): IsoDate | undefined {
  if (log && stated !== undefined && stated > asOf) {
    throw new UserError((lang) => recordText[lang].lateStart(formatDate(stated, lang), formatDate(asOf, lang)));
  }
  return log && (stated ?? firstDateOf(log.rows) ?? asOf);
}

function askNorms(rows: readonly RegisterRow[], questions: QuestionList): void {
  for (const { section } of rows) {
    for (const key of section.history?.lackedNorms ?? []) {
      const message: Message = (lang) => recordText[lang].noNorm(recordColumnLabels[lang][key]);
      questions.ask({ kind: 'norm', path: ['norms', key], sample: key, message }, { ids: [section.id] });
    }
  }
}

/**
 * The register must have been read with `supplied: suppliedBy(tables)`. With no table and no measurement it is returned
 * as it is. Its reports gain those of the records. Each section keeps the register's own values in `history.given`.
 */
export function withRecords(register: Register, tables: Records, options: RecordOptions): Register {
  const { settings, asOf } = options;
  const hasTables = suppliedBy(tables) !== 'measured';
  if (!hasTables && !register.rows.some(({ records }) => records?.measurements)) return register;
  if (hasTables) checkIdColumns(register.reports, tables);
  const logFrom = logStartOf(tables, asOf, options.logFrom);
  const refused = new Map(
    register.problems.flatMap(({ kept, id, row, sheet }) => (kept || !id ? [] : [[`${row}:${sheet}`, id] as const])),
  );
  const { bySection, problems, ...joined } = joinRecords(
    register.rows.map(({ section }) => section),
    tables,
    { asOf, events: settings.events, questions: options.questions, refusedIds: [...refused.values()] },
  );
  const derive = deriving({ ...settings, asOf, logFrom });
  const rows = register.rows.map((row, place) =>
    hasTables || row.records?.measurements
      ? { ...row, section: derive(row.section, { ...itemAt(bySection, place), ...row.records }) }
      : row,
  );
  askNorms(rows, options.questions);
  const records: RecordsOutcome = {
    ...joined,
    problems,
    tables,
    logFrom,
    isLogFromStated: options.logFrom !== undefined,
    lackedNorms: NORM_KEYS.filter((norm) => rows.some(({ section }) => section.history?.lackedNorms.includes(norm))),
  };
  const reports = [...register.reports, ...RECORD_TABLES.flatMap((name) => tables[name]?.reports ?? [])];
  return { ...register, rows, reports, records };
}
