/** What has changed since an earlier assessment, and why. The comparison is ours. */
import { outcomeOfSection, parametersFor } from '../condition/assess';
import { tableFigures } from '../condition/changed-constants';
import { factsOf } from '../condition/facts';
import { PARAMETER_KEYS, type Parameters } from '../condition/parameters';
import type { Profile, Profiles } from '../condition/profile';
import { OVERRIDE_KEYS, type Baseline, type Grounds, type Section, type Seen } from '../condition/section';
import { severityOf, type State } from '../condition/state';
import type { IsoDate } from '../dates';
import { idKey } from '../ids';
import { groupBy, recordOf } from '../lists';
import type { Network, NetworkRow, SectionResult } from '../network/network';
import { totalOf } from '../network/plan';
import { unlessRefused } from '../refusal';

export interface PastSection extends Omit<Seen, 'date'> {
  readonly state: State;
  /** Roubles. */
  readonly rtc: number;
  /** An earlier state that this one does not replace, being milder for no good cause, or in doubt. */
  readonly kept?: Baseline;
}

export interface PastAssessment {
  readonly asOf: IsoDate;
  readonly profiles: Profiles;
  readonly sections: readonly PastSection[];
}

export function groundsOf({ history, asked }: Section, asOf: IsoDate): Grounds {
  return {
    surveys: history?.surveys.filter(({ date }) => date <= asOf).length ?? 0,
    overhaul: history?.overhaul,
    act: history?.acts.filter(({ date, state }) => state && date <= asOf).pop()?.date,
    isDoubted: asked?.includes('row'),
  };
}

export function pastOf({ asOf, profiles, sections }: Network): PastAssessment {
  const pastSection = ({ source: { section }, state, rtc }: SectionResult): PastSection => ({
    section,
    state,
    rtc,
    grounds: groundsOf(section, asOf),
    kept: section.earlier,
  });
  return { asOf, profiles, sections: sections.map(pastSection) };
}

/** Each change is counted after those before it. */
export const CHANGE_PARTS = ['sections', 'parameters', 'overhauls', 'facts'] as const;
export type ChangePart = (typeof CHANGE_PARTS)[number];

export interface Change<Result extends SectionResult = SectionResult> {
  readonly was: PastSection;
  readonly now: Result;
  /** The keys of the facts, parameters and overrides that differ; also `kind`, and `tables` for the profile's own. */
  readonly causes: readonly string[];
  /** Those in force for the section, then and now. */
  readonly parameters: readonly [then: Partial<Parameters>, now: Partial<Parameters>];
  readonly isOverhauled: boolean;
}

export interface Comparison<Result extends SectionResult = SectionResult> {
  /** The date of the earlier assessment. */
  readonly since: IsoDate;
  readonly added: readonly Result[];
  /** Sections with no result now, whether they have left the register or were refused. */
  readonly gone: readonly PastSection[];
  /** Of state: the most severe new state first. */
  readonly changes: readonly Change<Result>[];
  /** Σ R_тс then and now, and the parts of the difference, in roubles. */
  readonly before: number;
  readonly after: number;
  readonly parts: Readonly<Record<ChangePart, number>>;
}

/** For each section, its earlier self. Sections that share an id are paired in the register's order. */
export function earlierOf({ sections }: Network, past: PastAssessment): (PastSection | undefined)[] {
  const byId = groupBy([...past.sections].reverse(), ({ section }) => idKey(section.id));
  return sections.map(({ source: { section } }) => byId.get(idKey(section.id))?.pop());
}

function causesOf(was: PastSection['section'], now: Section, then: Profile, profile: Profile): string[] {
  const [before, after] = [parametersFor(was, then), parametersFor(now, profile)];
  // An optional answer that is left out counts as favourable.
  const facts = factsOf(profile).filter((fact) => {
    const blank = fact.type === 'answer' ? fact.favourable : undefined;
    return (was.facts[fact.key] ?? blank) !== (now.facts[fact.key] ?? blank);
  });
  return [
    ...facts.map(({ key }) => key),
    ...PARAMETER_KEYS.filter((key) => before[key] !== after[key]),
    ...OVERRIDE_KEYS.filter((key) => was.overrides?.[key] !== now.overrides?.[key]),
    ...(was.kind !== now.kind ? ['kind'] : tableFigures(then) !== tableFigures(profile) ? ['tables'] : []),
  ];
}

/** R_тс of the section as it was, at today's prices and parameters; as it was, if today's profile cannot take its facts. */
function repriced({ section, rtc }: PastSection, now: Section, profiles: Profiles): number {
  const then = { ...section, parameters: now.parameters };
  return unlessRefused(() => outcomeOfSection(then, profiles[section.kind]).outcome.rtc) ?? rtc;
}

/** All of an overhauled section's change, prices aside, is put down to its overhaul. */
export function compareWith<Row extends NetworkRow>(
  past: PastAssessment,
  network: Network<Row>,
): Comparison<SectionResult<Row>> {
  const { sections, profiles } = network;
  const earlier = earlierOf(network, past);
  const kept = new Set(earlier);
  const added = sections.filter((_, index) => !earlier[index]);
  const gone = past.sections.filter((section) => !kept.has(section));
  const riskOf = (list: readonly { readonly rtc: number }[]): number => totalOf(list, ({ rtc }) => rtc);
  const parts = { ...recordOf(CHANGE_PARTS, () => 0), sections: riskOf(added) - riskOf(gone) };
  const changes: Change<SectionResult<Row>>[] = [];
  sections.forEach((now, index) => {
    const was = earlier[index];
    if (!was) return;
    const { section } = now.source;
    const isOverhauled = (section.history?.overhaul ?? past.asOf) > past.asOf;
    const atNewPrices = repriced(was, section, profiles);
    parts.parameters += atNewPrices - was.rtc;
    parts[isOverhauled ? 'overhauls' : 'facts'] += now.rtc - atNewPrices;
    if (was.state === now.state) return;
    const [then, profile] = [past.profiles[was.section.kind], profiles[section.kind]];
    const parameters = [parametersFor(was.section, then), parametersFor(section, profile)] as const;
    changes.push({ was, now, causes: causesOf(was.section, section, then, profile), parameters, isOverhauled });
  });
  changes.sort((a, b) => severityOf(b.now.state) - severityOf(a.now.state));
  return { since: past.asOf, added, gone, changes, before: riskOf(past.sections), after: riskOf(sections), parts };
}
