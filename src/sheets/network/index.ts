import type { Profiles } from '../../core/condition/profile';
import { disagreementOf } from '../../core/life/beside-condition';
import { ranked } from '../../core/network/network';
import { pastOf } from '../../core/records/comparison';
import { UserError } from '../../i18n/errors';
import { formatFixed } from '../../i18n/format';
import { planText } from '../../i18n/network/plan';
import { networkText } from '../../i18n/network/report';
import { comparisonText } from '../../i18n/records/comparison';
import { recordSheetText } from '../../i18n/records/terms';
import type { RecordsOutcome } from '../../input/records/outcome';
import { RECORD_TABLES } from '../../input/records/saved';
import { networkProblems, unassessedRows } from '../../study/problems';
import type { NetworkStudy } from '../../study/study';
import { addForecastSummary } from '../forecast';
import { Book, type BookOptions } from '../model/book';
import { addRecordSheet, NO_RECORDS } from '../records/tables';
import { addPastSheet, changeWidths, fillChanges } from './changes';
import { lifeOf } from './columns/life';
import { nameWidths } from './lists';
import { fillPlan, planWidths } from './plan';
import { fillProblems, fillReading, PROBLEM_WIDTHS, READING_WIDTHS } from './problems';
import { addRegister, rowFinder, type RegisterContent } from './register';
import { leftOutRows } from './saved';
import { fillSchedule, scheduleWidths } from './schedule';
import { shapeOf } from './shape';
import { fillSummary, SUMMARY_WIDTHS } from './summary';
import { addTables } from './tables';
import { fillToMeasure, measureWidths } from './to-measure';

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

/** A company that has any of the three tables gets them all, to start the others in. */
function addRecordSheets(book: Book, { tables, logFrom }: RecordsOutcome, profiles: Profiles): void {
  if (!RECORD_TABLES.some((name) => tables[name])) return;
  const { hint } = recordSheetText[book.lang];
  for (const name of RECORD_TABLES) {
    const table = tables[name];
    if (table && !table.carried) throw new RangeError(`The ${name} were read lean`);
    addRecordSheet(book, { name, carried: table?.carried ?? NO_RECORDS, profiles, hint, logFrom });
  }
}

/** The network workbook. Its long tables are made row by row while a host writes them, so building it is cheap. */
export function buildNetwork(study: NetworkStudy, options: BookOptions): Book {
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
  const changes = comparison && book.addSheet(comparisonText[lang].title, changeWidths(widths), { landscape: true });
  const measure = records && book.addSheet(recordSheetText[lang].measure, measureWidths(widths), { landscape: true });
  const schedule = book.addSheet(text.schedule, scheduleWidths(widths));
  const overhaul = book.addSheet(planText[lang].name, planWidths(widths));
  if (forecast) addForecastSummary(book, { ...study, forecast });
  if (records) addRecordSheets(book, records, network.profiles);
  const problemSheet = book.addSheet(text.problems, PROBLEM_WIDTHS, { landscape: true });
  const reading = book.addSheet(text.reading, READING_WIDTHS);

  const shape = shapeOf(
    network,
    study.register.keys,
    leftOut.map(({ source }) => source),
  );
  const tables = addTables(book, shape, { ...settings, profiles: network.profiles });
  const content: RegisterContent = { network, ranking: ranked(network.sections), plan, life, leftOut, widths };
  const register = addRegister(book, { shape, tables, lang }, study, content);
  // The register is read second, but its columns are known only once the tables are there.
  book.sheets.splice(1, 0, ...book.sheets.splice(-1));

  const disagreements = shape.hasLife ? countDisagreements(content) : undefined;
  const staleness = fillSummary(summary, { book, study, register, tables, leftOut: leftOut.length, disagreements });
  if (changes) fillChanges(changes, book, staleness, comparison);
  if (measure) fillToMeasure(measure, book, staleness, network.sections);
  fillSchedule(schedule, book, staleness, [...content.ranking, ...unassessedRows(study)]);
  fillPlan(overhaul, book, staleness, content);
  fillProblems(problemSheet, book, problems, rowFinder(register, content));
  fillReading(reading, book, study.register.reports);
  reading.leaveUnprinted();
  addPastSheet(book, pastOf(network), 'past');
  if (past && past.asOf < network.asOf) addPastSheet(book, past, 'previous');
  return book;
}
