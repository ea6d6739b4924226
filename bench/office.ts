/** LibreOffice as a whole process, which loads a workbook, recalculates all of it and saves only the first sheet, as text. */
import assert from 'node:assert';
import { readFile, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import Papa from 'papaparse';
import { newProfile, run } from '../test/support/libreoffice/convert';
import { measure, type Measurement } from './contract';

/** The first sheet must show `risk`, which is Σ R_тс. */
export async function measureOffice(name: string, workbook: string, risk: number, runs: number): Promise<Measurement> {
  const { profile, flags } = await newProfile('en-US');
  const once = async (): Promise<void> => {
    await run('libreoffice', [...flags, '--convert-to', 'csv', '--outdir', dirname(workbook), workbook]);
    const { data } = Papa.parse<string[]>(await readFile(workbook.replace(/xlsx$/, 'csv'), 'latin1'), {
      delimiter: ',',
    });
    const numbers = data.flat().map((cell) => Number(cell.replace(/,/g, '')));
    assert(
      numbers.some((number) => Math.abs(number / risk - 1) < 1e-9),
      `${name} does not give a total risk of ${risk}`,
    );
  };
  return measure(name, once, { runs }).finally(() => rm(profile, { recursive: true }));
}
