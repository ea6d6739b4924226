/** The calculation under the other readings of the method, on the working sheet. */
import { settingOf } from '../../core/condition/assess';
import { SCENARIOS, scenarioScores, type Computed, type Scenario } from '../../core/condition/notes';
import { outcomeOf } from '../../core/condition/outcome';
import { factorScore, groupScore } from '../../core/condition/score';
import { recordOf } from '../../core/lists';
import { riskSheetText } from '../../i18n/appendix/risk';
import { workingText } from '../../i18n/appendix/working';
import { factTerms, groupName } from '../../i18n/condition/terms';
import { YES } from '../common/inputs';
import { sumOfGroups } from '../condition/calls';
import { coefficientAt, inForce, mildestCoefficient } from '../condition/score';
import { columnOf, f, join, rowOf, spanAll, type Formula, type Operand } from '../model/formula';
import type { Ref } from '../model/model';
import { cellOf } from './context';
import { factCells } from './inputs-sheet';
import type { GroupCells } from './score-sheet';
import { addTrial, addTrialHeader, type Changes, type Trial } from './trials';
import type { Appendix } from './verdict';

export type Scenarios = Readonly<Record<Scenario, Trial>>;

/** What each value on an edge that two bands share adds to B_гп when it is read as the higher band. */
function overlapGains({ lang, assessment, working, inputs }: Appendix, cells: GroupCells): Formula[] {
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
      const label = workingText[lang].gain(factTerms(own.factor, lang).short, band + 1);
      return working.keep(label, facts[key] === upTo ? rise : 0, gain);
    });
  });
}

/** The scores that each reading changes. Mirrors `scenarioScores` of the core. */
function changedScores(appendix: Required<Appendix>, { score }: Computed): Record<Scenario, Changes> {
  const { lang, assessment, working, inputs, parameters, table, joint } = appendix;
  const { facts, profile } = assessment;
  const { complete, maxScore } = parameters;
  const [coefficients, ksv] = [spanAll(joint.coefficients), cellOf(appendix, 'ksv')];
  const leakReference = joint.questions.find(({ question }) => question.key === profile.leakFact)?.reference;
  const text = workingText[lang];
  const withOverrides = (bgp: Formula, bgpAfter: Formula): Changes => ({
    bgp: inForce(inputs.overrides.bgp, bgp),
    bgpAfter: inForce(inputs.overrides.bgpAfter, bgpAfter),
  });

  const groups = table.groups.map((cells) => {
    const { group } = cells;
    const label = text.groupPart(groupName(group, lang));
    const part = group.assumed ? [] : [working.keep(label, groupScore(group, facts), sumOfGroups([cells]))];
    return { ...group, part, assumedAlpha: group.assumed ? [cells.alpha] : [], gains: overlapGains(appendix, cells) };
  });
  const kept = groups.filter((group) => group.keptAfterOverhaul);
  const total = (among: typeof groups, key: 'part' | 'assumedAlpha' | 'gains', ...first: Formula[]): Formula =>
    join('+', [...first, ...among.flatMap<Formula>((group) => group[key])]);
  const keep = (key: 'published' | 'publishedAfter' | 'assumedWeight', ifComplete: Operand, own: Formula): Formula =>
    working.keep(text[key], score[key], f`IF(${complete}=${YES},${ifComplete},${own})`);
  const low = keep('published', table.bgp, total(groups, 'part'));
  const lowAfter = keep('publishedAfter', table.bgpAfter, total(kept, 'part'));
  const assumed = keep('assumedWeight', 0, total(groups, 'assumedAlpha'));
  return {
    assumedLow: withOverrides(low, lowAfter),
    assumedHigh: withOverrides(f`${low}+${assumed}*${maxScore}`, lowAfter),
    leaksCounted: {
      ksv: leakReference ? f`IFERROR(${coefficientAt(coefficients, f`MATCH(${YES},${leakReference},0)`)},${ksv})` : ksv,
    },
    milderColumn: { ksv: mildestCoefficient(spanAll(joint.counts), coefficients) },
    higherBand: withOverrides(total(groups, 'gains', table.bgp), total(kept, 'gains', table.bgpAfter)),
  };
}

export function addScenarios(appendix: Appendix): Scenarios | undefined {
  const { lang, assessment, working, table, joint } = appendix;
  const { section, profile, facts, computed } = assessment;
  if (!table || !joint || !computed) return undefined;
  working.heading(workingText[lang].readings);
  const changes = changedScores({ ...appendix, table, joint }, computed);
  const setting = settingOf(section, profile);
  const basis = { facts, profile, computed, overrides: setting.overrides };
  addTrialHeader(appendix, riskSheetText[lang].scenariosHeading);
  return recordOf(SCENARIOS, (scenario) => {
    const outcome = outcomeOf(scenarioScores(scenario, basis), setting);
    return addTrial(appendix, riskSheetText[lang].scenarios[scenario], outcome, changes[scenario]);
  });
}
