/**
 * A result laid out once, in the reader's language. `cli/report.ts` prints it, `taskpane/components/report.tsx` draws it,
 * and `sheets/report.ts` puts it on a sheet.
 * Titles, labels and headings may mark indices as `P_{ав}`. Everything else is shown as it is, since it may be a user's text.
 */
import type { Spot } from '../audit/workbook';
import type { SectionResult } from '../core/network/network';
import { formatFixed, formatScientific, formatSpaced, formatWhole } from '../i18n/format';
import type { Lang } from '../i18n/language';
import type { RegisterRow } from '../input/section-reader';
import type { Plot } from './plot';

/** A string is a paragraph, and what is false or empty is left out. */
export type Report = Block | string | false | undefined | readonly Report[];

/** `none` is for the absence of a result, which must not look like one. */
export type Tone = 'good' | 'fair' | 'poor' | 'bad' | 'none';
type NoteTone = 'hint' | 'info' | 'success' | 'warning' | 'error';

export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly unit?: string;
  /** The key of its step in the worked calculation, which the pane opens from it. */
  readonly step?: string;
}

export type Cells = readonly string[];

/** One item of a list. */
export interface Line {
  readonly name?: string;
  /** Figures, under the list's headings. */
  readonly cells?: Cells;
  readonly text?: string;
  /** Ends the text, and stands out. */
  readonly alarm?: string;
  readonly remark?: string;
  /** The rest is for the pane, which can also open the section or select the cell. */
  readonly place?: string;
  readonly tone?: Tone;
  readonly section?: SectionResult<RegisterRow>;
  readonly spot?: Spot;
}

/** Of any length, so a line is made only when it is shown. */
export interface List<Item> {
  readonly items: readonly Item[];
  line(item: Item): Line;
  /** With it, a line stays open in the pane when the report is made anew. */
  keyOf?(item: Item): string;
  /** Of the name, the cells and the text. With them the terminal prints a table. */
  readonly head?: Cells;
  /** How many lines the terminal prints; by default all. */
  readonly printed?: number;
}

/** So many decimal places, or one of the named ways. A `signed` figure is whole, and a `plain` one is not rounded. */
export type Format = number | 'percent' | 'signed' | 'scientific' | 'plain' | 'year';

/** A text, or a figure that stays a number on a sheet. */
export type Cell = string | readonly [value: number | string, format: Format];

/** A short one. */
export interface Table {
  readonly kind: 'table';
  /** For screen readers. */
  readonly caption: string;
  readonly head: Cells;
  readonly rows: readonly Cells[];
  /** Each row opens with a label, never a user's text. */
  readonly isLabelled?: boolean;
  /** What its rows were worded from. */
  readonly cells?: readonly (readonly Cell[])[];
  readonly totalRow?: number;
}

export type Block =
  | { readonly kind: 'headline'; readonly tone: Tone; readonly title: string; readonly content: Report }
  | { readonly kind: 'group'; readonly title: string; readonly content: Report }
  | {
      readonly kind: 'fold';
      readonly title: string;
      readonly count: string;
      readonly isOpen?: boolean;
      readonly content: Report;
    }
  | { readonly kind: 'note'; readonly tone: NoteTone; readonly text: string; readonly title?: string }
  | { readonly kind: 'figures'; readonly figures: readonly Figure[] }
  | Table
  | ({ readonly kind: 'plot' } & Plot)
  | ({ readonly kind: 'list' } & List<unknown>)
  | { readonly kind: 'detail'; readonly content: Report; readonly brief: Report }
  | { readonly kind: 'slot'; readonly name: string };

/** The main answer. */
export const headline = (tone: Tone, title: string, ...content: Report[]): Block => ({
  kind: 'headline',
  tone,
  title,
  content,
});

/** With an empty title it only sets its content apart. */
export const group = (title: string, ...content: Report[]): Block => ({ kind: 'group', title, content });

export const note = (tone: NoteTone, text: string, title?: string): Block => ({ kind: 'note', tone, text, title });
export const hint = (text: string): Block => note('hint', text);
export const warning = (text: string): Block => note('warning', text);

export const figures = (rows: readonly Figure[]): Block => ({ kind: 'figures', figures: rows });

export const table = (caption: string, head: Cells, rows: readonly Cells[]): Table => ({
  kind: 'table',
  caption,
  head,
  rows,
});

function worded(cell: Cell, lang: Lang): string {
  if (typeof cell === 'string') return cell;
  const [value, format] = cell;
  if (typeof value === 'string' || format === 'year') return String(value);
  if (format === 'percent') return `${formatFixed(100 * value, 1, lang)}%`;
  if (format === 'scientific') return formatScientific(value, 3, lang);
  if (format === 'signed') return (Math.round(value) > 0 ? '+' : '') + formatWhole(Math.round(value) || 0, lang);
  return format === 'plain' ? formatSpaced(value, lang) : formatFixed(value, format, lang);
}

export function figureTable(caption: string, head: Cells, cells: readonly (readonly Cell[])[], lang: Lang): Table {
  const rows = cells.map((row) => row.map((cell) => worded(cell, lang)));
  return { ...table(caption, head, rows), cells, isLabelled: true };
}

export const list = <Item>(declared: List<Item>): Block => ({ kind: 'list', ...declared });

/** A list under its title and its count, which the pane opens on request. */
export function fold<Item>(
  { title, isOpen, ...declared }: List<Item> & { title: string; isOpen?: boolean },
  lang: Lang,
  ...intro: Report[]
): Block {
  return {
    kind: 'fold',
    title,
    isOpen,
    count: formatWhole(declared.items.length, lang),
    content: [intro, list(declared)],
  };
}

/** What only the pane shows. The terminal prints `brief`, if anything, and leaves the rest to the workbook. */
export const detail = (content: Report, brief?: Report): Block => ({ kind: 'detail', content, brief });

/** Where the pane's page puts a chart or controls of its own. */
export const slot = (name: string): Block => ({ kind: 'slot', name });

export function partsOf(report: Report): (Block | string)[] {
  if (!report) return [];
  return typeof report === 'string' || 'kind' in report ? [report] : report.flatMap(partsOf);
}

const FIGURE = /^([-+]?\d[\d\s,.]*(·10\S+|%)?|—|)$/;

/** Such a column is set to the right. Among its figures a single word may stand, such as «позже» for a year. */
export function holdsFigures(rows: readonly Cells[], column: number): boolean {
  const others = rows.map((cells) => cells[column] ?? '').filter((cell) => !FIGURE.test(cell));
  return column > 0 && others.every((cell) => others.length < rows.length && /^\p{Ll}+$/u.test(cell));
}
