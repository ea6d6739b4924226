import type { VNode } from 'preact';
import type { ActDetails } from '../../core/condition/act';
import type { Assessment } from '../../core/condition/assess';
import { sectionText } from '../../i18n/condition/pane';
import { buildAppendix } from '../../sheets/appendix';
import type { Book, BookOptions } from '../../sheets/model/book';
import { usePane, type Pane } from '../context';
import { detailsInForce } from '../shell/acts';
import { BuildButton } from './build-button';

/** Appendix 1, with an Act for the commission of the section's division. */
export function appendixOf(assessment: Assessment, pane: Pane, options: BookOptions, own?: ActDetails): Book {
  const act = { ...detailsInForce(pane.parameters, pane.acts.value, assessment.section.division), ...own };
  return buildAppendix(assessment, { ...options, act });
}

interface AppendixButtonProps {
  readonly assessment: Assessment | undefined;
  /** What belongs to this Act alone. */
  readonly act?: ActDetails;
  readonly secondary?: boolean;
}

export function AppendixButton({ assessment, act, secondary }: AppendixButtonProps): VNode {
  const pane = usePane();
  const text = sectionText[pane.lang];
  return (
    <BuildButton
      label={pane.workbook.open ? text.addAppendix : text.downloadAppendix}
      fileName={text.appendixFile(assessment?.section.id ?? '')}
      secondary={secondary}
      build={assessment && ((options) => appendixOf(assessment, pane, options, act))}
    />
  );
}
