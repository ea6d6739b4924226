import { assess } from '../../src/core/condition/assess';
import { BUILT_IN_PROFILES, STEEL } from '../../src/core/condition/built-in-profiles';
import { PRICE_KEYS, STEEL_PARAMETERS } from '../../src/core/condition/parameters';
import { stateNames } from '../../src/i18n/condition/terms';
import { whyText } from '../../src/i18n/condition/why';
import { buildExample } from '../../src/sheets/example';
import { buildExplainedAppendix } from '../../src/sheets/why';
import { LEAKY, sectionWith, WORKED } from '../condition/sections';
import { cellOf, CellError, disagreements, spreadsheetOf } from '../support/spreadsheet';
import { appendixOf, AS_OF, inputCells, randomBooks, startingBook, typedInto } from './edits';
import { toSerial } from '../../src/core/dates';

const STATES = Object.values(stateNames.ru);

/** The tests only read a book. */
function builtOnce(build) {
  const built = {};
  return (style) => (built[style] ??= build(style));
}

const starting = builtOnce(startingBook);
const random = builtOnce((style) => randomBooks(40, style));

function typeInto(spreadsheet, book) {
  for (const [ref, value] of typedInto(book)) spreadsheet.set(cellOf(ref), value?.date ? toSerial(value.date) : value);
  return spreadsheet;
}

describe.each([
  ['native', 0],
  ['addin', 0],
  ['addin', null],
])('%s formulas, a blank arriving as %s', (style, blanks) => {
  const open = (book) => spreadsheetOf(book, { blanks });

  test.each(['ru', 'en'])('give the published example in %s', (lang) => {
    const book = buildExample({ style, lang });
    const spreadsheet = open(book);
    expect(disagreements(spreadsheet, book)).toEqual([]);
    expect(['GR_rtc', 'GR_rpr'].map((name) => spreadsheet.get(name).toFixed(2))).toEqual(['2612780.77', '2635786.03']);
  });

  test('follow changed inputs, parameters, weights and bands', () => {
    const spreadsheet = open(starting(style));
    const notes = new Set();
    const onSharedEdge = appendixOf(sectionWith({ ...WORKED.facts, skp: 2 }), style);
    const withNoise = appendixOf(sectionWith({ length: 1 + 4e-14, pressure: 0.3 + 4e-14 }), style);
    for (const book of [onSharedEdge, withNoise, ...random(style)]) {
      expect(disagreements(typeInto(spreadsheet, book), book)).toEqual([]);
      for (const word of ['утечки', 'поровну', 'границу', 'допущение', 'заменила']) {
        if (spreadsheet.get('GR_notes').includes(word)) notes.add(word);
      }
    }
    expect(notes.size).toBe(5);
  });

  test('give a message, and no state, for any input cleared or spoilt', () => {
    const book = starting(style);
    const spreadsheet = open(book);
    const checked = inputCells(book).filter(({ value, style }) => value !== null && style.numberFormat !== '@');
    expect(checked.length).toBeGreaterThan(220);
    for (const { ref, value } of checked) {
      const isFreeText = typeof value === 'string' && value.length > 3;
      // The checks are built-in formulas in both styles, so one style meets the other wrong values for both.
      const wrongValues = isFreeText || style === 'addin' ? [null] : [null, 'abc', -1, new CellError('#N/A')];
      for (const wrong of wrongValues) {
        const address = cellOf(ref).split('!')[1];
        expect(spreadsheet.set(cellOf(ref), wrong).get('GR_state')).toMatch(
          `Ошибка ввода. ${ref.sheet.name}, ${address} `,
        );
      }
      spreadsheet.set(cellOf(ref), value.date ? toSerial(value.date) : value);
    }
    expect(spreadsheet.get('GR_state')).toBe('Частично неработоспособное');
  });

  test.each([
    ['GR_skp', null],
    ['GR_stray', 'возможно'],
    ['GR_damage', -1],
    ['GR_ksvOverride', 0.5],
  ])('show no state, risk or probability anywhere while %s is %s', (name, wrong) => {
    const book = buildExplainedAppendix(assess(WORKED, STEEL), { style, lang: 'ru', asOf: AS_OF });
    const spreadsheet = open(book).set(name, wrong);
    const resultsOn = (sheets) =>
      sheets.flatMap((sheet) =>
        sheet.cells
          .filter(({ formula }) => formula)
          .map(({ row, column }) => spreadsheet.get(cellOf(sheet.at(row, column)))),
      );
    expect(resultsOn(book.sheets).filter((value) => STATES.includes(value))).toEqual([]);
    for (const step of ['R_тс', 'R_пр', 'P_ав_тс', 'P_ав_пр', 'отношение_рисков', 'B_гп_табл', 'k_св_табл']) {
      expect(spreadsheet.get(step)).toBeInstanceOf(CellError);
    }
    for (const key of [
      'bgp',
      'ksv',
      'bsv',
      'bgpAfter',
      'pavTc',
      'pavPr',
      'rtc',
      'rpr',
      'ratio',
      'stateMax',
      'decision',
    ]) {
      expect(spreadsheet.get(`GR_${key}`)).toBe('—');
    }
    const concluded = resultsOn(book.sheets.filter((sheet) => ['Исходные данные', 'Акт'].includes(sheet.name)));
    expect(concluded.filter((value) => value instanceof CellError || typeof value === 'number')).toEqual([1]);
  });

  test('drop the note on unknown answers as they are typed in', () => {
    const facts = { ...WORKED.facts, adhesionOk: 'unknown', toughnessOk: 'unknown' };
    const book = appendixOf(sectionWith(facts), style);
    const spreadsheet = open(book);
    expect(disagreements(spreadsheet, book)).toEqual([]);
    // They cannot change the state, so the appendix names them and the Act does not, until an edit leaves that in doubt.
    expect(spreadsheet.get('GR_notes')).not.toMatch(/Нет данных/);
    expect(spreadsheet.allCells().some(({ value }) => /Нет данных: адгезия покрытия, ударная/.test(value))).toBe(true);
    // Typing the very answer that was assumed counts too.
    spreadsheet.set('GR_adhesionOk', spreadsheet.get('адгезия_в_норме'));
    expect(spreadsheet.get('GR_notes')).toMatch(
      /Нет данных: ударная вязкость металла; значения приняты при построении/,
    );
    expect(spreadsheet.get('GR_notes')).not.toMatch(/адгезия/);
    spreadsheet.set('GR_adhesionOk', 'да').set('GR_toughnessOk', 'да');
    const known = open(appendixOf(sectionWith({ ...facts, adhesionOk: true, toughnessOk: true }), 'values'));
    for (const name of ['GR_notes', 'GR_state', 'GR_stateMin', 'GR_stateMax'])
      expect(spreadsheet.get(name)).toBe(known.get(name));
  });

  test('give one range of states where both the weights and the answers leave it open', () => {
    // The section of test/fixtures/faults/unknown-answers.csv.
    const sizes = { length: 1.036, diameter: 57, wall: 3.5, pressure: 0.003 };
    const known = { ...sizes, builtUp: true, crossings: true, protectionOk: false, skp: 9, skpGrowth: true, pip: 21 };
    const keys = ['adhesionOk', 'resistanceOk', 'toughnessOk'];
    const answered = (answer) => sectionWith({ ...known, ...Object.fromEntries(keys.map((key) => [key, answer])) });
    const book = appendixOf(answered('unknown'), style);
    const spreadsheet = open(book);
    expect(disagreements(spreadsheet, book)).toEqual([]);
    const ranges = () => [...new Set(spreadsheet.get('GR_notes').match(/от «[^»]+» до «[^»]+»/g))];
    expect(ranges()).toEqual(['от «Частично неработоспособное» до «Предельное»']);
    expect(['GR_stateMin', 'GR_stateMax'].map((name) => spreadsheet.get(name))).toEqual(STATES.slice(2));
    spreadsheet.set('GR_complete', 'да');
    expect(ranges()).toEqual(['от «Частично неработоспособное» до «Неработоспособное»']);

    spreadsheet.set('GR_complete', 'нет');
    for (const key of keys) spreadsheet.set(`GR_${key}`, 'да');
    expect(spreadsheet.get('GR_state')).toBe('Частично неработоспособное');
    expect(spreadsheet.get('GR_notes')).toBe(open(appendixOf(answered(true), 'values')).get('GR_notes'));
  });

  test.each([
    ['GR_omega2', 0.3, 'Средний поток отказов: ПИП — 0,3 вместо 0,485.'],
    ['GR_ratioLimit', 1.5, 'выше которого состояние предельное — 1,5 вместо 1.'],
    ["'Балльная оценка'!G10", 9, 'таблицы балльной оценки.'],
    ["'Совместное влияние'!C6", 'да', 'таблицы совместного влияния.'],
  ])('tell the Act that %s is no longer as published', (cell, value, words) => {
    const spreadsheet = open(starting(style));
    // An assumed score is not a published one.
    expect(spreadsheet.set("'Балльная оценка'!G23", 7).get('GR_notes')).not.toContain('Изменены');
    expect(spreadsheet.set(cell, value).get('GR_notes')).toContain(words);
  });

  test.each([
    ['GR_wall', 50, /трети диаметра/],
    ['GR_length', 1200, /«1200»; допустимо: число больше 0 и не больше 500/],
    ['GR_skp', 1.5, /целое число/],
    ['GR_ksvOverride', 0, /не меньше 1/],
    ['GR_ratioPartly', 0.9, /должны возрастать/],
    ['GR_commissioned', 1996, /полная дата/],
    ["'Балльная оценка'!B6", 0.1, /Сумма α равна 1,086/],
    ["'Балльная оценка'!D6", 0.2, /Сумма β в группе «Конструктивно.*» равна 1,094/],
    ["'Балльная оценка'!F7", 0.05, /границы интервалов должны возрастать/],
  ])('refuse %s = %s', (cell, value, message) => {
    expect(open(starting(style)).set(cell, value).get('GR_state')).toMatch(message);
  });

  test('keep the Act’s counts, year and date of prices live, and print no assumed count', () => {
    const book = appendixOf({ ...sectionWith({ pip: 7 }), favourableBlanks: ['skp'] }, style);
    const spreadsheet = open(book);
    const act = book.sheets.find(({ name }) => name === 'Акт');
    const beside = (label: RegExp) =>
      spreadsheet.get(cellOf(act.at(act.cells.find(({ value }) => label.test(String(value))).row, 2)));
    const shown = () => [/^Выявлено.*СКП/, /^Выявлено.*ПИП/, /^Год ввода/, /^дата цен/].map(beside);
    expect(shown()).toEqual(['нет данных', 7, 'нет данных', expect.stringMatching(/^2016 год/)]);
    spreadsheet.set('GR_skp', 3).set('GR_commissioned', toSerial('1974-05-01')).set('GR_damage', 1e7);
    expect(shown()).toEqual([3, 7, '1974', expect.stringMatching(/^не указана; часть цен — за 2016/)]);
    for (const key of PRICE_KEYS) spreadsheet.set(`GR_${key}`, 2 * STEEL_PARAMETERS[key]);
    spreadsheet.set('GR_priceDate', toSerial('2026-03-01'));
    expect(shown()[3]).toBe('1 марта 2026 г.');
  });

  test('look prices up by diameter', () => {
    const priceBands = [
      { upTo: 108, date: '2026-01-01', prices: { costOverhaul: 1e6 } },
      { upTo: 219, prices: { costOverhaul: 3e6, cost2: 9000 } },
    ];
    const at = (diameter) => appendixOf(sectionWith({ ...WORKED.facts, diameter }), style, { ...STEEL, priceBands });
    const spreadsheet = open(at(133));
    for (const [diameter, price] of [
      [108, 1e6],
      [219, 3e6],
      [325, 1513408],
    ]) {
      expect(spreadsheet.set('GR_diameter', diameter).get('GR_costOverhaul')).toBe(price);
      expect(disagreements(spreadsheet, at(diameter))).toEqual([]);
    }
  });

  test('serve a section that brings its own scores', () => {
    const section = { id: 'П-1', kind: 'pe', facts: { length: 1.2 }, overrides: { bgp: 6, ksv: 8.5, bgpAfter: 0.1 } };
    const profile = { ...BUILT_IN_PROFILES.pe, parameters: STEEL_PARAMETERS };
    const book = buildExplainedAppendix(assess(section, profile), { style, lang: 'ru', asOf: AS_OF });
    expect(disagreements(open(book), book)).toEqual([]);
    expect(open(book).set('GR_ksvOverride', null).get('GR_state')).toMatch(/^Ошибка ввода/);
  });

  test('mark an assumed answer in the explanation until it is typed in', () => {
    const section = sectionWith({ ...WORKED.facts, skpGrowth: 'unknown' });
    const spreadsheet = open(buildExplainedAppendix(assess(section, STEEL, AS_OF), { style, lang: 'ru', asOf: AS_OF }));
    const marked = () => spreadsheet.allCells().filter(({ value }) => value === 'Рост СКП (нет данных, принято)');
    expect(marked()).toHaveLength(2);
    spreadsheet.set('GR_skpGrowth', 'да');
    expect(marked()).toHaveLength(0);
  });

  test('explain the verdict, and go on explaining it after a change', () => {
    const explained = (section) =>
      buildExplainedAppendix(assess(section, STEEL, AS_OF), { style, lang: 'ru', asOf: AS_OF });
    const spreadsheet = open(explained(WORKED));
    expect(disagreements(spreadsheet, explained(WORKED))).toEqual([]);
    for (const section of [
      LEAKY,
      sectionWith({ ...WORKED.facts, skpGrowth: true }),
      sectionWith({ water: true, stray: true }),
    ]) {
      const book = explained(section);
      // The tornado, last on both sheets, keeps the order in which it was built, so its rows are matched by their labels.
      const [why, working] = book.sheets.slice(-2);
      const startOn = (sheet) => sheet.cells.find(({ value }) => value === whyText.ru.tornado).row;
      const isInTornado = (cell, sheet) => cell.includes(sheet.name) && Number(/\d+$/.exec(cell)[0]) > startOn(sheet);
      const found = disagreements(typeInto(spreadsheet, book), book);
      expect(found.filter(({ cell }) => !isInTornado(cell, why) && !isInTornado(cell, working))).toEqual([]);

      const { row, rows } = why.charts[0].series[0].y;
      const shiftsIn = (sheets) =>
        Array.from({ length: rows }, (_, index) =>
          [0, 5, 6].map((column) => sheets.get(cellOf(why.at(row + index, column)))).join(),
        ).sort();
      expect(shiftsIn(spreadsheet)).toEqual(shiftsIn(open(book)));
    }
  });
});
