import { withDefaults } from '../parameters';
import { DEFAULT_OVERHAUL, OVERHAUL_PARAMETERS, type OverhaulParameters } from './parameters';
import { bestShare, networkRate, rateLimit, reachOf, reducedLimit, shareForTarget, tailOf, type Reach } from './rate';

/** One volume of overhaul and what it gives. */
export interface Volume {
  readonly share: number;
  readonly x: number;
  /** Both are absent at share = done, where nothing is cut off. */
  readonly u?: number;
  readonly limit?: number;
  readonly rate: number;
  /** share·length, which the paper's conclusion reads as new work. */
  readonly km: number;
  /** (share − done)·length: the new work if the share includes what is done, as the paper's formula has it. */
  readonly kmNew: number;
}

export function volumeAt(share: number, parameters: OverhaulParameters): Volume {
  const { done, length } = parameters;
  const x = tailOf(share, done);
  return {
    share,
    x,
    u: x === 0 ? undefined : reducedLimit(x),
    limit: x === 0 ? undefined : rateLimit(share, parameters),
    rate: networkRate(share, parameters),
    km: share * length,
    kmNew: (share - done) * length,
  };
}

export type OverhaulNote = 'done-changed' | 'share-is-done' | 'past-minimum';

export interface OverhaulStudy {
  readonly parameters: Readonly<OverhaulParameters>;
  readonly reach: Reach;
  /** With no new overhaul, and with the lowest rate. */
  readonly present: Volume;
  readonly best: Volume;
  /** The least that reaches the target; absent when nothing does. */
  readonly needed?: Volume;
  /** The user's own share, if one is given. */
  readonly planned?: Volume;
  /** The volume that figures show: the planned one, else the needed one, else the best. */
  readonly shown: Volume;
  readonly notes: readonly OverhaulNote[];
}

export function studyOverhaul(changes: Partial<OverhaulParameters> = {}, share?: number): OverhaulStudy {
  const parameters = withDefaults(OVERHAUL_PARAMETERS, changes);
  const { target, done } = parameters;
  const reach = reachOf(target, parameters);
  const best = volumeAt(bestShare(parameters), parameters);
  const needed = reach === 'unreachable' ? undefined : volumeAt(shareForTarget(target, parameters), parameters);
  const planned = share === undefined ? undefined : volumeAt(share, parameters);
  const shown = planned ?? needed ?? best;
  const notes: OverhaulNote[] = [];
  if (done !== DEFAULT_OVERHAUL.done) notes.push('done-changed');
  if (shown.share === done) notes.push('share-is-done');
  if (shown.share > best.share) notes.push('past-minimum');
  return { parameters, reach, present: volumeAt(done, parameters), best, needed, planned, shown, notes };
}
