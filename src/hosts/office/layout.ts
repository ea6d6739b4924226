/** Frozen panes, the filter and the printed page. */
import { PAGE_MARGINS_CM, type SheetModel } from '../../sheets/model/model';
import { bytesOfActions, type SheetStep } from './batches';
import { rangeAt } from './excel';

/** `&P` and `&N` are the page's number and the count of pages. */
const PAGE_NUMBER = '&8&P / &N';

function freeze(sheet: Excel.Worksheet, { rows, columns }: NonNullable<SheetModel['frozen']>): void {
  if (rows > 0 && columns > 0) sheet.freezePanes.freezeAt(rangeAt(sheet, { row: 0, column: 0, rows, columns }));
  else if (rows > 0) sheet.freezePanes.freezeRows(rows);
  else if (columns > 0) sheet.freezePanes.freezeColumns(columns);
}

function setUpPage(sheet: Excel.Worksheet, { page }: SheetModel, footer: string): void {
  const { pageLayout } = sheet;
  pageLayout.paperSize = 'A4';
  pageLayout.orientation = page.landscape ? 'Landscape' : 'Portrait';
  // 0 pages down is as many as it takes.
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: page.onePage ? 1 : 0 };
  pageLayout.setPrintMargins('Centimeters', { ...PAGE_MARGINS_CM, footer: PAGE_MARGINS_CM.bottom / 2 });
  pageLayout.headersFooters.defaultForAllPages.set({
    leftFooter: `&8 ${footer.replace(/&/g, '&&')}`,
    rightFooter: PAGE_NUMBER,
  });
  if (page.printArea) pageLayout.setPrintArea(rangeAt(sheet, page.printArea));
  if (page.repeatRows) {
    pageLayout.setPrintTitleRows(`$${page.repeatRows.row + 1}:$${page.repeatRows.row + page.repeatRows.rows}`);
  }
  for (const row of page.breaksBefore ?? []) sheet.horizontalPageBreaks.add(`A${row + 1}`);
}

export function layoutStep(model: SheetModel, footer: string): SheetStep {
  return {
    bytes: bytesOfActions(12 + (model.page.breaksBefore?.length ?? 0)),
    queue(sheet) {
      if (model.frozen) freeze(sheet, model.frozen);
      if (model.filter) sheet.autoFilter.apply(rangeAt(sheet, model.filter));
      setUpPage(sheet, model, footer);
    },
  };
}
