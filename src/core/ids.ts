const LATIN = 'abcehkmoptxy';
const CYRILLIC = 'авсенкмортху';

/** Latin letters in lower case, as the Russian ones that they or their capitals look like. */
export const inCyrillic = (text: string): string =>
  text.replace(/[a-z]/g, (letter) => CYRILLIC[LATIN.indexOf(letter)] ?? letter);

/** Most ids, of which only the case can change. */
const IS_PLAIN = /^[\dА-я./-]*$/;

/**
 * Two ids name one section when their keys are equal. Letter case, ё or е, Latin look-alikes, the kind of dash, and
 * spaces around a dash or after № do not count.
 */
export function idKey(id: string): string {
  if (IS_PLAIN.test(id)) return id.toLowerCase();
  return inCyrillic(id.normalize('NFC').toLowerCase())
    .replace(/[\u00AD\u200B-\u200F\u2060]/g, '')
    .replace(/ё/g, 'е')
    .replace(/\s+/g, ' ')
    .replace(/ ?[-\u2010-\u2015\u2212] ?/g, '-')
    .replace(/№ /g, '№')
    .trim();
}

/** Divisions match as ids do. */
export const divisionKey = (name = ''): string => idKey(name);

/** 32-bit FNV-1a of the value's JSON. */
export function fingerprintOf(value: unknown): string {
  let hash = 0x811c9dc5;
  for (const letter of JSON.stringify(value)) {
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  }
  return `#${(hash >>> 0).toString(16).toUpperCase().padStart(8, '0')}`;
}
