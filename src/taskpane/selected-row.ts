/** The section in the row of the open workbook where the user's cursor is. */
import type { Section } from '../core/condition/section';
import type { Work } from '../core/work';
import { readSheet } from '../hosts/office/read-grid';
import { selectedRow } from '../hosts/office/selection';
import { UserError } from '../i18n/errors';
import { pickerText } from '../i18n/pane/shell';
import { readRegister, type RegisterOptions } from '../register/read-register';

/** `optionsFor` is given the sheet's name, since a column mapping holds only for the sheet it was made for. */
export async function readSelectedSection(
  optionsFor: (sheet: string) => RegisterOptions,
  work: Work,
): Promise<Section> {
  const { sheet, row } = await selectedRow();
  const grid = await readSheet(sheet, work);
  const { rows, problems } = await readRegister([grid], optionsFor(sheet), work);
  const found = rows.find((candidate) => candidate.row === row);
  if (found) return found.section;
  const faults = problems.filter((problem) => problem.row === row);
  throw new UserError(
    (lang) => faults.map(({ message }) => message(lang)).join('\n') || pickerText[lang].notASection(row, sheet),
  );
}
