/** Marks in an .ods file's content.xml, by OpenDocument's `table:visibility` and `style:text-line-through-style`. */
import { unescaped } from '../xml-text';
import { SheetMarks, type Run } from './marks';

const STYLE = /<style:style\s([^>]*[^/])>(.*?)<\/style:style>/gs;
const LINE = /text-line-through-(?:style|type)="([\w-]+)"/;
const HIDDEN = /table:visibility="(collapse|filter)"/;
const TABLE = /<table:table\s.*?<\/table:table>/gs;
const COLUMN = /<table:table-column\s[^>]*>/g;
const ROW = /<table:table-row(?=[\s/>])([^>]*?)(?:\/>|>(.*?)<\/table:table-row>)/gs;
const CELL = /<table:(?:covered-)?table-cell\b([^>]*?)(?:\/>|>(.*?)<\/table:(?:covered-)?table-cell>)/gs;
const PIECE = /<text:span\s([^>]*[^/])>(.*?)<\/text:span>|((?:[^<]|<(?!text:span\s))+)/gs;
/** More columns than a table that we read may have. */
const MAX_COLUMNS = 1024;

const repeatsOf = (tag: string): number => Number(/-repeated="(\d+)/.exec(tag)?.[1] ?? 1);
const styleOf = (tag: string): string | undefined => /:style-name="([^"]*)/.exec(tag)?.[1];
const plainText = (xml: string): string =>
  unescaped(
    xml
      .replace(/<text:(s|tab)\b[^>]*>/g, ' ')
      .replace(/<\/text:p>(?=\s*<text:p)/g, '\n')
      .replace(/<[^>]*>/g, ''),
  );

/** By a style's name, whether it draws the line or takes it away. */
type Lines = ReadonlyMap<string | undefined, boolean | undefined>;

function runsIn(xml: string, lines: Lines, isStruck: boolean): Run[] {
  const text = xml.replace(/<office:annotation\b.*?<\/office:annotation>/gs, '');
  return [...text.matchAll(PIECE)].map(([, span, inSpan, outside]) => ({
    text: plainText(inSpan ?? outside ?? ''),
    isStruck: (span === undefined ? undefined : lines.get(styleOf(span))) ?? isStruck,
  }));
}

function tableMarks(table: string, lines: Lines): SheetMarks {
  const marks = new SheetMarks();
  const columnStyles = (table.match(COLUMN) ?? []).flatMap((tag) =>
    Array<string | undefined>(Math.min(repeatsOf(tag), MAX_COLUMNS)).fill(/cell-style-name="([^"]*)/.exec(tag)?.[1]),
  );
  let top = 0;
  for (const [, rowTag = '', cells = ''] of table.matchAll(ROW)) {
    const end = top + repeatsOf(rowTag);
    for (let row = top; row < end && cells.includes('<text:p'); row++) {
      if (HIDDEN.test(rowTag)) marks.hide(row);
      let column = 0;
      for (const [, tag = '', content] of cells.matchAll(CELL)) {
        const next = column + repeatsOf(tag);
        for (; content && column < Math.min(next, MAX_COLUMNS); column++) {
          const isStruck = lines.get(styleOf(tag) ?? columnStyles[column]) ?? false;
          if (isStruck || content.includes('<text:span')) marks.addRuns(row, column, runsIn(content, lines, isStruck));
        }
        column = next;
      }
    }
    top = end;
  }
  return marks;
}

export const mayHaveOdsMarks = (markup: string): boolean =>
  HIDDEN.test(markup) || /text-line-through-(style|type)="(?!none)/.test(markup);

/** For each sheet, in order. */
export function odsMarks(content: string): SheetMarks[] {
  const lines = new Map(
    [...content.matchAll(STYLE)].map(([, tag = '', style = '']) => {
      const line = LINE.exec(style)?.[1];
      return [/style:name="([^"]*)/.exec(tag)?.[1] ?? '', line === undefined ? undefined : line !== 'none'];
    }),
  );
  return (content.match(TABLE) ?? []).map((table) => tableMarks(table, lines));
}
