/** What Excel insists on and LibreOffice forgives. Orders of elements are those of the schemas in ECMA-376, part 1. */
import { posix } from 'node:path';
import { xlsxBytes } from '../../../src/hosts/xlsx/write-book';
import { f } from '../../../src/sheets/model/formula';
import { expectAgreesWithModel, readSaved } from '../../support/libreoffice';
import { attributesOf, childNames, openPackage } from './package';
import { newBook, sampleBook } from './sample-book';

const sample = sampleBook();
const [INPUTS, TABLE, CHARTS] = [1, 2, 3].map((number) => `xl/worksheets/sheet${number}.xml`);
const chart = (number: number) => `xl/charts/chart3-${number}.xml`;
let bytes, file;

beforeAll(async () => {
  bytes = await xlsxBytes(sample.book);
  file = openPackage(bytes);
});

const valuesIn = (path: string, tag: string) => file.all(path, tag).map((element) => element.getAttribute('val'));

describe('the package', () => {
  test('gives each part a content type, and names no other part', () => {
    const declared = file.all('[Content_Types].xml', 'Override').map((entry) => entry.getAttribute('PartName'));
    const parts = file.paths.slice(1).filter((path) => !path.endsWith('.rels'));
    expect(declared.sort()).toEqual(parts.map((path) => `/${path}`).sort());
  });

  test('reaches each part through exactly one relationship', () => {
    const lists = file.paths.filter((path) => path.endsWith('.rels'));
    const targets = lists.flatMap((path) =>
      file.all(path, 'Relationship').map((entry) => posix.join(path, '../..', entry.getAttribute('Target'))),
    );
    expect([...targets, ...lists].sort()).toEqual(file.paths.slice(1).sort());
  });

  test('does not ask Excel to strip the names of authors', () => {
    expect(file.all('xl/workbook.xml', 'workbookPr').map(attributesOf)).toEqual([{ defaultThemeVersion: '164011' }]);
  });

  test('lists the built-in names beside its own', () => {
    const names = file.all('xl/workbook.xml', 'definedName').map((name) => [attributesOf(name), name.textContent]);
    expect(names.slice(0, 4)).toEqual([
      [{ name: '_xlnm._FilterDatabase', localSheetId: '1', hidden: '1' }, "'Таблица'!$A$1:$E$121"],
      [{ name: '_xlnm.Print_Area', localSheetId: '1' }, "'Таблица'!$A$1:$D$122"],
      [{ name: '_xlnm.Print_Titles', localSheetId: '1' }, "'Таблица'!$1:$1"],
      [{ name: 'GR_rate' }, "'Данные О''Нил & Ко'!$B$3"],
    ]);
    expect(childNames(file.root('xl/workbook.xml')).slice(-3)).toEqual(['sheets', 'definedNames', 'calcPr']);
  });
});

test('a font of a style or of a run of text has its properties in the order that the Open XML SDK asks for', () => {
  const order = 'b i strike condense extend outline shadow u vertAlign sz color name rFont family charset scheme';
  const runs = file.paths
    .filter((path) => /sharedStrings|worksheets\/sheet/.test(path))
    .flatMap((path) => file.all(path, 'rPr'));
  const fonts = [...file.all('xl/styles.xml', 'font'), ...runs].map(childNames);
  expect(fonts).toEqual(fonts.map((names) => order.split(' ').filter((name) => names.includes(name))));
  expect(fonts).toContainEqual(['b', 'sz', 'color', 'name', 'family']);
  expect(fonts).toContainEqual(['b', 'vertAlign', 'sz', 'color', 'rFont', 'family']);
});

describe('a sheet', () => {
  const start = 'sheetPr dimension sheetViews sheetFormatPr cols sheetData';
  const page = 'pageMargins pageSetup headerFooter';

  test.each([
    [INPUTS, `${start} mergeCells dataValidations ${page}`],
    [TABLE, `${start} autoFilter conditionalFormatting ${page} rowBreaks`],
    [CHARTS, `${start} ${page} drawing`],
  ])('%s has its elements in order', (path, order) => {
    expect(childNames(file.root(path)).join(' ')).toBe(order);
  });

  test('has each row once and in order around a table, and says how far they go', () => {
    const rows = file.all(TABLE, 'row').map((row) => Number(row.getAttribute('r')));
    expect(rows).toEqual(Array.from({ length: 122 }, (_, index) => index + 1));
    expect(file.all(TABLE, 'dimension')[0].getAttribute('ref')).toBe('A1:E122');
  });

  test('is frozen, without gridlines, and on A4', () => {
    expect(attributesOf(file.all(TABLE, 'pane')[0])).toMatchObject({ xSplit: '1', ySplit: '1', state: 'frozen' });
    expect(file.all(TABLE, 'sheetView')[0].getAttribute('showGridLines')).toBe('0');
    const setUp = { paperSize: '9', orientation: 'landscape', fitToWidth: '1', fitToHeight: '0' };
    expect(attributesOf(file.all(TABLE, 'pageSetup')[0])).toEqual(setUp);
  });

  test('styles every cell of a merge, so that its border closes, and shows indices', () => {
    const styles = file.all(INPUTS, 'c').map((cell) => cell.getAttribute('s'));
    expect(styles.slice(0, 6)).toEqual(Array(6).fill('1'));
    expect(valuesIn('xl/sharedStrings.xml', 'vertAlign')).toEqual(['subscript', 'superscript']);
  });
});

describe('a formula', () => {
  test('holds its result, even an empty, false or zero one', () => {
    const saved = readSaved(bytes);
    const { zero, empty, no, later } = sample;
    expect([zero, empty, no, later].map((cell) => saved.value(cell))).toEqual([0, '', false, 42_383]);
    expectAgreesWithModel(sample.book, saved);
  });

  test('is stored once for a column, from the first row that uses it', () => {
    const masters = file.all(TABLE, 'f').filter((formula) => formula.hasAttribute('ref'));
    expect(masters.map((formula) => formula.getAttribute('ref'))).toEqual(['C2:C121', 'B3:B121']);
    const saved = readSaved(bytes);
    const formulas = ['B7', 'B9', 'B121'].map((address) => saved.formula(`Таблица!${address}`));
    expect(formulas).toEqual(['-$A7', undefined, '$A121*GR_rate']);
  });

  test('spells a newer function with its prefix, but not inside text', async () => {
    const book = newBook();
    book.addSheet('Лист', [10]).addRow({ value: '', formula: f`IFNA(ERF(1),"IFNA(")&T.INV(0.5,1)` });
    const [formula] = openPackage(await xlsxBytes(book)).all(INPUTS, 'f');
    expect(formula.textContent).toBe('_xlfn.IFNA(ERF(1),"IFNA(")&_xlfn.T.INV(0.5,1)');
  });

  test('is left out where a call has no native form, and everywhere in the values style', async () => {
    expect(readSaved(bytes).formula(sample.fixed)).toBeUndefined();
    const plain = await xlsxBytes(sampleBook('values').book);
    expect([INPUTS, TABLE].flatMap((path) => openPackage(plain).all(path, 'f'))).toEqual([]);
    expectAgreesWithModel(sample.book, readSaved(plain));
  });
});

describe('a chart', () => {
  const axis = 'axId scaling delete axPos majorGridlines title numFmt majorTickMark minorTickMark tickLblPos spPr txPr';

  test.each([
    [1, 'c:chart', 'title autoTitleDeleted plotArea plotVisOnly dispBlanksAs'],
    [1, 'c:barChart', 'barDir grouping varyColors ser gapWidth overlap axId axId'],
    [1, 'c:ser', 'idx order tx spPr invertIfNegative dPt dPt dPt dPt dLbls cat val'],
    [2, 'c:chart', 'title autoTitleDeleted plotArea legend plotVisOnly dispBlanksAs'],
    [2, 'c:ser', 'idx order tx spPr marker dLbls xVal yVal smooth'],
    [2, 'c:valAx', `${axis} crossAx crosses crossBetween`],
  ])('%d has the elements of %s in order', (number, tag, order) => {
    expect(childNames(file.all(chart(number), tag)[0]).join(' ')).toBe(order);
  });

  test('holds a copy of its values, with no point for an empty cell', () => {
    const points = file.all(chart(2), 'c:yVal')[0].getElementsByTagName('c:pt');
    const copy = Array.from(points, (point: any) => [point.getAttribute('idx'), Number(point.textContent)]);
    expect(Object.fromEntries(copy)).toEqual({ 0: 0.001, 2: 0.00001, 3: 0.000002 });
    expect(file.all(chart(1), 'c:strCache')[0].textContent).toBe('АльфаБета <&>ГаммаДельта');
  });

  test('has logarithmic axes that cross at the edge', () => {
    expect(childNames(file.all(chart(2), 'c:scaling')[1])).toEqual(['logBase', 'orientation', 'max', 'min']);
    expect(valuesIn(chart(2), 'c:crosses')).toEqual(['min', 'min']);
  });

  test('puts labels only where Excel allows them', () => {
    expect([1, 4].flatMap((number) => valuesIn(chart(number), 'c:dLblPos'))).toEqual(['outEnd', 'outEnd']);
  });

  test('writes a tag above its point alone', () => {
    expect(file.all(chart(2), 'c:dLbl').map((label) => label.textContent)).toEqual(['Г <&>']);
    expect(['c:idx', 'c:dLblPos'].map((tag) => valuesIn(chart(2), tag))).toEqual([['0', '2'], ['t']]);
  });
});

test.each([
  [{ min: 0 }, 'decimal greaterThanOrEqual 0'],
  [{ above: 0 }, 'decimal greaterThan 0'],
  [{ max: 2.5 }, 'decimal lessThanOrEqual 2.5'],
  [{ below: 1 }, 'decimal lessThan 1'],
  [{ min: 0, whole: true }, 'whole greaterThanOrEqual 0'],
  [{ min: 10, max: 1420 }, 'decimal between 10 1420'],
  [{ above: 0, max: 1 }, 'custom between IF(ISNUMBER(A1),AND(A1>0,A1<=1),FALSE)'],
  [{}, 'custom between ISNUMBER(A1)'],
  ['date', 'date between 2101 73415'],
  ['list', "list between 'Списки'!$A$1:$A$2"],
])('validation of %j is %s', async (kind, expected) => {
  const book = newBook();
  const sheet = book.addSheet('Лист', [10]);
  const source = book.addSheet('Списки', [10]).at(0, 0, 2);
  const rule: any = typeof kind === 'string' ? { type: kind, source } : { type: 'number', limits: kind };
  sheet.addRow({ value: 1, validation: { rule, message: 'я'.repeat(300) } });
  const [validation] = openPackage(await xlsxBytes(book)).all(INPUTS, 'dataValidation');
  const { type, operator = 'between', error } = attributesOf(validation);
  const formulas = Array.from(validation.childNodes, ({ textContent }) => textContent);
  expect([type, operator, ...formulas].join(' ')).toBe(expected);
  expect(error).toHaveLength(255);
});
