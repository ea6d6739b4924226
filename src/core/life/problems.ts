export type LifeProblem =
  | { code: 'no-damage' }
  | { code: 'hazard-unbounded' }
  | { code: 'beyond-numbers' }
  | { code: 'repeated-size'; diameter: number; wall: number }
  | { code: 'no-failures' }
  | { code: 'entry-too-late'; entry: number; time: number }
  /** Every time lies between these two, which look like years of the calendar. */
  | { code: 'calendar-years'; shortest: number; longest: number }
  /** With late entry: failures thin out with age faster than any Weibull law allows. */
  | { code: 'no-positive-shape' }
  /** Every failure is at `time`, and nothing has run longer. */
  | { code: 'no-finite-maximum'; time: number };
