/** What the self-check writes into cells, and what must come of it. */
import type { TrialKey } from '../../../i18n/office/self-check';
import { FORMATS } from '../../../sheets/common/theme';
import { isPending, isUnknownName } from '../../../sheets/convert/sheet-text';
import { call, f, source, type Formula } from '../../../sheets/model/formula';
import type { Ref, Value } from '../../../sheets/model/model';

/** A cell as Excel gives it back. */
export interface Seen {
  readonly value: unknown;
  readonly isError: boolean;
  /** As displayed. */
  readonly text: string;
  /** The formula in the user's own dialect. */
  readonly local: string;
}

export interface Trial {
  readonly key: TrialKey;
  /** A formula, or the constants to write side by side. */
  readonly content: Formula | readonly Value[];
  readonly numberFormat?: string;
  /** How many cells of the row to show in the report; 1 by default. */
  readonly width?: number;
  /** Absent where hosts rightly differ, and the report only tells what was seen. */
  readonly passes?: (first: Seen, row: readonly Seen[]) => boolean;
}

/** Cells for the formulas to read. */
export interface Givens {
  readonly blank: Ref;
  /** 0.5, a blank, and 0.2. */
  readonly withGap: Ref;
  readonly commaText: Ref;
}

const gives =
  (expected: number): Trial['passes'] =>
  ({ value }) =>
    typeof value === 'number' && Math.abs(value - expected) <= 1e-9 * expected;

const fills =
  (expected: readonly unknown[]): Trial['passes'] =>
  (_, row) =>
    expected.every((value, index) => row[index]?.value === value);

/** What ERROR.TYPE gives for #VALUE!. */
const VALUE_ERROR = 3;

/** A refusal by the function itself, which a function that Excel does not know must not pass for. */
const isRefused = (formula: Formula): Formula => f`IFERROR(ERROR.TYPE(${formula}),0)=${VALUE_ERROR}`;

/** Texts that Excel would take for a formula, a number or a date. */
const TRICKY_TEXTS = ['=A', '-5', '1-2', '007', '123.456'];
/** The answers of a pipe with leaks whose counts of matches are known. */
const ANSWERS = source('{1,1,0,0,0,0,0,0,1,0,1,1,0,1,0,1,1}');
const MATCHES = [11, 8, 10, 6, 11, 6];

export function trialsOn({ blank, withGap, commaText }: Givens): Trial[] {
  const omega = (average: Formula | number): Formula => call('OMEGA', [average, 4, 2]);
  return [
    { key: 'function', content: omega(3), passes: gives(6) },

    { key: 'blank', content: f`IF(${isRefused(call('OMEGA', [3, blank, 2]))},"null",${call('OMEGA', [3, blank, 2])})` },
    { key: 'blankRefused', content: isRefused(omega(blank)), passes: fills([true]) },
    { key: 'blankInRange', content: call('PSUM', [withGap]), passes: gives(0.6) },
    { key: 'skipped', content: call('PSUM', [0.5, source(''), 0.2]), passes: gives(0.6) },
    { key: 'commaText', content: omega(commaText), passes: gives(3) },
    {
      key: 'errorCell',
      content: omega(source('NA()')),
      passes: ({ isError, value }) => isError && !isUnknownName(value) && !isPending(value),
    },

    { key: 'formula', content: f`ROUND(SUM(1.25,1),1)`, passes: gives(2.3) },
    {
      key: 'numberFormat',
      content: [1234.5],
      numberFormat: FORMATS.money,
      passes: ({ text }) => /^1\D234\D50$/.test(text),
    },
    {
      key: 'date',
      content: [{ date: '2016-01-12' }],
      numberFormat: FORMATS.date,
      passes: ({ text }) => /^12\D01\D2016$/.test(text),
    },
    { key: 'texts', content: TRICKY_TEXTS, width: TRICKY_TEXTS.length, passes: fills(TRICKY_TEXTS) },

    { key: 'refusal', content: isRefused(omega(-1)), passes: fills([true]) },
    { key: 'russian', content: call('STATE', [1, 10, 'ru']), passes: fills(['Работоспособное']) },
    { key: 'spill', content: call('MATCHES', [ANSWERS]), width: MATCHES.length, passes: fills(MATCHES) },
  ];
}
