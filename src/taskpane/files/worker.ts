/** Parses a workbook away from the pane's thread: a large one takes many seconds in a single call. */
import { recordOf } from '../../core/lists';
import { openGrids } from '../../hosts/files/grids';
import { blobSource } from '../../hosts/files/source';
import { describeError } from '../../i18n/errors';
import { LANGS, type Bilingual } from '../../i18n/language';
import type { Cells, GridInfo } from '../../input/grid';

/** Each sheet is followed by its rows, in pieces small enough for the pane to take in without a pause. */
export type Reply =
  | { readonly type: 'sheet'; readonly info: GridInfo }
  | { readonly type: 'rows'; readonly rows: readonly Cells[] }
  | { readonly type: 'done' }
  | { readonly type: 'failed'; readonly message: Bilingual<string> };

const ROWS_PER_REPLY = 2000;

const reply = (message: Reply): void => self.postMessage(message);

export function serveGrids(): void {
  self.onmessage = async ({ data: file }: MessageEvent<File>) => {
    try {
      for (const grid of await openGrids(blobSource(file))) {
        if (!('cells' in grid)) throw new TypeError('A stream cannot leave the worker');
        const { cells, ...info } = grid;
        reply({ type: 'sheet', info });
        for (let row = 0; row < cells.length; row += ROWS_PER_REPLY) {
          reply({ type: 'rows', rows: cells.slice(row, row + ROWS_PER_REPLY) });
        }
      }
      reply({ type: 'done' });
    } catch (error) {
      reply({ type: 'failed', message: recordOf(LANGS, (lang) => describeError(error, lang)) });
    }
  };
}
