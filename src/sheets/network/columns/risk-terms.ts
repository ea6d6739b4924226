/**
 * R = a·B + d·(1 − q·exp(−c·B)) is the risk of repairs and accident at any score B, in roubles: the formulas of
 * `core/condition/risk.ts`, gathered. With its four terms in cells, each other reading of a row takes a short formula.
 */
import type { ParameterKey, Parameters } from '../../../core/condition/parameters';
import { accidentProbability, expectedFailures, failureRate, operatingRisk } from '../../../core/condition/risk';
import { registerSheetText } from '../../../i18n/network/register';
import { f, type Formula } from '../../model/formula';
import { computed, LOOKS, type Column, type Entry, type RowCells, type Setup } from './column';

const ratePerPoint = (key: 'omega1' | 'omega2', parameters: Parameters): number =>
  failureRate(parameters[key], 1, parameters.bAvg);

export function riskAt(score: Formula, { cell }: RowCells): Formula {
  return f`(${cell('term.a')}*${score}+${cell('term.d')}*(1-${cell('term.q')}*EXP(-${cell('term.c')}*${score})))`;
}

export function riskTermColumns({ lang }: Setup): Column[] {
  const term = (
    name: 'a' | 'c' | 'd' | 'q',
    value: (parameters: Parameters, entry: Entry) => number,
    formula: (p: (key: ParameterKey) => Formula, row: RowCells) => Formula,
  ): Column =>
    computed(
      `term.${name}`,
      registerSheetText[lang].terms[name],
      { ...LOOKS.rate, width: 20 },
      (entry) => value(entry.assessment.parameters, entry),
      (row) => formula((key) => row.parameter(key), row),
    );
  return [
    term(
      'a',
      (p, { result }) => operatingRisk(result.length, ratePerPoint('omega1', p), ratePerPoint('omega2', p), 0, p),
      (p, row) =>
        f`${row.input('length')}*${p('years')}*(${p('cost1')}*${p('omega1')}+${p('cost2')}*${p('omega2')})/${p('bAvg')}`,
    ),
    term(
      'c',
      (p, { result }) => expectedFailures(ratePerPoint('omega1', p), result.length, p.years),
      (p, row) => f`${row.input('length')}*${p('years')}*${p('omega1')}/${p('bAvg')}`,
    ),
    term(
      'd',
      (p) => p.damage * accidentProbability(1, p.pDetect, p.pGas, p.pIgnite),
      (p) => f`${p('damage')}*(1-${p('pDetect')})*${p('pGas')}*${p('pIgnite')}`,
    ),
    term(
      'q',
      (
        _,
        {
          assessment: {
            outcome: { tc },
          },
        },
      ) => (1 - tc.pMech) * (1 - tc.pWeld) * (1 - tc.pOther),
      (_, { cell }) => f`(1-${cell('pMech')})*(1-${cell('pWeld')})*(1-${cell('pOther')})`,
    ),
  ];
}
