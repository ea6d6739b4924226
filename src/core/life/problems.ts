export type LifeProblem =
  | { code: 'no-damage' }
  | { code: 'hazard-unbounded' }
  | { code: 'beyond-numbers' }
  | { code: 'repeated-size'; diameter: number; wall: number }
  | { code: 'no-failures' }
  /** Every failure is at `time`, and nothing has run longer. */
  | { code: 'no-finite-maximum'; time: number };
