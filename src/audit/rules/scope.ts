import { numberAt, type Figure, type FigureReader, type Nature } from '../figure';
import type { TableSet } from '../find';
import { answerAt } from '../find/joint-table';
import type { Statement } from '../find/statements';
import type { Ledger } from '../ledger';
import { isFilled, textAt, type Spot } from '../spot';
import { scaleOf } from '../units';
import { answerOfLabel, factKeyOf } from '../vocabulary';

/** What the rules of one section share. */
export interface Scope {
  readonly tables: TableSet;
  /** States and ratios that stand outside the Act. */
  readonly statements: readonly Statement[];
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

/** The fact as a score table with one row for each factor states it: as a number, or as yes or no. */
export function statedFact({ tables: { score }, isOurs }: Scope, key: string): Spot | undefined {
  const factors = isOurs ? [] : (score?.groups.flatMap((group) => group.factors) ?? []);
  const factor = factors.find(({ label, states }) => states.length === 1 && factKeyOf(label, false) === key);
  const [spot] = factor?.states ?? [];
  if (!factor || !spot || (numberAt(spot) ?? answerOfLabel(textAt(spot))) === undefined) return undefined;
  return { ...spot, scale: scaleOf(key, textAt(spot), factor.label) };
}

/** The cell that states a fact of the section: on our sheet of inputs, in the Act, or in one of the tables. */
export function factSpot(scope: Scope, key: string | undefined): Spot | undefined {
  if (key === undefined) return undefined;
  const { inputs, act, probability, running } = scope.tables;
  const inTable = key === 'length' ? (probability ?? running)?.rows[0]?.length : undefined;
  const stated = [act?.facts.get(key), statedFact(scope, key), inTable];
  return (
    inputs?.facts.get(key) ??
    stated.find((spot) => spot && isFilled(spot) && !scope.ledger.isWrong(scope.reader.read(spot, 'given')))
  );
}

/** A fact's yes or no, also in the words of the score table. */
export const answerOfFact = (spot: Spot): boolean | undefined => answerAt(spot) ?? answerOfLabel(textAt(spot));

/** A constant of someone else's table must be the published one. */
export function checkPublished(
  { ledger, isOurs }: Scope,
  figure: Figure | undefined,
  published: number | undefined,
): void {
  if (!isOurs && published !== undefined) ledger.check('published-constant', figure, [], () => published);
}
