import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { ROOT } from '../built';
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

/** LibreOffice spends seconds on a new profile, and two runs cannot share one. So a run borrows one that is free. */
const PROFILES = join(ROOT, 'node_modules', '.cache', 'libreoffice-profiles');

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Takes the lock of a profile, unless a live process has it. */
async function lock(file: string): Promise<boolean> {
  const holder = await readFile(file, 'utf8').catch(() => '');
  if (holder !== '' && !isRunning(Number(holder))) await rm(file, { force: true });
  return writeFile(file, String(process.pid), { flag: 'wx' }).then(
    () => true,
    () => false,
  );
}

async function withProfile<Result>({ locale = 'en-US' }: ConvertOptions, use: (profile: string) => Promise<Result>) {
  await mkdir(PROFILES, { recursive: true });
  let number = 1;
  const profile = () => join(PROFILES, `${locale}-${number}`);
  while (!(await lock(`${profile()}.lock`))) number++;
  try {
    const settings = SETTINGS.replace('LOCALE', setting('Setup/L10N', 'ooSetupSystemLocale', locale));
    await mkdir(join(profile(), 'user'), { recursive: true });
    await writeFile(join(profile(), 'user', 'registrymodifications.xcu'), settings);
    return await use(profile());
  } finally {
    await rm(`${profile()}.lock`);
  }
}

/** One run of LibreOffice. Any number of them can go on at once. */
export function convert(
  sources: readonly Source[],
  format: 'xlsx' | 'xls' | 'ods' | 'pdf' | 'csv',
  options: ConvertOptions = {},
) {
  return withProfile(options, (profile) =>
    inScratchFolder(async (folder) => {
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
    }),
  );
}
