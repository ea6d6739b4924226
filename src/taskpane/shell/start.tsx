import { render } from 'preact';
import { setWorkerScript } from '../files/in-worker';
import { PAGES } from '../pages';
import { App } from './app';
import { forbidTelemetry } from './host';
import { pageBody } from './page-loading';

/** `script` is the element that loaded the pane. This runs before the page's next script, which is Office.js. */
export async function start(script: HTMLScriptElement): Promise<void> {
  forbidTelemetry();
  setWorkerScript(script);
  await pageBody(script);
  render(<App pages={PAGES} />, document.getElementById('app') ?? document.body);
}
