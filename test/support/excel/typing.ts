/** What Excel makes of a value that is written through `values` or `formulas`. */
import { dateFunctions } from '../spreadsheet/scalar-functions';
import { CellError, NUMERIC_TEXT, type Scalar } from '../spreadsheet/values';
import { refuse } from './api';

const MAX_TEXT = 32_767;

function recognised(text: string, date1904: boolean): Scalar | undefined {
  const { DATE } = dateFunctions(date1904);
  const bare = text.replace(/,(?=\d{3}\b)/g, '');
  if (NUMERIC_TEXT.test(bare)) return Number(bare);
  if (text.endsWith('%') && NUMERIC_TEXT.test(text.slice(0, -1))) return Number(text.slice(0, -1)) / 100;
  if (/^(true|false)$/i.test(text)) return /^t/i.test(text);
  if (/^#(N\/A|(NAME\?|(VALUE|REF|NUM|DIV\/0)!))$/.test(text)) return new CellError(text);
  const [, year, month, day] = /^(?:(\d{4})-)?(\d\d?)[-/](\d\d?)$/.exec(text) ?? [];
  return day ? DATE(Number(year ?? 2026), Number(month), Number(day)) : undefined;
}

export function typed(entry: unknown, date1904 = false): Scalar | { formula: string } {
  if (typeof entry === 'number' || typeof entry === 'boolean') return entry;
  if (typeof entry !== 'string' || entry.length > MAX_TEXT) refuse('InvalidArgument', 'Not a value for a cell');
  if (entry === '') return null;
  if (entry.startsWith("'")) return entry.slice(1);
  const value = recognised(entry, date1904);
  if (value !== undefined) return value;
  return /^[=+-]./s.test(entry) ? { formula: entry.replace(/^=/, '') } : entry;
}

export function checkSheetName(name: string, taken: string[]) {
  if (!/^[^[\]:*?/\\]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name)) refuse('InvalidArgument', `Sheet ${name}`);
  if (taken.some((other) => other.toLowerCase() === name.toLowerCase())) refuse('ItemAlreadyExists', `Sheet ${name}`);
}

export function checkDefinedName(name: string) {
  const isWellFormed = /^[\p{L}_\\][\p{L}\p{N}_.]{0,254}$/u.test(name);
  if (!isWellFormed || /^([A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE)$/i.test(name))
    refuse('InvalidArgument', `Name ${name}`);
}
