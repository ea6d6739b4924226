/** Sections that the user pinned or excluded in the pane, laid over what the register itself says. */
import * as v from 'valibot';
import type { Section } from '../../../core/condition/section';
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
  /** Marks made for the same id in another register, or before the section changed. They wait for the user's word. */
  readonly doubtful: ReadonlyMap<RegisterRow, KeptMark>;
  /** Marks made in a register of this name, for sections that it no longer has. */
  readonly lost: readonly KeptMark[];
}

export function placeMarks(kept: readonly KeptMark[], register: string, rows: readonly RegisterRow[]): Placing {
  const exact = new Map(kept.map((mark) => [keyOf(mark), mark]));
  const latest = new Map(kept.map((mark) => [mark.id, mark]));
  const inForce = new Map<RegisterRow, Mark>();
  const doubtful = new Map<RegisterRow, KeptMark>();
  const pipes = [...pipesOf(rows, new Set(latest.keys()))].map(([row, pipe]) => ({
    row,
    own: exact.get(keyOf({ register, id: row.section.id, pipe })),
  }));
  const placed = new Set(pipes.map(({ own }) => own));
  for (const { row, own } of pipes) {
    const found = own ?? latest.get(row.section.id);
    if (!found || found.mark === markOf(row.section)) continue;
    if (own) inForce.set(row, own.mark);
    else if (!placed.has(found)) doubtful.set(row, found);
  }
  const present = new Set(pipes.map(({ row }) => row.section.id));
  const lost = kept.filter((mark) => mark.register === register && mark.mark !== 'none' && !present.has(mark.id));
  return { inForce, doubtful, lost };
}
