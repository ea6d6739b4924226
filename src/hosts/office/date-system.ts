/** ExcelApi 1.9 does not say whether a workbook counts days from 1900 or 1904, but the years that its cells show do. */
import { fromSerial, toSerial, type IsoDate } from '../../core/dates';
import { sum } from '../../core/lists';
import { DAYS_TO_1904, isDateCell, type Grid } from '../../input/grid';
import type { Area } from '../../sheets/model/model';
import { continueInExcel, rangeAt } from './excel';
import type { SheetInfo } from './read-area';

const SAMPLE_SIZE = 30;

type ReadSheet = SheetInfo & Pick<Grid, 'cells'>;

function sampleOf(sheets: readonly ReadSheet[]): { id: string; cell: Area; date: IsoDate }[] {
  const sample = [];
  for (const { id, area, cells } of sheets) {
    for (const [down, line] of cells.entries()) {
      for (const [across, cell] of line.entries()) {
        if (!area || !isDateCell(cell)) continue;
        sample.push({ id, cell: { row: area.row + down, column: area.column + across, rows: 1, columns: 1 }, ...cell });
        if (sample.length === SAMPLE_SIZE) return sample;
      }
    }
  }
  return sample;
}

function showsYearOf(text: string, date: IsoDate | undefined): boolean {
  return (
    date !== undefined && text.split(/\D+/).some((digits) => [date.slice(0, 4), date.slice(2, 4)].includes(digits))
  );
}

/** `sheets` were read as counting from 1900. */
export async function countsFrom1904(sheets: readonly ReadSheet[]): Promise<boolean> {
  const sample = sampleOf(sheets);
  if (sample.length === 0) return false;
  return continueInExcel(async (context) => {
    const ranges = sample.map(({ id, cell }) => rangeAt(context.workbook.worksheets.getItem(id), cell).load('text'));
    await context.sync();
    const votes = sample.map(({ date }, index) => {
      const text = ranges[index]?.text[0]?.[0] ?? '';
      return Number(showsYearOf(text, fromSerial(toSerial(date) + DAYS_TO_1904))) - Number(showsYearOf(text, date));
    });
    return sum(votes) > 0;
  });
}
