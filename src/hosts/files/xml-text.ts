/** Text and addresses in a sheet's XML. */
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const [LETTER_A, LETTER_Z] = [65, 90];

export function unescaped(xml: string): string {
  if (!/[&_\r]/.test(xml)) return xml;
  return xml
    .replace(/\r\n?/g, '\n')
    .replace(/&(#?)(\w+);/g, (whole, isCode: string, name: string) =>
      isCode ? String.fromCodePoint(Number(`0${name}`)) : (ENTITIES[name] ?? whole),
    )
    .replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Counted from 0, from the letters of the address in a cell's tag; -1 where it has none. */
export function columnIn(tag: string): number {
  const start = tag.indexOf(' r="');
  let column = 0;
  for (let at = start + 4; start >= 0; at++) {
    const code = tag.charCodeAt(at);
    if (!(code >= LETTER_A && code <= LETTER_Z)) break;
    column = column * 26 + code - LETTER_A + 1;
  }
  return column - 1;
}
