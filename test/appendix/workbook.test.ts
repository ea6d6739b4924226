import { assess } from '../../src/core/condition/assess';
import { STEEL } from '../../src/core/condition/built-in-profiles';
import { PARAMETER_KEYS } from '../../src/core/condition/parameters';
import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { COLORS } from '../../src/sheets/common/theme';
import { contains } from '../../src/sheets/convert/references';
import { buildExample } from '../../src/sheets/example';
import { buildExplainedAppendix } from '../../src/sheets/why';
import { LEAKY, sectionWith, WORKED } from '../condition/sections';
import { formulasOf } from '../support/formula-sizes';
import { editCells, expectAgreesWithModel, printed, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { appendixOf, AS_OF, randomBooks, startingBook, typedInto } from './edits';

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

test('no input fill is printed', () => {
  const filled = startingBook('native').sheets.flatMap(({ name, cells, page: { printArea } }) =>
    cells.filter((cell) => cell.style.fill === COLORS.input && (!printArea || contains(printArea, cell))).map(() => name),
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
  expect(textOf(book, 'Акт')).toMatch(/Нужно уточнить: Рост ПИП/);
});

describeWith(['libreoffice', 'pdftotext'], 'in LibreOffice', () => {
  test('the published example recalculates to its printed figures', async () => {
    const book = buildExample({ style: 'native', lang: 'ru' });
    const explained = buildExplainedAppendix(assess(WORKED, STEEL), { style: 'native', lang: 'en', asOf: AS_OF });
    const [example, why] = await recalculate([book, explained], { locale: 'ru-RU' });
    expectAgreesWithModel(book, example);
    expectAgreesWithModel(explained, why);
    expect(['GR_pavTc', 'GR_pavPr'].map((name) => example.value(name).toFixed(8))).toEqual([
      '0.00011770',
      '0.00000298',
    ]);
    expect(['GR_rtc', 'GR_rpr'].map((name) => example.value(name).toFixed(2))).toEqual(['2612780.77', '2635786.03']);
    expect(example.value('GR_state')).toBe('Неработоспособное');
    const agreements = example
      .rows('Сверка с примером')
      .map((row) => row[3])
      .filter((cell) => cell === 'да' || cell === 'нет');
    expect(agreements).toEqual(Array(21).fill('да'));
  });

  test('changed inputs, parameters, weights and bands recalculate to what the core gives', async () => {
    const bytes = await xlsxBytes(startingBook('native'));
    const books = randomBooks(16, 'native');
    const results = await recalculate(books.map((book) => editCells(bytes, typedInto(book))));
    books.forEach((book, index) => expectAgreesWithModel(book, results[index]));
  });

  test('a cleared input gives a message, and confirming lifts the draft mark', async () => {
    const bytes = await xlsxBytes(appendixOf({ ...WORKED, place: '=1+1' }));
    const edits = [{ GR_skp: null }, { GR_damage: null }, { GR_stray: 'возможно' }, {}, { GR_confirmed: 'да' }];
    const [count, price, answer, draft, confirmed] = await recalculate(edits.map((edit) => editCells(bytes, edit)));
    expect(count.value('GR_state')).toMatch(
      /^Ошибка ввода\. Исходные данные, B\d+ \(СКП\): пусто; допустимо: целое число/,
    );
    expect(price.value('GR_state')).toMatch(/^Ошибка ввода\. Параметры, C\d+ \(GR_damage\): пусто/);
    expect(answer.value('GR_state')).toMatch(/«возможно»; допустимо: да \/ нет/);
    expect([count.value('GR_rtc'), count.errors().filter((cell) => /^(Акт|Исходные)/.test(cell))]).toEqual(['—', []]);
    expect(count.rows('Акт').flat()).not.toContain('Частично неработоспособное');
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
