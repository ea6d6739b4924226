import { FORMATS, formatted, STYLES } from '../../../src/sheets/common/theme';
import { Book } from '../../../src/sheets/model/book';
import { call, columnOf, eachRow, f } from '../../../src/sheets/model/formula';
import type { FormulaStyle } from '../../../src/sheets/model/model';

export const newBook = (style: FormulaStyle = 'native') => new Book('Проба', { style, lang: 'ru', asOf: '2024-03-01' });

export const TABLE_ROWS = 120;

function addInputs(book: Book) {
  const sheet = book.addSheet("Данные О'Нил & Ко", [30, 16, 16], { onePage: true });
  sheet.addRow({ value: 'ω_{скп}^{ср}, 1/км', symbols: true, style: STYLES.header, columns: 3, rows: 2 });
  sheet.nextRow++;
  const label = (value: string) => ({ value, style: STYLES.label });
  const validation = { rule: { type: 'number', limits: { above: 0 } }, message: 'Допустимо: > 0' } as const;
  const [, rate] = sheet.addRow(label('Ставка'), { value: 2, name: 'GR_rate', style: STYLES.input, validation });
  const [, day] = sheet.addRow(label('Дата'), { value: { date: '2016-01-12' }, name: 'GR_day', style: STYLES.input });
  const style = STYLES.number;
  const [, zero, empty] = sheet.addRow(
    label('Ноль и пусто'),
    { value: 0, formula: f`${rate}-2`, style },
    { value: '', formula: f`IF(${rate}=2,"","иначе")`, style },
  );
  const [, no, later] = sheet.addRow(
    label('Ложь и дата'),
    { value: false, formula: f`${rate}>2`, style },
    { value: { date: '2016-01-14' }, formula: f`${day}+${rate}`, style },
  );
  const [, half, fixed] = sheet.addRow(
    label('Новая функция и значение'),
    { value: 0.5, formula: f`NORM.S.DIST(${zero},TRUE)`, style },
    { value: 7, formula: call('FIT', [rate]), style },
  );
  return { inputs: sheet, rate, zero, empty, no, later, half, fixed };
}

function addTable(book: Book, rate: ReturnType<typeof addInputs>['rate']) {
  const sheet = book.addSheet('Таблица', [10, 14, 14, 14, 14], { landscape: true, repeatRows: { row: 0, rows: 1 } });
  sheet.addRow(...['n', 'n × ставка', 'Чётность', 'Срок', 'Имя'].map((value) => ({ value, style: STYLES.header })));
  const n = eachRow(sheet.at(sheet.nextRow, 0));
  const table = sheet.addTable({
    rowCount: TABLE_ROWS,
    columns: [
      { style: STYLES.number },
      { style: formatted(FORMATS.money), formula: f`${n}*${rate}` },
      { style: STYLES.centered, formula: f`IF(MOD(${n},2)=0,"чёт","")` },
      { style: STYLES.number },
      { style: STYLES.label },
    ],
    rowAt: (index) => {
      const isOwn = index === 0 || index === 5;
      const product = index === 7 ? 1000 : isOwn ? -(index + 1) : (index + 1) * 2;
      return {
        values: [index + 1, product, index % 2 ? 'чёт' : '', index % 3 ? null : { date: '2020-02-29' }, `ГП-${index}`],
        formulas: isOwn ? { 1: f`-${n}` } : index === 7 ? { 1: null } : undefined,
      };
    },
  });
  // 2·(1 + … + 120) = 14 520; rows 1 and 6 give −1 and −6 for 2 and 12, and row 8 gives 1000 for 16.
  const [, total] = sheet.addRow(
    { value: 'Итого', style: STYLES.result },
    { value: 15_483, formula: f`SUM(${columnOf(table, 1)})`, style: STYLES.result, name: 'GR_total' },
  );
  sheet.frozen = { rows: 1, columns: 1 };
  sheet.filter = sheet.at(0, 0, TABLE_ROWS + 1, 5);
  sheet.page = { ...sheet.page, breaksBefore: [11], printArea: sheet.at(0, 0, TABLE_ROWS + 2, 4) };
  sheet.highlights.push({ area: table, when: f`${n}=3`, style: { fill: 'F4B6B6', bold: true, color: 'B00020' } });
  return { table, total };
}

function addCharts(book: Book) {
  const sheet = book.addSheet('Графики', [22, 22, 22, 22], { onePage: true });
  const rows = [
    ['Альфа', 1, 0.001, -3],
    ['Бета <&>', 10, null, -2],
    ['Гамма', 100, 0.00001, 4],
    ['Дельта', 1000, 0.000002, 1],
  ];
  for (const values of rows) sheet.addRow(...values.map((value) => ({ value, style: STYLES.number })));
  const [names, x, risk, shift] = [0, 1, 2, 3].map((column) => sheet.at(0, column, rows.length, 1));
  const halves = (row: number) => [0, 2].map((column) => ({ row, column, rows: 14, columns: 2 }));
  const [first, second, third, fourth] = [...halves(sheet.reserve(14).row), ...halves(sheet.reserve(14).row)];
  const sizes = { name: 'Размер', x: names, y: x, color: '1F4E79', labels: true };
  const shifts = { name: 'Сдвиг', x: names, y: shift, color: 'E07B1A' };
  sheet.charts.push(
    {
      type: 'column',
      title: 'Столбцы',
      area: first,
      x: {},
      y: { title: 'шт.' },
      series: [{ ...sizes, pointColors: ['3C8C46', 'E0B000', 'E07B1A', 'C62828'] }],
    },
    {
      type: 'scatter',
      title: 'Риск <по> расстоянию',
      area: second,
      x: { title: 'Расстояние, м', log: true },
      y: { title: 'Риск, 1/год', log: true, min: 1e-7, max: 0.01, numberFormat: '0E+00' },
      series: [
        {
          name: 'Риск',
          x,
          y: risk,
          color: 'C62828',
          markers: true,
          line: 'dashed',
          tags: [undefined, undefined, 'Г <&>'],
        },
      ],
      legend: true,
    },
    { type: 'bar', title: 'Торнадо', area: third, x: {}, y: { title: '%' }, series: [shifts], isOverlapped: true },
    { type: 'column', title: 'Два ряда', area: fourth, x: {}, y: {}, series: [sizes, shifts] },
  );
}

/** A book that uses everything in the model. */
export function sampleBook(style: FormulaStyle = 'native') {
  const book = newBook(style);
  const inputs = addInputs(book);
  const table = addTable(book, inputs.rate);
  addCharts(book);
  return { book, ...inputs, ...table };
}
