/** The synthetic company of `examples/company`. */
import path from 'node:path';
import { openGrids } from '../../src/hosts/files/grids';
import { pathSource } from '../../src/hosts/files/node-source';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { assessRegister } from '../../src/study/previous';
import { readCompany } from '../../src/input/records/read-company';
import { forecastRegister } from '../../src/study/forecast';
import { ROOT } from '../support/built';
import { AS_OF } from './support';

const TABLES = ['register', 'log', 'surveys', 'acts'];

export const sampleFile = (table: string) => path.join(ROOT, 'examples/company', `${table}.csv`);
export const SAMPLE_ARGS = [
  sampleFile('register'),
  ...TABLES.slice(1).flatMap((name) => [`--${name}`, sampleFile(name)]),
];

export async function sampleCompany(asOf = AS_OF) {
  const read = async (name) => [name, { grids: await openGrids(await pathSource(sampleFile(name))) }];
  const settings = DEFAULT_SETTINGS;
  const company = await readCompany(Object.fromEntries(await Promise.all(TABLES.map(read))), { settings, asOf });
  const assessed = await assessRegister({ ...company, settings }, asOf);
  const forecast = forecastRegister(assessed.register, settings, asOf)!;
  return { ...assessed, settings, forecast, results: assessed.network.sections };
}
