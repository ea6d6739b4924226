/** Which column of a catalogue a heading names. */
import { oncePer } from '../../core/lists';
import { LANGS } from '../../i18n/language';
import { fold } from '../cells';
import type { ColumnSpec, HeadingRule, Sense } from './columns';
import { FILLER, hasStem, NEGATION, readingsOf, stemPattern, type Heading } from './heading-words';
import { unitsLike, type Unit } from './units';

export interface HeadingMatch {
  readonly spec: ColumnSpec;
  readonly rule?: HeadingRule;
  /** 0 is best. Of two columns that name one key, the less vague is read. */
  readonly vague: number;
  readonly unit?: Unit;
  readonly sense: Sense;
  /** The heading has a negation, under which "есть" and "отсутствует" could mean either. */
  readonly negated?: boolean;
  /** The heading is the key itself, whose unit is documented. */
  readonly byKey?: boolean;
  /** A heading above the column's own that is not understood, and whether it could turn the question round. */
  readonly unknownParent?: { readonly text: string; readonly couldTurn: boolean };
}

export interface HeaderColumn {
  /** The header's cells over this column, from the top down, on one line. */
  readonly heading: string;
  readonly parts: readonly string[];
  readonly match?: HeadingMatch;
  /** Only in a table that GASRISK wrote itself: see `KeyedColumn`. */
  readonly role?: 'input' | 'computed' | 'own' | 'added';
}

/** In its place on the sheet, and with the user's mapping applied to its `match`. */
export interface Column extends HeaderColumn {
  /** In the grid, from 0. */
  readonly index: number;
  readonly letter: string;
  /** The mapping leaves it unread. */
  readonly isIgnored: boolean;
}

const MAX_REMEMBERED = 5000;
/** A key in square brackets after the heading is surer than any wording, though not than the user's mapping. */
const TAGGED = -0.5;

const squash = ({ words }: Heading): string => words.join('');
const squashText = (text: string): string => readingsOf(text).map(squash)[0] ?? '';

/** Hints must suit the column: "Адгезия, МПа" holds measurements and not answers, "СКП (да/нет)" answers and not counts. */
function hintsFit({ units, asksYesNo }: Heading, spec: ColumnSpec): boolean {
  if (asksYesNo && (spec.type === 'count' || spec.type === 'number')) return false;
  return units.length <= 1 && units.every((unit) => unitsLike(spec.unit).includes(unit));
}

const patternsOf = oncePer(({ needs }: HeadingRule) => needs.split(' ').map(stemPattern));

const hasNeeds = ({ words }: Heading, rule: HeadingRule): boolean =>
  patternsOf(rule).every((pattern) => words.some((word) => pattern.test(word)));

function matchRule(heading: Heading, spec: ColumnSpec, rule: HeadingRule): HeadingMatch | undefined {
  if (!hasNeeds(heading, rule)) return undefined;
  const allowed = stemPattern(`${rule.needs} ${rule.may ?? ''}`);
  let [turns, negations] = [0, 0];
  for (const word of heading.words) {
    if (spec.type === 'answer' && stemPattern(NEGATION).test(word)) negations++;
    else if (rule.turns !== undefined && stemPattern(rule.turns).test(word)) turns = 1;
    else if (!allowed.test(word) && !FILLER.test(word)) return undefined;
  }
  const flips = turns + negations + (rule.sense === 'inverted' ? 1 : 0);
  const clearSense = flips % 2 === 1 ? 'inverted' : 'direct';
  const sense = rule.sense === 'unclear' || negations > 1 ? 'unclear' : clearSense;
  return { spec, rule, vague: rule.vague ?? 0, unit: heading.units[0], sense, negated: negations > 0 };
}

export class HeadingMatcher {
  private readonly byName = new Map<string, { spec: ColumnSpec; byKey: boolean }>();
  private readonly known = new Map<string, HeadingMatch | undefined>();
  /** The first need of any rule. Most cells that are tried as headings are data, and meet none. */
  private readonly firstNeeds: string;

  constructor(readonly specs: readonly ColumnSpec[]) {
    this.firstNeeds = specs.flatMap(({ headings = [] }) => headings.map(({ needs }) => needs.split(' ')[0])).join('|');
    const shared = new Set<string>();
    for (const spec of specs) {
      for (const name of [...LANGS.map(spec.label), ...(spec.names ?? [])].map(squashText)) {
        if ((this.byName.get(name)?.spec ?? spec) !== spec) shared.add(name);
        this.byName.set(name, { spec, byKey: false });
      }
    }
    for (const name of [...shared, '']) this.byName.delete(name);
    for (const spec of specs) this.byName.set(squashText(spec.key), { spec, byKey: true });
  }

  match(text: string): HeadingMatch | undefined {
    if (!this.known.has(text)) {
      if (this.known.size >= MAX_REMEMBERED) this.known.clear();
      const matches = readingsOf(text).map((heading) => this.matchName(heading) ?? this.matchRules(heading));
      this.known.set(text, this.matchKey(text) ?? matches.find(Boolean));
    }
    return this.known.get(text);
  }

  /** The columns that a heading mentions, though it fits none. */
  resembled(text: string): { spec: ColumnSpec; isLookAlike: boolean }[] {
    const readings = readingsOf(text);
    const mentions = (rule: HeadingRule): boolean =>
      (rule.vague ?? 0) < 2 && readings.some((heading) => hasNeeds(heading, rule));
    return this.specs
      .filter(
        (spec) => spec.headings?.some(mentions) || readings.some((h) => this.byName.get(squash(h))?.spec === spec),
      )
      .map((spec) => ({ spec, isLookAlike: readings.some((heading) => hasStem(heading, spec.unlike)) }));
  }

  private matchKey(text: string): HeadingMatch | undefined {
    const [, wording, tag] = /^(.*\S)\s*\[([^[\]]+)\]\s*$/s.exec(text) ?? [];
    const key = fold(tag ?? text);
    const spec = this.specs.find((known) => known.key.toLowerCase() === key);
    if (!spec) return undefined;
    const unit = readingsOf(wording ?? '')[0]?.units.find((own) => unitsLike(spec.unit).includes(own));
    return { spec, unit, vague: tag ? TAGGED : 0, sense: 'direct', byKey: true };
  }

  private matchName(heading: Heading): HeadingMatch | undefined {
    const named = this.byName.get(squash(heading));
    if (!named || !hintsFit(heading, named.spec)) return undefined;
    return { ...named, vague: 0, unit: heading.units[0], sense: 'direct' };
  }

  /** A column's rules are tried in order. A heading that fits two columns equally well names neither. */
  private matchRules(heading: Heading): HeadingMatch | undefined {
    if (!hasStem(heading, this.firstNeeds)) return undefined;
    const matches = this.specs.flatMap((spec) => {
      if (!hintsFit(heading, spec)) return [];
      return (spec.headings ?? []).flatMap((rule) => matchRule(heading, spec, rule) ?? []).slice(0, 1);
    });
    const [best, second] = matches.sort((a, b) => a.vague - b.vague);
    return best && best.vague === second?.vague ? undefined : best;
  }
}

/** Whether words that are not understood in full might turn the column's question round. */
export function mayTurn(heading: Heading, { type, headings = [] }: ColumnSpec): boolean {
  const turning = headings.map((rule) => rule.turns ?? (rule.sense === 'inverted' ? rule.needs.split(' ')[0] : ''));
  return type === 'answer' && hasStem(heading, [NEGATION, ...turning].join(' '));
}
