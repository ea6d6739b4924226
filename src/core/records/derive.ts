/** A section's facts from its register row and its records. The standard gives the counts' meaning; the rules are ours. */
import { factsOf } from '../condition/facts';
import type { Profile, Profiles } from '../condition/profile';
import { UNKNOWN, withEarlierState, type FactValue, type Section } from '../condition/section';
import type { IsoDate } from '../dates';
import { oncePer } from '../lists';
import {
  countFailures,
  FAILURE_KINDS,
  gapOf,
  growthOf,
  growthWindows,
  periodOf,
  type FailureKind,
  type GrowthWindows,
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

/** The latest date wins, and on one date the worst pit. `surveys` are in order of date. */
function surveyedAnswer(
  question: Question,
  surveys: readonly Survey[],
  { asOf, overhaul }: Period,
  norms: Norms,
): Answer | undefined {
  let answer: Answer | undefined;
  let answered: IsoDate | undefined;
  for (const { date, answers, measurements } of surveys) {
    const found = worseAnswer(question, answers[question.key], measuredAnswer(question, measurements, norms));
    if (found === undefined || date > asOf) continue;
    answer = date === answered ? worseAnswer(question, answer, found) : found;
    answered = date;
  }
  const isEnded = question.isRenewed && answered !== undefined && overhaul !== undefined && answered < overhaul;
  return isEnded ? question.favourable : answer;
}

export interface RecordBasis {
  readonly asOf: IsoDate;
  readonly profiles: Profiles;
  readonly norms: Norms;
  /** The date from which the log is complete; absent where there is no log. */
  readonly logFrom?: IsoDate;
}

/** The facts that a failure kind of the log gives. */
export function loggedFacts(kind: FailureKind, { leakFact }: Profile): { count: string; growth: string } {
  return { count: kind === 'skp' ? (leakFact ?? kind) : kind, growth: `${kind}Growth` };
}

/** A spread copy that gains keys gets a layout of its own in V8, which costs about 750 bytes a section. */
const merged = <Base extends object, More extends object>(base: Base, more: More): Base & More =>
  Object.assign({}, base, more);

class Derivation {
  readonly facts: Record<string, FactValue | undefined>;
  private readonly conflicts: Conflict[] = [];
  readonly lackedNorms: NormKey[] = [];
  /** The facts that the records gave. */
  readonly answered = new Set<string>();
  private partialLog?: RecordNote;

  constructor(
    private readonly section: Section,
    private readonly records: SectionRecords,
    private readonly period: Period,
  ) {
    this.facts = merged(section.facts, {});
  }

  get notes(): RecordNote[] {
    const { conflicts, partialLog } = this;
    const notes: RecordNote[] = conflicts.length > 0 ? [{ code: 'records-conflict', conflicts }] : [];
    return partialLog ? [...notes, partialLog] : notes;
  }

  countLog(logFrom: IsoDate, windows: GrowthWindows, profile: Profile): void {
    const { records, period } = this;
    const gap = gapOf(period, logFrom, windows);
    const unknownGrowth: string[] = [];
    for (const kind of FAILURE_KINDS) {
      const keys = loggedFacts(kind, profile);
      const counted = countFailures(records.events, kind, period, windows);
      const total = counted.total + (period.overhaul ? 0 : (records.before?.[kind] ?? 0));
      this.settle(keys.count, total, (given) => Math.max(Number(given), total));
      const growth = growthOf(counted, gap);
      if (growth !== undefined) this.settle(keys.growth, growth, (given) => given === true || growth);
      else this.facts[keys.growth] = this.stated(keys.growth) ?? UNKNOWN;
      if (this.facts[keys.growth] === UNKNOWN) unknownGrowth.push(keys.growth);
      this.answered.add(keys.growth);
    }
    if (gap) this.partialLog = { code: 'partial-log', logFrom, unknownGrowth };
  }

  answer(question: Question, norms: Norms): void {
    const { key, favourable, required, measuredAs } = question;
    const { surveys, measurements } = this.records;
    const surveyed = surveys.length > 0 ? surveyedAnswer(question, surveys, this.period, norms) : undefined;
    const found = surveyed ?? (measurements && measuredAnswer(question, measurements, norms));
    if (found === undefined) {
      this.facts[key] ??= required ? UNKNOWN : favourable;
      return;
    }
    if (found === UNKNOWN && measuredAs) this.lackedNorms.push(measuredAs);
    this.answered.add(key);
    if (surveyed !== undefined) this.facts[key] = surveyed;
    else if (found === UNKNOWN) this.facts[key] = this.stated(key) ?? UNKNOWN;
    else this.settle(key, found, (given) => worseAnswer(question, given === true, found) === true);
  }

  /** What the register says of a fact, a blank that was read as favourable aside. */
  private stated(key: string): number | boolean | undefined {
    const { facts, favourableBlanks } = this.section;
    const value = facts[key];
    return value === UNKNOWN || favourableBlanks?.includes(key) ? undefined : value;
  }

  private settle(key: string, records: number | boolean, worse: (given: number | boolean) => FactValue): void {
    const register = this.stated(key);
    const differs = register !== undefined && register !== records;
    if (differs) this.conflicts.push({ key, register, records });
    this.facts[key] = differs ? worse(register) : records;
    this.answered.add(key);
  }
}

/** Makes the function that gives a register's section its facts, last assessment and history. */
export function deriving({
  asOf,
  profiles,
  norms,
  logFrom,
}: RecordBasis): (section: Section, records: SectionRecords) => Section {
  const windows = growthWindows(asOf);
  return (section, records) => {
    const profile = profiles[section.kind];
    const period = periodOf(records.events, section.commissioned, asOf);
    const derivation = new Derivation(section, records, period);
    if (logFrom !== undefined) derivation.countLog(logFrom, windows, profile);
    const { facts, answered, lackedNorms } = derivation;
    for (const question of questionsOf(profile)) if (!answered.has(question.key)) derivation.answer(question, norms);

    const acts = records.acts.filter(({ date }) => date <= asOf);
    const { lastAssessed, favourableBlanks } = section;
    const [lastAct] = acts.slice(-1);
    const given = { facts: section.facts, lastAssessed, favourableBlanks };
    const derived: Section = merged(section, {
      facts,
      lastAssessed: lastAct && lastAct.date > (lastAssessed ?? '') ? lastAct.date : lastAssessed,
      favourableBlanks: favourableBlanks?.filter((key) => !answered.has(key)),
      history: merged(records, { given, logFrom, overhaul: period.overhaul, lackedNorms, notes: derivation.notes }),
    });
    const [{ state, date } = { date: asOf }] = acts.filter((act) => act.state).slice(-1);
    return state ? withEarlierState(derived, { state, date }) : derived;
  };
}
