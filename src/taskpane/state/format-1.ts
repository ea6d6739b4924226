/** The record `acts` of format 1, which held the typed details of Acts and the number in the section form. */
import * as v from 'valibot';
import { MAX_COMMISSION } from '../../core/condition/act';
import { DEFAULT_SETTINGS, type CompanySettings } from '../../input/settings/company-settings';

export const FORMAT_1_ACTS = 'acts';

const signatory = v.object({ role: v.string(), name: v.optional(v.string()) });
const details = v.object({
  organisation: v.optional(v.string()),
  normative: v.optional(v.string()),
  approver: v.optional(signatory),
  commission: v.optional(v.pipe(v.array(signatory), v.maxLength(MAX_COMMISSION))),
});
const schema = v.object({
  version: v.literal(1),
  number: v.optional(v.string(), ''),
  common: v.optional(details, {}),
  divisions: v.optional(v.array(v.tuple([v.string(), details])), []),
});

export function settingsOfFormat1(record: unknown): CompanySettings {
  const { number, common, divisions } = v.parse(schema, record);
  const act = number.trim() ? { ...common, number: number.trim() } : common;
  return { ...DEFAULT_SETTINGS, act, divisions: Object.fromEntries(divisions) };
}
