/** The Act as a one-page .docx, with the content and wording of its sheet; and its explanatory note. */
import type { ActDetails } from '../../core/condition/act';
import type { IsoDate } from '../../core/dates';
import { itemAt } from '../../core/lists';
import type { ActSubject } from '../../core/records/unscored';
import { actText, withActDefaults } from '../../i18n/acts/act';
import { explanatoryText } from '../../i18n/acts/explanatory-note';
import { formatFixed, formatLongDate, formatNumber } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import type { ActSource, ActValue } from '../../sheets/appendix/act-items';
import { ACT_WIDTHS, actPage, type ActCell } from '../../sheets/appendix/act-page';
import { COLORS } from '../../sheets/common/theme';
import { explanatoryNote } from '../../sheets/why/explanatory-note';
import type { Block, GridCell, Page } from './layout';

interface ActOptions {
  readonly lang: Lang;
  readonly asOf: IsoDate;
  readonly act?: ActDetails;
}

const SMALL = 0.85;

const LOOKS: Readonly<Record<ActCell['role'], Omit<GridCell, 'text'>>> = {
  mark: { bold: true, color: COLORS.error, scale: 1.2, valign: 'bottom' },
  heading: { bold: true, gap: 0.6 },
  plain: { valign: 'top' },
  signed: { valign: 'bottom', gap: 0.7 },
  title: { bold: true, align: 'center', scale: 1.2, gap: 1 },
  subject: { bold: true, align: 'center' },
  dated: { align: 'center' },
  draft: { align: 'center', color: COLORS.error, scale: SMALL },
  small: { scale: SMALL, gap: 0.4 },
  notes: { scale: SMALL, gap: 0.1 },
  number: { align: 'center', valign: 'top' },
  continued: { continues: true },
  label: { symbols: true },
  symbol: { symbols: true, align: 'center' },
  words: {},
  state: { bold: true },
  size: {},
  figure: { bold: true, align: 'right' },
};

/** What is filled in by hand gets room for a pen. */
function printed({ value = '\n', decimals, remark }: Omit<ActValue, 'live'>, lang: Lang): string {
  const figure = (number: number): string =>
    decimals === undefined ? formatNumber(number, lang) : formatFixed(number, decimals, lang);
  const text = typeof value === 'number' ? figure(value) : value.replace(/(.)\n$/, '$1');
  return remark ? `${text} ${printed(remark, lang)}` : text;
}

const sourceOf = (subject: ActSubject, { act = {}, lang, asOf }: ActOptions): ActSource => ({
  subject,
  act: withActDefaults(act, lang),
  asOf,
  lang,
});

export function actBlocks(subject: ActSubject, options: ActOptions): Block[] {
  const cellOf = (cell: ActCell): GridCell => ({
    text: printed(cell, options.lang),
    columns: cell.columns > 1 ? cell.columns : undefined,
    ...LOOKS[cell.role],
  });
  return actPage(sourceOf(subject, options)).flatMap((block): Block[] => {
    const [first, rows] = [itemAt(block, 0), block.map((row) => row.map(cellOf))];
    return first.length === 1 ? rows.flat() : [{ widths: ACT_WIDTHS, bordered: first[0]?.role === 'number', rows }];
  });
}

const NOTE_SIZE = 10.5;

export function notePage(subject: ActSubject, options: ActOptions): Page {
  const [{ lang, asOf, act }, { id, place }] = [options, subject.section];
  const [text, { blankNumber, dateAndSection }] = [explanatoryText[lang], actText[lang]];
  const dated = dateAndSection(formatLongDate(asOf, lang), id || blankNumber);
  const blocks: Block[] = [
    { text: text.title, bold: true, align: 'center', scale: 1.2 },
    { text: [`${text.toAct(act?.number || blankNumber)} ${dated}`, place ?? []].flat().join('\n'), align: 'center' },
    ...explanatoryNote(sourceOf(subject, options)).map((paragraph) => ({ ...paragraph, gap: 0.5 })),
  ];
  return { blocks, size: NOTE_SIZE };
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

export const noteDocx = (subject: ActSubject, options: ActOptions): Promise<Uint8Array<ArrayBuffer>> =>
  pagesDocx(explanatoryText[options.lang].title, [notePage(subject, options)], options);
