/** Gathers the network's sources and studies them, whenever they or the settings change. */
import { networkPageText } from '../../../i18n/network/pane';
import type { Register } from '../../../input/read-register';
import { RECORD_TABLES } from '../../../input/records/saved';
import { studyNetwork, type NetworkStudy } from '../../../study/study';
import { usePane } from '../../context';
import { issuedBefore, MADE_ACTS } from '../../state/acts';
import { useStored } from '../../state/store';
import { isStaleFile, useTable, type TableState } from '../../tables/use-table';
import type { OtherSources } from './other-sources';

export type NetworkState = TableState<NetworkStudy & Pick<Register, 'reports'>>;

export function useNetwork(otherSources: OtherSources): NetworkState {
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
        if (isStaleFile(error)) otherSources.closeFiles();
        throw error;
      }
    },
  });
}
