import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { findProgram, type Program } from '../programs';
import { xlsxBytes } from '../../../src/hosts/xlsx/write-book';
import type { BookModel } from '../../../src/sheets/model/model';

/** A book of the model, the bytes of an .xlsx or .docx file, or its path. */
export type Source = BookModel | Uint8Array | string;

const setting = (path: string, name: string, value: string) =>
  `<item oor:path="/org.openoffice.${path}"><prop oor:name="${name}" oor:op="fuse"><value>${value}</value></prop></item>`;

/** Left alone, LibreOffice trusts the values that a file holds. Mode 0 recalculates everything on loading. */
const SETTINGS = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
${setting('Office.Calc/Formula/Load', 'OOXMLRecalcMode', '0')}
LOCALE
</oor:items>`;

export async function run(program: Program, args: readonly string[]): Promise<string> {
  const path = findProgram(program);
  if (path === undefined) throw new Error(`${program} is not installed`);
  return (await promisify(execFile)(path, args, { maxBuffer: 2 ** 28 })).stdout;
}

export async function inScratchFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'gasrisk-'));
  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function bytesOf(source: Source): Promise<Uint8Array> {
  if (typeof source === 'string') return readFile(source);
  return 'sheets' in source ? xlsxBytes(source) : source;
}

export interface ConvertOptions {
  /** The user's locale, which decides the decimal mark; en-US by default. */
  readonly locale?: 'en-US' | 'ru-RU';
}

/** One run of LibreOffice on a profile of its own, so that any number of runs can go on at once. */
export function convert(sources: readonly Source[], format: 'xlsx' | 'pdf' | 'csv', options: ConvertOptions = {}) {
  return inScratchFolder(async (folder) => {
    const profile = join(folder, 'profile');
    const locale = setting('Setup/L10N', 'ooSetupSystemLocale', options.locale ?? 'en-US');
    await mkdir(join(profile, 'user'), { recursive: true });
    await writeFile(join(profile, 'user', 'registrymodifications.xcu'), SETTINGS.replace('LOCALE', locale));
    const inputs: string[] = [];
    for (const source of sources) {
      const bytes = await bytesOf(source);
      const isDocument = Buffer.from(bytes).includes('word/document.xml');
      const path = join(folder, `${inputs.length}.${isDocument ? 'docx' : 'xlsx'}`);
      await writeFile(path, bytes);
      inputs.push(path);
    }
    const out = join(folder, 'out');
    const flags = [`-env:UserInstallation=${pathToFileURL(profile)}`, '--headless', '--norestore'];
    // LibreOffice silently ignores files past about the 250th argument.
    for (let first = 0; first < inputs.length; first += 200) {
      await run('libreoffice', [
        ...flags,
        '--convert-to',
        format,
        '--outdir',
        out,
        ...inputs.slice(first, first + 200),
      ]);
    }
    const read = (_: string, index: number) =>
      readFile(join(out, `${index}.${format}`)).catch(() => {
        throw new Error(`LibreOffice could not open file ${index} of the batch`);
      });
    return Promise.all(inputs.map(read));
  });
}
