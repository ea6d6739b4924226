/** Weights, bands, reference answers, constants and prices, against the published ones or the company's own. */
import { assess } from '../../core/condition/assess';
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { WEIGHT_TOLERANCE } from '../../core/condition/check-profile';
import { MEASURE_LIMITS } from '../../core/condition/facts';
import { CONDITION_PARAMETERS, PARAMETER_KEYS, PRICE_KEYS, STEEL_PARAMETERS } from '../../core/condition/parameters';
import {
  questionId,
  MAX_SCORE,
  type Factor,
  type Group,
  type Profile,
  type Question,
} from '../../core/condition/profile';
import { RECOVERED_DIGITS } from '../../core/condition/published-example';
import { OVERRIDE_KEYS } from '../../core/condition/section';
import type { State } from '../../core/condition/state';
import { isWithin, type Limits } from '../../core/limits';
import { recordOf } from '../../core/lists';
import type { ParameterSpec } from '../../core/parameters';
import { unlessRefused } from '../../core/refusal';
import { lookUp } from '../../i18n/condition/terms';
import { parseNumber, parseYesNo } from '../../input/cells';
import { factOf, idOf, type Cells, type Keyed } from '../cells';
import { answerAt, numberAt, type Figure } from '../figure';
import { overlap } from '../ledger';
import { isFilled, type Spot } from '../workbook';
import type { Scope } from './scope';

type Value = number | boolean | undefined;
/** A constant's value in a profile, if the profile has it. */
type ValueIn = (profile: Profile) => Value;
/** A published table's entry that differs is a mistake. Any other may be the company's choice, and is pointed out. */
type Code = 'published-constant' | 'own-assumption' | 'own-constant' | 'own-prices';

/** What each company sets for itself. The other parameters are constants of the method. */
const COSTS: readonly string[] = [...PRICE_KEYS, 'kDesign', 'share'];

export const holds = ({ value, rounding }: Figure, expected: Value): boolean =>
  overlap({ value, error: rounding }, { value: Number(expected), error: 0 });

/** `figures` are the cells that hold one constant. */
function compare(scope: Scope, code: Code, figures: readonly (Figure | undefined)[], pick: ValueIn): void {
  const { profile, isOurs } = scope;
  const [figure] = figures;
  const [published, approved] = [pick(BUILT_IN_PROFILES[profile.kind]), pick(profile)];
  if (!figure) return;
  if (isOurs && code !== 'published-constant') scope.checked++;
  if (approved === undefined) {
    if (isOurs) scope.gap('own-profile', figure.spot);
  } else if (code === 'published-constant' && (holds(figure, approved) || !holds(figure, published ?? figure.value))) {
    scope.check(code, figure, [], () => Number(approved));
  } else if (!holds(figure, approved)) {
    const gap = code === 'published-constant' || approved !== published ? 'other-settings' : code;
    // Someone else's prices were never meant to be ours.
    const doubted = isOurs || code !== 'own-prices' ? figures : [];
    for (const one of doubted) if (one) scope.doubt(one, Number(approved));
    scope.departs({ code: gap, spots: figures.flatMap((one) => one?.spot ?? []), expected: approved, isOurs });
  }
}

function parameterIn({ parameters, priceBands }: Profile, key: string, diameter = NaN): Value {
  return lookUp<Value>({ ...parameters, ...priceBands.find(({ upTo }) => diameter <= upTo)?.prices }, key);
}

/** `figures` are the cells that hold the parameter. The published example's fuller digits count as published. */
export function checkParameter(scope: Scope, key: string, figures: readonly (Figure | undefined)[]): void {
  const diameter = scope.factSpot('diameter');
  const isRecovered = figures[0]?.value === lookUp<number>(RECOVERED_DIGITS, key);
  compare(scope, COSTS.includes(key) ? 'own-prices' : 'own-constant', figures, (profile) => {
    const value = parameterIn(profile, key, numberAt(diameter));
    return isRecovered && value === lookUp<Value>(STEEL_PARAMETERS, key) ? figures[0]?.value : value;
  });
}

/** Of a size, or of a parameter that is a number. */
export function limitsOf(key: string): Limits | undefined {
  const spec = lookUp<ParameterSpec>(CONDITION_PARAMETERS, key);
  return spec && 'limits' in spec ? spec.limits : lookUp<Limits>(MEASURE_LIMITS, key);
}

/** Our formulas take a number within its limits, and no text such as «2 млн». Reports any other entry. */
function isRefused(scope: Scope, key: string, spot: Spot | undefined): boolean {
  const [limits, found] = [limitsOf(key), spot?.cell?.value ?? null];
  if (!spot || found === null || !limits || (typeof found === 'number' && isWithin(found, limits))) return false;
  // What was computed before the entry was spoilt is no further mistake.
  const [figure, approved] = [scope.read(spot), parameterIn(scope.profile, key)];
  const fixes = new Map(figure && typeof approved === 'number' ? [[figure, approved]] : []);
  scope.report({ spot, rule: 'out-of-range', found, expected: null, fixes });
  return true;
}

export function checkOwnParameters(scope: Scope): void {
  const { cells, profile } = scope;
  for (const key of PARAMETER_KEYS) {
    if (isRefused(scope, key, cells.one('named', key))) continue;
    const figure = scope.figureAt(cells.one('named', key), key === 'otherLeaksPerKm' ? 'answer' : 'exact');
    // Both readings are published: one in the standard's formulas, and one in its example.
    if (key !== 'otherLeaksPerKm') checkParameter(scope, key, [figure]);
    else if (figure?.value && !profile.parameters[key]) {
      scope.gap('per-km', figure.spot);
      scope.doubt(figure, 0);
    } else compare(scope, 'own-constant', [figure], () => profile.parameters[key]);
  }
  const limits = { maxScore: MAX_SCORE, tolerance: WEIGHT_TOLERANCE };
  const defaults = { ...STEEL_PARAMETERS, ...BUILT_IN_PROFILES[profile.kind].parameters, ...limits };
  for (const spot of [...cells.all('default'), ...cells.all('published'), ...cells.all('price')].filter(isFilled)) {
    const [role, id = '', price = ''] = spot.key;
    if (role === 'price' && isRefused(scope, price, spot)) continue;
    const shown = role === 'published' ? (parseNumber(id) ?? parseYesNo(id)) : lookUp<Value>(defaults, id);
    const figure = scope.read(spot, typeof shown === 'boolean' ? 'answer' : 'exact');
    compare(scope, role === 'price' ? 'own-prices' : 'own-constant', [figure], (other) => {
      if (role !== 'price') return shown;
      const upTo = other.priceBands[Number(id)]?.upTo;
      return price === 'upTo' || other.priceBands.length === 0 ? upTo : parameterIn(other, price, upTo);
    });
  }
}

export const factorIn = ({ groups }: Profile, id = ''): { group?: Group; factor?: Factor } =>
  groups
    .flatMap((group) => group.factors.map((factor) => ({ group, factor })))
    .find(({ factor }) => factor.key === factOf(id)) ?? {};

/** A factor's weight, edge or score. A table that lists other bands than the profile has none to be compared with. */
function constantIn(profile: Profile, cell: Keyed, cells: Cells): Value {
  const [role, id = '', band] = cell.key;
  const { factor } = factorIn(profile, id);
  if (role === 'beta') return factor?.weight;
  if (factor?.type !== 'banded') return role === 'yes' || role === 'no' ? factor?.[role] : undefined;
  const [found, scores] = [cells.scoresOf(id), [...factor.bands, ...(factor.unless ? [factor.unless] : [])]];
  if (scores.length !== found.length) return undefined;
  return role === 'edge' ? (factor.bands[Number(band)]?.upTo ?? undefined) : scores[found.indexOf(cell)]?.score;
}

export function checkScoreConstants(scope: Scope): void {
  const { cells, profile, isOurs } = scope;
  for (const alpha of cells.all('alpha')) {
    const ids = cells.factorsOf(idOf(alpha));
    const known = ids.find((id) => factorIn(profile, id).factor);
    const isAssumed = factorIn(BUILT_IN_PROFILES[profile.kind], known).group?.assumed;
    if (isAssumed && !isOurs) continue;
    const code = isAssumed ? 'own-assumption' : 'published-constant';
    compare(scope, code, [scope.read(alpha)], (other) => factorIn(other, known).group?.weight);
    for (const cell of ids.flatMap((id) => [...cells.all('beta', id), ...cells.all('edge', id), ...cells.scoresOf(id)]))
      compare(scope, code, [scope.read(cell)], (other) => constantIn(other, cell, cells));
  }
  const ids = cells.all('beta').map(idOf);
  const isAlike = (id: string): boolean => !cells.one('cleared', id) === factorIn(profile, id).group?.keptAfterOverhaul;
  const isWhole = ids.filter(isAlike).length === profile.groups.flatMap((group) => group.factors).length;
  if (isOurs && ids.length > 0 && !isWhole) scope.gap('own-profile', ...cells.all('table', 'score'));
}

export function checkJointConstants(scope: Scope): void {
  const { cells, profile, isOurs } = scope;
  const [coefficients, ids] = [cells.all('coefficient'), cells.all('answer').map(idOf)];
  const check = (figure: Figure | undefined, pick: ValueIn): void =>
    compare(scope, 'published-constant', [figure], (other) =>
      other.coefficients.length === coefficients.length ? pick(other) : undefined,
    );
  coefficients.forEach((spot, column) => check(scope.read(spot), (other) => other.coefficients[column]));
  for (const id of ids) {
    const within = (other: Profile): Question | undefined =>
      other.questions.find((own) => questionId(other, own) === (isOurs ? id : factOf(id)));
    check(scope.read(cells.thresholdOf(id)), (other) => within(other)?.test?.threshold);
    for (const [column, spot] of cells.all('reference', id).entries())
      check(scope.read(spot, 'answer'), (other) => within(other)?.reference[column]);
  }
  if (isOurs && ids.length < profile.questions.length)
    for (const at of cells.all('table', 'joint')) scope.gap('own-profile', at);
}

/** The state that the section's own inputs give with every constant as published, or as the company has it. */
export function stateAsApproved(scope: Scope): State | undefined {
  const { cells, profile } = scope;
  const facts = Object.fromEntries(cells.all('fact').map((spot) => [idOf(spot), numberAt(spot) ?? answerAt(spot)]));
  const overrides = recordOf(OVERRIDE_KEYS, (key) => numberAt(scope.override(key)));
  return unlessRefused(() => assess({ id: '', kind: profile.kind, facts, overrides }, profile).outcome.state);
}
