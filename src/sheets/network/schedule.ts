/** The schedule of assessments by year, overdue sections first. */
import { sum } from '../../core/lists';
import type { SectionResult } from '../../core/network/network';
import { periodOf, scheduleByYear } from '../../core/network/summary';
import { registerSheetText } from '../../i18n/network/register';
import { networkText, periodName } from '../../i18n/network/report';
import { stateLabel } from '../../i18n/records/questions';
import type { Unassessed } from '../../study/problems';
import { addHeading } from '../common/blocks';
import { dateValue } from '../common/inputs';
import { COLORS, STYLES } from '../common/theme';
import { eachRow, f } from '../model/formula';
import { addFixedHead, addList, featureLastList, FIGURES, namingColumns, type FixedSheets } from './lists';

type Due = SectionResult | Unassessed;

function lengthOf({ source }: Due): number | undefined {
  const { length } = source.section.facts;
  return typeof length === 'number' ? length : undefined;
}

/** `entries` come ranked, so that of two sections due on one day the worse is listed first. */
export function addSchedule(fixed: FixedSheets, entries: readonly Due[]): void {
  const { lang } = fixed.book;
  const [text, columns] = [networkText[lang], registerSheetText[lang]];
  const { id, place, division } = fixed.widths;
  const sheet = fixed.book.addSheet(text.schedule, [13, 12, id, place, division, 10, 28]);
  addFixedHead(sheet, fixed, text.scheduleTitle, text.scheduleHint);
  const periods = scheduleByYear(entries);
  if (periods.length === 0) return;

  sheet.addGap();
  const first = sheet.nextRow;
  addList(sheet, periods, [
    [text.period, STYLES.centered, ({ when }) => periodName(when, lang)],
    [text.sections, FIGURES.count, (period) => period.entries.length],
    [text.length, FIGURES.length, (period) => sum(period.entries.map((entry) => lengthOf(entry) ?? 0))],
    [text.unassessed, FIGURES.count, (period) => period.entries.filter((entry) => !('state' in entry)).length],
  ]);

  addHeading(sheet, text.list);
  addList<Due>(
    sheet,
    periods.flatMap((period) => period.entries),
    [
      [text.period, STYLES.centered, (entry) => periodName(periodOf(entry), lang)],
      [columns.due, FIGURES.date, ({ due }) => dateValue(due)],
      ...namingColumns<Due>(lang, ({ source }) => source),
      [text.length, FIGURES.length, lengthOf],
      [
        columns.state,
        STYLES.label,
        (entry) => ('state' in entry ? stateLabel(entry.state, entry, lang) : text.notAssessed),
      ],
    ],
  );
  featureLastList(sheet);
  sheet.highlights.push({
    area: sheet.at(first, 0, sheet.nextRow - first, 2),
    when: f`${eachRow(sheet.at(first, 0))}=${text.periods.overdue}`,
    style: { color: COLORS.error },
  });
}
