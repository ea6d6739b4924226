/** The table of scores: each b, the weights, and B_гп, k_св and B_св under them. */
import { STEEL } from '../../core/condition/built-in-profiles';
import { WEIGHT_TOLERANCE } from '../../core/condition/check-profile';
import { KSV_AFTER_OVERHAUL, MAX_SCORE } from '../../core/condition/profile';
import type { OverrideKey } from '../../core/condition/section';
import { itemAt, sum } from '../../core/lists';
import { numberAt, type Figure } from '../figure';
import type { FoundGroup, Pair, ScoreTable } from '../find/score-table';
import { factKeyOf } from '../vocabulary';
import { checkFactorScore } from './factor-score';
import { checkPublished, figureAt, type Scope } from './scope';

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

const PUBLISHED = STEEL.groups
  .filter(({ assumed }) => !assumed)
  .flatMap((group) => group.factors.map((factor) => ({ group, factor })));

/** The published weights are those of steel underground pipelines, the only kind that has СКП. */
export const isSteelTable = ({ tables: { score }, isOurs }: Scope): boolean =>
  score?.groups.some(({ factors }) => factors.some(({ label }) => factKeyOf(label, isOurs) === 'skp')) ?? false;

const listsAllGroups = (scope: Scope): boolean =>
  isSteelTable(scope) && (scope.tables.score?.groups.length ?? 0) >= STEEL.groups.length;

export function checkFactors(scope: Scope, { groups }: ScoreTable): ScoredFactor[] {
  const scored = groups.flatMap((group) => checkGroup(scope, group));
  const alphas = [...new Set(scored.flatMap(({ alpha }) => alpha ?? []))];
  const total = sum(alphas.map(({ value }) => value));
  const [first] = alphas;
  // A table that leaves out groups falls short of 1, and a wrong published weight is reported as such.
  const isWhole = listsAllGroups(scope) && alphas.length === groups.length;
  const isOff = (isWhole ? Math.abs(total - 1) : total - 1) > WEIGHT_TOLERANCE;
  if (first && isOff && !alphas.some((alpha) => scope.ledger.isWrong(alpha))) {
    scope.ledger.report({ spot: first.spot, rule: 'weights-sum', found: total, expected: 1 });
  }
  return scored;
}

function checkGroup(scope: Scope, group: FoundGroup): ScoredFactor[] {
  const { ledger, reader, isOurs } = scope;
  const alpha = figureAt(scope, group.alpha, 'exact');
  const keys = group.factors.map(({ label }) => factKeyOf(label, isOurs));
  const published = keys.map((key) =>
    isSteelTable(scope) ? PUBLISHED.find(({ factor }) => factor.key === key) : undefined,
  );
  const publishedGroup = published.find((entry) => entry)?.group;
  checkPublished(scope, alpha, publishedGroup?.weight);
  const isKept = isKeptAfterOverhaul(scope, group, keys);

  const scored = group.factors.map((found, index): ScoredFactor => {
    const factor = published[index]?.factor;
    const beta = figureAt(scope, found.beta, 'exact');
    checkPublished(scope, beta, factor?.weight);
    const scores = factor?.type === 'banded' ? [...factor.bands, ...(factor.unless ? [factor.unless] : [])] : [];
    if (scores.length === found.bands.length) {
      found.bands.forEach((band, at) =>
        checkPublished(scope, reader.read(band.score, 'exact'), itemAt(scores, at).score),
      );
    }
    const [running, overhauled] = [figureAt(scope, found.running, 'exact'), figureAt(scope, found.overhauled, 'exact')];
    checkFactorScore(scope, found, keys[index], running, isSteelTable(scope));
    if (isKept) ledger.check('score-after', overhauled, [running], (score) => score);
    else ledger.check('score-after', overhauled, [], () => 0);
    const scoring = found.bands.filter(({ score }) => numberAt(score) === running?.value);
    const band = scoring.length === 1 ? itemAt(scoring, 0).label : undefined;
    return { key: keys[index], band, alpha, beta, running, overhauled };
  });

  const total = sum(scored.map(({ beta }) => beta?.value ?? 0));
  const isExplained =
    !isOurs && published.every((entry) => entry) && published.length === publishedGroup?.factors.length;
  if (!isExplained && scored.every(({ beta }) => beta) && Math.abs(total - 1) > WEIGHT_TOLERANCE) {
    ledger.report({ spot: itemAt(group.factors, 0).beta, rule: 'weights-sum', found: total, expected: 1 });
  }
  return scored;
}

/** The rule of an unpublished group is our assumption, so a table that keeps to the other one is only pointed out. */
function isKeptAfterOverhaul(scope: Scope, group: FoundGroup, keys: readonly (string | undefined)[]): boolean {
  if (scope.isOurs) return keepsScores(group);
  const pairs = group.factors.map(({ running, overhauled }) =>
    [running, overhauled].map((spot) => spot && numberAt(spot)),
  );
  const fitting = (isKept: boolean): number => pairs.filter(([now, after]) => after === (isKept ? now : 0)).length;
  const known = isSteelTable(scope)
    ? STEEL.groups.find(({ factors }) => factors.some(({ key }) => keys.includes(key)))
    : undefined;
  if (!known) return fitting(true) >= fitting(false);
  const rule = known.keptAfterOverhaul;
  if (!known.assumed || fitting(rule) === pairs.length || fitting(!rule) < pairs.length) return rule;
  scope.ledger.gap('unpublished-after', ...group.factors.flatMap(({ overhauled }) => overhauled ?? []));
  return !rule;
}

/** Whether a group of ours still counts after overhaul, as most of its own cells have it. */
export function keepsScores({ factors }: FoundGroup): boolean {
  const counts = ({ overhauled, running }: Pair): boolean | undefined => {
    if (overhauled?.cell?.formula !== undefined) return true;
    return Number(running?.cell?.value) === 0 ? undefined : Number(overhauled?.cell?.value ?? 0) !== 0;
  };
  const votes = factors.map(counts).filter((vote) => vote !== undefined);
  return votes.length > 0 && votes.filter(Boolean).length * 2 >= votes.length;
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
  const spot = scope.tables.inputs?.overrides[key];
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
