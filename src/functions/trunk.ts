import { PROBABILITY } from '../core/limits';
import { withDefaults, type ParameterTable } from '../core/parameters';
import { Refusal } from '../core/refusal';
import { single, type Casing } from '../core/trunk/casings';
import { FACTOR_CODES, scoredRate, totalScore, type FactorCode, type FactorWeights } from '../core/trunk/factors';
import { gazpromModel, harmAt } from '../core/trunk/gazprom';
import { flameLength, HOLES, mchsModel, mchsRates, type Hole } from '../core/trunk/mchs';
import * as P from '../core/trunk/parameters';
import { ALONG, CASING, CHAINAGE, DISTANCE, WIDTH, type RiskModel } from '../core/trunk/risk';
import { requireCasing, setbackOf, worstPoint, worstRisk, type Site } from '../core/trunk/search';
import { centred } from '../core/trunk/study';
import { allowedText } from '../i18n/common/function-arguments';
import { trunkHelp } from '../i18n/trunk/functions';
import { isBlank, readNumber } from '../input/cells';
import { readParameters } from '../input/parameters';
import { readFactorCode } from '../input/trunk/tables';
import * as arg from './arguments';
import { functionsWith, itemName, type Argument, type Grid } from './define';

// The ranges that the trunk-line functions take.

/** In the order of their rows. */
const scores: Argument<Map<FactorCode, number>> = arg.range((name, rows) => {
  const byCode = new Map<FactorCode, number>();
  for (const [typedCode, cell] of arg.entriesOf(name, rows)) {
    const code = readFactorCode(name, typedCode);
    if (byCode.has(code)) throw new Refusal({ code: 'repeated-key', key: `${name}, ${code}` });
    byCode.set(code, readNumber(`${name}, ${code}`, cell, P.FACTOR_SCORE));
  }
  return byCode;
});

/** A row of zeros is a building on the axis, and never skipped as blank. */
const sites: Argument<Site[]> = arg.range((name, rows) => {
  arg.checkWidth(name, rows, 3);
  return rows.flatMap(([distance, width, along], row) => {
    if ([distance, width, along].every(isBlank)) return [];
    return {
      distance: readNumber(itemName(name, row, 0), distance, DISTANCE),
      width: readNumber(itemName(name, row, 1), isBlank(width) ? 0 : width, WIDTH),
      along: readNumber(itemName(name, row, 2), isBlank(along) ? 0 : along, CHAINAGE),
    };
  });
});

const casings: Argument<Casing[]> = arg.range((name, rows) => {
  arg.checkWidth(name, rows, 2);
  // Spare rows are skipped, but a range with no casing at all is more likely the wrong range.
  const isEmpty = rows.flat().every(isBlank);
  return rows.flatMap(([centre, length], row) => {
    if (!isEmpty && [centre, length].every(isBlank)) return [];
    return {
      centre: readNumber(itemName(name, row, 0), centre, CHAINAGE),
      length: readNumber(itemName(name, row, 1), length, CASING),
    };
  });
});

const COMMON_KEYS = {
  method: P.STUDY_PARAMETERS.method,
  width: { default: 0, limits: WIDTH, origin: 'assumed' },
} as const satisfies ParameterTable;

interface ChosenModel {
  readonly model: RiskModel;
  readonly width: number;
}

/** `method` decides which other keys there are, so that one method's key is never silently ignored by the other. */
function chooseModel(name: string, rows: Grid): ChosenModel {
  const entries = arg.entriesOf(name, rows);
  const read = <Table extends ParameterTable>(table: Table, from = entries): ReturnType<typeof withDefaults<Table>> =>
    withDefaults(table, readParameters(table, from));
  const common = entries.filter(([key]) => Object.keys(COMMON_KEYS).includes(key.trim().toLowerCase()));
  const { method, width } = read(COMMON_KEYS, common);
  const model =
    method === 'mchs'
      ? mchsModel(read({ ...COMMON_KEYS, ...P.MCHS_RISK_PARAMETERS }))
      : gazpromModel(read({ ...COMMON_KEYS, ...P.GAZPROM_PARAMETERS }));
  return { model, width };
}

const RISK_KEYS = Object.keys({ ...COMMON_KEYS, ...P.GAZPROM_PARAMETERS, ...P.MCHS_RISK_PARAMETERS }).join(', ');

const riskParams: Argument<ChosenModel> = {
  ...arg.range(
    (name, rows) => arg.within(name, () => chooseModel(name, rows)),
    (lang) => allowedText[lang].params(RISK_KEYS),
  ),
  isOptional: true,
};

/** A function assumes no improvement that its caller did not state, though the published example has both. */
const RATE_KEYS = {
  ...P.PIPE_CONDITIONS,
  betterBuild: { ...P.PIPE_CONDITIONS.betterBuild, default: false },
  betterProtection: { ...P.PIPE_CONDITIONS.betterProtection, default: false },
  ...P.MCHS_COEFFICIENTS,
  ...P.MCHS_SHARES,
};

const distance = arg.number(DISTANCE);
const casing = arg.optional(arg.number(CASING), 0);
const along = arg.optional(arg.number(ALONG), 0);
const limit = arg.parameter(P.STUDY_PARAMETERS.limit);
const width = arg.optional(arg.number(WIDTH));
/** The tolerance of the published check values of risk. */
const tolerance = 1e-3;

const define = functionsWith(trunkHelp);

export const trunkFunctions = [
  define('TRUNK.SCORE', {
    args: { scores, weights: arg.optional(arg.list(arg.number(PROBABILITY), FACTOR_CODES.length)) },
    example: { args: { scores: FACTOR_CODES.map((code) => [code, code === 'F31' ? 10 : 2]) }, result: 3.776 },
    run: ({ scores, weights }) => {
      const own = weights && Object.fromEntries([...scores.keys()].map((code, row) => [code, weights[row]]));
      return totalScore('scores', Object.fromEntries(scores), own as FactorWeights | undefined);
    },
  }),
  define('TRUNK.RATE', {
    args: {
      score: arg.number(P.TOTAL_SCORE),
      kRegion: arg.number(P.SCORE_PARAMETERS.kRegion.limits),
      kAge: arg.number(P.SCORE_PARAMETERS.kAge.limits),
      kCategory: arg.number(P.SCORE_PARAMETERS.kCategory.limits),
      avg: arg.parameter(P.SCORE_PARAMETERS.avg),
      scoreAvg: arg.parameter(P.SCORE_PARAMETERS.scoreAvg),
    },
    example: { args: { score: 1.38, kRegion: 0.81, kAge: 0.7, kCategory: 0.9 }, result: 0.0376585 },
    run: ({ score, ...parameters }) => scoredRate(score, parameters),
  }),
  define('MCHS.RATE', {
    args: {
      hole: arg.number({ min: 1, max: HOLES.length, whole: true }),
      diameter: arg.number(P.PIPE_SIZES.diameter.limits),
      wall: arg.number(P.PIPE_SIZES.wall.limits),
      depth: arg.number(P.PIPE_SIZES.depth.limits),
      params: arg.params(RATE_KEYS),
      shielded: arg.optional(arg.yesNo),
    },
    example: {
      args: {
        ...{ hole: 3, diameter: 530, wall: 17, depth: 1.2 },
        params: ['betterBuild', 'betterProtection'].map((key) => [key, true]),
      },
      result: 3.6978e-9,
      tolerance: 1e-4,
    },
    run: ({ hole, params, shielded, ...sizes }) => {
      const given = withDefaults(RATE_KEYS, params);
      return mchsRates({ ...given, ...sizes, shielded: shielded ?? given.shielded }).rates[hole as Hole];
    },
  }),
  define('FLAME', {
    args: {
      flow: arg.number(P.FLOW),
      factor: arg.parameter(P.MCHS_FIRES.flameFactor),
      exponent: arg.parameter(P.MCHS_FIRES.flameExponent),
    },
    example: { args: { flow: 1463 }, result: 230.7, tolerance },
    run: ({ flow, factor, exponent }) => flameLength(flow, { flameFactor: factor, flameExponent: exponent }),
  }),
  define('HARM', {
    args: { distance, r100: arg.parameter(P.GAZPROM_FIRES.r100), r1: arg.parameter(P.GAZPROM_FIRES.r1) },
    example: { args: { distance: 212 }, result: 0.01 },
    run: ({ distance, ...radii }) => harmAt(distance, radii),
  }),
  define('RISK', {
    args: { distance, casing, along, params: riskParams, width },
    example: { args: { distance: 100, casing: 300 }, result: 2.656e-7, tolerance },
    run: ({ distance, casing, along, params, width = params.width }) =>
      worstRisk(params.model(distance), casing, { along, width }),
  }),
  define('RISK.CASINGS', {
    args: { distance, casings, along: arg.optional(arg.number(CHAINAGE), 0), params: riskParams, width },
    example: { args: { distance: 100, casings: [[1000, 300]], along: 1250 }, result: 2.027e-6, tolerance },
    run: ({ distance, casings: laid, along, params, width = params.width }) =>
      worstPoint(params.model(distance), laid, { along, width }).risk,
  }),
  define('CASING', {
    args: { distance, limit, params: riskParams, width },
    example: { args: { distance: 100 }, result: 662 },
    run: ({ distance, limit, params, width = params.width }) =>
      requireCasing(params.model, [{ distance, along: 0, width }], limit),
  }),
  define('CASING.ALL', {
    args: { buildings: sites, limit, params: riskParams },
    example: { args: { buildings: [[150, 50, 0]] }, result: 301 },
    run: ({ buildings, limit, params }) => {
      // Excel may pass an empty cell as 0, so the two cannot be told apart.
      const widened = buildings.map((site) => ({ ...site, width: site.width || params.width }));
      return requireCasing(params.model, centred(widened), limit);
    },
  }),
  define('SETBACK', {
    args: { casing, limit, params: riskParams, width, along },
    example: { args: { casing: 0 }, result: 212, tolerance },
    run: ({ casing, limit, params, width = params.width, along }) =>
      setbackOf(params.model, single(casing), { along, width }, limit),
  }),
  define('KEEP', {
    args: { value: arg.number({}) },
    example: { args: { value: 212 }, result: 212 },
    run: ({ value }) => value,
  }),
];
