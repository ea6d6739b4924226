/** What one cell means in its column. */
import type { PressureCategory } from '../../core/condition/section';
import type { Problem } from '../../core/refusal';
import { describeProblem } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import { cellText, type CellFault } from '../../i18n/input/cells';
import type { Lang } from '../../i18n/language';
import type { DayOrder } from '../date-text';
import { textOf, type GridCell } from '../grid';
import type { ColumnSpec } from './columns';
import type { HeadingMatch } from './match-heading';
import type { Unit } from './units';

/** Why a cell cannot be read, worded with the heading under which the user knows its column. */
export type Cause = (heading: string, lang: Lang) => string;

/** Ways of reading a cell that are counted for the report. The last three say how a value without a unit looks. */
export const REMARKS = [
  'dash',
  'category',
  'unknown',
  'shortYear',
  'unusualAsStated',
  'usual',
  'unusual',
  'impossible',
] as const;

/** With neither a value nor a cause, the cell gives nothing. */
export interface Meaning {
  readonly value?: number | boolean | string;
  /** The second number of "133х4,5". */
  readonly second?: number;
  /** The category of pressure whose upper edge the value is. */
  readonly category?: PressureCategory;
  readonly cause?: Cause;
  readonly remark?: (typeof REMARKS)[number];
}

export interface CaptionUnit {
  readonly unit: Unit;
  readonly caption: string;
  /** The columns that it is said of. A unit of pressure or of money needs none, since it suits no other column. */
  readonly subjects: readonly ColumnSpec[];
}

/** A column, with what the table's first rows show of its habits. */
export interface ColumnContext extends HeadingMatch {
  /** The marks that are seen to be decimal ones. */
  readonly decimalMarks: string;
  /** Where `unit` comes from a title and not from the heading. */
  readonly captionUnit?: CaptionUnit;
  readonly dayOrder?: DayOrder;
  readonly date1904?: boolean;
}

export const NOTHING: Meaning = {};

export function causeOf(problem: Problem): Cause {
  return (heading, lang) => describeProblem(problem, lang, heading);
}

export function faulty(fault: CellFault, cell: GridCell): { cause: Cause } {
  const quoted = (lang: Lang): string => quoteValue(typeof cell === 'number' ? cell : textOf(cell), lang);
  return { cause: (heading, lang) => `${heading}: ${cellText[lang].faults[fault](quoted(lang))}` };
}
