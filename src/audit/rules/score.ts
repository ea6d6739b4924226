/** The table of scores: each b, the weights, and B_гп, k_св and B_св under them. */
import { STEEL } from '../../core/condition/built-in-profiles';
import { WEIGHT_TOLERANCE } from '../../core/condition/check-profile';
import { KSV_AFTER_OVERHAUL, MAX_SCORE } from '../../core/condition/profile';
import type { OverrideKey } from '../../core/condition/section';
import { itemAt, sum } from '../../core/lists';
import { numberAt, type Figure } from '../figure';
import type { FoundGroup, Pair, ScoreTable } from '../find/score-table';
import type { Spot } from '../spot';
import { factorIn } from './constants';
import { checkFactorScore, checkOwnScore } from './factor-score';
import { figureAt, overrideSpot, type Scope } from './scope';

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

export type Variant = keyof Pair;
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
  const checkTotal = (spots: readonly Spot[], mayFallShort: boolean): void => {
    const weights = spots.map((spot) => figureAt(scope, spot, 'exact'));
    const total = sum(weights.map((weight) => weight?.value ?? 0));
    const isOff = (mayFallShort || weights.includes(undefined) ? total - 1 : Math.abs(total - 1)) > WEIGHT_TOLERANCE;
    if (isOff && !weights.some((weight) => scope.ledger.isWrong(weight)))
      scope.ledger.report({ spot: itemAt(spots, 0), rule: 'weights-sum', found: total, expected: 1 });
  };
  for (const { factors } of groups)
    checkTotal(
      factors.map(({ beta }) => beta),
      false,
    );
  if (groups.length > 0)
    checkTotal(
      groups.map(({ alpha }) => alpha),
      !listsAllGroups(scope),
    );
}

export function checkGroup(scope: Scope, group: FoundGroup): ScoredFactor[] {
  const { ledger, reader, isOurs } = scope;
  const alpha = reader.read(group.alpha, 'exact');
  const isKept = group.factors[0]?.isKept ?? isKeptAfterOverhaul(scope, group);
  return group.factors.map((found): ScoredFactor => {
    const [running, overhauled] = [figureAt(scope, found.running, 'exact'), figureAt(scope, found.overhauled, 'exact')];
    if (running && isOurs) checkOwnScore(scope, found, running);
    else if (running) checkFactorScore(scope, found, running, isSteelTable(scope));
    if (isKept) ledger.check('score-after', overhauled, [running], (score) => score);
    else ledger.check('score-after', overhauled, [], () => 0);
    const scoring = found.bands.filter(({ score }) => numberAt(score) === running?.value);
    const band = scoring.length === 1 ? itemAt(scoring, 0).label : undefined;
    return { key: found.key, band, alpha, beta: reader.read(found.beta, 'exact'), running, overhauled };
  });
}

/** The rule of an unpublished group is our assumption, so a table that keeps to the other one is only pointed out. */
function isKeptAfterOverhaul(scope: Scope, group: FoundGroup): boolean {
  const pairs = group.factors.map(({ running, overhauled }) =>
    [running, overhauled].map((spot) => spot && numberAt(spot)),
  );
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
  if (factors.length === 0) {
    scope.ledger.gap('missing-input', target.spot);
    return;
  }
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
