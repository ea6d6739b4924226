/**
 * What keeps a row from showing a plausible state on wrong inputs. A spreadsheet pays for every term of every row, so a
 * row's inputs are checked as one range against rows of rules, and a check gives only the number of a wrong input.
 */
import type { Limits } from '../../../core/limits';
import { sheetText } from '../../../i18n/common/sheet';
import { kindTerms } from '../../../i18n/condition/terms';
import { describeProblem } from '../../../i18n/errors';
import { NO_DATA, registerSheetText } from '../../../i18n/network/register';
import { workingSheetText } from '../../../i18n/network/working-sheet';
import { NO, YES } from '../../common/inputs';
import { phrase, type LiveText } from '../../common/live-text';
import { f, join, spanAll, type Formula } from '../../model/formula';
import type { Ref } from '../../model/model';
import { assumed, LOOKS, step, type Check, type Column, type RowCells, type Setup } from './column';
import type { WorkingSheet } from './working-sheet';

const QUOTED_LENGTH = 20;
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

/** The highest of `numbers` where the array `isWrong` is TRUE, or 0. */
const lastWhere = (isWrong: Formula, numbers: Ref): Formula => f`SUMPRODUCT(MAX(${numbers}*${isWrong}))`;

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

type Tests = Record<'wrongNumber' | 'wrongAnswer' | 'wrongOther', Formula>;

/** Adds the rules of one variant's rows to the working sheet, and returns the tests that read them. */
function addTests(inputs: readonly Column[], row: RowCells, working: WorkingSheet): Tests {
  const { lang } = row.setup;
  const text = workingSheetText[lang];
  const checks = inputs.map(({ key, input }) => input?.check?.(row.cell(key), row));
  const flags = (label: string, test: (check: Check) => unknown): Ref =>
    working.addSeries(
      label,
      checks.map((check) => (check && test(check) ? 1 : null)),
    );
  const numbered = (label: string, type: 'object' | 'string'): Ref =>
    working.addSeries(
      label,
      checks.map((check, index) => (typeof check?.holds === type ? index + 1 : null)),
    );
  const bounds = (key: 'above' | 'min' | 'max', none: number): Ref =>
    working.addSeries(
      text[key],
      checks.map(limitsOf).map((limits) => (limits ? (limits[key] ?? none) : null)),
    );

  working.addHeading(text.rulesOf(kindTerms[lang][row.profile.kind].name, !row.scores));
  const range = rangeOf(inputs, row);
  const numbers = numbered(text.numbers, 'object');
  const isWithin = f`(${range}>${bounds('above', -ENDLESS)})*(${range}>=${bounds('min', -ENDLESS)})*(${range}<=${bounds('max', ENDLESS)})`;
  const answers = numbered(text.answers, 'string');
  const isYesNo = f`(${range}=${YES})+(${range}=${NO})`;
  const isAssumed = f`((${range}=${assumed(YES)})+(${range}=${assumed(NO)}))*${flags(text.mayBeUnknown(NO_DATA), ({ holds }) => holds === 'answer')}`;
  const isSpared = f`ISBLANK(${range})*${flags(text.mayBeEmpty, ({ mayBeEmpty }) => mayBeEmpty)}`;
  const others = inputs.flatMap(({ key }, index) =>
    faultsOf(row.cell(key), checks[index]).map((fault) => f`${index + 1}*(${fault})`),
  );
  return {
    wrongNumber: lastWhere(f`(ISNUMBER(${range})*${isWithin}+${isSpared}=0)`, numbers),
    wrongAnswer: lastWhere(f`(${isYesNo}+${isAssumed}+${isSpared}=0)`, answers),
    wrongOther: f`MAX(${join(',', others)})`,
  };
}

export function rowChecks(inputs: readonly Column[], { tables, lang }: Setup, working: WorkingSheet): RowChecks {
  const [text, own] = [registerSheetText[lang], workingSheetText[lang]];
  const { errors, problem } = tables.guard;
  const zeroRisk = describeProblem({ code: 'zero-risk' }, lang);
  const noResult = working.addMessage(own.noResult, {
    value: zeroRisk,
    formula: f`IF(${errors}=0,${zeroRisk},${problem})`,
  });
  working.addHeading(own.inputs);
  const [labels, , allowed] = working.addList(() =>
    inputs.map(({ input }, index) => [
      { value: input?.label ?? '' },
      { value: index + 1 },
      { value: input?.allowed ?? text.anyText },
    ]),
  );
  const numbers = working.addSeries(
    own.inputNumber,
    inputs.map((_, index) => index + 1),
  );

  const testsByRow = new Map<RowCells, Tests>();
  const test = (key: keyof Tests): Column => {
    const formula = (row: RowCells): Formula => {
      const tests = testsByRow.get(row) ?? addTests(inputs, row, working);
      testsByRow.set(row, tests);
      return tests[key];
    };
    return step(key, text[key], { ...LOOKS.flag, width: 13 }, () => 0, formula);
  };
  const fault = (row: RowCells): Formula => {
    const misfit = f`MAX(${row.cell('wrongNumber')},${row.cell('wrongAnswer')})`;
    const errorValue = lastWhere(f`ISERROR(${rangeOf(inputs, row)})`, numbers);
    return f`IF(${errors}>0,-1,IFERROR(IF(${misfit}>0,${misfit},${row.cell('wrongOther')}),MAX(1,${errorValue})))`;
  };
  const complaint = (row: RowCells): Formula => {
    const code = row.cell('fault');
    const live = (formula: Formula): LiveText => ({ value: '', formula });
    const quoted = f`SUBSTITUTE("«"&LEFT(INDEX(${rangeOf(inputs, row)},${code}),${QUOTED_LENGTH})&"»","«»",${sheetText[lang].empty})`;
    const found = f`IFERROR(${quoted},${sheetText[lang].errorValue})`;
    const message = phrase(
      text.wrongInput,
      live(f`INDEX(${labels},${code})`),
      live(found),
      live(f`INDEX(${allowed},${code})`),
    );
    return f`IF(${code}>0,${message.formula},${noResult})`;
  };
  const columns = [
    test('wrongNumber'),
    test('wrongAnswer'),
    test('wrongOther'),
    step('fault', text.fault, LOOKS.flag, () => 0, fault),
  ];
  return { columns, complaint };
}
