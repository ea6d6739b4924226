/** A row's notes. They only explain it, so they are fixed at the build, and withdrawn when the row is edited. */
import type { Note } from '../../../core/condition/notes';
import type { Network } from '../../../core/network/network';
import { networkNotesOf } from '../../../core/network/notes';
import { describeNote, NOTE_DECIMALS, noteTitles } from '../../../i18n/condition/notes';
import { stateNames } from '../../../i18n/condition/terms';
import { formatRounded } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { registerSheetText } from '../../../i18n/network/register';
import { f, type Formula } from '../../model/formula';
import { LOOKS, step, type Column, type Entry, type RowCells, type Setup } from './column';
import { byFreshness } from './staleness';

const titled = (title: string, detail: string): string => `${title}: ${detail}. `;

function briefNote(note: Note, lang: Lang): string {
  const text = registerSheetText[lang];
  const [title, states] = [noteTitles[lang][note.code], stateNames[lang]];
  const number = (value: number): string => formatRounded(value, NOTE_DECIMALS.score, lang);
  switch (note.code) {
    case 'leaks-discounted': {
      const perKm = formatRounded(note.leaksPerKm, NOTE_DECIMALS.perKm, lang);
      return titled(title, text.leaksNote(perKm, number(note.leakKsv), states[note.state]));
    }
    case 'assumed-weights':
      return titled(title, text.rangeNote(states[note.stateMin], states[note.stateMax]));
    case 'tie':
      return titled(title, text.tieNote(number(note.milderKsv), states[note.state]));
    case 'band-edge':
      return titled(title, text.bandNote(states[note.state]));
    case 'contradiction':
    case 'part-size':
    case 'override':
      return `${describeNote(note, lang)} `;
    default:
      return `${title}. `;
  }
}

/** `shown` holds `complaint` while the row has no result, and otherwise what `built` keeps, until that goes stale. */
export function notesColumns(
  { working, lang }: Setup,
  network: Network,
  complaint: (row: RowCells) => Formula,
): Record<'shown' | 'built', Column> {
  const text = registerSheetText[lang];
  const message = (key: 'staleNotes' | 'atLeast' | 'stale'): Formula =>
    working.addMessage(key, text.notes, { value: text[key] });
  const [staleNotes, atLeast, stale] = [message('staleNotes'), message('atLeast'), message('stale')];
  const { beside } = networkNotesOf(network);
  const notesOf = ({ result }: Entry): string =>
    beside(result)
      .map((note) => briefNote(note, lang))
      .join('');
  const shown = (row: RowCells): Formula => {
    const sure = f`IF(${row.cell('changed')}=0,${row.cell('built.notes')}&"",${staleNotes})`;
    return row.judged(byFreshness(row, { sure, atLeast, stale }), complaint(row));
  };
  return {
    shown: step('notes', text.notes, { ...LOOKS.text, width: 44 }, notesOf, shown),
    built: step('built.notes', text.built(text.notes), LOOKS.line, (entry) => notesOf(entry) || null),
  };
}
