/** Weights, bands, reference answers, constants and prices, against the published ones or the company's own. */
import { assess } from '../../core/condition/assess';
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { WEIGHT_TOLERANCE } from '../../core/condition/check-profile';
import { MEASURE_LIMITS } from '../../core/condition/facts';
import { CONDITION_PARAMETERS, PARAMETER_KEYS, PRICE_KEYS, STEEL_PARAMETERS } from '../../core/condition/parameters';
import { MAX_SCORE, type Factor, type Group, type Profile, type Question } from '../../core/condition/profile';
import { RECOVERED_DIGITS } from '../../core/condition/published-example';
import { OVERRIDE_KEYS } from '../../core/condition/section';
import type { State } from '../../core/condition/state';
import { isWithin, type Limits } from '../../core/limits';
import type { ParameterSpec } from '../../core/parameters';
import { unlessRefused } from '../../core/refusal';
import { lookUp } from '../../i18n/condition/terms';
import { parseNumber, parseYesNo } from '../../input/cells';
import { answerAt, numberAt, type Figure } from '../figure';
import type { JointTable } from '../find/joint-table';
import type { OwnCells } from '../find/tables';
import type { FoundBand, FoundFactor, ScoreTable } from '../find/score-table';
import { overlap } from '../ledger';
import { isFilled, type Spot } from '../workbook';
import { factSpot, figureAt, type Scope } from './scope';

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
  const { ledger, profile, isOurs } = scope;
  const [figure] = figures;
  const [published, approved] = [pick(BUILT_IN_PROFILES[profile.kind]), pick(profile)];
  if (!figure) return;
  if (isOurs && code !== 'published-constant') ledger.checked++;
  if (approved === undefined) {
    if (isOurs) ledger.gap('own-profile', figure.spot);
  } else if (code === 'published-constant' && (holds(figure, approved) || !holds(figure, published ?? figure.value))) {
    ledger.check(code, figure, [], () => Number(approved));
  } else if (!holds(figure, approved)) {
    const gap = code === 'published-constant' || approved !== published ? 'other-settings' : code;
    // Someone else's prices were never meant to be ours.
    const doubted = isOurs || code !== 'own-prices' ? figures : [];
    for (const one of doubted) if (one) ledger.doubt(one, Number(approved));
    ledger.departs({ code: gap, spots: figures.flatMap((one) => one?.spot ?? []), expected: approved, isOurs });
  }
}

function parameterIn({ parameters, priceBands }: Profile, key: string, diameter = NaN): Value {
  return lookUp<Value>({ ...parameters, ...priceBands.find(({ upTo }) => diameter <= upTo)?.prices }, key);
}

/** `figures` are the cells that hold the parameter. The published example's fuller digits count as published. */
export function checkParameter(scope: Scope, key: string, figures: readonly (Figure | undefined)[]): void {
  const diameter = factSpot(scope, 'diameter');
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
function isRefused({ ledger, reader, profile }: Scope, key: string, spot: Spot | undefined): boolean {
  const [limits, found] = [limitsOf(key), spot?.cell?.value ?? null];
  if (!spot || found === null || !limits || (typeof found === 'number' && isWithin(found, limits))) return false;
  // What was computed before the entry was spoilt is no further mistake.
  const [figure, approved] = [reader.read(spot, 'exact'), parameterIn(profile, key)];
  const fixes = new Map(figure && typeof approved === 'number' ? [[figure, approved]] : []);
  ledger.report({ spot, rule: 'out-of-range', found, expected: null, fixes });
  return true;
}

export function checkOwnParameters(scope: Scope, { named, constants }: OwnCells): void {
  const { ledger, reader, profile } = scope;
  for (const key of PARAMETER_KEYS) {
    if (isRefused(scope, key, named.get(key))) continue;
    const figure = figureAt(scope, named.get(key), key === 'otherLeaksPerKm' ? 'answer' : 'exact');
    // Both readings are published: one in the standard's formulas, and one in its example.
    if (key !== 'otherLeaksPerKm') checkParameter(scope, key, [figure]);
    else if (figure?.value && !profile.parameters[key]) {
      ledger.gap('per-km', figure.spot);
      ledger.doubt(figure, 0);
    } else compare(scope, 'own-constant', [figure], () => profile.parameters[key]);
  }
  const limits = { maxScore: MAX_SCORE, tolerance: WEIGHT_TOLERANCE };
  const defaults = { ...STEEL_PARAMETERS, ...BUILT_IN_PROFILES[profile.kind].parameters, ...limits };
  for (const spot of constants.filter(isFilled)) {
    const [role, id = '', price = ''] = spot.key;
    if (role === 'price' && isRefused(scope, price, spot)) continue;
    const shown = role === 'published' ? (parseNumber(id) ?? parseYesNo(id)) : lookUp<Value>(defaults, id);
    const figure = reader.read(spot, typeof shown === 'boolean' ? 'answer' : 'exact');
    compare(scope, role === 'price' ? 'own-prices' : 'own-constant', [figure], (other) => {
      if (role !== 'price') return shown;
      const upTo = other.priceBands[Number(id)]?.upTo;
      return price === 'upTo' || other.priceBands.length === 0 ? upTo : parameterIn(other, price, upTo);
    });
  }
}

export const factorIn = ({ groups }: Profile, key?: string): { group?: Group; factor?: Factor } =>
  groups
    .flatMap((group) => group.factors.map((factor) => ({ group, factor })))
    .find(({ factor }) => factor.key === key) ?? {};

/** A table that lists other bands than the profile has nothing in it to be compared with. */
function bandIn(profile: Profile, found: FoundFactor, band: FoundBand): { score?: number; upTo?: number | null } {
  const { factor } = factorIn(profile, found.key);
  if (factor?.type !== 'banded') return { score: band.when && factor?.[band.when.answer ? 'yes' : 'no'] };
  const bands = [...factor.bands, ...(factor.unless ? [factor.unless] : [])];
  return (bands.length === found.bands.length ? bands[found.bands.indexOf(band)] : undefined) ?? {};
}

export function checkScoreConstants(scope: Scope, { at, groups }: ScoreTable): void {
  const { reader, ledger, profile, isOurs } = scope;
  for (const { alpha, factors } of groups) {
    const { key } = factors.find((factor) => factorIn(profile, factor.key).factor) ?? {};
    const isAssumed = factorIn(BUILT_IN_PROFILES[profile.kind], key).group?.assumed;
    if (isAssumed && !isOurs) continue;
    const check = (spot: Spot | undefined, pick: ValueIn): void =>
      compare(scope, isAssumed ? 'own-assumption' : 'published-constant', [reader.read(spot, 'exact')], pick);
    check(alpha, (other) => factorIn(other, key).group?.weight);
    for (const found of factors) {
      check(found.beta, (other) => factorIn(other, found.key).factor?.weight);
      for (const band of found.bands) {
        check(band.edge, (other) => bandIn(other, found, band).upTo ?? undefined);
        check(band.score, (other) => bandIn(other, found, band).score);
      }
    }
  }
  const factors = groups.flatMap((group) => group.factors);
  const isAlike = ({ key, isKept }: FoundFactor): boolean => isKept === factorIn(profile, key).group?.keptAfterOverhaul;
  const isWhole = factors.filter(isAlike).length === profile.groups.flatMap((group) => group.factors).length;
  if (isOurs && factors.length > 0 && !isWhole) ledger.gap('own-profile', at);
}

export function checkJointConstants(scope: Scope, { at, questions, coefficients }: JointTable): void {
  const { reader, ledger, profile, isOurs } = scope;
  const check = (figure: Figure | undefined, pick: ValueIn): void =>
    compare(scope, 'published-constant', [figure], (other) =>
      other.coefficients.length === coefficients.length ? pick(other) : undefined,
    );
  coefficients.forEach((spot, column) => check(reader.read(spot, 'exact'), (other) => other.coefficients[column]));
  for (const { key, reference, rule } of questions) {
    const within = (other: Profile): Question | undefined => other.questions.find((question) => question.key === key);
    check(reader.read(rule?.threshold, 'exact'), (other) => within(other)?.test?.threshold);
    reference.forEach((spot, column) =>
      check(reader.read(spot, 'answer'), (other) => within(other)?.reference[column]),
    );
  }
  if (isOurs && questions.length < profile.questions.length) ledger.gap('own-profile', at);
}

/** The state that the section's own inputs give with every constant as published, or as the company has it. */
export function stateAsApproved({ facts, named, pipeline }: OwnCells, profile: Profile): State | undefined {
  const typed = (key: string): Spot[] => [named.get(`${key}Override`) ?? []].flat();
  const section = {
    id: '',
    kind: pipeline,
    facts: Object.fromEntries([...facts].map(([key, spot]) => [key, numberAt(spot) ?? answerAt(spot)])),
    overrides: Object.fromEntries(OVERRIDE_KEYS.flatMap((key) => typed(key).map((spot) => [key, numberAt(spot)]))),
  };
  return unlessRefused(() => assess(section, profile).outcome.state);
}
