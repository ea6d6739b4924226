import fs from 'node:fs';
import path from 'node:path';
import { deflateRawSync, gzipSync } from 'node:zlib';
import * as XLSX from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { sum } from '../../src/core/lists';
import { openGrids } from '../../src/hosts/files/grids';
import { pathSource } from '../../src/hosts/files/node-source';
import { bytesSource } from '../support/files';
import { readRegister } from '../../src/input/read-register';
import { HEADER, rowOf } from './support';

const example = (name) => path.join(__dirname, '../../examples', name);
const CLEAN = fs.readFileSync(example('register.csv'), 'utf8');
const TYPED = new TextDecoder('windows-1251').decode(fs.readFileSync(example('register-as-typed.csv')));

const readBytes = async (bytes) => readRegister(await openGrids(bytesSource('f.xlsx', Buffer.from(bytes))));
const sectionsOf = ({ rows }) => rows.map(({ section }) => ({ ...section, division: undefined }));

function workbook(rows, bookType: XLSX.BookType = 'xlsx', extra = {}) {
  const book = { SheetNames: ['Лист'], Sheets: { Лист: XLSX.utils.aoa_to_sheet(rows) }, ...extra };
  return XLSX.write(book, { type: 'buffer', bookType, compression: true });
}

function withPart(bytes, name, change: (xml: string) => string) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [name]: strToU8(change(parts[name] ? strFromU8(parts[name]) : '')) }, { level: 0 });
}

const SMALL = [HEADER, rowOf('a')];
const SHEET = 'xl/worksheets/sheet1.xml';
let clean;
beforeAll(async () => {
  clean = sectionsOf(await readRegister(await openGrids(await pathSource(example('register.csv')))));
});

test('the register as typed gives the clean one’s sections and the known totals', async () => {
  const typed = await readRegister(await openGrids(await pathSource(example('register-as-typed.csv'))));
  expect(typed.problems).toEqual([]);
  expect(sectionsOf(typed)).toEqual(clean);
  expect([typed.rows[0], typed.rows[39]].map(({ row, section }) => [row, section.division])).toEqual([
    [7, 'Северный участок'],
    [48, 'Южный участок'],
  ]);
  const outcomes = typed.rows.map(({ section }) => assess(section, STEEL).outcome);
  expect(sum(outcomes.map(({ rtc }) => rtc))).toBeCloseTo(23554400.65, 2);
  expect(outcomes.filter(({ state }) => state === 'operable')).toHaveLength(29);
});

describe('CSV', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const singleByte = (text, encoding) => {
    const letters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    return [...text].map((letter) => letters.indexOf(letter));
  };

  test.each([
    ['UTF-8 with a mark', `\uFEFF${TYPED}`],
    ['UTF-16 with tabs', utf16(`\uFEFF${CLEAN.replaceAll(',', '\t')}`)],
    ['UTF-16 big-endian', utf16(`\uFEFF${TYPED}`).swap16()],
    ['UTF-16 without a mark', utf16(TYPED)],
    ['UTF-16 big-endian without a mark', utf16(TYPED).swap16()],
    ['a line that names the separator', `sep=|\r\n${CLEAN.replaceAll(',', '|')}`],
    ['old line ends and none at the end', CLEAN.trim().replace(/\r?\n/g, '\r')],
    ['every cell quoted', CLEAN.replace(/[^,\r\n]+/g, '"$&"')],
    ['spaces after the commas', CLEAN.replaceAll(',', ', ')],
  ])('%s', async (_, bytes) => {
    expect(sectionsOf(await readBytes(bytes))).toEqual(clean);
  });

  test('windows-1251 after a long start in ASCII', async () => {
    const [header, line] = CLEAN.split('\n');
    const ascii = Buffer.from(`${header}\n${`${line.replace(/[^ -~]/g, 'x')}\n`.repeat(4000)}`);
    const { rows } = await readBytes(Buffer.concat([ascii, Buffer.from(singleByte(line, 'windows-1251'))]));
    expect(rows[4000].section).toEqual(clean[0]);
  });

  test('code page 866', async () => {
    const { rows } = await readBytes(singleByte(CLEAN.split('\n').slice(0, 3).join('\n'), 'ibm866'));
    expect(rows[1].section).toEqual(clean[1]);
  });

  test('cells, letters and line ends may be cut anywhere between chunks', async () => {
    const bytes = Buffer.from(TYPED);
    const slice = (start, end) => new Blob([bytes.subarray(start, Math.min(end, start + 7))]);
    const register = await readRegister(await openGrids({ name: 'f', size: bytes.length, slice }));
    expect(sectionsOf(register)).toEqual(clean);
    expect(register.rows[39].row).toBe(48);
  });

  test.each(['BM', 'MZ', 'ID3', 'GIF89a', 'RIFF', 'PK', 'Rar!', '%PDF', 'BZh', 'OggS'])(
    'a text that starts as another format’s signature does: %s',
    async (start) => {
      const text = CLEAN.trim().replace(/^/gm, `${start},`).split('\n').slice(0, 3).join('\n');
      for (const bytes of [text, singleByte(text, 'windows-1251'), utf16(text)])
        expect(sectionsOf(await readBytes(bytes))).toEqual(clean.slice(0, 2));
    },
  );
});

describe('workbooks', () => {
  const typedRows = XLSX.utils.sheet_to_json(
    XLSX.read(TYPED.replace(',\nм', ', м'), { type: 'string', raw: true, FS: ';' }).Sheets.Sheet1,
    { header: 1 },
  );

  test.each(['xlsx', 'xls', 'ods', 'html', 'xlml'] as const)('%s, whatever its name', async (type) => {
    expect(sectionsOf(await readBytes(workbook(typedRows, type)))).toEqual(clean);
  });

  test.each([
    ['xlsx', false, 36297],
    ['xlsx', true, 34835],
    ['xls', true, 34835],
  ] as const)('a date in %s, 1904: %s', async (type, date1904, serial) => {
    const rows = [
      [...HEADER, 'commissioned'],
      [...rowOf('a'), { t: 'n', v: serial, z: 'dd.mm.yyyy' }],
    ];
    const register = await readBytes(workbook(rows, type, { Workbook: { WBProps: { date1904 } } }));
    expect(register.rows[0].section.commissioned).toBe('1999-05-17');
  });

  test('number formats give a code its zeros and a number its unit, and show a date for what it is', async () => {
    const rows = [
      HEADER,
      rowOf({ t: 'n', v: 7, z: '000' }, { length: { t: 'n', v: 350, z: '0" м"' } }),
      rowOf('b', { wall: { t: 'n', v: 46146, z: 'd-mmm' } }),
      rowOf('c', { skp: { t: 'e', v: 42 } }),
    ];
    const register = await readBytes(workbook(rows));
    expect(register.rows.map(({ section }) => [section.id, section.facts.length])).toEqual([['007', 0.35]]);
    expect(register.problems.map(({ address, value }) => [address, value])).toEqual([
      ['D3', '2026-05-04'],
      ['F4', '#N/A'],
    ]);
  });

  const withSkp = (cell) =>
    withPart(workbook(SMALL), SHEET, (xml) => xml.replace(/<c r="F2".*?<\/c>/, `<c r="F2"${cell}</c>`));

  test.each(['><f>5+6</f>', '><f>5+6</f><v></v>', ' t="n"><f>5+6</f><v/>', ' t="str"><f>5+6</f>'])(
    'a formula without its value is not 0: %s',
    async (cell) => {
      expect((await readBytes(withSkp(cell))).problems[0].message('en')).toMatch(
        /skp: the formula “=5\+6” was saved without its value/,
      );
    },
  );

  test('a formula’s saved 0 is 0, unless the workbook says that nothing was calculated', async () => {
    const bytes = withSkp('><f>5-5</f><v>0</v>');
    expect((await readBytes(bytes)).rows[0].section.facts.skp).toBe(0);
    const stale = withPart(bytes, 'xl/workbook.xml', (xml) =>
      xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/></workbook>'),
    );
    expect((await readBytes(stale)).problems).toHaveLength(1);
  });
});

describe('refusals', () => {
  const half = (bytes) => bytes.subarray(0, bytes.length / 2);
  const many = [HEADER, ...Array.from({ length: 300 }, (_, index) => rowOf(index))];

  function encrypted() {
    const container = XLSX.CFB.utils.cfb_new();
    for (const name of ['EncryptionInfo', 'EncryptedPackage'])
      XLSX.CFB.utils.cfb_add(container, name, Buffer.alloc(5000, 7));
    return XLSX.CFB.write(container, { type: 'buffer' });
  }

  /** 201 MB of spaces. */
  function bomb(declaredSize) {
    const bytes = Buffer.from(
      zipSync({ 'xl/workbook.xml': deflateRawSync(Buffer.alloc(201 * 2 ** 20, 32)) }, { level: 0 }),
    );
    const directory = bytes.lastIndexOf('PK\x01\x02');
    for (const method of [8, directory + 10]) bytes.writeUInt16LE(8, method);
    for (const size of [22, directory + 24]) bytes.writeUInt32LE(declaredSize, size);
    return bytes;
  }

  const repeated =
    '<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="1000" office:value-type="float" office:value="1"></table:table-cell></table:table-row>';

  test.each([
    ['an empty file', () => '', /is empty/],
    ['blank lines', () => '\n;;\n', /no data/],
    ['prose', () => 'Здравствуйте!\nВысылаю реестр.', /No header/],
    ['a header alone', () => HEADER.join(), /no row of data/],
    ['a picture', () => fs.readFileSync(path.join(__dirname, '../../assets/icon-32.png')), /a picture, not a table/],
    [
      'a bitmap',
      () => Buffer.concat([Buffer.from('BM6'), Buffer.alloc(51), Buffer.alloc(51, 200)]),
      /a picture, not a table/,
    ],
    ['a PDF file', () => '%PDF-1.4\n1 0 obj', /a PDF document, not a table/],
    ['a packed CSV', () => gzipSync(CLEAN), /an archive, not a table/],
    ['binary data', () => Array.from({ length: 999 }, (_, index) => (index * 37) % 251), /does not read this format/],
    ['a Word document', () => zipSync({ 'word/document.xml': strToU8('<w/>') }), /a document, not a table/],
    ['a cut-off .xlsx', () => half(workbook(many)), /cut off/],
    ['a cut-off .xls', () => half(workbook(many, 'xls')), /cut off/],
    [
      'a broken sheet',
      () => withPart(workbook(SMALL), SHEET, (xml) => xml.replace('t="str"><v>id', 't="s"><v>99')),
      /could not be parsed/,
    ],
    ['an encrypted .xlsx', encrypted, /password/],
    [
      'an encrypted .ods',
      () => withPart(workbook(SMALL, 'ods'), 'META-INF/manifest.xml', () => '<manifest:encryption-data/>'),
      /password/,
    ],
    ['an unclosed quote', () => CLEAN.replace('ул. Заречная', '"Заря'), /row 3 has an unclosed or stray quote/],
    [
      'two stray quotes with rows between them',
      () => CLEAN.replace('ул. Садовая', '"').replace('ГРП-4 – котельная', '"'),
      /row 2 has an unclosed or stray quote/,
    ],
    ['two encodings', () => Buffer.concat([Buffer.from(CLEAN), Buffer.from([0xc3, 0xcf, 10])]), /another encoding/],
    ['too many rows', () => `${HEADER}\n${'1\n'.repeat(1_000_001)}`, /limit of 1,000,000 rows/],
    ['too many columns', () => `${HEADER}${',x'.repeat(500)}\n`, /limit of 500 columns/],
    ['an endless row', () => 'x'.repeat(2_000_000), /limit of 1,000,000 characters/],
    [
      'too many cells',
      () => withPart(workbook(SMALL), SHEET, () => '<c><v>1</v></c>'.repeat(3_000_001)),
      /limit of 3,000,000 cells/,
    ],
    [
      'cells repeated by a count',
      () => withPart(workbook(SMALL, 'ods'), 'content.xml', () => repeated),
      /limit of 3,000,000 cells/,
    ],
    ['a zip bomb', () => bomb(201 * 2 ** 20), /limit of 200 MB/],
    ['a zip bomb declared as a thousand bytes', () => bomb(1000), /damaged/],
  ])('%s', async (_, bytes, message) => {
    await expect(readBytes(bytes())).rejects.toThrow(message);
  });

  test('a path that is no file', async () => {
    await expect(pathSource(example('none.csv'))).rejects.toThrow(/none\.csv: no such file/);
    await expect(pathSource(__dirname)).rejects.toThrow(/is a folder/);
  });
});
