import { join } from 'node:path';
import { BUILT_IN_PROFILES } from '../../src/core/condition/built-in-profiles';
import { assessNetwork } from '../../src/core/network/network';
import { planOverhaul } from '../../src/core/network/plan';
import { openGrids } from '../../src/hosts/files/grids';
import { pathSource } from '../../src/hosts/files/node-source';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { readRegister } from '../../src/input/read-register';
import { buildNetwork } from '../../src/sheets/network';

export const AS_OF = '2026-06-01';

/** A register's cells from records by key; a key that a record lacks is a blank cell. */
export function cellsOf(records) {
  const keys = [...new Set<string>(records.flatMap(Object.keys))];
  return [keys, ...records.map((record) => keys.map((key) => record[key] ?? ''))];
}

async function studyOfGrids(grids, { profiles = BUILT_IN_PROFILES, asOf = AS_OF, budget, blanks, life }: any = {}) {
  const register = await readRegister(grids, { profiles, blanks });
  const network = await assessNetwork(register.rows, { profiles, asOf });
  const settings = { ...DEFAULT_SETTINGS, profiles, life: life ?? DEFAULT_SETTINGS.life };
  return {
    register,
    network,
    questions: [],
    settings,
    plan: budget === undefined ? undefined : planOverhaul(network.sections, budget),
  };
}

export const studyOf = (cells, options?) => studyOfGrids([{ cells }], options);

export const SAMPLE = join(__dirname, '../../examples/register.csv');
export const sampleStudy = async (budget?) => studyOfGrids(await openGrids(await pathSource(SAMPLE)), { budget });

export const bookOf = (study, options = {}) =>
  buildNetwork(study, { style: 'native', lang: 'ru', asOf: study.network.asOf, ...options });

/** The register sheet of a book, whose columns are found by heading or input key and whose rows by id. */
export function registerOf(book) {
  const sheet = book.sheets[1];
  const [table] = sheet.tables;
  const headings = sheet.cells.filter(({ row }) => row === table.row - 1).map(({ value }) => value);
  const keys = sheet.cells.filter(({ row }) => row === 0).map(({ value }) => value);
  const rowsOf = (own) => Array.from({ length: own.rowCount }, (_, index) => own.rowAt(index));
  const rows = sheet.tables.flatMap(rowsOf);
  const columnOf = (heading) => {
    const column = headings.findIndex(
      (own, index) => own === heading || [heading, `[${heading}]`].includes(keys[index]),
    );
    if (column < 0) throw new Error(`No column ${heading}`);
    return column;
  };
  const allIds = rows.map(({ values }) => values[columnOf('id')]);
  return {
    sheet,
    table,
    headings,
    keys,
    /** Of the rows that were assessed, and of all. */
    ids: allIds.slice(0, table.rowCount),
    allIds,
    at: (id, heading) => sheet.at(table.row + allIds.indexOf(id), columnOf(heading)),
    value: (id, heading) => rows[allIds.indexOf(id)].values[columnOf(heading)],
  };
}

/** The cell `across` columns to the right of the first one that holds `label`. */
export function beside(book, sheetName, label, across = 1, down = 0) {
  const sheet = book.sheets.find(({ name }) => name === sheetName);
  const { row, column } = sheet.cells.find(({ value }) => typeof value === 'string' && value.startsWith(label));
  const at = sheet.at(row + down, column + across);
  return { ...at, value: sheet.cells.find((cell) => cell.row === at.row && cell.column === at.column)?.value };
}
