/** From a register's cells and its records to everything that the network's pages show. */
import type { IsoDate } from '../../../core/dates';
import type { SectionForecast } from '../../../core/forecast/sections';
import { ranked, type SectionResult } from '../../../core/network/network';
import type { Work } from '../../../core/work';
import { networkPageText } from '../../../i18n/network/pane';
import type { CompanySettings } from '../../../input/settings/company-settings';
import type { Register, RegisterRow } from '../../../input/read-register';
import {
  assessRegister,
  ownPast,
  previousIn,
  withPast,
  type Assessed as AssessedRegister,
} from '../../../study/previous';
import type { TableSource } from '../../../input/records/read';
import { readCompany } from '../../../input/records/read-company';
import { RECORD_TABLES, type RecordTableName } from '../../../input/records/tables';
import { forecastRegister } from '../../../study/forecast';
import { usePane } from '../../context';
import { withAnswers } from '../../tables/source';
import { isStaleFile, useTable, type TableState } from '../../tables/use-table';
import type { Extras } from './extras';

export type Result = SectionResult<RegisterRow>;

export interface Assessed extends AssessedRegister, Pick<Register, 'reports'> {
  readonly ranking: readonly Result[];
  readonly forecast?: SectionForecast;
}

export type NetworkState = TableState<Assessed>;

/** The pages that show the network. It is read only while one of them is in view. */
export const NETWORK_PAGES = ['network', 'changes', 'programme', 'forecast'] as const;

/** The register with its records, and its earlier states where there are any. */
export async function readWithExtras(
  source: TableSource,
  extras: Extras | undefined,
  { settings, asOf }: { readonly settings: CompanySettings; readonly asOf: IsoDate },
  work: Work,
): Promise<Pick<Assessed, 'register' | 'past'>> {
  const records: Partial<Record<RecordTableName, TableSource>> = {};
  for (const name of RECORD_TABLES) {
    const grids = await extras?.open(name, work);
    if (grids) records[name] = { grids };
  }
  const { logFrom, previous: origin } = extras?.now() ?? {};
  const { register } = await readCompany(
    { register: source, ...records },
    { settings, asOf, logFrom, workOn: () => work },
  );
  const previous = await extras?.open('previous', work);
  const past = await (previous
    ? previousIn(previous, origin?.name ?? '', asOf)
    : ownPast(source.grids, source.options?.sheet, asOf));
  return { register: withPast(register, past), past };
}

export function useNetwork(extras: Extras): NetworkState {
  const { lang, asOf, page, company } = usePane();
  return useTable('network.register', {
    table: 'register',
    shown: NETWORK_PAGES.some((own) => own === page),
    title: networkPageText[lang].assessing,
    takesRecords: true,
    basis: (given) => {
      const { profiles, blanks, norms, events, columns } = withAnswers(given, company.settings);
      return [profiles, blanks, asOf, norms, events, RECORD_TABLES.map((name) => columns[name]), extras.basis()];
    },
    read: async (grids, options, work, given) => {
      const settings = withAnswers(given, company.settings);
      const read = await readWithExtras({ grids, options }, extras, { settings, asOf }, work).catch(
        (error: unknown) => {
          // There is no telling which of the files has changed on disk.
          if (isStaleFile(error)) extras.closeFiles();
          throw error;
        },
      );
      const assessed = await assessRegister({ ...read, settings }, asOf, work);
      const { register, network } = assessed;
      return {
        ...assessed,
        reports: register.reports,
        ranking: ranked(network.sections),
        forecast: forecastRegister(register, settings, asOf),
      };
    },
  });
}
