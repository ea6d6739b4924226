/** The columns that are read first and printed: a row's state, risks and due date. */
import { severityOf } from '../../../core/condition/state';
import { mainFactorsOf } from '../../../core/network/main-factors';
import type { Plan } from '../../../core/network/plan';
import { describeNote, noteText } from '../../../i18n/condition/notes';
import { factTerms, stateNames } from '../../../i18n/condition/terms';
import { registerSheetText } from '../../../i18n/network/register';
import { STATE } from '../../condition/calls';
import { yearsAfterIfGiven } from '../../condition/schedule';
import { dateValue, NO, NO_RESULT, YES, yesNo } from '../../common/inputs';
import { f, type Formula } from '../../model/formula';
import { rowLabel } from '../shape';
import { computed, LOOKS, type Column, type Entry, type RowCells, type Setup } from './column';
import { accidentColumn, rprFormula, rtcFormula } from './risks';
import { levelAt } from './scenarios';

export function verdictColumns({ lang }: Setup): Column[] {
  const text = registerSheetText[lang];
  const state: Column = {
    key: 'state',
    heading: text.state,
    ...LOOKS.state,
    value: ({ result }) => stateNames[lang][result.state],
    formula: (row) => row.judged(STATE(row.cell('rtc'), row.cell('rpr'), lang, row.thresholds), text.inputError),
  };
  return [
    state,
    computed(
      'ratio',
      text.ratio,
      { ...LOOKS.score, width: 10 },
      ({ result }) => result.ratio,
      ({ cell }) => f`${cell('rtc')}/${cell('rpr')}`,
    ),
    computed('rtc', text.rtc, LOOKS.money, ({ result }) => result.rtc, rtcFormula),
    computed('rpr', text.rpr, LOOKS.money, ({ result }) => result.rpr, rprFormula),
    accidentColumn('tc', text.pavTc),
  ];
}

export function levelColumn({ lang }: Setup): Column {
  return computed(
    'level',
    registerSheetText[lang].level,
    LOOKS.flag,
    ({ result }) => severityOf(result.state) + 1,
    (row) => f`IFERROR(IF(${row.cell('rtc')}>0,${levelAt(row.cell('ratio'), row)},${NO_RESULT}),${NO_RESULT})`,
  );
}

export function rangeColumns({ tables, lang }: Setup): Column[] {
  const end = (key: 'stateMin' | 'stateMax', level: (row: RowCells) => Formula): Column => ({
    key,
    heading: registerSheetText[lang][key],
    ...LOOKS.state,
    value: ({ result }) => stateNames[lang][result[key]],
    formula: (row) => row.judged(f`INDEX(${tables.stateNames},${row.scores ? level(row) : row.cell('level')})`),
  });
  return [
    end('stateMin', (row) => f`MIN(${row.cell('level')},${levelAt(row.cell('assumedLow'), row)})`),
    end('stateMax', (row) => f`MAX(${row.cell('level')},${levelAt(row.cell('assumedHigh'), row)})`),
  ];
}

/** GASRISK.DUE knows only the standard's terms, so both styles use EDATE with those of the parameter sheet. */
export function dueColumns({ tables, lang }: Setup): Column[] {
  const text = registerSheetText[lang];
  const due = (row: RowCells): Formula => {
    const [first, last] = [row.input('commissioned'), row.input('lastAssessed')];
    return f`IF(COUNT(${first},${last})=0,"",MAX(${yearsAfterIfGiven(first, row.parameter('firstTerm'))},${yearsAfterIfGiven(last, row.parameter('years'))}))`;
  };
  const overdue = ({ cell }: RowCells): Formula =>
    f`IF(ISNUMBER(${cell('due')}),IF(${cell('due')}<${tables.asOf},${YES},${NO}),"")`;
  return [
    computed('due', text.due, LOOKS.date, ({ result }) => dateValue(result.due) ?? '', due),
    computed('overdue', text.overdue, LOOKS.flag, ({ result }) => (result.due ? yesNo(result.overdue) : ''), overdue),
  ];
}

/** The columns that hold values fixed at the build. */
export function fixedColumns(
  { lang }: Setup,
  plan?: Plan,
): Record<'rank' | 'mainFactors' | 'inPlan' | 'assumedAnswers' | 'sourceRow', Column> {
  const text = registerSheetText[lang];
  const funded = new Set(plan?.funded);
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
    mainFactors: { key: 'mainFactors', heading: text.mainFactors, ...LOOKS.text, width: 36, value: mainFactors },
    inPlan: {
      key: 'inPlan',
      heading: text.inPlan,
      ...LOOKS.flag,
      value: ({ result }) => (funded.has(result) ? YES : null),
    },
    assumedAnswers: { key: 'assumedAnswers', heading: text.assumedAnswers, ...LOOKS.line, value: assumedAnswers },
    sourceRow: {
      key: 'sourceRow',
      heading: text.sourceRow,
      ...LOOKS.flag,
      width: 16,
      value: ({ result }) => rowLabel(result.source),
    },
  };
}
