import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { RECOVERED_EXAMPLE } from '../../../core/condition/published-example';
import { sectionText } from '../../../i18n/condition/pane';
import { pickerText } from '../../../i18n/common/pane';
import { buildExample } from '../../../sheets/example';
import { BuildButton } from '../../components/build-button';
import { Button } from '../../components/button';
import { usePane } from '../../context';
import { readSelectedSection } from '../../selected-row';
import type { OpenWorkbook } from '../../workbook';
import { draftOf, EMPTY_DRAFT, type Draft } from './draft';

/** The ways to fill the form at once. Each can be undone, since it replaces what was typed. */
export function Sources({ draft, onReplace }: { draft: Draft; onReplace: (draft: Draft) => void }): VNode {
  const { lang, workbook, busy, sent, profiles, run, open, openSection } = usePane();
  const book = workbook.open;
  const text = sectionText[lang];
  const [last, setLast] = useState<{ before: Draft; after: Draft }>();
  const replace = (after: Draft): void => {
    setLast(draft === EMPTY_DRAFT ? undefined : { before: draft, after });
    onReplace(after);
  };
  useLayoutEffect(() => sent && replace(draftOf(sent.section, lang)), [sent]);
  const fromSelection = (book: OpenWorkbook): Promise<void> =>
    run(pickerText[lang].reading, async (work) => openSection(await readSelectedSection(book, profiles, work)));
  return (
    <>
      <BuildButton secondary label={text.buildExample} fileName={text.exampleFile} build={buildExample} />
      <div class="links">
        <Button quiet onClick={() => replace(draftOf({ ...RECOVERED_EXAMPLE, reason: text.exampleReason }, lang))}>
          {text.fillExample}
        </Button>
        <Button quiet onClick={() => open('network')}>
          {text.fromRegister}
        </Button>
        <Button quiet disabled={draft === EMPTY_DRAFT} onClick={() => replace(EMPTY_DRAFT)}>
          {text.clear}
        </Button>
        {book && (
          <Button quiet disabled={busy} onClick={() => fromSelection(book)}>
            {text.fromSelection}
          </Button>
        )}
        {last?.after === draft && (
          <Button quiet onClick={() => onReplace(last.before)}>
            {text.undo}
          </Button>
        )}
      </div>
    </>
  );
}
