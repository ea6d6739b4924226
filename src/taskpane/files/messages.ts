/** What passes between the pane and its worker. */
import type { AuditReport } from '../../audit/findings';
import type { Profiles } from '../../core/condition/profile';
import { itemAt } from '../../core/lists';
import type { Bilingual } from '../../i18n/language';

/** To open a file, or to audit one. An audit with no file is of the sheets sent before it. */
export type Request = { readonly open: File } | { readonly file?: File; readonly profiles: Profiles };
/** The last reply. A file that is opened has no report: its sheets are sent before this. */
export type Outcome = { readonly report: AuditReport | undefined } | { readonly failure: Bilingual<string> };

/** Few enough for the pane to send or take in without a pause. */
const ROWS_PER_MESSAGE = 2000;

/** Sheets go either way in pieces: each without its rows, and then the rows. */
export type Piece = { readonly sheet: object } | { readonly slice: readonly unknown[] };

export function* piecesOf<Key extends string>(
  sheets: readonly Record<Key, readonly unknown[]>[],
  rows: Key,
): Generator<Piece> {
  for (const sheet of sheets) {
    yield { sheet: { ...sheet, [rows]: [] } };
    for (let row = 0; row < sheet[rows].length; row += ROWS_PER_MESSAGE) {
      yield { slice: sheet[rows].slice(row, row + ROWS_PER_MESSAGE) };
    }
  }
}

export function addPiece<Sheet>(sheets: Sheet[], rows: keyof Sheet, piece: Piece): void {
  if ('sheet' in piece) sheets.push(piece.sheet as Sheet);
  else (itemAt(sheets, sheets.length - 1)[rows] as unknown[]).push(...piece.slice);
}
