/** The risk field against a plain sum over the pipe at its points. */
import { defaultsOf } from '../src/core/parameters';
import { single } from '../src/core/trunk/casings';
import { gazpromModel } from '../src/core/trunk/gazprom';
import { GAZPROM_PARAMETERS } from '../src/core/trunk/parameters';
import { riskField } from '../src/core/trunk/risk';
import { plainGazprom } from '../test/trunk/plain-sum';
import { measure, type Bench } from './contract';

const CASING = 300;
const PLAIN_STEPS = { step: 0.5, reach: 2500 };
/** The plain sum costs the same at every point, so it is run at each 7th, which falls in every row and every column. */
const STRIDE = 7;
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
  const points = distances.flatMap((x) => alongs.map((along) => ({ x, along })));
  const sample = points.filter((_, index) => index % STRIDE === 0);
  const slow = await measure(
    `a plain sum at 0.5 m steps, at ${sample.length.toLocaleString('en')} of those points`,
    () => (plain = sample.map(({ x, along }) => plainGazprom(parameters, x, CASING, along, PLAIN_STEPS))),
    { runs: 1 },
  );
  const differences = plain.map((risk, index) =>
    risk > LEAST_COMPARED ? Math.abs((field[index * STRIDE] ?? NaN) / risk - 1) : 0,
  );
  const worst = Math.max(...differences);
  const speedUp = slow.value / sample.length / (fast.value / points.length);
  return {
    measurements: [fast, slow],
    targets: [
      { name: 'risk field against the plain sum, per point: faster', value: speedUp, unit: '×', atLeast: 200 },
      { name: 'its largest difference where risk exceeds 1e-10', value: 100 * worst, unit: '%', atMost: 0.5 },
    ],
  };
};

export default bench;
