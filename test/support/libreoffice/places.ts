import { utils, type WorkBook } from '@e965/xlsx';
import type { Area, Ref } from '../../../src/sheets/model/model';

/** A handle, a defined name such as `GR_length`, or an address such as `Акт!B3` or `'Риск отказов'!A1:C9`. */
export type Place = Ref | string;

export interface Located extends Area {
  readonly sheet: string;
}

export function locate(place: Place, workbook: WorkBook): Located {
  const located = typeof place === 'string' ? parse(place, workbook) : { ...place, sheet: place.sheet.name };
  if (!workbook.SheetNames.includes(located.sheet))
    throw new Error(`No sheet ${located.sheet}: ${workbook.SheetNames}`);
  return located;
}

function parse(place: string, workbook: WorkBook): Located {
  const address = place.includes('!') ? place : workbook.Workbook?.Names?.find(({ Name }) => Name === place)?.Ref;
  if (address === undefined) throw new Error(`No defined name ${place}`);
  const mark = address.lastIndexOf('!');
  const sheet = address.slice(0, mark).replace(/^'(.*)'$/, (_, name: string) => name.replaceAll("''", "'"));
  const { s, e } = utils.decode_range(address.slice(mark + 1).replaceAll('$', ''));
  return { sheet, row: s.r, column: s.c, rows: e.r - s.r + 1, columns: e.c - s.c + 1 };
}
