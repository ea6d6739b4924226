/** The user's own word on how columns are to be read. */
import * as v from 'valibot';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import { tableText } from '../../i18n/input/table';
import { fold } from '../cells';
import { isRecord } from '../../core/lists';
import type { ColumnSpec } from './columns';
import { readingsOf } from './heading-words';
import { mayTurn, type HeaderColumn, type HeadingMatch } from './match-heading';
import { parseUnit, unitsLike } from './units';

export interface ColumnChoice {
  readonly key: string;
  readonly unit?: string;
  /** A yes in the column is a no to the key's question. */
  readonly inverted?: boolean;
}

/** By heading or column letter. `null` or "ignore" leaves the column unread. */
export type ColumnMapping = Readonly<Record<string, string | null | ColumnChoice>>;

/** The user's word is surer than any heading. */
export const CHOSEN = -1;

export const COLUMN_CHOICE = v.strictObject({
  key: v.string(),
  unit: v.optional(v.string()),
  inverted: v.optional(v.boolean()),
});
const isChoice = (value: unknown): boolean => v.is(v.nullable(v.union([v.string(), COLUMN_CHOICE])), value);

export function parseColumnMapping(json: unknown): ColumnMapping {
  const wrong = isRecord(json) ? Object.entries(json).find(([, choice]) => !isChoice(choice)) : json;
  if (!isRecord(json) || wrong) throw new UserError((lang) => tableText[lang].mappingShape(quoteValue(wrong, lang)));
  return json as ColumnMapping;
}

/** Spaces, case and line breaks aside. */
export const comparable = (heading: string): string => fold(heading).replace(/ /g, '');

export const IGNORE = 'ignore';

/** An entry of a mapping in its long form. */
export const choiceOf = (given: ColumnMapping[string]): ColumnChoice =>
  typeof given === 'object' && given ? given : { key: given ?? IGNORE };

export function choiceIn(mapping: ColumnMapping, name: string): ColumnChoice | undefined {
  const entry = Object.entries(mapping).find(([mapped]) => comparable(mapped) === comparable(name));
  return entry && choiceOf(entry[1]);
}

export function withChoice(mapping: ColumnMapping, name: string, choice: ColumnChoice | undefined): ColumnMapping {
  const others = Object.entries(mapping).filter(([mapped]) => comparable(mapped) !== comparable(name));
  return Object.fromEntries(choice ? [...others, [name, choice]] : others);
}

interface Entry extends ColumnChoice {
  readonly name: string;
  /** None for a column that is left unread. */
  readonly spec?: ColumnSpec;
}

function entryOf(name: string, value: ColumnMapping[string], specs: readonly ColumnSpec[]): Entry {
  const { key, unit, inverted } = choiceOf(value);
  if (key === IGNORE) return { name, key };
  const spec = specs.find((known) => known.key.toLowerCase() === key.trim().toLowerCase());
  if (!spec) {
    const keys = specs.map((known) => known.key).join(', ');
    throw new UserError((lang) => tableText[lang].mappingKey(quoteValue(name, lang), quoteValue(key, lang), keys));
  }
  const units = unitsLike(spec.unit);
  if (unit !== undefined && !units.some((known) => known === parseUnit(unit))) {
    throw new UserError((lang) => tableText[lang].mappingUnit(spec.key, quoteValue(unit, lang), units.join(', ')));
  }
  if (inverted && spec.type !== 'answer') throw new UserError((lang) => tableText[lang].mappingInverted(spec.key));
  return { name, key, unit, inverted, spec };
}

export class Mapper {
  private readonly entries = new Map<string, Entry>();
  private readonly remembered = new Map<string, Entry>();
  private readonly used = new Set<Entry>();

  constructor(mapping: ColumnMapping, specs: readonly ColumnSpec[], remembered: ColumnMapping = {}) {
    for (const [name, value] of Object.entries(mapping))
      this.entries.set(comparable(name), entryOf(name, value, specs));
    for (const [name, value] of Object.entries(remembered)) {
      try {
        if (comparable(name)) this.remembered.set(comparable(name), entryOf(name, value, specs));
      } catch (error) {
        // The choice was made under another profile, whose key this catalogue lacks.
        if (!(error instanceof UserError)) throw error;
      }
    }
  }

  /** A mapping's letters name places, so a cell that reads «A» is no sign of a header. */
  readonly isMapped = (heading: string): boolean =>
    !/^[a-z]{1,2}$/i.test(heading) &&
    [this.entries, this.remembered].some((entries) => entries.size > 0 && entries.has(comparable(heading)));

  /** Names in the mapping that no sheet had. */
  get unused(): string[] {
    return [...this.entries.values()].filter((entry) => !this.used.has(entry)).map(({ name }) => name);
  }

  /** Undefined where the mapping does not mention the column. A letter counts unless it is some column's heading. */
  choiceFor(
    column: HeaderColumn,
    letter: string,
    all: readonly HeaderColumn[],
    asked?: ReadonlySet<string>,
  ): HeadingMatch | typeof IGNORE | undefined {
    if (this.entries.size + this.remembered.size === 0) return undefined;
    if (column.role === 'input' || column.role === 'computed') return undefined;
    const isHeading = all.some(({ heading }) => comparable(heading) === comparable(letter));
    const headings = [column.heading, column.parts.join(' '), ...column.parts.slice(-1)];
    const find = (entries: ReadonlyMap<string, Entry>, names: readonly string[]): Entry | undefined =>
      names.map((name) => entries.get(comparable(name))).find(Boolean);
    // Under a parent, a column's own heading may mean something else than it did in another table.
    const known = find(this.remembered, headings.slice(0, 2));
    // A column that was carried along unread is read only in answer to a question.
    const remembered = column.role !== 'own' || asked?.has(known?.spec?.key ?? '') ? known : undefined;
    const entry = find(this.entries, isHeading ? headings : [letter, ...headings]) ?? remembered;
    if (!entry) return undefined;
    this.used.add(entry);
    return entry.spec ? chosenMatch(column, entry.spec, entry) : IGNORE;
  }
}

/** What the choice leaves unsaid still comes from the heading: its unit, and whether it turns the question round. */
function chosenMatch({ parts, match }: HeaderColumn, spec: ColumnSpec, choice: ColumnChoice): HeadingMatch {
  const [words] = readingsOf(parts.join(' '));
  const unit =
    choice.unit === undefined ? words?.units.find((own) => unitsLike(spec.unit).includes(own)) : parseUnit(choice.unit);
  const chosen = { spec, unit, vague: CHOSEN };
  if (choice.inverted !== undefined) return { ...chosen, sense: choice.inverted ? 'inverted' : 'direct' };
  if (match?.spec === spec) return { ...match, ...chosen, rule: undefined, unknownParent: undefined };
  return { ...chosen, sense: words && mayTurn(words, spec) ? 'unclear' : 'direct' };
}
