/** The notes on facts that are in doubt. Each is weighed by assessing the section with the other reading. */
import { recordOf } from '../lists';
import type { Conflict } from '../records/history';
import type { Note } from './notes';
import { UNKNOWN, type Facts, type Section } from './section';
import { severityOf, type State, type StateRange } from './state';
import type { SettledAnswers } from './unknown-answers';

export interface Verdict {
  readonly section: Section;
  readonly state: State;
  readonly settled?: SettledAnswers;
  /** Over all its unknown answers, with these facts changed. Undefined where the method refuses them. */
  readonly statesWith: (changes: Facts) => StateRange | undefined;
}

/** The worst state that the size of another part would give, if that is worse. */
export function partNote({ section, state, statesWith }: Verdict): Note | undefined {
  let worst: (Note & { code: 'part-size' }) | undefined;
  for (const { diameter, wall } of section.parts ?? []) {
    if (!diameter || !wall || (diameter === section.facts.diameter && wall === section.facts.wall)) continue;
    const own = statesWith({ diameter, wall })?.[1] ?? state;
    if (severityOf(own) > severityOf(worst?.state ?? state)) worst = { code: 'part-size', diameter, wall, state: own };
  }
  return worst;
}

export function unknownAnswersNote({ section, settled, statesWith }: Verdict, possible: StateRange): Note | undefined {
  const { favourableBlanks = [], history } = section;
  if (!settled && favourableBlanks.length === 0) return undefined;
  // A section with records has `decisive-unknowns` to say so.
  let minor = history !== undefined || settled?.best === settled?.worst;
  if (favourableBlanks.length > 0) {
    // A blank count is refused as an unknown: it could be anything.
    const open = statesWith(recordOf(favourableBlanks, () => UNKNOWN));
    minor = open !== undefined && open[0] === open[1];
  }
  return { code: 'unknown-answers', settled, possible, favourableBlanks, minor };
}

/** The state is the same with the side that was not taken: of each conflict alone, and of all at once. */
function areMinor(conflicts: readonly Conflict[], { section, state, statesWith }: Verdict): boolean {
  const others = conflicts.map(({ key, register, records }): Facts => ({
    [key]: section.facts[key] === register ? records : register,
  }));
  if (others.length > 1) others.push(others.reduce((all, one) => ({ ...all, ...one })));
  return others.every((changes) => statesWith(changes)?.[1] === state);
}

/** All that a section's records add to its notes, once its state is known. */
export function recordNotes(verdict: Verdict): Note[] {
  const { section, state, settled } = verdict;
  const { history, earlier, asked } = section;
  const notes: Note[] = asked ? [{ code: 'unread-records', asked }] : [];
  if (history && settled && settled.best !== settled.worst) {
    notes.push({ code: 'decisive-unknowns', keys: settled.decisive, best: settled.best, worst: settled.worst });
  }
  if (earlier && severityOf(state) < severityOf(earlier.state))
    notes.push({ code: 'improved-without-repair', state: earlier.state, date: earlier.date, reason: earlier.reason });
  for (const note of history?.notes ?? []) {
    if (note.code === 'records-conflict') notes.push({ ...note, minor: areMinor(note.conflicts, verdict) });
    // Where the log begins is true of the network. It is this section's matter when it leaves a decisive growth open.
    if (note.code === 'partial-log')
      notes.push({ ...note, minor: !note.unknownGrowth.some((key) => settled?.decisive.includes(key)) });
  }
  return notes;
}
