/** The Act as a one-page .docx, with the content and wording of its sheet; and its explanatory note. */
import { itemAt } from '../../core/lists';
import type { ActSubject } from '../../core/records/unscored';
import { actText, withActDefaults } from '../../i18n/acts/act';
import { explanatoryText } from '../../i18n/acts/explanatory-note';
import { formatFixed, formatLongDate, formatNumber } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import type { AppendixOptions } from '../../sheets/appendix';
import type { ActCell, ActSource } from '../../sheets/appendix/act-items';
import { ACT_WIDTHS, actPage } from '../../sheets/appendix/act-page';
import { FONT } from '../../sheets/model/model';
import { explanatoryNote } from '../../sheets/why/explanatory-note';
import type { Block, GridCell, Page } from './layout';

type ActOptions = Omit<AppendixOptions, 'style'>;

/** The space above what the sheet sets at the bottom of its cell, and above its other lines of small type. */
const GAPS = { bottom: 0.7, small: 0.3 };

/** The sheet's cell, with its looks. What is filled in by hand gets room for a pen. */
function printed({ value, style = {}, symbols, columns, rows }: ActCell<never>, lang: Lang): GridCell {
  const { bold, align, valign, color, size = FONT.size, numberFormat } = style;
  const decimals = numberFormat?.split('.')[1]?.length;
  const figure = (number: number): string =>
    decimals === undefined ? formatNumber(number, lang) : formatFixed(number, decimals, lang);
  const text = typeof value === 'number' ? figure(value) : (value ?? '\n').replace(/(.)\n$/, '$1');
  const gap = valign === 'bottom' ? GAPS.bottom : size < FONT.size ? GAPS.small : 0;
  return { text, symbols, columns, rows, bold, align, valign, color, gap, scale: size / FONT.size };
}

const sourceOf = (subject: ActSubject, { act = {}, lang, asOf }: ActOptions): ActSource => ({
  subject,
  act: withActDefaults(act, lang),
  asOf,
  lang,
});

export function actBlocks(subject: ActSubject, options: ActOptions): Block[] {
  return actPage(sourceOf(subject, options)).flatMap((block): Block[] => {
    const [first, rows] = [itemAt(block, 0), block.map((row) => row.map((cell) => printed(cell, options.lang)))];
    return first.length === 1 ? rows.flat() : [{ widths: ACT_WIDTHS, bordered: !!first[0]?.style?.border, rows }];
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
