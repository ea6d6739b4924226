import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Assessment } from '../../core/condition/assess';
import { localDate } from '../../core/dates';
import { itemAt } from '../../core/lists';
import { NO_PARAMETERS } from '../../input/parameter-file';
import { AssessmentContext, PaneContext, type LoadedParameters, type Pane } from '../context';
import type { Page } from '../page';
import { ACTS } from './acts';
import { languageOf, useDarkSurroundings, useHost, WORKBOOKS } from './host';
import { Navigation } from './navigation';
import { PageView } from './page-view';
import { SETTINGS } from './settings';
import { useStored } from './stored';
import { TaskBar } from './task-bar';
import { TaskRunner } from './task-runner';

function open(pageId: string): void {
  window.location.hash = pageId;
}

function useCurrentPage(pages: readonly Page[]): Page {
  const [hash, setHash] = useState(window.location.hash);
  useLayoutEffect(() => window.addEventListener('hashchange', () => setHash(window.location.hash)), []);
  return pages.find((page) => `#${page.id}` === hash) ?? itemAt(pages, 0);
}

function usePaneState(page: string, runner: TaskRunner, setAssessment: Pane['setAssessment']): Pane {
  const host = useHost();
  const settings = useStored(SETTINGS);
  const acts = useStored(ACTS);
  const [loaded, setParameters] = useState<LoadedParameters>();
  const [sent, setSent] = useState<Pane['sent']>();
  const darkSurroundings = useDarkSurroundings(host);
  const [asOf, setAsOf] = useState(() => localDate(new Date()));
  const [busy, setBusy] = useState(false);
  useLayoutEffect(() => runner.listen(() => setBusy(runner.task?.state === 'running')), [runner]);
  return useMemo(() => {
    const { lang = languageOf(host), theme, style } = settings.value;
    const workbook = WORKBOOKS[host];
    const parameters = loaded?.file ?? NO_PARAMETERS;
    return {
      lang,
      style: style === 'addin' && !workbook.open ? 'native' : style,
      dark: theme === 'auto' ? darkSurroundings : theme === 'dark',
      parameters,
      parametersName: loaded?.name,
      profiles: parameters.profiles,
      run: runner.run,
      openSection: (section) => {
        setSent({ section });
        open('section');
      },
      page,
      sent,
      acts,
      setParameters,
      asOf,
      workbook,
      settings,
      busy,
      open,
      setAsOf,
      setAssessment,
    };
  }, [host, settings, darkSurroundings, asOf, busy, page, loaded, sent, acts]);
}

export function App({ pages }: { pages: readonly Page[] }): VNode {
  const [runner] = useState(() => new TaskRunner());
  const [assessment, setAssessment] = useState<Assessment>();
  const current = useCurrentPage(pages);
  const pane = usePaneState(current.id, runner, setAssessment);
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
          {pages.map((page, index) => (
            <PageView key={page.id} page={page} shown={page === current} eager={index === 0} />
          ))}
        </main>
        <TaskBar runner={runner} />
      </AssessmentContext.Provider>
    </PaneContext.Provider>
  );
}
