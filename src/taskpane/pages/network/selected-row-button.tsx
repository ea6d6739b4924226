import type { VNode } from 'preact';
import { assess } from '../../../core/condition/assess';
import { networkPageText } from '../../../i18n/network/pane';
import { deliveryText } from '../../../i18n/common/pane';
import { sourceText } from '../../../i18n/input/pane';
import { buildAppendix } from '../../../sheets/appendix';
import { Button } from '../../components/button';
import { usePane } from '../../context';
import { readSelectedSection } from '../../selected-row';
import { Acts } from '../../state/acts';
import type { OpenWorkbook } from '../../workbook';
import { useSharedNetwork } from './shared';

/** Appendix 1 of the row under the cursor, in the user's own register or in a network workbook. */
export function SelectedRowButton({ open }: { open: OpenWorkbook }): VNode {
  const pane = usePane();
  const { lang, company, asOf } = pane;
  const network = useSharedNetwork();
  const build = (): Promise<void> =>
    pane.run(deliveryText[lang].building, async (work) => {
      const { section, settings, register } = await readSelectedSection(open, pane, work, network);
      const assessment = assess(section, settings.profiles[section.kind], asOf);
      const act = new Acts(pane, { settings, register }).copyOf(assessment);
      const added = await open.addBook((options) => buildAppendix(assessment, { ...options, act }), pane, work);
      const whose = settings !== company.settings && sourceText[lang].ownInForce;
      return [networkPageText[lang].ofSection(section.id), whose, added].filter(Boolean).join(' ');
    });
  return (
    <Button quiet disabled={pane.busy} onClick={build}>
      {networkPageText[lang].selectedRow}
    </Button>
  );
}
