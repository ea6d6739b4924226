/** The records and the earlier workbook that were picked apart from the register. Only their origins are kept. */
import { useRef, useState } from 'preact/hooks';
import * as v from 'valibot';
import type { IsoDate } from '../../../core/dates';
import { recordOf } from '../../../core/lists';
import type { Work } from '../../../core/work';
import { UserError } from '../../../i18n/errors';
import { recordsPaneText } from '../../../i18n/records/pane';
import type { GridSource } from '../../../input/grid';
import { RECORD_TABLES } from '../../../input/records/tables';
import { usePane } from '../../context';
import { useWork } from '../../state/work';
import { ORIGIN, pickAgain, type Origin, type Picked } from '../../tables/origin';

export const EXTRAS = [...RECORD_TABLES, 'previous'] as const;
export type ExtraName = (typeof EXTRAS)[number];

const KEPT = v.object({ ...recordOf(EXTRAS, () => v.optional(ORIGIN)), logFrom: v.optional(v.string()) });
type Kept = Readonly<Partial<Record<ExtraName, Origin>>> & { readonly logFrom?: IsoDate };

/** Its methods see a change at once, so that a job can pick the records and then read the register. */
export interface Extras {
  readonly kept: Kept;
  now(): Kept;
  /** Differs whenever what `open` gives may. */
  basis(): unknown;
  set(name: ExtraName, picked: Picked | undefined): void;
  setLogFrom(date: IsoDate | undefined): void;
  /** A file that is not open now is asked for: a verdict without it would be another verdict. */
  open(name: ExtraName, work: Work): Promise<readonly GridSource[] | undefined>;
  closeFiles(): void;
}

/** Each sheet is named after its file too, as four files may all have a «Лист1». */
const named = ({ origin, grids }: Picked): GridSource[] =>
  grids.map((grid) => ({ ...grid, name: [origin.name, grid.name].filter(Boolean).join(' / ') }));

export function useExtras(): Extras {
  const { workbook } = usePane();
  const [kept, keep] = useWork<Kept>('network.records', KEPT, {});
  const [, redraw] = useState(0);
  const live = useRef({ kept, files: new Map<ExtraName, Picked>(), picks: 0 }).current;
  live.kept = kept;
  const change = (changes: Kept): void => {
    live.kept = { ...live.kept, ...changes };
    keep((now) => ({ ...now, ...changes }));
    redraw(++live.picks);
  };
  return {
    kept,
    now: () => live.kept,
    basis: () => [EXTRAS.map((name) => live.kept[name]), live.kept.logFrom, live.picks],
    set: (name, picked) => {
      if (picked?.origin.from === 'file') live.files.set(name, picked);
      else live.files.delete(name);
      change({ [name]: picked?.origin });
    },
    setLogFrom: (logFrom) => change({ logFrom }),
    open: async (name, work) => {
      const [origin, file] = [live.kept[name], live.files.get(name)];
      if (!origin) return undefined;
      if (origin.from === 'workbook' && workbook.open) return (await pickAgain(workbook.open, origin, work)).grids;
      if (file?.origin.name === origin.name) return name === 'previous' ? file.grids : named(file);
      throw new UserError((lang) => recordsPaneText[lang].reopen(origin.name));
    },
    closeFiles: () => live.files.clear(),
  };
}
