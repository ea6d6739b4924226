/** Short cuts for one row of a user's own table of steel underground sections. */
import { computeScores } from '../../core/condition/assess';
import { STEEL } from '../../core/condition/built-in-profiles';
import { checkFacts, CONDITION_KEYS, MEASURE_LIMITS } from '../../core/condition/facts';
import type { Scores } from '../../core/condition/outcome';
import { checkConditionParameters, CONDITION_PARAMETERS, type Parameters } from '../../core/condition/parameters';
import { overhaulCost, scoreAtRatio, variantOf } from '../../core/condition/risk';
import { OVERRIDE_LIMITS } from '../../core/condition/section';
import { COUNT, POSITIVE } from '../../core/limits';
import { recordOf } from '../../core/lists';
import { withDefaults } from '../../core/parameters';
import { conditionHelp } from '../../i18n/condition/functions';
import * as arg from '../arguments';
import { functionsWith, type Argument, type FunctionDefinition } from '../define';
import { length, TOP_BSV } from './risk';

const factArgs = {
  length,
  diameter: arg.number(MEASURE_LIMITS.diameter),
  wall: arg.number(MEASURE_LIMITS.wall),
  pressure: arg.number(MEASURE_LIMITS.pressure),
  skp: arg.number(COUNT),
  skpGrowth: arg.yesNo,
  pip: arg.number(COUNT),
  pipGrowth: arg.yesNo,
  conditions: arg.list(arg.yesNo, CONDITION_KEYS.length),
  water: arg.optional(arg.yesNo, false),
  workingPressure: arg.zeroIsBlank(arg.optional(arg.number(MEASURE_LIMITS.workingPressure))),
};
const exampleFacts = {
  length: 1.2,
  diameter: 133,
  wall: 5,
  pressure: 0.3,
  skp: 11,
  skpGrowth: 'нет',
  pip: 10,
  pipGrowth: 'да',
  conditions: [[0, 0, 0, 0, 1, 0, 1, 1, 0]],
};

const define = functionsWith(conditionHelp);

function fromFacts(
  id: 'BGP.STEEL' | 'KSV.STEEL' | 'BSV.STEEL' | 'BAFTER.STEEL',
  pick: (scores: Scores) => number,
  exampleResult: number,
): FunctionDefinition {
  return define(id, {
    args: factArgs,
    example: { args: exampleFacts, result: exampleResult },
    run: ({ conditions, ...others }) => {
      const facts = { ...others, ...recordOf(CONDITION_KEYS, (_, index) => conditions[index]) };
      checkFacts(facts, STEEL);
      return pick(computeScores(facts, STEEL));
    },
  });
}

const changes = arg.params(CONDITION_PARAMETERS);
const params: Argument<Parameters> = {
  ...changes,
  read(name, given) {
    const parameters = withDefaults(CONDITION_PARAMETERS, changes.read(name, given));
    arg.within(name, () => checkConditionParameters(parameters));
    return parameters;
  },
};

/** No steel section scores 0, so a 0 is a blank cell. */
const bsv = arg.number({ above: 0, max: TOP_BSV });
const bgpAfter = arg.number(OVERRIDE_LIMITS.bgpAfter);

export const steelFunctions = [
  fromFacts('BGP.STEEL', (scores) => scores.bgp, 6.782678),
  fromFacts('KSV.STEEL', (scores) => scores.ksv, 8.5),
  fromFacts('BSV.STEEL', (scores) => scores.bgp * scores.ksv, 57.652763),
  fromFacts('BAFTER.STEEL', (scores) => scores.bgpAfter, 0.057484),
  define('PAV.STEEL', {
    args: { bsv, length, params },
    example: { args: { bsv: 57.652763, length: 1.2 }, result: 0.000106910147 },
    run: (values) => variantOf(values.bsv, values.length, values.params).pav,
  }),
  define('RTC.STEEL', {
    args: { bsv, length, params },
    example: { args: { bsv: 57.652763, length: 1.2 }, result: 1_772_527.66 },
    run: (values) => variantOf(values.bsv, values.length, values.params).risk,
  }),
  define('RPR.STEEL', {
    args: { bgpAfter, length, params },
    example: { args: { bgpAfter: 0.057484, length: 1.2 }, result: 2_632_074.18 },
    run: (values) =>
      overhaulCost(values.length, values.params) + variantOf(values.bgpAfter, values.length, values.params).risk,
  }),
  define('BLIMIT', {
    args: { ratio: arg.number(POSITIVE), bgpAfter, length, params },
    example: { args: { ratio: 0.6734338, bgpAfter: 0.057484, length: 1.2 }, result: 57.65276 },
    run: (values) => scoreAtRatio(values.ratio, values.bgpAfter, values.length, values.params),
  }),
];
