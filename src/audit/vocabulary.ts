/** The words by which tables and their rows are known. Patterns are matched against folded text. */
import { STEEL } from '../core/condition/built-in-profiles';
import { factsOf } from '../core/condition/facts';
import { STATES, type State } from '../core/condition/state';
import { scoreSheetText } from '../i18n/appendix/score';
import { factTerms, lookUp, stateNames, withUnit } from '../i18n/condition/terms';
import { LANGS, type Bilingual } from '../i18n/language';
import { foldText } from './spot';

/** Matches exactly one of the product's own wordings, in either language. */
export function ownWording<Text>(table: Bilingual<Text>, pick: (text: Text) => string): RegExp {
  const escaped = LANGS.map((lang) => foldText(pick(table[lang])).replace(/[.*+?()[\]|]/g, '\\$&'));
  return new RegExp(`^(${escaped.join('|')})$`);
}

const OWN_FACT_LABELS = new Map(
  LANGS.flatMap((lang) =>
    factsOf(STEEL).flatMap(({ key }) => {
      const { name, unit } = factTerms({ key }, lang);
      const labels = [name, withUnit(name, unit), lookUp(scoreSheetText[lang].factors, key) ?? name];
      return labels.map((label): [string, string] => [foldText(label), key]);
    }),
  ),
);

/** The first that matches wins, so a growth comes before its count. */
const FACT_PATTERNS: readonly (readonly [key: string, pattern: RegExp])[] = [
  ['skpGrowth', /рост.*скп|скп.*(возрос|рост)/],
  ['pipGrowth', /рост.*пип|пип.*(возрос|рост)/],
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

export function guessFactKey(label: string): string | undefined {
  return FACT_PATTERNS.find(([, pattern]) => pattern.test(label))?.[0];
}

/** In a workbook of ours any other label is a profile's own fact, known by the label itself. */
export function factKeyOf(label: string, isOurs: boolean): string | undefined {
  return OWN_FACT_LABELS.get(label) ?? (isOurs ? label : guessFactKey(label));
}

/** The key of the built-in fact with whose name a question of ours begins. */
export function ownQuestionKey(label: string): string | undefined {
  const [, key] = [...OWN_FACT_LABELS].find(([name]) => label.startsWith(name)) ?? [];
  return key;
}

/** What a band's label says of a yes/no fact. */
export function answerOfLabel(label: string): boolean | undefined {
  if (/^(нет|no|отсутствует|absent|не соответствует|fails them)$/.test(label)) return false;
  return /^(да|yes|есть|имеет место|present|соответствует|meets them)$/.test(label) ? true : undefined;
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
