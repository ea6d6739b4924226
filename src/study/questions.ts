/** What the open questions hold back. */
import type { QuestionKind } from '../core/records/questions';
import { isOpen, type Question } from '../input/questions';
import type { RegisterRow } from '../input/section-reader';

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
