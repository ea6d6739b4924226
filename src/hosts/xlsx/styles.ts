import type { Border, Font, Style } from 'exceljs';
import { FONT, type CellStyle, type Highlight } from '../../sheets/model/model';
import { FORMATS } from '../../sheets/common/theme';
import { replaceIn } from './text';

const color = (rgb: string): { argb: string } => ({ argb: `FF${rgb}` });
const LINE: Partial<Border> = { style: 'thin', color: color('7F7F7F') };
const BORDERS = { box: { left: LINE, right: LINE, top: LINE, bottom: LINE }, bottom: { bottom: LINE } };
const SANS_SERIF = 2;

export function fontOf({ bold, italic, size = FONT.size, color: rgb = '000000' }: CellStyle): Partial<Font> {
  return { name: FONT.name, family: SANS_SERIF, size, bold, italic, color: color(rgb) };
}

function convert(style: CellStyle): Partial<Style> {
  const { fill, align, valign = 'middle', wrap, upright, border, numberFormat } = style;
  return {
    font: fontOf(style),
    alignment: { horizontal: align, vertical: valign, wrapText: wrap, textRotation: upright ? 90 : undefined },
    fill: fill === undefined ? undefined : { type: 'pattern', pattern: 'solid', fgColor: color(fill) },
    border: border && BORDERS[border],
    numFmt: numberFormat,
  };
}

const converted = new WeakMap<CellStyle, Partial<Style>>();

/** A date without a format of its own would show as a serial number. */
export function styleOf(style: CellStyle, holdsDate: boolean): Partial<Style> {
  if (holdsDate && style.numberFormat === undefined) return convert({ ...style, numberFormat: FORMATS.date });
  const known = converted.get(style) ?? convert(style);
  converted.set(style, known);
  return known;
}

/** Unlike a cell, a conditional format takes its solid fill from the background colour. */
export function highlightStyleOf({ fill, color: rgb, bold }: Highlight['style']): Partial<Style> {
  return {
    font: bold || rgb !== undefined ? { bold, color: rgb === undefined ? undefined : color(rgb) } : undefined,
    fill: fill === undefined ? undefined : { type: 'pattern', pattern: 'solid', bgColor: color(fill) },
  };
}

/** Column widths are measured in the workbook's first font, which exceljs fixes as Calibri 11. */
export function withDefaultFont(stylesXml: string): string {
  const font = `<font><sz val="${FONT.size}"/><name val="${FONT.name}"/><family val="${SANS_SERIF}"/></font>`;
  return replaceIn(stylesXml, /<font>.*?<\/font>/, font);
}

/** The order in which the Open XML SDK expects a font's properties; exceljs writes another. */
const FONT_ORDER =
  'b i strike condense extend outline shadow u vertAlign sz color name rFont family charset scheme'.split(' ');

/** A part with the fonts of its styles, and of its runs of text, put in that order. */
export function withOrderedFonts(xml: string): string {
  const rank = (element: string): number => FONT_ORDER.indexOf(/\w+/.exec(element)?.[0] ?? '');
  return xml.replace(/<(font|rPr)>(.*?)<\/\1>/g, (_, tag: string, properties: string) => {
    const ordered = properties.split(/(?=<)/).sort((a, b) => rank(a) - rank(b));
    return `<${tag}>${ordered.join('')}</${tag}>`;
  });
}
