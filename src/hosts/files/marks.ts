/** Hidden rows and struck-out text, of which SheetJS tells nothing, and their readers for .xlsx and .ods. */
import { strFromU8 } from 'fflate';
import { sum } from '../../core/lists';
import type { Cells, RowMarks } from '../../input/grid';
import { markupOf } from './source';
import { childrenOf, columnOf, readXml, textOf, type Element } from './xml';

interface Run {
  readonly text: string;
  readonly isStruck: boolean;
}

type Building = { -readonly [Key in keyof RowMarks]: RowMarks[Key] };

const textOfRuns = (runs: readonly Run[], struck: boolean): string =>
  runs.flatMap(({ text, isStruck }) => (isStruck === struck ? text : [])).join('');

/** One sheet's. Rows and columns count from 0. */
export class SheetMarks {
  readonly rows = new Map<number, Building>();

  hide(row: number): void {
    this.at(row).hidden = true;
  }

  /** `mixed` is for a cell of which some unknown part is struck. */
  strike(row: number, column: number, how: 'struck' | 'mixed' = 'struck'): void {
    const marks = this.at(row);
    marks[how] = [...(marks[how] ?? []), column];
  }

  /** For a cell whose parts have fonts of their own. */
  addRuns(row: number, column: number, runs: readonly Run[]): void {
    const [struck, rest] = [textOfRuns(runs, true), textOfRuns(runs, false)];
    if (struck.trim() === '') return;
    if (rest.trim() === '') return this.strike(row, column);
    const marks = this.at(row);
    marks.partlyStruck = [...(marks.partlyStruck ?? []), { column, struck, rest }];
  }

  /** The row with struck-out parts of cells left out: «12» struck before «100» is not 12 100. */
  withoutStruck(cells: Cells, row: number): Cells {
    const parts = this.rows.get(row)?.partlyStruck;
    return parts ? cells.map((cell, at) => parts.find(({ column }) => column === at)?.rest ?? cell) : cells;
  }

  private at(row: number): Building {
    const marks = this.rows.get(row) ?? {};
    this.rows.set(row, marks);
    return marks;
  }
}

/** A quick look, which spares most sheets a second parsing. */
const HIDDEN_ROW = /<(\w+:)?row\s[^>]*hidden=["'](1|true)/;

const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';
const hasStrike = (font: Element): boolean =>
  childrenOf(font, 'strike').some(({ attributes }) => isOn(attributes.val ?? '1'));

/** A run with no font of its own has the cell's. */
const xlsxRuns = (text: Element | undefined): { text: string; isStruck?: boolean }[] =>
  childrenOf(text, 'r').map((run) => ({
    text: textOf(childrenOf(run, 't')[0]),
    isStruck: childrenOf(run, 'rPr').map(hasStrike)[0],
  }));

/** `bytes` hold whole rows of a sheet, and `rowsBefore` precede them. */
export type MarksReader = (bytes: Uint8Array, marks: SheetMarks, rowsBefore?: number) => void;

/** For the sheets of an .xlsx file, by ECMA-376: 18.3.1.73 (rows), 18.4.4 (runs) and 18.8 (styles). */
export function xlsxMarksReader(styles: string, sharedTexts: string): MarksReader {
  let [fonts, struckStyles]: [boolean[], boolean[]] = [[], []];
  readXml(styles, {
    fonts: (list) => (fonts = childrenOf(list, 'font').map(hasStrike)),
    cellXfs: (list) =>
      (struckStyles = childrenOf(list, 'xf').map(({ attributes }) => fonts[Number(attributes.fontId ?? 0)] ?? false)),
  });
  const isAnyStruck = struckStyles.includes(true) || /<(\w+:)?strike\b(?![^>]*val=["'](0|false))/.test(sharedTexts);
  const sharedRuns: ReturnType<typeof xlsxRuns>[] = [];
  if (isAnyStruck) readXml(sharedTexts, { si: (text) => sharedRuns.push(xlsxRuns(text)) });

  const readCell = (cell: Element, row: number, column: number, marks: SheetMarks): void => {
    const isStruck = struckStyles[Number(cell.attributes.s ?? 0)] ?? false;
    const shared = cell.attributes.t === 's' ? sharedRuns[Number(textOf(childrenOf(cell, 'v')[0]))] : undefined;
    const runs = (shared ?? xlsxRuns(childrenOf(cell, 'is')[0])).map((run) => ({
      text: run.text,
      isStruck: run.isStruck ?? isStruck,
    }));
    if (runs.length > 0) marks.addRuns(row, column, runs);
    else if (isStruck && cell.children.length > 0) marks.strike(row, column);
  };
  return (bytes, marks, rowsBefore = 0) => {
    const markup = markupOf(bytes);
    const hasStrikes = isAnyStruck || markup.includes('strike');
    if (!hasStrikes && !HIDDEN_ROW.test(markup)) return;
    let row = rowsBefore - 1;
    const readRow = (element: Element): void => {
      row = Number(element.attributes.r ?? row + 2) - 1;
      if (isOn(element.attributes.hidden)) marks.hide(row);
      let column = -1;
      for (const cell of hasStrikes ? childrenOf(element, 'c') : []) {
        column = Math.max(column + 1, columnOf(cell.attributes.r ?? ''));
        readCell(cell, row, column, marks);
      }
    };
    readXml(strFromU8(bytes), { row: readRow });
  };
}

/** More columns than a table that we read may have. */
const MAX_ODS_COLUMNS = 1024;

/** An .ods file writes a run of equal cells or rows once, with a count. */
const repeatsOf = ({ attributes }: Element): number =>
  Number(attributes['table:number-columns-repeated'] ?? attributes['table:number-rows-repeated'] ?? 1);
const isFilled = ({ children, attributes }: Element): boolean =>
  children.length > 0 || Object.keys(attributes).some((name) => name.includes('value'));

/**
 * For each sheet of an .ods file's content.xml, by OpenDocument's `table:visibility` and `style:text-line-through-style`.
 * `onCells` hears of each row's filled cells before their repeats are followed, and may throw.
 */
export function odsMarks(content: string, onCells: (count: number) => void): SheetMarks[] {
  /** By a style's name, whether it draws the line or takes it away. */
  const lines = new Map<string | undefined, boolean>();
  const runsIn = (parent: Element, isStruck: boolean): Run[] =>
    parent.children.flatMap((node) => {
      if (typeof node === 'string') return { text: node, isStruck };
      if (node.name === 'annotation') return [];
      if (node.name === 's' || node.name === 'tab') return { text: ' ', isStruck };
      const own = node.name === 'span' ? lines.get(node.attributes['text:style-name']) : undefined;
      const isNewLine = node.name === 'p' && node !== childrenOf(parent, 'p')[0];
      return [{ text: isNewLine ? '\n' : '', isStruck }, ...runsIn(node, own ?? isStruck)];
    });
  const readStyle = (style: Element): void => {
    const font = childrenOf(style, 'text-properties')[0]?.attributes;
    const line = font?.['style:text-line-through-style'] ?? font?.['style:text-line-through-type'];
    if (line) lines.set(style.attributes['style:name'], line !== 'none');
  };

  const sheets: SheetMarks[] = [];
  let [marks, top, columnStyles]: [SheetMarks, number, (string | undefined)[]] = [new SheetMarks(), 0, []];
  const readColumn = (column: Element): void => {
    const style = column.attributes['table:default-cell-style-name'];
    columnStyles.push(...Array<string | undefined>(Math.min(repeatsOf(column), MAX_ODS_COLUMNS)).fill(style));
  };
  const readRow = (element: Element): void => {
    const [cells, end] = [childrenOf(element, 'table-cell', 'covered-table-cell'), top + repeatsOf(element)];
    onCells((end - top) * sum(cells.filter(isFilled).map(repeatsOf)));
    const hasText = cells.some((cell) => childrenOf(cell, 'p').length > 0);
    for (let row = top; row < end && hasText; row++) {
      if (/collapse|filter/.test(element.attributes['table:visibility'] ?? '')) marks.hide(row);
      let column = 0;
      for (const cell of lines.size > 0 ? cells : []) {
        const next = column + repeatsOf(cell);
        for (; cell.children.length > 0 && column < Math.min(next, MAX_ODS_COLUMNS); column++) {
          const isStruck = lines.get(cell.attributes['table:style-name'] ?? columnStyles[column]) ?? false;
          marks.addRuns(row, column, runsIn(cell, isStruck));
        }
        column = next;
      }
    }
    top = end;
  };
  readXml(content, { style: readStyle, 'table-column': readColumn, 'table-row': readRow }, (name) => {
    if (name !== 'table') return;
    [marks, top, columnStyles] = [new SheetMarks(), 0, []];
    sheets.push(marks);
  });
  return sheets;
}
