/** Assessments by year, with what is worth measuring on each section: a network's schedule, or a programme's calendar. */
import { totalOf } from '../../core/network/plan';
import { toMeasure, type Period, type When } from '../../core/network/summary';
import { registerSheetText } from '../../i18n/network/register';
import { networkText, periodName } from '../../i18n/network/report';
import { stateLabel } from '../../i18n/records/questions';
import { recordSheetText } from '../../i18n/records/terms';
import { describeMeasure, type Due } from '../../report/network';
import { addHeading, addRemark } from '../common/blocks';
import { dateValue } from '../common/inputs';
import type { LongColumn } from '../common/long-table';
import { COLORS, STYLES } from '../common/theme';
import { eachRow, f } from '../model/formula';
import { addFixedHead, addList, FIGURES, namingColumns, type FixedSheets } from './lists';

type Listed = readonly [Due, When];

function lengthOf({ source }: Due): number | undefined {
  const { length } = source.section.facts;
  return typeof length === 'number' ? length : undefined;
}

export function addSchedule(
  fixed: FixedSheets,
  periods: readonly Period<Due>[],
  [name, title, hint]: readonly [name: string, title: string, hint: string],
): void {
  if (periods.length === 0) return;
  const [{ lang }, { id, place, division }] = [fixed.book, fixed.widths];
  const [text, columns] = [networkText[lang], registerSheetText[lang]];
  const listed = periods.flatMap(({ when, entries }) => entries.map((entry): Listed => [entry, when]));
  const assessed = listed.map(([entry]) => entry).filter((entry) => 'state' in entry);
  const measures = new Map<Due, string>(toMeasure(assessed).map((one) => [one.result, describeMeasure(one, lang)]));
  const small = { ...STYLES.label, size: 9 };
  const measure: LongColumn<Listed>[] =
    measures.size > 0 ? [[recordSheetText[lang].measure, small, ([entry]) => measures.get(entry)]] : [];
  const widths = [13, 12, id, place, division, 10, 28, ...measure.map(() => 60)];
  const sheet = fixed.book.addSheet(name, widths, { landscape: measure.length > 0 });
  addFixedHead(sheet, fixed, title, hint);
  if (measures.size > 0) addRemark(sheet, text.measureHint);

  sheet.addGap();
  const first = sheet.nextRow;
  addList(sheet, periods, [
    [text.year, STYLES.centered, ({ when }) => periodName(when, lang)],
    [text.sections, FIGURES.count, ({ entries }) => entries.length],
    [text.length, FIGURES.length, ({ entries }) => totalOf(entries, (entry) => lengthOf(entry) ?? 0)],
    [text.unassessed, FIGURES.count, ({ entries }) => entries.filter((entry) => !('state' in entry)).length],
  ]);

  addHeading(sheet, text.list);
  const stateOf = ([entry]: Listed): string =>
    'state' in entry ? stateLabel(entry.state, entry, lang) : text.notAssessed;
  addList<Listed>(sheet, listed, [
    [text.year, STYLES.centered, ([, when]) => periodName(when, lang)],
    [columns.due, FIGURES.date, ([{ due }]) => dateValue(due)],
    ...namingColumns<Listed>(lang, ([{ source }]) => source),
    [text.length, FIGURES.length, ([entry]) => lengthOf(entry)],
    [columns.state, STYLES.label, stateOf],
    ...measure,
  ]);
  const isOverdue = f`${eachRow(sheet.at(first, 0))}=${text.periods.overdue}`;
  sheet.highlight(sheet.at(first, 0, sheet.nextRow - first, 2), isOverdue, { color: COLORS.error });
}
