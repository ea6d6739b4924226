import type { VNode } from 'preact';
import type { Assessment } from '../../core/condition/assess';
import { sectionText } from '../../i18n/condition/pane';
import type { CompanySettings } from '../../input/settings/company-settings';
import type { ActRow } from '../../input/records/tables';
import { buildAppendix } from '../../sheets/appendix';
import { usePane } from '../context';
import { issueAct, useActs } from '../state/acts';
import { DeliverButton } from './build-button';

interface AppendixButtonProps {
  readonly assessment: Assessment | undefined;
  /** Those behind the assessment, where they are not the company's. */
  readonly settings?: CompanySettings;
  readonly journal?: readonly ActRow[];
  /** For a book that has more than Appendix 1 and the Act. */
  readonly book?: { readonly label: string; readonly fileName: string; readonly build: typeof buildAppendix };
  readonly secondary?: boolean;
}

/** Appendix 1 with the section's Act: its number, its confirmation, and the commission of its division. */
export function AppendixButton({ assessment, settings, journal, book, secondary }: AppendixButtonProps): VNode {
  const { lang, workbook } = usePane();
  const text = sectionText[lang];
  const acts = useActs(settings, journal);
  const build = book?.build ?? buildAppendix;
  return (
    <DeliverButton
      label={book?.label ?? (workbook.open ? text.addAppendix : text.downloadAppendix)}
      fileName={book?.fileName ?? text.appendixFile(assessment?.section.id ?? '')}
      secondary={secondary}
      job={
        assessment &&
        ((deliver) =>
          issueAct(acts, assessment.section, (act) => deliver((options) => build(assessment, { ...options, act }))))
      }
    />
  );
}
