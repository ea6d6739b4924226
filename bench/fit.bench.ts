/** The Weibull fit on synthetic censored records: ten times the records must cost about ten times the time. */
import { fitWeibull } from '../src/core/life/fit';
import { simulateRecords, uniformFrom } from '../test/life/simulated-records';
import { measure, type Bench, type Measurement, type Target } from './contract';

const SIZES = [10_000, 100_000, 1_000_000];
const TRUTH = { shape: 1.2, scale: 40, watched: 60 };
/** Linear growth, with room for a sample that no longer fits the processor's cache. */
const MAX_GROWTH = 15;

const bench: Bench = async () => {
  const measurements: Measurement[] = [];
  const targets: Target[] = [];
  for (const size of SIZES) {
    const records = simulateRecords(size, TRUTH, uniformFrom(size));
    const { estimate } = fitWeibull(records).shape;
    if (Math.abs(estimate / TRUTH.shape - 1) > 0.05) throw new Error(`The fit of ${size} records gave ${estimate}`);
    const count = size.toLocaleString('en');
    const measurement = await measure(`Weibull fit, ${count} records`, () => fitWeibull(records), {
      runs: 15,
      warmUps: 5,
    });
    const smaller = measurements[measurements.length - 1];
    if (smaller) {
      const name = `Weibull fit: ${count} records against a tenth of them`;
      targets.push({ name, value: measurement.value / smaller.value, unit: '×', atMost: MAX_GROWTH });
    }
    measurements.push(measurement);
  }
  return { measurements, targets };
};

export default bench;
