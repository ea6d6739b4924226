export type TrunkProblem = never;
