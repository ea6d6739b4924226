/** A table that the user picks: its cells, how they are to be read, with whose settings, and what they give. */
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import * as v from 'valibot';
import { Cancelled, type Work } from '../../core/work';
import { sourceText } from '../../i18n/input/pane';
import type { GridSource } from '../../input/grid';
import type { CompanySettings, TableName } from '../../input/settings/company-settings';
import type { BlankOption } from '../../input/settings/scalars';
import { TableError } from '../../input/table/problems';
import type { TableOptions } from '../../input/table/read';
import type { SheetReport } from '../../input/table/report';
import { usePane } from '../context';
import { useWork } from '../state/work';
import { choiceIn, withChoice, withRemembered, type Corrections } from './corrections';
import { ORIGIN, pickAgain, type Origin, type Picked } from './origin';
import {
  CHOICES,
  ownInForce,
  readingOf,
  recordsAround,
  savedIn,
  sheetsAround,
  type Choices,
  type Reading,
  type Saved,
  type Source,
} from './source';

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
  readonly grids: Source['grids'];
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
  readonly corrections: Corrections;
  /** To be called in a job. Returns what to tell the user, and the result. */
  load(picked: Picked, work: Work): Promise<{ message?: string; result?: Result }>;
  setSheet(sheet: string | undefined): void;
  preferOwn(own: boolean): void;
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
  const [source, setSource] = useState<Source>();
  const [outcome, setOutcome] = useState<Outcome<Result>>();
  const [changed, setChanged] = useState(false);

  const inputsOf = (of: Source): Reading & { basis: string } => {
    const { settings, options } = readingOf(of, reader.table, company.settings);
    return { settings, options, basis: JSON.stringify([options, reader.basis?.(settings)]) };
  };
  const evaluate = async (of: Source, work: Work): Promise<Outcome<Result>> => {
    const { settings, options, basis } = inputsOf(of);
    try {
      if (of.fault) throw of.fault;
      const result = await reader.read([...of.grids, ...(of.beside ?? [])], options, work, settings);
      return { grids: of.grids, basis, reports: result.reports, result };
    } catch (error) {
      if (error instanceof Cancelled || isStaleFile(error)) throw error;
      // A table whose rows are refused still shows its columns, so that a wrong correction can be taken back.
      const earlier = outcome?.grids === of.grids ? outcome.reports : [];
      return { grids: of.grids, basis, reports: error instanceof TableError ? error.reports : earlier, error };
    }
  };
  const adopt = (next: Source): void => {
    setSource(next);
    keep(() => ({ origin: next.origin, choices: next.choices }));
  };

  const load: TableState<Result>['load'] = async (picked, work) => {
    const choices = inherited(memo, picked);
    const sheet = picked.origin.from === 'file' ? choices.sheet : picked.origin.name;
    const around = takesSettings ? await sheetsAround(picked, workbook.open, work) : undefined;
    const saved = around && savedIn(around, sheet, company.settings);
    const book = reader.takesRecords && picked.origin.from === 'workbook' ? workbook.open : undefined;
    const beside = book && around && (await recordsAround(picked, around, book, company.settings, work));
    let next: Source = { ...picked, ...saved, beside, choices };
    let fresh = await evaluate(next, work);
    const { columns, headings, ...others } = next.choices;
    const haveMoved = columns !== undefined && headings !== headingsOf(fresh);
    if (haveMoved) fresh = await evaluate((next = { ...next, choices: others }), work);
    adopt(next);
    setOutcome(fresh);
    setChanged(false);
    const isTold = haveMoved && memo?.origin.name === picked.origin.name;
    return { result: fresh.result, message: isTold ? sourceText[lang].columnsMoved : undefined };
  };

  const basis = source && inputsOf(source).basis;
  const outdated = source !== undefined && (outcome?.grids !== source.grids || outcome.basis !== basis);
  const closed = source || !memo ? undefined : { ...memo.origin, changed };
  const { open } = workbook;
  const canReopen = closed?.from === 'workbook' && open !== undefined;
  // What failed or was cancelled is not started again unasked.
  const tried = useRef<string | undefined>(undefined);
  const pending = outdated ? basis : canReopen ? JSON.stringify(closed) : undefined;
  const readAgain = (): void => {
    tried.current = pending;
    void run(reader.title, async (work) => {
      if (canReopen) return (await load(await pickAgain(open, closed, work), work)).message;
      try {
        if (source) setOutcome(await evaluate(source, work));
      } catch (error) {
        if (!isStaleFile(error)) throw error;
        setSource(undefined);
        setChanged(true);
      }
      return undefined;
    });
  };
  useEffect(() => {
    if (pending === undefined) tried.current = undefined;
    else if (reader.shown && !busy && tried.current !== pending) readAgain();
  });

  const own = useMemo(() => ownInForce(source), [source]);
  const choose = (changes: Choices, saved?: Saved): void =>
    source && adopt({ ...source, ...saved, choices: { ...source.choices, ...changes } });
  const remembered = source ? (inputsOf(source).options.remembered ?? {}) : {};
  const local = source?.choices.columns ?? {};
  const corrections: Corrections = {
    choiceOf: (name, isHeading) => choiceIn(local, name) ?? (isHeading ? choiceIn(remembered, name) : undefined),
    set: (name, isHeading, choice) => {
      const isLocal = !isHeading || choiceIn(local, name) || (own && choiceIn(own.columns[reader.table], name));
      if (!isLocal) return company.change((settings) => withRemembered(settings, reader.table, name, choice));
      const columns = withChoice(local, name, choice);
      choose({
        columns: Object.keys(columns).length > 0 ? columns : undefined,
        headings: outcome && headingsOf(outcome),
      });
    },
  };

  return {
    ...(source && !outdated && { result: outcome?.result, error: outcome?.error }),
    reports: (source && outcome?.reports) ?? [],
    settings: own ?? company.settings,
    usesOwn: own !== undefined,
    setBlanks: (blanks) =>
      own ? choose({ blanks: blanks ?? 'refuse' }) : company.change((settings) => ({ ...settings, blanks })),
    // Corrections by letter were made for other columns.
    setSheet: (sheet) =>
      source && choose({ sheet, columns: undefined }, savedIn(source.grids, sheet, company.settings)),
    preferOwn: (isOwn) => choose({ company: !isOwn }, { agreed: false }),
    ...{ table: reader.table, source, closed, outdated, corrections, load, readAgain },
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
