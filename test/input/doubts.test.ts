import fs from 'node:fs';
import path from 'node:path';
import { idKey } from '../../src/core/ids';
import { openGrids } from '../../src/hosts/files/grids';
import { pathSource } from '../../src/hosts/files/node-source';
import { openParameterFile } from '../../src/hosts/files/settings';
import { bytesSource } from '../support/files';
import { describeError } from '../../src/i18n/errors';
import { parseNumber, readMoney } from '../../src/input/cells';
import { readLifeTable } from '../../src/input/life';
import { readerFor } from '../../src/input/number-formats';
import { readRegister, readRegisterSync } from '../../src/input/read-register';
import { doubtsOf } from '../../src/input/table/report';
import { readBuildings } from '../../src/input/trunk/tables';
import { HEADER, read, readAs, rowOf, withColumn } from './support';

const fault = (name) => path.join(__dirname, '../fixtures/faults', name);
const doubts = ({ reports }) => doubtsOf(reports).map((doubt) => doubt('ru'));
const buildings = (cells) => readBuildings({ grids: [{ cells }] }, 'ru');
const refusal = (promise) => promise.then(String, (error) => describeError(error, 'ru'));

test('ids are equal whatever their case, dashes and look-alike letters', () => {
  expect(new Set(['ГП-1а', 'гп – 1А', 'ГП-1a '].map(idKey)).size).toBe(1);
  expect(new Set(['ГП-1', 'ГП-01', 'ГП-11', 'ГП1'].map(idKey)).size).toBe(4);
});

test.each(['10^-6', '10^(-6)', '1·10⁻⁶', '0,1 × 10^-5', '1*10^−6', '10⁻⁶'])('%s is a millionth', (text) => {
  expect(parseNumber(text)).toBe(1e-6);
});

test('an amount may name its multiple', () => {
  const amounts = ['12 млн', '8,34 млн. руб.', '9 000 тыс.р.', '500 руб.'].map((text) => readMoney('cost', text));
  expect(amounts).toEqual([12e6, 8_340_000, 9e6, 500]);
  expect(() => readMoney('cost', '12 тыс. км')).toThrow();
});

test.each([
  ['до 0,3 МПа', 0.3],
  ['св. 0,3 до 0,6 МПа', 0.6],
  ['Р=3 кПа', 0.003],
  ['0,1 МПа (среднее)', 0.1],
  ['III', 0.3],
  ['Высокое давление 1-й категории', 1.2],
  ['высокое', expect.stringContaining('I категории')],
  ['0,1 МПа (3 кгс/см2)', expect.stringContaining('не сходится')],
  ['низкое (0,3 МПа)', expect.stringContaining('не сходится')],
  ['свыше 0,3 МПа', expect.stringContaining('не число')],
  ['среднее II', expect.stringContaining('не число')],
])('the pressure «%s»', (cell, expected) => expect(readAs('pressure', 'Давление', cell)).toEqual(expected));

test('under «Категория давления» a bare figure is not a pressure', () => {
  const { rows, problems } = read(withColumn('pressure', 'Категория давления', 'II', 1));
  expect([rows[0].section.facts.pressure, problems[0].row]).toEqual([0.6, 3]);
});

describe('buildings', () => {
  const costOf = async (title, heading, cell) =>
    (await buildings([[title], ['Здание', 'От оси, X', heading], ['Дом', 150, cell]])).buildings[0].moveCost;

  test.each([
    ['Стоимость указана в тыс. руб.', 'Стоимость переноса', 9000],
    ['Смета (млн руб.)', 'Стоимость переноса', 9],
    ['Смета на 500 тыс. руб.', 'Стоимость переноса', 9e6],
    ['Расход газа в тыс. м3', 'Стоимость переноса', 9e6],
    ['', 'Стоимость переноса, тыс. руб.', '9 млн'],
    ['', 'Перенос', readerFor('#,##0" тыс. руб."', false)(9000)],
    ['', 'Перенос', readerFor('#,##0," тыс. руб."', false)(9e6)],
  ])('«%s», «%s»: %s is 9 million', async (title, heading, cell) =>
    expect(await costOf(title, heading, cell)).toBe(9e6),
  );

  test('chainage is counted from the first building', async () => {
    const at = (heading, ...places) => buildings([['X', heading], ...places.map((place) => [150, place])]);
    const far = await at('Пикет', '312.2 km', 'км 312+350', 'ПК 3121+20');
    expect(far.buildings.map(({ along }) => along)).toEqual([0, 150, -80]);
    expect(doubts(far)).toEqual([expect.stringMatching(/312\s?200 м/)]);
    expect(await refusal(at('Пикет', 312.2, 312.4))).toMatch(/не понять единицу/);
  });

  test('a unit that a title gives to no column is pointed out', async () => {
    expect(doubts(await buildings([['Все размеры в км'], ['Здание', 'X'], ['Дом', 0.2]]))).toEqual([
      expect.stringContaining('не применена'),
    ]);
  });
});

test('«Населённый пункт» with answers under it tells whether the pipe is in one', async () => {
  const header = [
    'Диаметр',
    'Стенка',
    'Населённый пункт',
    'corrosive',
    'stray',
    'leaks',
    'contacts1',
    'contacts2',
    'contacts3',
  ];
  const { rows } = await readLifeTable([{ cells: [header, [219, 6, 'да', 'нет', 'нет', 1, 0, 0, 0]] }], {});
  expect(rows).toMatchObject([{ inSettlement: true }]);
});

test('a table with no known heading offers its columns', () => {
  const cells = [['Ведомость'], HEADER.map((_, column) => `Графа ${'ъ'.repeat(column + 1)}`), rowOf('ГП-1')];
  let reports;
  try {
    read(cells);
  } catch (error) {
    ({ reports } = error);
  }
  expect(reports[0].columns).toHaveLength(HEADER.length);
  const columns = Object.fromEntries(reports[0].columns.map(({ letter }, column) => [letter, HEADER[column]]));
  expect(read(cells, { columns }).rows).toMatchObject([{ row: 3, section: { id: 'ГП-1' } }]);
});

test('a hidden sheet is named beside the result only if it holds the table', () => {
  const sheets = [
    { name: 'Сеть', cells: [HEADER, rowOf('a')] },
    { name: 'Списки', hidden: true, cells: [['да'], ['нет']] },
    { name: 'Юг', hidden: true, cells: [HEADER, rowOf('b'), rowOf('c')] },
  ];
  expect(doubts(readRegisterSync(sheets))).toEqual([expect.stringMatching(/«Юг».*строк: 2.*скрыт/)]);
});

test.each(['xlsx', 'xls', 'ods'])('hidden rows and struck cells of an .%s file are reported', async (extension) => {
  const register = await readRegister(await openGrids(await pathSource(fault(`struck-and-hidden.${extension}`))));
  expect(register.rows).toHaveLength(12);
  expect([register.rows[0].section.facts.length, register.rows[1].section.facts.skp]).toEqual([0.1, 0]);
  expect(doubts(register)).toEqual([
    expect.stringMatching(/часть ячейки.*строки: 2, 3\./),
    expect.stringMatching(/^Скрыты.*строки: 5, 6 \(/),
    expect.stringMatching(/^Зачёркнутые.*строки: 8 \(/),
  ]);
});

describe('one-byte encodings', () => {
  const text = fs.readFileSync(fault('ids-case.csv'), 'utf8').replace('№ участка', 'Код');
  async function placeIn(written, encoding) {
    const letters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    const bytes = Buffer.from([...written].map((letter) => letters.indexOf(letter)));
    return (await readRegister(await openGrids(bytesSource('f.csv', bytes)))).rows[0].section.place;
  }

  test.each(['koi8-r', 'x-mac-cyrillic', 'ibm866', 'windows-1251'])('CSV in %s', async (encoding) => {
    expect(await placeIn(text, encoding)).toBe('ул. Садовая');
  });

  test.each(['koi8-r', 'x-mac-cyrillic', 'ibm866', 'windows-1251'])('capitals in %s', async (encoding) => {
    expect(await placeIn(text.toUpperCase(), encoding)).toBe('УЛ. САДОВАЯ');
  });
});

test('messages show no key and no English', async () => {
  expect(readAs('kind', 'Вид газопровода', 'чугун')).toMatch(/допустимо: стальной подземный, [а-я, ]+\.$/);
  expect(readAs('length', 'Прочее', 1)).not.toMatch(/[a-z]/);
  for (const json of ['{\n"a": 1,\n"b": нет\n}', '{\n"a": 1\n"b": 2}']) {
    const source = bytesSource('цены', Buffer.from(json));
    expect(await refusal(openParameterFile(source))).toMatch(/^[^a-z]* в строке 3;[^a-z]*$/);
  }
});
