/** The one network that its own page, the comparison, the programme and the forecast all show. */
import { createContext, type ComponentChildren, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import * as v from 'valibot';
import { programmeText } from '../../../i18n/programme/report';
import { Button } from '../../components/button';
import { Hint, ErrorNotice } from '../../components/layout';
import { Doubts } from '../../components/reading';
import { TableStatus } from '../../components/grid-picker';
import { usePane, usePricesInForce } from '../../context';
import { useView } from '../../state/work';
import { useNetwork, type NETWORK_PAGES, type NetworkState } from './evaluation';
import { useOtherSources, type OtherSources } from './other-sources';
import { QuestionsLine } from './questions';
import { useStudy, type Study } from './study';

/** The tabs. The questions have none: a line above the totals leads to them. */
export const TABS = ['data', 'summary', 'sections', 'schedule', 'plan', 'acts'] as const;
const VIEW = v.picklist([...TABS, 'questions']);
export type View = v.InferOutput<typeof VIEW>;

export const useNetworkView = (): ReturnType<typeof useView<View>> => useView<View>('network.view', VIEW, 'summary');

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

/** The same for a page that shows it, whose line of prices is then the network's. */
export function useNetworkPage(page: (typeof NETWORK_PAGES)[number]): SharedNetwork {
  const shared = useSharedNetwork();
  const { source, usesOwn, settings } = shared.state;
  usePricesInForce(page, source && usesOwn ? { settings, source: source.origin.name } : undefined);
  return shared;
}

/** For the head of a page other than the network's: why there is no network, or what is in doubt about it. */
export function NetworkStatus({ state, study }: SharedNetwork): VNode {
  const { lang, busy, open } = usePane();
  const text = programmeText[lang];
  const [, setView] = useNetworkView();
  const toQuestions = (): void => {
    setView('questions');
    open('network');
  };
  if (study) {
    return (
      <>
        <QuestionsLine study={study} onOpen={toQuestions} />
        <Doubts reports={study.register.reports} />
      </>
    );
  }
  return (
    <>
      <TableStatus table={state} />
      {state.error !== undefined && <ErrorNotice error={state.error} />}
      {!state.source && !busy && <Hint>{text.noNetwork}</Hint>}
      <Button onClick={() => open('network')}>{text.toNetwork}</Button>
    </>
  );
}
