/** Whether a state that has become milder has a good cause: an overhaul, a measurement or changed settings. The rules are ours. */
import { outcomeOfSection } from '../condition/assess';
import { BUILT_IN_PROFILES } from '../condition/built-in-profiles';
import { publishedConstants } from '../condition/changed-constants';
import type { Profile } from '../condition/profile';
import { UNKNOWN, type Baseline, type Facts, type Section, type Seen } from '../condition/section';
import { severityOf, type State } from '../condition/state';
import type { IsoDate } from '../dates';
import { unlessRefused } from '../refusal';
import { groundsOf, type PastAssessment, type PastSection } from './comparison';
import { derivedAgain, loggedFacts, questionsOf, type Question, type RecordBasis } from './derive';
import { FAILURE_KINDS, type LogEvent } from './events';
import type { EarlierAct } from './history';

/** Roubles: a journal may hold a risk rounded. */
const RISK_TOLERANCE = 1;

const isMilder = (state: State, than: State): boolean => severityOf(state) < severityOf(than);
const outcomeUnder = (section: Section, profile: Profile): { state: State; rtc: number } | undefined =>
  unlessRefused(() => outcomeOfSection(section, profile).outcome);

/** One section's state today, against what was known of it. */
export class Improvement {
  private readonly profile: Profile;
  private readonly logKeys: readonly { count: string; growth: string }[];

  constructor(
    private readonly section: Section,
    private readonly state: State,
    private readonly basis: RecordBasis,
    private readonly past?: PastAssessment,
    private readonly was?: PastSection,
  ) {
    this.profile = basis.profiles[section.kind];
    this.logKeys = FAILURE_KINDS.map((kind) => loggedFacts(kind, this.profile));
  }

  /** The state that today's is milder than for no good cause. Acts of the date `without` are left aside. */
  unexplained(without?: IsoDate): Baseline | undefined {
    for (const baseline of this.baselines(without)) {
      if (!isMilder(this.state, baseline.state) || (this.section.commissioned ?? '') > baseline.date) continue;
      const [seen, profile] = baseline.seen ? [baseline.seen, this.profileOf(baseline)] : this.rebuilt(baseline);
      const isExplained = seen
        ? this.explains(baseline, seen, profile)
        : (this.section.history?.overhaul ?? '') > baseline.date;
      if (!isExplained) return { ...baseline, seen };
    }
    return undefined;
  }

  /** A state in doubt may hide an improvement, so it does not replace the one before it. */
  get toKeep(): Baseline | undefined {
    if (!this.section.asked && !this.lacksGrowth(this.section.facts)) return undefined;
    return this.baselines().find(({ state }) => !isMilder(this.state, state));
  }

  private lacksGrowth(facts: Facts): boolean {
    return this.logKeys.some(({ growth }) => facts[growth] === UNKNOWN);
  }

  /** The last issued Act, or with none the earlier assessment; and what that assessment kept, being unable to settle it. */
  private baselines(without?: IsoDate): Baseline[] {
    const { section, past, was, basis } = this;
    const isPast = ({ state, date }: EarlierAct): boolean => !!state && date <= basis.asOf && date !== without;
    const act = section.history?.acts.filter(isPast).pop();
    const seen = past && was && { date: past.asOf, section: was.section, grounds: was.grounds };
    const own = seen ? [{ state: was.state, date: seen.date, seen }] : [];
    if (!act?.state) return was?.kept ? [was.kept, ...own] : own;
    const { state, date, rtc } = act;
    if (was?.grounds?.act === date) {
      if (was.kept) return [was.kept];
      // That assessment was milder than this Act, and found the cause.
      if (isMilder(was.state, state)) return own;
    }
    const isAsSigned =
      seen &&
      was.state === state &&
      (seen.date === date || (seen.date > date && !this.lacksGrowth(seen.section.facts)));
    return [{ state, date, rtc, seen: isAsSigned ? seen : undefined }];
  }

  /** The settings behind a kept state are not kept with it. */
  private profileOf(baseline: Baseline): Profile | undefined {
    return baseline === this.was?.kept ? undefined : this.past?.profiles[this.section.kind];
  }

  private get events(): readonly LogEvent[] {
    return this.section.history?.events ?? [];
  }

  /** The section by today's records, or with other events, on an earlier date. */
  private on(asOf: IsoDate, events = this.events): Section {
    return derivedAgain(this.section, { ...this.basis, asOf }, events);
  }

  /**
   * An Act does not say what it rested on. Today's records at its date stand for that if they give its state. If not,
   * they are tried without the last overhaul or stretch and under earlier settings, and must then give its very figures.
   */
  private rebuilt({ state, date, rtc }: Baseline): [Seen?, Profile?] {
    const { profile, section, past } = this;
    const plain = this.on(date);
    const published = Object.fromEntries(
      publishedConstants(section.kind).map(({ key, published }) => [key, published]),
    );
    const profiles = [
      profile,
      past?.profiles[section.kind],
      { ...profile, parameters: { ...profile.parameters, ...published } },
      rtc === undefined ? undefined : BUILT_IN_PROFILES[section.kind],
    ];
    const stretch = this.events.filter((one) => one.event === 'stretch' && one.date <= date).pop();
    const unrepaired = [
      this.events.filter((one) => one.event !== 'overhaul' || one.date !== plain.history?.overhaul),
      this.events.filter((one) => one !== stretch),
    ].map((events) => this.on(date, events));
    for (const then of [plain, ...unrepaired]) {
      const fitting = profiles.find((under) => {
        const outcome = under && outcomeUnder(then, under);
        if (!outcome || (then === plain && under === profile)) return outcome && !isMilder(outcome.state, state);
        return outcome.state === state && Math.abs(outcome.rtc - (rtc ?? outcome.rtc)) <= RISK_TOLERANCE;
      });
      if (fitting) return [{ date, section: then, grounds: groundsOf(then, date) }, fitting];
    }
    return [];
  }

  /**
   * The good causes explain it if they alone bring the section, as it was, to today's state; or if without them it
   * would be no milder today. The second test is not open to a section that has lost failures or values of its own.
   */
  private explains({ state }: Baseline, seen: Seen, profileThen?: Profile): boolean {
    const { section } = this;
    const { facts, overrides, parameters } = seen.section;
    const caused = this.causedFacts(seen);
    const causesAlone = outcomeUnder(
      {
        ...section,
        facts: { ...facts, ...caused },
        overrides: { ...overrides, ...section.overrides },
        parameters: { ...parameters, ...section.parameters },
      },
      this.profile,
    );
    if (causesAlone && !isMilder(this.state, causesAlone.state)) return true;

    const undone = { ...section.facts, ...Object.fromEntries(Object.keys(caused).map((key) => [key, facts[key]])) };
    const ownNow: Facts = { ...section.overrides, ...section.parameters };
    const hasLost =
      this.logKeys.some(({ count }) => Number(undone[count]) < Number(facts[count])) ||
      Object.entries({ ...overrides, ...parameters }).some(
        ([key, value]) => value !== undefined && ownNow[key] === undefined,
      );
    const without =
      profileThen && !hasLost && outcomeUnder({ ...section, facts: undone, overrides, parameters }, profileThen);
    return !!without && !isMilder(without.state, state);
  }

  /** The new value of each fact that an overhaul, a measurement or an answer has changed. Waiting changes none of them. */
  private causedFacts(seen: Seen): Facts {
    const { section, logKeys } = this;
    const { date, grounds, section: then } = seen;
    const revised = this.on(date);
    const overhaul = section.history?.overhaul ?? '';
    const isOverhauled = overhaul > date || this.wasEnteredLate(overhaul, seen);
    const isRowSettled = !!grounds?.isDoubted && !section.asked?.includes('row');
    const logged = logKeys.flatMap(({ count, growth }) => [count, growth]);
    const surveysThen = groundsOf(section, date).surveys;
    const values = [
      ...this.clearedByStretches(seen),
      ...logged
        .filter((key) => isOverhauled || isRowSettled || then.facts[key] === UNKNOWN)
        .map((key) => [key, (overhaul > date ? section : revised).facts[key]] as const),
      ...questionsOf(this.profile)
        .filter((question) => {
          if (logged.includes(question.key)) return false;
          if (then.facts[question.key] === UNKNOWN || (isOverhauled && question.isRenewed)) return true;
          return this.isMeasured(question, seen, surveysThen - (grounds?.surveys ?? surveysThen));
        })
        .map(({ key }) => [key, section.facts[key]] as const),
    ];
    return Object.fromEntries(values.filter(([key, value]) => value !== then.facts[key]));
  }

  /** What the stretches replaced since, or the last one if it was entered late, make of the facts as they were. */
  private clearedByStretches({ date, section: then }: Seen): (readonly [string, Facts[string]])[] {
    const stretches = this.events.filter((one) => one.event === 'stretch' && one.date <= this.basis.asOf);
    if (stretches.length === 0) return [];
    const holdsAllCounted = ({ facts }: Section): boolean =>
      this.logKeys.every(({ count }) => facts[count] === then.facts[count]);
    const last = stretches.filter((one) => one.date <= date).pop();
    const before = [this.events, this.events.filter((one) => one !== last)]
      .map((events) => this.on(date, events))
      .find(holdsAllCounted);
    const backdated = this.events.map((one) => (stretches.includes(one) && one.date > date ? { ...one, date } : one));
    return Object.entries(this.on(date, backdated).facts).filter(
      ([key, value]) => before && value !== before.facts[key],
    );
  }

  /** Without it the records must still hold all that was counted then. An older workbook shows by that alone which it knew. */
  private wasEnteredLate(last: IsoDate, { date, grounds, section: then }: Seen): boolean {
    const known = grounds?.overhaul ?? '';
    if (last <= known) return false;
    const isLate = (one: LogEvent): boolean =>
      one.event === 'overhaul' && (grounds ? one.date > known : one.date === last);
    const knownThen = this.events.filter((one) => !isLate(one));
    const { facts } = this.on(date, knownThen);
    const excess = this.logKeys.map(({ count }) => Number(facts[count] ?? 0) - Number(then.facts[count] ?? 0));
    return excess.every((more) => (grounds ? more >= 0 : more === 0));
  }

  /** `added` is how many more surveys there now are up to that date. A number may also have met a new norm. */
  private isMeasured({ key, measuredAs }: Question, { date, grounds }: Seen, added: number): boolean {
    const { history } = this.section;
    if (!history || added < 0) return false;
    const isRead = history.surveys.some((survey) => {
      const isNumber = measuredAs !== undefined && survey.measurements[measuredAs] !== undefined;
      if (survey.date > this.basis.asOf || (!isNumber && survey.answers[key] === undefined)) return false;
      return survey.date > date || added > 0 || (isNumber && grounds !== undefined);
    });
    return isRead || (measuredAs !== undefined && history.measurements?.[measuredAs] !== undefined);
  }
}
