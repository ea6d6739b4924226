/** How a client of the table reader describes the columns it wants. */
import type { Limits } from '../../core/limits';
import type { Message } from '../../i18n/language';
import type { GridCell } from '../grid';
import type { Unit } from './units';

/**
 * A heading fits a rule only when every one of its words is accounted for, so that "Дата замера адгезии" or
 * "Диаметр футляра" is never taken for the column it mentions. Words are given as stems in lower case with е for ё;
 * a stem is a regular expression for the start of a word, and `$` ends the word.
 */
export interface HeadingRule {
  /** Groups, between spaces, that must all occur; within a group `|` parts the alternatives. */
  readonly needs: string;
  /** Other words that may occur, between spaces or `|`. */
  readonly may?: string;
  /** Words that turn a yes/no question round, as "нарушение" does; negations always do. */
  readonly turns?: string;
  /** What a plain yes means under this heading, where it is not the column's own yes. */
  readonly sense?: Exclude<Sense, 'direct'>;
  /** The wording is vague, and gives way to a better one: 1 is a little vague, 2 more. */
  readonly vague?: number;
  /** The heading may mean something else, so it counts only if the column's values fit. */
  readonly ifValuesFit?: boolean;
  /** The column may hold other things too, so it counts only if most of its values fit, and the rest give nothing. */
  readonly loose?: boolean;
  /** Under this heading a bare number could be a category or a picket, so it is refused unless a unit is stated. */
  readonly needsUnit?: boolean;
  /** The heading counts only if the table cannot be read without it. */
  readonly lastResort?: boolean;
}

export type Sense = 'direct' | 'inverted' | 'unclear';

/** Whole cells, as regular expressions, that state the answer however the heading puts the question. */
export interface AnswerWords {
  readonly yes: string;
  readonly no: string;
}

export interface ColumnSpec {
  readonly key: string;
  readonly type: 'text' | 'number' | 'count' | 'answer' | 'date' | 'choice';
  /** The column's name without its unit. As a heading it always fits, and so does the key. */
  readonly label: Message;
  /** Other headings that fit as they stand. */
  readonly names?: readonly string[];
  readonly headings?: readonly HeadingRule[];
  /** Stems that mark a heading as a known look-alike, which is left unread without a warning. */
  readonly unlike?: string;
  /** The table must have the column, and a blank in it refuses the row. */
  readonly required?: boolean;
  /** The unit of the result; other units of the same quantity are converted. */
  readonly unit?: Unit;
  /** The unit that a column's first cells show, where no heading can tell. */
  readonly unitByCells?: (cells: readonly GridCell[]) => Unit;
  /** Another key that such a heading gives, where the first cells say so and no other column gives it. */
  readonly twin?: { readonly key: string; readonly fits: (cells: readonly GridCell[]) => boolean };
  /** The key of a column with such a heading, where another column's heading is more precise. */
  readonly runnerUp?: string;
  /** The column only qualifies a row: it does not show which table this is, and of several the first is read. */
  readonly auxiliary?: boolean;
  readonly limits?: Limits;
  /** Where no unit is stated and many values lie outside these limits, the unit is in doubt. */
  readonly usual?: Limits;
  /** 0 means that nothing is given, as a blank does. */
  readonly zeroIsBlank?: boolean;
  /** A dash is no answer, and not a no. */
  readonly dashIsBlank?: boolean;
  /** An answer may be given as a count, which is yes above 0. */
  readonly mayBeCounted?: boolean;
  /** Values add up down the column, so a cell merged over several rows belongs to the first alone. */
  readonly additive?: boolean;
  /** The key that takes the second number of a cell such as "133х4,5". */
  readonly pairsWith?: string;
  /** A cell may name a category of pressure, which stands for its upper edge. */
  readonly categories?: boolean;
  /** A cell may be a place on a route, such as «ПК 12+50». */
  readonly chainage?: boolean;
  readonly words?: AnswerWords;
  /** Yes is the favourable answer. */
  readonly yesIsGood?: boolean;
  /** An answer may be "нет данных". */
  readonly mayBeUnknown?: boolean;
  /** For each choice, a regular expression that finds it in a cell. The first that fits wins. */
  readonly choices?: Readonly<Record<string, string>>;
  /** The choices as a user would write them. */
  readonly allowed?: Message;
}

/** A column of values that the table is about. */
export const isTelling = ({ type, auxiliary }: ColumnSpec): boolean => type !== 'text' && !auxiliary;
export const isSummed = ({ type, additive }: ColumnSpec): boolean => additive === true || type === 'count';
