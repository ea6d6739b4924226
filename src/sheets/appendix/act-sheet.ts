/** Акт: one A4 page, every figure of which is a reference to the sheets before it. */
import { DRAFT_REASONS, draftReasonsOf, type DraftReason } from '../../core/condition/act';
import { actText, describeDraft, draftReasonText } from '../../i18n/acts/act';
import { workingText } from '../../i18n/appendix/working';
import { YES } from '../common/inputs';
import { concatenated, onlyIf, textOf } from '../common/live-text';
import { COLORS, decimals, STYLES } from '../common/theme';
import { f, type Formula } from '../model/formula';
import type { CellStyle } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import type { ActSource } from './act-items';
import { actPage, type ActCell, type LiveAct } from './act-page';
import type { Page } from './layout';
import { noteList, type NoteLine } from './notes';
import type { Appendix } from './verdict';

const PLAIN: CellStyle = { wrap: true, align: 'left' };
const CENTERED: CellStyle = { wrap: true, align: 'center' };
/** An empty second line: room for a pen, or for the words beside a figure to run on. */
const TWO_LINES = '\n';

const LOOKS: Readonly<Record<ActCell['role'], Pick<CellSpec, 'style' | 'symbols' | 'roomFor'>>> = {
  mark: { style: { ...PLAIN, bold: true, size: 14, color: COLORS.error, valign: 'bottom' } },
  heading: { style: { ...PLAIN, bold: true, valign: 'bottom' }, roomFor: TWO_LINES },
  plain: { style: { ...PLAIN, valign: 'top' } },
  signed: { style: { ...PLAIN, valign: 'bottom' }, roomFor: TWO_LINES },
  title: { style: { ...CENTERED, bold: true, size: 13, valign: 'bottom' }, roomFor: TWO_LINES },
  subject: { style: { ...CENTERED, bold: true, size: 11 } },
  dated: { style: CENTERED },
  draft: { style: { ...CENTERED, size: 9, color: COLORS.error } },
  small: { style: { ...PLAIN, size: 9 } },
  notes: { style: { ...STYLES.paragraph, size: 9 } },
  number: { style: { ...STYLES.centered, valign: 'top' } },
  continued: {},
  label: { style: STYLES.label, symbols: true },
  symbol: { style: STYLES.centered, symbols: true, roomFor: TWO_LINES },
  words: { style: STYLES.label },
  state: { style: { ...STYLES.label, bold: true, size: 11 } },
  size: { style: STYLES.centered },
  figure: { style: { ...STYLES.number, bold: true } },
};

function specsOf({ role, columns, remark, value, decimals: count, live }: ActCell, cells?: LiveAct): CellSpec[] {
  const look = LOOKS[role];
  const {
    formula,
    key,
    name,
    roomFor = value === undefined ? TWO_LINES : look.roomFor,
  } = (cells && live?.(cells)) ?? {};
  const style = count === undefined ? look.style : { ...look.style, numberFormat: `#,##${decimals(count)}` };
  const spec = { ...look, value: value ?? null, style, formula, key, name, roomFor, columns: remark ? 1 : columns };
  return [spec, ...(remark ? specsOf({ ...remark, role, columns: columns - 1 }, cells) : [])];
}

/** Without `cells` the Act has no formula. */
export function putAct(sheet: Sheet, source: ActSource, cells?: LiveAct): void {
  const rows = actPage(source).flat();
  const isContinued = (row: number): boolean => rows[row]?.[0]?.role === 'continued';
  rows.forEach((row, index) => {
    const [first, ...rest] = row.flatMap((cell) => specsOf(cell, cells));
    let span = 1;
    while (isContinued(index + span)) span++;
    if (first && !isContinued(index)) sheet.put(index, 0, { ...first, rows: span });
    sheet.putRow(index, first?.columns ?? 1, rest);
  });
  sheet.nextRow = rows.length;
}

export function fillAct(page: Page & Appendix, all: readonly NoteLine[]): void {
  const { sheet, lang, book, assessment, act, working, inputs } = page;
  const stated = all.filter(({ code }) => code !== 'prices' && code !== 'assumed');
  const cells = { ...page, draftReasons: addDraftReasons(page, stated), notes: noteList(page, stated) };
  const commission = inputs.commission.map((_, seat) => act.commission[seat] ?? { role: '' });
  working.heading(workingText[lang].act);
  putAct(sheet, { subject: assessment, act: { ...act, commission }, asOf: book.asOf, lang }, cells);
}

/** Why the Act is a draft. Mirrors `core/condition/act.ts`, which gives the values. */
function addDraftReasons(appendix: Appendix, notes: readonly NoteLine[]): LiveAct['draftReasons'] {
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
  const formula = working.addText(label, { value: all.value, formula: guard.note(all.formula) });
  return { formula, roomFor: describeDraft(possible, lang) };
}
