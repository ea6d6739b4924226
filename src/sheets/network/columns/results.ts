/** The columns that are read first and printed: a row's state, risks and due date. */
import { isProvisional } from '../../../core/condition/act';
import { severityOf, STATES } from '../../../core/condition/state';
import { mainFactorsOf } from '../../../core/network/summary';
import type { Plan } from '../../../core/network/plan';
import { noteText } from '../../../i18n/condition/notes';
import { factTerms, kindTerms, stateNames } from '../../../i18n/condition/terms';
import { registerSheetText } from '../../../i18n/network/register';
import { workingSheetText } from '../../../i18n/network/working-sheet';
import { questionText } from '../../../i18n/records/questions';
import { dateValue, NO_RESULT, YES } from '../../common/inputs';
import { compared, levelOf, stateCall } from '../../condition/calls';
import { dueDate } from '../../condition/schedule';
import { f, span, type Formula } from '../../model/formula';
import { THRESHOLD_KEYS } from '../shape';
import { ENDLESS, LOOKS, step, type Column, type Entry, type RowCells, type Setup } from './column';
import { stepColumn } from './risks';
import { byFreshness } from './staleness';
import { lowered, raised } from './working-sheet';

/** What a row concludes shows a dash while one of its inputs is wrong. */
const concluded = (column: Column): Column => ({
  ...column,
  formula: (row) => {
    const bare = column.formula?.(row);
    return bare && row.guarded(bare);
  },
});

export function verdictColumns({ tables, lang }: Setup): Record<'state' | 'ratio' | 'rtc' | 'rpr' | 'pavTc', Column> {
  const text = registerSheetText[lang];
  const state = (row: RowCells): Formula => {
    const [mildest, , last] = row.thresholds;
    const cells = { rtc: row.cell('rtc'), rpr: row.cell('rpr'), level: row.cell('level') };
    const name = stateCall({ ...cells, thresholds: span(mildest, last) }, tables.stateNames, lang);
    const shown = byFreshness(row, { sure: name, atLeast: f`${name}&${text.orWorse}`, stale: f`${text.staleState}` });
    return row.judged(shown, text.inputError);
  };
  return {
    state: step('state', text.state, LOOKS.state, ({ result }) => stateNames[lang][result.state], state),
    ratio: concluded(stepColumn('ratio', text.ratio, { ...LOOKS.score, width: 8 })),
    rtc: concluded(stepColumn('rtc', text.rtc, LOOKS.money)),
    rpr: concluded(stepColumn('rpr', text.rpr, LOOKS.money)),
    pavTc: concluded(stepColumn('pavTc', text.pavTc, LOOKS.probability)),
  };
}

/** Thresholds that all rows share are listed on the working sheet, as the ratios at which the states begin. */
function levelIn(row: RowCells): Formula {
  const { shape, working, lang } = row.setup;
  const ratio = row.cell('ratio');
  if (shape.rowParameters.includes('ratioLimit'))
    return f`IF(${ratio}>0,${levelOf(compared(ratio), row.thresholds)},${NO_RESULT})`;
  // The last threshold still belongs to the state below it.
  const starts = THRESHOLD_KEYS.map((key) =>
    (key === 'ratioLimit' ? raised : lowered)(row.profile.parameters[key] ?? NaN, row.parameter(key)),
  );
  const label = `${workingSheetText[lang].stateStarts}: ${kindTerms[lang][row.profile.kind].name}`;
  const aboveZero = { value: 1 / ENDLESS };
  const edges = working.named('stateStarts', working.addFigures(label, aboveZero, ...starts));
  const levels = working.addFigures(workingSheetText[lang].levels, ...STATES.map((_, index) => ({ value: index + 1 })));
  return f`LOOKUP(${ratio},${edges},${working.named('levels', levels)})`;
}

/** The number of the state. A row has none while an input is wrong, or its risk is not above zero. */
export function levelColumn({ lang }: Setup): Column {
  const level = (row: RowCells): Formula => f`IFERROR(${levelIn(row)},${NO_RESULT})`;
  return step('level', registerSheetText[lang].level, LOOKS.flag, ({ result }) => severityOf(result.state) + 1, level);
}

export function dueColumn({ lang }: Setup): Column {
  const due = (row: RowCells): Formula => {
    const dates = { commissioned: row.input('commissioned'), lastAssessed: row.input('lastAssessed') };
    return dueDate({ ...dates, firstTerm: row.parameter('firstTerm'), years: row.parameter('years') }, '');
  };
  return concluded(
    step('due', registerSheetText[lang].due, LOOKS.date, ({ result }) => dateValue(result.due) ?? '', due),
  );
}

/** The columns that hold values fixed at the build. */
export function fixedColumns(
  { lang }: Setup,
  plan?: Plan,
): Record<'rank' | 'provisional' | 'mainFactors' | 'inPlan', Column> {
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
  return {
    rank: { key: 'rank', heading: text.rank, ...LOOKS.flag, width: 6, value: ({ rank }) => rank },
    provisional: {
      key: 'provisional',
      heading: `${questionText[lang].sheet}*`,
      ...LOOKS.line,
      width: 14,
      value: ({ result }) => (isProvisional(result) ? questionText[lang].provisional : null),
    },
    mainFactors: { key: 'mainFactors', heading: text.mainFactors, ...LOOKS.line, width: 36, value: mainFactors },
    inPlan: { key: 'inPlan', heading: text.inPlan, ...LOOKS.flag, value: inPlan },
  };
}
