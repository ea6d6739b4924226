import type { State } from '../../core/condition/state';
import type { CellStyle } from '../model/model';

export const COLORS = {
  accent: '1F4E79',
  header: 'DDE6F0',
  input: 'FFF9DB',
  inputText: '1F3FBF',
  assumed: 'FCE9D4',
  match: 'CFE8CF',
  muted: '595959',
  error: 'B00020',
  errorFill: 'FDE7E9',
} as const;

export const STATE_FILLS: Readonly<Record<State, string>> = {
  operable: 'CFE8CF',
  'partly-inoperable': 'FFF0B3',
  inoperable: 'FAD0A8',
  limit: 'F4B6B6',
};

export const STATE_COLORS: Readonly<Record<State, string>> = {
  operable: '3C8C46',
  'partly-inoperable': 'E0B000',
  inoperable: 'E07B1A',
  limit: 'C62828',
};

export const SERIES_COLORS = ['1F4E79', 'E07B1A', '3C8C46', '7B4FA3', 'C62828', '595959'] as const;

export const FORMATS = {
  whole: '#,##0',
  money: '#,##0.00',
  date: 'dd.mm.yyyy',
  scientific: '0.000E+00',
  percent: '0.0%',
} as const;

/** The format with exactly this many decimals. */
export const decimals = (count: number): string => (count > 0 ? `0.${'0'.repeat(count)}` : '0');

const BOXED: CellStyle = { border: 'box', wrap: true };

export const STYLES = {
  title: { bold: true, size: 12, color: COLORS.accent, wrap: true, align: 'left' },
  heading: { bold: true, color: COLORS.accent, wrap: true, align: 'left', valign: 'bottom' },
  paragraph: { wrap: true, align: 'left', valign: 'top' },
  remark: { wrap: true, align: 'left', valign: 'top', size: 9, color: COLORS.muted },
  header: { ...BOXED, bold: true, size: 9, fill: COLORS.header, align: 'center' },
  label: { ...BOXED, align: 'left' },
  centered: { ...BOXED, align: 'center' },
  small: { ...BOXED, align: 'left', size: 9, color: COLORS.muted },
  number: { border: 'box', align: 'center' },
  result: { ...BOXED, align: 'center', bold: true },
  input: { ...BOXED, align: 'center', fill: COLORS.input, color: COLORS.inputText },
  problem: { wrap: true, align: 'left', size: 9, color: COLORS.error },
  key: { size: 8, color: COLORS.muted, align: 'center' },
  /** A key that does not show, yet is saved in a CSV file, as one hidden by its number format would not be. */
  mark: { size: 8, color: 'FFFFFF' },
  listItem: { align: 'left', size: 9, color: COLORS.muted },
} as const satisfies Record<string, CellStyle>;

export function formatted(numberFormat: string, style: CellStyle = STYLES.number): CellStyle {
  return { ...style, numberFormat };
}

export const fixed = (places: number, style?: CellStyle): CellStyle => formatted(decimals(places), style);
export const WHOLE = formatted(FORMATS.whole);
export const SCIENTIFIC = formatted(FORMATS.scientific);
export const CAUTION: CellStyle = { ...STYLES.paragraph, bold: true, color: COLORS.error };
/** For a highlight. */
export const WRONG = { fill: COLORS.errorFill, color: COLORS.error };
