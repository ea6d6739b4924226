/** SCORE, BGP, MATCHES and KSV: the tables of scores and of joint influence, a cell at a time. */
import { STEEL } from '../../core/condition/built-in-profiles';
import { EDGE_LIMITS, SCORE_LIMITS, WEIGHT_LIMITS, WEIGHT_TOLERANCE } from '../../core/condition/check-profile';
import { factsOf } from '../../core/condition/facts';
import { chooseColumn, countMatches } from '../../core/condition/joint-influence';
import type { Band, Factor, Question } from '../../core/condition/profile';
import { bandIndexOf, factorScore } from '../../core/condition/score';
import { OVERRIDE_LIMITS } from '../../core/condition/section';
import { NOT_NEGATIVE, POSITIVE_FRACTION, type Limits } from '../../core/limits';
import { itemAt, sum } from '../../core/lists';
import { checkAscending, Refusal } from '../../core/refusal';
import { conditionErrors, conditionHelp } from '../../i18n/condition/functions';
import { factTerms, withUnit } from '../../i18n/condition/terms';
import { UserError } from '../../i18n/errors';
import { LANGS } from '../../i18n/language';
import { parseNumber, parseYesNo, readNumber, readYesNo, type RawCell } from '../../input/cells';
import * as arg from '../arguments';
import { functionsWith, itemName, mayBeBlank, type Grid } from '../define';

/** A yes/no fact that sets a factor's score whatever its band, such as `water`, is scored as a factor of its own. */
const FACTORS: readonly Factor[] = STEEL.groups
  .flatMap((group) => group.factors)
  .flatMap((factor): Factor[] =>
    factor.type === 'banded' && factor.unless
      ? [factor, { type: 'answer', key: factor.unless.key, weight: factor.weight, yes: factor.unless.score, no: 0 }]
      : [factor],
  );

const findFactor = arg.byName(FACTORS, (factor) => [
  factor.key,
  ...LANGS.flatMap((lang) => {
    const { name, short, unit } = factTerms(factor, lang);
    return [name, short, withUnit(name, unit), withUnit(short, unit)];
  }),
]);

function limitsOf(factor: Factor | undefined): Limits | undefined {
  const spec = factsOf(STEEL).find(({ key }) => key === factor?.key);
  return spec && 'limits' in spec ? spec.limits : undefined;
}

/** The last edge may be text such as "∞", or blank, which may arrive as 0. */
function readBands(name: string, given: Grid): Band[] {
  const rows = [...given];
  while (rows[rows.length - 1]?.every(mayBeBlank)) rows.pop();
  if (rows.length === 0) throw new Refusal({ code: 'missing', key: name });
  arg.checkWidth(name, rows, 2);
  const bands = rows.map(([edge, score], row) => {
    const isOpen = row === rows.length - 1 && typeof edge !== 'boolean' && !parseNumber(edge);
    return {
      upTo: isOpen ? null : readNumber(itemName(name, row, 0), edge, EDGE_LIMITS),
      score: readNumber(itemName(name, row, 1), score, SCORE_LIMITS),
    };
  });
  checkAscending(
    name,
    bands.flatMap(({ upTo }) => upTo ?? []),
  );
  return bands;
}

/** A factor that is not known as a number may also be an answer, which counts as 1 or 0. */
function scoreInBands(value: RawCell, bands: readonly Band[], limits: Limits | undefined): number {
  const answer = limits ? undefined : parseYesNo(value);
  const lastEdge = itemAt(bands, bands.length - 1).upTo;
  const allowed = { ...(limits ?? NOT_NEGATIVE) };
  if (lastEdge !== null) allowed.max = Math.min(lastEdge, allowed.max ?? lastEdge);
  const number = readNumber('value', answer === undefined ? value : Number(answer), allowed);
  return itemAt(bands, bandIndexOf(number, bands)).score;
}

/** Σ α·β of the whole table, and of the published one, which lacks the assumed groups. */
const USUAL_TOTALS = [1, sum(STEEL.groups.filter((group) => !group.assumed).map((group) => group.weight))];
/** Keeps a sum that is exactly at the tolerance from failing on binary rounding. */
const ROUNDING = 1e-12;

const readWeight = (name: string, cell: RawCell): number =>
  mayBeBlank(cell) ? 0 : readNumber(name, cell, WEIGHT_LIMITS);

type Cells = readonly RawCell[];

/** Σ α·β·b and Σ α·β. A row without α belongs to the group above it, as under a merged cell. */
function weightedSums(alphas: Cells, betas: Cells, scores: Cells): { bgp: number; weight: number } {
  const sums = { bgp: 0, weight: 0 };
  let alpha = 0;
  alphas.forEach((cell, row) => {
    alpha = readWeight(itemName('alpha', row), cell) || alpha;
    const beta = readWeight(itemName('beta', row), betas[row]);
    if (beta === 0) return;
    if (alpha === 0) throw new Refusal({ code: 'missing', key: itemName('alpha', row), limits: POSITIVE_FRACTION });
    sums.bgp += alpha * beta * readNumber(itemName('score', row), scores[row], SCORE_LIMITS);
    sums.weight += alpha * beta;
  });
  return sums;
}

type Reference = readonly Pick<Question, 'reference'>[];

function readReference(name: string, rows: Grid): Reference {
  arg.checkWidth(name, rows, itemAt(rows, 0).length);
  return rows.map((cells, row) => ({
    reference: cells.map((cell, column) => readYesNo(itemName(name, row, column), cell)),
  }));
}

const args = { answers: arg.list(arg.yesNo), reference: arg.optional(arg.range(readReference), STEEL.questions) };
const exampleArgs = { answers: [[1, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, 1, 1]] };

function matchesOf(answers: readonly boolean[], reference: Reference): number[] {
  arg.checkCount('answers', answers.length, reference.length);
  return countMatches(answers, reference);
}

const define = functionsWith(conditionHelp);

export const scoreFunctions = [
  define('SCORE', {
    args: { factor: arg.text, value: arg.cell, bands: arg.optional(arg.range(readBands)) },
    example: { args: { factor: 'length', value: 1.2 }, result: 5 },
    run: ({ factor: name, value, bands }) => {
      const factor = findFactor(name);
      const limits = limitsOf(factor);
      if (bands) return scoreInBands(value, bands, limits);
      if (!factor) {
        throw new Refusal({ code: 'not-a-choice', key: 'factor', value: name, choices: FACTORS.map(({ key }) => key) });
      }
      const fact = limits ? readNumber('value', value, limits) : readYesNo('value', value);
      return factorScore(factor, { [factor.key]: fact });
    },
  }),
  define('BGP', {
    args: {
      alpha: arg.list(arg.cell),
      beta: arg.list(arg.cell),
      score: arg.list(arg.cell),
      total: arg.optional(arg.number(POSITIVE_FRACTION)),
    },
    example: { args: { alpha: [[0.2], [0], [0.8]], beta: [[0.5], [0.5], [1]], score: [[10], [4], [5]] }, result: 5.4 },
    run: ({ alpha, beta, score, total }) => {
      arg.checkCount('beta', beta.length, alpha.length);
      arg.checkCount('score', score.length, alpha.length);
      const { bgp, weight } = weightedSums(alpha, beta, score);
      const totals = total === undefined ? USUAL_TOTALS : [total];
      if (totals.some((expected) => Math.abs(weight - expected) <= WEIGHT_TOLERANCE + ROUNDING)) return bgp;
      throw new UserError((lang) => conditionErrors[lang].weightTotal(weight, totals, WEIGHT_TOLERANCE));
    },
  }),
  define('MATCHES', {
    args,
    returns: 'matrix',
    example: { args: exampleArgs, result: [[11, 8, 10, 6, 11, 6]] },
    run: ({ answers, reference }) => [matchesOf(answers, reference)],
  }),
  define('KSV', {
    args: { ...args, coefficients: arg.optional(arg.list(arg.number(OVERRIDE_LIMITS.ksv)), [...STEEL.coefficients]) },
    example: { args: exampleArgs, result: 8.5 },
    run: ({ answers, reference, coefficients }) => {
      const matches = matchesOf(answers, reference);
      arg.checkCount('coefficients', coefficients.length, matches.length);
      checkAscending('coefficients', coefficients);
      return itemAt(coefficients, chooseColumn(matches).column);
    },
  }),
];
