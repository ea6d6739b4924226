/** The records and the earlier workbook that were picked apart from the register. Only their origins are kept. */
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

export const OTHER_SOURCES = [...RECORD_TABLES, 'previous'] as const;
export type OtherSourceName = (typeof OTHER_SOURCES)[number];

const KEPT = v.object({ ...recordOf(OTHER_SOURCES, () => v.optional(ORIGIN)), logFrom: v.optional(v.string()) });
type Kept = Readonly<Partial<Record<OtherSourceName, Origin>>> & { readonly logFrom?: IsoDate };

/** Its methods see a change at once, so that a job can pick the records and then read the register. */
export interface OtherSources {
  readonly kept: Kept;
  now(): Kept;
  /** Differs whenever what `open` gives may. */
  basis(): unknown;
  set(name: OtherSourceName, picked: Picked | undefined): void;
  setLogFrom(date: IsoDate | undefined): void;
  /** A file that is not open now is asked for: a verdict without it would be another verdict. */
  open(work: Work): Promise<Omit<Sources, 'register'>>;
  closeFiles(): void;
}

export function useOtherSources(): OtherSources {
  const { workbook } = usePane();
  const [kept, keep] = useWork<Kept>('network.records', KEPT, {});
  const [, redraw] = useState(0);
  const live = useRef({ kept, files: new Map<OtherSourceName, Picked>(), picks: 0 }).current;
  live.kept = kept;
  const change = (changes: Kept): void => {
    live.kept = { ...live.kept, ...changes };
    keep((now) => ({ ...now, ...changes }));
    redraw(++live.picks);
  };
  const openOne = async (name: OtherSourceName, work: Work): Promise<NamedFile | undefined> => {
    const [origin, file] = [live.kept[name], live.files.get(name)];
    if (!origin) return undefined;
    if (origin.from === 'workbook' && workbook.open) {
      const { grids } = await pickAgain(workbook.open, origin, work);
      return { grids, name: name === 'previous' ? origin.name : undefined };
    }
    if (file?.origin.name === origin.name) return { name: origin.name, grids: file.grids };
    throw new UserError((lang) => recordsPaneText[lang].reopen(origin.name));
  };
  return {
    kept,
    now: () => live.kept,
    basis: () => [OTHER_SOURCES.map((name) => live.kept[name]), live.kept.logFrom, live.picks],
    set: (name, picked) => {
      if (picked?.origin.from === 'file') live.files.set(name, picked);
      else live.files.delete(name);
      change({ [name]: picked?.origin });
    },
    setLogFrom: (logFrom) => change({ logFrom }),
    open: async (work) => {
      const opened: Partial<Record<OtherSourceName, NamedFile>> = {};
      for (const name of OTHER_SOURCES) opened[name] = await openOne(name, work);
      return { ...opened, logFrom: live.kept.logFrom };
    },
    closeFiles: () => live.files.clear(),
  };
}
