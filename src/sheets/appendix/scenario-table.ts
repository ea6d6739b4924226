/** The same calculation under the other readings of the method, on which the range of states and the notes rest. */
import { outcomeOf, type Outcome } from '../../core/condition/outcome';
import { scenarioScores, SCENARIOS, type Computed, type Scenario } from '../../core/condition/scenarios';
import { settingOf } from '../../core/condition/assess';
import { itemAt, recordOf } from '../../core/lists';
import { riskSheetText } from '../../i18n/appendix/risk';
import { stateNames } from '../../i18n/condition/terms';
import { addHeading, caption, header } from '../common/blocks';
import { YES } from '../common/inputs';
import { decimals, FORMATS } from '../common/theme';
import { f, join, source, spanAll, type Formula } from '../model/formula';
import type { CellRef, Sheet } from '../model/sheet';
import { STATE, sumOfGroups } from '../condition/calls';
import { nameOf, type Context, type NumberCell } from './context';
import { TABLE_TEXT } from './factor-rows';
import { FigureRow } from './figure-row';
import type { Inputs } from './inputs-sheet';
import type { JointCells } from './joint-sheet';
import type { ParameterRefs } from './parameters-sheet';
import { riskAfterOverhaul, riskIfRunning } from './risk-formulas';
import { overridable, type GroupCells, type ScoreTable, type ScoreTotals } from './score-sheet';
import { LABEL_COLUMNS, RATIO_FORMAT, type VerdictCells } from './verdict';

export interface ScenarioSources {
  readonly inputs: Inputs;
  readonly parameters: ParameterRefs;
  readonly table: ScoreTable;
  readonly joint: JointCells;
  readonly totals: ScoreTotals;
  readonly verdict: VerdictCells;
}

export interface ScenarioCells {
  readonly ksv: NumberCell;
  readonly state: CellRef<string>;
}

export type ScenarioTable = Readonly<Record<Scenario, ScenarioCells>>;

/** The spans of the score, k_св, the score after overhaul, the two risks, the ratio and the state. */
const SPANS = [1, 1, 2, 2, 2, 2, 3] as const;

type ScoreFormulas = readonly [bgp: Formula, ksv: Formula, bgpAfter: Formula];

/** Mirrors `scenarioScores` of the core. */
function scoreFormulas(scenario: Scenario, sources: ScenarioSources, leakFact?: string): ScoreFormulas {
  const { inputs, parameters, table, joint, totals } = sources;
  const kept = table.groups.filter(({ group }) => group.keptAfterOverhaul);
  const inForce = (bgp: Formula, bgpAfter: Formula): ScoreFormulas => [
    overridable(inputs.overrides.bgp, bgp),
    totals.ksv,
    overridable(inputs.overrides.bgpAfter, bgpAfter),
  ];
  const published = (groups: readonly GroupCells[]): Formula =>
    sumOfGroups(groups.filter(({ group }) => !group.assumed));
  const unlessComplete = (own: Formula, otherwise: Formula): Formula =>
    f`IF(${parameters.complete}=${YES},${own},${otherwise})`;
  const publishedAfter = unlessComplete(table.bgpAfter, published(kept));
  const withGains = (own: Formula, groups: readonly GroupCells[]): Formula =>
    join('+', [
      own,
      ...groups.flatMap(({ alpha, factors }) =>
        factors.flatMap(({ beta, overlapGain }) => (overlapGain ? [f`${alpha}*${beta}*(${overlapGain})`] : [])),
      ),
    ]);
  const coefficients = spanAll(joint.coefficients);

  switch (scenario) {
    case 'assumedLow':
      return inForce(unlessComplete(table.bgp, published(table.groups)), publishedAfter);
    case 'assumedHigh': {
      const most = table.groups
        .filter(({ group }) => group.assumed)
        .map(({ alpha }) => f`${alpha}*${parameters.maxScore}`);
      return inForce(unlessComplete(table.bgp, join('+', [published(table.groups), ...most])), publishedAfter);
    }
    case 'leaksCounted': {
      const leakReference = joint.questions.find(({ question }) => question.key === leakFact)?.reference;
      const ksv = leakReference
        ? f`IFERROR(INDEX(${coefficients},MATCH(${YES},${leakReference},0)),${totals.ksv})`
        : totals.ksv;
      return [totals.bgp, ksv, totals.bgpAfter];
    }
    case 'milderColumn':
      return [totals.bgp, f`INDEX(${coefficients},MATCH(MAX(${joint.counts}),${joint.counts},0))`, totals.bgpAfter];
    case 'higherBand':
      return inForce(withGains(table.bgp, table.groups), withGains(table.bgpAfter, kept));
  }
}

export function addScenarioTable(
  sheet: Sheet,
  context: Context,
  sources: ScenarioSources,
  computed: Computed,
): ScenarioTable {
  const { lang, assessment } = context;
  const { section, profile, facts } = assessment;
  const text = riskSheetText[lang];
  const setting = settingOf(section, profile);
  const titles = [...text.scenarioColumns, text.state];

  addHeading(sheet, text.scenariosHeading);
  sheet.addRow(
    header(text.scenario, { columns: LABEL_COLUMNS }),
    ...SPANS.map((columns, index) => header(itemAt(titles, index), { columns })),
  );
  return recordOf(SCENARIOS, (scenario) => {
    const scores = scenarioScores(scenario, { facts, profile, computed, overrides: setting.overrides });
    const [{ row }] = sheet.addRow(caption(text.scenarios[scenario], TABLE_TEXT, { columns: LABEL_COLUMNS }));
    const cells = new FigureRow(sheet, context, row, LABEL_COLUMNS);
    return fillScenario(
      cells,
      context,
      sources,
      outcomeOf(scores, setting),
      scoreFormulas(scenario, sources, profile.leakFact),
    );
  });
}

function fillScenario(
  row: FigureRow,
  { lang, guard }: Context,
  { inputs, parameters }: ScenarioSources,
  outcome: Outcome,
  formulas: ScoreFormulas,
): ScenarioCells {
  const operands = { ...parameters.values, length: inputs.length };
  const bgp = row.compute(outcome.bgp, formulas[0], decimals(3), SPANS[0]);
  const ksv = row.compute(outcome.ksv, formulas[1], '0.0##', SPANS[1]);
  const after = row.compute(outcome.bgpAfter, formulas[2], decimals(3), SPANS[2]);
  const repairs = overridable(inputs.overrides.bgpAfterRepairs, after);
  const rtc = row.compute(outcome.rtc, riskIfRunning(f`${bgp}*${ksv}`, operands), FORMATS.whole, SPANS[3]);
  const rpr = row.compute(outcome.rpr, riskAfterOverhaul(after, repairs, operands), FORMATS.whole, SPANS[4]);
  row.compute(outcome.ratio, f`${rtc}/${rpr}`, RATIO_FORMAT, SPANS[5]);
  // STATE takes a risk of 0 for a blank; here it is a true 0, and below every threshold.
  const formula = f`IF(${rtc}=0,${stateNames[lang].operable},${STATE(rtc, rpr, lang, parameters.thresholds)})`;
  const value = stateNames[lang][outcome.state];
  return { ksv, state: row.put({ value, formula: guard.result(formula), style: TABLE_TEXT, columns: SPANS[6] }) };
}

export interface RangeCells {
  readonly stateMin: CellRef<string>;
  readonly stateMax: CellRef<string>;
}

/** The range of states, widened to include the state itself. */
export function addStateRange(
  sheet: Sheet,
  context: Context,
  { names, state }: VerdictCells,
  scenarios?: ScenarioTable,
): RangeCells {
  const { lang, guard, assessment } = context;
  const end = (key: keyof RangeCells, pick: 'MIN' | 'MAX', other?: ScenarioCells): ReturnType<typeof caption> => {
    const widened =
      other && f`INDEX(${names},${source(pick)}(MATCH(${state},${names},0),MATCH(${other.state},${names},0)))`;
    const value = stateNames[lang][assessment[key]];
    return {
      value,
      formula: guard.result(widened ?? state),
      style: TABLE_TEXT,
      columns: 4 + Number(pick === 'MAX'),
      name: nameOf(key),
    };
  };
  const [, stateMin, stateMax] = sheet.addRow(
    caption(riskSheetText[lang].range, TABLE_TEXT, { columns: 2 * LABEL_COLUMNS }),
    end('stateMin', 'MIN', scenarios?.assumedLow),
    end('stateMax', 'MAX', scenarios?.assumedHigh),
  );
  return { stateMin, stateMax };
}
