import type { VNode } from 'preact';
import { assess } from '../../../core/condition/assess';
import { networkPageText } from '../../../i18n/network/pane';
import { deliveryText } from '../../../i18n/common/pane';
import { buildAppendix } from '../../../sheets/appendix';
import { Acts, issueAct } from '../../state/acts';
import { Button } from '../../components/button';
import { usePane } from '../../context';
import { readSelectedSection } from '../../selected-row';
import type { OpenWorkbook } from '../../workbook';
import type { Source } from './evaluation';

/** Appendix 1 of the row under the cursor, in the user's own register or in a network workbook. */
export function SelectedRowButton({ open, source }: { open: OpenWorkbook; source: Source | undefined }): VNode {
  const pane = usePane();
  const { lang, profiles, asOf } = pane;
  const optionsFor = (sheet: string): Source['options'] | undefined =>
    source?.from === 'workbook' && source.name === sheet ? source.options : undefined;
  const build = (): Promise<void> =>
    pane.run(deliveryText[lang].building, async (work) => {
      const section = await readSelectedSection(open, profiles, work, optionsFor);
      const assessment = assess(section, profiles[section.kind], asOf);
      const added = await issueAct(new Acts(pane), assessment.section, (act) =>
        open.addBook((options) => buildAppendix(assessment, { ...options, act }), pane, work),
      );
      return `${networkPageText[lang].ofSection(section.id)} ${added}`;
    });
  return (
    <Button quiet disabled={pane.busy} onClick={build}>
      {networkPageText[lang].selectedRow}
    </Button>
  );
}
