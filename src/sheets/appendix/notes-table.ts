import { riskSheetText } from '../../i18n/appendix/risk';
import { noteTitles } from '../../i18n/condition/notes';
import { addHeading, caption } from '../common/blocks';
import { concatenated, onlyIf, phrase, textOf, type LiveText } from '../common/live-text';
import { STYLES } from '../common/theme';
import { f } from '../model/formula';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import type { Context } from './context';
import { TABLE_TEXT } from './factor-rows';
import type { LiveNote } from './live-notes';
import { LABEL_COLUMNS } from './verdict';

export interface NoteCell extends CellRef<string> {
  readonly code: LiveNote['code'];
  readonly sample: string;
}

/** A row for every note, empty while it does not apply. The other sheets show these cells again. */
export function addNotesTable(sheet: Sheet, { lang }: Context, notes: readonly LiveNote[]): NoteCell[] {
  const text = riskSheetText[lang];
  addHeading(sheet, text.notes);
  return notes.map(({ code, value, formula, sample }) => {
    const [, cell] = sheet.addRow(
      caption(code === 'prices' ? text.prices : noteTitles[lang][code], STYLES.small, { columns: LABEL_COLUMNS }),
      { value, formula, roomFor: sample, style: TABLE_TEXT, columns: sheet.printedColumns - LABEL_COLUMNS },
    );
    return { ...cell, code, sample };
  });
}

/** The notes that apply, one to a line. */
export function noteLines(notes: readonly NoteCell[]): LiveText {
  const lineBreak = { value: '\n', formula: f`CHAR(10)` };
  const line = (note: NoteCell): LiveText => phrase((text, end) => `– ${text}${end}`, textOf(note), lineBreak);
  return concatenated(notes.map((note) => onlyIf(f`${note}<>""`, note.value !== '', line(note))));
}

/** Text as long as `noteLines` would be with the notes that apply now and a few more. */
function roomForNotes(notes: readonly NoteCell[], more: number): string {
  const others = notes.filter(({ value }) => value === '').sort((a, b) => b.sample.length - a.sample.length);
  const shown = [...notes.filter(({ value }) => value !== ''), ...others.slice(0, more)];
  return shown.map(({ sample }) => `– ${sample}`).join('\n');
}

/** Changed inputs may bring more notes, so a list of them keeps room for this many beyond those it has. */
export const SPARE_NOTES = 3;

/** The notes again, across a sheet. */
export function noteLinesCell(sheet: Sheet, notes: readonly NoteCell[], more = notes.length): CellSpec<string> {
  const style = { ...STYLES.paragraph, size: 9 };
  return { ...noteLines(notes), roomFor: roomForNotes(notes, more), style, columns: sheet.printedColumns };
}
