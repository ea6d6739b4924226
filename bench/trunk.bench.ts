/** The risk field against a plain sum over the pipe at each of its points. */
import { defaultsOf } from '../src/core/parameters';
import { single } from '../src/core/trunk/casings';
import { gazpromModel } from '../src/core/trunk/gazprom';
import { GAZPROM_PARAMETERS } from '../src/core/trunk/parameters';
import { riskField } from '../src/core/trunk/risk';
import { plainGazprom } from '../test/trunk/plain-sum';
import { measure, type Bench } from './contract';

const CASING = 300;
const PLAIN_STEPS = { step: 0.5, reach: 2500 };
const LEAST_COMPARED = 1e-10;

const spread = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));

const bench: Bench = async () => {
  const parameters = defaultsOf(GAZPROM_PARAMETERS);
  const [alongs, distances] = [spread(-1000, 1000, 200), spread(0, 400, 100)];
  let field: Float64Array = new Float64Array();
  let plain: number[] = [];

  const fast = await measure(
    'risk field, 200 × 100 points',
    () => (field = riskField(gazpromModel(parameters), single(CASING), alongs, distances)),
    { runs: 15, warmUps: 2 },
  );
  const slow = await measure(
    'the same by a plain sum at 0.5 m steps',
    () => (plain = distances.flatMap((x) => alongs.map((s) => plainGazprom(parameters, x, CASING, s, PLAIN_STEPS)))),
    { runs: 1 },
  );
  const worst = plain.reduce(
    (most, risk, index) => (risk > LEAST_COMPARED ? Math.max(most, Math.abs((field[index] ?? NaN) / risk - 1)) : most),
    0,
  );
  return {
    measurements: [fast, slow],
    targets: [
      { name: 'risk field against the plain sum: faster', value: slow.value / fast.value, unit: '×', atLeast: 200 },
      { name: 'its largest difference where risk exceeds 1e-10', value: 100 * worst, unit: '%', atMost: 0.5 },
    ],
  };
};

export default bench;
