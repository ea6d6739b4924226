/**
 * Office wants its script in the page's head, and a browser draws nothing until a script there has answered. On a
 * closed network that can take minutes, so the pane then writes the page anew, with the scripts below its own place.
 */
import { hostInAddress } from '../workbook/address';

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
