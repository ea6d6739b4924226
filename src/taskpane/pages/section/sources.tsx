import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { sectionText } from '../../../i18n/condition/pane';
import { pickerText } from '../../../i18n/common/pane';
import { buildExample } from '../../../sheets/example';
import { carrySection } from '../../carry-section';
import { BuildButton } from '../../components/build-button';
import { Button } from '../../components/button';
import { usePane } from '../../context';
import { readSelectedSection } from '../../selected-row';
import type { OpenWorkbook } from '../../workbook';
import { isSame } from '../../state/merge';
import { useSharedNetwork } from '../network/shared';
import { draftOf, EMPTY_DRAFT, exampleDraft } from './draft';
import type { Form } from './form';

/** The ways to fill the form at once. Each can be undone, since it replaces what was typed. */
export function Sources({ form: { draft, replace } }: { form: Form }): VNode {
  const { lang, workbook, busy, sent, company, asOf, run, open, openSection } = usePane();
  const book = workbook.open;
  const network = useSharedNetwork();
  const text = sectionText[lang];
  useLayoutEffect(() => sent && replace(draftOf(sent.section, lang, asOf), text.replaced), [sent]);
  const fromSelection = (book: OpenWorkbook): Promise<void> =>
    run(pickerText[lang].reading, async (work) => {
      const { section, settings } = await readSelectedSection(book, { company, asOf }, work, network);
      openSection(carrySection(section, settings.profiles, company.settings.profiles));
    });
  return (
    <>
      <BuildButton secondary label={text.buildExample} fileName={text.exampleFile} build={buildExample} />
      <div class="links">
        <Button quiet onClick={() => replace(exampleDraft(lang), text.replaced)}>
          {text.fillExample}
        </Button>
        <Button quiet onClick={() => open('network')}>
          {text.fromRegister}
        </Button>
        <Button quiet disabled={isSame(draft, EMPTY_DRAFT)} onClick={() => replace(EMPTY_DRAFT, text.cleared)}>
          {text.clear}
        </Button>
        {book && (
          <Button quiet disabled={busy} onClick={() => fromSelection(book)}>
            {text.fromSelection}
          </Button>
        )}
      </div>
    </>
  );
}
