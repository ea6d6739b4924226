import { numberAt, type Figure, type FigureReader, type Nature } from '../figure';
import type { TableSet } from '../find';
import type { Ledger } from '../ledger';
import type { Spot } from '../spot';

/** What the rules of one section share. */
export interface Scope {
  readonly tables: TableSet;
  readonly ledger: Ledger;
  readonly reader: FigureReader;
  /** GASRISK built these tables, so their weights and bands are the user's deliberate choice. */
  readonly isOurs: boolean;
}

/** A cell that should hold a number. One that does not is listed as unchecked. */
export function figureAt({ reader, ledger }: Scope, spot: Spot | undefined, nature: Nature): Figure | undefined {
  if (spot && numberAt(spot) === undefined) ledger.gap('not-a-number', spot);
  return reader.read(spot, nature);
}

/** The cell that states a fact of the section: on our sheet of inputs, in the Act, or, for the length, in a table. */
export function factSpot(
  { tables: { inputs, act, probability, running } }: Scope,
  key: string | undefined,
): Spot | undefined {
  if (key === undefined) return undefined;
  const inTable = key === 'length' ? (probability ?? running)?.rows[0]?.length : undefined;
  return inputs?.facts.get(key) ?? act?.facts.get(key) ?? inTable;
}

/** A constant of someone else's table must be the published one. */
export function checkPublished(
  { ledger, isOurs }: Scope,
  figure: Figure | undefined,
  published: number | undefined,
): void {
  if (!isOurs && published !== undefined) ledger.check('published-constant', figure, [], () => published);
}
