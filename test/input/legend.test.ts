import { describeError } from '../../src/i18n/errors';
import { read, withColumn } from './support';

const PLACES = {
  'as a title': (legend, table) => [[legend], [], ...table],
  'right above the header': (legend, table) => [[legend], ...table],
  'under the table': (legend, table) => [...table, [], [`Примечание: ${legend}`]],
};

describe.each(Object.entries(PLACES))('a legend %s', (_, place) => {
  const outcome = (legend, key, heading, cell, options = {}) => {
    try {
      return read(place(legend, withColumn(key, heading, cell)), options).rows[0].section.facts[key];
    } catch (error) {
      return describeError(error, 'ru');
    }
  };

  test.each([
    ['0 — норма, 1 — нарушение', 'adhesionOk', 'Адгезия', 1],
    ['0 = соответствует 1 = не соответствует', 'adhesionOk', 'Адгезия', '1'],
    ['«+» - нарушена; «-» - в норме', 'adhesionOk', 'Адгезия', '+'],
    ['0 - да, 1 - нет', 'stray', 'Блуждающие токи', 0],
    ['прочерк — нет данных', 'stray', 'Блуждающие токи', '—'],
    ['прочерк означает не обследовался', 'skp', 'СКП, шт.', '-'],
    ['0 - нет данных', 'skp', 'СКП, шт.', 0],
  ])('“%s” refuses a table whose %s it would read otherwise', (legend, key, heading, cell) => {
    expect(outcome(legend, key, heading, cell)).toMatch(new RegExp(`объясняет знак.*столбце A «${heading}»`));
  });

  test.each([
    ['1 — да, 0 — нет', 'stray', 'Блуждающие токи', 1, true],
    ['1 — соответствует, 0 — не соответствует', 'adhesionOk', 'Адгезия', 0, false],
    ['0 — норма, 1 — нарушение', 'adhesionOk', 'Нарушение адгезии', 1, false],
    ['0 — норма, 1 — нарушение', 'adhesionOk', 'Адгезия', 'соответствует', true],
    ['прочерк — нет данных', 'skp', 'СКП, шт.', 3, 3],
    ['0 - да, 1 - нет', 'skp', 'СКП, шт.', 1, 1],
  ])('“%s” leaves %s under “%s” as it is', (legend, key, heading, cell, expected) => {
    expect(outcome(legend, key, heading, cell)).toBe(expected);
  });

  test('is met by turning the column round in the mapping', () => {
    const columns = { A: { key: 'adhesionOk', inverted: true } };
    expect(outcome('0 — норма, 1 — нарушение', 'adhesionOk', 'Адгезия', 1, { columns })).toBe(false);
  });
});
