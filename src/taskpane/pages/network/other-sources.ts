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
  files(): readonly KeptFile[];
  readonly logFrom?: IsoDate;
  /** The files that are open, by name. Without one that is listed, the verdict would be another verdict. */
  readonly opened: Map<string, Picked>;
  /** The names of the files that have to be opened again. */
  closed(): string[];
  /** It was not on the list when the pane opened. */
  isNew(origin: Origin): boolean;
  /** Differs whenever what `open` gives may. */
  basis(): unknown;
  /** A file that leaves the list is closed. */
  change(changes: { files?: KeptFile[]; logFrom?: IsoDate }): void;
  open(work: Work): Promise<Omit<Sources, 'register'>>;
}

export function useOtherSources(): OtherSources {
  const { workbook } = usePane();
  const [kept, keep] = useWork<Kept>('network.records', KEPT, {});
  const [, redraw] = useState(0);
  const live = useRef({ kept, atStart: filesIn(kept), opened: new Map<string, Picked>(), picks: 0 }).current;
  live.kept = kept;
  const files = (): KeptFile[] => filesIn(live.kept);
  const closed = (): string[] =>
    files().flatMap(({ origin: { from, name } }) => (from === 'file' && !live.opened.has(name) ? name : []));
  const openOne = async ({ origin, table }: KeptFile, work: Work): Promise<NamedFile> => {
    if (origin.from === 'workbook' && workbook.open)
      return { table, ...(await pickAgain(workbook.open, origin, work)) };
    const grids = live.opened.get(origin.name)?.grids;
    if (grids) return { name: origin.name, table, grids };
    const names = closed().join(', ') || origin.name;
    throw new UserError((lang) => recordsPaneText[lang].reopen(names));
  };
  return {
    files,
    closed,
    logFrom: kept.logFrom,
    opened: live.opened,
    isNew: ({ name }) => !live.atStart.some(({ origin }) => origin.name === name),
    basis: () => [files(), live.kept.logFrom, live.picks],
    change: (changes) => {
      const next = (live.kept = { files: files(), logFrom: live.kept.logFrom, ...changes });
      for (const name of live.opened.keys())
        if (!next.files.some(({ origin }) => origin.from === 'file' && origin.name === name)) live.opened.delete(name);
      keep(() => next);
      redraw(++live.picks);
    },
    open: async (work) => {
      const named: NamedFile[] = [];
      for (const file of files()) named.push(await openOne(file, work));
      return { files: named, logFrom: live.kept.logFrom };
    },
  };
}
