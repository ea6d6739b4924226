/** The programme's workbook. */
import { byDivision } from '../../core/programme/programme';
import { programmeText } from '../../i18n/programme/report';
import { networkProblems } from '../../study/problems';
import { workloadOf, type ProgrammeStudy } from '../../study/programme';
import { WorkingSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import { nameWidths } from '../network/lists';
import { addProblemSheet } from '../network/problems';
import { addSchedule } from '../network/schedule';
import { BUDGET_WIDTHS, fillBudget } from './budget';
import { directorWidths, fillDirector } from './director';
import { addQueues } from './queue';

/** As many as leave the director's page legible. */
const MAX_DIVISIONS = 8;

export function buildProgramme(study: ProgrammeStudy, options: BookOptions): Book {
  const { programme, calendar = [] } = study;
  const text = programmeText[options.lang];
  const book = new Book(text.title, options);
  const widths = directorWidths(programme.years.length);
  const sheet = book.addSheet(text.sheets.director, widths, { onePage: true });
  const details = book.addSheet(text.sheets.details, widths, { onePage: true });
  const budgetSheet = book.addSheet(text.sheets.budget, BUDGET_WIDTHS);
  const working = new WorkingSheet(book);
  const budget = fillBudget(budgetSheet, book, working.checks, study);
  const divisions = byDivision(programme, MAX_DIVISIONS);
  const basis = { study, budget, divisions };
  const queues = addQueues(book, basis);
  // The whole list prints right behind the director's page.
  const list = book.sheets.findIndex((own) => own === queues.queue.id.sheet);
  book.sheets.splice(1, 0, ...book.sheets.splice(list, 1));
  const fixed = { book, widths: nameWidths(calendar.map(({ entry }) => entry.source)) };
  addSchedule(fixed, workloadOf(study), [text.sheets.calendar, text.sheets.calendar, text.calendarHint]);
  addProblemSheet(book, networkProblems(study));
  fillDirector({ sheet, book, ...basis, ...queues }, details);
  working.sheet.hidden = true;
  working.moveToEnd();
  return book;
}
