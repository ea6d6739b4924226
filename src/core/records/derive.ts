/** A section's facts from its register row and its records. The standard gives the counts' meaning; the rules are ours. */
import { factsOf } from '../condition/facts';
import type { Profile, Profiles } from '../condition/profile';
import { UNKNOWN, type FactValue, type History, type Section } from '../condition/section';
import { addYears, type IsoDate } from '../dates';
import { itemAt, oncePer } from '../lists';
import {
  countFailures,
  FAILURE_KINDS,
  gapOf,
  growthOf,
  growthWindows,
  isReplaced,
  periodOf,
  sharedCoverage,
  type FailureKind,
  type GrowthWindows,
  type Logged,
  type Period,
} from './events';
import { type Conflict, type RecordNote, type SectionRecords, type Survey } from './history';
import { answerByNorm, MEASURED_FACTS, NORM_KEYS, type NormKey, type Norms } from './norms';

// The answers that a section's surveys give.

type Answer = boolean | typeof UNKNOWN;

export interface Question {
  readonly key: string;
  readonly favourable: boolean;
  /** Unknown where no table gives it; the others are then favourable. */
  readonly required: boolean;
  /** The fact is of the pipe itself, and not of its soil or surroundings, which outlast an overhaul. */
  readonly isRenewed: boolean;
  readonly measuredAs?: NormKey;
}

export const questionsOf = oncePer((profile: Profile): readonly Question[] => {
  const lasting = profile.groups.filter((group) => group.keptAfterOverhaul).flatMap(({ factors }) => factors);
  return factsOf(profile).flatMap((fact): Question | [] => {
    if (fact.type !== 'answer') return [];
    const { key, favourable, required } = fact;
    const measuredAs = NORM_KEYS.find((norm) => MEASURED_FACTS[norm].key === key);
    return { key, favourable, required, isRenewed: !lasting.some((factor) => factor.key === key), measuredAs };
  });
});

/** Unfavourable is worse than unknown, and that is worse than favourable. */
function worseAnswer({ favourable }: Question, a?: Answer, b?: Answer): Answer | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  return a === !favourable || b === favourable ? a : b;
}

/** Unknown where the measurement has no norm. */
function measuredAnswer({ measuredAs }: Question, measurements: Norms, norms: Norms): Answer | undefined {
  const value = measuredAs && measurements[measuredAs];
  if (!measuredAs || value === undefined) return undefined;
  const norm = norms[measuredAs];
  return norm === undefined ? UNKNOWN : answerByNorm(measuredAs, value, norm);
}

interface Reading {
  readonly answer: Answer;
  /** Of the latest survey that gave one. */
  readonly date: IsoDate;
}

/**
 * The worst reading within a year of the latest stands, unless an overhaul came between. One of a pipe that has been
 * cut out is passed over. `surveys` are in order of date.
 */
function surveyedAnswer(
  question: Question,
  surveys: readonly Survey[],
  period: Period,
  norms: Norms,
): Reading | undefined {
  const { asOf, commissioned = '', overhaul = '' } = period;
  let reading: Reading | undefined;
  for (let index = surveys.length - 1; index >= 0; index--) {
    const survey = itemAt(surveys, index);
    const { date, answers, measurements } = survey;
    if (question.isRenewed && isReplaced(survey, period)) continue;
    const found = worseAnswer(question, answers[question.key], measuredAnswer(question, measurements, norms));
    if (found === undefined || date > asOf || date < commissioned) continue;
    if (question.isRenewed && date < overhaul) return reading ?? { answer: question.favourable, date };
    if (reading && date < addYears(reading.date, -1)) break;
    reading = { answer: worseAnswer(question, reading?.answer, found) ?? found, date: reading?.date ?? date };
  }
  return reading;
}

export interface RecordBasis {
  readonly asOf: IsoDate;
  readonly profiles: Profiles;
  readonly norms: Norms;
}

/** The facts that a failure kind of the log gives. */
export function loggedFacts(kind: FailureKind, { leakFact }: Profile): { count: string; growth: string } {
  return { count: kind === 'skp' ? (leakFact ?? kind) : kind, growth: `${kind}Growth` };
}

export const loggedKeys = (profile: Profile): string[] =>
  FAILURE_KINDS.flatMap((kind) => Object.values(loggedFacts(kind, profile)));

/** What the register says of a fact, a blank that was read as favourable aside. */
export function statedIn({ facts, favourableBlanks }: History['given'], key: string): number | boolean | undefined {
  const value = facts[key];
  return value === UNKNOWN || favourableBlanks?.includes(key) ? undefined : value;
}

/** A spread copy that gains keys gets a layout of its own in V8, which costs about 750 bytes a section. */
const merged = <Base extends object, More extends object>(base: Base, more: More): Base & More =>
  Object.assign({}, base, more);

const NO_NORMS: Norms = {};

class Derivation {
  readonly facts: Record<string, FactValue | undefined>;
  private readonly conflicts: Conflict[] = [];
  readonly norms: NormKey[] = [];
  /** The facts that the records gave. */
  readonly answered = new Set<string>();
  private partialLog?: RecordNote;

  constructor(
    private readonly section: Section,
    private readonly records: SectionRecords,
    private readonly period: Period,
    /** A survey before this date is over a period (ΔT) old. */
    private readonly freshFrom: IsoDate,
  ) {
    this.facts = merged(section.facts, {});
  }

  get notes(): RecordNote[] {
    const { conflicts, partialLog } = this;
    const notes: RecordNote[] = conflicts.length > 0 ? [{ code: 'records-conflict', conflicts }] : [];
    return partialLog ? [...notes, partialLog] : notes;
  }

  countLog(logged: Logged, windows: GrowthWindows, profile: Profile): void {
    const { records, period } = this;
    let isPartial = false;
    const unknownGrowth: string[] = [];
    for (const kind of FAILURE_KINDS) {
      const keys = loggedFacts(kind, profile);
      const counted = countFailures(records.events, kind, period, windows);
      const total = counted.total + (period.overhaul ? 0 : (records.before?.[kind] ?? 0));
      this.settle(keys.count, total, (given) => Math.max(Number(given), total));
      const gap = gapOf(period, logged[kind], windows);
      isPartial ||= gap !== undefined;
      const growth = growthOf(counted, gap);
      if (growth !== undefined) this.settle(keys.growth, growth, (given) => given === true || growth);
      else this.facts[keys.growth] = statedIn(this.section, keys.growth) ?? UNKNOWN;
      if (this.facts[keys.growth] === UNKNOWN) unknownGrowth.push(keys.growth);
      this.answered.add(keys.growth);
    }
    if (!isPartial) return;
    const { from, to } = sharedCoverage(logged.skp, logged.pip);
    this.partialLog = { code: 'partial-log', logFrom: from, logTo: to, unknownGrowth };
  }

  answer(question: Question, norms: Norms): void {
    const { key, favourable, required, measuredAs } = question;
    const found = this.recorded(question, norms);
    if (!found) return void (this.facts[key] ??= required ? UNKNOWN : favourable);
    const { answer, rival } = found;
    if (typeof answer === 'boolean' && typeof rival === 'boolean' && answer !== rival)
      this.conflicts.push({ key, register: rival, records: answer });
    this.facts[key] = worseAnswer(question, answer, rival);
    this.answered.add(key);
    const unnormed = measuredAs && this.recorded(question, NO_NORMS);
    if (unnormed && worseAnswer(question, unnormed.answer, unnormed.rival) === UNKNOWN) this.norms.push(measuredAs);
  }

  /** What surveys or measurements say, with the register's own word where they cannot overrule it if it is worse. */
  private recorded(question: Question, norms: Norms): { answer: Answer; rival?: Answer } | undefined {
    const { surveys, measurements } = this.records;
    const surveyed = surveyedAnswer(question, surveys, this.period, norms);
    if (surveyed && surveyed.date >= this.freshFrom) return surveyed;
    const measured = measurements && measuredAnswer(question, measurements, norms);
    if (!surveyed && measured === undefined) return undefined;
    const stated = statedIn(this.section, question.key) as boolean | undefined;
    if (!surveyed) return { answer: measured ?? UNKNOWN, rival: stated };
    const rival = worseAnswer(question, stated, measured);
    return { answer: surveyed.answer, rival: rival === question.favourable ? undefined : rival };
  }

  private settle(key: string, records: number | boolean, worse: (given: number | boolean) => FactValue): void {
    const register = statedIn(this.section, key);
    const differs = register !== undefined && register !== records;
    if (differs) this.conflicts.push({ key, register, records });
    this.facts[key] = differs ? worse(register) : records;
    this.answered.add(key);
  }
}

function isRenewed({ events, surveys }: SectionRecords, { overhaul, asOf }: Period, since: IsoDate): boolean {
  if (!overhaul || overhaul <= since) return false;
  const isSince = ({ date }: { readonly date: IsoDate }): boolean => date > overhaul && date <= asOf;
  return !surveys.some(isSince) && !events.some((one) => one.event !== 'other' && isSince(one));
}

/** `logged` is absent where there is no log. */
export type Derive = (section: Section, records: SectionRecords, logged?: Logged) => Section;

/** Makes the function that gives a register's section its facts, last assessment and history. */
export function deriving({ asOf, profiles, norms }: RecordBasis): Derive {
  const windows = growthWindows(asOf);
  return (section, records, logged) => {
    const profile = profiles[section.kind];
    const period = periodOf(records.events, section.commissioned, asOf);
    const years = section.parameters?.years ?? profile.parameters.years;
    const freshFrom = years && records.surveys.length > 0 ? addYears(asOf, -years) : '';
    const derivation = new Derivation(section, records, period, freshFrom);
    if (logged) derivation.countLog(logged, windows, profile);
    const { facts, answered } = derivation;
    for (const question of questionsOf(profile)) if (!answered.has(question.key)) derivation.answer(question, norms);

    const acts = records.acts.filter(({ date }) => date <= asOf);
    const { lastAssessed, favourableBlanks } = section;
    const [lastAct] = acts.slice(-1);
    const given = { facts: section.facts, lastAssessed, favourableBlanks };
    return merged(section, {
      facts,
      lastAssessed: lastAct && lastAct.date > (lastAssessed ?? '') ? lastAct.date : lastAssessed,
      favourableBlanks: favourableBlanks?.filter((key) => !answered.has(key)),
      history: merged(records, {
        given,
        logged,
        overhaul: period.overhaul,
        isRenewed: isRenewed(records, period, windows.middle),
        norms: derivation.norms,
        notes: derivation.notes,
      }),
    });
  };
}

/** A section that was derived before, by another basis or with other events. */
export function derivedAgain(section: Section, basis: RecordBasis, events?: SectionRecords['events']): Section {
  const { history } = section;
  if (!history) return section;
  return deriving(basis)(
    { ...section, ...history.given },
    { ...history, events: events ?? history.events },
    history.logged,
  );
}
