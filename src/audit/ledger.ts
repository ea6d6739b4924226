/**
 * The checks of one section, in the order in which its figures follow from one another. Each figure is recomputed
 * from its own inputs as they stand, so a mistake is reported where it was made and not in all that follows from it.
 */
import type { State } from '../core/condition/state';
import { SPREADSHEET_DIGITS, type Figure } from './figure';
import type { Finding, Gap, GapCode, RuleCode, Shown } from './findings';
import { placeOf, type Spot } from './workbook';

/** Rules are monotone in each input, which is what lets their range be found from two corners. */
type Compute = (...inputs: number[]) => number;

interface Check {
  readonly target: Figure;
  readonly inputs: readonly Figure[];
  readonly compute: Compute;
}

interface Estimate {
  readonly value: number;
  readonly error: number;
}

interface CheckOptions {
  readonly other?: Spot;
  /** A well-known mistake, which names the finding when it explains the figure. */
  readonly mistake?: { readonly rule: RuleCode; readonly compute: Compute };
}

export type Values = (figure: Figure) => number;
/** The states that a section's pairs of risks give: the risk table's, and the Act's. */
export type Judge = (values: Values) => readonly State[];

interface Entry extends Omit<Finding, 'changesState'> {
  readonly fixes: ReadonlyMap<Figure, number>;
  readonly changesState?: boolean;
}

/** Room for the order of operations and the 15 digits of a spreadsheet. */
const RELATIVE_NOISE = 1e-9;
const ABSOLUTE_NOISE = 1e-15;

function estimate(compute: Compute, inputs: readonly Estimate[]): Estimate {
  const middle = inputs.map(({ value }) => value);
  const value = compute(...middle);
  const steps = inputs.map(({ value: own, error }, index) => {
    if (error === 0) return 0;
    return compute(...middle.map((other, at) => (at === index ? own + error : other))) >= value ? error : -error;
  });
  const corner = (sign: number): number => compute(...middle.map((own, index) => own + sign * (steps[index] ?? 0)));
  return { value, error: Math.max(Math.abs(corner(1) - value), Math.abs(corner(-1) - value)) };
}

export function overlap(a: Estimate, b: Estimate): boolean {
  return Math.abs(a.value - b.value) <= a.error + b.error + RELATIVE_NOISE * Math.abs(b.value) + ABSOLUTE_NOISE;
}

export class Ledger {
  checked = 0;
  private readonly checks: Check[] = [];
  private readonly entries: Entry[] = [];
  private readonly corrections = new Map<Figure, Estimate>();
  private readonly doubts = new Map<Figure, number>();
  private readonly gaps = new Map<GapCode, Spot[]>();
  private readonly departures: Gap[] = [];

  /** Recomputes `target`. A target that is absent is passed over; one whose input is absent is listed as unchecked. */
  check(
    rule: RuleCode,
    target: Figure | undefined,
    given: readonly (Figure | undefined)[],
    compute: Compute,
    options: CheckOptions = {},
  ): void {
    if (!target) return;
    const inputs = given.filter((input) => input !== undefined);
    const expected = inputs.length === given.length ? estimate(compute, inputs) : undefined;
    if (!expected || !Number.isFinite(expected.value + expected.error)) return this.gap('missing-input', target.spot);
    this.checked++;
    this.checks.push({ target, inputs, compute });
    // A figure that was computed before its input was spoilt is itself right.
    const corrected = inputs.map((input) => this.corrections.get(input) ?? input);
    if (overlap(target, expected) || overlap(target, estimate(compute, corrected))) return;

    const { mistake, other } = options;
    const isKnownMistake = mistake && overlap(target, estimate(mistake.compute, inputs));
    this.corrections.set(target, expected);
    const inOwnUnit = (value: number): Shown =>
      target.nature === 'answer'
        ? value === 1
        : Number((value / (target.spot.scale ?? 1)).toPrecision(SPREADSHEET_DIGITS));
    const [found, fixes] = [inOwnUnit(target.value), new Map([[target, expected.value]])];
    const broken = isKnownMistake ? mistake.rule : rule;
    this.entries.push({ spot: target.spot, rule: broken, found, expected: inOwnUnit(expected.value), other, fixes });
  }

  /** One quantity in two cells, of which `source` comes first. Passed over when there is only one. */
  same(target: Figure | undefined, source: Figure | undefined): void {
    if (source && source !== target)
      this.check('two-values', target, [source], (value) => value, { other: source.spot });
  }

  /** A finding that is not about one number. `fixes` are the figures that putting it right would change. */
  report(finding: Omit<Entry, 'fixes'> & Partial<Entry>): void {
    for (const [figure, value] of finding.fixes ?? []) this.corrections.set(figure, { value, error: 0 });
    this.entries.push({ fixes: new Map(), ...finding });
  }

  /** A cell of a live workbook of ours that has lost its formula. */
  typedOver(spot: Spot): void {
    const index = this.entries.findIndex((entry) => placeOf(entry.spot) === placeOf(spot));
    const entry = this.entries[index];
    if (entry) this.entries[index] = { ...entry, typedOver: true };
    else this.report({ spot, rule: 'typed-over', found: spot.cell?.value ?? null, expected: null, typedOver: true });
  }

  get isClean(): boolean {
    return this.entries.length === 0;
  }

  isWrong(figure: Figure | undefined): boolean {
    return figure !== undefined && this.corrections.has(figure);
  }

  gap(code: GapCode, ...spots: Spot[]): void {
    this.gaps.set(code, [...(this.gaps.get(code) ?? []), ...spots]);
  }

  /** A figure that is no mistake, though GASRISK would have taken `value`. */
  doubt(figure: Figure, value: number): void {
    this.doubts.set(figure, value);
  }

  /** A constant, in all its cells, that is not the expected one. */
  departs(gap: Gap): void {
    this.departures.push(gap);
  }

  get unchecked(): Gap[] {
    return [...this.departures, ...[...this.gaps].map(([code, spots]) => ({ code, spots }))];
  }

  findings(judge: Judge): Finding[] {
    const asFound = judge(({ value }) => value).join();
    return this.entries.map(({ fixes, changesState, ...finding }) => ({
      ...finding,
      changesState: changesState ?? judge(this.valuesWith(fixes, false)).join() !== asFound,
    }));
  }

  /** The figures with every finding put right. */
  get corrected(): Values {
    const unchecked = [...this.corrections].filter(([figure]) => !this.checks.some(({ target }) => target === figure));
    return this.valuesWith(new Map(unchecked.map(([figure, { value }]) => [figure, value])), true);
  }

  /** The figures with every finding put right, every doubt settled our way, and nothing rounded on the way. */
  get recomputed(): Values {
    const { corrected, doubts } = this;
    const fresh = new Map(doubts);
    const values: Values = (figure) => fresh.get(figure) ?? corrected(figure);
    for (const { target, inputs, compute } of this.checks) {
      if (!doubts.has(target)) fresh.set(target, compute(...inputs.map(values)));
    }
    return values;
  }

  /** Carries `fixes` through the checks. Other wrong figures stay as typed, unless `fixAll` has them recomputed. */
  private valuesWith(fixes: ReadonlyMap<Figure, number>, fixAll: boolean): Values {
    const changed = new Map(fixes);
    const values: Values = (figure) => changed.get(figure) ?? figure.value;
    for (const { target, inputs, compute } of this.checks) {
      const isRecomputed = this.corrections.has(target) ? fixAll : inputs.some((input) => changed.has(input));
      if (isRecomputed) changed.set(target, compute(...inputs.map(values)));
    }
    return values;
  }
}
