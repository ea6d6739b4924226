/**
 * Акт: one A4 page, row by row. One list serves its live sheet, where every figure is a reference to the sheets before
 * it, its .docx, and the blank Act of a section with no scores.
 */
import { DRAFT_REASONS, draftReasonsOf, type DraftReason, type Signatory } from '../../core/condition/act';
import { itemAt, sum } from '../../core/lists';
import { actNotes, actText, describeDraft, draftReasonText, draftStatement } from '../../i18n/acts/act';
import { inputsSheetText } from '../../i18n/appendix/book';
import { kindTerms } from '../../i18n/condition/terms';
import { formatLongDate } from '../../i18n/format';
import { YES } from '../common/inputs';
import { concatenated, longDateText, onlyIf, phrase, textOf, type LiveText } from '../common/live-text';
import { COLORS, STYLES } from '../common/theme';
import { f, type Formula } from '../model/formula';
import type { CellStyle } from '../model/model';
import type { Sheet } from '../model/sheet';
import { actItems, TWO_LINES, type ActCell, type ActSource } from './act-items';
import { named, nameOf, typedText, type Context, type Page } from './context';
import type { SignatoryCells } from './inputs-sheet';
import { addSentences, noteList, type NoteLine, type NoteList } from './notes';

export const ACT_WIDTHS = [4, 44, 11, 13, 13, 22];
const [WHOLE, HALF] = [ACT_WIDTHS.length, ACT_WIDTHS.length / 2];

interface LiveAct extends Context {
  /** The approver, then the commission. */
  readonly signatories: readonly SignatoryCells[];
  readonly draftReasons: NoteList;
  readonly notes: NoteList;
}

type Cell = ActCell<LiveAct>;
/** A row that is short of columns lacks those on the left, which a cell above it takes. */
type Row = readonly Cell[];

const PLAIN: CellStyle = { wrap: true, align: 'left' };
const CENTERED: CellStyle = { wrap: true, align: 'center' };
const TOP: CellStyle = { ...PLAIN, valign: 'top' };
/** What is set at the bottom of its cell has an empty line above it. */
const SIGNED: CellStyle = { ...PLAIN, valign: 'bottom' };
const HEADING: CellStyle = { ...SIGNED, bold: true };

function cell(style: CellStyle, columns: number, value: string, live?: Cell['live']): Cell {
  return { style, columns, value, live, roomFor: style.valign === 'bottom' ? TWO_LINES : undefined };
}

/** A position and a line to sign on. A seat with neither a position nor a name has none, until one of them is typed in. */
function signatory({ lang }: ActSource, { role, name }: Signatory, index: number, style = SIGNED): [Cell, Cell] {
  const { signature, blankName } = actText[lang];
  const line = ({ signatories }: LiveAct): LiveText => {
    const [position, person] = itemAt(signatories, index);
    const signed = concatenated([`${signature} `, typedText(person, blankName)]);
    return index === 0 ? signed : onlyIf(f`${position}&${person}<>""`, true, signed);
  };
  return [
    cell(style, HALF, role, ({ signatories }) => typedText(itemAt(signatories, index)[0])),
    cell(SIGNED, HALF, role || name ? `${signature} ${name || blankName}` : '', line),
  ];
}

function approval(source: ActSource): Row[] {
  const { subject, act, lang } = source;
  const text = actText[lang];
  const isDraft = !('outcome' in subject) || draftReasonsOf(subject, act).length > 0;
  const mark = cell({ ...HEADING, size: 14, color: COLORS.error }, HALF, isDraft ? text.draft : '', (at) =>
    onlyIf(f`IF(${at.guard.errors}=0,${at.draftReasons.formula}<>"",TRUE)`, isDraft, text.draft),
  );
  const organisation = cell(TOP, HALF, act.organisation ?? '', (at) => typedText(named(at, 'organisation')));
  const [role, line] = signatory(source, act.approver, 0, TOP);
  return [
    [{ ...mark, roomFor: '' }, cell(HEADING, HALF, text.approve)],
    [{ ...organisation, rows: 3 }, role],
    [line],
    [cell(SIGNED, HALF, text.approvalDate)],
  ];
}

function titles({ subject, act, asOf, lang }: ActSource): Row[] {
  const [text, { id, kind }] = [actText[lang], subject.section];
  const title: Cell['live'] = (at) => phrase(text.title, typedText(named(at, 'actNumber'), text.blankNumber));
  const dated: Cell['live'] = (at) => {
    const date = at.working.addText(inputsSheetText[lang].asOf, longDateText(named(at, 'asOf'), asOf, lang));
    const section = typedText(named(at, 'id'), text.blankNumber);
    return phrase(text.dateAndSection, { ...date, formula: at.guard.result(date) }, section);
  };
  const why: Cell['live'] = ({ draftReasons }) => ({
    ...onlyIf(f`${draftReasons.formula}<>""`, true, phrase(draftStatement[lang], draftReasons)),
    roomFor: draftReasons.roomFor,
  });
  const basis: Cell['live'] = (at) => phrase(text.basis, textOf(named(at, 'normative')));
  const draft = 'outcome' in subject ? describeDraft(draftReasonsOf(subject, act), lang) : '';
  return [
    [cell({ ...HEADING, align: 'center', size: 13 }, WHOLE, text.title(act.number || text.blankNumber), title)],
    [cell({ ...CENTERED, bold: true, size: 11 }, WHOLE, text.subject(kindTerms[lang][kind].ofPipeline))],
    [cell(CENTERED, WHOLE, text.dateAndSection(formatLongDate(asOf, lang), id || text.blankNumber), dated)],
    [cell({ ...CENTERED, size: 9, color: COLORS.error }, WHOLE, draft, why)],
    [cell({ ...PLAIN, size: 9 }, WHOLE, text.basis(act.normative), basis)],
  ];
}

function items(source: ActSource): Row[] {
  return actItems(source).flatMap(([first = [], ...rest], index) => {
    const number = cell({ ...STYLES.centered, valign: 'top' }, 1, `${index + 1}.`);
    return [[{ ...number, rows: 1 + rest.length }, ...first], ...rest];
  });
}

function closing({ subject, lang }: ActSource): Row[] {
  const text = actText[lang];
  const list = actNotes(subject, lang).map((note) => `– ${note}\n`);
  const notes = cell({ ...TOP, size: 9 }, WHOLE, list.join('') || text.noNotes, ({ guard, notes }) => ({
    formula: guard.verdict(f`IF(${notes.formula}="",${text.noNotes},${notes.formula})`),
    name: nameOf('notes'),
    roomFor: notes.roomFor,
  }));
  return [[cell(HEADING, WHOLE, text.notes)], [notes], [cell(HEADING, WHOLE, text.commission)]];
}

const signatures = (source: ActSource): Row[] =>
  source.act.commission.map((member, seat) => signatory(source, member, 1 + seat));

/** In blocks, each a table or a run of whole lines. */
export const actPage = (source: ActSource): Row[][] =>
  [approval, titles, items, closing, signatures].map((block) => block(source));

/** Without `cells` the Act has no formula. */
export function putAct(sheet: Sheet, source: ActSource, cells?: LiveAct): void {
  for (const row of actPage(source).flat()) {
    const specs = row.map((own) => ({ ...own, ...(cells && own.live?.(cells)), value: own.value }));
    sheet.putRow(sheet.nextRow++, WHOLE - sum(row.map(({ columns = 1 }) => columns)), specs);
  }
}

export function fillAct(page: Page, signatories: readonly SignatoryCells[], all: readonly NoteLine[]): void {
  const { sheet, lang, book, assessment, act, working } = page;
  const stated = all.filter(({ code }) => code !== 'prices' && code !== 'assumed');
  working.heading(sheet.name);
  const cells = { ...page, signatories, draftReasons: addDraftReasons(page, stated), notes: noteList(page, stated) };
  const commission = signatories.slice(1).map((_, seat) => act.commission[seat] ?? { role: '' });
  putAct(sheet, { subject: assessment, act: { ...act, commission }, asOf: book.asOf, lang }, cells);
}

/** Why the Act is a draft. Mirrors `core/condition/act.ts`, which gives the values. */
function addDraftReasons(context: Context, notes: readonly NoteLine[]): NoteList {
  const { lang, act, assessment, guard, working } = context;
  const [label, reasons] = [actText[lang].draft, draftReasonsOf(assessment, act)];
  const lineOf = (code: string): Formula | undefined => notes.find((note) => note.code === code);
  const own: Partial<Record<DraftReason, Formula>> = {
    unconfirmed: f`${named(context, 'confirmed')}<>${YES}`,
    'override-without-reason': f`AND(${lineOf('override') ?? ''}<>"",TRIM(${named(context, 'reason')})="")`,
  };
  // Any other reason holds while the note of the same code stands, unless that note carries the commission's answer.
  const possible = DRAFT_REASONS.filter(
    (reason) => own[reason] ?? (reason === 'improved-without-repair' ? reasons.includes(reason) : lineOf(reason)),
  );
  const sentences = possible.map((reason) => {
    const condition = own[reason] ?? f`${lineOf(reason) ?? ''}<>""`;
    return onlyIf(condition, reasons.includes(reason), ` ${draftReasonText[lang][reason]}`);
  });
  const { value, formula } = addSentences(context, label, sentences);
  const guarded = working.addText(label, { value, formula: guard.note(formula) });
  return { ...textOf(guarded), roomFor: describeDraft(possible, lang) };
}
