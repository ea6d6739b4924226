import type { VNode } from 'preact';
import { withActDefaults } from '../../../i18n/acts/act';
import { sectionText } from '../../../i18n/condition/pane';
import { actDetailsFor } from '../../../input/settings/company-settings';
import { Figures } from '../../components/figures';
import { Group, ErrorNotice } from '../../components/layout';
import { Notes } from '../../components/notes';
import { usePane } from '../../context';
import type { Reading } from './draft';

/** The decision, every note and the figures; or why there are none. */
export function Result({ reading: { assessment, refusal }, atField }: { reading: Reading; atField: boolean }): VNode {
  const { lang, parameters } = usePane();
  const refused = refusal && !atField;
  return (
    <div class="result" data-name="result" tabIndex={-1} hidden={!assessment && !refused}>
      <Group title={sectionText[lang].result}>
        {refused && <ErrorNotice error={refusal} />}
        {assessment && (
          <>
            <p>
              {
                withActDefaults(actDetailsFor(parameters, assessment.section.division), lang).decisions[
                  assessment.outcome.state
                ]
              }
            </p>
            <Notes of={assessment} />
            <Figures assessment={assessment} />
          </>
        )}
      </Group>
    </div>
  );
}
