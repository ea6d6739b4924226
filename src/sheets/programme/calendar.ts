import type { SectionResult } from '../../core/network/network';
import type { Booking } from '../../core/programme/calendar';
import { formatFixed } from '../../i18n/format';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { programmeText } from '../../i18n/programme/report';
import type { Unassessed } from '../../study/problems';
import { workloadOf, type ProgrammeStudy } from '../../study/programme';
import { addHeading, addRemark, addTitle } from '../common/blocks';
import { dateValue } from '../common/inputs';
import { STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { addList, addWarning, FIGURES, nameWidths, namingColumns, stateOfDue } from '../network/lists';

type Entry = Booking<SectionResult | Unassessed>;

export function addCalendar(book: Book, study: ProgrammeStudy, calendar: readonly Entry[]): void {
  const { lang } = book;
  const [text, columns, common] = [programmeText[lang], registerSheetText[lang], networkText[lang]];
  const { id, place, division } = nameWidths(calendar.map(({ entry }) => entry.source));
  const widths = [10, 12, Math.max(id, 14), place, division, 28];
  const sheet = book.addSheet(text.sheets.calendar, widths, { landscape: true });
  addTitle(sheet, text.sheets.calendar);
  addRemark(sheet, text.calendarHint);
  const beyond = calendar.filter(({ year }) => year === undefined).length;
  if (beyond > 0) addWarning(sheet, text.beyond(formatFixed(beyond, 0, lang)));
  addList(sheet, workloadOf(study), [
    [text.year, STYLES.number, ({ year }) => year],
    [text.booked, FIGURES.count, ({ count }) => count],
    [text.overdue, FIGURES.count, ({ overdue }) => overdue],
    [common.length, FIGURES.length, ({ length }) => length],
  ]);
  if (calendar.length === 0) return;
  addHeading(sheet, common.list);
  addList<Entry>(sheet, calendar, [
    [text.year, STYLES.number, ({ year }) => year ?? text.later],
    [columns.due, FIGURES.date, ({ entry }) => dateValue(entry.due)],
    ...namingColumns<Entry>(lang, ({ entry }) => entry.source),
    [columns.state, STYLES.label, ({ entry }) => stateOfDue(entry, lang)],
  ]);
}
