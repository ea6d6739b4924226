/** What keeps a row from showing a plausible state on wrong inputs, and tells when the fixed sheets have gone stale. */
import { severityOf } from '../../../core/condition/state';
import { toSerial } from '../../../core/dates';
import { describeProblem } from '../../../i18n/errors';
import { registerSheetText } from '../../../i18n/network/register';
import { sheetText } from '../../../i18n/common/sheet';
import { YES } from '../../common/inputs';
import { phrase } from '../../common/live-text';
import { f, join, spanAll, type Formula } from '../../model/formula';
import { addRules } from '../tables';
import { live, LOOKS, type Column, type Entry, type RowCells, type Setup } from './column';

const QUOTED_LENGTH = 20;

export interface RowChecks {
  /** 0 for a sound row, −1 while a parameter is wrong, and otherwise the number of an input that is. */
  readonly fault: Column;
  /** Why the row has no state. */
  readonly complaint: (row: RowCells) => Formula;
}

/**
 * `columns` are the inputs, side by side. One number stands for all of a row's checks: a sentence for each input in
 * each row would swamp a large sheet.
 */
export function rowChecks(columns: readonly Column[], { tables, lang }: Setup): RowChecks {
  const text = registerSheetText[lang];
  const inputs = columns.flatMap(({ key, input }) => (input ? [{ allowed: text.anyText, ...input, key }] : []));
  const rules = addRules(tables.target, inputs);
  const fault = (row: RowCells): Formula => {
    const codes = inputs.flatMap(({ key, isValid }, index) => {
      const condition = isValid?.(row.cell(key), row);
      return condition ? [f`IF(${condition},0,${index + 1})`] : [];
    });
    return f`IF(${tables.guard.errors}=0,MAX(${join(',', codes)}),-1)`;
  };
  const complaint = (row: RowCells): Formula => {
    const code = row.cell('fault');
    const input = f`INDEX(${spanAll(inputs.map(({ key }) => row.cell(key)))},1,${code})`;
    const quoted = f`SUBSTITUTE("«"&LEFT(${input},${QUOTED_LENGTH})&"»","«»",${sheetText[lang].empty})`;
    const wrongInput = phrase(
      text.wrongInput,
      live(f`INDEX(${rules.labels},${code})`),
      live(f`IFERROR(${quoted},${sheetText[lang].errorValue})`),
      live(f`INDEX(${rules.allowed},${code})`),
    ).formula;
    const zeroRisk = describeProblem({ code: 'zero-risk' }, lang);
    return f`IF(${code}>0,${wrongInput},IF(${code}<0,${tables.guard.problem},${zeroRisk}))`;
  };
  return { fault: { key: 'fault', heading: text.fault, ...LOOKS.flag, value: () => 0, formula: fault }, complaint };
}

/** Risks whose ratio rounds to 1 at this many decimals are the same risk, computed by another program. */
const SAME_RISK_DECIMALS = 8;

/** The results as they were built, and whether the live ones have since moved away from them. */
export function changeColumns({ lang }: Setup): Column[] {
  const text = registerSheetText[lang];
  const risks = ['rtc', 'rpr'] as const;
  const marksOf = ({ result: { state, due, overdue, source } }: Entry): string =>
    [
      severityOf(state) + 1,
      due ? toSerial(due) : '',
      +overdue,
      +!!source.section.pinned,
      +!!source.section.excluded,
    ].join('|');
  const changed = ({ cell }: RowCells, marks: Formula): Formula => {
    const moved = risks.map((key) => f`ROUND(${cell(key)}/${cell(`built.${key}`)},${SAME_RISK_DECIMALS})<>1`);
    return f`IF(OR(${join(',', moved)},${marks}<>${cell('built.marks')}),1,0)`;
  };
  const liveMarks = (row: RowCells): Formula => {
    const flags = [row.cell('overdue'), row.input('pinned'), row.input('excluded')].map(
      (cell) => f`"|"&IF(${cell}=${YES},1,0)`,
    );
    return f`${row.cell('level')}&"|"&${row.cell('due')}&${join('&', flags)}`;
  };
  return [
    ...risks.map((key): Column => ({
      key: `built.${key}`,
      heading: text.built(text[key]),
      ...LOOKS.money,
      value: ({ result }) => result[key],
    })),
    { key: 'built.marks', heading: text.built(text.summaryKey), ...LOOKS.line, width: 16, value: marksOf },
    {
      key: 'changed',
      heading: text.changed,
      ...LOOKS.flag,
      width: 13,
      value: () => 0,
      formula: (row) => row.judged(changed(row, liveMarks(row)), f`1`),
    },
  ];
}
