/** Marks in an .xlsx file, by ECMA-376: 18.3.1.73 (rows), 18.4.4 (runs) and 18.8 (styles). */
import { strFromU8 } from 'fflate';
import { columnIn, unescaped } from '../xml-text';
import { markupOf, unpack, type Entry } from '../zip-entries';
import { joined } from '../../zip';
import type { Run, SheetMarks } from './marks';

const STRIKE = /<(\w+:)?strike\b(?![^>]*val=["'](0|false))/;
const HIDDEN = /\shidden=["'](1|true)/;
const HIDDEN_ROW = /<(\w+:)?row\s[^>]*hidden=["'](1|true)/;

/** A quick look at any part of a workbook. */
export const mayHaveMarks = (markup: string): boolean =>
  (markup.includes('strike') && STRIKE.test(markup)) || HIDDEN_ROW.test(markup);

const elements = (xml: string, name: string): RegExpMatchArray[] => [
  ...xml.matchAll(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])([^>]*?)(?:/>|>(.*?)</(?:\\w+:)?${name}>)`, 'gs')),
];
const contentOf = (xml: string, name: string): string => elements(xml, name)[0]?.[2] ?? '';
const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}=["']([^"']*)`).exec(tag)?.[1];
export const textOfPart = (entry: Entry | undefined): string => (entry ? strFromU8(joined([...unpack(entry)])) : '');

/** A run with no font of its own has the cell's. */
type OwnRun = Omit<Run, 'isStruck'> & Partial<Run>;

const runsIn = (xml: string): OwnRun[] =>
  elements(xml, 'r').map(([, , run = '']) => ({
    text: unescaped(contentOf(run, 't')),
    isStruck: /<(\w+:)?rPr\b/.test(run) ? STRIKE.test(run) : undefined,
  }));

export class XlsxMarks {
  private readonly struckStyles: readonly boolean[];
  /** Empty where nothing in the shared texts or the styles is struck. */
  private readonly sharedRuns: readonly (readonly OwnRun[])[];

  constructor(entries: readonly Entry[]) {
    const part = (name: RegExp): string => textOfPart(entries.find((entry) => name.test(entry.name)));
    const [styles, shared] = [part(/^xl\/styles\.xml$/i), part(/^xl\/sharedStrings\.xml$/i)];
    const fonts = elements(contentOf(styles, 'fonts'), 'font').map(([font]) => STRIKE.test(font));
    const formats = elements(contentOf(styles, 'cellXfs'), 'xf');
    this.struckStyles = formats.map(([, tag = '']) => fonts[Number(attribute(tag, 'fontId') ?? 0)] ?? false);
    const isAny = this.struckStyles.includes(true) || STRIKE.test(shared);
    this.sharedRuns = isAny ? elements(shared, 'si').map(([, , text = '']) => runsIn(text)) : [];
  }

  /** `bytes` hold whole rows of a sheet, and `rowsBefore` precede them. */
  read(bytes: Uint8Array, marks: SheetMarks, rowsBefore = 0): void {
    const markup = markupOf(bytes);
    const hasStrikes = this.sharedRuns.length > 0 || this.struckStyles.includes(true) || markup.includes('strike');
    if (!hasStrikes && !HIDDEN_ROW.test(markup)) return;
    let row = rowsBefore - 1;
    for (const [, tag = '', cells = ''] of elements(hasStrikes ? strFromU8(bytes) : markup, 'row')) {
      row = Number(attribute(tag, 'r') ?? row + 2) - 1;
      if (HIDDEN.test(tag)) marks.hide(row);
      if (hasStrikes) this.readCells(cells, row, marks);
    }
  }

  private readCells(xml: string, row: number, marks: SheetMarks): void {
    let column = -1;
    for (const [, tag = '', content] of elements(xml, 'c')) {
      column = Math.max(column + 1, columnIn(tag));
      if (!content) continue;
      const isStruck = this.struckStyles[Number(/\ss=["'](\d+)/.exec(tag)?.[1] ?? 0)] ?? false;
      const shared = /\st=["']s["']/.test(tag) ? this.sharedRuns[Number(/>(\d+)</.exec(content)?.[1])] : undefined;
      const runs = shared ?? (content.includes('r>') ? runsIn(content) : []);
      const whole = runs.map((run) => ({ ...run, isStruck: run.isStruck ?? isStruck }));
      if (runs.length > 0) marks.addRuns(row, column, whole);
      else if (isStruck) marks.strike(row, column);
    }
  }
}
