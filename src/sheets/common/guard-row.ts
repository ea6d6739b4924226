import type { Lang } from '../../i18n/language';
import { sheetText } from '../../i18n/common/sheet';
import type { Ref } from '../model/model';
import type { Sheet } from '../model/sheet';
import { caption } from './blocks';
import { guardAt, putGuard, type Guard } from './inputs';
import { STYLES } from './theme';

export interface GuardRow {
  readonly guard: Guard;
  /** Writes the guard, once all the workbook's checks are known. */
  readonly close: (checks: readonly Ref[]) => void;
}

const COUNT_COLUMN = 2;

/** Takes the sheet's next row for the count of input errors, defined as `name`, and the first complaint. */
export function addGuardRow(sheet: Sheet, name: string, lang: Lang): GuardRow {
  const [label] = sheet.addRow(caption(sheetText[lang].errorCount, STYLES.label, { columns: COUNT_COLUMN }));
  const place = sheet.at(label.row, COUNT_COLUMN);
  const options = { name, lang, columns: sheet.printedColumns - COUNT_COLUMN - 1 };
  return { guard: guardAt(place, options), close: (checks) => void putGuard(place, checks, options) };
}
