/** The shell: what it knows for every page, and the frame in which it draws them. */
import { render, type VNode } from 'preact';
import { useCallback, useErrorBoundary, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Assessment } from '../../core/condition/assess';
import { itemAt } from '../../core/lists';
import { shellText } from '../../i18n/common/pane';
import { Button } from '../components/button';
import { ErrorNotice } from '../components/layout';
import { WrongEntries, wrongEntries } from '../components/wrong-entries';
import {
  AssessmentContext,
  PaneContext,
  SETTINGS,
  usePane,
  type Page,
  type Pane,
  PagePricesContext,
  type PagePrices,
} from '../context';
import { setWorkerScript } from '../files/in-worker';
import { PAGES } from '../pages';
import { useAsOf } from '../state/as-of';
import { useCompany } from '../state/company';
import { useStored } from '../state/store';
import { Alerts, UndoBar, useUndoStack } from './alerts';
import { forbidTelemetry, languageOf, pageBody, useDarkSurroundings, useHost, useStores, WORKBOOKS } from './host';
import { Navigation } from './navigation';
import { PricesLine } from './prices-line';
import { TaskBar, TaskRunner } from './tasks';

/** Draws a page when it is first shown and keeps it after that. A page that fails leaves the others working. */
function PageView({ page, shown, eager }: { page: Page; shown: boolean; eager: boolean }): VNode {
  const { company, lang } = usePane();
  const text = shellText[lang];
  const covered = !!page.needsPrices && wrongEntries(company, lang).length > 0;
  const [error, retry] = useErrorBoundary();
  const mounted = useRef(eager);
  mounted.current ||= shown;
  // The same node each time, so that the page is redrawn only when its own state or a context it reads changes.
  const content = useMemo(() => <page.Component />, [page]);
  return (
    <div id={`page-${page.id}`} class={covered ? 'page covered' : 'page'} hidden={!shown} tabIndex={-1}>
      {covered && <WrongEntries />}
      {error ? (
        <>
          <ErrorNotice error={error} />
          <Button onClick={retry}>{text.retry}</Button>
        </>
      ) : (
        mounted.current && content
      )}
    </div>
  );
}

function open(pageId: string): void {
  window.location.hash = pageId;
}

function useCurrentPage(): Page {
  const [hash, setHash] = useState(window.location.hash);
  useLayoutEffect(() => window.addEventListener('hashchange', () => setHash(window.location.hash)), []);
  return PAGES.find((page) => `#${page.id}` === hash) ?? itemAt(PAGES, 0);
}

function usePaneState(page: string, runner: TaskRunner, given: Pick<Pane, 'setAssessment' | 'offerUndo'>): Pane {
  const host = useHost();
  const workbook = WORKBOOKS[host];
  const stores = useStores(workbook);
  const [settings, keptSettings] = useStored(stores.computer, SETTINGS);
  const { lang = languageOf(host), theme, style } = settings;
  const company = useCompany(stores.computer, given.offerUndo, lang);
  const date = useAsOf(stores.work);
  const [sent, setSent] = useState<Pane['sent']>();
  const darkSurroundings = useDarkSurroundings(host);
  const [busy, setBusy] = useState(false);
  useLayoutEffect(() => runner.listen(() => setBusy(runner.task?.state === 'running')), [runner]);
  return useMemo(
    () => ({
      ...{ lang, page, sent, company, date, workbook, stores, busy, open, ...given },
      style: style === 'addin' && !workbook.open ? 'native' : style,
      dark: theme === 'auto' ? darkSurroundings : theme === 'dark',
      parameters: company.settings,
      profiles: company.settings.profiles,
      asOf: date.date,
      settings: { value: settings, change: (changes) => keptSettings.change((now) => ({ ...now, ...changes })) },
      run: runner.run,
      openSection: (section) => {
        setSent({ section });
        open('section');
      },
    }),
    [host, stores, settings, company, date, darkSurroundings, busy, page, sent],
  );
}

function Pages({ current }: { current: Page }): VNode {
  const views = PAGES.map((page, index) => (
    <PageView key={page.id} page={page} shown={page === current} eager={index === 0} />
  ));
  return PAGES.reduce((inner, { Provider }) => (Provider ? <Provider>{inner}</Provider> : inner), <>{views}</>);
}

function App(): VNode {
  const [runner] = useState(() => new TaskRunner());
  const [assessment, setAssessment] = useState<Assessment>();
  const [prices, setPrices] = useState<Readonly<Record<string, PagePrices | undefined>>>({});
  const tellPrices = useCallback((page: string, own?: PagePrices) => setPrices((all) => ({ ...all, [page]: own })), []);
  const undoStack = useUndoStack();
  const current = useCurrentPage();
  const pane = usePaneState(current.id, runner, { setAssessment, offerUndo: undoStack.offer });
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.lang = pane.lang;
    root.dataset.theme = pane.dark ? 'dark' : 'light';
  }, [pane]);
  useLayoutEffect(runner.dismiss, [current]);
  return (
    <PaneContext.Provider value={pane}>
      <AssessmentContext.Provider value={assessment}>
        <Navigation pages={PAGES} current={current} />
        <main>
          <PricesLine prices={prices[current.id]} />
          <Alerts />
          <PagePricesContext.Provider value={tellPrices}>
            {pane.stores.ready && <Pages current={current} />}
          </PagePricesContext.Provider>
          <UndoBar stack={undoStack} />
        </main>
        <TaskBar runner={runner} />
      </AssessmentContext.Provider>
    </PaneContext.Provider>
  );
}

/** `script` is the element that loaded the pane. This runs before the page's next script, which is Office.js. */
export async function start(script: HTMLScriptElement): Promise<void> {
  forbidTelemetry();
  setWorkerScript(script);
  await pageBody(script);
  render(<App />, document.getElementById('app') ?? document.body);
}
