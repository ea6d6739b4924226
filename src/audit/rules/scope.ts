/** One section as the rules see it: its cells as figures and as facts, and the ledger of their checks. */
import type { Profile } from '../../core/condition/profile';
import type { OverrideKey } from '../../core/condition/section';
import { factOf, idOf, type Cells } from '../cells';
import { figureOf, numberAt, type Figure, type Nature } from '../figure';
import { Ledger } from '../ledger';
import { scaleOf, answerOfLabel } from '../vocabulary';
import { isFilled, placeOf, textAt, type Spot } from '../workbook';

export class Scope extends Ledger {
  private readonly figures = new Map<string, Figure | undefined>();

  constructor(
    readonly cells: Cells,
    /** What the constants should be: as published, but for what the company's settings change. */
    readonly profile: Profile,
    /** GASRISK built these tables, so they state every fact and round nothing. */
    readonly isOurs: boolean,
  ) {
    super();
  }

  /** The published weights are those of steel underground pipelines, the only kind that has СКП. */
  get isSteelTable(): boolean {
    return this.cells.one('beta', 'skp') !== undefined;
  }

  /** Each cell is read once, so that a figure can be told by its identity. */
  read(spot: Spot | undefined, nature: Nature = 'exact'): Figure | undefined {
    const figure = spot && figureOf(spot, nature, this.isOurs);
    if (figure && !this.figures.has(placeOf(spot))) this.figures.set(placeOf(spot), figure);
    return figure && this.figures.get(placeOf(spot));
  }

  /** A cell that should hold a number. One that does not is listed as unchecked. */
  figureAt(spot: Spot | undefined, nature?: Nature): Figure | undefined {
    const figure = this.read(spot, nature);
    if (spot && !figure) this.gap('not-a-number', spot);
    return figure;
  }

  /** The fact as a score table with one row for each factor states it: as a number, or as yes or no. */
  statedFact(key: string): Spot | undefined {
    const { cells, isOurs } = this;
    const beta = cells
      .all('beta')
      .find((own) => factOf(idOf(own)) === key && cells.all('state', idOf(own)).length === 1);
    const spot = beta && !isOurs && cells.one('state', idOf(beta));
    if (!spot || (numberAt(spot) ?? answerOfLabel(textAt(spot))) === undefined) return undefined;
    return { ...spot, scale: scaleOf(key, textAt(spot), beta.label ?? '') };
  }

  /** The cell that states a fact of the section: on our sheet of inputs, in the Act, or in one of the tables. */
  factSpot(id: string): Spot | undefined {
    const [{ cells }, key] = [this, factOf(id)];
    if (this.isOurs || !key) return cells.one('fact', key);
    const stated = [cells.one('act', key), this.statedFact(key), cells.one('pavTc', key) ?? cells.one('rtc', key)];
    return stated.find((spot) => spot && isFilled(spot) && !this.isWrong(this.read(spot, 'given')));
  }

  /** The commission's override, if our sheet of inputs declares one. */
  override(key: OverrideKey): Spot | undefined {
    return this.cells.all('named', `${key}Override`).find(isFilled);
  }

  /** Compares a figure with the override, and tells whether there is one. */
  checkOverride(key: OverrideKey, target?: Figure): boolean {
    const spot = this.override(key);
    if (spot) this.gap('override', spot);
    this.same(target, this.figureAt(spot));
    return spot !== undefined;
  }
}
