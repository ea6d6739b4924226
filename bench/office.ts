/** LibreOffice as a whole process, which loads a workbook, recalculates all of it and saves only the first sheet, as text. */
import assert from 'node:assert';
import { readFile, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import Papa from 'papaparse';
import { keysOf, recordOf } from '../src/core/lists';
import { newProfile, run } from '../test/support/libreoffice/convert';
import { byTurns, type Measurement } from './contract';

/** Times each workbook, by turns. Its first sheet must show `risk`, which is Σ R_тс. */
export async function measureOffice<Key extends string>(
  workbooks: Readonly<Record<Key, { name: string; path: string }>>,
  risk: number,
  runs: number,
): Promise<Record<Key, Measurement>> {
  const { profile, flags } = await newProfile('en-US');
  const timed = recordOf(keysOf(workbooks), (key) => {
    const { name, path } = workbooks[key];
    const action = async (): Promise<void> => {
      await run('libreoffice', [...flags, '--convert-to', 'csv', '--outdir', dirname(path), path]);
      const { data } = Papa.parse<string[]>(await readFile(path.replace(/xlsx$/, 'csv'), 'latin1'), { delimiter: ',' });
      const numbers = data.flat().map((cell) => Number(cell.replace(/,/g, '')));
      assert(
        numbers.some((number) => Math.abs(number / risk - 1) < 1e-9),
        `${name} does not give a total risk of ${risk}`,
      );
    };
    return { name, action };
  });
  return byTurns(timed, { runs }).finally(() => rm(profile, { recursive: true }));
}
