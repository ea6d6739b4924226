import type { Work } from '../../core/work';
import { formatOf } from '../../hosts/files/format';
import { hasLongSheets } from '../../hosts/files/long-sheets';
import { blobSource } from '../../hosts/files/source';
import type { Cells, Grid, GridInfo, GridSource } from '../../input/grid';
import { inWorker } from './in-worker';
import type { Reply } from './worker';

/** None if the worker could not run. */
async function gridsFromWorker(file: File, work: Work): Promise<Grid[] | undefined> {
  const grids: (GridInfo & { cells: Cells[] })[] = [];
  const take = (reply: Reply): void => {
    if (reply.type === 'sheet') grids.push({ ...reply.info, cells: [] });
    else if (reply.type === 'rows') grids[grids.length - 1]?.cells.push(...reply.rows);
  };
  return (await inWorker([{ type: 'grids', file }], take, work)) ? grids : undefined;
}

/**
 * A file's sheets. CSV and our own long workbooks are streamed here; any other workbook is parsed by a worker, or here
 * where workers are forbidden.
 */
export async function openFile(file: File, work: Work): Promise<GridSource[]> {
  const source = blobSource(file);
  const format = await formatOf(source);
  const isStreamed = format === 'text' || (format === 'zip' && (await hasLongSheets(source)));
  const grids = isStreamed ? undefined : await gridsFromWorker(file, work);
  return grids ?? (await import('../../hosts/files/grids')).openGrids(source);
}
