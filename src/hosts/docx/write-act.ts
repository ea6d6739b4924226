/** The Act as a one-page .docx, with the content and wording of its sheet. */
import { draftReasonsOf, type ActDetails, type Signatory } from '../../core/condition/act';
import type { IsoDate } from '../../core/dates';
import type { ActSubject } from '../../core/records/unscored';
import { actNotes, actText, describeDraft, withActDefaults } from '../../i18n/acts/act';
import { kindTerms } from '../../i18n/condition/terms';
import { formatFixed, formatLongDate, formatNumber } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { unscoredNotes } from '../../i18n/records/history';
import { actItems, rowsOf, type ActCell, type ActSource, type ActValue } from '../../sheets/appendix/act-items';
import { COLORS } from '../../sheets/common/theme';
import type { Block, Grid, GridCell, Page, Text } from './layout';

interface ActOptions {
  readonly lang: Lang;
  readonly asOf: IsoDate;
  readonly act?: ActDetails;
}

/** The approval and the signatures start at the same place. */
const SIGNED_WIDTHS = [55, 3, 42];
const ITEM_WIDTHS = [4.5, 38, 14, 13, 12, 18.5];
const SMALL = 0.85;
const EMPTY: Text = { text: '' };

/** The gap leaves room for a pen. */
function signatureOf({ name }: Signatory, lang: Lang, gap: number): Text {
  const { signature, blankName } = actText[lang];
  return { text: `${signature}\u2003${name || blankName}`, gap };
}

function approval({ assessment, act, lang }: ActSource): Grid {
  const text = actText[lang];
  const isFinal = assessment && draftReasonsOf(assessment, act).length === 0;
  const draft: Text = isFinal ? EMPTY : { text: text.draft, bold: true, color: COLORS.error, scale: 1.2 };
  const continued = { ...EMPTY, continues: true };
  const rows: Grid['rows'] = [
    [draft, EMPTY, { text: text.approve, bold: true }],
    [{ text: act.organisation ?? '', valign: 'top' }, EMPTY, { text: act.approver.role, valign: 'top' }],
    [continued, EMPTY, signatureOf(act.approver, lang, 0.8)],
    [continued, EMPTY, { text: text.approvalDate, gap: 0.4 }],
  ];
  return { widths: SIGNED_WIDTHS, rows };
}

function titleLines({ section, assessment, act, asOf, lang }: ActSource): Text[] {
  const text = actText[lang];
  const draft = assessment && describeDraft(draftReasonsOf(assessment, act), lang);
  return [
    { text: text.title(act.number || text.blankNumber), bold: true, align: 'center', scale: 1.2, gap: 1 },
    { text: text.subject(kindTerms[lang][section.kind].ofPipeline), bold: true, align: 'center' },
    { text: text.dateAndSection(formatLongDate(asOf, lang), section.id || text.blankNumber), align: 'center' },
    ...(draft ? [{ text: draft, align: 'center', color: COLORS.error, scale: SMALL } as const] : []),
    { text: text.basis(act.normative), scale: SMALL, gap: 0.6 },
    { ...EMPTY, scale: 0.3 },
  ];
}

function printed({ value = '', decimals, remark }: ActValue, lang: Lang): string {
  const figure = (number: number): string =>
    decimals === undefined ? formatNumber(number, lang) : formatFixed(number, decimals, lang);
  const text = typeof value === 'number' ? figure(value) : value;
  return remark ? `${text} ${printed(remark, lang)}` : text;
}

const ITEM_LOOKS: Readonly<Partial<Record<ActCell['role'], Omit<Text, 'text'>>>> = {
  label: { symbols: true },
  symbol: { symbols: true, align: 'center' },
  figures: { bold: true, align: 'right' },
};

function items(source: ActSource): Grid {
  const cellOf = ({ role, columns, ...cell }: ActCell): GridCell => ({
    // A line that is filled in by hand gets room for a pen.
    text: role === 'lines' && cell.value === undefined ? '\n' : printed(cell, source.lang),
    bold: cell.isStressed,
    columns: columns > 1 ? columns : undefined,
    ...ITEM_LOOKS[role],
  });
  const rows = actItems(source).flatMap((item, index) => {
    const own = rowsOf(item);
    const number: GridCell = { text: `${index + 1}.`, align: 'center', valign: own.length > 1 ? 'top' : 'center' };
    return own.map((cells, row) => [row === 0 ? number : { ...EMPTY, continues: true }, ...cells.map(cellOf)]);
  });
  return { widths: ITEM_WIDTHS, bordered: true, rows };
}

function notes(subject: ActSubject, lang: Lang): Text[] {
  const text = actText[lang];
  const own = 'outcome' in subject ? actNotes(subject, lang) : unscoredNotes(subject, lang);
  const lines = own.length > 0 ? own.map((note) => ({ text: note, listed: true })) : [{ text: text.noNotes }];
  return [{ text: text.notes, bold: true, gap: 0.6 }, ...lines.map((line) => ({ ...line, scale: SMALL, gap: 0.1 }))];
}

function signatures({ act, lang }: ActSource): Block[] {
  const rows: Grid['rows'] = act.commission.map((member) => [
    { text: member.role, valign: 'bottom', gap: 0.3 },
    EMPTY,
    { ...signatureOf(member, lang, 0.7), valign: 'bottom' },
  ]);
  return [
    { text: actText[lang].commission, bold: true, gap: 0.6 },
    { widths: SIGNED_WIDTHS, rows },
  ];
}

export function actBlocks(subject: ActSubject, options: ActOptions): Block[] {
  const { lang, asOf } = options;
  const assessment = 'outcome' in subject ? subject : undefined;
  const source = { section: subject.section, assessment, lang, asOf, act: withActDefaults(options.act ?? {}, lang) };
  return [approval(source), ...titleLines(source), items(source), ...notes(subject, lang), ...signatures(source)];
}

/** Each of the `pages` starts a page. */
export async function pagesDocx(
  title: string,
  pages: readonly Page[],
  { lang, asOf }: ActOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  // Evaluated on first use, so that whatever writes no document starts sooner.
  const { docxBytes } = await import(/* webpackMode: "eager" */ './document');
  return docxBytes({ title, lang, asOf }, pages);
}

export function actDocx(subject: ActSubject, options: ActOptions): Promise<Uint8Array<ArrayBuffer>> {
  const { title, blankNumber } = actText[options.lang];
  return pagesDocx(title(options.act?.number || blankNumber), [{ blocks: actBlocks(subject, options) }], options);
}
