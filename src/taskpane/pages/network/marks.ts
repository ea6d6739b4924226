/** Sections that the user pinned or excluded in the pane, laid over what the register itself says. */
import * as v from 'valibot';
import type { Section } from '../../../core/condition/section';
import { groupBy } from '../../../core/lists';
import type { RegisterRow } from '../../../input/section-reader';

export const MARKS = ['none', 'pinned', 'excluded'] as const;
export type Mark = (typeof MARKS)[number];

/** Many registers number their sections 1, 2, 3, so a mark also names its register and describes its pipe. */
const keptMark = v.object({ register: v.string(), id: v.string(), pipe: v.string(), mark: v.picklist(MARKS) });
export const KEPT_MARKS = v.array(keptMark);
export type KeptMark = v.InferOutput<typeof keptMark>;

export const markOf = ({ pinned, excluded }: Section): Mark => (excluded ? 'excluded' : pinned ? 'pinned' : 'none');

/** The register's own mark is part of it, so that editing that cell is never overruled by an earlier click. */
function describePipe(section: Section): string {
  const { place, division, commissioned, facts } = section;
  return JSON.stringify([place, division, commissioned, facts.length, facts.diameter, markOf(section)]);
}

/** The rows with these ids, each with a description that no other row of its id has. */
function pipesOf(rows: readonly RegisterRow[], ids: ReadonlySet<string>): Map<RegisterRow, string> {
  const seen = new Map<string, number>();
  const pipes = new Map<RegisterRow, string>();
  for (const row of rows) {
    if (!ids.has(row.section.id)) continue;
    const pipe = describePipe(row.section);
    const twins = seen.get(row.section.id + pipe) ?? 0;
    seen.set(row.section.id + pipe, twins + 1);
    pipes.set(row, `${pipe}${twins}`);
  }
  return pipes;
}

const keyOf = ({ register, id, pipe }: Omit<KeptMark, 'mark'>): string => JSON.stringify([register, id, pipe]);

/** `kept`, with these rows of the register marked anew. */
export function withMarks(
  kept: readonly KeptMark[],
  register: string,
  rows: readonly RegisterRow[],
  changes: ReadonlyMap<RegisterRow, Mark>,
): KeptMark[] {
  const pipes = pipesOf(rows, new Set([...changes.keys()].map(({ section }) => section.id)));
  const fresh = [...changes].map(([row, mark]) => ({ register, id: row.section.id, pipe: pipes.get(row) ?? '', mark }));
  const replaced = new Set(fresh.map(keyOf));
  return [...kept.filter((mark) => !replaced.has(keyOf(mark))), ...fresh];
}

export interface Placing {
  /** The rows whose mark differs from the register's own. */
  readonly inForce: ReadonlyMap<RegisterRow, Mark>;
  /** Marks made for this pipe in another register, under another id or before an edit. They wait for the user's word. */
  readonly doubtful: ReadonlyMap<RegisterRow, KeptMark>;
  /** Marks made in a register of this name, for pipes that it no longer has. */
  readonly lost: readonly KeptMark[];
}

const descriptionIn = ({ pipe }: KeptMark): string => pipe.replace(/\d+$/, '');

/** One corrected cell, or the register's own mark, does not make another pipe. */
function mayBeEdited(mark: KeptMark, { section }: RegisterRow): boolean {
  const [was, now] = [descriptionIn(mark), describePipe(section)].map((text): unknown[] => JSON.parse(text));
  return (was ?? []).slice(0, -1).filter((trait, index) => trait !== now?.[index]).length <= 1;
}

export function placeMarks(kept: readonly KeptMark[], register: string, rows: readonly RegisterRow[]): Placing {
  const exact = new Map(kept.map((mark) => [keyOf(mark), mark]));
  const pipes = pipesOf(rows, new Set(kept.map(({ id }) => id)));
  const own = new Map<RegisterRow, KeptMark>();
  for (const [row, pipe] of pipes) {
    const mark = exact.get(keyOf({ register, id: row.section.id, pipe }));
    if (mark) own.set(row, mark);
  }
  const placed = new Set(own.values());
  const unplaced = kept.filter((mark) => !placed.has(mark));
  const byPipe = groupBy(unplaced.length > 0 ? rows : [], ({ section }) => describePipe(section));
  const byId = groupBy([...pipes.keys()], ({ section }) => section.id);
  const doubtful = new Map<RegisterRow, KeptMark>();
  const lost: KeptMark[] = [];
  for (const mark of unplaced) {
    // Where ids are row numbers, deleting a row gives a pipe's id to its neighbour.
    const same = byPipe.get(descriptionIn(mark)) ?? [];
    const row =
      same.find(({ section }) => section.id === mark.id) ??
      (same.length === 1 ? same[0] : byId.get(mark.id)?.find((one) => mayBeEdited(mark, one)));
    if (!row) lost.push(mark);
    else if (!own.has(row)) doubtful.set(row, mark);
  }
  const differs = ([row, { mark }]: [RegisterRow, KeptMark]): boolean => mark !== markOf(row.section);
  return {
    inForce: new Map([...own].filter(differs).map(([row, { mark }]) => [row, mark])),
    doubtful: new Map([...doubtful].filter(differs)),
    lost: lost.filter((mark) => mark.register === register && mark.mark !== 'none'),
  };
}
