/**
 * What keeps a row from showing a plausible state on wrong inputs. A spreadsheet pays for every term of every row, so a
 * row's inputs are checked as one range against rows of rules, and a check gives only a sum that tells a wrong input.
 */
import type { Limits } from '../../../core/limits';
import { oncePer } from '../../../core/lists';
import { sheetText } from '../../../i18n/common/sheet';
import { kindTerms } from '../../../i18n/condition/terms';
import { describeProblem } from '../../../i18n/errors';
import { registerSheetText } from '../../../i18n/network/register';
import { workingSheetText } from '../../../i18n/network/working-sheet';
import { QUOTED_LENGTH } from '../../common/inputs';
import { worded } from '../../common/live-text';
import { bracketed, columnOf, f, join, spanAll, type Formula } from '../../model/formula';
import type { Ref, Value } from '../../model/model';
import { answersOf, ENDLESS, LOOKS, step, type Check, type Column, type RowCells, type Setup } from './column';
import type { SeriesKey } from './working-sheet';

const WORDS = ['word1', 'word2', 'word3', 'word4'] as const;

export interface RowChecks {
  /** The last is `fault`: 0 for a sound row, −1 while a parameter is wrong, and otherwise the number of an input that is. */
  readonly columns: readonly Column[];
  /** Why the row has no state. */
  readonly complaint: (row: RowCells) => Formula;
}

/** A row's inputs, which stand side by side. */
export const rangeOf = (inputs: readonly Column[], { cell }: RowCells): Ref =>
  spanAll(inputs.map(({ key }) => cell(key)));

/**
 * Each input's mark is more than twice the sum of those before it, so LOOKUP finds the last wrong input in a sum of
 * marks.
 */
const markOf = (index: number): number => 3 ** index;

const limitsOf = (check?: Check): Limits | undefined => (check && !('length' in check.holds) ? check.holds : undefined);
const wordsOf = (check?: Check): readonly string[] => (check && 'length' in check.holds ? check.holds : []);

/** What the rows of rules cannot say. */
function faultsOf(cell: Ref, check?: Check): Formula[] {
  const { whole, above, below } = limitsOf(check) ?? {};
  return [
    ...(whole ? [f`${cell}<>INT(${cell})`] : []),
    ...(above ? [f`AND(${cell}<>"",${cell}<=${above})`] : []),
    ...(below === undefined ? [] : [f`${cell}>=${below}`]),
    ...(check?.faults ?? []),
  ];
}

type Tests = Record<'marks' | 'other', Formula>;

/** Adds the rules of one variant's rows to the working sheet, and returns the tests that read them. */
function addTests(inputs: readonly Column[], row: RowCells): Tests {
  const { shape, working, lang } = row.setup;
  const text = workingSheetText[lang];
  const checks = inputs.map(({ key, input }) => input?.check?.(row.cell(key), row));
  const series = (key: SeriesKey, valueOf: (check?: Check, mark?: number) => Value | undefined): Ref =>
    working.named(
      key,
      working.addSeries(
        key,
        checks.map((check, index) => valueOf(check, markOf(index)) ?? null),
      ),
    );
  const least = ({ above, min = -ENDLESS }: Limits): number => (above === 0 ? 1 / ENDLESS : (above ?? min));

  working.addHeading(text.rulesOf(kindTerms[lang][row.profile.kind].name, !row.scores));
  const range = rangeOf(inputs, row);
  const checked = series('checked', (check, mark) => check && mark);
  const mayBeEmpty = series('mayBeEmpty', (check) => (check?.mayBeEmpty ? 1 : undefined));
  const min = series('min', (check) => least(limitsOf(check) ?? { min: ENDLESS }));
  const max = series('max', (check) => limitsOf(check)?.max ?? ENDLESS);
  const words = WORDS.slice(0, answersOf(shape).length).map((key, index) =>
    series(key, (check) => wordsOf(check)[index] ?? text.noWord),
  );
  // Only operators meet the ranges: Gnumeric gives ISNUMBER and its like one cell. Any text, even an empty one, is greater
  // than any number; an empty cell is both 0 and "".
  const fits = [
    f`(${range}<>"")*(${range}>=${min})*(${range}<=${max})`,
    ...words.map((word) => f`(${range}=${word})`),
    f`(${range}="")*${mayBeEmpty}`,
  ];
  const others = inputs.flatMap(({ key }, index) =>
    faultsOf(row.cell(key), checks[index]).map((fault) => f`${index + 1}*${bracketed(fault)}`),
  );
  return { marks: f`SUMPRODUCT(${checked}*(${join('+', fits)}=0))`, other: f`MAX(${join(',', others)})` };
}

export function rowChecks(inputs: readonly Column[], { tables, working, lang }: Setup): RowChecks {
  const [text, own] = [registerSheetText[lang], workingSheetText[lang]];
  const { errors, problem } = tables.guard;
  const zeroRisk = describeProblem({ code: 'zero-risk' }, lang);
  const message = { value: zeroRisk, formula: f`IF(${errors}=0,${zeroRisk},${problem})` };
  const noResult = working.addMessage('noResult', own.noResult, message);
  const list = working.addList(own.inputs, inputs, ({ input }, index) => [
    input?.label ?? '',
    { value: index + 1 },
    input?.allowed ?? text.anyText,
  ]);
  const series = (key: SeriesKey, valueOf: (index: number) => number): Ref =>
    working.named(key, working.addSeries(key, [...inputs.keys()].map(valueOf)));
  const [marks, numbers] = [series('marks', markOf), series('numbers', (index) => index + 1)];
  const [labels, allowed] = [working.named('labels', columnOf(list, 0)), working.named('allowed', columnOf(list, 2))];

  const testsOf = oncePer((row: RowCells) => addTests(inputs, row));
  const wrong = (row: RowCells): Formula => {
    // No operator finds an error value, so Gnumeric refuses such a row under the name of its last input.
    const errorValues = f`MAX(1,SUMPRODUCT(${marks}*ISERROR(${rangeOf(inputs, row)})))`;
    // The build has checked a row that is still as it was.
    return f`IF(${row.cell('changed')}=0,0,IFERROR(${testsOf(row).marks},${errorValues}))`;
  };
  const fault = (row: RowCells): Formula => {
    const sum = row.cell('wrong');
    // An empty text passes for an empty cell, and then fails in arithmetic.
    const other = f`IFERROR(${testsOf(row).other},1)`;
    return f`IF(${errors}>0,-1,IF(${sum}>0,LOOKUP(${sum},${marks},${numbers}),${other}))`;
  };
  const complaint = (row: RowCells): Formula => {
    const code = row.cell('fault');
    const quoted = f`SUBSTITUTE("«"&LEFT(INDEX(${rangeOf(inputs, row)},1,${code}),${QUOTED_LENGTH})&"»","«»",${sheetText[lang].empty})`;
    const found = f`IFERROR(${quoted},${sheetText[lang].errorValue})`;
    const wrong = worded(text.wrongInput, f`INDEX(${labels},${code})`, found, f`INDEX(${allowed},${code})`);
    return f`IF(${code}>0,${wrong},${noResult})`;
  };
  const columns = [
    step('wrong', text.wrong, LOOKS.flag, () => 0, wrong),
    step('fault', text.fault, LOOKS.flag, () => 0, fault),
  ];
  return { columns, complaint };
}
