/** The table of scores: each b, the weights, and B_гп, k_св and B_св under them. */
import { STEEL } from '../../core/condition/built-in-profiles';
import { WEIGHT_TOLERANCE } from '../../core/condition/check-profile';
import { KSV_AFTER_OVERHAUL, MAX_SCORE } from '../../core/condition/profile';
import { factorScore } from '../../core/condition/score';
import { forComparison, isWithin } from '../../core/limits';
import { itemAt, sum } from '../../core/lists';
import { idOf, lastPart, type Cells, type Keyed } from '../cells';
import { answerAt, numberAt, type Figure } from '../figure';
import { answerOfLabel, limitsOfLabel } from '../vocabulary';
import { textAt, type Spot } from '../workbook';
import { factorIn } from './constants';
import type { Scope } from './scope';

export type VariantScores = Readonly<Partial<Record<'bgp' | 'ksv' | 'bsv', Figure>>>;
type Variant = 'running' | 'overhauled';

const scoreOf = (cells: Cells, id: string, variant: Variant): Spot | undefined =>
  variant === 'running'
    ? cells.one('score', id)
    : (cells.one('after', id) ?? cells.one('kept', id) ?? cells.one('cleared', id));

const listsAllGroups = ({ cells, isOurs, isSteelTable }: Scope): boolean =>
  isOurs || (isSteelTable && cells.all('alpha').length >= STEEL.groups.length);

/** A weight that was reported as wrong explains its sum. */
export function checkWeights(scope: Scope): void {
  const checkTotal = (spots: readonly Spot[], mayFallShort = false): void => {
    const weights = spots.map((spot) => scope.figureAt(spot));
    const total = sum(weights.map((weight) => weight?.value ?? 0));
    const isOff = (mayFallShort || weights.includes(undefined) ? total - 1 : Math.abs(total - 1)) > WEIGHT_TOLERANCE;
    if (spots[0] && isOff && !weights.some((weight) => scope.isWrong(weight)))
      scope.report({ spot: spots[0], rule: 'weights-sum', found: total, expected: 1 });
  };
  const [alphas, betas] = [scope.cells.all('alpha'), scope.cells.all('beta')];
  for (const alpha of alphas) checkTotal(betas.filter((beta) => lastPart(beta) === idOf(alpha)));
  checkTotal(alphas, !listsAllGroups(scope));
}

export function checkGroup(scope: Scope, group: string): void {
  const { cells, isOurs } = scope;
  const ids = cells.factorsOf(group);
  const isKept = isOurs ? !cells.one('cleared', ids[0] ?? '') : isKeptAfterOverhaul(scope, ids);
  for (const id of ids) {
    const [now, after] = [scope.figureAt(cells.one('score', id)), scope.figureAt(scoreOf(cells, id, 'overhauled'))];
    if (now) (isOurs ? checkOwnScore : checkFactorScore)(scope, id, now);
    scope.check('score-after', after, isKept ? [now] : [], (score = 0) => score);
  }
}

/** The rule of an unpublished group is our assumption, so a table that keeps to the other one is only pointed out. */
function isKeptAfterOverhaul(scope: Scope, ids: readonly string[]): boolean {
  const { cells } = scope;
  const pairs = ids.map((id) => [numberAt(cells.one('score', id)), numberAt(cells.one('after', id))]);
  const fitting = (isKept: boolean): number => pairs.filter(([now, after]) => after === (isKept ? now : 0)).length;
  const known = ids.map((id) => factorIn(scope.profile, id).group).find(Boolean);
  if (!known || !scope.isSteelTable) return fitting(true) >= fitting(false);
  const rule = known.keptAfterOverhaul;
  if (!known.assumed || fitting(rule) === pairs.length || fitting(!rule) < pairs.length) return rule;
  scope.gap('unpublished-after', ...ids.flatMap((id) => cells.all('after', id)));
  return !rule;
}

/** Σ α·β·b. Groups that the table leaves out may add anything from 0 to their weight times the top score. */
function checkSum(scope: Scope, target: Figure | undefined, variant: Variant): void {
  const { cells } = scope;
  const [alphas, betas] = [cells.all('alpha').map((alpha) => scope.read(alpha)), cells.all('beta')];
  if (!target) return;
  if (betas.length === 0) return scope.gap('missing-input', target.spot);
  const spots = betas.flatMap((beta) => [
    cells.one('alpha', lastPart(beta)),
    beta,
    scoreOf(cells, idOf(beta), variant),
  ]);
  const missing = 1 - sum(alphas.map((alpha) => alpha?.value ?? 0));
  const isPartial = missing > WEIGHT_TOLERANCE && !alphas.includes(undefined) && !listsAllGroups(scope);
  if (isPartial) scope.gap('groups-missing', target.spot);
  const inputs = spots.map((spot) => scope.read(spot));
  scope.check(isPartial ? 'score-range' : 'score-sum', target, inputs, (...values) => {
    const shown = sum(
      betas.map((_, at) => values.slice(3 * at, 3 * at + 3).reduce((product, value) => product * value)),
    );
    return isPartial ? Math.min(Math.max(target.value, shown), shown + missing * MAX_SCORE) : shown;
  });
}

/**
 * The scores from which the other tables follow. Where the score table has no totals, or no row of k_св, they are those of
 * the first table that has them, `elsewhere`. `checkKsv` is the joint-influence table's rule for the coefficient in force.
 */
export function checkTotals(
  scope: Scope,
  variant: Variant,
  elsewhere: VariantScores,
  checkKsv = (ksv?: Figure): void => scope.check('ksv-after', ksv, [], () => KSV_AFTER_OVERHAUL),
): VariantScores {
  const { cells } = scope;
  const first = cells.one('running', 'bgp');
  if (!first) {
    if (variant === 'running') for (const at of cells.all('table', 'score')) scope.gap('no-figures', at);
    checkKsv(elsewhere.ksv);
    return { bgp: elsewhere.bgp, ksv: elsewhere.ksv, bsv: elsewhere.bsv };
  }
  if (!cells.one(variant, 'bgp')) scope.gap('no-scores-after', first);
  const [ownSum, bgp, bsv] = ['sum', 'bgp', 'bsv'].map((total) =>
    scope.figureAt(cells.one(variant, total), 'computed'),
  );
  const ksv = cells.one('running', 'ksv') ? scope.figureAt(cells.one(variant, 'ksv')) : elsewhere.ksv;
  checkSum(scope, ownSum, variant);
  if (!scope.checkOverride(variant === 'running' ? 'bgp' : 'bgpAfter', bgp)) {
    if (ownSum) scope.same(bgp, ownSum);
    else checkSum(scope, bgp, variant);
  }
  checkKsv(ksv);
  scope.check('bsv', bsv, [bgp, ksv], (score, coefficient) => score * coefficient);
  return { bgp, ksv, bsv };
}

const WATER = /вода под|water under/;

/** The bands whose labels hold the stated fact: two on an edge that the printed bands share. */
function bandsThatApply(fact: Spot | undefined, bands: readonly Keyed[]): Keyed[] {
  // Only our own workbook states whether there is water under the coating.
  if (!fact || bands.some(({ label = '' }) => WATER.test(label))) return [];
  const [value, answer] = [numberAt(fact), answerAt(fact)];
  return bands.filter(({ label = '' }) => {
    const limits = limitsOfLabel(label);
    if (value !== undefined) return limits && isWithin(forComparison(value), limits);
    return answer !== undefined && answerOfLabel(label) === answer;
  });
}

/** A fact's yes or no, also in the words of the score table. */
export const answerOfFact = (spot: Spot): boolean | undefined => answerAt(spot) ?? answerOfLabel(textAt(spot));

/** A state that is given as a number, or a value within the band that it names. */
function numberOfFact(spot: Spot): number | undefined {
  const { above, max = above === undefined ? undefined : above + 1 } = limitsOfLabel(textAt(spot)) ?? {};
  return numberAt(spot) ?? max;
}

/**
 * Checks b of a table that lists no bands against the published ones. The other groups have no known scores, so a
 * favourable state that scores, or an unfavourable one that does not, is only pointed out.
 */
function checkAgainstPublished(scope: Scope, id: string, score: Figure): boolean {
  const [{ group, factor }, states] = [factorIn(scope.profile, id), scope.cells.all('state', id)];
  const other = scope.factSpot(id) ?? (states.length === 1 ? states[0] : undefined);
  const value = other && (factor?.type === 'banded' ? numberOfFact(other) : answerOfFact(other));
  if (!group || !factor || value === undefined) return false;
  const facts = { [factor.key]: value };
  const readings = [factorScore(factor, facts), factorScore(factor, facts, true)];
  // Water under the coating, which such a table need not show, gives its own score.
  if (factor.type === 'banded' && factor.unless) readings.push(factor.unless.score);
  const [expected = 0] = readings;
  const isRight = group.assumed ? score.value > 0 === expected > 0 : readings.includes(score.value);
  if (group.assumed && !isRight) scope.gap('unpublished-score', score.spot);
  else scope.check('band', score, [], () => (isRight ? score.value : expected), { other });
  return true;
}

/** Our own table has its edges in cells, so b follows from them as well as from the scores. */
function checkOwnScore(scope: Scope, id: string, score: Figure): void {
  const { cells } = scope;
  const isGiven = (cell: Keyed): boolean =>
    cells.all('fact', lastPart(cell)).some((fact) => answerAt(fact) === (cell.key[0] === 'yes'));
  const answered = [...cells.all('yes', id), ...cells.all('no', id)].find(isGiven);
  const other = scope.factSpot(answered ? lastPart(answered) : id);
  const value = numberAt(other);
  const among = answered ? [answered] : cells.all('band', id).filter(() => value !== undefined);
  if (among.length === 0) return scope.gap('band-unknown', score.spot);
  const edges = among.slice(0, -1).map((band) => cells.one('edge', id, lastPart(band)));
  const inputs = [...among, ...edges].map((spot) => scope.read(spot));
  const byEdges = (...values: number[]): number =>
    itemAt(values, values.slice(among.length).filter((edge) => edge < forComparison(Number(value))).length);
  scope.check('band', score, inputs, byEdges, { other });
}

/** Checks b against its band where the fact is stated, and otherwise that it is one of the listed scores. */
function checkFactorScore(scope: Scope, id: string, score: Figure): void {
  const [{ cells, isSteelTable }, fact] = [scope, scope.factSpot(id)];
  const bands = cells.all('band', id);
  if (isSteelTable && bands.length <= 1 && checkAgainstPublished(scope, id, score)) return;
  const applying = bandsThatApply(fact, bands);
  if (applying.length === 0) scope.gap('band-unknown', score.spot);
  // The band that applies may be one whose score cannot be read.
  if (applying.length === 0 && cells.all('state', id).length > bands.length) return;
  const candidates = (applying.length > 0 ? applying : bands).map((band) => scope.read(band));
  const distance = (figure?: Figure): number => Math.abs((figure?.value ?? Infinity) - score.value);
  const [nearest] = candidates.sort((a, b) => distance(a) - distance(b));
  if (nearest) scope.check('band', score, [nearest], (value) => value, { other: applying[0] && fact });
  // The listed bands may have been copied with a wrong edge.
  const isFactKnown = applying.length > 0 && nearest?.value === score.value && !scope.isWrong(nearest);
  if (isSteelTable && isFactKnown) checkAgainstPublished(scope, id, score);
}
