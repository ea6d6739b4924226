/** What a network workbook held when it was built, by the traces that outlast a deleted sheet or column. */
import { factsOf } from '../../core/condition/facts';
import type { Profiles } from '../../core/condition/profile';
import { MEASURED_FACTS, NORM_KEYS } from '../../core/records/norms';
import { quoteValue } from '../../i18n/format';
import { LANGS } from '../../i18n/language';
import { networkText } from '../../i18n/network/report';
import { recordTableNames } from '../../i18n/records/terms';
import { firstRowsOf, textOf, type GridSource } from '../grid';
import { filledOf, RECORD_TABLES, recordHeaderIn, savedTableOn, type RecordTableName } from '../records/saved';
import { recordSpecs } from '../records/tables';
import { registerColumns } from '../register-columns';
import { savedHeaderIn } from '../saved-register';
import type { ColumnSpec } from '../table/columns';
import type { KeyedHeader } from '../table/keyed-header';

type Table = 'register' | RecordTableName;

interface Trace {
  rows: number;
  readonly keys: Set<string>;
  /** The reading report names every column. */
  isExact: boolean;
}

// The reading report as formats 1 and 2 word it.
const TABLE_LINE = /(?:строк с данными|rows of data): (\d+)\.$/;
const COLUMN_LINE = /^[A-Z]{1,3} .*[»”"]: ([^;]+?)(?: \(\w+\))?(?:;|$)/;
const PLAIN_LINE = /^(Столбцов, названных|Columns named)/;

export const columnsOf = (table: Table, profiles: Profiles): readonly ColumnSpec[] =>
  table === 'register' ? registerColumns(profiles) : recordSpecs(profiles)[table].columns;

const isReadingSheet = (grid: GridSource): boolean =>
  LANGS.some((lang) => textOf(firstRowsOf(grid)[0]?.[0]) === networkText[lang].readingTitle);

function reported(sheet: GridSource, profiles: Profiles): Map<Table, Trace> {
  const traces = new Map<Table, Trace>();
  let table: Table = 'register';
  for (const line of firstRowsOf(sheet).map((cells) => textOf(cells[0]))) {
    const [rows, label] = [TABLE_LINE.exec(line)?.[1], COLUMN_LINE.exec(line)?.[1]];
    const isOf = (name: Table): boolean =>
      LANGS.some((lang) => new RegExp(`^${recordTableNames[lang][name]}[.:]`).test(line));
    if (rows) table = RECORD_TABLES.find(isOf) ?? 'register';
    const trace = traces.get(table) ?? { rows: 0, keys: new Set(), isExact: true };
    traces.set(table, trace);
    trace.rows += Number(rows ?? 0);
    trace.isExact &&= !PLAIN_LINE.test(line);
    const spec = columnsOf(table, profiles).find((own) => LANGS.some((lang) => own.label(lang) === label));
    if (spec) trace.keys.add(spec.key);
  }
  return traces;
}

const keysIn = (header: KeyedHeader | undefined, role: 'input' | 'computed'): string[] =>
  (header?.columns ?? []).flatMap((column) =>
    column.role !== role ? [] : column.role === 'input' ? column.key : (column.inPlaceOf ?? []),
  );

/** Where the report is gone too: the three tables are written together, and derived columns tell their source. */
function inferred(register: GridSource, sheets: readonly GridSource[]): RecordTableName[] {
  const tables = sheets.flatMap((grid) => savedTableOn(grid) ?? []);
  if (tables.length > 0) return RECORD_TABLES.filter((name) => !tables.includes(name));
  const header = savedHeaderIn(firstRowsOf(register));
  const measured = NORM_KEYS.filter((key) => keysIn(header, 'input').includes(key)).map(
    (key) => MEASURED_FACTS[key].key,
  );
  const derived = keysIn(header, 'computed').filter((key) => !measured.includes(key));
  return [
    ...new Set(derived.map((key) => (/^(skp|pip)/.test(key) ? 'log' : key === 'lastAssessed' ? 'acts' : 'surveys'))),
  ];
}

export interface Losses {
  /** Whether a sheet of this name was read when the workbook was built. */
  readonly wasRead: (grid: GridSource) => boolean;
  /** For each table of records that has no rows left, how many it had at least. */
  readonly tables: ReadonlyMap<RecordTableName, number>;
  readonly columns: readonly { readonly table: Table; readonly sheet: GridSource; readonly spec: ColumnSpec }[];
}

/** `sheets` were built with the register. */
export function lossesOf(register: GridSource, sheets: readonly GridSource[], profiles: Profiles): Losses {
  const filled = new Map(RECORD_TABLES.map((name) => [name, filledOf(name, sheets)[0]]));
  const report = sheets.find(isReadingSheet);
  const traces = report ? reported(report, profiles) : new Map<Table, Trace>();
  const had = report ? RECORD_TABLES.filter((name) => traces.get(name)?.rows) : inferred(register, sheets);
  const steel = factsOf(profiles.steel);
  const alwaysWritten: Record<Table, readonly string[]> = {
    register: steel.filter(({ required }) => required).map(({ key }) => key),
    log: ['count'],
    surveys: [...NORM_KEYS, 'stray', 'builtUp', 'crossings', 'zoneViolations', 'water'],
    acts: [],
  };
  const columns = [['register', register] as const, ...filled].flatMap(([table, sheet]) => {
    if (!sheet) return [];
    const rows = firstRowsOf(sheet);
    const header = table === 'register' ? savedHeaderIn(rows) : recordHeaderIn(table, rows);
    const [inputs, derived, trace] = [keysIn(header, 'input'), keysIn(header, 'computed'), traces.get(table)];
    const isLost = ({ key }: ColumnSpec): boolean =>
      !inputs.includes(key) &&
      (trace?.keys.has(key) || (!trace?.isExact && alwaysWritten[table].includes(key) && !derived.includes(key)));
    return columnsOf(table, profiles).flatMap((spec) => (isLost(spec) ? { table, sheet, spec } : []));
  });
  const lines = (report ? firstRowsOf(report) : [])
    .map((cells) => textOf(cells[0]))
    .filter((line) => TABLE_LINE.test(line));
  return {
    wasRead: ({ name }) => LANGS.some((lang) => lines.some((line) => line.includes(quoteValue(name, lang)))),
    tables: new Map(had.flatMap((name) => (filled.get(name) ? [] : [[name, traces.get(name)?.rows ?? 1]]))),
    columns,
  };
}
