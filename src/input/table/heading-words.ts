/** A heading taken apart into words and units. */
import { fold } from '../cells';
import { takeUnits, type Unit } from './units';

export interface Heading {
  readonly words: readonly string[];
  readonly units: readonly Unit[];
  /** It says that the column is filled in with yes or no. */
  readonly asksYesNo: boolean;
}

const YES = '(да|есть|yes|соотв[а-я]*\\.?|\\+)';
const NO = '(нет|no|не ?соотв[а-я]*\\.?|отсутств[а-я]*\\.?|-)';
/** Hints on how to fill the column in: "(да/нет)", "1 - да, 0 - нет". */
const LEGEND = new RegExp(
  `1 ?[-=] ?${YES}[,;/ ]+0 ?[-=] ?${NO}|0 ?[-=] ?${NO}[,;/ ]+1 ?[-=] ?${YES}|${YES} ?(/|,|или|or) ?${NO}( ?/ ?нет данных)?|1/0|0/1`,
  'g',
);
const DATE_LEGEND = /дд\.мм\.гг(гг)?/g;
/** Bounds before a figure, as in "≤30 %", each of which reads as one word. */
const UP_TO = /(<=?|≤|не (более|больше|свыше)) ?(?=\d)/g;
const OVER = /(>=?|≥|не (менее|меньше)) ?(?=\d)/g;
/** Signs that turn a question round, as in "Адгезия < нормы". A "<" that is closed is only a bracket. */
const DIFFERS = /≠|!=|<>/g;
const BELOW = /<(?![^<>]*>)|[≤⩽]/g;
const FLAG_WORDS = ['признак', 'ли'];
/** Abbreviations of "газопровод". */
const PIPELINE = /(^| )(г\/пр?|г-да?|г\/да?|газ-д[а-я]*)(?![а-я])/g;
const ITEM_NUMBER = /^\d+(\.\d+)*[.)] /;

function takeApart(text: string): Heading {
  const plain = fold(
    text.replace(/([a-z])([A-Z][a-z]+)/g, (all, end, word) => (word === 'Pa' ? all : `${end} ${word}`)),
  );
  const hinted = plain.replace(ITEM_NUMBER, '').replace(PIPELINE, '$1').replace(DATE_LEGEND, ' ');
  const bare = hinted.replace(LEGEND, ' ');
  const bounded = bare.replace(DIFFERS, ' не ').replace(UP_TO, ' до ').replace(OVER, ' более ');
  const { units, rest } = takeUnits(bounded.replace(BELOW, ' ниже '));
  const words = [...(rest.match(/\p{L}+|\d+|[№#%ø⌀∅]/gu) ?? [])];
  return { units, words, asksYesNo: bare !== hinted || words.some((word) => FLAG_WORDS.includes(word)) };
}

/** The heading as it stands and, if it has hyphens, as it reads when they only break words across lines. */
export function readingsOf(text: string): Heading[] {
  const joined = text.replace(/(\p{L})-\s*(\p{Ll})/gu, '$1$2');
  return joined === text ? [takeApart(text)] : [takeApart(text), takeApart(joined)];
}

const patterns = new Map<string, RegExp>();

/** Tests a word against stems parted by spaces or `|`. */
export function stemPattern(stems: string): RegExp {
  let pattern = patterns.get(stems);
  if (!pattern) patterns.set(stems, (pattern = new RegExp(`^(?:${stems.trim().split(/\s+/).join('|')})`)));
  return pattern;
}

export function hasStem({ words }: Heading, stems: string | undefined): boolean {
  return stems !== undefined && words.some((word) => stemPattern(stems).test(word));
}

/** Words that change the meaning of no heading. */
export const FILLER = stemPattern(
  `в$ во$ на$ по$ с$ со$ и$ или$ к$ от$ для$ при$ через$ из$ о$ ли$ г$ газ$ газа$ газопров труб участк участок$
   объект сет(и|ь|ей)$ значени факт показател параметр характеристик сведени данн(ые|ым)$ техническ тех$ основн общие$ признак
   паспорт the$ of$ in$ a$ an$ or$ and$ to$ at$ is$ gas$ pipe section$ value$`,
);

export const NEGATION = 'не$ нет$ без$ отсутств no$ not$ without$ absen';
