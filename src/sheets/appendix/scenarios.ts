/** The calculation under the other readings of the method, on the working sheet. */
import { settingOf } from '../../core/condition/assess';
import { SCENARIOS, scenarioScores, type Computed, type Scenario } from '../../core/condition/notes';
import { outcomeOf } from '../../core/condition/outcome';
import { factorScore } from '../../core/condition/score';
import { recordOf, sum } from '../../core/lists';
import { riskSheetText } from '../../i18n/appendix/risk';
import { workingText } from '../../i18n/appendix/working';
import { factTerms, groupName } from '../../i18n/condition/terms';
import { YES } from '../common/inputs';
import { sumOfGroups } from '../condition/calls';
import { coefficientAt, inForce, mildestCoefficient } from '../condition/score';
import { columnOf, f, join, rowOf, spanAll, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import { cellOf, type NumberCell } from './context';
import { factCells } from './inputs-sheet';
import type { JointCells } from './joint-sheet';
import type { ParameterRefs } from './parameters-sheet';
import type { GroupCells, ScoreTable } from './score-sheet';
import { addTrial, addTrialHeader, type Changes, type Trial, type TrialBasis } from './trials';

export interface FindingSources extends TrialBasis {
  readonly parameters: ParameterRefs;
  readonly table?: ScoreTable;
  readonly joint?: JointCells;
}

export type Scenarios = Readonly<Record<Scenario, Trial & { readonly ksv: NumberCell }>>;

const total = (terms: readonly Formula[]): Formula => join('+', terms.length > 0 ? terms : [0]);

/** What each value on an edge that two bands share adds to B_гп when it is read as the higher band. */
function overlapGains({ context, inputs }: FindingSources, cells: GroupCells): Formula[] {
  const { lang, assessment, working } = context;
  const [{ facts }, entered] = [assessment, factCells(inputs)];
  return cells.factors.flatMap((own) => {
    if (own.type === 'answer') return [];
    const { key, bands, unless, weight } = own.factor;
    const at = (band: number, column: number): Ref => columnOf(rowOf(own.bands, band), column);
    const rise = cells.group.weight * weight * (factorScore(own.factor, facts, true) - factorScore(own.factor, facts));
    return bands.flatMap(({ overlaps, upTo }, band) => {
      if (!overlaps || upTo === null) return [];
      const isOn = f`${entered.number(key)}=${at(band, 0)}`;
      const applies = unless ? f`AND(${isOn},NOT(${entered.isYes(unless.key)}))` : isOn;
      const gain = f`IF(${applies},${cells.alpha}*${own.beta}*(${at(band + 1, 1)}-${at(band, 1)}),0)`;
      return working.keep(
        workingText[lang].gain(factTerms(own.factor, lang).short, band + 1),
        facts[key] === upTo ? rise : 0,
        gain,
      );
    });
  });
}

/** The scores that each reading changes. Mirrors `scenarioScores` of the core. */
function changedScores(
  sources: FindingSources,
  sums: ScoreTable,
  joint: JointCells,
  computed: Computed,
): Record<Scenario, Changes> {
  const { context, inputs, parameters } = sources;
  const { lang, assessment, working } = context;
  const { facts, profile } = assessment;
  const { complete, maxScore } = parameters;
  const { groups } = sums;
  const [coefficients, ksv] = [spanAll(joint.coefficients), cellOf(context, 'ksv')];
  const leakReference = joint.questions.find(({ question }) => question.key === profile.leakFact)?.reference;
  const text = workingText[lang];
  const withOverrides = (bgp: Formula, bgpAfter: Formula): Changes => ({
    bgp: inForce(inputs.overrides.bgp, bgp),
    bgpAfter: inForce(inputs.overrides.bgpAfter, bgpAfter),
  });

  const parts = groups.flatMap(({ group, ...terms }) => {
    const value = group.weight * sum(group.factors.map((factor) => factor.weight * factorScore(factor, facts)));
    return group.assumed
      ? []
      : { group, cell: working.keep(text.groupPart(groupName(group, lang)), value, sumOfGroups([terms])) };
  });
  const published = (key: 'published' | 'publishedAfter', whole: Formula, own: typeof parts): Formula =>
    working.keep(
      text[key],
      computed.score[key],
      f`IF(${complete}=${YES},${whole},${total(own.map(({ cell }) => cell))})`,
    );
  const low = published('published', sums.bgp, parts);
  const lowAfter = published(
    'publishedAfter',
    sums.bgpAfter,
    parts.filter(({ group }) => group.keptAfterOverhaul),
  );
  const assumedAlphas = groups.flatMap(({ group, alpha }) => (group.assumed ? alpha : []));
  const assumed = working.keep(
    text.assumedWeight,
    computed.score.assumedWeight,
    f`IF(${complete}=${YES},0,${total(assumedAlphas)})`,
  );

  const gains = groups.map((cells) => overlapGains(sources, cells));
  const keptGains = gains.filter((_, index) => groups[index]?.group.keptAfterOverhaul);
  return {
    assumedLow: withOverrides(low, lowAfter),
    assumedHigh: withOverrides(f`${low}+${assumed}*${maxScore}`, lowAfter),
    leaksCounted: {
      ksv: leakReference ? f`IFERROR(${coefficientAt(coefficients, f`MATCH(${YES},${leakReference},0)`)},${ksv})` : ksv,
    },
    milderColumn: { ksv: mildestCoefficient(spanAll(joint.counts), coefficients) },
    higherBand: withOverrides(total([sums.bgp, ...gains.flat()]), total([sums.bgpAfter, ...keptGains.flat()])),
  };
}

export function addScenarios(sources: FindingSources): Scenarios | undefined {
  const { context, table, joint } = sources;
  const { lang, assessment, working } = context;
  const { section, profile, facts, computed } = assessment;
  if (!table || !joint || !computed) return undefined;
  working.heading(workingText[lang].readings);
  const changes = changedScores(sources, table, joint, computed);
  const setting = settingOf(section, profile);
  const basis = { facts, profile, computed, overrides: setting.overrides };
  addTrialHeader(context, riskSheetText[lang].scenariosHeading);
  return recordOf(SCENARIOS, (scenario) => {
    const outcome = outcomeOf(scenarioScores(scenario, basis), setting);
    const trial = addTrial(sources, riskSheetText[lang].scenarios[scenario], outcome, changes[scenario]);
    return { ...trial, ksv: trial.at('ksv') };
  });
}
