import { itemAt } from '../lists';
import { Refusal } from '../refusal';
import { casesOf, factsAt, type Case, type UnknownAnswer } from './answer-combinations';
import { factsOf } from './facts';
import { inForce, outcomeOf, type Setting } from './outcome';
import type { Profile } from './profile';
import { scoreOf, type Score } from './score';
import { UNKNOWN, type Facts } from './section';
import { severityOf, STATES, type State } from './state';

/** Every combination counts, so their number is capped. The steel profile has 12 answers in all. */
const MAX_UNKNOWN_ANSWERS = 14;

export interface SettledAnswers {
  /** The facts, with a yes or no in place of each unknown answer. */
  readonly facts: Facts;
  readonly assumed: Readonly<Record<string, boolean>>;
  /** The range of states over all combinations. */
  readonly best: State;
  readonly worst: State;
  /** The unknown answers that can change the state, and so are worth measuring. */
  readonly decisive: readonly string[];
}

/** With one score after overhaul, both ends of this span of B_св were found to give a state of this severity. */
interface Span {
  readonly severity: number;
  least: number;
  greatest: number;
}

/**
 * The severity of each case's state, and the first combination with the highest ratio: among equals, the least favourable.
 *
 * With the score after overhaul fixed, the ratio never falls as B_св grows. So a B_св between two earlier ones of one
 * state has that state and no higher ratio, and its risks are not computed.
 */
function judge(cases: readonly Case[], given: Score, setting: Setting): { severities: number[]; highest: number } {
  const severities: number[] = [];
  const spansByAfter = new Map<number, Span[]>();
  let highest = { combination: 0, ratio: -Infinity };
  for (const own of cases) {
    const computed = { bgp: given.bgp + own.gain, ksv: own.ksv, bgpAfter: given.bgpAfter + own.gainAfter };
    const { bgp, ksv, bgpAfter } = inForce(computed, setting.overrides);
    const bsv = bgp * ksv;
    let spans = spansByAfter.get(own.gainAfter);
    if (!spans) spansByAfter.set(own.gainAfter, (spans = []));
    let span = spanAround(spans, bsv);
    if (!span) {
      const { ratio, state } = outcomeOf({ bgp, ksv, bgpAfter }, setting);
      if (ratio > highest.ratio) highest = { combination: own.combination, ratio };
      span = widen(spans, severityOf(state), bsv);
    }
    severities.push(span.severity);
  }
  return { severities, highest: highest.combination };
}

function spanAround(spans: readonly Span[], bsv: number): Span | undefined {
  for (const span of spans) if (bsv >= span.least && bsv <= span.greatest) return span;
  return undefined;
}

function widen(spans: Span[], severity: number, bsv: number): Span {
  let span = spans.find((own) => own.severity === severity);
  if (!span) spans.push((span = { severity, least: bsv, greatest: bsv }));
  span.least = Math.min(span.least, bsv);
  span.greatest = Math.max(span.greatest, bsv);
  return span;
}

/** Whether two combinations that differ in this answer alone have different states. */
function canChangeState(position: number, caseOf: Uint16Array, severities: readonly number[]): boolean {
  const digit = 1 << position;
  // Each step goes to the next combination that has a 1 in this position.
  for (let combination = digit; combination < caseOf.length; combination = (combination + 1) | digit) {
    if (severities[caseOf[combination] ?? 0] !== severities[caseOf[combination - digit] ?? 0]) return true;
  }
  return false;
}

/**
 * Gives the unknown answers the combination with the highest ratio (this project's choice). The state is not monotone
 * in the answers, so that need not be the unfavourable value of each. Undefined when every answer is known.
 *
 * Under overrides it is the highest ratio as computed, among the combinations that give the worst state in force. So
 * typing an override does not change the computed value that it replaces, unless that would hide a worse state.
 */
export function settleUnknownAnswers(facts: Facts, profile: Profile, setting: Setting): SettledAnswers | undefined {
  const unknown: UnknownAnswer[] = [];
  for (const spec of factsOf(profile)) if (spec.type === 'answer' && facts[spec.key] === UNKNOWN) unknown.push(spec);
  if (unknown.length === 0) return undefined;
  if (unknown.length > MAX_UNKNOWN_ANSWERS) {
    throw new Refusal({ code: 'too-many-unknown', count: unknown.length, max: MAX_UNKNOWN_ANSWERS });
  }

  const [{ cases, caseOf }, given] = [casesOf(facts, unknown, profile), scoreOf(facts, profile)];
  const { severities, highest } = judge(cases, given, setting);
  const states = STATES.filter((state) => severities.includes(severityOf(state)));
  const [best, worst] = [itemAt(states, 0), itemAt(states, states.length - 1)];
  const highestAsComputed = (): number => {
    const worstCases = cases.filter((_, place) => severities[place] === severityOf(worst));
    return judge(worstCases, given, { ...setting, overrides: {} }).highest;
  };
  const isOverridden = Object.values(setting.overrides).some((typed) => typed !== undefined);
  const settled = factsAt(facts, unknown, isOverridden ? highestAsComputed() : highest);
  const decisive = best === worst ? [] : unknown.filter((_, position) => canChangeState(position, caseOf, severities));
  return {
    facts: settled,
    assumed: Object.fromEntries(unknown.map(({ key }) => [key, settled[key] === true])),
    best,
    worst,
    decisive: decisive.map(({ key }) => key),
  };
}
