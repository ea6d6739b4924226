/** Books and edits that the tests of the life sheets share between spreadsheet programs. */
import type { LifeSection } from '../../src/core/life/assess';
import type { FailureRecord } from '../../src/core/life/fit';
import { DEFAULT_LIFE_SETTINGS, lifeSettings } from '../../src/core/life/parameters';
import { PUBLISHED_RATES, RATE_KEYS } from '../../src/core/life/rates';
import { buildLife } from '../../src/sheets/life';
import { buildFit } from '../../src/sheets/life/fit';
import { addressOf } from '../../src/sheets/model/render';
import type { Book, BookOptions } from '../../src/sheets/model/book';
import { LIFE_EXAMPLE } from './example';
import { uniformFrom } from './simulated-records';

export const optionsFor = (style: BookOptions['style'], lang: BookOptions['lang'] = 'ru'): BookOptions => ({
  style,
  lang,
  asOf: '2026-12-01',
});

const tableOf = <Row>(rows: readonly Row[]) => ({
  rows: rows.map((row, index) => ({ ...row, row: index + 2 })),
  problems: [],
  reports: [],
});

export const sectionBook = (
  options: BookOptions,
  changes: Partial<LifeSection> = {},
  settings = DEFAULT_LIFE_SETTINGS,
) => buildLife({ ...LIFE_EXAMPLE, ...changes }, settings, options);

export const tableBook = (options: BookOptions, sections: readonly LifeSection[], settings = DEFAULT_LIFE_SETTINGS) =>
  buildLife(tableOf(sections), settings, options);

export const fitBook = (options: BookOptions, records: readonly FailureRecord[], settings = DEFAULT_LIFE_SETTINGS) =>
  buildFit(tableOf(records), settings, options);

/** Sizes in and out of the table. Counts are small, so that undamaged sections and equal lives occur. */
export function randomSections(count: number, seed: number): LifeSection[] {
  const uniform = uniformFrom(seed);
  const pick = <Item>(items: Item[]) => items[Math.floor(uniform() * items.length)];
  const sizes = [
    [133, 3.5],
    [133, 4],
    [133, 4.5],
    [219, 6],
    [57, 3.5],
    [530, 8],
  ];
  return Array.from({ length: count }, (_, index) => {
    const [diameter, wall] = pick(sizes);
    const [inSettlement, corrosive, stray] = [0, 0, 0].map(() => pick([true, false]));
    const [leaks, contacts1, contacts2, contacts3] = [0, 0, 0, 0].map(() => pick([0, 0, 0, 1, 3]));
    const site = { inSettlement, corrosive, stray };
    return { id: `С-${index + 1}`, diameter, wall, ...site, leaks, contacts1, contacts2, contacts3 };
  });
}

export type Edits = Record<string, number | string | null>;

const placeOf = (sheet: { name: string }, row: number, column: number) =>
  `'${sheet.name}'!${addressOf({ row, column, rows: 1, columns: 1 })}`;

/** A cell of the table of rates, or of the book's first long table, by its row and column there. */
export function rateCell(book: Book, row: number, column: number) {
  const rates = book.names.find(({ name }) => name === 'GRL_rates')!;
  return placeOf(rates.sheet, rates.row + row, rates.column + column);
}

export function tableCell(book: Book, row: number, column: number) {
  const sheet = book.sheets.find(({ tables }) => tables.length > 0)!;
  return placeOf(sheet, sheet.tables[0].row + row, column);
}

const OWN_ROW = { diameter: 219, wall: 6, leaks: 0.002, contacts1: 0.0003, contacts2: 0.0004, contacts3: 0.0009 };
const PARAMETERS = {
  pPlan: 0.95,
  years: 8,
  shapeBetween: 1.05,
  shapeSettlement: 1.4,
  shapeCorrosive: 1.25,
  shapeStray: 1.6,
};

/** Every parameter changed, a published rate changed, and a row added: as settings, and as edits to a book. */
export const CHANGED_SETTINGS = lifeSettings(PARAMETERS, [{ ...PUBLISHED_RATES[0], leaks: 0.0015 }, OWN_ROW]);

export const settingsEdits = (book: Book): Edits => ({
  ...Object.fromEntries(Object.entries(PARAMETERS).map(([key, value]) => [`GRL_${key}`, value])),
  [rateCell(book, 0, 2)]: 0.0015,
  ...Object.fromEntries(RATE_KEYS.map((key, column) => [rateCell(book, 3, column), OWN_ROW[key]])),
});

const INPUT_KEYS = ['diameter', 'wall', 'inSettlement', 'corrosive', 'stray', ...RATE_KEYS.slice(2)];
const typed = (value) => (typeof value === 'boolean' ? (value ? 'да' : 'нет') : value);

export const sectionEdits = (section: LifeSection): Edits =>
  Object.fromEntries(INPUT_KEYS.map((key) => [`GRL_${key}`, typed(section[key])]));

export const FIRST_INPUT_COLUMN = 3;
export const VERDICT_COLUMN = 22;

export const tableEdits = (book: Book, sections: readonly LifeSection[]): Edits =>
  Object.fromEntries(
    sections.flatMap((section, row) =>
      INPUT_KEYS.map((key, index) => [tableCell(book, row, FIRST_INPUT_COLUMN + index), typed(section[key])]),
    ),
  );

export const NO_DAMAGE = { leaks: 0, contacts1: 0, contacts2: 0, contacts3: 0 };
