/** The company's own failure rates and repair costs, each as the parameter that it could replace. */
import type { ParameterKey } from '../condition/parameters';
import { FAILURE_KINDS } from '../records/events';
import type { KindForecast } from './forecast';

const KEYS = { skp: ['omega1', 'cost1'], pip: ['omega2', 'cost2'] } as const;
/** A few dozen events give no more. */
const RATE_DIGITS = 3;

export interface OwnFigure {
  readonly key: Extract<ParameterKey, (typeof KEYS)[keyof typeof KEYS][number]>;
  /** 1/(km·year), or whole roubles for one failure. */
  readonly value: number;
  /** How many failures it rests on. */
  readonly count: number;
}

export function ownFigures({ own }: KindForecast): OwnFigure[] {
  return FAILURE_KINDS.flatMap((failure): OwnFigure[] => {
    const [{ count, omega, priced, cost = 0 }, [rateKey, costKey]] = [own[failure], KEYS[failure]];
    return [
      { key: rateKey, value: Number(omega.toPrecision(RATE_DIGITS)), count },
      { key: costKey, value: Math.round(cost), count: priced },
    ];
  }).filter(({ value }) => value > 0);
}
