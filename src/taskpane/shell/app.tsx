/** The shell: what it knows for every page, and the frame in which it draws them. */
import { render, type FunctionComponent, type VNode } from 'preact';
import { useErrorBoundary, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { shellText } from '../../i18n/common/pane';
import { Button } from '../components/button';
import { ErrorNotice } from '../components/layout';
import { PaneContext, SETTINGS, usePane, type Pane, type PagePrices, type Route } from '../context';
import { setWorkerScript } from '../files/in-worker';
import { PLACES, routeOf } from '../pages';
import { NetworkProvider } from '../pages/network/shared';
import { useAsOf } from '../state/as-of';
import { useCompany } from '../state/company';
import { useStored, useWatched, type Undoable } from '../state/store';
import { Alerts, UndoBar } from './alerts';
import { forbidTelemetry, languageOf, pageBody, useTheme, useHost } from './host';
import { Navigation, PageTabs } from './navigation';
import { PricesLine } from './prices-line';
import { TaskBar, TaskRunner } from './tasks';

/** Draws a page when it is first shown and keeps it after that. A page that fails leaves the others working. */
function PageView({ id, Page }: { id: string; Page: FunctionComponent }): VNode {
  const { lang, page } = usePane();
  const shown = id === page;
  const text = shellText[lang];
  const [error, retry] = useErrorBoundary();
  const mounted = useRef(false);
  mounted.current ||= shown;
  // The same node each time, so that the page is redrawn only when its own state or a context it reads changes.
  const content = useMemo(() => <Page />, [Page]);
  return (
    <div id={`page-${id}`} class="page" hidden={!shown} tabIndex={-1}>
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

function open(address: string): void {
  window.location.hash = address;
}

/** The part that an address names is taken off it, so that the same link works again. */
function useRoute(): Route & Pick<Pane, 'asked'> {
  const [route, setRoute] = useState<ReturnType<typeof useRoute>>(() => routeOf(window.location.hash));
  useLayoutEffect(() => {
    const follow = (): void => {
      const next = routeOf(window.location.hash);
      setRoute(({ asked }) => ({ ...next, asked: next.part ? next : asked }));
      // Office.js takes `history.replaceState` away.
      if (next.part) window.location.replace(`#${next.page}`);
    };
    follow();
    window.addEventListener('hashchange', follow);
  }, []);
  return route;
}

const PAGE_VIEWS = Object.values(PLACES).flatMap((pages) =>
  Object.entries(pages).map(([id, Page]) => <PageView key={id} {...{ id, Page }} />),
);

const MAX_UNDO_STEPS = 20;

function App(): VNode {
  const { kind: host, workbook, stores } = useHost();
  const { place, page, asked } = useRoute();
  const [runner] = useState(() => new TaskRunner());
  const busy = useWatched(runner, () => runner.task?.state === 'running');
  const [prices, setPrices] = useState<Readonly<Record<string, PagePrices | undefined>>>({});
  const [steps, setSteps] = useState<readonly Undoable[]>([]);
  const offerUndo = (step: Undoable): void => setSteps((earlier) => [step, ...earlier].slice(0, MAX_UNDO_STEPS));
  const [settings, keptSettings] = useStored(stores.computer, SETTINGS);
  const { lang = languageOf(host), theme, style } = settings;
  const company = useCompany(stores.computer, offerUndo, lang);
  const date = useAsOf(stores.work);
  const pane = useMemo(
    (): Pane => ({
      ...{ lang, page, asked, company, date, workbook, stores, busy, open, offerUndo },
      style: style === 'addin' && !workbook.open ? 'native' : style,
      profiles: company.settings.profiles,
      asOf: date.date,
      settings: { value: settings, change: (changes) => keptSettings.change((now) => ({ ...now, ...changes })) },
      run: runner.run,
      setPrices: (page, own) => setPrices((all) => ({ ...all, [page]: own })),
    }),
    [host, stores, settings, company, date, busy, page, asked],
  );
  useTheme(theme, host);
  useLayoutEffect(() => void (document.documentElement.lang = lang), [lang]);
  useLayoutEffect(runner.dismiss, [page]);
  return (
    <PaneContext.Provider value={pane}>
      <Navigation place={place} />
      <main>
        <PricesLine prices={prices[page]} />
        <Alerts />
        <PageTabs place={place} />
        {host !== 'connecting' && <NetworkProvider>{PAGE_VIEWS}</NetworkProvider>}
        <UndoBar steps={steps} setSteps={setSteps} />
      </main>
      <TaskBar runner={runner} />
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
