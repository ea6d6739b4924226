/** Ranges of keys and values for a function's `params`, which repeat inputs that stand elsewhere. */
import { keysOf, recordOf } from '../../core/lists';
import { sheetText } from '../../i18n/common/sheet';
import type { Lang } from '../../i18n/language';
import { studySheetText } from '../../i18n/trunk/sheets';
import { addHeaderRow, addHeading } from '../common/blocks';
import { STYLES } from '../common/theme';
import type { CellStyle, Formula, Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { SCIENTIFIC } from './cells';

const SMALLEST_PLAIN = 1e-4;

type Plain = number | string;
/** Another cell, or a value of its own. */
export type Repeated<V extends Plain = Plain> = CellRef<V> | { readonly value: V; readonly formula?: Formula };

/** Rates and limits are too small for the general format. */
export const styleFor = (value: Plain): CellStyle =>
  typeof value === 'number' && value > 0 && value < SMALLEST_PLAIN ? SCIENTIFIC : STYLES.number;

export function addRepeat<V extends Plain>(
  sheet: Sheet,
  key: string,
  from: Repeated<V>,
  style = styleFor(from.value),
): CellRef<V> {
  const formula = 'kind' in from ? from : from.formula;
  return sheet.addRow({ value: key, style: STYLES.label }, { value: from.value, formula, style })[1];
}

export function addArguments<Key extends string>(
  sheet: Sheet,
  title: string,
  values: Readonly<Record<Key, Repeated>>,
  lang: Lang,
): { range: Ref; cells: Record<Key, CellRef<Plain>> } {
  addHeading(sheet, `${title}: params`);
  addHeaderRow(sheet, [studySheetText[lang].key, sheetText[lang].value]);
  const keys = keysOf(values);
  const range = sheet.at(sheet.nextRow, 0, keys.length, 2);
  return { range, cells: recordOf(keys, (key) => addRepeat(sheet, key, values[key])) };
}
