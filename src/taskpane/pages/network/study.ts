import { useMemo } from 'preact/hooks';
import type { RegisterRow } from '../../../input/section-reader';
import { useWork } from '../../state/work';
import { useText } from '../../context';
import { marksText } from '../../../i18n/network/pane';
import { ranked } from '../../../core/network/network';
import { withMarkedRows, type NetworkStudy, type Result } from '../../../study/study';
import type { NetworkState } from './evaluation';
import { KEPT_MARKS, placeMarks, withMarks, type Mark, type Placing } from './marks';

/** The assessment with the user's pins and exclusions, and the settings behind it. */
export interface Study extends NetworkStudy, Omit<Placing, 'inForce'> {
  readonly ranking: readonly Result[];
  mark(changes: readonly (readonly [RegisterRow, Mark])[]): void;
  forgetLost(): void;
}

export function useStudy({ source, result, settings }: NetworkState): Study | undefined {
  const text = useText(marksText);
  const [kept, setKept, replaceKept] = useWork('network.marks', KEPT_MARKS, []);
  const name = source?.origin.name ?? '';
  const placed = useMemo(() => {
    if (!result) return undefined;
    const { inForce, ...unplaced } = placeMarks(kept, name, result.register.rows);
    const study = withMarkedRows(result, inForce);
    return { ...study, ...unplaced, ranking: ranked(study.network.sections) };
  }, [result, kept, name]);
  if (!result || !placed) return undefined;
  const { rows } = result.register;
  // A marked row is a copy, in the same place of its list.
  const original = (row: RegisterRow): RegisterRow => rows[placed.register.rows.indexOf(row)] ?? row;
  return {
    ...placed,
    settings,
    mark: (changes) =>
      setKept((now) => withMarks(now, name, rows, new Map(changes.map(([row, mark]) => [original(row), mark])))),
    forgetLost: () =>
      replaceKept(
        kept.filter((mark) => !placed.lost.includes(mark)),
        text.forgotten,
      ),
  };
}
