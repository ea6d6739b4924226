import { disagreementOf } from '../../core/life/beside-condition';
import { ranked } from '../../core/network/network';
import { scheduleByYear } from '../../core/network/summary';
import { pastOf } from '../../core/records/comparison';
import { UserError } from '../../i18n/errors';
import { formatFixed, quoteValue } from '../../i18n/format';
import { networkText } from '../../i18n/network/report';
import { questionText } from '../../i18n/records/questions';
import { templateText } from '../../i18n/settings/template';
import { journalOf, type Journal } from '../../input/records/journal';
import { RECORD_TABLES } from '../../input/records/saved';
import { networkProblems, unassessedRows } from '../../study/problems';
import type { NetworkStudy } from '../../study/study';
import { addRemark } from '../common/blocks';
import { COLORS } from '../common/theme';
import { addForecastSummary } from '../forecast';
import { Book, type BookOptions } from '../model/book';
import { BySection } from '../records/by-section';
import { liveColumns } from '../records/live-log';
import { addJournalSheet, addRecordSheet } from '../records/tables';
import { NO_RECORDS } from '../../input/records/read';
import { addChanges, addPastSheet } from './changes';
import type { Setup } from './columns/column';
import { lifeOf } from './columns/life';
import { WorkingSheet } from './columns/working-sheet';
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

/** A row takes some 5 kB of XML, and a file holds at most 4 GB of it. */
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

/** Returns the names of those that are empty. */
function addRecordSheets(book: Book, study: NetworkStudy, journal: Journal, { working, bySection }: Setup): string[] {
  const [{ profiles }, { tables, statedLogFrom: logFrom } = {}] = [study.network, study.register.records];
  for (const name of RECORD_TABLES) {
    const { carried } = tables?.[name] ?? { carried: NO_RECORDS };
    if (!carried) throw new RangeError(`The ${name} were read lean`);
    if (name === 'acts') continue;
    const live = name === 'log' && bySection?.reading ? liveColumns(bySection.reading, bySection) : undefined;
    const cells = addRecordSheet(book, { name, carried, profiles, logFrom, working, live });
    if (name === 'log') bySection?.fill(cells.range);
  }
  addJournalSheet(book, journal, profiles);
  return book.sheets.slice(-RECORD_TABLES.length).flatMap(({ name, hidden }) => (hidden ? name : []));
}

/** No formula reads the norms, the answers to questions or the wordings of events, yet the records are read by them. */
function watchReading({ sheets }: Book, { tables, working, lang }: Setup): void {
  const names = [questionText[lang].sheet, templateText[lang].sheets.reading];
  for (const sheet of sheets.filter(({ name }) => names.includes(name))) {
    const inputs = sheet.cells.filter(({ style }) => style.fill === COLORS.input);
    for (const { row, column } of inputs) working.watchCell('records', sheet.at(row, column));
  }
  for (const norm of tables.norms) working.watchCell('records', norm);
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
  const inOrder = [...network.sections, ...leftOut].sort((a, b) => study.register.inOrder(a.source, b.source));
  const ranking = ranked(network.sections);
  const content: RegisterContent = { network, ranking, plan, life, leftOut, inOrder, widths };
  const working = new WorkingSheet(book);
  const bySection = records && new BySection(book, study, inOrder, working, tables.asOf);
  const setup: Setup = { shape, tables, working, bySection, lang };
  const register = addRegister(book, setup, study, content);
  // The register's columns are known only once the settings are there, but a reader wants those last.
  const machinery = book.sheets.splice(1, book.sheets.length - 2);

  const disagreements = shape.hasLife ? countDisagreements(content) : undefined;
  const staleness = fillSummary(summary, {
    book,
    study,
    register,
    tables,
    working,
    leftOut: leftOut.length,
    problems,
    disagreements,
  });
  const fixed = { book, staleness, widths };
  addQuestions(book, study, tables.target);
  if (comparison) addChanges(fixed, comparison);
  const periods = scheduleByYear([...ranking, ...unassessedRows(study)]);
  addSchedule(fixed, periods, [text.schedule, text.scheduleTitle, text.scheduleHint]);
  addPlan(fixed, study, ranking, leftOut.length);
  if (forecast) addForecastSummary(book, { ...study, forecast });
  const empty = addRecordSheets(book, study, journal, setup).map((name) => quoteValue(name, lang));
  if (empty.length > 0) addRemark(summary, text.noRecords(empty.join(', ')));
  // That a profile is missing is said on the summary.
  const wrong = problems.filter(({ lacksProfile }) => !lacksProfile);
  addProblemSheet(book, wrong, rowFinder(register, content));
  addReadingSheet(book, study.register.reports).hidden = true;
  book.sheets.push(...machinery);
  if (records) watchReading(book, setup);
  working.close();
  addPastSheet(book, pastOf(network), 'past');
  if (past && past.asOf < network.asOf) addPastSheet(book, past, 'previous');
  return book;
}
