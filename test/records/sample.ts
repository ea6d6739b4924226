/** The synthetic company of `examples/company`. */
import path from 'node:path';
import { openGrids } from '../../src/hosts/files/grids';
import { pathSource } from '../../src/hosts/files/node-source';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { ROOT } from '../support/built';
import { AS_OF, studyFiles } from './support';

const TABLES = ['register', 'log', 'surveys', 'acts'];

export const sampleFile = (table: string) => path.join(ROOT, 'examples/company', `${table}.csv`);
export const SAMPLE_ARGS = [
  sampleFile('register'),
  ...TABLES.slice(1).flatMap((name) => [`--${name}`, sampleFile(name)]),
];

export async function sampleCompany(asOf = AS_OF) {
  const read = async (name) => [name, { grids: await openGrids(await pathSource(sampleFile(name))) }];
  return studyFiles(Object.fromEntries(await Promise.all(TABLES.map(read))), DEFAULT_SETTINGS, asOf);
}
