export type OverhaulProblem = never;
