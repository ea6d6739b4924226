/** The search for the host, and what follows from it: the workbook, the stores, the language and the theme. */
import { useLayoutEffect, useState } from 'preact/hooks';
import { associateCommands } from '../../hosts/office/excel';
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

type HostKind = 'connecting' | 'excel' | 'browser';

export const WORKBOOKS: Readonly<Record<HostKind, Workbook>> = {
  connecting: { ...BROWSER, ready: false },
  excel: OFFICE,
  browser: BROWSER,
};

/** How long buttons wait for Office.js. If it answers later, the pane still turns to the workbook. */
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

async function findHost(): Promise<HostKind> {
  if (document.readyState === 'loading') {
    await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));
  }
  if (typeof Office === 'undefined') return 'browser';
  associateCommands(COMMANDS);
  await Office.onReady();
  return isExcel() ? 'excel' : 'browser';
}

export function useHost(): HostKind {
  const [host, setHost] = useState<HostKind>('connecting');
  useLayoutEffect(() => {
    const timer = setTimeout(() => setHost('browser'), PATIENCE_MS);
    void findHost()
      .then(setHost, () => setHost('browser'))
      .finally(() => clearTimeout(timer));
  }, []);
  useLayoutEffect(() => void (document.documentElement.dataset.host = host), [host]);
  return host;
}

export function useStores({ ready, open }: Workbook): Stores {
  const [stores, setStores] = useState((): Stores => {
    const computer = new Store(COMPUTER_STORAGE);
    return { computer, work: computer, ready: false };
  });
  useLayoutEffect(() => {
    if (!open) return setStores({ ...stores, ready });
    // Only now has Office told its partition of the computer's storage.
    stores.computer.refresh();
    const storage = new WorkbookStorage(open, COMPUTER_STORAGE);
    // Excel answers nothing while a cell is being edited. What it has is merged in when it does.
    const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    void Promise.race([storage.exchange(), patience]).then(() =>
      setStores({ ...stores, work: new Store(storage), ready }),
    );
  }, [ready, open]);
  return stores;
}

export function languageOf(host: HostKind): Lang {
  const locale = (host === 'excel' && Office.context.displayLanguage) || navigator.language;
  return /^en\b/i.test(locale) ? 'en' : 'ru';
}

/** Only some builds of Excel tell their theme. */
function officeIsDark(): boolean | undefined {
  const colour = /^#?([0-9a-f]{2})([0-9a-f]{2})([0-9a-f]{2})$/i.exec(Office.context.officeTheme?.bodyBackgroundColor);
  return colour?.slice(1).every((channel) => parseInt(channel, 16) < 0x80);
}

/** `auto` follows the surroundings. Excel has no event for a new theme, so it is read again at each return of focus. */
export function useTheme(theme: Settings['theme'], host: HostKind): void {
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
