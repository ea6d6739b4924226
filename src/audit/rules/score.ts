/** The table of scores: each b, the weights, and B_гп, k_св and B_св under them. */
import { STEEL } from '../../core/condition/built-in-profiles';
import { WEIGHT_TOLERANCE } from '../../core/condition/check-profile';
import { KSV_AFTER_OVERHAUL, MAX_SCORE } from '../../core/condition/profile';
import { factorScore } from '../../core/condition/score';
import type { OverrideKey } from '../../core/condition/section';
import { forComparison } from '../../core/limits';
import { itemAt, sum } from '../../core/lists';
import { parseNumber } from '../../input/cells';
import { answerAt, numberAt, type Figure } from '../figure';
import type { FoundBand, FoundFactor, FoundGroup, Pair, ScoreTable } from '../find/score-table';
import { answerOfLabel } from '../vocabulary';
import { textAt, type Spot } from '../workbook';
import { factorIn } from './constants';
import { answerOfFact, factSpot, figureAt, overrideSpot, type Scope } from './scope';

export interface ScoredFactor {
  readonly key?: string;
  /** The label of the one band that has the factor's score. */
  readonly band?: string;
  readonly alpha?: Figure;
  readonly beta?: Figure;
  readonly running?: Figure;
  readonly overhauled?: Figure;
}

export interface VariantScores {
  readonly bgp?: Figure;
  readonly ksv?: Figure;
  readonly bsv?: Figure;
}

type Variant = keyof Pair;
export type ScoresByVariant = Readonly<Record<Variant, VariantScores>>;

/** The published weights are those of steel underground pipelines, the only kind that has СКП. */
export const isSteelTable = ({ tables: { score } }: Scope): boolean =>
  score?.groups.some(({ factors }) => factors.some(({ key }) => key === 'skp')) ?? false;

/** It is known which profile the tables should keep to. */
export const hasKnownTables = (scope: Scope): boolean => scope.isOurs || isSteelTable(scope);

const listsAllGroups = (scope: Scope): boolean =>
  scope.isOurs || (isSteelTable(scope) && (scope.tables.score?.groups.length ?? 0) >= STEEL.groups.length);

/** A weight that was reported as wrong explains its sum. */
export function checkWeights(scope: Scope, { groups }: ScoreTable): void {
  const checkTotal = (spots: readonly Spot[], mayFallShort = false): void => {
    const weights = spots.map((spot) => figureAt(scope, spot, 'exact'));
    const total = sum(weights.map((weight) => weight?.value ?? 0));
    const isOff = (mayFallShort || weights.includes(undefined) ? total - 1 : Math.abs(total - 1)) > WEIGHT_TOLERANCE;
    if (isOff && !weights.some((weight) => scope.ledger.isWrong(weight)))
      scope.ledger.report({ spot: itemAt(spots, 0), rule: 'weights-sum', found: total, expected: 1 });
  };
  for (const { factors } of groups) checkTotal(factors.map(({ beta }) => beta));
  const alphas = groups.map(({ alpha }) => alpha);
  if (alphas.length > 0) checkTotal(alphas, !listsAllGroups(scope));
}

export function checkGroup(scope: Scope, group: FoundGroup): ScoredFactor[] {
  const { ledger, reader, isOurs } = scope;
  const alpha = reader.read(group.alpha, 'exact');
  const isKept = group.factors[0]?.isKept ?? isKeptAfterOverhaul(scope, group);
  return group.factors.map((found): ScoredFactor => {
    const [running, overhauled] = [figureAt(scope, found.running, 'exact'), figureAt(scope, found.overhauled, 'exact')];
    if (running && isOurs) checkOwnScore(scope, found, running);
    else if (running) checkFactorScore(scope, found, running);
    if (isKept) ledger.check('score-after', overhauled, [running], (score) => score);
    else ledger.check('score-after', overhauled, [], () => 0);
    const scoring = found.bands.filter(({ score }) => numberAt(score) === running?.value);
    const band = scoring.length === 1 ? itemAt(scoring, 0).label : undefined;
    return { key: found.key, band, alpha, beta: reader.read(found.beta, 'exact'), running, overhauled };
  });
}

/** The rule of an unpublished group is our assumption, so a table that keeps to the other one is only pointed out. */
function isKeptAfterOverhaul(scope: Scope, group: FoundGroup): boolean {
  const pairs = group.factors.map(({ running, overhauled }) => [numberAt(running), numberAt(overhauled)]);
  const fitting = (isKept: boolean): number => pairs.filter(([now, after]) => after === (isKept ? now : 0)).length;
  const known = group.factors.map(({ key }) => factorIn(scope.profile, key).group).find(Boolean);
  if (!known || !isSteelTable(scope)) return fitting(true) >= fitting(false);
  const rule = known.keptAfterOverhaul;
  if (!known.assumed || fitting(rule) === pairs.length || fitting(!rule) < pairs.length) return rule;
  scope.ledger.gap('unpublished-after', ...group.factors.flatMap(({ overhauled }) => overhauled ?? []));
  return !rule;
}

/** Σ α·β·b. Groups that the table leaves out may add anything from 0 to their weight times the top score. */
function checkSum(scope: Scope, target: Figure | undefined, factors: readonly ScoredFactor[], variant: Variant): void {
  if (!target) return;
  if (factors.length === 0) return scope.ledger.gap('missing-input', target.spot);
  const inputs = factors.flatMap((factor) => [factor.alpha, factor.beta, factor[variant]]);
  const missing = 1 - sum([...new Set(factors.map(({ alpha }) => alpha))].map((alpha) => alpha?.value ?? 0));
  const isPartial = missing > WEIGHT_TOLERANCE && factors.every(({ alpha }) => alpha) && !listsAllGroups(scope);
  if (isPartial) scope.ledger.gap('groups-missing', target.spot);
  scope.ledger.check(isPartial ? 'score-range' : 'score-sum', target, inputs, (...values) => {
    const shown = sum(
      factors.map((_, at) => itemAt(values, 3 * at) * itemAt(values, 3 * at + 1) * itemAt(values, 3 * at + 2)),
    );
    return isPartial ? Math.min(Math.max(target.value, shown), shown + missing * MAX_SCORE) : shown;
  });
}

/** Compares a figure with the commission's override, if our sheet of inputs declares one. */
export function checkOverride(scope: Scope, key: OverrideKey, target?: Figure): boolean {
  const spot = overrideSpot(scope.tables, key);
  if (!spot) return false;
  scope.ledger.gap('override', spot);
  scope.ledger.same(target, figureAt(scope, spot, 'exact'));
  return true;
}

/**
 * `checkKsv` is the joint-influence table's rule for the coefficient in force. Where the score table has no row of k_св,
 * the rule applies to that of the first table that has one, `elsewhere`.
 */
export function checkTotals(
  scope: Scope,
  { totals }: ScoreTable,
  factors: readonly ScoredFactor[],
  checkKsv: (ksv?: Figure) => void,
  elsewhere: ScoresByVariant,
): ScoresByVariant {
  const { ledger } = scope;
  if (totals.bgp?.running && !totals.bgp.overhauled) ledger.gap('no-scores-after', totals.bgp.running);
  const checkVariant = (variant: Variant): VariantScores => {
    const ownSum = figureAt(scope, totals.sum?.[variant], 'computed');
    const bgp = figureAt(scope, totals.bgp?.[variant], 'computed');
    const ksv = totals.ksv ? figureAt(scope, totals.ksv[variant], 'exact') : elsewhere[variant].ksv;
    const bsv = figureAt(scope, totals.bsv?.[variant], 'computed');
    checkSum(scope, ownSum, factors, variant);
    if (!checkOverride(scope, variant === 'running' ? 'bgp' : 'bgpAfter', bgp)) {
      if (ownSum) ledger.same(bgp, ownSum);
      else checkSum(scope, bgp, factors, variant);
    }
    if (variant === 'running') checkKsv(ksv);
    else ledger.check('ksv-after', ksv, [], () => KSV_AFTER_OVERHAUL);
    ledger.check('bsv', bsv, [bgp, ksv], (score, coefficient) => score * coefficient);
    return { bgp, ksv, bsv };
  };
  return { running: checkVariant('running'), overhauled: checkVariant('overhauled') };
}

export const numbersIn = (label: string): number[] =>
  (label.match(/\d+(?:[.,]\d+)?/g) ?? []).map((text) => parseNumber(text) ?? NaN);

const WATER = /вода под|water under/;

/** "до 0,1", "свыше 0,1 до 0,5", "от 1 до 2", "свыше 10", "нет". A band includes its upper edge. */
export function intervalOfLabel(label: string): ((value: number) => boolean) | undefined {
  const [first, second] = numbersIn(label);
  if (first === undefined) return /^(нет|отсутств)/.test(label) ? (value) => value === 0 : undefined;
  const isAbove = /^от /.test(label)
    ? (value: number): boolean => value >= first
    : (value: number): boolean => value > first;
  if (second !== undefined) return (value) => isAbove(value) && value <= second;
  if (/^до /.test(label)) return (value) => value <= first;
  return /^(св|более|больше|>)/.test(label) ? isAbove : undefined;
}

/** The bands whose labels hold the stated fact: two on an edge that the printed bands share. */
function bandsThatApply(scope: Scope, { key, bands }: FoundFactor): FoundBand[] {
  const fact = factSpot(scope, key);
  // Only our own workbook states whether there is water under the coating.
  if (!fact || bands.some(({ label }) => WATER.test(label))) return [];
  const [value, answer] = [numberAt(fact), answerAt(fact)];
  if (value !== undefined) return bands.filter(({ label }) => intervalOfLabel(label)?.(forComparison(value)));
  return answer === undefined ? [] : bands.filter(({ label }) => answerOfLabel(label) === answer);
}

/** A value for a state that is given as a number, as yes or no, or as the label of a band. */
function valueOfState(spot: Spot, isNumber: boolean): number | boolean | undefined {
  if (!isNumber) return answerOfFact(spot);
  const [label, number] = [textAt(spot), numberAt(spot)];
  if (number !== undefined) return number;
  const edges = numbersIn(label);
  const probes = edges.length > 0 ? [...edges.slice(-1), ...edges.map((edge) => edge + 1)] : [0];
  return probes.find((value) => intervalOfLabel(label)?.(value));
}

/**
 * Checks b of a table that lists no bands against the published ones. The other groups have no known scores, so a
 * favourable state that scores, or an unfavourable one that does not, is only pointed out.
 */
function checkAgainstPublished(scope: Scope, { key, states }: FoundFactor, score: Figure): boolean {
  const { group, factor } = factorIn(scope.profile, key);
  const other = factSpot(scope, key) ?? (states.length === 1 ? states[0] : undefined);
  const value = factor && other && valueOfState(other, factor.type === 'banded');
  if (!group || !factor || value === undefined) return false;
  const facts = { [factor.key]: value };
  const readings = [factorScore(factor, facts), factorScore(factor, facts, true)];
  // Water under the coating, which such a table need not show, gives its own score.
  if (factor.type === 'banded' && factor.unless) readings.push(factor.unless.score);
  const [expected = 0] = readings;
  const isRight = group.assumed ? score.value > 0 === expected > 0 : readings.includes(score.value);
  if (group.assumed && !isRight) scope.ledger.gap('unpublished-score', score.spot);
  else scope.ledger.check('band', score, [], () => (isRight ? score.value : expected), { other });
  return true;
}

/** Our own table has its edges in cells, so b follows from them as well as from the scores. */
function checkOwnScore(scope: Scope, { key, bands }: FoundFactor, score: Figure): void {
  const { ledger, reader } = scope;
  const isGiven = ({ when }: FoundBand): boolean =>
    [factSpot(scope, when?.key)].some((fact) => fact && answerAt(fact) === when?.answer);
  const answered = bands.find(isGiven);
  const other = factSpot(scope, answered?.when?.key ?? key);
  const value = numberAt(other);
  const among = answered ? [answered] : bands.filter(({ when }) => !when && value !== undefined);
  const cells = [...among.map((band) => band.score), ...among.slice(0, -1).map(({ edge }) => edge)];
  const scoreOf = (...values: number[]): number =>
    itemAt(values, values.slice(among.length).filter((edge) => edge < forComparison(Number(value))).length);
  if (among.length === 0) return ledger.gap('band-unknown', score.spot);
  const inputs = cells.map((spot) => reader.read(spot, 'exact'));
  ledger.check('band', score, inputs, scoreOf, { other });
}

/** Checks b against its band where the fact is stated, and otherwise that it is one of the listed scores. */
function checkFactorScore(scope: Scope, factor: FoundFactor, score: Figure): void {
  const [{ ledger, reader }, isSteel] = [scope, isSteelTable(scope)];
  if (isSteel && factor.bands.length <= 1 && checkAgainstPublished(scope, factor, score)) return;
  const applying = bandsThatApply(scope, factor);
  if (applying.length === 0) ledger.gap('band-unknown', score.spot);
  // The band that applies may be one whose score cannot be read.
  if (applying.length === 0 && factor.states.length > factor.bands.length) return;
  const candidates = (applying.length > 0 ? applying : factor.bands).map((band) => reader.read(band.score, 'exact'));
  const distance = (figure?: Figure): number => Math.abs((figure?.value ?? Infinity) - score.value);
  const [nearest] = candidates.sort((a, b) => distance(a) - distance(b));
  const other = applying.length > 0 ? factSpot(scope, factor.key) : undefined;
  if (nearest) ledger.check('band', score, [nearest], (value) => value, { other });
  // The listed bands may have been copied with a wrong edge.
  const isFactKnown = applying.length > 0 && nearest?.value === score.value && !ledger.isWrong(nearest);
  if (isSteel && isFactKnown) checkAgainstPublished(scope, factor, score);
}
