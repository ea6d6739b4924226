/** The columns that are read first and printed: a row's state, risks and due date. */
import { isProvisional } from '../../../core/condition/act';
import { forComparison } from '../../../core/limits';
import { severityOf } from '../../../core/condition/state';
import { mainFactorsOf } from '../../../core/network/summary';
import type { Plan } from '../../../core/network/plan';
import { describeNote, noteText } from '../../../i18n/condition/notes';
import { factTerms, stateNames } from '../../../i18n/condition/terms';
import { registerSheetText } from '../../../i18n/network/register';
import { questionText } from '../../../i18n/records/questions';
import { dateValue, NO, NO_RESULT, YES, yesNo } from '../../common/inputs';
import { compared, levelOf, stateCall } from '../../condition/calls';
import { dueDate, isOverdue } from '../../condition/schedule';
import { f, span, type Formula } from '../../model/formula';
import { LOOKS, step, type Column, type Entry, type RowCells, type Setup } from './column';
import { stepColumn } from './risks';

/** What a row concludes shows a dash while one of its inputs is wrong. */
const concluded = (column: Column): Column => ({
  ...column,
  formula: (row) => {
    const bare = column.formula?.(row);
    return bare && row.guarded(bare);
  },
});

export function verdictColumns({ tables, lang }: Setup): Column[] {
  const text = registerSheetText[lang];
  const state = (row: RowCells): Formula => {
    const [mildest, , last] = row.thresholds;
    const cells = { rtc: row.cell('rtc'), rpr: row.cell('rpr'), level: row.cell('level') };
    const name = stateCall({ ...cells, thresholds: span(mildest, last) }, tables.stateNames, lang);
    return row.judged(name, text.inputError);
  };
  const figures = [
    stepColumn('ratio', text.ratio, { ...LOOKS.score, width: 10 }),
    stepColumn('rtc', text.rtc, LOOKS.money),
    stepColumn('rpr', text.rpr, LOOKS.money),
    stepColumn('pavTc', text.pavTc, LOOKS.probability),
  ];
  return [
    step('state', text.state, LOOKS.state, ({ result }) => stateNames[lang][result.state], state),
    ...figures.map(concluded),
  ];
}

/** The number of the state. A row has none while an input is wrong, or its risk is not above zero. */
export function levelColumns({ lang }: Setup): Column[] {
  const text = registerSheetText[lang];
  const rounded = ({ cell }: RowCells): Formula => compared(cell('ratio'));
  const level = (row: RowCells): Formula =>
    f`IFERROR(IF(${row.cell('rtc')}>0,${levelOf(row.cell('rounded.ratio'), row.thresholds)},${NO_RESULT}),${NO_RESULT})`;
  const look = { ...LOOKS.score, width: 14 };
  return [
    step('rounded.ratio', text.rounded(text.ratio), look, ({ result }) => forComparison(result.ratio), rounded),
    step('level', text.level, LOOKS.flag, ({ result }) => severityOf(result.state) + 1, level),
  ];
}

export function rangeColumns({ lang }: Setup): Column[] {
  return (['stateMin', 'stateMax'] as const).map((key) =>
    step(key, registerSheetText[lang][key], LOOKS.state, ({ result }) => stateNames[lang][result[key]]),
  );
}

export function dueColumns({ tables, lang }: Setup): Column[] {
  const text = registerSheetText[lang];
  const due = (row: RowCells): Formula => {
    const dates = { commissioned: row.input('commissioned'), lastAssessed: row.input('lastAssessed') };
    return dueDate({ ...dates, firstTerm: row.parameter('firstTerm'), years: row.parameter('years') }, '');
  };
  const overdue = ({ cell }: RowCells): Formula =>
    f`IF(ISNUMBER(${cell('due')}),IF(${isOverdue(cell('due'), tables.asOf)},${YES},${NO}),${cell('due')})`;
  return [
    concluded(step('due', text.due, LOOKS.date, ({ result }) => dateValue(result.due) ?? '', due)),
    step('overdue', text.overdue, LOOKS.flag, ({ result }) => (result.due ? yesNo(result.overdue) : ''), overdue),
  ];
}

/** The columns that hold values fixed at the build. */
export function fixedColumns(
  { lang }: Setup,
  plan?: Plan,
): Record<'rank' | 'provisional' | 'mainFactors' | 'inPlan' | 'assumedAnswers', Column> {
  const text = registerSheetText[lang];
  const funded = new Set(plan?.funded);
  const inPlan = ({ result }: Entry): string | null => (funded.has(result) ? YES : null);
  const mainFactors = ({ assessment }: Entry): string =>
    mainFactorsOf(assessment)
      .map(({ factor, share }) => {
        const answer =
          factor.type === 'answer' && assessment.facts[factor.key] !== true ? `: ${noteText[lang].no}` : '';
        return `${factTerms(factor, lang).short}${answer} — ${Math.round(100 * share)}\u00A0%`;
      })
      .join('; ');
  const assumedAnswers = ({ result }: Entry): string | null => {
    const note = result.notes.find(({ code }) => code === 'unknown-answers');
    return note ? describeNote(note, lang) : null;
  };
  return {
    rank: { key: 'rank', heading: text.rank, ...LOOKS.flag, width: 8, value: ({ rank }) => rank },
    provisional: {
      key: 'provisional',
      heading: `${questionText[lang].sheet}*`,
      ...LOOKS.line,
      width: 14,
      value: ({ result }) => (isProvisional(result) ? questionText[lang].provisional : null),
    },
    mainFactors: { key: 'mainFactors', heading: text.mainFactors, ...LOOKS.text, width: 36, value: mainFactors },
    inPlan: { key: 'inPlan', heading: text.inPlan, ...LOOKS.flag, value: inPlan },
    assumedAnswers: { key: 'assumedAnswers', heading: text.assumedAnswers, ...LOOKS.line, value: assumedAnswers },
  };
}
