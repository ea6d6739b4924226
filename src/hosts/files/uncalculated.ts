/**
 * Programs that write .xlsx files often save a formula without its value. SheetJS reads such a cell as 0, which as a
 * count of leaks would be a plausible wrong input.
 */
import type { CellObject, WorkBook } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const FORMULA_END = String.raw`(?:</(?:\w+:)?f>|<(?:\w+:)?f\b[^<>]*/>)`;
const EMPTY_VALUE = String.raw`<(?:\w+:)?v\s*/>|<(?:\w+:)?v></(?:\w+:)?v>`;
const VALUELESS = new RegExp(
  String.raw`<((?:\w+:)?c)\b([^<>]*)>\s*(<(?:\w+:)?f\b[^<>]*/>|<(?:\w+:)?f\b[^<>]*>[^<]*${FORMULA_END})\s*(${EMPTY_VALUE})?\s*</\1>`,
  'g',
);
const TYPE = /\st=["']\w+["']/;

/** An empty value is a true result where the formula gives text. */
const isEmptyText = (attributes: string, value?: string): boolean =>
  value !== undefined && /\st=["']str/.test(attributes);

export function hasValuelessFormula(xml: string): boolean {
  if (!/[<:]f[\s>]/.test(xml)) return false;
  for (const [, , attributes = '', , value] of xml.matchAll(VALUELESS))
    if (!isEmptyText(attributes, value)) return true;
  return false;
}

/** The workbook with each such cell retyped as an error without a code, which SheetJS does pass on. */
export function markValuelessFormulas(bytes: Uint8Array): Uint8Array {
  const parts = unzipSync(bytes);
  for (const [name, part] of Object.entries(parts)) {
    if (!/sheets[/\\][^/\\]+\.xml$/i.test(name)) continue;
    const marked = strFromU8(part).replace(
      VALUELESS,
      (cell, tag: string, attributes: string, formula: string, value?: string) =>
        isEmptyText(attributes, value) ? cell : `<${tag}${attributes.replace(TYPE, '')} t="e">${formula}</${tag}>`,
    );
    parts[name] = strToU8(marked);
  }
  return zipSync(parts, { level: 0 });
}

/** Gives the marked cells the type `z` and no value. So too where a writer put 0 for every formula, and asks for a recalculation. */
export function clearUncalculated(workbook: WorkBook, formulaCells: readonly CellObject[]): void {
  const { CalcPr } = (workbook.Workbook ?? {}) as { CalcPr?: { fullCalcOnLoad?: unknown } };
  const areAllZero = /^(1|true)$/.test(String(CalcPr?.fullCalcOnLoad)) && formulaCells.every(({ v }) => v === 0);
  for (const cell of formulaCells) {
    if (areAllZero || (cell.t === 'e' && cell.v === undefined)) Object.assign(cell, { t: 'z', v: undefined });
  }
}
