export type OverhaulProblem =
  | { code: 'share-below-done'; key: string; value: number; done: number }
  | { code: 'no-rate-limit' }
  /** The rate is at its lowest, `lowest`, at `share`. */
  | { code: 'target-unreachable'; target: number; lowest: number; share: number };
