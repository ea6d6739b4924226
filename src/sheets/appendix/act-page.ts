/** The whole Act, row by row: one list for its live sheet, its .docx, and the blank Act of a section with no scores. */
import { draftReasonsOf, type Signatory } from '../../core/condition/act';
import { actNotes, actText, describeDraft, draftStatement } from '../../i18n/acts/act';
import { inputsSheetText } from '../../i18n/appendix/book';
import { kindTerms } from '../../i18n/condition/terms';
import { formatLongDate } from '../../i18n/format';
import { concatenated, longDateText, onlyIf, phrase, textOf, type LiveText } from '../common/live-text';
import { itemAt } from '../../core/lists';
import { f, type Formula } from '../model/formula';
import { actItems, type ActSource, type ActValue, type ItemCell } from './act-items';
import { nameOf } from './context';
import { typedText, type TextCell } from './inputs-sheet';
import type { Appendix } from './verdict';

export const ACT_WIDTHS = [4, 44, 11, 13, 13, 22];
const [WHOLE, HALF] = [ACT_WIDTHS.length, ACT_WIDTHS.length / 2];

/** A text on the working sheet, and the longest that it is likely to become. */
interface Listed {
  readonly formula: Formula;
  readonly roomFor?: string;
}

export interface LiveAct extends Appendix {
  readonly draftReasons: Listed;
  readonly notes: Listed;
}

type FrameRole = 'mark' | 'heading' | 'plain' | 'signed' | 'title' | 'subject' | 'dated' | 'draft' | 'small' | 'number';

/** A row's first cell may be `continued` from the row above. */
export interface ActCell extends ActValue<LiveAct> {
  readonly role: ItemCell['role'] | FrameRole | 'notes' | 'continued';
  readonly columns: number;
}

type ActRow = readonly ActCell[];

type Wording = (cells: LiveAct) => Pick<LiveText, 'formula'> & Partial<Listed>;

const cell = (role: ActCell['role'], columns: number, value: string, live?: Wording): ActCell => ({
  role,
  columns,
  value,
  live,
});

function signature({ lang }: ActSource, { name }: Signatory): string {
  return `${actText[lang].signature} ${name || actText[lang].blankName}`;
}

const liveSignature = ({ lang }: LiveAct, name: TextCell): LiveText =>
  concatenated([`${actText[lang].signature} `, typedText(name, actText[lang].blankName)]);

function approval(source: ActSource): ActRow[] {
  const { subject, act, lang } = source;
  const text = actText[lang];
  const isDraft = !('outcome' in subject) || draftReasonsOf(subject, act).length > 0;
  const mark: Wording = ({ guard, draftReasons }) =>
    onlyIf(f`IF(${guard.errors}=0,${draftReasons.formula}<>"",TRUE)`, isDraft, text.draft);
  const continued = cell('continued', HALF, '');
  return [
    [cell('mark', HALF, isDraft ? text.draft : '', mark), cell('heading', HALF, text.approve)],
    [
      cell('plain', HALF, act.organisation ?? '', ({ inputs }) => typedText(inputs.organisation)),
      cell('plain', HALF, act.approver.role, ({ inputs }) => typedText(inputs.approver.role)),
    ],
    [
      continued,
      cell('signed', HALF, signature(source, act.approver), (at) => liveSignature(at, at.inputs.approver.name)),
    ],
    [continued, cell('signed', HALF, text.approvalDate)],
  ];
}

function titles({ subject, act, asOf, lang }: ActSource): ActRow[] {
  const [text, { id, kind }] = [actText[lang], subject.section];
  const title: Wording = ({ inputs }) => phrase(text.title, typedText(inputs.actNumber, text.blankNumber));
  const dated: Wording = ({ inputs, guard, working }) => {
    const date = working.addText(inputsSheetText[lang].asOf, longDateText(inputs.asOf, asOf, lang));
    return phrase(
      text.dateAndSection,
      { ...date, formula: guard.result(date) },
      typedText(inputs.id, text.blankNumber),
    );
  };
  const why: Wording = ({ draftReasons: { formula, roomFor } }) => ({
    ...onlyIf(f`${formula}<>""`, true, phrase(draftStatement[lang], { value: '', formula })),
    roomFor,
  });
  const basis: Wording = ({ parameters }) => phrase(text.basis, textOf(parameters.normative));
  return [
    cell('title', WHOLE, text.title(act.number || text.blankNumber), title),
    cell('subject', WHOLE, text.subject(kindTerms[lang][kind].ofPipeline)),
    cell('dated', WHOLE, text.dateAndSection(formatLongDate(asOf, lang), id || text.blankNumber), dated),
    cell('draft', WHOLE, 'outcome' in subject ? describeDraft(draftReasonsOf(subject, act), lang) : '', why),
    cell('small', WHOLE, text.basis(act.normative), basis),
  ].map((line) => [line]);
}

function items(source: ActSource): ActRow[] {
  return actItems(source).flatMap((rows, index) =>
    rows.map((row, at) => [at === 0 ? cell('number', 1, `${index + 1}.`) : cell('continued', 1, ''), ...row]),
  );
}

function closing({ subject, lang }: ActSource): ActRow[] {
  const text = actText[lang];
  const list = actNotes(subject, lang).map((note) => `– ${note}\n`);
  const live: ActCell['live'] = ({ guard, notes: { formula, roomFor } }) => ({
    formula: guard.verdict(f`IF(${formula}="",${text.noNotes},${formula})`),
    name: nameOf('notes'),
    roomFor,
  });
  return [
    [cell('heading', WHOLE, text.notes)],
    [{ ...cell('notes', WHOLE, list.join('') || text.noNotes), live }],
    [cell('heading', WHOLE, text.commission)],
  ];
}

/** A seat with neither a position nor a name has no line, until one of them is typed in. */
function signatures(source: ActSource): ActRow[] {
  return source.act.commission.map((member, seat) => {
    const line: Wording = (at) => {
      const { role, name } = itemAt(at.inputs.commission, seat);
      return onlyIf(f`${role}&${name}<>""`, true, liveSignature(at, name));
    };
    return [
      cell('signed', HALF, member.role, ({ inputs }) => typedText(itemAt(inputs.commission, seat).role)),
      cell('signed', HALF, member.role || member.name ? signature(source, member) : '', line),
    ];
  });
}

/** In blocks, each a table or a run of whole lines. */
export const actPage = (source: ActSource): ActRow[][] =>
  [approval, titles, items, closing, signatures].map((block) => block(source));
