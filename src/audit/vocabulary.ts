/** The words by which tables and their rows are known. Patterns are matched against folded text. */
import { STATES, type State } from '../core/condition/state';
import { stateNames } from '../i18n/condition/terms';
import { LANGS } from '../i18n/language';
import { foldText } from './spot';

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

export function guessFactKey(label: string): string | undefined {
  return FACT_PATTERNS.find(([, pattern]) => pattern.test(label))?.[0];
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
