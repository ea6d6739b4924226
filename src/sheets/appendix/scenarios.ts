/** The calculation under the other readings of the method, on the working sheet. Mirrors `scenarioScores` of the core. */
import { settingOf } from '../../core/condition/assess';
import { SCENARIOS, scenarioScores, type Computed, type Scenario } from '../../core/condition/notes';
import { outcomeOf } from '../../core/condition/outcome';
import { MAX_SCORE } from '../../core/condition/profile';
import { factorScore, groupScore } from '../../core/condition/score';
import { recordOf } from '../../core/lists';
import { workingText } from '../../i18n/appendix/working';
import { factTerms, groupName } from '../../i18n/condition/terms';
import { YES } from '../common/inputs';
import { sumOfGroups } from '../condition/calls';
import { columnOf, f, rowOf, spanAll, type Formula } from '../model/formula';
import { cellOf, named, type Context } from './context';
import { factCells } from './inputs-sheet';
import type { GroupCells } from './score-sheet';
import { addTrial, addTrialHeader, shifted, type Appendix, type Changes, type Shift, type Trial } from './trials';

/** What each value on an edge that two bands share adds to B_гп when it is read as the higher band. */
function overlapGains(context: Context, { group, alpha, factors }: GroupCells): Shift[] {
  const [{ lang, working }, { facts }, entered] = [context, context.assessment, factCells(context)];
  return factors.flatMap((own) => {
    if (own.type === 'answer') return [];
    const { key, bands, unless, weight } = own.factor;
    const at = (band: number, column: number): Formula => columnOf(rowOf(own.bands, band), column);
    const rise = group.weight * weight * (factorScore(own.factor, facts, true) - factorScore(own.factor, facts));
    return bands.flatMap(({ overlaps, upTo }, band) => {
      if (!overlaps || upTo === null) return [];
      const isOn = f`${entered.number(key)}=${at(band, 0)}`;
      const applies = unless ? f`AND(${isOn},NOT(${entered.isYes(unless.key)}))` : isOn;
      const gain = f`IF(${applies},${alpha}*${own.beta}*(${at(band + 1, 1)}-${at(band, 1)}),0)`;
      const label = workingText[lang].gain(factTerms(own.factor, lang).short, band + 1);
      return { by: working.keep(label, facts[key] === upTo ? rise : 0, gain), isKept: group.keptAfterOverhaul };
    });
  });
}

/** What takes an assumed group's part out of the sums, and what puts its most into B_гп. Neither, in a complete profile. */
function assumedShifts(context: Context, cells: GroupCells): [removed: Shift, most: Shift] {
  const [{ lang, working }, { facts, profile }, { group }] = [context, context.assessment, cells];
  const [text, name] = [workingText[lang], groupName(group, lang)];
  const keep = (label: string, value: number, formula: Formula): Formula =>
    working.keep(label, profile.complete ? 0 : value, f`IF(${named(context, 'complete')}=${YES},0,${formula})`);
  const part = keep(text.withoutGroup(name), 0 - groupScore(group, facts), f`-${sumOfGroups([cells])}`);
  const most = keep(text.mostOfGroup(name), group.weight * MAX_SCORE, f`${cells.alpha}*${cellOf(context, 'maxScore')}`);
  return [
    { by: part, isKept: group.keptAfterOverhaul },
    { by: most, isKept: false },
  ];
}

export function addScenarios(appendix: Required<Appendix>, computed: Computed): Record<Scenario, Trial> {
  const { lang, groups, joint } = appendix;
  const { section, profile, facts } = appendix.assessment;
  const text = workingText[lang];
  const [coefficients, counts, ksv] = [spanAll(joint.coefficients), spanAll(joint.counts), cellOf(appendix, 'ksv')];
  // Gnumeric takes a lone index of INDEX for a row's number.
  const firstWith = (wanted: Formula, row: Formula): Formula => f`INDEX(${coefficients},1,MATCH(${wanted},${row},0))`;
  const leaks = joint.questions.find(({ question }) => question.key === profile.leakFact)?.reference;

  addTrialHeader(appendix, text.scenariosHeading);
  const assumed = groups.filter(({ group }) => group.assumed).map((cells) => assumedShifts(appendix, cells));
  const removed = assumed.map(([part]) => part);
  const gains = groups.flatMap((cells) => overlapGains(appendix, cells));
  const changes: Record<Scenario, Changes> = {
    assumedLow: shifted(appendix, removed),
    assumedHigh: shifted(appendix, assumed.flat()),
    leaksCounted: { ksv: leaks ? f`IFERROR(${firstWith(f`${YES}`, leaks)},${ksv})` : ksv },
    milderColumn: { ksv: firstWith(f`MAX(${counts})`, counts) },
    higherBand: shifted(appendix, gains),
  };
  const setting = settingOf(section, profile);
  return recordOf(SCENARIOS, (scenario) => {
    const scores = scenarioScores(scenario, { facts, profile, computed, overrides: setting.overrides });
    return addTrial(appendix, text.scenarios[scenario], outcomeOf(scores, setting), changes[scenario]);
  });
}
