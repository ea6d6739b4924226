import fc from 'fast-check';
import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { buildAppendix } from '../../src/sheets/appendix';
import { COLORS } from '../../src/sheets/common/theme';
import { anySection, disturbedProfile, WORKED } from '../condition/sections';

export const AS_OF = '2026-12-25';

export const appendixOf = (section, style = 'native', profile = STEEL, more = {}) =>
  buildAppendix(assess(section, profile, AS_OF), { style, lang: 'ru', asOf: AS_OF, ...more });

/** Every cell that looks like an input, with a handle on it. */
export const inputCells = (book) =>
  book.sheets.flatMap((sheet) =>
    sheet.cells
      .filter(({ style }) => style.color === COLORS.inputText)
      .map((cell) => ({ ...cell, ref: sheet.at(cell.row, cell.column) })),
  );

/** What a user would type into a workbook of the same layout to give it this book's inputs. */
export const typedInto = (book) => inputCells(book).map(({ ref, value }) => [ref, value]);

/** Seeded random sections; every second one also has all its parameters, weights and bands changed. */
export function randomBooks(count, style) {
  return fc
    .sample(anySection, { seed: 2016, numRuns: count })
    .map((section, index) => appendixOf(section, style, index % 2 ? disturbedProfile(index) : STEEL));
}

export const startingBook = (style) => appendixOf(WORKED, style);
