import type { VNode } from 'preact';
import { useErrorBoundary, useMemo, useRef } from 'preact/hooks';
import { shellText } from '../../i18n/common/pane';
import { Button } from '../components/button';
import { ErrorNotice } from '../components/layout';
import { WrongEntries, wrongEntries } from '../components/wrong-entries';
import { usePane, type Page } from '../context';

/** Draws a page when it is first shown and keeps it after that. A page that fails leaves the others working. */
export function PageView({ page, shown, eager }: { page: Page; shown: boolean; eager: boolean }): VNode {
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
