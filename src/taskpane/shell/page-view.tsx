import type { VNode } from 'preact';
import { useErrorBoundary, useMemo, useRef } from 'preact/hooks';
import { shellText } from '../../i18n/common/pane';
import { Button } from '../components/button';
import { ErrorNotice } from '../components/notice';
import { useText } from '../context';
import type { Page } from '../page';

/** Draws a page when it is first shown and keeps it after that. A page that fails leaves the others working. */
export function PageView({ page, shown, eager }: { page: Page; shown: boolean; eager: boolean }): VNode {
  const text = useText(shellText);
  const [error, retry] = useErrorBoundary();
  const mounted = useRef(eager);
  mounted.current ||= shown;
  // The same node each time, so that the page is redrawn only when its own state or a context it reads changes.
  const content = useMemo(() => <page.Component />, [page]);
  return (
    <div id={`page-${page.id}`} class="page" hidden={!shown} tabIndex={-1}>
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
