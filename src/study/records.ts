/** A company's four tables in; a register whose sections have their facts and history out. */
import type { Section } from '../core/condition/section';
import type { IsoDate } from '../core/dates';
import { itemAt, sum } from '../core/lists';
import { derivedAgain, deriving } from '../core/records/derive';
import type { RowRecords } from '../core/records/history';
import { NORM_KEYS } from '../core/records/norms';
import { findSilences, type LogToSearch, type Silences } from '../core/records/silences';
import { UserError } from '../i18n/errors';
import { formatDate, quoteValue } from '../i18n/format';
import type { Message } from '../i18n/language';
import { describeSilence } from '../i18n/records/notes';
import { recordText } from '../i18n/records/reading';
import { recordColumnLabels, recordTableNames } from '../i18n/records/terms';
import type { Subject } from '../input/questions';
import type { Register } from '../input/read-register';
import type { RegisterRow } from '../input/section-reader';
import type { Supplied } from '../input/register-table';
import { comparable } from '../input/table/mapping';
import type { ColumnReport, SheetReport } from '../input/table/report';
import { placeKey, type RowProblem } from '../input/table/problems';
import { SectionFinder } from '../input/records/finder';
import { Joiner, type Joining } from '../input/records/join';
import type { Records } from '../input/records/read';
import { RECORD_TABLES } from '../input/records/saved';

/** What the register need not give, beside these tables. */
export function suppliedBy(tables: Records): Supplied {
  return tables.log ? 'counts' : (tables.surveys ?? tables.acts) ? 'answers' : 'measured';
}

const idColumnsOf = (reports: readonly SheetReport[]): ColumnReport[] =>
  reports.flatMap(({ columns, failure }) => (failure ? [] : columns.filter(({ key }) => key === 'id')));

/** Two kinds of number, each unique, would join without a murmur and to the wrong sections. */
function checkIdColumns(reports: readonly SheetReport[], records: Records): void {
  const own = idColumnsOf(reports);
  const [first] = own;
  const haveIds = RECORD_TABLES.some((name) => idColumnsOf(records[name]?.reports ?? []).length > 0);
  if (!first && haveIds) throw new UserError((lang) => recordText[lang].noIds);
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
        quoteValue(first?.heading, lang),
      ),
    );
  }
}

/** One problem for each refused row that has an id. */
const refusedIn = ({ problems }: Register): (RowProblem & { id: string })[] => [
  ...new Map(
    problems.flatMap(({ id, ...own }) => (own.kept || !id ? [] : [[placeKey(own), { ...own, id }] as const])),
  ).values(),
];

export function finderOf(register: Register, { log }: Records): SectionFinder {
  const [sections, refused] = [register.rows.map(({ section }) => section), refusedIn(register).map(({ id }) => id)];
  return new SectionFinder(sections, log !== undefined, refused);
}

/** A refused row with the id of one that was read may be a part of its pipeline. */
function askUnreadParts(register: Register, { finder, questions }: Joining): void {
  for (const { id, row, sheet, value, message: fault } of refusedIn(register)) {
    const target = finder.byId(id);
    if (target.places.some((place) => place >= register.rows.length)) continue;
    const message: Message = (lang) => `${recordText[lang].unreadPart(quoteValue(id, lang), row)} ${fault(lang)}`;
    const path = ['answers', 'row', `${id} · ${value} · unread part`];
    questions.ask(
      { kind: 'row', path, sample: id, message, sheet, options: ['ignore'] },
      { ids: finder.reachOf(target) },
    );
  }
}

function askSilences(log: Omit<LogToSearch, 'answers'>, { questions, settings }: Joining): Silences {
  const found = findSilences({ ...log, answers: settings.answers.silence });
  for (const silence of found.silences) {
    const { key, scope } = silence;
    const [sample, ids] = typeof scope === 'string' ? [key, null] : [scope.division || key, scope.ids];
    const message: Message = (lang) => describeSilence(silence, lang);
    questions.ask({ kind: 'silence', path: ['answers', 'silence', key], sample, message }, { ids, rows: 0 });
  }
  return found;
}

function askNorms(rows: readonly RegisterRow[], { questions, settings }: Joining): void {
  for (const key of NORM_KEYS) {
    const reached = rows.filter(({ section }) => section.history?.norms.includes(key));
    if (reached.length === 0) continue;
    const has = ({ measurements }: RowRecords): boolean => measurements?.[key] !== undefined;
    const measured = reached.map(({ section: { history } }) =>
      history ? [history, ...history.surveys].filter(has).length : 0,
    );
    const message: Message = (lang) => recordText[lang].noNorm(recordColumnLabels[lang][key]);
    const subject: Subject = { kind: 'norm', path: ['norms', key], sample: key, message, answer: settings.norms[key] };
    questions.ask(subject, { ids: reached.map(({ section }) => section.id), rows: sum(measured) });
  }
}

/**
 * The register must have been read with `supplied: suppliedBy(tables)`. With no table and no measurement it is returned
 * as it is. Its reports gain those of the records. Each section keeps the register's own values in `history.given`.
 */
export function withRecords(register: Register, tables: Records, options: Joining, stated?: IsoDate): Register {
  const { settings, asOf } = options;
  const hasTables = suppliedBy(tables) !== 'measured';
  if (!hasTables && !register.rows.some(({ records }) => records?.measurements)) return register;
  if (hasTables) checkIdColumns(register.reports, tables);
  if (tables.log && stated && stated > asOf)
    throw new UserError((lang) => recordText[lang].lateStart(formatDate(stated, lang), formatDate(asOf, lang)));
  if (tables.log) askUnreadParts(register, options);
  const sections = register.rows.map(({ section }) => section);
  const { bySection, account } = new Joiner(sections, tables, options).join();
  const eventsAt: LogToSearch['eventsAt'] = (place) => itemAt(bySection, place).events;
  const { profiles } = settings;
  const log = tables.log && askSilences({ sections, eventsAt, rows: tables.log.rows, asOf, profiles, stated }, options);
  const derive = deriving({ ...settings, asOf });
  const rows = register.rows.map((row, place) =>
    hasTables || row.records?.measurements
      ? { ...row, section: derive(row.section, { ...itemAt(bySection, place), ...row.records }, log?.loggedAt(place)) }
      : row,
  );
  askNorms(rows, options);
  const { from: logFrom, to: logTo } = log?.coverage ?? {};
  const records = { ...account.close(), tables, logFrom, logTo, statedLogFrom: stated };
  const reports = [...register.reports, ...RECORD_TABLES.flatMap((name) => tables[name]?.reports ?? [])];
  return { ...register, rows, reports, records };
}

/** The facts that a section's records, as they were joined, would give at another date of assessment. */
export const factsOn = (asOf: IsoDate, section: Section, settings: Joining['settings']): Section['facts'] =>
  derivedAgain(section, { ...settings, asOf }).facts;
