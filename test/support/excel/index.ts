/** The real Office.js over the test host, inside the test's own process: for src/hosts/office without the pane. */
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { installExternal, OFFICE_JS_FOLDER } from './external';
import { answer } from './protocol';
import { HostWorkbook, type HostOptions } from './workbook';

let current: HostWorkbook;
const loaded = new Map<number, Promise<any>>();

/** Office.js needs only enough of a page to add its own scripts to it. */
function loadOfficeJs(apiMinor: number) {
  const address = 'https://office.invalid/';
  const run = (file: string) => vm.runInContext(fs.readFileSync(path.join(OFFICE_JS_FOLDER, file), 'utf8'), window);
  const appendChild = (script: any) =>
    setTimeout(() => {
      if (/telemetry/.test(script.src)) return;
      run(script.src.slice(address.length));
      script.onload();
    });
  const ignore = () => undefined;
  const window: any = Object.assign(vm.createContext(vm.constants.DONT_CONTEXTIFY), {
    console,
    performance,
    setTimeout: (action: () => void, ms: number) => setTimeout(action, ms).unref(),
    setInterval: (action: () => void, ms: number) => setInterval(action, ms).unref(),
    clearTimeout,
    clearInterval,
    addEventListener: ignore,
    name: '',
    history: {},
    navigator: { userAgent: '' },
    location: { href: address, search: '', hash: '' },
    document: {
      readyState: 'complete',
      addEventListener: ignore,
      createElement: () => ({ setAttribute: ignore }),
      getElementsByTagName: () => [{ src: `${address}office.js`, appendChild }],
    },
    answerExcel: (body: string, flags: number) => answer(current, body, flags),
  });
  vm.runInContext('var window = this, self = this, parent = this, top = this;', window);
  installExternal({ locale: 'ru-RU', apiMinor, dark: false }, window);
  run('office.js');
  return window.Office.onReady().then(() => window);
}

/** Opens a new workbook, with which the globals `Excel` and `Office` work from now on. */
export async function openExcel(options: HostOptions = {}) {
  const { apiMinor = 9 } = options;
  if (!loaded.has(apiMinor)) loaded.set(apiMinor, loadOfficeJs(apiMinor));
  const { Excel, Office, OfficeExtension } = await loaded.get(apiMinor);
  Object.assign(globalThis, { Excel, Office, OfficeExtension });
  return (current = new HostWorkbook(options));
}
