/** The buttons that deliver a book. */
import type { VNode } from 'preact';
import type { Assessment } from '../../core/condition/assess';
import type { ActSubject } from '../../core/records/unscored';
import type { Work } from '../../core/work';
import { packageNames } from '../../hosts/packages/file-names';
import { explanatoryText } from '../../i18n/acts/explanatory-note';
import { actFormText } from '../../i18n/acts/pane';
import { deliveryText } from '../../i18n/common/pane';
import { sectionText } from '../../i18n/condition/pane';
import { buildAppendix } from '../../sheets/appendix';
import { buildDataSheet } from '../../sheets/records/data-sheet';
import { usePane, useText } from '../context';
import { useActs, type Acts, type ActSources } from '../state/acts';
import { fileOptions, type Build } from '../workbook';
import { Button, IconButton, JobButton } from './button';

interface AppendixButtonProps {
  readonly assessment: Assessment | undefined;
  readonly sources?: ActSources;
  /** For a book that has more than Appendix 1 and the Act. */
  readonly book?: { readonly label: string; readonly fileName: string; readonly build: typeof buildAppendix };
}

/** Appendix 1 with the section's Act, to look at: it takes no number. */
export function AppendixButton({ assessment, sources, book }: AppendixButtonProps): VNode {
  const { lang, workbook } = usePane();
  const text = sectionText[lang];
  const acts = useActs(sources);
  const build = book?.build ?? buildAppendix;
  return (
    <BuildButton
      label={book?.label ?? (workbook.open ? text.addAppendix : text.downloadAppendix)}
      fileName={book?.fileName ?? text.appendixFile(assessment?.section.id ?? '')}
      build={assessment && ((options) => build(assessment, { ...options, act: acts.copyOf(assessment) }))}
    />
  );
}

/** The note that goes with a section's Act, under the Act's number once it has one. */
export function NoteButton({ subject, acts }: { subject: ActSubject; acts: Acts }): VNode {
  const { lang, asOf, workbook } = usePane();
  const { title } = explanatoryText[lang];
  const download = async (): Promise<string> => {
    const { noteDocx } = await import('../../hosts/docx/write-act');
    const bytes = await noteDocx(subject, { lang, asOf, act: acts.copyOf(subject) });
    return workbook.handOver(`${title} ${subject.section.id}.docx`, bytes, lang);
  };
  return <JobButton label={title} title={title} job={download} />;
}

interface IssueButtonProps {
  readonly acts: Acts;
  readonly subject: ActSubject | undefined;
  /** In place of the number that is offered. */
  readonly typed?: string;
  readonly secondary?: boolean;
  readonly onIssued?: () => void;
}

/** The one button that gives a single Act its number and enters it in the journal. */
export function IssueButton({ acts, subject, typed, secondary, onIssued }: IssueButtonProps): VNode {
  const { lang } = usePane();
  const { section } = subject ?? {};
  const act = section && acts.of(section);
  const number = act?.row?.number ?? (typed?.trim() || acts.offered(section));
  const isDraft = subject && act && acts.journal.rowFor(subject, acts.detailsOf(act)).draft;
  const job: BookJob | undefined =
    subject &&
    (async (deliver) => {
      if (!act?.row && !typed?.trim()) acts.journal.checkPattern();
      const outcome = await acts.issueOne(subject, number, (act) =>
        deliver((options) =>
          'outcome' in subject
            ? buildAppendix(subject, { ...options, act })
            : buildDataSheet(subject, { ...options, act }),
        ),
      );
      onIssued?.();
      return `${outcome} ${actFormText[lang].entered(number)}`;
    });
  const fileName = packageNames(number, section?.id ?? '', lang).act.replace(/\.docx$/, '');
  const label = actFormText[lang][isDraft ? 'issueDraft' : 'issue'](number);
  return <DeliverButton {...{ job, label, fileName, secondary }} />;
}

interface ButtonProps {
  /** Without the extension. */
  readonly fileName: string;
  readonly label?: string;
  readonly disabled?: boolean;
  readonly secondary?: boolean;
}

/** Calls `deliver` to get a book to the user, and returns what to tell them. */
type BookJob = (deliver: (build: Build) => Promise<string>) => Promise<string>;

/** In Excel it adds the sheets to the open workbook, or on request downloads them; in a browser it downloads them. */
function DeliverButton({ job, fileName, label, disabled, secondary }: ButtonProps & { job?: BookJob }): VNode {
  const pane = usePane();
  const text = useText(deliveryText);
  const { open, handOver } = pane.workbook;
  const unavailable = !job || disabled || pane.busy || pane.date.wrong;
  const save = async (build: Build, work: Work): Promise<string> => {
    const { xlsxBytes } = await import('../../hosts/xlsx/write-book');
    const bytes = await xlsxBytes(await build(fileOptions(pane), work), work);
    const saved = await handOver(`${fileName}.xlsx`, bytes, pane.lang);
    return pane.style === 'addin' ? `${saved}\n${text.nativeInFile}` : saved;
  };
  const toWorkbook = (): void =>
    job && open && void pane.run(text.building, (work) => job((build) => open.addBook(build, pane, work)));
  const toFile = (): void => job && void pane.run(text.building, (work) => job((build) => save(build, work)));
  return (
    <div class="build">
      <Button primary={!secondary} disabled={unavailable} onClick={open ? toWorkbook : toFile}>
        {label ?? (open ? text.addSheets : text.download)}
      </Button>
      {open && <IconButton icon="download" label={text.asFile} disabled={unavailable} onClick={toFile} />}
    </div>
  );
}

/** `build` is undefined while there is nothing to build. */
export function BuildButton({ build, ...button }: ButtonProps & { build: Build | undefined }): VNode {
  return <DeliverButton {...button} job={build && ((deliver) => deliver(build))} />;
}
