/** Lays a report out as lines for the terminal. */
import { holdsFigures, partsOf, type Block, type Cells, type List, type Report } from '../report/model';
import { plainSymbols } from '../sheets/model/symbols';

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
const spaced = (...words: (string | undefined)[]): string => words.filter(Boolean).join(' ');

function aligned(rows: readonly Cells[], head?: Cells): string[] {
  const all = [...(head ? [head.map(plainSymbols)] : []), ...rows].map((cells) =>
    cells.map((cell) => cell.replace(/[\t\n\r]+/g, ' ')),
  );
  const pads = (all[0] ?? []).map((_, column) => {
    const width = Math.max(...all.map((cells) => cells[column]?.length ?? 0));
    return holdsFigures(rows, column) ? (cell: string) => cell.padStart(width) : (cell: string) => cell.padEnd(width);
  });
  return all.map((cells) =>
    pads
      .map((pad, column) => pad(cells[column] ?? ''))
      .join('  ')
      .trimEnd(),
  );
}

function listLines({ items, line, head, printed = items.length }: List<unknown>): string[] {
  const lines = items.slice(0, printed).map(line);
  if (lines.length === 0) return [];
  const shown = head
    ? aligned(
        lines.map(({ name = '', cells = [], text = '' }) => [name, ...cells, text]),
        head,
      )
    : lines.flatMap(({ name, text, alarm, remark }) => [
        [name, spaced(text, alarm)].filter(Boolean).join(': '),
        ...indented(remark ? [remark] : []),
      ]);
  return items.length > printed ? [...shown, '…'] : shown;
}

/** A title over nothing is left out. */
function titled(title: string, content: Report): string[] {
  const lines = briefly(content).flatMap(linesOf);
  return title && lines.length > 0 ? [plainSymbols(title), ...indented(lines)] : lines;
}

function linesOf(part: Block | string): string[] {
  if (typeof part === 'string') return [part];
  switch (part.kind) {
    case 'headline':
      return [plainSymbols(part.title), ...titled('', part.content)];
    case 'group':
      return titled(part.title, part.content);
    case 'fold':
      return titled(`${part.title}: ${part.count}`, part.content);
    case 'note':
      return [part.text];
    case 'figures':
      return aligned(part.figures.map(({ label, value, unit }) => [plainSymbols(label), spaced(value, unit)]));
    case 'table':
      return aligned(part.isLabelled ? part.rows.map((cells) => cells.map(plainSymbols)) : part.rows, part.head);
    case 'list':
      return listLines(part);
    case 'plot':
    case 'detail':
    case 'slot':
      return [];
  }
}

const briefly = (report: Report): (Block | string)[] =>
  partsOf(report).flatMap((part) =>
    typeof part !== 'string' && part.kind === 'detail' ? briefly(part.brief) : [part],
  );

/** An empty line stands before and after each outermost group. */
export function reportText(...report: Report[]): string {
  const paragraphs: string[][] = [[]];
  for (const part of briefly(report)) {
    const isGroup = typeof part !== 'string' && (part.kind === 'group' || part.kind === 'fold');
    if (isGroup) paragraphs.push(linesOf(part), []);
    else paragraphs.at(-1)?.push(...linesOf(part));
  }
  return paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}
