/** The details of Acts that the pane remembers, and how they combine with those of a parameter file. */
import * as v from 'valibot';
import { MAX_COMMISSION, type ActDetails } from '../../core/condition/act';
import { fold } from '../../input/cells';
import { actDetailsFor, type ParameterFile } from '../../input/parameter-file';
import type { StoredFormat } from './stored';

const signatory = v.object({ role: v.string(), name: v.optional(v.string()) });
const details = v.object({
  organisation: v.optional(v.string()),
  normative: v.optional(v.string()),
  approver: v.optional(signatory),
  commission: v.optional(v.pipe(v.array(signatory), v.maxLength(MAX_COMMISSION))),
});
const schema = v.object({
  number: v.fallback(v.string(), ''),
  common: v.fallback(details, {}),
  divisions: v.fallback(v.array(v.tuple([v.string(), details])), []),
});

export type TypedDetails = v.InferOutput<typeof details>;
export type Acts = v.InferOutput<typeof schema>;

export const ACTS: StoredFormat<Acts> = { key: 'acts', version: 1, schema };

/** What was typed for a division, or with none, for the whole company. */
export function typedFor({ common, divisions }: Acts, division?: string): TypedDetails {
  return division === undefined ? common : (divisions.find(([name]) => fold(name) === fold(division))?.[1] ?? {});
}

export function withTyped({ divisions }: Acts, division: string | undefined, typed: TypedDetails): Partial<Acts> {
  if (division === undefined) return { common: typed };
  return { divisions: [...divisions.filter(([name]) => fold(name) !== fold(division)), [division, typed]] };
}

/** A division's details stand over the company's; at each level, what was typed stands over the file's. */
export function detailsInForce(file: ParameterFile, acts: Acts, division?: string): ActDetails {
  const fromFile = actDetailsFor({ ...file, act: { ...file.act, ...acts.common } }, division);
  return { ...fromFile, ...typedFor(acts, division) };
}
