import { fitWeibull, type FailureRecord, type WeibullFit } from './fit';
import type { LifeParameters } from './parameters';
import {
  fittedLine,
  plotPoints,
  rankRecords,
  type LinePoint,
  type PlotPoint,
  type RankedRecord,
} from './probability-plot';
import { representable } from './weibull';

/** A fit with all that is said and drawn of it. */
export interface FitStudy<Source extends FailureRecord = FailureRecord> {
  readonly fit: WeibullFit;
  /** λ = scale^−shape, per (unit of time)^shape. */
  readonly rate: number;
  /** The time from new at which P(t) falls to `pPlan`, in the records' unit. */
  readonly life: number;
  readonly hasFewFailures: boolean;
  /** The hazard does not provably grow with age, as the method's wear-out period assumes. */
  readonly mayNotAge: boolean;
  readonly ranked: readonly RankedRecord<Source>[];
  readonly points: readonly PlotPoint[];
  readonly line: readonly LinePoint[];
}

export function studyFailures<Source extends FailureRecord>(
  records: readonly Source[],
  { pPlan, fewFailures }: Pick<LifeParameters, 'pPlan' | 'fewFailures'>,
): FitStudy<Source> {
  const fit = fitWeibull(records);
  const [shape, scale] = [fit.shape.estimate, fit.scale.estimate];
  const ranked = rankRecords(records);
  return {
    fit,
    rate: representable(scale ** -shape),
    life: representable(scale * (-Math.log(pPlan)) ** (1 / shape)),
    hasFewFailures: fit.failures < fewFailures,
    mayNotAge: fit.shape.lower <= 1,
    ranked,
    points: plotPoints(ranked),
    line: fittedLine(fit, ranked),
  };
}
