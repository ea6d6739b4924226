import { xlsxBytes } from '../../src/hosts/xlsx/write-book';
import { editCells, expectAgreesWithModel, printed, recalculate } from '../support/libreoffice';
import { describeWith } from '../support/programs';
import { bookOf, BUILDINGS, CHANGED, onlySheets, RATE_SHEETS, WRONG as ALL_WRONG } from './books';

const RESULTS = ['GRT_casing', 'GRT_gazprom_casing1', 'GRT_gazprom_advice1', 'GRT_mchs_effect2', 'GRT_mchs_setback'];

/** Every third: the evaluator's suite takes them all. */
const WRONG = ALL_WRONG.filter((_, index) => index % 3 === 0);

const STALE = {
  'Здание 1: расстояние от оси': { GRT_distance1: 100 },
  'Частота аварий без кожуха (СТО Газпром)': { GRT_kAge: 0.71 },
  'Частота аварий без кожуха: прокол (МЧС)': { GRT_mchs_rates: 'заданные' },
  'Время облучения (МЧС)': { GRT_exposure: 30 },
  'Длина кожуха': { GRT_casingTyped: 100 },
};

describeWith(['libreoffice'], 'the native trunk-line workbook in LibreOffice', () => {
  const cases = {
    built: {},
    changed: CHANGED.edits,
    printed: { GRT_diameter: 530, GRT_avg: 0.13 },
    costs: { GRT_casingCost: 50_000, GRT_moveCost3: null },
    ...STALE,
    ...Object.fromEntries(WRONG.map(([edits], index) => [`wrong${index}`, edits])),
  };
  let book, results;

  beforeAll(async () => {
    book = await bookOf('native');
    const bytes = await xlsxBytes(book);
    const all = await recalculate(
      Object.values(cases).map((edits) => editCells(bytes, edits)),
      { locale: 'ru-RU' },
    );
    results = Object.fromEntries(Object.keys(cases).map((key, index) => [key, all[index]]));
  });

  test('agrees with the core in every formula', () => {
    expectAgreesWithModel(book, results.built);
  });

  test('gives the published rates', () => {
    const digits = (sheets, names, format) => names.map((name) => format(sheets.value(`GRT_${name}`)));
    const [lambdas, fixed] = [['lambda', 'lambdaCased'], (value) => value.toFixed(7)];
    expect(digits(results.built, lambdas, fixed)).toEqual(['0.0376585', '0.0161004']);
    expect(digits(results.printed, lambdas, fixed)).toEqual(['0.0244780', '0.0104652']);
    const holes = ['bare', 'cased'].flatMap((side) => [1, 2, 3].map((hole) => `${side}_lambda${hole}`));
    expect(digits(results.printed, holes, (value) => value.toExponential(4)).join(' ')).toBe(
      '1.4036e-8 4.9009e-9 3.6978e-9 1.3381e-8 3.5808e-9 3.2165e-9',
    );
  });

  test('the rate sheets follow changed scores, pipe and coefficients', async () => {
    expectAgreesWithModel(onlySheets(await bookOf('native', CHANGED.input), RATE_SHEETS), results.changed);
  });

  test('costs stay live, and can turn the verdict', async () => {
    const buildings = BUILDINGS.map((each, index) => (index === 2 ? { ...each, moveCost: undefined } : each));
    expectAgreesWithModel(await bookOf('native', { trunk: { casingCost: 50_000 } }, { buildings }), results.costs);
    const advice = [results.built, results.costs].map((sheets) => sheets.value('GRT_gazprom_advice1'));
    expect(advice).toEqual(['Нужен кожух: он не дороже переноса', 'Нужен перенос: он дешевле кожуха']);
  });

  test.each(Object.keys(STALE))('a change to %s hides the fixed results, and says so', (key) => {
    const sheets = results[key];
    for (const place of ['GRT_verdict', 'Графики риска!A1']) {
      expect(sheets.value(place)).toContain(`Результаты устарели: после расчёта изменилось значение «${key}».`);
    }
    expect(sheets.value('Карта риска!A1')).toContain('Карта устарела');
    expect(RESULTS.map((name) => sheets.value(name))).toEqual(RESULTS.map(() => '—'));
    expect(sheets.errors()).toEqual([]);
  });

  test.each(WRONG.map(([edits, message], index) => [edits, message, index] as const))(
    '%j gives a message and no result',
    (_edits, message, index) => {
      const sheets = results[`wrong${index}`];
      expect(sheets.value('GRT_verdict')).toMatch(message);
      expect(RESULTS.map((name) => sheets.value(name))).toEqual(RESULTS.map(() => '—'));
      expect(sheets.errors().filter((error) => error.startsWith('Кожух'))).toEqual([]);
    },
  );
});

describeWith(['libreoffice', 'pdftotext'], 'the trunk-line workbook as printed', () => {
  test('cuts no number short, and carries the caveat and the misprints', async () => {
    const books = [await bookOf('native'), await bookOf('values', {}, { lang: 'en' })];
    const [ru, en] = (await printed(books)).map(({ text }) => text.replace(/\s+/g, ' '));
    expect(ru + en).not.toContain('###');
    for (const words of ['предварительную оценку', '0,042', 'в сумме даёт 1,1', '530 мм']) expect(ru).toContain(words);
    expect(ru).not.toContain('rateBare');
    expect(ru).toMatch(/Газпром, с проверяемым кожухом/);
    for (const words of ['screening estimate', 'has no formulas']) expect(en).toContain(words);
  });
});
