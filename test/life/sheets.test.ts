import { STYLES } from '../../src/sheets/common/theme';
import { disagreements } from '../support/spreadsheet';
import * as books from './books';
import { calculated } from './calculated';
import { LIFE_EXAMPLE } from './example';
import { FIVE_FAILURES, simulateRecords, uniformFrom } from './simulated-records';

const { CHANGED_SETTINGS, fitBook, optionsFor, randomSections, rateCell, sectionBook, tableBook, tableCell } = books;

describe.each(['addin', 'native'] as const)('%s', (style) => {
  const options = optionsFor(style);

  describe('one section', () => {
    const book = sectionBook(options);

    test('gives the check values, in both languages', () => {
      const sheet = calculated(book);
      expect(sheet.get('GRL_life')).toBeCloseTo(7.016908, 6);
      expect(sheet.formula('GRL_life').includes('GASRISK.WEIBULL.LIFE(')).toBe(style === 'addin');
      expect(disagreements(sheet, book)).toEqual([]);
      const english = sectionBook(optionsFor(style, 'en'));
      expect(disagreements(calculated(english), english)).toEqual([]);
    });

    test('follows every input, parameter and rate', () => {
      for (const section of randomSections(15, 11)) {
        const sheet = calculated(book, { ...books.settingsEdits(book), ...books.sectionEdits(section) });
        expect(disagreements(sheet, sectionBook(options, { ...section, id: undefined }, CHANGED_SETTINGS))).toEqual([]);
      }
    });

    test('says in words that no damage sets no limit', () => {
      const sheet = calculated(book, books.sectionEdits({ ...LIFE_EXAMPLE, ...books.NO_DAMAGE }));
      expect(sheet.get('GRL_life')).toBe('не ограничен');
      expect(sheet.get('GRL_reason')).toMatch(/метод не ограничивает срок службы/);
    });

    test.each([
      [{ GRL_leaks: null }, /Ресурс по участкам, I4 \(Утечки\): пусто; допустимо: целое число не меньше 0/],
      [{ GRL_contacts3: 1.5 }, /«1[.,]5»/],
      [{ GRL_stray: 'может быть' }, /допустимо: да \/ нет/],
      [{ GRL_wall: 50 }, /больше трети диаметра/],
      [{ GRL_pPlan: 1 }, /Параметры ресурса, C\d+/],
      [{ GRL_shapeStray: null }, /пусто/],
      [{ [rateCell(book, 1, 2)]: null }, /Удельные параметры, C\d+ \(Утечки\): пусто/],
      [{ [rateCell(book, 0, 0)]: 159 }, /допустимо: 133/],
      [{ [rateCell(book, 5, 0)]: 219 }, /\(Толщина стенки\): пусто/],
      [Object.fromEntries([133, 4, 1, 1, 1, 1].map((value, column) => [rateCell(book, 4, column), value])), /уже есть/],
    ])('%j gives a message and no result', (edits, message) => {
      const sheet = calculated(book, edits);
      expect(sheet.get('GRL_verdict')).toMatch(/^Ошибка ввода/);
      expect(sheet.get('GRL_verdict')).toMatch(message);
      expect(sheet.get("'Остаточный ресурс'!A3")).toBe(sheet.get('GRL_verdict'));
      expect(sheet.get('GRL_errors')).toBeGreaterThan(0);
      expect([sheet.get('GRL_life'), sheet.get('GRL_p'), sheet.get('GRL_reason')]).toEqual(['—', '—', '']);
    });

    test('works out an observed rate once its three cells are filled', () => {
      expect(calculated(book, { GRL_failed: 3, GRL_working: 600 }).get('GRL_observed')).toBe('—');
      expect(calculated(book, { GRL_failed: 3, GRL_working: 600, GRL_period: 5 }).get('GRL_observed')).toBe(0.001);
    });
  });

  describe('a table of sections', () => {
    const book = tableBook(options, randomSections(20, 3));

    test('agrees with the core, also after every input and setting is changed', () => {
      expect(disagreements(calculated(book), book)).toEqual([]);
      const others = randomSections(20, 8);
      const sheet = calculated(book, { ...books.settingsEdits(book), ...books.tableEdits(book, others) });
      expect(disagreements(sheet, tableBook(options, others, CHANGED_SETTINGS))).toEqual([]);
    });

    test('shows the first of the sections with the shortest life, and an undamaged one only if none is damaged', () => {
      const shownFor = (...leaks) => {
        const sections = leaks.map((count, row) => ({
          ...LIFE_EXAMPLE,
          ...books.NO_DAMAGE,
          leaks: count,
          id: `У-${row}`,
        }));
        const one = tableBook(options, sections);
        expect(disagreements(calculated(one), one)).toEqual([]);
        return one.sheets[0].cells.map(({ value }) => value).filter((value) => /^У-/.test(String(value)));
      };
      expect([shownFor(0, 1, 9, 9), shownFor(0, 0)]).toEqual([['У-2'], ['У-0']]);
    });

    test('a cleared input blanks its own row alone, and is counted', () => {
      const sheet = calculated(book, { [tableCell(book, 1, books.FIRST_INPUT_COLUMN + 5)]: null });
      expect(sheet.get(tableCell(book, 1, books.VERDICT_COLUMN))).toMatch(/^Ошибка ввода.*I5 \(Утечки\): пусто/);
      expect(sheet.get(tableCell(book, 0, books.VERDICT_COLUMN))).toMatch(/иагностирование/);
      expect(sheet.get('GRL_wrongRows')).toBe(1);
    });

    test.each([
      [1, 90, /E5: толщина стенки больше трети диаметра/],
      [3, 'возможно', /G5 \(.+\): «возможно»; допустимо: да \/ нет/],
      [8, -1, /L5 \(.+\): «-1»; допустимо: целое число не меньше 0/],
    ])('input %d of a row given as %j is named, there and on the first page', (input, value, message) => {
      const one = tableBook(options, [LIFE_EXAMPLE, LIFE_EXAMPLE]);
      const sheet = calculated(one, { [tableCell(one, 1, books.FIRST_INPUT_COLUMN + input)]: value });
      expect(sheet.get(tableCell(one, 1, books.VERDICT_COLUMN))).toMatch(message);
      expect(sheet.get(tableCell(one, 1, books.VERDICT_COLUMN - 1))).toBe('—');
      const { row } = one.sheets[0].cells.find(({ style }) => style === STYLES.problem)!;
      expect(sheet.get(`'Остаточный ресурс'!A${row + 1}`)).toMatch(message);
    });

    test('a cleared parameter leaves no verdict at all', () => {
      const sheet = calculated(book, { GRL_years: null });
      expect([sheet.get('GRL_wrongRows'), sheet.get('GRL_needed')]).toEqual([20, '—']);
    });
  });

  describe('the fit', () => {
    const book = fitBook(options, FIVE_FAILURES);

    test('agrees with the core, and warns of few failures', () => {
      const sheet = calculated(book);
      expect(disagreements(sheet, book)).toEqual([]);
      expect(sheet.get('GRF_shapeUpper')).toBeCloseTo(2.902114, 6);
      expect(sheet.get('GRF_fewFailuresNote')).toMatch(/^Отказов мало/);
      const many = fitBook(options, simulateRecords(150, { shape: 2, scale: 30, watched: 200 }, uniformFrom(2)));
      expect(disagreements(calculated(many), many)).toEqual([]);
      expect(calculated(many).get('GRF_fewFailuresNote')).toBe('');
    });

    test(style === 'addin' ? 'follows a changed record' : 'says that it is stale after a record is changed', () => {
      const sheet = calculated(book, { [tableCell(book, 5, 3)]: 99 });
      if (style === 'addin') {
        const changed = FIVE_FAILURES.map((record) => (record.failed ? record : { ...record, count: 99 }));
        expect(disagreements(sheet, fitBook(options, changed))).toEqual([]);
      } else {
        expect(sheet.get('GRF_status')).toMatch(/устарели/);
        expect([sheet.get('GRF_shapeLower'), sheet.get('GRF_life')]).toEqual(['—', '—']);
      }
    });

    const answers = (list) => Object.fromEntries(list.map((answer, row) => [tableCell(book, row, 2), answer]));
    test.each([
      [{ [tableCell(book, 2, 1)]: null }, /B6 \(Наработка\): пусто/],
      [{ [tableCell(book, 2, 1)]: 50 }, /отсортируйте/],
      [answers(['нет', 'нет', 'нет', 'нет', 'нет']), /нет ни одного отказа/],
      [answers(['нет', 'нет', 'нет', 'нет', 'нет', 'да']), /нет конечного максимума/],
    ])('%j gives a message and no bounds', (edits, message) => {
      const sheet = calculated(book, edits);
      expect(sheet.get('GRF_status')).toMatch(message);
      expect(sheet.get('GRF_scaleUpper')).toBe('—');
    });
  });
});

test('only the estimates are marked as fixed, and only where they are', () => {
  const marks = (style) =>
    fitBook(optionsFor(style), FIVE_FAILURES).sheets[0].cells.filter(({ value }) =>
      /зафиксировано/.test(String(value)),
    );
  expect([marks('addin').length, marks('native').length]).toEqual([0, 2]);
});

test('no public name can clash with one of Appendix 1', () => {
  const options = optionsFor('native');
  const all = [sectionBook(options), tableBook(options, [LIFE_EXAMPLE]), fitBook(options, FIVE_FAILURES)];
  for (const { names } of all) {
    expect(names.filter(({ name, isSymbol }) => !isSymbol && !/^GR[LF]_/.test(name))).toEqual([]);
    expect(new Set(names.map(({ name }) => name.toLowerCase())).size).toBe(names.length);
  }
});
