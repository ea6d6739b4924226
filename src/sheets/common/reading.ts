import type { Lang } from '../../i18n/language';
import { doubtsOf, type SheetReport } from '../../input/table/report';
import type { Sheet } from '../model/sheet';
import { COLORS, STYLES } from './theme';

/** For the sheet that holds the verdict on a table. */
export function addDoubts(sheet: Sheet, reports: readonly SheetReport[], lang: Lang): void {
  const style = { ...STYLES.paragraph, color: COLORS.error };
  for (const doubt of doubtsOf(reports)) sheet.addRow({ value: doubt(lang), style, columns: sheet.printedColumns });
}
