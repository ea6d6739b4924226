import type { VNode } from 'preact';
import type { Assessment } from '../../core/condition/assess';
import type { Note } from '../../core/condition/notes';
import { describeNote, noteTitles, priceNote } from '../../i18n/condition/notes';
import type { Lang } from '../../i18n/language';
import { usePane } from '../context';
import { Notice } from './layout';

type Noted = Pick<Assessment, 'notes'> & Partial<Pick<Assessment, 'priceBasis'>>;

export interface ShownNote {
  readonly title: string;
  readonly message: string;
  readonly tone: 'error' | 'warning' | 'info';
}

/** Doubtful input matters most, then hidden leaks, then an override, under which the form's fields may decide nothing. */
const GRAVITY: Readonly<Partial<Record<Note['code'], number>>> = {
  'price-scale': 4,
  contradiction: 3,
  'leaks-discounted': 2,
  override: 1,
};
const TONES: Readonly<Partial<Record<Note['code'], ShownNote['tone']>>> = {
  'price-scale': 'error',
  'never-assessed': 'info',
};

/** Every note on a result, the gravest first and the one on prices last. */
export function notesOf({ notes, priceBasis = 'own' }: Noted, lang: Lang): ShownNote[] {
  const titles = noteTitles[lang];
  const shown = [...notes]
    .sort((a, b) => (GRAVITY[b.code] ?? 0) - (GRAVITY[a.code] ?? 0))
    .map((note): ShownNote => {
      const tone = TONES[note.code] ?? 'warning';
      return { title: titles[note.code], message: describeNote(note, lang), tone };
    });
  const prices = priceNote(priceBasis, lang);
  return prices ? [...shown, { title: titles[prices.code], message: prices.message, tone: 'info' }] : shown;
}

export function Notes({ of }: { of: Noted }): VNode {
  return (
    <>
      {notesOf(of, usePane().lang).map(({ title, message, tone }) => (
        <Notice tone={tone} title={title}>
          {message}
        </Notice>
      ))}
    </>
  );
}
