/** Latin that a Russian reader is meant to see: products, formats, a setting's tag and the like. */
const MEANT =
  /Microsoft( \w+)?|Excel(Api)?|Office(\.js)?|GASRISK[.\w]*|Libre\w+|Windows|Word|Mac|English|\.[a-z]+|\[.*?\]/g;

/** The flags, keys and English words in a Russian text. Symbols have at most two small letters in a row. */
export const keysIn = (text: string): string[] =>
  text.replace(MEANT, '').match(/--[a-z][\w-]+|\b[a-z]+[A-Z]\w+|\b[A-Za-z]?[a-z]{3,}\w*/g) ?? [];
