/** The comparison with an earlier assessment, and the assessments that the workbook keeps for the next one. */
import { itemAt } from '../../core/lists';
import { CHANGE_PARTS, type Change, type Comparison, type PastAssessment } from '../../core/records/comparison';
import { stateNames } from '../../i18n/condition/terms';
import { formatDate, formatFixed } from '../../i18n/format';
import { registerSheetText } from '../../i18n/network/register';
import { comparisonText, describeCauses, hasWaited } from '../../i18n/records/comparison';
import { stateLabel } from '../../i18n/records/questions';
import { packPast, pastMark } from '../../input/saved/past';
import { NETWORK_PREFIX } from '../../input/settings/layout';
import { addHeaderRow, addHeading, addParagraph, addRemark, caption, header } from '../common/blocks';
import { formatted, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { f, span } from '../model/formula';
import type { Sheet } from '../model/sheet';
import { addFixedHead, addList, addWarning, bold, FIGURES, type FixedSheets } from './lists';

const SIGNED = formatted('+#,##0;-#,##0;0', FIGURES.money);
const NAME = { columns: 2 };

function addParts(sheet: Sheet, { lang }: Book, { before, after, parts }: Comparison): void {
  const text = comparisonText[lang];
  sheet.addRow(header(text.risk, { columns: NAME.columns + 1 }));
  const [, first] = sheet.addRow(caption(text.before, bold(STYLES.label), NAME), {
    value: before,
    style: bold(FIGURES.money),
  });
  const cells = CHANGE_PARTS.map(
    (part) => sheet.addRow(caption(text.parts[part], STYLES.label, NAME), { value: parts[part], style: SIGNED })[1],
  );
  const formula = f`SUM(${span(first, itemAt(cells, cells.length - 1))})`;
  sheet.addRow(caption(text.after, bold(STYLES.label), NAME), { value: after, formula, style: bold(FIGURES.money) });
  addRemark(sheet, text.partsHint);
}

/** A section that changed its state, or is new, or has gone. */
type Line = Partial<Pick<Change, 'was' | 'now'>> & { readonly why: string };

export function addChanges(fixed: FixedSheets, comparison: Comparison): void {
  const { book, widths } = fixed;
  const { lang } = book;
  const [text, columns, states] = [comparisonText[lang], registerSheetText[lang], stateNames[lang]];
  const { since, changes, added, gone } = comparison;
  const place = Math.min(Math.max(widths.place, 24), 40);
  const sheet = book.addSheet(text.title, [widths.id, place, 19, 19, 14, 14, 52], { landscape: true });
  addFixedHead(sheet, fixed, text.since(formatDate(since, lang)));
  const waited = changes.filter(hasWaited).length;
  if (waited > 0) addWarning(sheet, text.waitedCount(formatFixed(waited, 0, lang)));
  addParts(sheet, book, comparison);

  addHeading(sheet, text.changes);
  if (changes.length === 0) addParagraph(sheet, text.noChanges);
  const lines: Line[] = [
    ...changes.map((change) => ({ ...change, why: describeCauses(change, lang) })),
    ...added.map((now) => ({ now, why: text.added })),
    ...gone.map((was) => ({ was, why: text.gone })),
  ];
  if (lines.length === 0) return;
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

/** Only its last column is read back. */
export function addPastSheet(book: Book, past: PastAssessment, name: 'past' | 'previous'): void {
  const { lang } = book;
  const [text, columns] = [comparisonText[lang], registerSheetText[lang]];
  const { asOf, sections } = past;
  const { basis, of } = packPast(past);
  const sheet = book.addSheet(text.pastSheet(formatDate(asOf, lang)), [18, 28, 16, 40]);
  sheet.hidden = true;
  sheet.addRow({ value: pastMark(asOf), style: STYLES.key, name: NETWORK_PREFIX + name });
  addRemark(sheet, text.pastHint);
  addHeaderRow(sheet, [columns.id, columns.state, columns.rtc, text.packed]);
  sheet.addTable({
    rowCount: basis.length + sections.length,
    columns: [STYLES.listItem, STYLES.listItem, FIGURES.money, STYLES.listItem].map((style) => ({ style })),
    rowAt: (index) => {
      const one = sections[index - basis.length];
      return {
        values: one
          ? [one.section.id, stateNames[lang][one.state], one.rtc, of(one)]
          : [null, null, null, itemAt(basis, index)],
      };
    },
  });
}
