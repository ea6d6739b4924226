/** The built pane in Chromium: in Excel (the real Office.js over the test host), or as an ordinary page. */
import fs from 'node:fs';
import path from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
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
  excel?: HostOptions;
  /** Fills the workbook before the pane opens. */
  prepare?: (workbook: HostWorkbook) => void;
  /** Another page than dist/taskpane.html, such as a file: address. */
  url?: string;
}

const SITE = 'https://gasrisk.invalid/';
const OFFICE_JS = 'https://appsforoffice.microsoft.com/lib/1/hosted/';
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--host-resolver-rules=MAP * ~NOTFOUND',
];
/** Generous, since suites share the machine. */
const TIMEOUT_MS = 120_000;

let browser: Promise<Browser> | undefined;

/** Call it in `afterAll`. */
export async function closeBrowser() {
  await (await browser)?.close();
  browser = undefined;
}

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

export async function openPane(options: PaneOptions = {}) {
  const { host = 'excel', lang = 'ru', theme = 'light', width = 320, height = 720, hash = '', settings } = options;
  const dist = builtDist('taskpane', 'functions');
  const locale = lang === 'ru' ? 'ru-RU' : 'en-US';
  const workbook = new HostWorkbook({ ...options.excel });
  options.prepare?.(workbook);

  browser ??= chromium.launch({ executablePath: findProgram('chromium'), args: OFFLINE });
  const context = await (await browser).newContext({ locale, colorScheme: theme, viewport: { width, height } });
  context.setDefaultTimeout(TIMEOUT_MS);
  const page = await context.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const strays = await serveFromDisk(page, {
    [SITE]: dist,
    ...(host !== 'browser' && { [OFFICE_JS]: OFFICE_JS_FOLDER }),
  });
  if (host === 'excel') {
    await page.exposeFunction('answerExcel', (body: string, flags: number) => answer(workbook, body, flags));
    const external = { locale, apiMinor: workbook.options.apiMinor ?? 9, dark: theme === 'dark' };
    // Under tsx, a function's text calls a helper of the compiler's.
    await page.addInitScript(`{ const __name = (f) => f; (${installExternal})(${JSON.stringify(external)}); }`);
  }
  if (settings) {
    await page.addInitScript(`localStorage['@gasrisk/settings'] ??= ${JSON.stringify(JSON.stringify(settings))};`);
  }
  await page.goto((options.url ?? `${SITE}taskpane.html`) + hash);
  await page.waitForSelector(`html[data-host="${host === 'excel' ? 'excel' : 'browser'}"]`, { state: 'attached' });

  return {
    page,
    workbook,

    /** Waits for the running task to end. */
    async finished() {
      const bar = await page.waitForSelector('#task[data-state]:not([data-state="running"])', { state: 'attached' });
      return { state: await bar.getAttribute('data-state'), text: await bar.innerText() };
    },

    /** The file that `action` makes the page save. */
    async download(action: () => Promise<unknown>) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return { name: download.suggestedFilename(), bytes: fs.readFileSync(await download.path()) };
    },

    /** Fails if the page threw, asked for an outside address, or used an API member that the host refuses. */
    async close() {
      await context.close();
      const faults = [...errors, ...strays, ...workbook.violations];
      if (faults.length > 0) throw new Error(`The pane misbehaved:\n${faults.join('\n')}`);
    },
  };
}

export type Pane = Awaited<ReturnType<typeof openPane>>;
