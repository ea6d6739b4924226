/** From a register's cells to everything that the network page shows. */
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Profiles } from '../../../core/condition/profile';
import type { IsoDate } from '../../../core/dates';
import { assessNetwork, ranked, type Network, type SectionResult } from '../../../core/network/network';
import { Cancelled, type Work } from '../../../core/work';
import { networkPageText } from '../../../i18n/network/pane';
import type { GridSource } from '../../../input/grid';
import { readRegister, type Register, type RegisterOptions, type RegisterRow } from '../../../input/read-register';
import { TableError } from '../../../input/table/problems';
import type { SheetReport } from '../../../input/table/report';
import { usePane } from '../../context';

export interface Source {
  readonly name: string;
  readonly from: 'file' | 'workbook';
  readonly grids: readonly GridSource[];
  readonly options: Omit<RegisterOptions, 'profiles'>;
}

export type Result = SectionResult<RegisterRow>;

export interface Assessed {
  readonly register: Register;
  readonly network: Network<RegisterRow>;
  readonly ranking: readonly Result[];
}

interface Evaluation {
  readonly inputs: readonly [Source, Profiles, IsoDate];
  readonly reports: readonly SheetReport[];
  readonly assessed?: Assessed;
  readonly error?: unknown;
}

async function evaluate(inputs: Evaluation['inputs'], work: Work): Promise<Evaluation> {
  const [{ grids, options }, profiles, asOf] = inputs;
  try {
    const register = await readRegister(grids, { ...options, profiles, asOf }, work);
    const network = await assessNetwork(register.rows, { profiles, asOf }, work);
    return { inputs, reports: register.reports, assessed: { register, network, ranking: ranked(network.sections) } };
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return { inputs, reports: error instanceof TableError ? error.reports : [], error };
  }
}

const headingsOf = ({ reports }: Evaluation): string =>
  JSON.stringify(reports.map(({ sheet, columns }) => [sheet, columns.map(({ letter, heading }) => [letter, heading])]));

/** A register that is read again keeps the user's corrections, as long as its headings stand where they stood. */
async function evaluateAnew(
  picked: Omit<Source, 'options'>,
  [profiles, asOf]: [Profiles, IsoDate],
  earlier: Evaluation | undefined,
  work: Work,
): Promise<Evaluation> {
  const withOptions = (options: Source['options']): Promise<Evaluation> =>
    evaluate([{ ...picked, options }, profiles, asOf], work);
  if (earlier?.inputs[0].name !== picked.name) return withOptions({});
  const { options } = earlier.inputs[0];
  const again = await withOptions(options);
  return headingsOf(again) === headingsOf(earlier) ? again : withOptions({});
}

export interface NetworkState extends Omit<Evaluation, 'inputs'> {
  readonly source?: Source;
  /** The options, parameters or date have changed since; there is then neither a result nor an error. */
  readonly outdated: boolean;
  load(picked: Omit<Source, 'options'>, work: Work): Promise<Assessed | undefined>;
  setOptions(changes: Source['options']): void;
  assessAgain(): void;
}

const areSame = (a: readonly unknown[] | undefined, b: readonly unknown[]): boolean =>
  b.every((item, index) => item === a?.[index]);

/** Assesses again whenever an input changes while the page is in view, and never shows a result of other inputs. */
export function useNetwork(): NetworkState {
  const { lang, profiles, asOf, page, busy, run } = usePane();
  const [source, setSource] = useState<Source>();
  const [evaluation, setEvaluation] = useState<Evaluation>();
  const inputs = useMemo(() => source && ([source, profiles, asOf] as const), [source, profiles, asOf]);
  const outdated = inputs !== undefined && !areSame(evaluation?.inputs, inputs);
  // What the user cancelled is not started again unasked.
  const tried = useRef(inputs);

  const assessAgain = (): void => {
    tried.current = inputs;
    if (inputs) void run(networkPageText[lang].assessing, async (work) => setEvaluation(await evaluate(inputs, work)));
  };
  useEffect(() => {
    if (outdated && page === 'network' && !busy && tried.current !== inputs) assessAgain();
  });

  return {
    ...(!outdated && { assessed: evaluation?.assessed, error: evaluation?.error }),
    reports: evaluation?.reports ?? [],
    source,
    outdated,
    assessAgain,
    setOptions: (changes) => setSource((old) => old && { ...old, options: { ...old.options, ...changes } }),
    load: async (picked, work) => {
      const fresh = await evaluateAnew(picked, [profiles, asOf], evaluation, work);
      setSource(fresh.inputs[0]);
      setEvaluation(fresh);
      return fresh.assessed;
    },
  };
}
