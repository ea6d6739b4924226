/** The one network, whose records and journal the section's page uses too. */
import { createContext, type ComponentChildren, type VNode } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { ranked } from '../../../core/network/network';
import { marksText, networkPageText } from '../../../i18n/network/pane';
import type { Register } from '../../../input/read-register';
import { RECORD_TABLES } from '../../../input/records/saved';
import type { RegisterRow } from '../../../input/section-reader';
import { studyNetwork, withMarkedRows, type NetworkStudy, type Result } from '../../../study/study';
import { usePane, useText } from '../../context';
import { issuedBefore, MADE_ACTS } from '../../state/acts';
import { useStored } from '../../state/store';
import { useWork } from '../../state/work';
import { isStaleFile, useTable, type TableState } from '../../tables/use-table';
import { KEPT_MARKS, placeMarks, withMarks, type Mark, type Placing } from './marks';
import { useOtherSources, type OtherSources } from './other-sources';

export type NetworkState = TableState<NetworkStudy & Pick<Register, 'reports'>>;

/** Studies the sources whenever they or the settings change. */
function useNetwork(otherSources: OtherSources): NetworkState {
  const { lang, asOf, page, stores } = usePane();
  const issued = issuedBefore(useStored(stores.computer, MADE_ACTS)[0], asOf);
  return useTable('network.register', {
    table: 'register',
    shown: page === 'network',
    title: networkPageText[lang].assessing,
    takesRecords: true,
    basis: ({ profiles, blanks, norms, events, eventRules, answers, columns }) => [
      profiles,
      blanks,
      asOf,
      norms,
      events,
      eventRules,
      answers,
      RECORD_TABLES.map((name) => columns[name]),
      otherSources.basis(),
      issued.map(({ number, rtc }) => [number, rtc]),
    ],
    read: async (grids, options, work, settings) => {
      try {
        const sources = { register: { grids, options }, ...(await otherSources.open(work)) };
        const study = await studyNetwork(sources, settings, asOf, { issued, workOn: () => work });
        return { ...study, reports: study.register.reports };
      } catch (error) {
        // There is no telling which of the files has changed on disk.
        if (isStaleFile(error)) otherSources.opened.clear();
        throw error;
      }
    },
  });
}

/** The assessment with the user's pins and exclusions, and the settings behind it. */
export interface Study extends NetworkStudy, Omit<Placing, 'inForce'> {
  readonly ranking: readonly Result[];
  /** The settings are a workbook's, which are edited on its sheets. */
  readonly isOwn: boolean;
  mark(changes: readonly (readonly [RegisterRow, Mark])[]): void;
  forgetLost(): void;
}

function useStudy({ source, result, settings, usesOwn }: NetworkState): Study | undefined {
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
    isOwn: usesOwn,
    mark: (changes) =>
      setKept((now) => withMarks(now, name, rows, new Map(changes.map(([row, mark]) => [original(row), mark])))),
    forgetLost: () =>
      replaceKept(
        kept.filter((mark) => !placed.lost.includes(mark)),
        text.forgotten,
      ),
  };
}

export interface SharedNetwork {
  readonly state: NetworkState;
  readonly otherSources: OtherSources;
  readonly study?: Study;
}

const NetworkContext = createContext<SharedNetwork | undefined>(undefined);

export function NetworkProvider({ children }: { children?: ComponentChildren }): VNode {
  const otherSources = useOtherSources();
  const state = useNetwork(otherSources);
  return (
    <NetworkContext.Provider value={{ state, otherSources, study: useStudy(state) }}>
      {children}
    </NetworkContext.Provider>
  );
}

export function useSharedNetwork(): SharedNetwork {
  const shared = useContext(NetworkContext);
  if (!shared) throw new Error('A page was drawn outside the network’s provider');
  return shared;
}
