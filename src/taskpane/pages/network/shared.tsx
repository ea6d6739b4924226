/** The one network, whose records and journal the section's page uses too. */
import { createContext, type ComponentChildren, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { useNetwork, type NetworkState } from './evaluation';
import { useOtherSources, type OtherSources } from './other-sources';
import { useStudy, type Study } from './study';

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
