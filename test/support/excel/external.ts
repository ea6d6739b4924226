import path from 'node:path';

/** Microsoft's real library, which tests serve from the disk. */
export const OFFICE_JS_FOLDER = path.join(path.dirname(require.resolve('@microsoft/office-js/package.json')), 'dist');

export interface ExternalSettings {
  locale: string;
  apiMinor: number;
  dark: boolean;
}

/**
 * Sets up `window.external` as Excel for Windows does, passing each batch to `window.answerExcel`.
 * It also runs inside the browser, so it refers to nothing outside itself.
 */
export function installExternal({ locale, apiMinor, dark }: ExternalSettings, window: any = globalThis) {
  const [background, foreground] = dark ? [0x262626, 0xffffff] : [0xffffff, 0x262626];
  const facts = {
    AppType: 1,
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    HostFullVersion: '16.0.0.0',
    AppUILocale: locale,
    AppDataLocale: locale,
    AppCapabilities: 0,
    ActivationMode: 0,
    ControlIntegrationLevel: 0,
    DocUrl: '',
    SolutionRef: 'gasrisk',
    SolutionToken: '',
    Settings: { Read: () => undefined },
    SupportedMatrix: JSON.stringify({
      ExcelApi: `1.${apiMinor}`,
      OpenBrowserWindowApi: '1.1',
      SharedRuntime: '1.1',
      DelayForCellEdit: '1.1',
    }),
    OfficeThemeInfo: JSON.stringify({
      bodyBackgroundColor: background,
      bodyForegroundColor: foreground,
      controlBackgroundColor: background,
      controlForegroundColor: foreground,
    }),
  };
  const context = Object.fromEntries(Object.entries(facts).map(([name, value]) => [`Get${name}`, () => value]));
  const RICH_API = 93;
  const NOT_SUPPORTED = 5000;
  const respond = (callback: any, reply: unknown) => callback({ toArray: () => reply });
  window.external = {
    GetHostInfo: () => `Excel$Win32$16.01$${locale}`,
    GetContext: () => context,
    GetLoggingAllowed: () => false,
    Execute(method: number, args: any[], callback: any) {
      if (method !== RICH_API) return respond(callback, [NOT_SUPPORTED]);
      const [, , , , body, , flags] = args[0];
      window.answerExcel(body, flags).then((reply: unknown) => respond(callback, reply));
    },
    RegisterEvent: (_id: number, _target: string, _handler: unknown, callback: any) => respond(callback, [0]),
  };
}

/**
 * Turns that Excel into Excel for Mac, where a click on a download link does nothing (office-js#2700). The addresses
 * opened in the system's browser gather in `window.browsed`. It runs inside the browser, after `installExternal`.
 */
export function imitateMac(window: any = globalThis) {
  const OPEN_BROWSER_WINDOW = 102;
  const { GetHostInfo, Execute } = window.external;
  window.browsed = [];
  window.HTMLAnchorElement.prototype.click = () => undefined;
  window.external.GetHostInfo = () => GetHostInfo().replace('Win32$16.01', 'Mac$16.00');
  window.external.Execute = (method: number, args: any[], callback: any) =>
    method === OPEN_BROWSER_WINDOW
      ? window.browsed.push(...args.filter((arg) => /^http/.test(arg)))
      : Execute(method, args, callback);
}
