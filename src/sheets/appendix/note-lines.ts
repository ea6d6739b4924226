/** The notes as lines of the working sheet, and lists of them for the sheets that are printed. */
import { workingText } from '../../i18n/appendix/working';
import { concatenated, textOf } from '../common/live-text';
import { STYLES } from '../common/theme';
import type { LiveNote } from '../condition/notes';
import { f } from '../model/formula';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { repeated, type Context } from './context';

export interface NoteLine extends CellRef<string> {
  readonly code: LiveNote['code'];
  /** The line as it would read if the note applied, for keeping room. */
  readonly sample: string;
}

export function addNoteLines({ working, guard, lang }: Context, notes: readonly LiveNote[]): NoteLine[] {
  working.heading(workingText[lang].notes);
  return notes.map(({ code, applies, text, value }) => {
    const sentence = working.spread(text);
    const holds = working.keep(workingText[lang].applies, value !== '', applies);
    const formula = guard.note(f`IF(${holds},"– "&${sentence.formula}&CHAR(10),"")`);
    const line = working.addText(workingText[lang].line, { value: value && `– ${value}\n`, formula });
    working.skipRow();
    return { ...line, code, sample: `– ${value || text.value}` };
  });
}

/** Changed inputs may bring more notes, so a list of them keeps room for this many beyond those it has. */
const SPARE_NOTES = 3;

/** The notes that apply, one to a line, across a sheet. */
export function noteList(
  { working, book, lang }: Context,
  sheet: Sheet,
  notes: readonly NoteLine[],
): CellSpec<string> & { readonly formula: CellRef<string> } {
  const { value, formula } = concatenated(notes.map(textOf));
  const list = working.addText(workingText[lang].listFor(sheet.name), { value, formula });
  const others = notes.filter((note) => note.value === '').sort((a, b) => b.sample.length - a.sample.length);
  const shown = [
    ...notes.filter((note) => note.value !== ''),
    ...others.slice(0, book.style === 'values' ? 0 : SPARE_NOTES),
  ];
  const roomFor = shown.map(({ sample }) => sample).join('\n');
  return { ...repeated(list, { ...STYLES.paragraph, size: 9 }), formula: list, roomFor, columns: sheet.printedColumns };
}
