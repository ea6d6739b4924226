/** A title or a note that says what the marks in the cells mean: "0 — норма, 1 — нарушение". */
import { quoteValue } from '../../i18n/format';
import type { Message } from '../../i18n/language';
import { tableText } from '../../i18n/input/table';
import { fold } from '../cells';
import { isDash, saysUnknown, wordOf } from './answers';
import type { ColumnReader } from './column-reader';
import { nameOf } from './layout-findings';

interface LegendEntry {
  readonly mark: string;
  readonly meaning: string;
  readonly text: string;
}

const ENTRY = /(?<=^|[ :;,(*])[«"]?([01+-]|прочерк|dash)[»"]? ?(?:[-=:]|означает|means) ?(\p{L}[\p{L} /]*)/gu;

const markOf = (word: string): string => (isDash(word) || word === 'прочерк' || word === 'dash' ? '-' : word);

export function legendEntries(texts: readonly string[]): LegendEntry[] {
  return [...new Set(texts)].flatMap((text) =>
    [...fold(text).matchAll(ENTRY)].map(([, mark = '', meaning = '']) => ({
      mark: markOf(mark),
      meaning: meaning.trim(),
      text,
    })),
  );
}

/** The column holds a mark that it reads in one way and the legend explains in another. */
export function legendConflict(reader: ColumnReader, entries: readonly LegendEntry[]): Message | undefined {
  const { type } = reader.context.spec;
  if (entries.length === 0 || (type !== 'answer' && type !== 'count')) return undefined;
  const held = new Set(reader.spellings().map((cell) => markOf(wordOf(String(cell)))));
  const conflict = entries.find(({ mark, meaning }) => {
    const read = held.has(mark) ? reader.peek(mark).value : undefined;
    if (read === undefined) return false;
    const said = type === 'answer' ? reader.peek(meaning).value : undefined;
    return saysUnknown(meaning) || (said !== undefined && said !== read);
  });
  if (!conflict) return undefined;
  const { mark, text } = conflict;
  return (lang) => tableText[lang].legend(nameOf(reader, lang), quoteValue(mark, lang), quoteValue(text, lang));
}
