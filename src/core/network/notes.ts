/** Which of a network's notes stand beside a section, and which are said once for all. */
import { NOTE_CODES, notesThatMatter, type Note } from '../condition/notes';
import { oncePer, recordOf } from '../lists';
import type { Network, SectionResult } from './network';

/** The minor notes that are worth a count: they tell of gaps in the company's data. */
export const GAP_CODES = ['partial-log', 'unknown-answers', 'records-conflict', 'never-assessed'] as const;
export type GapCode = (typeof GAP_CODES)[number];

export interface NetworkNotes {
  /** Those of a section's notes that matter, less the ones that every section has. */
  readonly beside: (result: Pick<SectionResult, 'notes'>) => Note[];
  /** Beside how many sections each note stands. */
  readonly counts: Readonly<Record<Note['code'], number>>;
  /** The open questions that reach every section. */
  readonly ofAll: readonly Note[];
  /** How many sections have each gap. */
  readonly gaps: Readonly<Record<GapCode, number>>;
}

function sortNotes(sections: readonly SectionResult[]): NetworkNotes {
  let askedOfAll = sections.length > 1 ? sections[0]?.source.section.asked : undefined;
  let isPriceScaleOfAll = sections.length > 1;
  for (const { source, notes } of sections) {
    askedOfAll = askedOfAll?.filter((kind) => source.section.asked?.includes(kind));
    isPriceScaleOfAll &&= notes.some(({ code }) => code === 'price-scale');
  }
  const isOfAll = (note: Note): boolean =>
    note.code === 'price-scale'
      ? isPriceScaleOfAll
      : note.code === 'unread-records' && note.asked.length === askedOfAll?.length;
  const beside: NetworkNotes['beside'] = (result) => notesThatMatter(result).filter((note) => !isOfAll(note));

  const [counts, all] = [recordOf(NOTE_CODES, () => 0), recordOf(NOTE_CODES, () => 0)];
  for (const { notes } of sections) {
    for (const note of notes) {
      all[note.code]++;
      if (!note.minor && !isOfAll(note)) counts[note.code]++;
    }
  }
  return {
    beside,
    counts,
    ofAll: askedOfAll?.length ? [{ code: 'unread-records', asked: askedOfAll }] : [],
    gaps: all,
  };
}

const sortedOnce = oncePer(sortNotes);

/** Two passes over the sections, made once however often it is called. */
export const networkNotesOf = ({ sections }: Pick<Network, 'sections'>): NetworkNotes => sortedOnce(sections);
