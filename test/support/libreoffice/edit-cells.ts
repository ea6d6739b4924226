import { read } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { sheetPath } from '../../../src/hosts/xlsx/parts';
import { cellTail } from '../../../src/hosts/xlsx/long-tables';
import { addressOf } from '../../../src/sheets/model/render';
import type { Value } from '../../../src/sheets/model/model';
import { locate, type Place } from './places';

/** By defined name or address, or as pairs, which may also hold handles. `null` clears a cell. */
export type Edits = Readonly<Record<string, Value>> | readonly (readonly [Place, Value])[];

/** Types over cells of a file that GASRISK wrote. All else stays as it is, the stale results of formulas too. */
export function editCells(file: Uint8Array, edits: Edits): Uint8Array {
  const parts = unzipSync(file);
  const workbook = read(Buffer.from(file), { sheets: [] });
  const edited = new Map<string, string>();
  for (const [place, value] of Array.isArray(edits) ? edits : Object.entries(edits)) {
    const { sheet, row, column } = locate(place, workbook);
    const address = addressOf({ row, column, rows: 1, columns: 1 });
    const path = sheetPath(workbook.SheetNames.indexOf(sheet));
    const xml = edited.get(path) ?? strFromU8(parts[path]!);
    const [cell, id = '0'] = new RegExp(`<c r="${address}"(?: s="(\\d+)")?(?:/>|[^]*?</c>)`).exec(xml) ?? [];
    if (cell === undefined) throw new Error(`No cell at ${sheet}!${address}`);
    if (cell.includes('<f t="shared" ref=')) throw new Error(`${address} holds its column's formula: edit a later row`);
    const style = `" s="${id}"`;
    edited.set(
      path,
      xml.replace(cell, () => `<c r="${address}${cellTail(value, '', style, style)}`),
    );
  }
  for (const [path, xml] of edited) parts[path] = strToU8(xml);
  return zipSync(parts, { level: 0 });
}
