import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { buildAppendix } from '../../src/sheets/appendix';
import { buildExample } from '../../src/sheets/example';
import type { BookOptions } from '../../src/sheets/model/book';
import type { BookModel } from '../../src/sheets/model/model';
import { buildTemplate } from '../../src/sheets/template';
import { buildExplainedAppendix } from '../../src/sheets/why';
import { sectionWith, WORKED } from '../condition/sections';
import { everyBook } from '../office/every-book';
import { formulasOf, longerThan } from '../support/formula-sizes';
import { bookOf as trunkBook } from '../trunk/books';

type Books = Record<string, (options: BookOptions) => BookModel | Promise<BookModel>>;

const priceBands = [108, 219, 325].map((upTo) => ({ upTo, prices: { costOverhaul: upTo * 1e4 } }));
const laden = sectionWith(
  { ...WORKED.facts, stray: 'unknown', adhesionOk: 'unknown', pipGrowth: 'unknown' },
  { overrides: { ksv: 7, bgpAfterRepairs: 0.3 }, commissioned: '1980-01-01' },
);

const APPENDICES: Books = {
  appendix: (options) => buildAppendix(assess(WORKED, STEEL), options),
  'appendix with prices by diameter, unknown answers and overrides': (options) =>
    buildAppendix(assess(laden, { ...STEEL, priceBands }), options),
  why: (options) => buildExplainedAppendix(assess(laden, STEEL), options),
  example: buildExample,
};

describe.each([
  ['native', 'ru'],
  ['native', 'en'],
  ['addin', 'ru'],
  ['addin', 'en'],
] as const)('%s formulas in %s', (style, lang) => {
  const options = { style, lang, asOf: '2026-06-01' } as const;
  const others = Object.entries({
    ...everyBook(options),
    'trunk of three buildings': () => trunkBook(style, {}, { lang }),
    template: () => buildTemplate(options),
  }).filter(([kind]) => !(kind in APPENDICES));

  test.each(Object.entries(APPENDICES))(
    '%s: none is over 250 characters, and a tenth at most over 100',
    async (_, build) => {
      const formulas = formulasOf(await build(options));
      expect(longerThan(250, formulas)).toEqual([]);
      expect(longerThan(100, formulas).length / formulas.length).toBeLessThanOrEqual(0.1);
    },
  );

  test.each(others)('%s: none is over 500 characters', async (_, build) => {
    expect(longerThan(500, formulasOf(await build()))).toEqual([]);
  });
});
