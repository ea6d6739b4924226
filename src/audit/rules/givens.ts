/** Rates, prices, the length and the term stand in several tables, and must have one value in all. */
import { PARAMETER_KEYS } from '../../core/condition/parameters';
import type { Figure, Nature } from '../figure';
import type { FigureRow, Quantity } from '../find/figure-tables';
import { overlap } from '../ledger';
import type { Spot } from '../spot';
import { figureAt, statedFact, type Scope } from './scope';

const EXACT: readonly string[] = ['ksv', 'years'];
const GIVEN: readonly string[] = ['length', 'diameter', 'wall', 'pressure', ...PARAMETER_KEYS];

export function natureOf(quantity: string): Nature {
  if (EXACT.includes(quantity)) return 'exact';
  return GIVEN.includes(quantity) ? 'given' : 'computed';
}

const asRounded = ({ value, rounding }: Figure): { value: number; error: number } => ({ value, error: rounding });

/** `rows` are the rows of the section's probability and risk tables. */
export function checkGivens(scope: Scope, rows: readonly FigureRow[]): void {
  const { tables, reader, ledger, isOurs } = scope;
  const { inputs, parameters, act } = tables;
  // Our own Act shows a dash for a size that the section does not give.
  if (!isOurs) for (const spot of act?.facts.values() ?? []) figureAt(scope, spot, 'given');
  for (const key of GIVEN) {
    const read = (spot?: Spot): Figure[] => [reader.read(spot, natureOf(key)) ?? []].flat();
    const own = read(inputs?.facts.get(key) ?? parameters?.values[key as (typeof PARAMETER_KEYS)[number]]);
    const figures = [
      ...own,
      ...read(act?.facts.get(key)),
      ...read(statedFact(scope, key)),
      ...rows.flatMap((row) => read(row[key as Quantity])),
    ];
    const agreeing = (figure: Figure): Figure[] =>
      figures.filter((other) => overlap(asRounded(figure), asRounded(other)));

    // Our own sheets are the source; elsewhere it is the value that most cells hold, with the most digits.
    const [source] =
      own.length > 0
        ? own
        : [...figures].sort((a, b) => agreeing(b).length - agreeing(a).length || a.rounding - b.rounding);
    if (!source) continue;
    for (const figure of agreeing(source)) figure.error = Math.max(figure.error, Math.abs(figure.value - source.value));
    for (const figure of figures) ledger.same(figure, source);
  }
}
