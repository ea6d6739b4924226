/** The files that were picked beside the register. Only their origins are kept. */
import { useRef, useState } from 'preact/hooks';
import * as v from 'valibot';
import type { IsoDate } from '../../../core/dates';
import { recordOf } from '../../../core/lists';
import type { Work } from '../../../core/work';
import { UserError } from '../../../i18n/errors';
import { recordsPaneText } from '../../../i18n/records/pane';
import { RECORD_TABLES } from '../../../input/records/saved';
import type { NamedFile, Sources } from '../../../study/sources';
import { usePane } from '../../context';
import { useWork } from '../../state/work';
import { ORIGIN, pickAgain, type Origin, type Picked } from '../../tables/origin';

/** Format 2 kept one origin for each of these, which says what its file is. */
const ROLES = [...RECORD_TABLES, 'previous'] as const;

const FILE = v.object({ origin: ORIGIN, table: v.optional(v.picklist(ROLES)) });
export type KeptFile = v.InferOutput<typeof FILE>;

const KEPT = v.object({
  ...recordOf(ROLES, () => v.optional(ORIGIN)),
  files: v.optional(v.array(FILE)),
  logFrom: v.optional(v.string()),
});
type Kept = v.InferOutput<typeof KEPT>;

const filesIn = (kept: Kept): KeptFile[] =>
  kept.files ?? ROLES.flatMap((table) => (kept[table] ? { origin: kept[table], table } : []));

/** It sees a change at once, so that a job can pick the records and then read the register. */
export interface OtherSources {
  readonly files: readonly KeptFile[];
  readonly logFrom?: IsoDate;
  /** The names of the files that have to be opened again. */
  closed(): string[];
  /** It was not on the list when the pane opened. */
  isNew(origin: Origin): boolean;
  /** None for a file that has to be opened again, and for a part of the open workbook. */
  pickedAs(origin: Origin): Picked | undefined;
  /** Differs whenever what `open` gives may. */
  basis(): unknown;
  /** Each replaces its namesake. */
  add(picked: readonly Picked[]): void;
  remove(origins: readonly Origin[]): void;
  setLogFrom(date: IsoDate | undefined): void;
  /** A file that is not open now is asked for: a verdict without it would be another verdict. */
  open(work: Work): Promise<Omit<Sources, 'register'>>;
  closeFiles(): void;
}

export function useOtherSources(): OtherSources {
  const { workbook } = usePane();
  const [kept, keep] = useWork<Kept>('network.records', KEPT, {});
  const [, redraw] = useState(0);
  const live = useRef({ kept, atStart: filesIn(kept), opened: new Map<string, Picked>(), picks: 0 }).current;
  live.kept = kept;
  const change = (changes: Kept): void => {
    const next = { files: filesIn(live.kept), logFrom: live.kept.logFrom, ...changes };
    live.kept = next;
    keep(() => next);
    redraw(++live.picks);
  };
  const closed = (): string[] =>
    filesIn(live.kept).flatMap(({ origin: { from, name } }) => (from === 'file' && !live.opened.has(name) ? name : []));
  const openOne = async ({ origin, table }: KeptFile, work: Work): Promise<NamedFile> => {
    if (origin.from === 'workbook' && workbook.open)
      return { table, ...(await pickAgain(workbook.open, origin, work)) };
    const grids = live.opened.get(origin.name)?.grids;
    if (grids) return { name: origin.name, table, grids };
    const names = closed().join(', ') || origin.name;
    throw new UserError((lang) => recordsPaneText[lang].reopen(names));
  };
  return {
    get files() {
      return filesIn(live.kept);
    },
    logFrom: kept.logFrom,
    closed,
    isNew: ({ name }) => !live.atStart.some(({ origin }) => origin.name === name),
    pickedAs: ({ from, name }) => (from === 'file' ? live.opened.get(name) : undefined),
    basis: () => [filesIn(live.kept), live.kept.logFrom, live.picks],
    add: (picked) => {
      for (const one of picked) if (one.origin.from === 'file') live.opened.set(one.origin.name, one);
      const known = filesIn(live.kept);
      const fresh = picked.filter(({ origin }) => !known.some((one) => one.origin.name === origin.name));
      const renewed = known.map((one) => ({
        ...one,
        origin: picked.find(({ origin }) => origin.name === one.origin.name)?.origin ?? one.origin,
      }));
      change({ files: [...renewed, ...fresh.map(({ origin }) => ({ origin }))] });
    },
    remove: (origins) => {
      for (const { name } of origins) live.opened.delete(name);
      change({ files: filesIn(live.kept).filter(({ origin }) => !origins.some(({ name }) => name === origin.name)) });
    },
    setLogFrom: (logFrom) => change({ logFrom }),
    open: async (work) => {
      const files: NamedFile[] = [];
      for (const file of filesIn(live.kept)) files.push(await openOne(file, work));
      return { files, logFrom: live.kept.logFrom };
    },
    closeFiles: () => live.opened.clear(),
  };
}
