import { sum } from '../../core/lists';
import { capitalised, quoteValue } from '../../i18n/format';
import { cellText } from '../../i18n/input/cells';
import type { Lang, Message } from '../../i18n/language';

/** A fault of one row. Unless it is `kept`, the row is left out of the result. */
export interface RowProblem {
  readonly sheet?: string;
  /** As the user sees it. */
  readonly row: number;
  /** The user's own heading; empty where the fault is the whole row's. */
  readonly column: string;
  readonly key?: string;
  /** Such as `D7`. */
  readonly address?: string;
  readonly value: string;
  readonly id?: string;
  readonly message: Message;
  readonly kept?: boolean;
  /** Where the fault is a whole sheet's: how many rows it has. */
  readonly rows?: number;
}

export const placeKey = ({ sheet, row }: Pick<RowProblem, 'sheet' | 'row'>): string => `${row}:${sheet ?? ''}`;

/** How many rows the problems leave without a result. */
export const countLeftOut = (problems: readonly RowProblem[]): number =>
  sum([...new Map(problems.filter(({ kept }) => !kept).map((own) => [placeKey(own), own.rows ?? 1])).values()]);

/** The problem on one line, after its place. */
export function describeRowProblem({ sheet, row, address, id, message }: RowProblem, lang: Lang): string {
  const text = cellText[lang];
  const place = sheet === undefined ? text.row(row) : text.rowOfSheet(row, quoteValue(sheet, lang));
  const details = [address, id === undefined ? undefined : quoteValue(id, lang)].filter(Boolean).join(', ');
  return `${capitalised(place)}${details && ` (${details})`}. ${message(lang)}`;
}
