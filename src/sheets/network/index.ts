import type { Profiles } from '../../core/condition/profile';
import { disagreementOf } from '../../core/life/beside-condition';
import { itemAt } from '../../core/lists';
import { ranked } from '../../core/network/network';
import { pastOf } from '../../core/records/comparison';
import { UserError } from '../../i18n/errors';
import { formatFixed, quoteValue } from '../../i18n/format';
import { networkText } from '../../i18n/network/report';
import { recordSheetText } from '../../i18n/records/terms';
import { journalOf, type Journal } from '../../input/records/journal';
import type { RecordsOutcome } from '../../input/records/outcome';
import { RECORD_TABLES } from '../../input/records/saved';
import { networkProblems, unassessedRows } from '../../study/problems';
import type { NetworkStudy } from '../../study/study';
import { addRemark } from '../common/blocks';
import { addForecastSummary } from '../forecast';
import { Book, type BookOptions } from '../model/book';
import { addJournalSheet } from '../records/journal';
import { addRecordSheet } from '../records/tables';
import { NO_RECORDS } from '../../input/records/read';
import { addChanges, addPastSheet } from './changes';
import { lifeOf } from './columns/life';
import { nameWidths } from './lists';
import { addPlan } from './plan';
import { addProblemSheet, addReadingSheet } from './problems';
import { addQuestions } from './questions';
import { addRegister, rowFinder, type RegisterContent } from './register';
import { leftOutRows } from './saved';
import { addSchedule } from './schedule';
import { shapeOf } from './shape';
import { fillSummary, SUMMARY_WIDTHS } from './summary';
import { addTables } from './tables';

/** A row takes some 7 kB of XML, and a file holds at most 4 GB of it. */
const MAX_SECTIONS = 500_000;

function checkSize(count: number): void {
  if (count <= MAX_SECTIONS) return;
  throw new UserError((lang) =>
    networkText[lang].tooMany(formatFixed(count, 0, lang), formatFixed(MAX_SECTIONS, 0, lang)),
  );
}

function countDisagreements({ ranking, life }: RegisterContent): number {
  return ranking.filter(({ source, state }) => {
    const result = lifeOf(source, life);
    return result && disagreementOf(state, result.verdict);
  }).length;
}

/** A table that the company does not have yet is written empty and hidden, for it to start. Returns the names of those. */
function addRecordSheets(
  book: Book,
  records: RecordsOutcome | undefined,
  journal: Journal,
  profiles: Profiles,
): string[] {
  const { hint } = recordSheetText[book.lang];
  for (const name of RECORD_TABLES) {
    const table = records?.tables[name];
    if (table && !table.carried) throw new RangeError(`The ${name} were read lean`);
    if (name === 'acts') addJournalSheet(book, journal, profiles);
    else
      addRecordSheet(book, {
        name,
        carried: table?.carried ?? NO_RECORDS,
        profiles,
        hint,
        logFrom: records?.statedLogFrom,
      });
    const rows = (table?.carried?.rows.length ?? 0) + (name === 'acts' ? journal.ofRegister.length : 0);
    itemAt(book.sheets, book.sheets.length - 1).hidden = rows === 0;
  }
  return book.sheets.slice(-RECORD_TABLES.length).flatMap(({ name, hidden }) => (hidden ? name : []));
}

/** The network workbook. Its long tables are made row by row while a host writes them, so building it is cheap. */
export function buildNetwork(
  study: NetworkStudy,
  options: BookOptions,
  journal = journalOf(study, study.network.asOf),
): Book {
  const { network, plan, settings, comparison, past, forecast } = study;
  const { records } = study.register;
  const { life } = settings;
  const problems = networkProblems(study);
  const leftOut = leftOutRows(study, problems);
  checkSize(network.sections.length + leftOut.length);
  const { lang } = options;
  const text = networkText[lang];
  const widths = nameWidths([...network.sections, ...leftOut].map(({ source }) => source));
  const book = new Book(text.book, options);
  const summary = book.addSheet(text.summary, SUMMARY_WIDTHS, { onePage: true });
  const shape = shapeOf(
    network,
    study.register.keys,
    leftOut.map(({ source }) => source),
  );
  const tables = addTables(book, shape, { ...settings, profiles: network.profiles });
  const content: RegisterContent = { network, ranking: ranked(network.sections), plan, life, leftOut, widths };
  const register = addRegister(book, { shape, tables, lang }, study, content);
  // The register's columns are known only once the settings are there, but a reader wants those last.
  const machinery = book.sheets.splice(1, book.sheets.length - 2);

  const disagreements = shape.hasLife ? countDisagreements(content) : undefined;
  const staleness = fillSummary(summary, {
    book,
    study,
    register,
    tables,
    leftOut: leftOut.length,
    problems,
    disagreements,
  });
  const fixed = { book, staleness, widths };
  addQuestions(book, study, tables.target);
  if (comparison) addChanges(fixed, comparison);
  addSchedule(fixed, [...content.ranking, ...unassessedRows(study)]);
  addPlan(fixed, content);
  if (forecast) addForecastSummary(book, { ...study, forecast });
  const empty = addRecordSheets(book, records, journal, network.profiles).map((name) => quoteValue(name, lang));
  if (empty.length > 0) addRemark(summary, text.noRecords(empty.join(', ')));
  // That a profile is missing is said on the summary.
  const wrong = problems.filter(({ lacksProfile }) => !lacksProfile);
  addProblemSheet(book, wrong, rowFinder(register, content));
  addReadingSheet(book, study.register.reports).hidden = true;
  book.sheets.push(...machinery);
  addPastSheet(book, pastOf(network), 'past');
  if (past && past.asOf < network.asOf) addPastSheet(book, past, 'previous');
  return book;
}
