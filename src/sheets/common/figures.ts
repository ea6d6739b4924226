/** A computed cell in one line, and the looks that the methods' figures and warnings share. */
import type { CellStyle, Formula, Value } from '../model/model';
import type { CellSpec } from '../model/sheet';
import { COLORS, decimals, FORMATS, formatted, STYLES } from './theme';

export const fixed = (places: number, style?: CellStyle): CellStyle => formatted(decimals(places), style);
export const WHOLE = formatted(FORMATS.whole);
export const SCIENTIFIC = formatted(FORMATS.scientific);
export const CAUTION: CellStyle = { ...STYLES.paragraph, color: COLORS.error };
/** For a highlight. */
export const WRONG = { fill: COLORS.errorFill, color: COLORS.error };

/** The value is from `core`, and the name is a defined name. */
export type Live<V> = [value: V, formula?: Formula, style?: CellStyle, name?: string];

export function live<V extends Value>(...[value, formula, style = STYLES.number, name]: Live<V>): CellSpec<V> {
  return { value, formula, style, name };
}
