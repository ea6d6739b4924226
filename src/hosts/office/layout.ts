/** Frozen panes, the filter and the printed page. */
import { SHEET_SIZE } from '../../sheets/convert/references';
import { PAGE_MARGINS_CM, type SheetModel } from '../../sheets/model/model';
import { finishing, type SheetStep } from './batches';
import { rangeAt } from './excel';

/** `&P` and `&N` are the page's number and the count of pages. */
const PAGE_NUMBER = '&8&P / &N';

function freeze(sheet: Excel.Worksheet, { rows, columns }: NonNullable<SheetModel['frozen']>): void {
  if (rows > 0 && columns > 0) sheet.freezePanes.freezeAt(rangeAt(sheet, { row: 0, column: 0, rows, columns }));
  else if (rows > 0) sheet.freezePanes.freezeRows(rows);
  else if (columns > 0) sheet.freezePanes.freezeColumns(columns);
}

/** A step each, since Excel may refuse one alone, as it does the paper size on a computer with no printer. */
function* pageSteps({ page }: SheetModel, footer: string): Generator<SheetStep> {
  const { landscape, onePage, printArea, repeatRows, breaksBefore = [] } = page;
  const step = (queue: SheetStep['queue']): SheetStep => finishing('page', 2, queue);
  yield step(({ pageLayout }) => pageLayout.set({ paperSize: 'A4' }));
  yield step(({ pageLayout }) => pageLayout.set({ orientation: landscape ? 'Landscape' : 'Portrait' }));
  // 0 pages down is as many as it takes.
  yield step(({ pageLayout }) =>
    pageLayout.set({ zoom: { horizontalFitToPages: 1, verticalFitToPages: onePage ? 1 : 0 } }),
  );
  yield step(({ pageLayout }) =>
    pageLayout.setPrintMargins('Centimeters', { ...PAGE_MARGINS_CM, footer: PAGE_MARGINS_CM.bottom / 2 }),
  );
  yield step(({ pageLayout }) =>
    pageLayout.headersFooters.defaultForAllPages.set({
      leftFooter: `&8 ${footer.replace(/&/g, '&&')}`,
      rightFooter: PAGE_NUMBER,
    }),
  );
  if (printArea) yield step((sheet) => sheet.pageLayout.setPrintArea(rangeAt(sheet, printArea)));
  if (repeatRows) {
    const rows = { ...repeatRows, column: 0, columns: SHEET_SIZE.columns };
    yield step((sheet) => sheet.pageLayout.setPrintTitleRows(rangeAt(sheet, rows)));
  }
  for (const row of breaksBefore) {
    yield step((sheet) => sheet.horizontalPageBreaks.add(rangeAt(sheet, { row, column: 0, rows: 1, columns: 1 })));
  }
}

export function* layoutSteps(model: SheetModel, footer: string): Generator<SheetStep> {
  const { frozen, filter } = model;
  if (frozen) yield finishing('freeze', 2, (sheet) => freeze(sheet, frozen));
  if (filter) yield finishing('filter', 2, (sheet) => sheet.autoFilter.apply(rangeAt(sheet, filter)));
  yield* pageSteps(model, footer);
}
