import {
  Document,
  Footer,
  Math as Equation,
  MathFraction,
  MathRoundBrackets,
  MathRun,
  MathSubScript,
  MathSubSuperScript,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  Table,
  TableBorders,
  TableCell,
  TableRow,
  TextRun,
  type MathComponent,
} from 'docx';
import { itemAt, keysOf, recordOf, sum } from '../../core/lists';
import type { Bilingual } from '../../i18n/language';
import { COLORS } from '../../sheets/common/theme';
import { footerText, type BookOptions } from '../../sheets/model/book';
import { FOOTER_MARGIN_CM, PAGE_MARGINS_CM } from '../../sheets/model/model';
import { NAMESPACE } from '../../sheets/model/render';
import { runsOf, type Run } from '../../sheets/model/symbols';
import { OVER, type Term } from '../../sheets/worked/expression';
import { printable } from '../xlsx/text';
import {
  A4,
  cellWidths,
  columnWidths,
  fittingSize,
  gapOf,
  lineOf,
  paddingOf,
  POINTS_PER_CM,
  sizeOf,
  TYPEFACE,
  type Grid,
  type GridCell,
  type Page,
  type Text,
} from './layout';

interface Imprint extends Omit<BookOptions, 'style'> {
  readonly title: string;
  readonly landscape?: boolean;
}

const LOCALES: Bilingual<string> = { ru: 'ru-RU', en: 'en-GB' };
const FOOTER_SIZE = 8;

const twips = (points: number): number => Math.round(points * 20);
const twipsOfCm = (cm: number): number => twips(cm * POINTS_PER_CM);

/** Twips. */
const EQUATION_PLACE = { indent: { left: 400 }, spacing: { before: 50, after: 30 } };

function mathOf(terms: readonly Term[]): MathComponent[] {
  const [numerator, denominator] = [terms.slice(0, terms.indexOf(OVER)), terms.slice(terms.indexOf(OVER) + 1)];
  if (terms.includes(OVER))
    return [new MathFraction({ numerator: mathOf(numerator), denominator: mathOf(denominator) })];
  return terms.map((term) => {
    if (typeof term !== 'string') return new MathRoundBrackets({ children: mathOf(term) });
    // An equation spaces its own operators.
    const [base = new MathRun(''), lower, upper] = runsOf(term).map(
      ({ text }) => new MathRun(text.replaceAll(' ', '')),
    );
    if (!lower) return base;
    const parts = { children: [base], subScript: [lower] };
    return upper ? new MathSubSuperScript({ ...parts, superScript: [upper] }) : new MathSubScript(parts);
  });
}

function paragraphOf(text: Text, size: number): Paragraph {
  const look = { size: sizeOf(text, size) * 2, bold: text.bold, color: text.color };
  const lines = text.text.split(/\r\n?|\n/).map((line) => printable(line).replaceAll('\t', ' '));
  const children = lines.flatMap((line, lineIndex) => {
    const runs: Run[] = text.symbols ? runsOf(line) : [{ text: line }];
    return runs.map(({ text, position }, index) => {
      const place = { subScript: position === 'subscript', superScript: position === 'superscript' };
      return new TextRun({ ...look, ...place, text, break: lineIndex > 0 && index === 0 ? 1 : undefined });
    });
  });
  if (text.equation) {
    const sides = text.equation.flatMap((side) => [new MathRun('='), ...mathOf(side)]).slice(1);
    const equation = new Equation({ children: sides });
    return new Paragraph({ children: [equation, ...children], keepNext: text.keepsNext, ...EQUATION_PLACE });
  }
  const spacing = {
    before: twips(gapOf(text, size)),
    after: 0,
    line: twips(lineOf(text, size)),
    lineRule: 'exact',
  } as const;
  if (text.lead) children.unshift(new TextRun({ ...look, bold: true, text: `${text.lead} ` }));
  return new Paragraph({ children, spacing, keepNext: text.keepsNext, alignment: text.align });
}

function tableOf(grid: Grid, size: number): Table {
  const { across, down } = paddingOf(grid, size);
  const cellOf = (cell: GridCell, width: number): TableCell =>
    new TableCell({
      children: [paragraphOf(cell, size)],
      width: { size: twips(width), type: 'dxa' },
      columnSpan: cell.columns,
      rowSpan: cell.rows,
      verticalAlign: cell.valign === 'top' || cell.valign === 'bottom' ? cell.valign : 'center',
    });
  const rows = grid.rows.map((row) => {
    const widths = cellWidths(row, grid);
    return new TableRow({ children: row.map((cell, at) => cellOf(cell, itemAt(widths, at))) });
  });
  const widths = columnWidths(grid).map(twips);
  return new Table({
    rows,
    layout: 'fixed',
    width: { size: sum(widths), type: 'dxa' },
    columnWidths: widths,
    margins: { left: twips(across), right: twips(across), top: twips(down), bottom: twips(down) },
    borders: grid.bordered ? undefined : TableBorders.NONE,
  });
}

function footerOf(text: string, width: number): Footer {
  const children = [text, new Tab(), PageNumber.CURRENT, ' / ', PageNumber.TOTAL_PAGES].map(
    (child) => new TextRun({ children: [child], size: FOOTER_SIZE * 2, color: COLORS.muted }),
  );
  return new Footer({ children: [new Paragraph({ children, tabStops: [{ type: 'right', position: width }] })] });
}

/** Word puts a paragraph after a last table in any case, and one of ordinary height could start a new page. */
const CLOSING_LINE: Text = { text: '', scale: 0.1 };

/** Each of the `pages` starts a page. */
export async function docxBytes(imprint: Imprint, pages: readonly Page[]): Promise<Uint8Array<ArrayBuffer>> {
  const { title, lang, asOf, landscape } = imprint;
  const sized = pages.map(({ blocks, size = fittingSize(blocks) }) => ({ blocks: [...blocks, CLOSING_LINE], size }));
  const size = Math.min(...sized.map((own) => own.size));
  const sides = recordOf(keysOf(PAGE_MARGINS_CM), (side) => twipsOfCm(PAGE_MARGINS_CM[side]));
  const margin = { ...sides, header: 0, footer: twipsOfCm(FOOTER_MARGIN_CM) };
  const orientation = landscape ? 'landscape' : 'portrait';
  const page = { size: { width: twips(A4.width), height: twips(A4.height), orientation }, margin } as const;
  const across = landscape ? page.size.height : page.size.width;
  const footers = { default: footerOf(footerText(asOf, lang), across - margin.left - margin.right) };
  const file = new Document({
    title: printable(title),
    creator: NAMESPACE,
    lastModifiedBy: NAMESPACE,
    styles: { default: { document: { run: { font: TYPEFACE, size: size * 2, language: { value: LOCALES[lang] } } } } },
    // A section with no footer has that of the one before.
    sections: sized.map(({ blocks, size }, index) => ({
      properties: { page },
      footers: index === 0 ? footers : undefined,
      children: blocks.map((block) => ('text' in block ? paragraphOf(block, size) : tableOf(block, size))),
    })),
  });
  return new Uint8Array(await Packer.toArrayBuffer(file));
}
