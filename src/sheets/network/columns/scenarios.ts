/** The risk ratio under each other reading of a row, on which its range of states and its notes rest. */
import type { Assessment } from '../../../core/condition/assess';
import { factsOf, numberFact } from '../../../core/condition/facts';
import type { Note } from '../../../core/condition/notes';
import { outcomeOf } from '../../../core/condition/outcome';
import { SCENARIOS, scenarioScores, type Scenario } from '../../../core/condition/scenarios';
import { factsOnOverlaps, scoreOf } from '../../../core/condition/score';
import { OVERRIDE_SYMBOLS } from '../../../i18n/condition/terms';
import { registerSheetText } from '../../../i18n/network/register';
import { compared } from '../../condition/calls';
import { columnOf, f, join, rowOf, type Formula } from '../../model/formula';
import type { Value } from '../../model/model';
import { THRESHOLD_KEYS } from '../shape';
import type { ReferenceCells } from '../tables/reference';
import type { ScoreCells } from '../tables/scores';
import { computed, LOOKS, type Column, type RowCells, type Setup } from './column';
import { riskAt } from './risk-terms';
import { computedKey, matchCounts, unlessOverridden } from './scores';

/** The number of the state for a ratio, from 1 for the mildest. */
export function levelAt(ratio: Formula, row: RowCells): Formula {
  const [partly, inoperable, limit] = THRESHOLD_KEYS;
  const rounded = compared(ratio);
  const p = (key: (typeof THRESHOLD_KEYS)[number]): Formula => row.parameter(key);
  return f`IF(${rounded}<${p(partly)},1,IF(${rounded}<${p(inoperable)},2,IF(${rounded}<=${p(limit)},3,4)))`;
}

export function milderCoefficient(row: RowCells, { coefficients }: ReferenceCells): Formula {
  return f`INDEX(${coefficients},1,MATCH(MAX(${matchCounts(row)}),${matchCounts(row)},0))`;
}

function ratioAt(row: RowCells, bgp: Formula, ksv: Formula, bgpAfter?: Formula): Formula {
  const rpr = bgpAfter ? f`(${row.cell('capital')}+${riskAt(bgpAfter, row)})` : row.cell('rpr');
  return f`${riskAt(f`${bgp}*${ksv}`, row)}/${rpr}`;
}

/** The ratio for other computed scores. An override stays as typed. */
const ratioIfComputed = (row: RowCells, bgp: Formula, bgpAfter: Formula): Formula =>
  ratioAt(row, unlessOverridden('bgp', bgp, row), row.cell('ksv'), unlessOverridden('bgpAfter', bgpAfter, row));

/** The computed score with each count that sits on a shared edge read in the higher band; "" where none does. */
function raisedScore(key: 'bgp' | 'bgpAfter', row: RowCells, { groups }: ScoreCells): Formula {
  const edges = groups.flatMap(({ group, alpha, factors }) =>
    factors.flatMap((cells) => {
      if (cells.type === 'answer') return [];
      const { bands, unless } = cells.factor;
      const at = (band: number, column: number): Formula => columnOf(rowOf(cells.bands, band), column);
      return bands.flatMap(({ overlaps, upTo }, band) => {
        if (!overlaps || upTo === null) return [];
        const isOn = f`${row.input(cells.factor.key)}=${at(band, 0)}`;
        const applies = unless ? f`AND(${isOn},NOT(${row.isYes(unless.key)}))` : isOn;
        const rise = f`IF(${applies},${alpha}*${cells.beta}*(${at(band + 1, 1)}-${at(band, 1)}),0)`;
        return [{ isOn, rises: key === 'bgp' || group.keptAfterOverhaul ? [rise] : [] }];
      });
    }),
  );
  if (edges.length === 0) return f`""`;
  const raised = join('+', [row.cell(computedKey(key)), ...edges.flatMap(({ rises }) => rises)]);
  return f`IF(OR(${join(
    ',',
    edges.map(({ isOn }) => isOn),
  )}),${raised},"")`;
}

interface Reading {
  /** Whether the reading matters for a section that has tables. Its column is empty otherwise. */
  readonly applies: (assessment: Assessment) => boolean;
  readonly formula: (row: RowCells, scores: ScoreCells, reference: ReferenceCells) => Formula;
}

const hasNote = (code: Note['code']) => (assessment: Assessment) => assessment.notes.some((note) => note.code === code);
const isOnEdge = ({ facts, profile }: Assessment): boolean => factsOnOverlaps(facts, profile).length > 0;

const READINGS: Readonly<Record<Scenario, Reading>> = {
  assumedLow: {
    applies: () => true,
    formula: (row) => ratioIfComputed(row, row.cell('published'), row.cell('publishedAfter')),
  },
  assumedHigh: {
    applies: () => true,
    formula: (row, { assumedWeight, topScore }) =>
      ratioIfComputed(row, f`${row.cell('published')}+${assumedWeight}*${topScore}`, row.cell('publishedAfter')),
  },
  leaksCounted: {
    applies: hasNote('leaks-discounted'),
    formula: (row, _, { leakCoefficient }) => {
      const { leakFact } = row.profile;
      if (!factsOf(row.profile).some(({ key }) => key === leakFact)) return f`""`;
      const isDiscounted = f`AND(${row.input(String(leakFact))}>0,${row.cell('ksv')}<${leakCoefficient})`;
      return f`IF(${isDiscounted},${ratioAt(row, row.cell('bgp'), leakCoefficient)},"")`;
    },
  },
  milderColumn: {
    applies: hasNote('tie'),
    formula: (row, _, reference) => {
      const milder = milderCoefficient(row, reference);
      return f`IF(${milder}<${row.cell(computedKey('ksv'))},${ratioAt(row, row.cell('bgp'), milder)},"")`;
    },
  },
  higherBand: {
    applies: isOnEdge,
    formula: (row) => {
      const [bgp, bgpAfter] = [row.cell('raised.bgp'), row.cell('raised.bgpAfter')];
      return f`IF(ISNUMBER(${bgp}),${ratioIfComputed(row, bgp, bgpAfter)},"")`;
    },
  },
};

function ratioUnder(scenario: Scenario, assessment: Assessment): Value {
  const { section, profile, facts, computed, parameters } = assessment;
  if (!computed) return null;
  if (!READINGS[scenario].applies(assessment)) return '';
  const overrides = section.overrides ?? {};
  const scores = scenarioScores(scenario, { facts, profile, computed, overrides });
  return outcomeOf(scores, { length: numberFact(facts, 'length'), parameters, overrides }).ratio;
}

export function scenarioColumns({ lang }: Setup): Column[] {
  const text = registerSheetText[lang];
  const raised = (['bgp', 'bgpAfter'] as const).map((key) =>
    computed(
      `raised.${key}`,
      text.raised(OVERRIDE_SYMBOLS[key]),
      LOOKS.score,
      ({ assessment }) => {
        if (!assessment.computed) return null;
        return isOnEdge(assessment) ? scoreOf(assessment.facts, assessment.profile, true)[key] : '';
      },
      (row) => row.scores && raisedScore(key, row, row.scores),
    ),
  );
  const ratios = SCENARIOS.map((scenario) =>
    computed(
      scenario,
      text.scenarios[scenario],
      { ...LOOKS.score, width: 17 },
      ({ assessment }) => ratioUnder(scenario, assessment),
      (row) => row.scores && row.reference && READINGS[scenario].formula(row, row.scores, row.reference),
    ),
  );
  return [...raised, ...ratios];
}
