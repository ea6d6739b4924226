/** Where the API speaks the user's language and reference style. */
import { absoluteAddress, parseArea } from '../../../src/sheets/convert/formula-text';
import { splitSheet } from '../spreadsheet/references';
import { quoteSheetName } from '../../../src/sheets/model/render';
import { refuse, type HostObject } from './api';
import type { HostOptions } from './workbook';

/** A name's formula as the API gives it back. */
export function shownFormula(formula: string, { russian, r1c1 }: HostOptions) {
  const [, address] = splitSheet(formula);
  const corners = address.split(':').map(parseArea);
  const inR1C1 = corners.map((corner) => corner && `R${corner.row + 1}C${corner.column + 1}`).join(':');
  const styled = r1c1 && corners.every(Boolean) ? formula.slice(0, -address.length) + inR1C1 : formula;
  return `=${russian ? styled.replace('#REF!', '#ССЫЛКА!') : styled}`;
}

/** An argument that is a range or its address, as A1 text without a leading `=`. */
export function referenceOf(given: HostObject | string, { r1c1 }: HostOptions) {
  if (typeof given !== 'string') return `${quoteSheetName(given.place.sheet)}!${absoluteAddress(given.area)}`;
  return r1c1 ? refuse('InvalidArgument', `${given} is not in R1C1`) : given.replace(/^=/, '');
}

/** What a format code means, as a US code. In Russian a comma is the decimal mark, and a point is only a point. */
export function meaningOfFormat(code: string, { russian }: HostOptions) {
  if (!russian) return code;
  if (code === 'General') refuse('InvalidArgument', 'General is Основной here');
  return code.replace(/[.,]/g, (mark) => (mark === ',' ? '.' : '"."'));
}
