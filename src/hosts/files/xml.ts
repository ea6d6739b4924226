/** A workbook's XML as small trees, one at a time: a tree of a whole sheet would not fit in memory. */
import { SaxesParser } from 'saxes';

export interface Element {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: (Element | string)[];
}

/** Gives each outermost element that `readers` name to its reader. `onOpen` hears of the elements outside those. */
export function readXml(
  xml: string,
  readers: Readonly<Record<string, (element: Element) => unknown>>,
  onOpen?: (name: string) => unknown,
): void {
  const parser = new SaxesParser({ fragment: true, position: false, xmlns: false } as const);
  const open: Element[] = [];
  // A piece of a long sheet is no whole document, and it is for SheetJS to say whether a file can be read.
  parser.on('error', () => undefined);
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    if (open.length === 0 && !readers[name]) return void onOpen?.(name);
    const element = { name, attributes: tag.attributes, children: [] };
    open[open.length - 1]?.children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => open[open.length - 1]?.children.push(text));
  parser.on('closetag', () => {
    const element = open.pop();
    if (element && open.length === 0) readers[element.name]?.(element);
  });
  parser.write(xml);
}

export const childrenOf = (parent: Element | undefined, ...names: string[]): Element[] =>
  parent?.children.filter((node): node is Element => typeof node !== 'string' && names.includes(node.name)) ?? [];

/** The `_xHHHH_` escapes of ECMA-376's ST_Xstring, undone. */
const unescapeCodes = (text: string): string =>
  text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** The text of an element of SpreadsheetML that holds nothing else. */
export const textOf = (element: Element | undefined): string => unescapeCodes(element?.children.join('') ?? '');

const [LETTER_A, LETTER_Z] = [65, 90];

/** Counted from 0, from the letters of the cell's address that starts at `start`; -1 where there are none. */
export function columnOf(text: string, start = 0): number {
  let column = 0;
  for (let at = start; text.charCodeAt(at) >= LETTER_A && text.charCodeAt(at) <= LETTER_Z; at++) {
    column = column * 26 + text.charCodeAt(at) - LETTER_A + 1;
  }
  return column - 1;
}
