/** Finds the Act by its items, and reads the pipe's size, the four results and the stated condition. */
import { numberAt } from '../figure';
import { findText, rowsFrom, spotAt, spotsInRow, spotsRightOf, textAt, type Spot } from '../spot';
import { symbolOf } from '../symbols';
import { scaleOf } from '../units';
import { guessFactKey } from '../vocabulary';
import type { AuditSheet } from '../workbook';
import { namesOneState } from './statements';

export type ActResult = 'pavTc' | 'pavPr' | 'rtc' | 'rpr';

export interface FoundAct {
  readonly kind: 'act';
  readonly at: Spot;
  /** `length`, `diameter`, `wall` and `pressure`. */
  readonly facts: ReadonlyMap<string, Spot>;
  readonly results: Readonly<Partial<Record<ActResult | 'ratio', Spot>>>;
  readonly state?: Spot;
  readonly material?: Spot;
}

const MATERIAL = /^(\d\.? )?материал (газопровода|труб)|^pipeline material/;
const ROWS_ABOVE = 5;
const ROWS_BELOW = 16;
/** How far right of its labels the Act may reach. */
const MAX_COLUMNS = 14;

const RESULTS: Readonly<Record<string, ActResult>> = {
  'p av tc': 'pavTc',
  'p av pr': 'pavPr',
  'R tc': 'rtc',
  'R pr': 'rpr',
};
const FACTS: readonly string[] = ['length', 'diameter', 'wall', 'pressure'];
const RATIO = /^(отношение рисков|risk ratio)/;

export function findActs(sheet: AuditSheet): FoundAct[] {
  return findText(sheet, MATERIAL).flatMap((at) => {
    const inAct = ({ column }: Spot): boolean => column < at.column + MAX_COLUMNS;
    const spotsIn = (first: number, count: number): Spot[] =>
      rowsFrom(first, count).flatMap((row) => spotsInRow(sheet, row, Math.max(at.column - 1, 0)).filter(inAct));
    const below = spotsIn(at.row + 1, ROWS_BELOW);
    const results = readResults(below);
    const facts = readFacts(spotsIn(at.row - ROWS_ABOVE, ROWS_ABOVE + 1));
    if (facts.size === 0 && Object.keys(results).length === 0) return [];

    const notes = below.find((spot) => /^(примечания|notes)$/.test(textAt(spot)));
    const state = below.find((spot) => spot.row < (notes?.row ?? Infinity) && namesOneState(spot));
    return [{ kind: 'act', at, facts, results, state, material: spotsRightOf(at)[0] }];
  });
}

/** The first number on the label's right, or else the place where it is missing. `label` may state its unit. */
function valueBeside(spot: Spot, quantity: string, label: string): Spot {
  const others = spotsRightOf(spot).filter(({ cell }) => symbolOf(String(cell?.value)) === undefined);
  const number = others.find((other) => numberAt(other) !== undefined || other.cell?.formula !== undefined);
  const last = spotsRightOf(spot).pop() ?? spot;
  const value = number ?? others[0] ?? spotAt(spot.sheet, spot.row, last.column + 1);
  return { ...value, scale: scaleOf(quantity, textAt(value), label) };
}

function readFacts(spots: readonly Spot[]): Map<string, Spot> {
  const facts = new Map<string, Spot>();
  // A table that stands beside or above the Act names the same facts, so the Act's own are the leftmost and lowest.
  for (const spot of [...spots].sort((a, b) => a.column - b.column || b.row - a.row)) {
    const key = guessFactKey(textAt(spot)) ?? '';
    if (!FACTS.includes(key) || facts.has(key)) continue;
    // The row may go on with another fact, whose number is not this one's.
    const next = spotsRightOf(spot).find((other) => FACTS.includes(guessFactKey(textAt(other)) ?? ''));
    const value = valueBeside(spot, key, textAt(spot));
    const isOwn = !next || value.column < next.column;
    facts.set(key, isOwn ? value : spotAt(spot.sheet, spot.row, spot.column + 1));
  }
  return facts;
}

/** A result is known by its symbol, or, where the symbol was a picture, by the wording of its item and line. */
function readResults(spots: readonly Spot[]): FoundAct['results'] {
  const results: Partial<Record<ActResult | 'ratio', Spot>> = {};
  let item: 'pav' | 'r' | undefined;
  let heading = '';
  for (const spot of spots) {
    const text = textAt(spot);
    if (/вероятность аварии/.test(text)) item = 'pav';
    if (/риск отказов/.test(text)) [item, heading] = ['r', text];
    const byWording = item && /^при (продолжении|возобновлении)/.exec(text)?.[1];
    const [running, overhauled] = item === 'pav' ? (['pavTc', 'pavPr'] as const) : (['rtc', 'rpr'] as const);
    const bySymbol = text ? RESULTS[symbolOf(String(spot.cell?.value)) ?? ''] : undefined;
    const key = RATIO.test(text)
      ? 'ratio'
      : (bySymbol ?? (byWording && (byWording === 'продолжении' ? running : overhauled)));
    const labels = spots
      .filter(({ row }) => row === spot.row)
      .map(textAt)
      .join(' ');
    if (key) results[key] ??= valueBeside(spot, key, key === 'rtc' || key === 'rpr' ? `${heading} ${labels}` : '');
  }
  return results;
}
