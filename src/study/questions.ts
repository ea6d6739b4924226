/** What the open questions hold back. */
import { isProvisional } from '../core/condition/act';
import type { Network } from '../core/network/network';
import type { QuestionKind } from '../core/records/questions';
import { formatWhole } from '../i18n/format';
import type { Lang } from '../i18n/language';
import { questionText } from '../i18n/records/questions';
import { isOpen, type Question } from '../input/questions';
import type { RegisterRow } from '../input/section-reader';

/** How many questions are open, and how many sections they hold back; nothing where none is. */
export function describeOpen(questions: readonly Question[], { sections }: Network, lang: Lang): string | undefined {
  const [open, held] = [questions.filter(isOpen).length, sections.filter(isProvisional).length];
  return open > 0 ? questionText[lang].open(formatWhole(open, lang), formatWhole(held, lang)) : undefined;
}

/** The rows, each section knowing the kinds of the open questions that reach it. Its Act then stays a draft. */
export function reachedBy(questions: readonly Question[], rows: readonly RegisterRow[]): readonly RegisterRow[] {
  const open = questions.filter(isOpen);
  if (open.length === 0) return rows;
  const ofAll = [...new Set(open.flatMap(({ kind, ids }) => (ids ? [] : kind)))];
  const byId = new Map<string, readonly QuestionKind[]>();
  for (const { kind, ids } of open) {
    for (const id of ids ?? []) {
      const kinds = byId.get(id) ?? ofAll;
      if (!kinds.includes(kind)) byId.set(id, [...kinds, kind]);
    }
  }
  return rows.map((row) => {
    const asked = byId.get(row.section.id) ?? ofAll;
    // A spread copy that gains a key gets a layout of its own in V8.
    return asked.length > 0 ? { ...row, section: Object.assign({}, row.section, { asked }) } : row;
  });
}
