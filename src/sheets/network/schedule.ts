/** The schedule of assessments by year, overdue sections first, with what is worth measuring on each. */
import { sum } from '../../core/lists';
import type { SectionResult } from '../../core/network/network';
import { periodOf, scheduleByYear, toMeasure } from '../../core/network/summary';
import { factSubjects, stateNames } from '../../i18n/condition/terms';
import { registerSheetText } from '../../i18n/network/register';
import { networkText, periodName } from '../../i18n/network/report';
import { recordSheetText } from '../../i18n/records/terms';
import type { Unassessed } from '../../study/problems';
import { addHeading, addRemark } from '../common/blocks';
import { dateValue } from '../common/inputs';
import type { LongColumn } from '../common/long-table';
import { COLORS, STYLES } from '../common/theme';
import { eachRow, f } from '../model/formula';
import { addFixedHead, addList, FIGURES, namingColumns, stateOfDue, type FixedSheets } from './lists';

type Due = SectionResult | Unassessed;

const SMALL = { ...STYLES.label, size: 9 };

function lengthOf({ source }: Due): number | undefined {
  const { length } = source.section.facts;
  return typeof length === 'number' ? length : undefined;
}

/** `entries` come ranked, so that of two sections due on one day the worse is listed first. */
export function addSchedule(fixed: FixedSheets, entries: readonly Due[]): void {
  const { lang } = fixed.book;
  const [text, columns] = [networkText[lang], registerSheetText[lang]];
  const { id, place, division } = fixed.widths;
  const periods = scheduleByYear(entries);
  if (periods.length === 0) return;
  const [records, states] = [recordSheetText[lang], stateNames[lang]];
  const measures = new Map<Due, string>(
    toMeasure(entries.filter((entry) => 'state' in entry)).map(({ result, keys, best, worst }) => {
      const names = factSubjects(keys, lang);
      return [result, `${names}; ${records.range(states[best], states[worst])}`];
    }),
  );
  const measure: LongColumn<Due>[] =
    measures.size > 0 ? [[records.measure, SMALL, (entry) => measures.get(entry)]] : [];
  const widths = [13, 12, id, place, division, 10, 28, ...measure.map(() => 60)];
  const sheet = fixed.book.addSheet(text.schedule, widths, { landscape: measure.length > 0 });
  addFixedHead(sheet, fixed, text.scheduleTitle, text.scheduleHint);
  if (measures.size > 0) addRemark(sheet, text.measureHint);

  sheet.addGap();
  const first = sheet.nextRow;
  addList(sheet, periods, [
    [text.period, STYLES.centered, ({ when }) => periodName(when, lang)],
    [text.sections, FIGURES.count, (period) => period.entries.length],
    [text.length, FIGURES.length, (period) => sum(period.entries.map((entry) => lengthOf(entry) ?? 0))],
    [text.unassessed, FIGURES.count, (period) => period.entries.filter((entry) => !('state' in entry)).length],
  ]);

  addHeading(sheet, text.list);
  const listed = periods.flatMap((period) => period.entries);
  addList<Due>(sheet, listed, [
    [text.period, STYLES.centered, (entry) => periodName(periodOf(entry), lang)],
    [columns.due, FIGURES.date, ({ due }) => dateValue(due)],
    ...namingColumns<Due>(lang, ({ source }) => source),
    [text.length, FIGURES.length, lengthOf],
    [columns.state, STYLES.label, (entry) => stateOfDue(entry, lang)],
    ...measure,
  ]);
  const isOverdue = f`${eachRow(sheet.at(first, 0))}=${text.periods.overdue}`;
  sheet.highlight(sheet.at(first, 0, sheet.nextRow - first, 2), isOverdue, { color: COLORS.error });
}
