/** A table that the user picks: its cells, how they are to be read, with whose settings, and what they give. */
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import * as v from 'valibot';
import { Cancelled, type Work } from '../../core/work';
import { sourceText } from '../../i18n/input/pane';
import type { GridSource } from '../../input/grid';
import type { CompanySettings, TableName } from '../../input/settings/company-settings';
import type { BlankOption } from '../../input/settings/scalars';
import { TableError, type TableOptions } from '../../input/table/read';
import type { SheetReport } from '../../input/table/report';
import { usePane, type Job } from '../context';
import { useWork } from '../state/work';
import { ORIGIN, pickAgain, type Origin, type Picked } from './origin';
import { CHOICES, openSource, optionsOf, ownOf, savedIn, settingsOf, type Choices, type Source } from './source';

const MEMO = v.nullable(v.object({ origin: ORIGIN, choices: CHOICES }));
type Memo = v.InferOutput<typeof MEMO>;

interface Reported {
  readonly reports: readonly SheetReport[];
}

export interface TableReader<Result extends Reported> {
  readonly table: TableName;
  /** It is read, and read again, only while in view. */
  readonly shown: boolean;
  readonly title: string;
  /** In the open workbook, the sheets of records are read with it. */
  readonly takesRecords?: boolean;
  /** What the result depends on besides the cells and the columns, as JSON. */
  basis?(settings: CompanySettings): unknown;
  read(grids: readonly GridSource[], options: TableOptions, work: Work, settings: CompanySettings): Promise<Result>;
}

interface Outcome<Result> extends Reported {
  readonly basis: string;
  readonly result?: Result;
  readonly error?: unknown;
}

export interface TableState<Result = unknown> extends Reported {
  readonly table: TableName;
  readonly source?: Source;
  /** The table that was in use and is not open now. `changed`: its file has changed on disk. */
  readonly closed?: Origin & { readonly changed: boolean };
  /** The workbook's own or the company's, whichever are in force for this table. */
  readonly settings: CompanySettings;
  readonly usesOwn: boolean;
  readonly result?: Result;
  readonly error?: unknown;
  /** The options or settings have changed since; there is then neither a result nor an error. */
  readonly outdated: boolean;
  /** To be called in a job. Returns what to tell the user, and the result. */
  load(picked: Picked, work: Work): Promise<{ message?: string; result?: Result }>;
  setSheet(sheet: string | undefined): void;
  /** For this table alone. */
  setColumns(columns: NonNullable<Choices['columns']>): void;
  /** `agreed`: the workbook's own settings are this computer's from now on. */
  choose(changes: Choices, saved: Pick<Source, 'agreed'>): void;
  setBlanks(blanks: BlankOption | undefined): void;
  readAgain(): void;
}

const headingsOf = ({ reports }: Reported): string =>
  JSON.stringify(
    reports
      .filter(({ table }) => !table)
      .map(({ sheet, columns }) => [sheet, columns.map(({ letter, heading }) => [letter, heading])]),
  );

/** A browser refuses to read a chosen file again once it has been saved, moved or deleted. */
export const isStaleFile = (error: unknown): boolean =>
  error instanceof DOMException && ['NotReadableError', 'NotFoundError'].includes(error.name);

/** The earlier choices that can still hold for these cells. */
function inherited(memo: Memo, { origin, grids }: Picked): Choices {
  if (!memo) return {};
  const { sheet, columns, headings, ...ofWorkbook } = memo.choices;
  const isSame = memo.origin.name === origin.name;
  const hasSheet = isSame && grids.some(({ name }) => name === sheet);
  return { ...(isSame && ofWorkbook), ...(hasSheet && { sheet }), ...(columns && { columns, headings }) };
}

function useSource<Result extends Reported>(
  reader: TableReader<Result>,
  [memo, keep]: readonly [Memo, (update: () => Memo) => void, ...unknown[]],
  takesSettings: boolean,
): TableState<Result> {
  const { lang, company, workbook, busy, run } = usePane();
  const { open } = workbook;
  const { table, takesRecords } = reader;
  const [source, setSource] = useState<Source>();
  const [outcome, setOutcome] = useState<Outcome<Result>>();
  const [changed, setChanged] = useState(false);
  const settings = useMemo(() => settingsOf(source, company.settings), [source, company.settings]);
  const usesOwn = ownOf(source) !== undefined;
  /** All that a result depends on besides the cells. */
  const basisOf = (of: Source, inForce: CompanySettings): string =>
    JSON.stringify([optionsOf(of, table, inForce), reader.basis?.(inForce)]);

  /** A refusal is an outcome too. It keeps the earlier columns of these cells, so that a wrong correction can be taken back. */
  const read = async (of: Source, work: Work): Promise<Outcome<Result>> => {
    const [{ grids, beside = [], fault }, inForce] = [of, settingsOf(of, company.settings)];
    const basis = basisOf(of, inForce);
    try {
      if (fault) throw fault;
      const result = await reader.read([...grids, ...beside], optionsOf(of, table, inForce), work, inForce);
      return { basis, reports: result.reports, result };
    } catch (error) {
      if (error instanceof Cancelled || isStaleFile(error)) throw error;
      const known = outcome && source?.grids === grids ? outcome.reports : [];
      return { basis, reports: error instanceof TableError ? error.reports : known, error };
    }
  };

  const adopt = (next: Source): void => {
    setSource(next);
    keep(() => ({ origin: next.origin, choices: next.choices }));
  };
  const choose = (changes: Choices, saved?: Partial<Source>): void =>
    source && adopt({ ...source, ...saved, choices: { ...source.choices, ...changes } });

  const load: TableState<Result>['load'] = async (picked, work) => {
    const opening = { choices: inherited(memo, picked), company: company.settings, open, takesRecords };
    let next: Source = takesSettings
      ? await openSource(picked, opening, work)
      : { ...picked, choices: opening.choices };
    let fresh = await read(next, work);
    const { columns, headings, ...others } = next.choices;
    const haveMoved = columns !== undefined && headings !== headingsOf(fresh);
    if (haveMoved) fresh = await read((next = { ...next, choices: others }), work);
    adopt(next);
    setOutcome(fresh);
    setChanged(false);
    const isTold = haveMoved && memo?.origin.name === picked.origin.name;
    return { result: fresh.result, message: isTold ? sourceText[lang].columnsMoved : undefined };
  };

  const basis = source && basisOf(source, settings);
  const outdated = source !== undefined && outcome?.basis !== basis;
  const closed = source || !memo ? undefined : { ...memo.origin, changed };
  const canReopen = closed?.from === 'workbook' && open !== undefined;
  const refresh: Job = async (work) => {
    if (canReopen) return (await load(await pickAgain(open, closed, work), work)).message;
    try {
      if (source) setOutcome(await read(source, work));
    } catch (error) {
      if (!isStaleFile(error)) throw error;
      setSource(undefined);
      setChanged(true);
    }
    return undefined;
  };
  const pending = outdated ? basis : canReopen ? JSON.stringify(closed) : undefined;
  // What failed or was cancelled is not started again unasked.
  const tried = useRef<string | undefined>(undefined);
  const readAgain = (): void => {
    tried.current = pending;
    void run(reader.title, refresh);
  };
  useEffect(() => {
    if (pending === undefined) tried.current = undefined;
    else if (reader.shown && !busy && tried.current !== pending) readAgain();
  });

  return {
    ...{ table, source, closed, settings, usesOwn, outdated, load, choose, readAgain },
    ...(source && !outdated && { result: outcome?.result, error: outcome?.error }),
    reports: (source && outcome?.reports) ?? [],
    setColumns: (columns) =>
      choose({
        columns: Object.keys(columns).length > 0 ? columns : undefined,
        headings: outcome && headingsOf(outcome),
      }),
    setBlanks: (blanks) =>
      usesOwn ? choose({ blanks: blanks ?? 'refuse' }) : company.change((all) => ({ ...all, blanks })),
    // Corrections by letter were made for other columns.
    setSheet: (sheet) =>
      source &&
      choose({ sheet, columns: undefined }, source.lender ? {} : savedIn(source.grids, sheet, company.settings)),
  };
}

/**
 * A table that a page's results come from. Its origin is kept under `key`: a part of the open workbook is read again,
 * and a file is asked for. It never shows a result of other inputs.
 */
export function useTable<Result extends Reported>(key: string, reader: TableReader<Result>): TableState<Result> {
  return useSource(reader, useWork<Memo>(key, MEMO, null), true);
}

/** A table whose rows go into a page's fields, which are kept in its place. */
export function useImport<Result extends Reported>(reader: TableReader<Result>): TableState<Result> {
  return useSource(reader, useState<Memo>(null), false);
}
