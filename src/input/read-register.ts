/** A register's grids in; sections, problems and a reading report out. */
import { BUILT_IN_PROFILES } from '../core/condition/built-in-profiles';
import { factsOf } from '../core/condition/facts';
import { PARAMETER_KEYS } from '../core/condition/parameters';
import { hasTables, KINDS, type Kind, type Profiles } from '../core/condition/profile';
import type { IsoDate } from '../core/dates';
import { Refusal, type Problem } from '../core/refusal';
import type { Work } from '../core/work';
import { quoteValue } from '../i18n/format';
import type { Message } from '../i18n/language';
import { cellText } from '../i18n/input/cells';
import { tableText } from '../i18n/input/table';
import type { Grid, GridSource } from './grid';
import { captionKind } from './kinds';
import { LaterDates } from './later-dates';
import { registerColumns } from './register-columns';
import { SectionReader, type BlankOption, type RegisterRow } from './section-reader';
import { hasUnusedSettings } from './settings/unused-template';
import type { TableOutline } from './table/layout';
import { causeOf } from './table/meaning';
import type { RowProblem } from './table/problems';
import { readTable, readTableSync, type Table, type TableOptions } from './table/read';
import { problemAt, type TableRow } from './table/row';
import type { TableSpec } from './table/sheet-reader';

export type { RegisterRow };

export interface RegisterOptions extends TableOptions {
  readonly profiles?: Profiles;
  readonly blanks?: BlankOption;
  /** The date of assessment. With it, the report warns of dates that lie after it. */
  readonly asOf?: IsoDate;
}

export interface Register extends Table<RegisterRow> {
  /** Refused rows whose kind and dates were readable: sections without facts, which can still be scheduled. */
  readonly refused: readonly RegisterRow[];
}

const OWN_SCORES = ['length', 'bgp', 'ksv', 'bgpAfter'];
const LOOKS_LIKE_PARAMETER = /^\s*param(eter)?s?\s*[._:]/i;

/** The kinds that the table's first rows are of, as far as columns and captions tell. */
function kindsIn({ sample, captions }: TableOutline): Kind[] {
  const [named, materials, layings] = [sample('kind'), sample('material'), sample('laying')];
  const fallback = captionKind(captions)?.kind ?? 'steel';
  const kinds = Array.from({ length: Math.max(named.length, materials.length, layings.length) }, (_, row) => {
    const said = [named[row], materials[row], layings[row]];
    return (['pe', 'above', 'steel'] as const).find((kind) => said.includes(kind));
  });
  const found = KINDS.filter((kind) => kinds.includes(kind));
  return found.length > 0 ? found : [fallback];
}

/** A table is readable if it has what one of its kinds needs. Rows of the other kinds are then refused one by one. */
function missingColumns(outline: TableOutline, profiles: Profiles): string[] {
  if (OWN_SCORES.every(outline.has)) return [];
  const lackedBy = (kind: Kind): string[] =>
    factsOf(profiles[kind]).flatMap(({ key, required }) => (required && !outline.has(key) ? key : []));
  const kinds = kindsIn(outline);
  const scored = kinds.filter((kind) => hasTables(profiles[kind]));
  const lacks = (scored.length > 0 ? scored : kinds).map(lackedBy);
  return lacks.sort((a, b) => a.length - b.length)[0] ?? [];
}

function unknownParameter(heading: string): Message | undefined {
  if (!LOOKS_LIKE_PARAMETER.test(heading)) return undefined;
  return (lang) => tableText[lang].unknownParameter(quoteValue(heading, lang), PARAMETER_KEYS.join(', '));
}

function duplicateOf({ section: { id }, row, sheet, table }: RegisterRow, first: RegisterRow): RowProblem {
  const problem = problemAt(table, row, 'id', id, (heading, lang) => {
    const text = cellText[lang];
    const place =
      first.sheet === sheet ? text.row(first.row) : text.rowOfSheet(first.row, quoteValue(first.sheet, lang));
    return text.duplicate(heading, quoteValue(id, lang), place);
  });
  return { ...problem, id, kept: true };
}

class RegisterReading {
  readonly spec: TableSpec<RegisterRow>;
  private readonly refused: RegisterRow[] = [];
  private reader?: SectionReader;
  private laterDates?: LaterDates;

  constructor({ profiles = BUILT_IN_PROFILES, blanks, asOf }: RegisterOptions) {
    this.spec = {
      columns: registerColumns(profiles),
      missing: (outline) => missingColumns(outline, profiles),
      refuseHeading: unknownParameter,
      build: (row) => {
        if (this.reader?.table !== row.table) {
          this.reader = new SectionReader(row.table, profiles, blanks);
          this.laterDates = asOf === undefined ? undefined : new LaterDates(asOf);
        }
        return this.readRow(row, this.reader);
      },
    };
  }

  private readRow(row: TableRow, reader: SectionReader): RegisterRow | undefined {
    const section = reader.readIdentity(row);
    this.laterDates?.check(row, section);
    const isDatable = row.isSound && (section.commissioned ?? section.lastAssessed) !== undefined;
    let read: RegisterRow | undefined;
    try {
      return (read = reader.complete(row, section));
    } finally {
      if (isDatable && !(read && row.isSound)) {
        this.refused.push({ section: { ...section, facts: {} }, row: row.row, sheet: row.sheet, table: row.table });
      }
    }
  }

  finish({ rows: read, problems, reports }: Table<RegisterRow>): Register {
    const sheets = reports.filter(({ failure }) => !failure).map(({ sheet }) => sheet);
    const rows = sheets.length > 1 ? read.map(withSheetInId) : read;
    const firstById = new Map<string, RegisterRow>();
    const duplicates: RowProblem[] = [];
    for (const row of rows) {
      const first = firstById.get(row.section.id);
      if (first) duplicates.push(duplicateOf(row, first));
      else firstById.set(row.section.id, row);
    }
    const order = reports.map(({ sheet }) => sheet);
    const inOrder = (a: RowProblem, b: RowProblem): number =>
      order.indexOf(a.sheet) - order.indexOf(b.sheet) || a.row - b.row;
    const refused = this.refused.filter(({ sheet }) => sheets.includes(sheet));
    return {
      rows,
      refused,
      reports,
      problems: duplicates.length > 0 ? [...problems, ...duplicates].sort(inOrder) : problems,
    };
  }
}

/** A section with no id is known by its row, which several sheets would share. */
function withSheetInId(row: RegisterRow): RegisterRow {
  if (row.table.sources.get('id')?.own) return row;
  return { ...row, section: { ...row.section, id: `${row.sheet}!${row.row}` } };
}

function withSettingsWarning(
  register: Register,
  grids: readonly GridSource[],
  { profiles = BUILT_IN_PROFILES }: RegisterOptions,
): Register {
  if (!hasUnusedSettings(grids, profiles)) return register;
  const warning: Message = (lang) => tableText[lang].unusedSettings;
  return {
    ...register,
    reports: register.reports.map((report) =>
      report.failure ? report : { ...report, warnings: [...report.warnings, warning] },
    ),
  };
}

export function readRegisterSync(grids: readonly Grid[], options: RegisterOptions = {}): Register {
  const reading = new RegisterReading(options);
  return withSettingsWarning(reading.finish(readTableSync(grids, reading.spec, options)), grids, options);
}

export async function readRegister(
  grids: readonly GridSource[],
  options: RegisterOptions = {},
  work?: Work,
): Promise<Register> {
  const reading = new RegisterReading(options);
  return withSettingsWarning(reading.finish(await readTable(grids, reading.spec, options, work)), grids, options);
}

/** The method's refusal of a row that was read, under the user's own heading. */
export function problemOf({ section, row, table }: RegisterRow, refusal: Refusal | Problem): RowProblem {
  const problem = refusal instanceof Refusal ? refusal.problem : refusal;
  const isOfKind = problem.code === 'profile-incomplete';
  const kindKey = ['kind', 'material', 'laying'].find((key) => table.sources.get(key)?.own) ?? 'kind';
  const key = 'key' in problem ? problem.key : isOfKind ? kindKey : undefined;
  const value = 'value' in problem ? String(problem.value) : isOfKind ? section.kind : '';
  return { ...problemAt(table, row, key, value, causeOf(problem)), id: section.id };
}
