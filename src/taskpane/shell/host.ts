/** The search for the host, and what follows from it: the workbook, the stores, the language and the theme. */
import { useLayoutEffect, useState } from 'preact/hooks';
import { associateCommands, pause } from '../../hosts/office/excel';
import type { Lang } from '../../i18n/language';
import { attempt } from '../attempt';
import type { Settings } from '../context';
import { COMMANDS } from '../pages/explain/requests';
import { Store, type Stores } from '../state/store';
import { WorkbookStorage } from '../state/workbook-storage';
import type { Workbook } from '../workbook';
import { BROWSER, hostInAddress } from '../workbook/browser';
import { OFFICE } from '../workbook/office';
import { COMPUTER_STORAGE, isExcel } from './office-helpers';

// Office wants its script in the page's head, and a browser draws nothing until a script there has answered. On a
// closed network that can take minutes, so the pane then writes the page anew, with the scripts below its own place.

const LOADING_MS = { office: 5000, browser: 1000 };

/** Adding a body is not enough: only a new document lifts the block. The scripts still block, as the functions need. */
function rewriteAround(officeJs: Element): void {
  const head = Array.from(document.querySelectorAll('head > :not(script)'), ({ outerHTML }) => outerHTML).join('');
  const scripts = `${officeJs.outerHTML}<script src="functions.js"></script>`;
  document.open();
  document.write(`<!doctype html><html><head>${head}</head><body><div id="app"></div>${scripts}</body></html>`);
  document.close();
}

/** Resolves once the page has a body. `script` loaded the pane, and the one after it is Office.js. */
export function pageBody(script: HTMLScriptElement): Promise<void> {
  return new Promise((resolve) => {
    if (document.readyState !== 'loading') return resolve();
    document.addEventListener('DOMContentLoaded', () => resolve());
    setTimeout(
      () => {
        const next = script.nextElementSibling;
        if (document.body || 'Office' in window || !(next instanceof HTMLScriptElement)) return;
        rewriteAround(next);
        resolve();
      },
      LOADING_MS[hostInAddress() ? 'office' : 'browser'],
    );
  });
}

interface Host {
  /** No page is drawn while it is `connecting`: until it is known where the work is, and that has been read. */
  readonly kind: 'connecting' | 'excel' | 'browser';
  readonly workbook: Workbook;
  readonly stores: Stores;
}

/** How long the pages wait for Office.js. If it answers later, the pane still turns to the workbook. */
const PATIENCE_MS = 3000;

/**
 * Office.js reports to Microsoft unless the host object forbids it. Desktop Excel brings its own object and follows the
 * user's privacy settings; anywhere else the pane forbids it. This must run before Office.js does.
 */
export function forbidTelemetry(): void {
  attempt(() => {
    const external = (window.external ?? {}) as { GetContext?: unknown; GetLoggingAllowed?: () => boolean };
    if (external.GetContext !== undefined) return;
    external.GetLoggingAllowed = () => false;
    if (!window.external) Object.assign(window, { external });
  });
}

async function findsExcel(): Promise<boolean> {
  if (document.readyState === 'loading') {
    await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));
  }
  if (typeof Office === 'undefined') return false;
  associateCommands(COMMANDS);
  await Office.onReady();
  return isExcel();
}

async function excelHost(computer: Store): Promise<Host> {
  // Only now has Office told its partition of the computer's storage.
  computer.refresh();
  const storage = new WorkbookStorage(OFFICE.open, COMPUTER_STORAGE);
  // Excel answers nothing while a cell is being edited. What it has is merged in when it does.
  await Promise.race([storage.exchange(), pause(PATIENCE_MS)]);
  return { kind: 'excel', workbook: OFFICE, stores: { computer, work: new Store(storage) } };
}

export function useHost(): Host {
  const [host, setHost] = useState((): Host => {
    const computer = new Store(COMPUTER_STORAGE);
    return { kind: 'connecting', workbook: BROWSER, stores: { computer, work: computer } };
  });
  useLayoutEffect(() => {
    const workWithFiles = (): void => setHost({ ...host, kind: 'browser' });
    const timer = setTimeout(workWithFiles, PATIENCE_MS);
    void findsExcel()
      .finally(() => clearTimeout(timer))
      .then((isFound) => (isFound ? excelHost(host.stores.computer).then(setHost) : workWithFiles()), workWithFiles);
  }, []);
  useLayoutEffect(() => void (document.documentElement.dataset.host = host.kind), [host]);
  return host;
}

export function languageOf(host: Host['kind']): Lang {
  const locale = (host === 'excel' && Office.context.displayLanguage) || navigator.language;
  return /^en\b/i.test(locale) ? 'en' : 'ru';
}

/** Only some builds of Excel tell their theme. */
function officeIsDark(): boolean | undefined {
  const colour = /^#?([0-9a-f]{2})([0-9a-f]{2})([0-9a-f]{2})$/i.exec(Office.context.officeTheme?.bodyBackgroundColor);
  return colour?.slice(1).every((channel) => parseInt(channel, 16) < 0x80);
}

/** `auto` follows the surroundings. Excel has no event for a new theme, so it is read again at each return of focus. */
export function useTheme(theme: Settings['theme'], host: Host['kind']): void {
  useLayoutEffect(() => {
    const system = window.matchMedia('(prefers-color-scheme: dark)');
    const apply = (): void => {
      const isDark = (host === 'excel' ? officeIsDark() : undefined) ?? system.matches;
      document.documentElement.dataset.theme = theme === 'auto' ? (isDark ? 'dark' : 'light') : theme;
    };
    apply();
    system.addEventListener('change', apply);
    window.addEventListener('focus', apply);
    return () => {
      system.removeEventListener('change', apply);
      window.removeEventListener('focus', apply);
    };
  }, [theme, host]);
}
