/**
 * How long work reports to whoever started it. Call `step` every few hundred rows and await it: the caller shows
 * progress there, lets its interface breathe, and cancels by throwing `Cancelled`. `total` may be unknown.
 */
export interface Work {
  step(done: number, total?: number): Promise<void>;
}

export class Cancelled extends Error {}

export const UNWATCHED: Work = { step: () => Promise.resolve() };
