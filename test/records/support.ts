import path from 'node:path';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { studyNetwork } from '../../src/study/study';
import { ROOT } from '../support/built';

export const AS_OF = '2026-12-25';

/** Made up for the tests; no company's. */
export const MADE_UP_NORMS = { adhesion: 0.3, resistance: 1000, protection: 95, toughness: 30, soilResistivity: 20 };

/** A synthetic branch of 1500 sections. */
export const companyFile = (name: string) => path.join(ROOT, 'test/fixtures/company', name);
export const COMPANY_ARGS = [
  companyFile('register.xlsx'),
  ...['--log', companyFile('log.xlsx'), '--surveys', companyFile('pits.xlsx'), '--acts', companyFile('acts-2025.xlsx')],
];

/** Rows given as objects, under the keys of them all. */
export function tableOf(rows: object[]) {
  const header = [...new Set(rows.flatMap(Object.keys))];
  return [header, ...rows.map((row) => header.map((key) => row[key]))];
}

export const PIPE = { id: 'A1', length: 1.2, diameter: 133, wall: 5, pressure: 0.3, commissioned: '1990-01-01' };

/** Studies a register with a file for each of `log`, `surveys`, `acts` and `previous` that is given. */
export function studyFiles({ register, logFrom, files = [], ...told }: any, settings, asOf, options?) {
  const own = Object.entries<any>(told).flatMap(([table, file]) => (file ? { ...file, table } : []));
  return studyNetwork({ register, logFrom, files: [...own, ...files] }, settings, asOf, options);
}

/** Reads and assesses tables of rows. The log is complete from 1980 unless `logFrom` says otherwise. */
export async function study(
  { register = [PIPE], ...records }: Record<string, object[]>,
  { asOf = AS_OF, settings = {}, ...options }: any = {},
) {
  const source = (rows) => ({ grids: [{ cells: Array.isArray(rows[0]) ? rows : tableOf(rows) }] });
  const sources = Object.fromEntries(
    Object.entries({ register, ...records }).map(([name, rows]) => [name, source(rows)]),
  );
  const all = { ...DEFAULT_SETTINGS, norms: MADE_UP_NORMS, ...settings };
  const {
    register: read,
    network,
    questions,
    forecast,
  } = await studyFiles({ logFrom: '1980-01-01', ...sources, ...options }, all, asOf);
  const [first] = read.rows;
  return {
    ...read,
    network,
    questions,
    forecast,
    section: first?.section,
    facts: first?.section.facts,
    codes: network.sections[0]?.notes.map(({ code }) => code),
    messages: read.records?.problems.map(({ message }) => message('ru')),
  };
}
