export type LifeProblem = never;
