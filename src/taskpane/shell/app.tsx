import type { VNode } from 'preact';
import { useCallback, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Assessment } from '../../core/condition/assess';
import { itemAt } from '../../core/lists';
import { AssessmentContext, PaneContext, type Pane, type Page, SETTINGS } from '../context';
import { useAsOf } from '../state/as-of';
import { useCompany } from '../state/company';
import { PagePricesContext, type PagePrices } from '../state/prices-in-force';
import { useStored } from '../state/store';
import { Alerts } from './alerts';
import { languageOf, useDarkSurroundings, useHost, useStores, WORKBOOKS } from './host';
import { Navigation } from './navigation';
import { PageView } from './page-view';
import { PricesLine } from './prices-line';
import { TaskBar } from './task-bar';
import { TaskRunner } from './task-runner';
import { UndoBar, useUndoStack } from './undo-bar';

function open(pageId: string): void {
  window.location.hash = pageId;
}

function useCurrentPage(pages: readonly Page[]): Page {
  const [hash, setHash] = useState(window.location.hash);
  useLayoutEffect(() => window.addEventListener('hashchange', () => setHash(window.location.hash)), []);
  return pages.find((page) => `#${page.id}` === hash) ?? itemAt(pages, 0);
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

function Pages({ pages, current }: { pages: readonly Page[]; current: Page }): VNode {
  const views = pages.map((page, index) => (
    <PageView key={page.id} page={page} shown={page === current} eager={index === 0} />
  ));
  return pages.reduce((inner, { Provider }) => (Provider ? <Provider>{inner}</Provider> : inner), <>{views}</>);
}

export function App({ pages }: { pages: readonly Page[] }): VNode {
  const [runner] = useState(() => new TaskRunner());
  const [assessment, setAssessment] = useState<Assessment>();
  const [prices, setPrices] = useState<Readonly<Record<string, PagePrices | undefined>>>({});
  const tellPrices = useCallback((page: string, own?: PagePrices) => setPrices((all) => ({ ...all, [page]: own })), []);
  const undoStack = useUndoStack();
  const current = useCurrentPage(pages);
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
        <Navigation pages={pages} current={current} />
        <main>
          <PricesLine prices={prices[current.id]} />
          <Alerts />
          <PagePricesContext.Provider value={tellPrices}>
            {pane.stores.ready && <Pages pages={pages} current={current} />}
          </PagePricesContext.Provider>
          <UndoBar stack={undoStack} />
        </main>
        <TaskBar runner={runner} />
      </AssessmentContext.Provider>
    </PaneContext.Provider>
  );
}
