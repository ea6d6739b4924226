import { assess } from '../../../src/core/condition/assess';
import { BUILT_IN_PROFILES, STEEL } from '../../../src/core/condition/built-in-profiles';
import { assessNetwork } from '../../../src/core/network/network';
import { toMeasure } from '../../../src/core/network/summary';
import { deriving } from '../../../src/core/records/derive';
import { noteDocx } from '../../../src/hosts/docx/write-act';
import { sectionWith, WORKED } from '../../condition/sections';
import { documentText } from './document-text';

const asOf = '2026-12-31';
const noteOn = async (subject, lang = 'ru') =>
  documentText(await noteDocx(subject, { lang, asOf, act: { number: '7' } }));
const withRecords = (section, events, from = '1987-01-01') =>
  deriving({ asOf, profiles: BUILT_IN_PROFILES, norms: {} })(
    { ...section, commissioned: '1974-01-01', facts: { ...section.facts, skp: undefined, skpGrowth: undefined } },
    { events, surveys: [], acts: [{ number: '3/21', date: '2021-06-01', state: 'operable' }] },
    { skp: { from }, pip: { from } },
  );

test('the note on the worked section gives its risks, its margin and the decision', async () => {
  const text = await noteOn(assess(WORKED, STEEL, asOf));
  expect(text).toMatch(/^Пояснительная записка к акту № 7 от 31 декабря 2026 г\., участок У-1 /);
  expect(text).toContain('Неблагоприятные факторы: переходное сопротивление ниже нормы, рост числа ПИП.');
  // 1 772 527.66 of 2 632 074.18; and 0.8 of the second is 18.8 % over the first.
  expect(text).toMatch(/за 5 лет .* 1 773 тыс\. руб\. Это 67,3 % .*\(2 632 тыс\. руб\.\)/);
  expect(text).toContain('«Неработоспособное» наступает при 80 %: до него риск должен вырасти на 18,8 %.');
  // A twelfth leak is in the same band, but brings growth, which adds 0.831·0.189·10 to a score of 6.78.
  expect(text).toContain('ещё 1 СКП и их число будет расти, состояние станет «Неработоспособное»');
  expect(text).toMatch(/Решение\. Эксплуатировать .* не позднее 31 декабря 2031 г\. Акт остаётся проектом/);
  expect((await noteOn(assess(WORKED, STEEL, asOf), 'en')).replace(/СКП|ПИП|У-1/g, '')).not.toMatch(/[а-я]/i);
});

test('it names the records, and what was assumed is never among the findings', async () => {
  const leak = (date, metres, more = {}) => ({ event: 'skp', count: 1, date, picket: [metres, metres], ...more });
  const events = [
    leak('2010-03-01', 50, { sheet: 'заявки.xlsx / 2010' }),
    { event: 'stretch', count: 1, date: '2015-07-01', picket: [0, 120], origin: 'замены.csv, строка 2' },
    leak('2019-03-01', 300, { sheet: 'заявки.xlsx / 2019', byAddress: true }),
    leak('2027-03-01', 300),
  ];
  const section = withRecords(sectionWith({ zoneViolations: 'unknown', crossings: true }), events);
  const text = await noteOn(assess(section, STEEL, asOf));
  expect(text).toContain('(СКП): 1; за последние 5 лет — 0, за предыдущие 5 лет — 1; ещё 1 на заменённой трубе');
  expect(text).toContain('Заменено трубы: 120 м (2015).');
  expect(text).toContain('Записей в журнале: 3 (2010–2019; заявки.xlsx, замены.csv). Обследований: 0.');
  expect(text).toContain('без его номера: 1. Предыдущий акт — № 3/21 от 01.06.2021');
  expect(text).toMatch(/Нет данных: состояние охранной зоны\. В расчёте взят худший случай.* полон с 01\.01\.1987/);
  expect(text).not.toMatch(/нарушения охранной зоны/i);
});

test('a section with no scores has its findings, and no conclusion', async () => {
  const section = withRecords({ id: 'ПЭ-1', kind: 'pe', facts: { length: 2 } }, []);
  const text = await noteOn({ section, profile: BUILT_IN_PROFILES.pe });
  expect(text).toMatch(/Выявлено СП: 0\. .* вписывает комиссия/);
  expect(text).not.toContain('Почему такое состояние');
});

test('a growth that the log leaves open keeps an Act a draft, but is nothing to measure', async () => {
  const section = withRecords(WORKED, [{ event: 'skp', count: 11, date: '2025-01-01' }], '2020-01-01');
  const { sections } = await assessNetwork([{ row: 1, section }], { profiles: BUILT_IN_PROFILES, asOf });
  expect(sections[0].notes).toContainEqual(expect.objectContaining({ code: 'decisive-unknowns', keys: ['skpGrowth'] }));
  expect(toMeasure(sections)).toEqual([]);
});
