/** LibreOffice as a second opinion on the files that GASRISK writes. Starting it is slow, so pass files in batches. */
export { expectAgreesWithModel } from './libreoffice/agreement';
export { editCells, type Edits } from './libreoffice/edit-cells';
export { printed, renderToPdf, renderToPng, type Printed } from './libreoffice/print';
export { readSaved, recalculate, type Recalculated } from './libreoffice/recalculate';
