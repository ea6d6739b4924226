import type { Profile } from '../../core/condition/profile';
import type { OverrideKey } from '../../core/condition/section';
import { answerAt, numberAt, type Figure, type FigureReader, type Nature } from '../figure';
import type { TableSet } from '../find/tables';
import type { Statement } from '../find/act';
import type { Ledger } from '../ledger';
import { isFilled, textAt, type Spot } from '../workbook';
import { scaleOf, answerOfLabel } from '../vocabulary';

/** What the rules of one section share. */
export interface Scope {
  readonly tables: TableSet;
  /** States and ratios that stand outside the Act. */
  readonly statements: readonly Statement[];
  readonly ledger: Ledger;
  readonly reader: FigureReader;
  /** What the constants should be: as published, but for what the company's settings change. */
  readonly profile: Profile;
  /** GASRISK built these tables, so they state every fact and round nothing. */
  readonly isOurs: boolean;
}

/** A cell that should hold a number. One that does not is listed as unchecked. */
export function figureAt({ reader, ledger }: Scope, spot: Spot | undefined, nature: Nature): Figure | undefined {
  const figure = reader.read(spot, nature);
  if (spot && !figure) ledger.gap('not-a-number', spot);
  return figure;
}

/** The fact as a score table with one row for each factor states it: as a number, or as yes or no. */
export function statedFact({ tables: { score }, isOurs }: Scope, key: string): Spot | undefined {
  const factors = isOurs ? [] : (score?.groups.flatMap((group) => group.factors) ?? []);
  const factor = factors.find((found) => found.states.length === 1 && found.key === key);
  const [spot] = factor?.states ?? [];
  if (!factor || !spot || (numberAt(spot) ?? answerOfLabel(textAt(spot))) === undefined) return undefined;
  return { ...spot, scale: scaleOf(key, textAt(spot), factor.label) };
}

/** The cell that states a fact of the section: on our sheet of inputs, in the Act, or in one of the tables. */
export function factSpot(scope: Scope, key: string | undefined): Spot | undefined {
  if (key === undefined) return undefined;
  const { own, act, probability, running } = scope.tables;
  if (own) return own.facts.get(key);
  const inTable = key === 'length' ? (probability ?? running)?.rows[0]?.length : undefined;
  const stated = [act?.facts.get(key), statedFact(scope, key), inTable];
  return stated.find((spot) => spot && isFilled(spot) && !scope.ledger.isWrong(scope.reader.read(spot, 'given')));
}

/** A fact's yes or no, also in the words of the score table. */
export const answerOfFact = (spot: Spot): boolean | undefined => answerAt(spot) ?? answerOfLabel(textAt(spot));

/** The commission's override, if our sheet of inputs declares one. */
export function overrideSpot({ own }: TableSet, key: OverrideKey): Spot | undefined {
  return [own?.named.get(`${key}Override`)].find((spot) => spot && isFilled(spot));
}
