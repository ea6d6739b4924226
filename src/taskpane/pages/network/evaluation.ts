/** From a register's cells to everything that the network page shows. */
import { assessNetwork, ranked, type Network, type SectionResult } from '../../../core/network/network';
import { networkPageText } from '../../../i18n/network/pane';
import { readRegister, type Register, type RegisterRow } from '../../../input/read-register';
import { usePane } from '../../context';
import { useTable, type TableState } from '../../tables/use-table';

export type Result = SectionResult<RegisterRow>;

export interface Assessed extends Pick<Register, 'reports'> {
  readonly register: Register;
  readonly network: Network<RegisterRow>;
  readonly ranking: readonly Result[];
}

export type NetworkState = TableState<Assessed>;

export function useNetwork(): NetworkState {
  const { lang, asOf, page } = usePane();
  return useTable('network.register', {
    table: 'register',
    shown: page === 'network',
    title: networkPageText[lang].assessing,
    basis: ({ profiles, blanks }) => [profiles, blanks, asOf],
    read: async (grids, options, work, { profiles, blanks }) => {
      const register = await readRegister(grids, { ...options, profiles, blanks, asOf }, work);
      const network = await assessNetwork(register.rows, { profiles, asOf }, work);
      return { reports: register.reports, register, network, ranking: ranked(network.sections) };
    },
  });
}
