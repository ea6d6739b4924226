/** LibreOffice as a second opinion on the files that GASRISK writes. */
export { expectAgreesWithModel } from './libreoffice/agreement';
export { editCells, type Edits } from './libreoffice/edit-cells';
export { printed, renderToPdf, renderToPng, type Printed } from './libreoffice/print';
export { readSaved, recalculate, type Recalculated } from './libreoffice/recalculate';
