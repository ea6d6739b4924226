import { STEEL } from '../../src/core/condition/built-in-profiles';
import { PARAMETER_KEYS } from '../../src/core/condition/parameters';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { COLORS } from '../../src/sheets/common/theme';
import { contains } from '../../src/sheets/convert/formula-text';
import { addressOf } from '../../src/sheets/model/render';
import { LEAKY, sectionWith, WORKED } from '../condition/sections';
import { formulasOf } from '../support/formula-sizes';
import { editCells, printed, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { appendixOf, startingBook } from './edits';

const textsOf = (book) => formulasOf(book).map(({ text }) => text);
const textOf = (book, name) =>
  book.sheets
    .find((sheet) => sheet.name === name)
    .cells.map(({ value }) => value)
    .join('\n');

test('the sheets and the public names', () => {
  const book = startingBook('native');
  expect(book.sheets.map(({ name }) => name)).toEqual([
    'Исходные данные',
    'Балльная оценка',
    'Совместное влияние',
    'Вероятность аварии',
    'Риск отказов',
    'Акт',
    'Параметры',
    'Рабочий лист',
  ]);
  const keys = [...Object.keys(WORKED.facts), 'water', 'workingPressure', ...PARAMETER_KEYS];
  const results = [
    'bgp',
    'ksv',
    'pavTc',
    'pavPr',
    'rtc',
    'rpr',
    'state',
    'bgpOverride',
    'ksvOverride',
    'bgpAfterOverride',
  ];
  const names = book.names.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining([...keys, ...results].map((key) => `GR_${key}`)));
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
});

test('each style has its own kind of formula, with no constant of the method and nothing volatile', () => {
  const [addin, native] = ['addin', 'native'].map((style) => textsOf(startingBook(style)).join('\n'));
  expect(addin).toMatch(/GASRISK\.PAV\(/);
  expect(native).not.toMatch(/GASRISK\./);
  expect(textsOf(startingBook('values'))).toEqual([]);
  const syntax = (addin + native).replace(/"[^"]*"/g, '');
  expect(syntax).not.toMatch(/\b(NOW|TODAY|RAND|OFFSET|INDIRECT|CELL|TEXT|LET|XLOOKUP)\(/);
  // The one fraction left is the limit on pressure, in its input's check.
  expect(new Set(syntax.match(/\d+\.\d+/g))).toEqual(new Set(['2.5']));
});

test('formulas are written in the standard’s symbols', () => {
  expect(textsOf(startingBook('native'))).toEqual(
    expect.arrayContaining([
      'L_гп*ΔT*(З_скп*ω_скп_тс+З_пип*ω_пип_тс)+У_ав*P_ав_тс',
      'INDEX($G$6:$G$10,1+SUMPRODUCT(--($F$6:$F$9<L_гп)))',
    ]),
  );
  expect(textsOf(startingBook('addin'))).toContain('GASRISK.PAV(P_Σ_тс,P_м,p_заг,p_взг)');
});

test.each(['native', 'addin'])('in the %s style, bare formulas lead from R_тс back to the inputs', (style) => {
  const book = startingBook(style);
  const texts = new Map(formulasOf(book).map(({ cell, text }) => [cell, text]));
  const formulaOf = (name) => {
    const ref = book.names.find((named) => named.name === name);
    return texts.get(`${ref.sheet.name}!${addressOf(ref)}`);
  };
  const trail = ['R_тс', 'P_ав_тс', 'P_Σ_тс', 'p_скп_тс', 'ω_скп_тс', 'B_св', 'B_гп', 'B_гп_табл'];
  trail.slice(1).forEach((name, index) => expect(formulaOf(trail[index]).split(/[^\p{L}_]/u)).toContain(name));
  expect(trail.filter((name) => formulaOf(name).includes('GR_errors'))).toEqual([]);
  expect(formulaOf('L_гп')).toBe('IF(GR_errors=0,ROUND(GR_length,12),NA())');
  expect(['GR_length', 'ΔT', 'З_скп', 'У_ав'].map(formulaOf)).toEqual(Array(4).fill(undefined));
});

test('no input fill is printed', () => {
  const filled = startingBook('native').sheets.flatMap(({ name, cells, page: { printArea } }) =>
    cells
      .filter((cell) => cell.style.fill === COLORS.input && (!printArea || contains(printArea, cell)))
      .map(() => name),
  );
  expect(filled).toEqual([]);
});

test('ГП-037 carries its warning on the sheets and in the Act', () => {
  const book = appendixOf(LEAKY);
  for (const name of ['Исходные данные', 'Совместное влияние', 'Риск отказов', 'Акт']) {
    expect(textOf(book, name)).toMatch(/17 шт., то есть 170 на км.*8,5 состояние было бы «Частично неработоспособное»/);
  }
  expect(textOf(book, 'Акт')).toMatch(/^Работоспособное$/m);
});

test('an unknown answer is marked beside its cell and noted in the Act', () => {
  const book = appendixOf(sectionWith({ ...WORKED.facts, pipGrowth: 'unknown' }));
  expect(textOf(book, 'Исходные данные')).toMatch(/5-летием\n+нет данных: да/);
  expect(textOf(book, 'Акт')).toMatch(/нужно определить: число ПИП по пятилетиям/);
});

describeWith(['libreoffice', 'pdftotext'], 'in LibreOffice', () => {
  test('confirming lifts the draft mark', async () => {
    const bytes = await xlsxBytes(appendixOf({ ...WORKED, place: '=1+1' }));
    const [draft, confirmed] = await recalculate([bytes, editCells(bytes, { GR_confirmed: 'да' })]);
    expect(draft.rows('Акт').flat()).toEqual(expect.arrayContaining(['ПРОЕКТ', '=1+1']));
    expect(confirmed.rows('Акт').flat()).not.toContain('ПРОЕКТ');
  });

  test('every sheet prints whole, also at the limits of the inputs, and the Act on one page', async () => {
    const commission = Array.from({ length: 8 }, (_, seat) => ({ role: `Специалист ${seat + 1}` }));
    const huge = sectionWith(
      { length: 500, skp: 900 },
      { overrides: { bgp: 10, ksv: 10 }, reason: 'причина '.repeat(30) },
    );
    const books = [
      appendixOf(huge, 'native', STEEL, { act: { commission, number: '17/А' } }),
      appendixOf(LEAKY, 'values', STEEL, { lang: 'en' }),
    ];
    const [first, second] = await printed(books);
    expect([first.pages.length, second.pages.length]).toEqual([6, 6]);
    expect(first.pages.filter((page) => !page.includes('№ 17/А'))).toEqual([]);
    expect(first.text + second.text).not.toContain('###');
    expect(first.pages.find((page) => page.includes('УТВЕРЖДАЮ'))).toContain('Специалист 8');
  });
});
