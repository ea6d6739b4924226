/** The shell: what it knows for every page, and the frame in which it draws them. */
import { render, type VNode } from 'preact';
import { useErrorBoundary, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Assessment } from '../../core/condition/assess';
import { itemAt } from '../../core/lists';
import { shellText } from '../../i18n/common/pane';
import { Button } from '../components/button';
import { ErrorNotice } from '../components/layout';
import { WrongEntries, wrongEntries } from '../components/wrong-entries';
import { AssessmentContext, PaneContext, SETTINGS, usePane, type Page, type Pane, type PagePrices } from '../context';
import { setWorkerScript } from '../files/in-worker';
import { PAGES } from '../pages';
import { useAsOf } from '../state/as-of';
import { useCompany } from '../state/company';
import { useStored, useWatched, type Undoable } from '../state/store';
import { Alerts, UndoBar } from './alerts';
import { forbidTelemetry, languageOf, pageBody, useTheme, useHost, useStores, WORKBOOKS } from './host';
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

function Pages({ current }: { current: Page }): VNode {
  const views = PAGES.map((page, index) => (
    <PageView key={page.id} page={page} shown={page === current} eager={index === 0} />
  ));
  return PAGES.reduce((inner, { Provider }) => (Provider ? <Provider>{inner}</Provider> : inner), <>{views}</>);
}

const MAX_UNDO_STEPS = 20;

function App(): VNode {
  const host = useHost();
  const workbook = WORKBOOKS[host];
  const stores = useStores(workbook);
  const current = useCurrentPage();
  const [runner] = useState(() => new TaskRunner());
  const busy = useWatched(runner, () => runner.task?.state === 'running');
  const [assessment, setAssessment] = useState<Assessment>();
  const [sent, setSent] = useState<Pane['sent']>();
  const [prices, setPrices] = useState<Readonly<Record<string, PagePrices | undefined>>>({});
  const [steps, setSteps] = useState<readonly Undoable[]>([]);
  const offerUndo = (step: Undoable): void => setSteps((earlier) => [step, ...earlier].slice(0, MAX_UNDO_STEPS));
  const [settings, keptSettings] = useStored(stores.computer, SETTINGS);
  const { lang = languageOf(host), theme, style } = settings;
  const company = useCompany(stores.computer, offerUndo, lang);
  const date = useAsOf(stores.work);
  const pane = useMemo(
    (): Pane => ({
      ...{ lang, sent, company, date, workbook, stores, busy, open, offerUndo, setAssessment },
      page: current.id,
      style: style === 'addin' && !workbook.open ? 'native' : style,
      profiles: company.settings.profiles,
      asOf: date.date,
      settings: { value: settings, change: (changes) => keptSettings.change((now) => ({ ...now, ...changes })) },
      run: runner.run,
      setPrices: (page, own) => setPrices((all) => ({ ...all, [page]: own })),
      openSection: (section) => {
        setSent({ section });
        open('section');
      },
    }),
    [host, stores, settings, company, date, busy, current, sent],
  );
  useTheme(theme, host);
  useLayoutEffect(() => void (document.documentElement.lang = lang), [lang]);
  useLayoutEffect(runner.dismiss, [current]);
  return (
    <PaneContext.Provider value={pane}>
      <AssessmentContext.Provider value={assessment}>
        <Navigation pages={PAGES} current={current} />
        <main>
          <PricesLine prices={prices[current.id]} />
          <Alerts />
          {stores.ready && <Pages current={current} />}
          <UndoBar steps={steps} setSteps={setSteps} />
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
