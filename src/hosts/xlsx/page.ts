import type { Worksheet } from 'exceljs';
import { FONT, PAGE_MARGINS_CM, type PageSetup } from '../../sheets/model/model';
import { cutTo, escapeCodes } from './xml';

const A4 = 9;
const CM_PER_INCH = 2.54;
const FOOTER_MARGIN_CM = 0.7;
const LAST_COLUMN = 16_383;
/** Excel's limit. Past it, pages break where they are full. */
const MAX_BREAKS = 1023;
/** Excel holds 255 characters of footer, codes and doubled ampersands included. */
const MAX_FOOTER_TEXT = 90;
/** The size comes first, so that a text which starts with a digit does not lengthen it. */
const FOOTER_FONT = `&8&"${FONT.name},Regular"`;

/** exceljs writes this list, but leaves it out of its typings. */
interface WithBreaks {
  rowBreaks: { id: number; max: number; man: 1 }[];
}

/** The print area and titles are defined names; see `names.ts`. */
export function setUpPage(worksheet: Worksheet, page: PageSetup, footer: string): void {
  const { left, right, top, bottom } = PAGE_MARGINS_CM;
  const inches = (cm: number): number => cm / CM_PER_INCH;
  const edge = inches(FOOTER_MARGIN_CM);
  worksheet.pageSetup = {
    paperSize: A4,
    orientation: page.landscape ? 'landscape' : 'portrait',
    fitToPage: true,
    fitToWidth: 1,
    fitToHeight: page.onePage ? 1 : 0,
    margins: {
      left: inches(left),
      right: inches(right),
      top: inches(top),
      bottom: inches(bottom),
      header: edge,
      footer: edge,
    },
  };
  const text = escapeCodes(cutTo(footer, MAX_FOOTER_TEXT)).replaceAll('&', '&&');
  worksheet.headerFooter.oddFooter = `&L${FOOTER_FONT}${text}&R${FOOTER_FONT}&P / &N`;
  const breaks = [...new Set(page.breaksBefore)].filter((row) => row > 0).sort((a, b) => a - b);
  (worksheet as unknown as WithBreaks).rowBreaks = breaks
    .slice(0, MAX_BREAKS)
    .map((id) => ({ id, max: LAST_COLUMN, man: 1 }));
}
