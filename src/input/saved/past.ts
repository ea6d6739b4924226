/** The assessment as it was built, which a network workbook keeps for the next one to be compared with. */
import * as v from 'valibot';
import { factsOf } from '../../core/condition/facts';
import { KINDS } from '../../core/condition/profile';
import { UNKNOWN } from '../../core/condition/section';
import { STATES } from '../../core/condition/state';
import { isIsoDate, type IsoDate } from '../../core/dates';
import { recordOf } from '../../core/lists';
import type { PastAssessment, PastSection } from '../../core/records/comparison';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import { comparisonText } from '../../i18n/records/comparison';
import { firstRowsOf, textOf, type Cells, type GridSource } from '../grid';
import { DEFAULT_SETTINGS } from '../settings/company-settings';
import { builtWith } from '../saved-register';
import { parametersFromJson, parametersToJson } from '../settings/json';
import { batchesOf } from '../table/read';

/** The sheet's first cell is `(past 2026-12-25)`. The fourth cell of a later row holds JSON, after one of these signs. */
export const pastMark = (asOf: IsoDate): string => `(past ${asOf})`;
const [OF_BASIS, OF_SECTION] = ['B', 'S'];
export const PACKED_COLUMN = 3;
/** Well within what a cell holds. */
const PIECE_LENGTH = 8000;

const numbers = v.record(v.string(), v.number());
const BASIS = v.object({ settings: v.unknown(), keys: v.record(v.string(), v.array(v.string())), count: v.number() });
const DATE = v.pipe(v.string(), v.check(isIsoDate));
const FACT = v.union([v.number(), v.boolean(), v.literal(UNKNOWN)]);
const PARAMETERS = v.record(v.string(), v.union([v.number(), v.boolean()]));
const GROUNDS = v.object({
  surveys: v.number(),
  overhaul: v.optional(DATE),
  act: v.optional(DATE),
  isDoubted: v.optional(v.boolean()),
});
const KEPT = v.object({
  state: v.picklist(STATES),
  date: DATE,
  rtc: v.optional(v.number()),
  seen: v.optional(
    v.object({
      date: DATE,
      grounds: v.optional(GROUNDS),
      section: v.object({
        id: v.string(),
        kind: v.picklist(KINDS),
        facts: v.record(v.string(), v.optional(FACT)),
        overrides: v.optional(numbers),
        parameters: v.optional(PARAMETERS),
      }),
    }),
  ),
});
/** In a list, JSON writes null for what is absent. */
const absentOr = <Value>(schema: v.GenericSchema<Value>): v.GenericSchema<unknown, Value | undefined> =>
  v.pipe(
    v.nullish(schema),
    v.transform((value) => value ?? undefined),
  );
const FIGURES = [v.string(), v.picklist(KINDS), v.picklist(STATES), v.number(), v.array(absentOr(FACT))] as const;
const SECTION = v.tuple([...FIGURES, absentOr(numbers), absentOr(PARAMETERS), absentOr(GROUNDS), absentOr(KEPT)]);

/** Spreadsheets may drop or join the spaces of a text. */
const packed = (value: unknown): string =>
  JSON.stringify(value).replace(/\s/g, (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, '0')}`);

export function packPast({ profiles, sections }: PastAssessment): {
  basis: string[];
  of: (one: PastSection) => string;
} {
  const keys = recordOf(KINDS, (kind) => factsOf(profiles[kind]).map(({ key }) => key));
  const basis = packed({ settings: parametersToJson({ ...DEFAULT_SETTINGS, profiles }), keys, count: sections.length });
  return {
    basis: (basis.match(new RegExp(`[^]{1,${PIECE_LENGTH}}`, 'gu')) ?? []).map((piece) => OF_BASIS + piece),
    of: ({ section: { id, kind, facts, overrides, parameters }, state, rtc, grounds, kept }) =>
      OF_SECTION +
      packed([
        id,
        kind,
        state,
        rtc,
        keys[kind].map((key) => facts[key]),
        overrides,
        parameters,
        grounds,
        kept && v.parse(KEPT, kept),
      ]),
  };
}

export function pastDateOn(grid: GridSource): IsoDate | undefined {
  const date = /^\(past (.+)\)$/.exec(textOf(firstRowsOf(grid)[0]?.[0]))?.[1];
  return date !== undefined && isIsoDate(date) ? date : undefined;
}

const packedIn = (cells: Cells): string => textOf(cells[PACKED_COLUMN]);

async function readPast(grid: GridSource, asOf: IsoDate): Promise<PastAssessment> {
  const rows: string[] = [];
  let basisText = '';
  for await (const batch of batchesOf(grid)) {
    for (const text of batch.map(packedIn)) {
      if (text.startsWith(OF_BASIS)) basisText += text.slice(OF_BASIS.length);
      else if (text.startsWith(`${OF_SECTION}[`)) rows.push(text.slice(OF_SECTION.length));
    }
  }
  try {
    const { settings, keys, count } = v.parse(BASIS, JSON.parse(basisText));
    if (rows.length !== count) throw new RangeError('Rows were added or deleted');
    const sections = rows.map((text): PastSection => {
      const [id, kind, state, rtc, values, overrides, parameters, grounds, kept] = v.parse(SECTION, JSON.parse(text));
      const facts = recordOf(keys[kind] ?? [], (_, index) => values[index]);
      return { section: { id, kind, facts, overrides, parameters }, state, rtc, grounds, kept };
    });
    return { asOf, profiles: parametersFromJson(settings).profiles, sections };
  } catch {
    throw new UserError((lang) => comparisonText[lang].damaged(quoteValue(grid.name, lang)));
  }
}

/** The latest of the register's kept assessments whose date is `wanted`. */
export async function savedPast(
  register: GridSource,
  grids: readonly GridSource[],
  wanted: (asOf: IsoDate) => boolean,
): Promise<PastAssessment | undefined> {
  const [latest] = builtWith(register, grids)
    .flatMap((grid) => {
      const asOf = pastDateOn(grid);
      return asOf !== undefined && wanted(asOf) ? { grid, asOf } : [];
    })
    .sort((a, b) => b.asOf.localeCompare(a.asOf));
  return latest && readPast(latest.grid, latest.asOf);
}
