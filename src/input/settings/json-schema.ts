/** The shapes in a JSON parameter file, other than the parameters themselves. Ranges are checked in `core`. */
import * as v from 'valibot';
import { MAX_COMMISSION } from '../../core/condition/act';
import { PRICE_KEYS } from '../../core/condition/parameters';
import { STATES } from '../../core/condition/state';
import { RATE_KEYS } from '../../core/life/rates';
import { recordOf } from '../../core/lists';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import { settingsText } from '../../i18n/settings/file';
import { parseDate, parseYesNo } from '../cells';
import { isRecord } from '../json';

const text = v.optional(v.string());
const date = v.optional(
  v.pipe(
    v.unknown(),
    v.transform((cell) => parseDate(cell)),
    v.string('date'),
  ),
);
const yesNo = v.pipe(v.unknown(), v.transform(parseYesNo), v.boolean());

const band = v.strictObject({
  upTo: v.optional(v.nullable(v.number()), null),
  score: v.number(),
  overlaps: v.optional(yesNo),
  name: text,
});
const factorBase = { key: v.string(), name: text, weight: v.number() };
const factor = v.variant('type', [
  v.strictObject({ type: v.literal('answer'), ...factorBase, yes: v.number(), no: v.number() }),
  v.strictObject({
    type: v.literal('banded'),
    ...factorBase,
    bands: v.array(band),
    unless: v.optional(v.strictObject({ key: v.string(), score: v.number() })),
  }),
]);
const group = v.strictObject({
  ...factorBase,
  assumed: v.optional(yesNo),
  keptAfterOverhaul: yesNo,
  factors: v.array(factor),
});
const question = v.strictObject({
  key: v.string(),
  name: text,
  group: v.string(),
  test: v.optional(v.strictObject({ is: v.picklist(['above', 'below']), threshold: v.number() })),
  fallback: text,
  or: text,
  reference: v.array(yesNo),
});
const prices = v.strictObject(recordOf(PRICE_KEYS, () => v.optional(v.number())));

export const PROFILE = v.strictObject({
  title: text,
  complete: v.optional(yesNo),
  priceDate: date,
  priceBands: v.optional(v.array(v.strictObject({ upTo: v.number(), date, prices }))),
  groups: v.optional(v.array(group)),
  questions: v.optional(v.array(question)),
  coefficients: v.optional(v.array(v.number())),
  leakFact: text,
});

export const RATES = v.array(v.strictObject(recordOf(RATE_KEYS, () => v.number())));

const signatory = v.strictObject({ role: v.string(), name: text });

export const ACT = v.strictObject({
  number: text,
  organisation: text,
  approver: v.optional(signatory),
  commission: v.optional(v.pipe(v.array(signatory), v.maxLength(MAX_COMMISSION))),
  normative: text,
  decisions: v.optional(v.strictObject(recordOf(STATES, () => text))),
  confirmed: v.optional(yesNo),
});

export const PART = v.custom<Record<string, unknown>>(isRecord, 'Object');

/** The value in its shape, or an error that names the path to what is wrong. */
export function shaped<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  name: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], expected, message, type, input }] = result.issues;
  const place = [name, ...path.map(({ key }) => key)].filter((step) => step !== '').join('.');
  const given = path.length > 0 ? path[path.length - 1]?.value : input;
  throw new UserError((lang) => {
    const words = settingsText[lang];
    if (expected === 'never') return words.unknownKey(place);
    if (given === undefined) return words.missingKey(place);
    if (type === 'max_length') return words.tooManySignatures(place, MAX_COMMISSION);
    const allowed = words.types[message] ?? words.types[expected ?? ''] ?? expected ?? '';
    return words.wrongValue(place, quoteValue(given, lang), allowed);
  });
}
