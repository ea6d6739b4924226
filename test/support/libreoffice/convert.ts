import { execFile, fork } from 'node:child_process';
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

/** The runner sets no limit on a test, so a program that hangs would hold up the whole run. */
const TIMEOUT_MS = 300_000;

export async function run(program: Program, args: readonly string[]): Promise<string> {
  const path = findProgram(program);
  if (path === undefined) throw new Error(`${program} is not installed`);
  return (await promisify(execFile)(path, args, { maxBuffer: 2 ** 28, timeout: TIMEOUT_MS })).stdout;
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

interface Office {
  /** The flags that bring a request to it. */
  readonly flags: Promise<string[]>;
  /** The end of the last request. */
  turn: Promise<unknown>;
}

/** Starting LibreOffice costs more than most conversions, so one stays for each locale until this process ends. */
const offices = new Map<string, Office>();

/** The caller removes the folder. */
export async function newProfile(locale: string): Promise<{ profile: string; flags: string[] }> {
  const profile = await mkdtemp(join(tmpdir(), 'gasrisk-office-'));
  const settings = SETTINGS.replace('LOCALE', setting('Setup/L10N', 'ooSetupSystemLocale', locale));
  await mkdir(join(profile, 'user'));
  await writeFile(join(profile, 'user', 'registrymodifications.xcu'), settings);
  const flags = [`-env:UserInstallation=${pathToFileURL(profile)}`, '--headless', '--norestore'];
  // LibreOffice restarts while it fills a new profile, and a request would be lost.
  await run('libreoffice', [...flags, '--terminate_after_init']);
  return { profile, flags };
}

async function start(locale: string): Promise<string[]> {
  const { profile, flags } = await newProfile(locale);
  const keeper = fork(join(__dirname, 'keep-running.js'), [profile, findProgram('libreoffice')!, ...flags], {
    execArgv: [],
    detached: true,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  await new Promise((resolve, reject) => {
    keeper.once('message', resolve).once('exit', () => reject(new Error('LibreOffice did not start')));
  });
  keeper.unref();
  keeper.channel?.unref();
  return flags;
}

/** A LibreOffice that finds another running with its profile hands the request over, and waits for the result. */
function withOffice<Result>({ locale = 'en-US' }: ConvertOptions, use: (flags: string[]) => Promise<Result>) {
  const office = offices.get(locale) ?? { flags: start(locale), turn: Promise.resolve() };
  offices.set(locale, office);
  const result = office.turn.then(async () => use(await office.flags));
  office.turn = result.catch(() => undefined);
  return result;
}

/** Has LibreOffice open each source, and save it in `format`. */
export function convert(
  sources: readonly Source[],
  format: 'xlsx' | 'xls' | 'ods' | 'pdf' | 'csv',
  options: ConvertOptions = {},
) {
  return withOffice(options, (flags) =>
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
