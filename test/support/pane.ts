/** The built pane in Chromium: in Excel (the real Office.js over the test host), or as an ordinary page. */
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type BrowserContext, type Page } from 'playwright-core';
import { builtDist } from './built';
import { installExternal, OFFICE_JS_FOLDER } from './excel/external';
import { answer } from './excel/protocol';
import { HostWorkbook, type HostOptions } from './excel/workbook';
import { findProgram } from './programs';

export interface PaneOptions {
  /** `browser`: Office.js cannot be loaded. `browser-online`: it loads, and finds no Excel. */
  host?: 'excel' | 'browser' | 'browser-online';
  /** The language of Office and of the browser. */
  lang?: 'ru' | 'en';
  /** The theme of Office and of the system. */
  theme?: 'light' | 'dark';
  width?: number;
  height?: number;
  /** The page to open, such as `#life`. */
  hash?: string;
  /** What the pane finds stored when it first opens. */
  settings?: object;
  /** The same for any record, as the texts of `localStorage`. */
  storage?: Record<string, string>;
  excel?: HostOptions;
  /** Fills the workbook before the pane opens. */
  prepare?: (workbook: HostWorkbook) => void;
  /** Another page than dist/taskpane.html, such as a file: address. */
  url?: string;
}

const LOCALES = { ru: 'ru-RU', en: 'en-US' };
const SITE = 'https://gasrisk.invalid/';
const OFFICE_JS = 'https://appsforoffice.microsoft.com/lib/1/hosted/';
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--host-resolver-rules=MAP * ~NOTFOUND',
];
/** Nothing here needs a GPU, and a page lives too briefly to gain by collecting its garbage or optimising its code early. */
const THRIFTY = [
  '--disable-gpu',
  '--disable-software-rasterizer',
  `--js-flags=${[
    '--single-threaded-gc --min-semi-space-size=32 --initial-old-space-size=512',
    '--invocation-count-for-maglev=3000 --invocation-count-for-turbofan=30000',
  ].join(' ')}`,
];
/** Generous, since suites share the machine. */
const TIMEOUT_MS = Number(process.env.PANE_TIMEOUT_MS ?? 120_000);

export const offlineUrl = () => pathToFileURL(path.join(builtDist('taskpane'), 'gasrisk-offline.html')).href;

let browser: Promise<Browser> | undefined;

export async function closeBrowser() {
  await (await browser)?.close();
  browser = undefined;
}

// The runner lets go of a worker in this way.
if (process.send) process.once('disconnect', closeBrowser);

/** Answers from the disk, and aborts everything else. Returns the addresses that the page itself should not have asked for. */
async function serveFromDisk(page: Page, folders: Record<string, string>) {
  const strays: string[] = [];
  await page.route(/^https?:/, (route) => {
    const url = route
      .request()
      .url()
      .replace(/[?#].*/, '');
    const base = Object.keys(folders).find((prefix) => url.startsWith(prefix));
    const file = base && !url.includes('telemetry') && path.join(folders[base], url.slice(base.length));
    if (file && fs.existsSync(file)) return route.fulfill({ path: file });
    if (!url.startsWith(OFFICE_JS) && !url.includes('telemetry')) strays.push(url);
    return route.abort();
  });
  return strays;
}

/** Another window on the same computer, beside the same workbook unless another is given. */
type Reopening = Pick<PaneOptions, 'hash'> & { workbook?: HostWorkbook };

export interface Pane {
  page: Page;
  workbook: HostWorkbook;
  /** Waits for the running task to end. */
  finished(): Promise<{ state: string | null; text: string }>;
  /** The file that `action` makes the page save. */
  download(action: () => Promise<unknown>): Promise<{ name: string; bytes: Buffer<ArrayBuffer> }>;
  another(options?: Reopening): Promise<Pane>;
  /** Closes this window, and opens a new one on the page that was in view. */
  reopen(options?: Reopening): Promise<Pane>;
  /** Waits until the pane has nothing more to ask of Excel. */
  quiet(): Promise<void>;
  /** Closes all the computer's windows. Fails if one threw, asked for an outside address, or misused the host. */
  close(): Promise<void>;
}

/** A browser's profile, with its storage, and what each of its windows has done wrong. */
interface Computer {
  context: BrowserContext;
  faults: string[][];
}

async function openWindow(computer: Computer, workbook: HostWorkbook, options: PaneOptions): Promise<Pane> {
  const { host = 'excel', lang = 'ru', theme = 'light', hash = '', settings } = options;
  const page = await computer.context.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const strays = await serveFromDisk(page, {
    [SITE]: builtDist('taskpane', 'functions'),
    ...(host !== 'browser' && { [OFFICE_JS]: OFFICE_JS_FOLDER }),
  });
  computer.faults.push(errors, strays, workbook.violations);
  if (host === 'excel') {
    await page.exposeFunction('answerExcel', (body: string, flags: number) => answer(workbook, body, flags));
    const external = { locale: LOCALES[lang], apiMinor: workbook.options.apiMinor ?? 9, dark: theme === 'dark' };
    // Under tsx, a function's text calls a helper of the compiler's.
    await page.addInitScript(`{ const __name = (f) => f; (${installExternal})(${JSON.stringify(external)}); }`);
  }
  const storage = { ...options.storage, ...(settings && { '@gasrisk/settings': JSON.stringify(settings) }) };
  if (Object.keys(storage).length > 0) {
    await page.addInitScript(`sessionStorage.filled ??= !!Object.assign(localStorage, ${JSON.stringify(storage)});`);
  }
  await page.goto((options.url ?? `${SITE}taskpane.html`) + hash);
  await page.waitForSelector(`html[data-host="${host === 'excel' ? 'excel' : 'browser'}"] .page`, {
    state: 'attached',
  });

  const pane: Pane = {
    page,
    workbook,
    async finished() {
      const bar = await page.waitForSelector('#task[data-state]:not([data-state="running"])', { state: 'attached' });
      return { state: await bar.getAttribute('data-state'), text: await bar.innerText() };
    },
    async download(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) };
    },
    another: ({ workbook: other = workbook, hash = new URL(page.url()).hash } = {}) =>
      openWindow(computer, other, { ...options, hash, settings: undefined, storage: undefined }),
    async reopen(reopening) {
      await pane.quiet();
      await page.close();
      return pane.another(reopening);
    },
    async quiet() {
      for (let asked = -1; host === 'excel' && asked < workbook.requests.length;) {
        asked = workbook.requests.length;
        await page.evaluate(
          '(async () => { for (let i = 0; i < 5; i++) await new Promise((go) => setTimeout(go, 50)); })()',
        );
      }
    },
    async close() {
      await computer.context.close();
      const faults = computer.faults.flat();
      if (faults.length > 0) throw new Error(`The pane misbehaved:\n${faults.join('\n')}`);
    },
  };
  return pane;
}

export async function openPane(options: PaneOptions = {}) {
  const { lang = 'ru', theme = 'light', width = 320, height = 720 } = options;
  builtDist('taskpane', 'functions');
  const workbook = new HostWorkbook({ ...options.excel });
  options.prepare?.(workbook);
  browser ??= chromium.launch({ executablePath: findProgram('chromium'), args: [...OFFLINE, ...THRIFTY] });
  const context = await (
    await browser
  ).newContext({ locale: LOCALES[lang], colorScheme: theme, viewport: { width, height } });
  context.setDefaultTimeout(TIMEOUT_MS);
  return openWindow({ context, faults: [] }, workbook, options);
}
