/** Rates, prices, the length and the term stand in several tables, and must have one value in all. */
import { MEASURE_LIMITS } from '../../core/condition/facts';
import { CONDITION_PARAMETERS, PARAMETER_KEYS, STEEL_PARAMETERS } from '../../core/condition/parameters';
import { isWithin, type Limits } from '../../core/limits';
import type { Figure, Nature } from '../figure';
import type { FigureRow, Quantity } from '../find/figure-tables';
import { overlap } from '../ledger';
import { textAt, type Spot } from '../spot';
import { checkParameter, holds } from './constants';
import { figureAt, statedFact, type Scope } from './scope';
import { isSteelTable } from './score';

const EXACT: readonly string[] = ['ksv', 'years'];
const GIVEN: readonly string[] = ['length', 'diameter', 'wall', 'pressure', ...PARAMETER_KEYS];

export function natureOf(quantity: string): Nature {
  if (EXACT.includes(quantity)) return 'exact';
  return GIVEN.includes(quantity) ? 'given' : 'computed';
}

const asRounded = ({ value, rounding }: Figure): { value: number; error: number } => ({ value, error: rounding });

const LIMITS = new Map<string, Limits>([
  ...Object.entries(MEASURE_LIMITS),
  ...Object.entries(CONDITION_PARAMETERS).flatMap(([key, spec]) =>
    'limits' in spec ? [[key, spec.limits] as const] : [],
  ),
]);
const PUBLISHED = new Map<string, number | boolean>(Object.entries(STEEL_PARAMETERS));

/** Whether these are someone else's tables for steel underground pipelines, whose parameters are published. */
function hasPublishedValues(scope: Scope): boolean {
  const { probability, running, overhauled } = scope.tables;
  return !scope.isOurs && (isSteelTable(scope) || [probability, running, overhauled].some((table) => table?.isSteel));
}

/** `rows` are the rows of the section's probability and risk tables. */
export function checkGivens(scope: Scope, rows: readonly FigureRow[]): void {
  const { tables, reader, ledger, isOurs } = scope;
  const { own, act } = tables;
  // Our own Act shows a dash for a size that the section does not give.
  if (!isOurs) for (const spot of act?.facts.values() ?? []) figureAt(scope, spot, 'given');
  const isSteel = hasPublishedValues(scope);
  if (isSteel && act?.material && /полиэтилен|^пэ/.test(textAt(act.material)))
    ledger.gap('other-material', act.material);
  for (const key of GIVEN) {
    const read = (spot?: Spot): Figure[] => [reader.read(spot, natureOf(key)) ?? []].flat();
    const typed = read(own?.named.get(key));
    const figures = [
      ...typed,
      ...read(act?.facts.get(key)),
      ...read(statedFact(scope, key)),
      ...rows.flatMap((row) => read(row[key as Quantity])),
    ];
    const agreeing = (figure: Figure): Figure[] =>
      figures.filter((other) => overlap(asRounded(figure), asRounded(other)));

    const isPublished = (figure: Figure): boolean => isSteel && holds(figure, PUBLISHED.get(key));
    const isAllowed = ({ value }: Figure): boolean => isWithin(value, LIMITS.get(key) ?? {});
    const preferring = (test: (figure: Figure) => boolean, a: Figure, b: Figure): number =>
      Number(test(b)) - Number(test(a));

    // Our own sheets are the source. Elsewhere it is the allowed value that most cells hold; of two, the published one.
    const [source] =
      typed.length > 0
        ? typed
        : [...figures].sort(
            (a, b) =>
              preferring(isAllowed, a, b) ||
              agreeing(b).length - agreeing(a).length ||
              preferring(isPublished, a, b) ||
              a.rounding - b.rounding,
          );
    if (!source) continue;
    for (const figure of agreeing(source)) figure.error = Math.max(figure.error, Math.abs(figure.value - source.value));
    for (const figure of figures) ledger.same(figure, source);
    if (isOurs) continue;

    if (!isAllowed(source)) {
      const found = source.value / (source.spot.scale ?? 1);
      ledger.report({ spot: source.spot, rule: 'out-of-range', found, expected: null });
    } else if (isSteel) checkParameter(scope, key, [...new Set([source, ...agreeing(source)])]);
  }
}
