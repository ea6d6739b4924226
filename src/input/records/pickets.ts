/** Pickets as people write them: «ПК12+35» is 1235 m. The rules are ours. */
import type { Pickets } from '../../core/records/events';
import { fold } from '../cells';
import { chainageOf } from '../table/numbers';

/** A comma between figures is a decimal mark, unless a picket follows it. */
const FRACTION = String.raw`(?:[.,]\d+(?![\d+]))?`;
const METRES = String.raw` ?\+ ?\d\d?${FRACTION}(?!\d)`;
const PICKET = String.raw`(?:(?<![а-яa-z])пк\.? ?\d+(?:${METRES}|${FRACTION}(?! ?[\d+]))|(?<![\d.,])\d+${METRES})`;
const DASH = String.raw` ?(?:-|…|÷|\.{2,3}|до|по) ?`;
/** One picket or a range. */
const PICKETS = new RegExp(String.raw`(?:(?<![а-я])(?:от|с) )?(${PICKET})(?:${DASH}(${PICKET}))?`, 'g');
const MAY_HOLD = /пк\.? ?\d|\d ?\+ ?\d/i;

const metresOf = (picket: string): number => chainageOf(picket.startsWith('пк') ? picket : `пк${picket}`) ?? 0;

/** In their order. Inside a longer text the first must have its «ПК», since «2+1» may be a sum. */
export function picketsIn(text: string | undefined): Pickets[] {
  if (!text || !MAY_HOLD.test(text) || !(/пк/i.test(text) || isPickets(text))) return [];
  return [...fold(text).matchAll(PICKETS)].map(([, first = '', last = first]) => {
    const [from, to] = [metresOf(first), metresOf(last)];
    return from <= to ? [from, to] : [to, from];
  });
}

/** The text holds pickets and nothing else. */
export const isPickets = (text: string): boolean =>
  MAY_HOLD.test(text) && /^[ ,;и]*$/.test(fold(text).replace(PICKETS, ''));

/** Of a text that is folded. */
export const withoutPickets = (text: string): string => (text.includes('пк') ? text.replace(PICKETS, ' ') : text);

export const spanOf = (pickets: readonly Pickets[]): Pickets => [
  Math.min(...pickets.flat()),
  Math.max(...pickets.flat()),
];
