import { DOMParser, onErrorStopParsing, type Element } from '@xmldom/xmldom';
import { strFromU8, unzipSync } from 'fflate';

/** The parts of an .xlsx or .docx file, parsed strictly. */
export function openPackage(bytes: Uint8Array) {
  const parts = unzipSync(bytes);
  const text = (path: string) => strFromU8(parts[path]);
  const root = (path: string) =>
    new DOMParser({ onError: onErrorStopParsing }).parseFromString(text(path), 'text/xml').documentElement!;
  const all = (path: string, tag: string) => Array.from(root(path).getElementsByTagName(tag));
  return { paths: Object.keys(parts), text, root, all };
}

export const childNames = (element: Element) => Array.from(element.childNodes, ({ localName }) => localName);

export const attributesOf = (element: Element) =>
  Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value]));
