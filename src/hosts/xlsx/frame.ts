/** The frame of a workbook: all but its long tables, drawings and defined names. */
import type { CellValue, DataValidation, Worksheet, Border, Font, Style } from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import { fromSerial, LAST_YEAR, toSerial } from '../../core/dates';
import type { Limits } from '../../core/limits';
import { keysOf, oncePer, recordOf } from '../../core/lists';
import { withinLimits } from '../../sheets/common/inputs';
import { FORMATS } from '../../sheets/common/theme';
import { source } from '../../sheets/model/formula';
import {
  FONT,
  FOOTER_MARGIN_CM,
  PAGE_MARGINS_CM,
  type Area,
  type BookModel,
  type Cell,
  type CellStyle,
  type Highlight,
  type PageSetup,
  type SheetModel,
  type Table,
  type Validation,
} from '../../sheets/model/model';
import { addressOf, NAMESPACE, renderCondition, renderFormula, type Naming } from '../../sheets/model/render';
import { DEFAULT_ROW_HEIGHT } from '../../sheets/model/row-heights';
import { runsOf } from '../../sheets/model/symbols';
import { DIGIT_PIXELS, PADDING_PIXELS } from '../geometry';
import {
  cellText,
  cutTo,
  escapeCodes,
  fileFormula,
  hidePairs,
  printable,
  restorePairs,
  type SheetContext,
  replaceIn,
} from './text';

const color = (rgb: string): { argb: string } => ({ argb: `FF${rgb}` });
const LINE: Partial<Border> = { style: 'thin', color: color('7F7F7F') };
const BORDERS = { box: { left: LINE, right: LINE, top: LINE, bottom: LINE }, bottom: { bottom: LINE } };
const SANS_SERIF = 2;

function fontOf({ bold, italic, size = FONT.size, color: rgb = '000000' }: CellStyle): Partial<Font> {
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

const converted = oncePer(convert);

/** A date without a format of its own would show as a serial number. */
const styleOf = (style: CellStyle, holdsDate: boolean): Partial<Style> =>
  holdsDate && style.numberFormat === undefined ? convert({ ...style, numberFormat: FORMATS.date }) : converted(style);

/** Unlike a cell, a conditional format takes its solid fill from the background colour. */
function highlightStyleOf({ fill, color: rgb, bold }: Highlight['style']): Partial<Style> {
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

const A4 = 9;
const CM_PER_INCH = 2.54;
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

/** The print area and titles are defined names, which `withDefinedNames` adds. */
function setUpPage(worksheet: Worksheet, page: PageSetup, footer: string): void {
  const edge = FOOTER_MARGIN_CM / CM_PER_INCH;
  const sides = recordOf(keysOf(PAGE_MARGINS_CM), (side) => PAGE_MARGINS_CM[side] / CM_PER_INCH);
  worksheet.pageSetup = {
    paperSize: A4,
    orientation: page.landscape ? 'landscape' : 'portrait',
    fitToPage: true,
    fitToWidth: 1,
    fitToHeight: page.onePage ? 1 : 0,
    margins: { ...sides, header: edge, footer: edge },
  };
  const text = escapeCodes(cutTo(footer, MAX_FOOTER_TEXT)).replaceAll('&', '&&');
  worksheet.headerFooter.oddFooter = `&L${FOOTER_FONT}${text}&R${FOOTER_FONT}&P / &N`;
  const breaks = [...new Set(page.breaksBefore)].filter((row) => row > 0).sort((a, b) => a - b);
  (worksheet as unknown as WithBreaks).rowBreaks = breaks
    .slice(0, MAX_BREAKS)
    .map((id) => ({ id, max: LAST_COLUMN, man: 1 }));
}

type Rule = Pick<DataValidation, 'type' | 'operator' | 'formulae'>;

const MAX_MESSAGE = 255;
const OPERATORS = {
  min: 'greaterThanOrEqual',
  above: 'greaterThan',
  max: 'lessThanOrEqual',
  below: 'lessThan',
} as const;
/** Starts after the last serial that is also a year, since 2016 typed into a date cell is a day in 1905. */
const DATES: Rule = { type: 'date', operator: 'between', formulae: [fromSerial(LAST_YEAR + 1), `${LAST_YEAR}-12-31`] };

/** Excel's own comparisons cover one bound, or two that are both allowed. */
function comparison(limits: Limits): Rule | undefined {
  const type = limits.whole ? 'whole' : 'decimal';
  const bounds = (['min', 'above', 'max', 'below'] as const).filter((bound) => limits[bound] !== undefined);
  const formulae = bounds.map((bound) => limits[bound]);
  const [first] = bounds;
  if (first && bounds.length === 1) return { type, operator: OPERATORS[first], formulae };
  return bounds.join() === 'min,max' ? { type, operator: 'between', formulae } : undefined;
}

function ruleOf({ rule, area }: Validation, context: SheetContext): Rule {
  if (rule.type === 'date') return DATES;
  if (rule.type === 'list') return { type: 'list', formulae: [renderCondition(rule.source, context)] };
  const firstCell = source(addressOf({ ...area, rows: 1, columns: 1 }));
  const isValid = renderCondition(withinLimits(firstCell, rule.limits), context);
  return comparison(rule.limits) ?? { type: 'custom', formulae: [isValid] };
}

function validationOf(validation: Validation, context: SheetContext): DataValidation {
  const error = escapeCodes(cutTo(validation.message, MAX_MESSAGE));
  return { ...ruleOf(validation, context), allowBlank: true, showErrorMessage: true, error };
}

/** exceljs has this collection, but leaves it out of its typings. */
interface WithValidations {
  dataValidations: { add(address: string, validation: DataValidation): void };
}

/** The window that the workbook opens in, in twentieths of a point. */
const WINDOW = { x: 0, y: 0, width: 28_800, height: 16_000, firstSheet: 0, activeTab: 0, visibility: 'visible' };

const frameText = (text: string): string => hidePairs(cellText(text));

function contentOf(cell: Cell, context: SheetContext): CellValue {
  const { value, formula, symbols, style } = cell;
  const text = formula && renderFormula(formula, context);
  if (text === undefined && symbols && typeof value === 'string' && value !== '') {
    const richText = runsOf(value).map((run) => ({
      text: frameText(run.text),
      font: { ...fontOf(style), vertAlign: run.position },
    }));
    return { richText };
  }
  const known = value ?? '';
  const result =
    typeof known === 'object' ? toSerial(known.date) : typeof known === 'string' ? frameText(known) : known;
  if (text !== undefined) return { formula: hidePairs(fileFormula(text, cell, context.sheet)), result };
  return result === '' ? null : result;
}

function putCell(worksheet: Worksheet, cell: Cell, context: SheetContext): void {
  const target = worksheet.getCell(cell.row + 1, cell.column + 1);
  target.value = contentOf(cell, context);
  target.style = styleOf(cell.style, typeof cell.value === 'object' && cell.value !== null);
  if (cell.rows > 1 || cell.columns > 1) worksheet.mergeCells(addressOf(cell));
}

/** Stands for the table, and makes exceljs number its styles: each column's, then each column's for a date. */
function putStyleRow(worksheet: Worksheet, { row, columns }: Table): void {
  const styles = [false, true].flatMap((holdsDate) => columns.map(({ style }) => styleOf(style, holdsDate)));
  styles.forEach((style, index) => (worksheet.getCell(row + 1, index + 1).style = style));
}

/** A file counts the padding into a column's width (ECMA-376, 18.3.1.13). */
const storedWidth = (characters: number): number => characters + PADDING_PIXELS / DIGIT_PIXELS;

/** Rows under a drawing get a fixed height, or each program would size the drawing in its own way. */
function setSizes(worksheet: Worksheet, sheet: SheetModel): void {
  sheet.widths.forEach((width, index) => (worksheet.getColumn(index + 1).width = storedWidth(width)));
  for (let column = sheet.collapsedFrom ?? Infinity; column < sheet.widths.length; column++) {
    Object.assign(worksheet.getColumn(column + 1), { outlineLevel: 1, hidden: true });
    worksheet.properties.outlineLevelCol = 1;
  }
  for (const { area } of sheet.charts) {
    for (let row = area.row; row < area.row + area.rows; row++) worksheet.getRow(row + 1).height = DEFAULT_ROW_HEIGHT;
  }
  for (const [row, height] of sheet.heights) worksheet.getRow(row + 1).height = height;
}

function addRules(worksheet: Worksheet, context: SheetContext): void {
  const { sheet } = context;
  for (const validation of sheet.validations) {
    const { dataValidations } = worksheet as unknown as WithValidations;
    if (validation.area.rows > 0) dataValidations.add(cornersOf(validation.area), validationOf(validation, context));
  }
  sheet.highlights.forEach(({ area, when, style }, index) => {
    if (area.rows === 0) return;
    const formulae = [fileFormula(renderCondition(when, context), area, sheet)];
    const rule = { type: 'expression', priority: index + 1, formulae, style: highlightStyleOf(style) } as const;
    worksheet.addConditionalFormatting({ ref: addressOf(area), rules: [rule] });
  });
}

/** `B3:B3` even for one cell: exceljs joins the validations of single cells into ranges that overlap. */
function cornersOf(area: Area): string {
  const address = addressOf(area);
  return address.includes(':') ? address : `${address}:${address}`;
}

function fillSheet(worksheet: Worksheet, context: SheetContext): void {
  const { sheet } = context;
  const { rows = 0, columns = 0 } = sheet.frozen ?? {};
  const view = rows + columns > 0 ? ({ state: 'frozen', xSplit: columns, ySplit: rows } as const) : {};
  worksheet.views = [{ ...view, showGridLines: false }];
  // Left in, this attribute makes the default height a custom one, and no row would fit itself to its text.
  Object.assign(worksheet.properties, { dyDescent: undefined });
  setSizes(worksheet, sheet);
  for (const cell of sheet.cells) putCell(worksheet, cell, context);
  for (const table of sheet.tables) if (table.rowCount > 0) putStyleRow(worksheet, table);
  addRules(worksheet, context);
  if (sheet.filter) worksheet.autoFilter = addressOf(sheet.filter);
}

export async function buildFrame(book: BookModel, naming: Naming): Promise<[path: string, xml: string][]> {
  // Evaluated on first use, so that whatever writes no workbook starts sooner.
  const { default: ExcelJS } = await import(/* webpackMode: "eager" */ 'exceljs');
  const workbook = new ExcelJS.Workbook();
  Object.assign(workbook, { title: printable(book.title), creator: NAMESPACE, lastModifiedBy: NAMESPACE });
  workbook.views = [WINDOW];
  for (const sheet of book.sheets) {
    const worksheet = workbook.addWorksheet(printable(naming.sheetName(sheet)), {
      state: sheet.hidden ? 'hidden' : 'visible',
    });
    fillSheet(worksheet, { style: book.style, naming, sheet });
    setUpPage(worksheet, sheet.page, book.footer);
  }
  const archive = await workbook.xlsx.writeBuffer({ zip: { compression: 'STORE' } });
  const parts = unzipSync(new Uint8Array(archive), { filter: ({ name }) => !name.endsWith('/') });
  return Object.entries(parts).map(([path, bytes]) => [path, restorePairs(strFromU8(bytes))]);
}
