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
import { NO, QUOTED_LENGTH, YES } from '../../common/inputs';
import { phrase, type LiveText } from '../../common/live-text';
import { columnOf, f, join, span, spanAll, type Formula } from '../../model/formula';
import type { Ref } from '../../model/model';
import { answersOf, LOOKS, step, type Check, type Column, type RowCells, type Setup } from './column';
import type { SeriesKey } from './working-sheet';

/** Stands for a bound that a number does not have. */
const ENDLESS = 1e300;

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
 * Each input's mark is more than twice the sum of those before it, so MATCH finds the last wrong input in a sum of
 * marks.
 */
const markOf = (index: number): number => 3 ** index;

/** `isWrong` compares ranges with operators alone: Gnumeric gives ISNUMBER and its like one cell of a range. */
const sumWhere = (isWrong: Formula, marks: Ref): Formula => f`SUMPRODUCT(${marks}*${isWrong})`;

const limitsOf = (check?: Check): Limits | undefined => (typeof check?.holds === 'object' ? check.holds : undefined);

/** What the rows of rules cannot say. */
function faultsOf(cell: Ref, check?: Check): Formula[] {
  const { whole, below } = limitsOf(check) ?? {};
  return [
    ...(whole ? [f`${cell}<>INT(${cell})`] : []),
    ...(below === undefined ? [] : [f`${cell}>=${below}`]),
    ...(check?.faults ?? []),
  ];
}

/** Counting is far quicker than comparing, and settles it for a row that has every answer. */
function wrongAnswer(row: RowCells, inputs: Ref, rules: Record<'answers' | 'mayBeEmpty', Ref>): Formula {
  const { shape, working } = row.setup;
  if (!shape.facts.some(({ type }) => type === 'answer')) return f`0`;
  const range = row.answers;
  const first = range.column - inputs.column;
  const part = (whole: Ref): Ref => span(columnOf(whole, first), columnOf(whole, first + range.columns - 1));
  const fits = answersOf(shape).map((answer) => f`(${range}=${answer})`);
  const wrong = sumWhere(
    f`(${join('+', fits)}+(${range}="")*${part(rules.mayBeEmpty)}=0)`,
    working.named('answers', part(rules.answers)),
  );
  return f`IF(COUNTIF(${range},${YES})+COUNTIF(${range},${NO})=${range.columns},0,${wrong})`;
}

type Tests = Record<'marks' | 'other', Formula>;

/** Adds the rules of one variant's rows to the working sheet, and returns the tests that read them. */
function addTests(inputs: readonly Column[], row: RowCells): Tests {
  const { lang, working } = row.setup;
  const text = workingSheetText[lang];
  const checks = inputs.map(({ key, input }) => input?.check?.(row.cell(key), row));
  const series = (key: SeriesKey, valueOf: (check: Check, mark: number) => number | undefined): Ref => {
    const values = checks.map((check, index) => (check && valueOf(check, markOf(index))) ?? null);
    return working.addSeries(key, values);
  };
  const bounds = (key: 'above' | 'min' | 'max', none: number): Ref => {
    const boundOf = (check: Check): number | undefined => limitsOf(check) && (limitsOf(check)?.[key] ?? none);
    return working.named(key, series(key, boundOf));
  };

  working.addHeading(text.rulesOf(kindTerms[lang][row.profile.kind].name, !row.scores));
  const range = rangeOf(inputs, row);
  const mayBeEmpty = series('mayBeEmpty', (check) => (check.mayBeEmpty ? 1 : undefined));
  const numbers = series('numbers', (check, mark) => limitsOf(check) && mark);
  const [above, min, max] = [bounds('above', -ENDLESS), bounds('min', -ENDLESS), bounds('max', ENDLESS)];
  // Any text, even an empty one, is greater than any number; an empty cell is both 0 and "".
  const isFilled = f`(${range}<>"")*(${range}>${above})*(${range}>=${min})`;
  const answers = series('answers', ({ holds }, mark) => (holds === 'answer' ? mark : undefined));
  const others = inputs.flatMap(({ key }, index) =>
    faultsOf(row.cell(key), checks[index]).map((fault) => f`IF(${fault},${index + 1},0)`),
  );
  const wrongNumber = sumWhere(
    f`((${range}<=${max})*(${isFilled}+(${range}="")*${working.named('mayBeEmpty', mayBeEmpty)})=0)`,
    working.named('numbers', numbers),
  );
  return {
    marks: f`${wrongNumber}+${wrongAnswer(row, range, { answers, mayBeEmpty })}`,
    other: f`MAX(${join(',', others)})`,
  };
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
  const markValues = inputs.map((_, index) => markOf(index));
  const marks = working.named('marks', working.addSeries('marks', markValues));
  const [labels, allowed] = [working.named('labels', columnOf(list, 0)), working.named('allowed', columnOf(list, 2))];

  const testsOf = oncePer((row: RowCells) => addTests(inputs, row));
  const wrong = (row: RowCells): Formula => testsOf(row).marks;
  const fault = (row: RowCells): Formula => {
    // No operator finds an error value, so Gnumeric refuses such a row under the name of its last input.
    const errorValue = f`SUMPRODUCT(${marks}*ISERROR(${rangeOf(inputs, row)}))`;
    const own = f`IF(${row.cell('wrong')}>0,MATCH(${row.cell('wrong')},${marks}),${testsOf(row).other})`;
    return f`IF(${errors}>0,-1,IFERROR(${own},MATCH(MAX(1,${errorValue}),${marks})))`;
  };
  const complaint = (row: RowCells): Formula => {
    const code = row.cell('fault');
    const live = (formula: Formula): LiveText => ({ value: '', formula });
    const quoted = f`SUBSTITUTE("«"&LEFT(INDEX(${rangeOf(inputs, row)},1,${code}),${QUOTED_LENGTH})&"»","«»",${sheetText[lang].empty})`;
    const found = f`IFERROR(${quoted},${sheetText[lang].errorValue})`;
    const item = (column: Ref): LiveText => live(f`INDEX(${column},${code})`);
    const wrong = phrase(text.wrongInput, item(labels), live(found), item(allowed));
    return f`IF(${code}>0,${wrong.formula},${noResult})`;
  };
  const columns = [
    step('wrong', text.wrong, LOOKS.flag, () => 0, wrong),
    step('fault', text.fault, LOOKS.flag, () => 0, fault),
  ];
  return { columns, complaint };
}
