/** Акт: one A4 page, every figure of which is a reference to the sheets before it. */
import { DRAFT_REASONS, draftReasonsOf, type DraftReason } from '../../core/condition/act';
import { actText, describeDraft, draftReasonText, draftStatement } from '../../i18n/acts/act';
import { inputsSheetText } from '../../i18n/appendix/book';
import { workingText } from '../../i18n/appendix/working';
import { kindTerms } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { caption } from '../common/blocks';
import { YES } from '../common/inputs';
import { concatenated, longDateText, onlyIf, phrase, textOf, type LiveText } from '../common/live-text';
import { COLORS, decimals, STYLES } from '../common/theme';
import { f, type Formula } from '../model/formula';
import type { CellStyle } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import { actItems, rowsOf, type ActCell } from './act-items';
import { nameOf } from './context';
import { typedText, type SignatoryCells, type TextCell } from './inputs-sheet';
import type { Page } from './layout';
import { noteList, type NoteLine } from './notes';
import type { Appendix } from './verdict';

export const ACT_WIDTHS = [4, 33, 15, 11, 11, 19];
const COLUMNS = ACT_WIDTHS.length;
/** The approval block and the signature lines start here. */
const RIGHT_COLUMN = 3;
const SIGNATURE_HEIGHT = 24;

const PLAIN: CellStyle = { wrap: true, align: 'left' };
const ON_LINE: CellStyle = { ...PLAIN, valign: 'bottom' };
const CENTERED: CellStyle = { wrap: true, align: 'center' };

export function fillAct(page: Page & Appendix, notes: readonly NoteLine[]): void {
  const { sheet, lang, inputs } = page;
  const draft = addDraftMark(page, notes);
  addApproval(page, draft);
  addTitleLines(page, draft);
  addItems(sheet, page);
  addNotes(page, notes);
  sheet.addRow(caption(actText[lang].commission, { ...PLAIN, bold: true }, { columns: COLUMNS }));
  for (const member of inputs.commission) addSignature(page, member);
}

const signatureLine = (name: TextCell, lang: Lang): LiveText =>
  concatenated([`${actText[lang].signature} `, typedText(name, actText[lang].blankName)]);

function addApproval({ sheet, lang, inputs }: Page, draft: DraftMark): void {
  const text = actText[lang];
  const addLine = (left: CellSpec | undefined, right: CellSpec): void => {
    const row = sheet.nextRow++;
    if (left) sheet.put(row, 0, { ...left, columns: RIGHT_COLUMN - 1 });
    sheet.put(row, RIGHT_COLUMN, { ...right, columns: COLUMNS - RIGHT_COLUMN });
  };

  addLine(
    { ...draft.mark, style: { ...PLAIN, bold: true, size: 14, color: COLORS.error } },
    caption(text.approve, { ...PLAIN, bold: true }),
  );
  addLine(
    { ...typedText(inputs.organisation), style: { ...PLAIN, valign: 'top' }, rows: 3 },
    { ...typedText(inputs.approver.role), style: PLAIN },
  );
  sheet.setHeight(sheet.nextRow, SIGNATURE_HEIGHT + 4);
  addLine(undefined, { ...signatureLine(inputs.approver.name, lang), style: ON_LINE });
  sheet.setHeight(sheet.nextRow, SIGNATURE_HEIGHT - 4);
  addLine(undefined, caption(text.approvalDate, ON_LINE));
}

function addTitleLines(page: Page & Appendix, { why, roomFor }: DraftMark): void {
  const { sheet, lang, book, guard, assessment, working, inputs, parameters } = page;
  const text = actText[lang];
  const addLine = (line: LiveText | { value: string }, style: CellStyle): unknown =>
    sheet.addRow({ ...line, style, columns: COLUMNS });
  working.heading(workingText[lang].act);
  const date = textOf(working.addText(inputsSheetText[lang].asOf, longDateText(inputs.asOf, book.asOf, lang)));
  const guardedDate = { ...date, formula: guard.result(date.formula) };

  sheet.addGap(14);
  addLine(phrase(text.title, typedText(inputs.actNumber, text.blankNumber)), { ...CENTERED, bold: true, size: 13 });
  const { ofPipeline } = kindTerms[lang][assessment.section.kind];
  addLine({ value: text.subject(ofPipeline) }, { ...CENTERED, bold: true, size: 11 });
  addLine(phrase(text.dateAndSection, guardedDate, typedText(inputs.id, text.blankNumber)), CENTERED);
  sheet.addRow({ ...why, roomFor, style: { ...CENTERED, size: 9, color: COLORS.error }, columns: COLUMNS });
  addLine(phrase(text.basis, textOf(parameters.normative)), { ...PLAIN, size: 9 });
}

const ITEM_STYLES: Readonly<Record<ActCell['role'], CellStyle>> = {
  label: STYLES.label,
  symbol: STYLES.centered,
  lines: STYLES.label,
  pair: STYLES.centered,
  figures: { ...STYLES.number, bold: true },
};

function specsOf({ role, columns, remark, ...own }: ActCell, cells: Appendix): CellSpec[] {
  const { value = null, decimals: count, isStressed, live } = own;
  const style = {
    ...ITEM_STYLES[role],
    ...(count !== undefined && { numberFormat: `#,##${decimals(count)}` }),
    ...(isStressed && { bold: true, size: 11 }),
  };
  // The words beside a figure keep room for a second line.
  if (role === 'symbol') return [{ ...caption(String(value), style), roomFor: '\n' }];
  if (role === 'label') return [caption(String(value), style, { columns })];
  const spec = { value, style, columns: remark ? 1 : columns, ...live?.(cells) };
  return [spec, ...(remark ? specsOf({ ...remark, role, columns: columns - 1 }, cells) : [])];
}

function addItems(sheet: Sheet, cells: Appendix): void {
  const { assessment, act, book, lang } = cells;
  actItems({ section: assessment.section, assessment, act, asOf: book.asOf, lang }).forEach((item, index) => {
    const rows = rowsOf(item).map((row) => row.flatMap((cell) => specsOf(cell, cells)));
    const style = { ...STYLES.centered, valign: rows.length > 1 ? 'top' : 'middle' } as const;
    sheet.put(sheet.nextRow, 0, caption(`${index + 1}.`, style, { rows: rows.length }));
    for (const row of rows) sheet.putRow(sheet.nextRow++, 1, row);
  });
}

function addNotes(page: Page, notes: readonly NoteLine[]): void {
  const [{ sheet, guard }, text] = [page, actText[page.lang]];
  const stated = notes.filter(({ code }) => code !== 'never-assessed');
  const list = noteList(page, stated);
  sheet.addGap(6);
  sheet.addRow(caption(text.notes, { ...PLAIN, bold: true }, { columns: COLUMNS }));
  const formula = guard.verdict(f`IF(${list.formula}="",${text.noNotes},${list.formula})`);
  sheet.addRow({ ...list, value: list.value || text.noNotes, formula, name: nameOf('notes') });
}

/** The line shows only for a seat that has a position or a name. */
function addSignature({ sheet, lang }: Page, { role, name }: SignatoryCells): void {
  const line = onlyIf(f`${role}&${name}<>""`, role.value !== null || name.value !== null, signatureLine(name, lang));
  const [cell] = sheet.addRow(
    { ...typedText(role), style: ON_LINE, columns: RIGHT_COLUMN },
    { ...line, style: ON_LINE, columns: COLUMNS - RIGHT_COLUMN },
  );
  sheet.setHeight(cell.row, Math.max(SIGNATURE_HEIGHT, sheet.heights.get(cell.row) ?? 0));
}

interface DraftMark {
  readonly mark: LiveText;
  readonly why: LiveText;
  /** The longest that `why` can become. */
  readonly roomFor: string;
}

/** Whether the Act is a draft, and why. Mirrors `core/condition/act.ts`, which gives the values. */
function addDraftMark(appendix: Appendix, notes: readonly NoteLine[]): DraftMark {
  const { lang, act, assessment, guard, working, inputs, parameters } = appendix;
  const [label, reasons] = [actText[lang].draft, draftReasonsOf(assessment, act)];
  const lineOf = (code: string): Formula | undefined => notes.find((note) => note.code === code);
  const own: Partial<Record<DraftReason, Formula>> = {
    unconfirmed: f`${parameters.confirmed}<>${YES}`,
    'override-without-reason': f`AND(${lineOf('override') ?? ''}<>"",TRIM(${inputs.reason})="")`,
  };
  // Any other reason holds while the note of the same code stands, unless that note carries the commission's answer.
  const possible = DRAFT_REASONS.filter(
    (reason) => own[reason] ?? (reason === 'improved-without-repair' ? reasons.includes(reason) : lineOf(reason)),
  );
  working.heading(label);
  const sentences = possible.map((reason) => {
    const condition = own[reason] ?? f`${lineOf(reason) ?? ''}<>""`;
    const sentence = ` ${draftReasonText[lang][reason]}`;
    return textOf(working.addText('', onlyIf(condition, reasons.includes(reason), sentence)));
  });
  const all = concatenated(sentences);
  const list = working.addText(label, { value: all.value, formula: guard.note(all.formula) });
  const isDraft = reasons.length > 0;
  return {
    mark: onlyIf(f`IF(${guard.errors}=0,${list}<>"",TRUE)`, isDraft, label),
    why: onlyIf(f`${list}<>""`, isDraft, phrase(draftStatement[lang], textOf(list))),
    roomFor: describeDraft(possible, lang),
  };
}
