/** The words, symbols and units by which tables and their rows are known. Patterns are matched against folded text. */
import { STATES, type State } from '../core/condition/state';
import type { Limits } from '../core/limits';
import { stateNames } from '../i18n/condition/terms';
import { LANGS } from '../i18n/language';
import { parseNumber } from '../input/cells';
import { convert, takeUnits, type Unit, unitsLike } from '../input/table/units';
import { foldText, type Spot } from './workbook';

/** The first that matches wins, so a growth comes before its count. */
const FACT_PATTERNS: readonly (readonly [key: string, pattern: RegExp])[] = [
  ['skpGrowth', /(рост|more).*скп|скп.*(возрос|рост)/],
  ['pipGrowth', /(рост|more).*пип|пип.*(возрос|рост)/],
  ['skp', /скп|сквозн/],
  ['pip', /пип|повреждени. изоляц/],
  ['length', /протяженност|^длина|^length$|^pipeline length/],
  ['diameter', /наружный диаметр|^диаметр|outer diameter/],
  ['wall', /толщина стенки|wall thickness/],
  ['workingPressure', /давление.*рабоч|рабоч.*давление/],
  ['pressure', /давление|design gas pressure/],
  ['stray', /блуждающ/],
  ['corrosive', /агрессивност/],
  ['builtUp', /застроенн/],
  ['crossings', /пересечен/],
  ['adhesionOk', /адгези/],
  ['resistanceOk', /переходн.* сопротивлен/],
  ['protectionOk', /эхз/],
  ['toughnessOk', /ударн.* вязкост/],
  ['zoneViolations', /охранн.* зон/],
];

/** The fact that a folded label names. `answer` is the section's answer, where the label is a question's. */
export type FactFinder = (label: string, answer?: Spot) => string | undefined;

export function guessFactKey(label: string): string | undefined {
  return FACT_PATTERNS.find(([, pattern]) => pattern.test(label))?.[0];
}

/** What a band's label says of a yes/no fact. */
export function answerOfLabel(label: string): boolean | undefined {
  if (/^(нет|no|отсутствует|absent|не соответствует|fails them)$/.test(label)) return false;
  return /^(да|yes|есть|имеет место|present|соответствует|meets them)$/.test(label) ? true : undefined;
}

/** "до 0,1", "свыше 0,1 до 0,5", "от 1 до 2", "свыше 10", "нет". A band includes its upper edge. */
export function limitsOfLabel(label: string): Limits | undefined {
  const [first, second] = (label.match(/\d+(?:[.,]\d+)?/g) ?? []).map(parseNumber);
  if (first === undefined) return /^(нет|отсутств)/.test(label) ? { min: 0, max: 0 } : undefined;
  if (second !== undefined) return /^от /.test(label) ? { min: first, max: second } : { above: first, max: second };
  if (/^до /.test(label)) return { max: first };
  return /^(св|более|больше|>)/.test(label) ? { above: first } : undefined;
}

/** The one state that the text names. */
export function stateOfText(text: string): State | undefined {
  const exact = STATES.find((state) => LANGS.some((lang) => foldText(stateNames[lang][state]) === text));
  const named = new Set<State>();
  for (const [, partly, not, limit] of text.matchAll(
    /(част(?:ично|\.)[ -]*)?(не[ -]?)?работоспособе?н|(предельн(?:ое|ым|ом))(?! срок)/g,
  )) {
    named.add(limit ? 'limit' : partly ? 'partly-inoperable' : not ? 'inoperable' : 'operable');
  }
  return exact ?? (named.size === 1 ? [...named][0] : undefined);
}

/** Symbols are typed in many ways: ω_скп^ср, ωсрскп, w скп ср, $B^{ср}$, 3пир. */
const LATIN = 'abcehkmoptxy';
const CYRILLIC = 'авсенкмортху';

/** The first letter, once look-alikes are folded into Cyrillic. P and p fold together; their indices tell them apart. */
// prettier-ignore
const BASES: Readonly<Record<string, string>> = {
  ω: 'omega', w: 'omega', ѡ: 'omega', в: 'B', к: 'k', l: 'L', т: 'T', р: 'p', n: 'n',
  з: 'cost', z: 'cost', 3: 'cost', у: 'damage', r: 'R', δ: 'share',
};

/** Indices by their spellings. The two failure kinds of every kind of pipeline are 1 and 2. */
// prettier-ignore
const INDICES: Readonly<Record<string, string>> = {
  скп: '1', сп: '1', кпг: '1', пип: '2', дсс: '2', пго: '2',
  ср: 'avg', ут: '', мп: 'mech', рс: 'weld', пр: 'pr', тс: 'tc', св: 'sv',
  гп: '', гн: '', уч: '', отс: '', тр: '', смр: '',
  заг: 'gas', взг: 'ignite', ав: 'av', м: 'm', σ: 'sum', ς: 'sum', '∑': 'sum', сум: 'sum',
  тд: 'diagnosis', пир: 'design', кр: 'overhaul',
};
const SPELLINGS = Object.keys(INDICES).sort((a, b) => b.length - a.length);

function splitIndices(text: string): string[] | undefined {
  if (text === '') return [];
  for (const spelling of SPELLINGS) {
    const rest = text.startsWith(spelling) ? splitIndices(text.slice(spelling.length)) : undefined;
    if (rest) return [INDICES[spelling] ?? '', ...rest];
  }
  return undefined;
}

const MAX_SYMBOL_LENGTH = 60;

/** The base and its telling indices in alphabetical order, such as `omega 1 avg`; undefined for any other text. */
export function symbolOf(text: string): string | undefined {
  if (text.length > MAX_SYMBOL_LENGTH) return undefined;
  const bare = foldText(
    text
      .replace(/\\omega/g, 'ω')
      .replace(/\\sigma/gi, 'σ')
      .replace(/[Δ∆]|\\delta(?=\s*T)/g, ''),
  )
    .replace(/(, |,(?=\d)|,? ?\(?(1\/|руб|rub|шт|тыс|млн)).*$/, '')
    .replace(/[\s.,()]/g, '')
    .replace(/[a-z]/g, (letter) => CYRILLIC[LATIN.indexOf(letter)] ?? letter);
  const base = BASES[bare.charAt(0)];
  const indices = base === undefined ? undefined : splitIndices(bare.slice(1));
  if (!indices || bare === '3') return undefined;
  return [base, ...indices.filter((index) => index !== '').sort()].join(' ');
}

/** The standard's units. A home-made workbook may use others. */
const OWN_UNITS: Readonly<Record<string, Unit>> = { length: 'km', diameter: 'mm', wall: 'mm', pressure: 'MPa' };
const MULTIPLES: readonly (readonly [RegExp, number])[] = [
  [/(^|[^а-я])(тыс|т\. ?р)/, 1e3],
  [/(^|[^а-я])млн/, 1e6],
];

function scaleIn(label: string, own: Unit | undefined): number | undefined {
  if (!own) return MULTIPLES.find(([pattern]) => pattern.test(label))?.[1];
  const stated = takeUnits(label).units.find((unit) => unitsLike(own).includes(unit));
  return stated && convert(1, stated, own);
}

/** What a number is multiplied by to be in the standard's unit. The first folded label that names a unit decides. */
export function scaleOf(quantity: string, ...labels: string[]): number {
  return labels.map((label) => scaleIn(label, OWN_UNITS[quantity])).find((scale) => scale !== undefined) ?? 1;
}
