/** The comparison with an earlier assessment, and the assessments that the workbook keeps for the next one. */
import { itemAt } from '../../core/lists';
import type { Change, Comparison, PastAssessment } from '../../core/records/comparison';
import { stateNames } from '../../i18n/condition/terms';
import { formatDate } from '../../i18n/format';
import { registerSheetText } from '../../i18n/network/register';
import { comparisonText, describeCauses } from '../../i18n/records/comparison';
import { stateLabel } from '../../i18n/records/questions';
import { PACKED_COLUMN, packPast, pastMark } from '../../input/saved/past';
import { NETWORK_PREFIX } from '../../input/settings/layout';
import { comparisonReport } from '../../report/network';
import type { Result } from '../../study/study';
import { addRemark } from '../common/blocks';
import { STYLES } from '../common/theme';
import type { Book } from '../model/book';
import type { TableRow } from '../model/model';
import { addReport } from '../report';
import { addFixedHead, addList, FIGURES, type FixedSheets } from './lists';

/** A section that changed its state, or is new, or has gone. */
type Line = Partial<Pick<Change, 'was' | 'now'>> & { readonly why: string };

export function addChanges(fixed: FixedSheets, comparison: Comparison<Result>): void {
  const { book, widths } = fixed;
  const { lang } = book;
  const [text, columns, states] = [comparisonText[lang], registerSheetText[lang], stateNames[lang]];
  const { changes, added, gone } = comparison;
  const place = Math.min(Math.max(widths.place, 24), 40);
  const sheet = book.addSheet(text.title, [widths.id, place, 19, 19, 14, 14, 52], { landscape: true });
  addFixedHead(sheet, fixed, text.title);
  addReport(sheet, comparisonReport(comparison, lang), 2);
  sheet.addGap();
  const lines: Line[] = [
    ...changes.map((change) => ({ ...change, why: describeCauses(change, lang) })),
    ...added.map((now) => ({ now, why: text.added })),
    ...gone.map((was) => ({ was, why: text.gone })),
  ];
  addList(sheet, lines, [
    [columns.id, STYLES.label, ({ was, now }) => (now?.source ?? was)?.section.id],
    [columns.place, STYLES.label, ({ now }) => now?.source.section.place],
    [text.before, STYLES.centered, ({ was }) => was && states[was.state]],
    [text.after, STYLES.centered, ({ now }) => now && stateLabel(now.state, now, lang)],
    [`${text.before}: ${columns.rtc}`, FIGURES.money, ({ was }) => was?.rtc],
    [`${text.after}: ${columns.rtc}`, FIGURES.money, ({ now }) => now?.rtc],
    [text.causes, { ...STYLES.label, size: 9 }, ({ why }) => why],
  ]);
}

export function addPastSheet(book: Book, past: PastAssessment, name: 'past' | 'previous'): void {
  const text = comparisonText[book.lang];
  const { asOf, sections } = past;
  const { basis, of } = packPast(past);
  const sheet = book.addSheet(text.pastSheet(formatDate(asOf, book.lang)), [18, 9, 9, 120]);
  sheet.hidden = true;
  sheet.addRow({ value: pastMark(asOf), style: STYLES.key, name: NETWORK_PREFIX + name });
  addRemark(sheet, text.pastHint);
  const rowAt = (index: number): TableRow => ({ values: [basis[index] ?? of(itemAt(sections, index - basis.length))] });
  const columns = [{ style: STYLES.listItem }];
  sheet.addTable({ rowCount: basis.length + sections.length, columns, rowAt }, PACKED_COLUMN);
}
