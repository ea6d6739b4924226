/** Gnumeric as a third opinion on native formulas. It shares no code with LibreOffice, and calculates in long doubles. */
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { bytesOf, inScratchFolder, run, type Source } from './libreoffice/convert';
import { Recalculated } from './libreoffice/recalculate';

/** Gnumeric joins some numbers into text with 20 digits, such as 0.005 as 0.0049999999999999999999, and small ones as 9.31e-05. */
const shortened = (text: string) =>
  text.replace(/\d+([.,])(?:\d+e-\d+|\d{17,})/g, (number, mark) =>
    String(Number(number.replace(',', '.'))).replace('.', mark),
  );

class FromGnumeric extends Recalculated {
  override rows(sheet: string) {
    return super.rows(sheet).map((row) => row.map((found) => (typeof found === 'string' ? shortened(found) : found)));
  }
}

/** Has Gnumeric compute every formula of each workbook from scratch. */
export function recalculateInGnumeric(sources: readonly Source[]): Promise<Recalculated[]> {
  return inScratchFolder(async (folder) => {
    const [input, output] = [join(folder, 'in.xlsx'), join(folder, 'out.xlsx')];
    const results: Recalculated[] = [];
    for (const source of sources) {
      await writeFile(input, await bytesOf(source));
      await run('gnumeric', ['--recalc', input, output]);
      results.push(new FromGnumeric(await readFile(output)));
    }
    return results;
  });
}
