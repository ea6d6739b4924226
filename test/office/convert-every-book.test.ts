import { convertToNative } from '../../src/hosts/office/convert';
import { addBookToWorkbook } from '../../src/hosts/office/write-book';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { openExcel } from '../support/excel';
import { editCells, expectAgreesWithModel, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { appendixOf, PLAIN_SECTION } from './books';
import { EVERY_BOOK } from './every-book';
import { savedCopyOf } from './saved';

const KINDS = Object.keys(EVERY_BOOK);
const WITH_FIXED_VALUES = ['fit', 'overhaul', 'trunk'];

describeWith(['libreoffice'], 'converted sheets in LibreOffice', () => {
  const converted = new Map<string, any>();
  let edited;

  beforeAll(async () => {
    for (const kind of KINDS) {
      const [book, workbook] = [await EVERY_BOOK[kind](), await openExcel()];
      workbook.sheets = [];
      await addBookToWorkbook(book);
      const conversion = await convertToNative('ru');
      converted.set(kind, { book, workbook, ...conversion, bytes: await xlsxBytes(savedCopyOf(workbook)) });
    }
    const changed = editCells(converted.get('appendix').bytes, {
      GR_skp: 2,
      GR_stray: 'да',
      GR_length: 0.4,
      GR_damage: 5e7,
    });
    const results = await recalculate([changed, ...KINDS.map((kind) => converted.get(kind).bytes)]);
    edited = results[0];
    KINDS.forEach((kind, index) => (converted.get(kind).recalculated = results[index + 1]));
  });

  test.each(KINDS)('%s: no call is left, and every value is the same', (kind) => {
    const { book, workbook, changes, kept, recalculated } = converted.get(kind);
    expect(kept).toEqual([]);
    expect(workbook.allCells().filter(({ formula }) => /GASRISK\.[A-Z.]+\(/.test(formula ?? ''))).toEqual([]);
    expect(changes.some(({ native }) => native === undefined)).toBe(WITH_FIXED_VALUES.includes(kind));
    expectAgreesWithModel(book, recalculated, { absolute: 1e-15 });
  });

  test('they still follow their inputs', () => {
    const facts = { ...PLAIN_SECTION.facts, skp: 2, stray: true, length: 0.4 };
    const book = appendixOf(
      { ...PLAIN_SECTION, commissioned: '1985-12-31', facts, parameters: { damage: 5e7 } },
      'native',
    );
    for (const name of ['GR_bgp', 'GR_ksv', 'GR_pavTc', 'GR_rtc', 'GR_rpr', 'GR_state']) {
      const { value } = book.names.find((ref) => ref.name === name) as any;
      expect(edited.value(name)).toEqual(
        typeof value === 'number' ? expect.closeTo(value, 8 - Math.log10(value)) : value,
      );
    }
    expect(edited.value('GR_rtc')).not.toBe(converted.get('appendix').recalculated.value('GR_rtc'));
  });
});
