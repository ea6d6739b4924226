/** The scores under the other readings of the method. Mirrors `scenarioScores` of the core. */
import type { Assessment } from '../../core/condition/assess';
import type { Group } from '../../core/condition/profile';
import type { Computed, Scenario } from '../../core/condition/notes';
import { factorScore } from '../../core/condition/score';
import type { OverrideKey } from '../../core/condition/section';
import { sum } from '../../core/lists';
import { workingText } from '../../i18n/appendix/working';
import { factTerms, groupName } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { YES } from '../common/inputs';
import { columnOf, f, join, rowOf, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import { sumOfGroups, type GroupTerms } from './calls';
import { coefficientAt, mildestCoefficient, inForce, type FactCells, type FactorHandles } from './score';

export interface GroupHandles extends GroupTerms {
  readonly group: Group;
  readonly factors: readonly (FactorHandles & { readonly beta: Formula })[];
}

interface ScenarioHandles {
  readonly facts: FactCells;
  readonly groups: readonly GroupHandles[];
  /** The two sums of the score table, and the commission's values for them. */
  readonly sums: Readonly<Record<'bgp' | 'bgpAfter', Formula>>;
  readonly overrides: Partial<Record<OverrideKey, Formula>>;
  readonly complete: Formula;
  readonly maxScore: Formula;
  readonly counts: Formula;
  readonly coefficients: Formula;
  /** The reference answers to the question on leaks. */
  readonly leakReference?: Formula;
  /** k_св in force. */
  readonly ksv: Formula;
  /** Gives an intermediate figure a cell of its own. */
  readonly keep: (label: string, value: number, formula: Formula) => Formula;
}

/** The scores that a reading changes. */
type ChangedScores = Partial<Record<'bgp' | 'ksv' | 'bgpAfter', Formula>>;

type Scored = Assessment & { readonly computed: Computed };

const total = (terms: readonly Formula[]): Formula => join('+', terms.length > 0 ? terms : [0]);

/** What each value on an edge that two bands share adds to B_гп when it is read as the higher band. */
function overlapGains(
  { facts }: Scored,
  cells: GroupHandles,
  { keep, ...handles }: ScenarioHandles,
  lang: Lang,
): Formula[] {
  return cells.factors.flatMap((own) => {
    if (own.type === 'answer') return [];
    const { key, bands, unless, weight } = own.factor;
    const at = (band: number, column: number): Ref => columnOf(rowOf(own.bands, band), column);
    const rise = cells.group.weight * weight * (factorScore(own.factor, facts, true) - factorScore(own.factor, facts));
    return bands.flatMap(({ overlaps, upTo }, band) => {
      if (!overlaps || upTo === null) return [];
      const isOn = f`${handles.facts.number(key)}=${at(band, 0)}`;
      const applies = unless ? f`AND(${isOn},NOT(${handles.facts.isYes(unless.key)}))` : isOn;
      const gain = f`IF(${applies},${cells.alpha}*${own.beta}*(${at(band + 1, 1)}-${at(band, 1)}),0)`;
      return keep(
        workingText[lang].gain(factTerms(own.factor, lang).short, band + 1),
        facts[key] === upTo ? rise : 0,
        gain,
      );
    });
  });
}

export function scenarioScores(
  assessment: Scored,
  handles: ScenarioHandles,
  lang: Lang,
): Record<Scenario, ChangedScores> {
  const { groups, sums, overrides, complete, coefficients, leakReference, keep } = handles;
  const { facts, computed } = assessment;
  const text = workingText[lang];
  const withOverrides = (bgp: Formula, bgpAfter: Formula): ChangedScores => ({
    bgp: inForce(overrides.bgp, bgp),
    bgpAfter: inForce(overrides.bgpAfter, bgpAfter),
  });

  const parts = groups.flatMap(({ group, ...terms }) => {
    const value = group.weight * sum(group.factors.map((factor) => factor.weight * factorScore(factor, facts)));
    return group.assumed
      ? []
      : { group, cell: keep(text.groupPart(groupName(group, lang)), value, sumOfGroups([terms])) };
  });
  const published = (key: 'published' | 'publishedAfter', whole: Formula, own: typeof parts): Formula =>
    keep(text[key], computed.score[key], f`IF(${complete}=${YES},${whole},${total(own.map(({ cell }) => cell))})`);
  const low = published('published', sums.bgp, parts);
  const lowAfter = published(
    'publishedAfter',
    sums.bgpAfter,
    parts.filter(({ group }) => group.keptAfterOverhaul),
  );
  const assumedAlphas = groups.flatMap(({ group, alpha }) => (group.assumed ? alpha : []));
  const assumed = keep(
    text.assumedWeight,
    computed.score.assumedWeight,
    f`IF(${complete}=${YES},0,${total(assumedAlphas)})`,
  );

  const gains = groups.map((cells) => overlapGains(assessment, cells, handles, lang));
  const keptGains = gains.filter((_, index) => groups[index]?.group.keptAfterOverhaul);
  return {
    assumedLow: withOverrides(low, lowAfter),
    assumedHigh: withOverrides(f`${low}+${assumed}*${handles.maxScore}`, lowAfter),
    leaksCounted: {
      ksv: leakReference
        ? f`IFERROR(${coefficientAt(coefficients, f`MATCH(${YES},${leakReference},0)`)},${handles.ksv})`
        : handles.ksv,
    },
    milderColumn: { ksv: mildestCoefficient(handles.counts, coefficients) },
    higherBand: withOverrides(total([sums.bgp, ...gains.flat()]), total([sums.bgpAfter, ...keptGains.flat()])),
  };
}
