import { draftReasonsOf } from '../../src/core/condition/act';
import { toMeasure } from '../../src/core/network/summary';
import { DEFAULT_SETTINGS } from '../../src/input/settings/company-settings';
import { readRegisterSync } from '../../src/input/read-register';
import { historyLines } from '../../src/report/history';
import { studyNetwork } from '../../src/study/study';
import { HEADER, rowOf } from '../input/support';
import { AS_OF, PIPE, study, tableOf } from './support';

const COUNTED = { ...PIPE, skp: 0, pip: 0, skpGrowth: 'нет', pipGrowth: 'нет' };
const pit = (date: string, findings: object) => ({ id: 'A1', date, ...findings });
const surveyed = (surveys, register = {}, options = {}) =>
  study({ register: [{ ...COUNTED, ...register }], surveys }, options);

describe('surveys', () => {
  test('the latest year wins for each quantity, and in it the worst pit', async () => {
    const { facts } = await surveyed([
      pit('2024-05-01', { adhesion: 0.5, water: 'да' }),
      pit('2024-05-01', { adhesion: 0.1, water: 'нет' }),
      pit('2024-05-01', { adhesion: 0.6 }),
      pit('2019-05-01', { adhesion: 0.9, resistance: 200, toughness: 10 }),
      pit('2022-05-01', { resistance: 5000, water: '—' }),
      pit('2026-12-26', { adhesion: 0.9, toughness: 90 }),
    ]);
    expect(facts).toMatchObject({ adhesionOk: false, water: true, resistanceOk: true, toughnessOk: false });
  });

  test('a value at the norm meets it, and a survey wins over the register', async () => {
    const findings = { adhesion: 0.3, resistance: 999, soilResistivity: 20 };
    const { facts } = await surveyed([pit('2024-05-01', findings)], {
      adhesionOk: 'нет',
      resistanceOk: 'да',
      corrosive: 'да',
    });
    expect(facts).toMatchObject({ adhesionOk: true, resistanceOk: false, corrosive: false });
    expect(facts).toMatchObject({ toughnessOk: 'unknown', stray: 'unknown', water: false });
  });

  test('an overhaul ends earlier surveys of the pipe, and not of its soil', async () => {
    const { facts } = await study({
      log: [{ id: 'A1', date: '2023-01-01', event: 'overhaul' }],
      surveys: [
        pit('2020-01-01', { adhesion: 0.1, resistance: 10, water: 'да', soilResistivity: 5 }),
        pit('2024-01-01', { resistance: 20 }),
      ],
    });
    expect(facts).toMatchObject({ adhesionOk: true, water: false, resistanceOk: false, corrosive: true });
  });

  test('a measurement with no norm is asked about, and answers nothing', async () => {
    const { facts, codes, questions } = await surveyed(
      [pit('2024-05-01', { adhesion: 0.1 })],
      { adhesionOk: 'да' },
      { settings: { norms: {} } },
    );
    expect(facts.adhesionOk).toBe('unknown');
    expect(codes).toContain('unread-records');
    expect(questions.filter(({ kind }) => kind === 'norm')).toMatchObject([{ sample: 'adhesion', answer: undefined }]);
  });

  test('a norm is listed once it is given, and not asked for where it could change nothing', async () => {
    const normsOf = async (pits, norms) =>
      (await surveyed(pits, {}, { settings: { norms } })).questions.map(({ path, answer, ids }) => [
        path[1],
        answer,
        ids,
      ]);
    const measured = pit('2024-05-01', { adhesion: 0.1 });
    expect(await normsOf([measured], { adhesion: 0.3, toughness: 30 })).toEqual([['adhesion', 0.3, ['A1']]]);
    expect(await normsOf([measured, pit('2024-06-01', { adhesionOk: 'нет' })], {})).toEqual([]);
    expect(await normsOf([measured, pit('2025-06-01', { adhesionOk: 'да' })], {})).toEqual([]);
  });

  test.each([
    ['2024-06-02', false],
    ['2025-06-01', false],
    ['2025-06-02', true],
  ])('after a bad pit on 2024-06-01, a good one on %s gives %s', async (date, answer) => {
    const { facts } = await surveyed([pit('2024-06-01', { adhesion: 0.1 }), pit(date, { adhesion: 0.9 })]);
    expect(facts.adhesionOk).toBe(answer);
  });

  test.each([
    ['2021-12-25', 'нет', true, false],
    ['2021-12-24', 'нет', false, true],
    ['2021-12-24', '', true, false],
  ])('a good pit of %s and «%s» in the register give %s', async (date, adhesionOk, answer, isConflict) => {
    const { facts, codes } = await surveyed([pit(date, { adhesion: 0.9 })], { adhesionOk });
    expect([facts.adhesionOk, codes.includes('records-conflict')]).toEqual([answer, isConflict]);
  });

  test('a survey from before commissioning is listed and not used', async () => {
    const { facts, records } = await surveyed([pit('1989-12-31', { adhesion: 0.9 })]);
    expect(facts.adhesionOk).toBe('unknown');
    expect(records.problems).toMatchObject([{ table: 'surveys', address: 'B2' }]);
  });

  test.each([
    ['Адгезия', 0.45, 'adhesionOk', true],
    ['Адгезия', 'неуд.', 'adhesionOk', false],
    ['adhesion', 'да', 'adhesionOk', true],
    ['Адгезия, кгс/см²', 2, 'adhesionOk', false],
    ['Переходное сопротивление, кОм·м²', 1.5, 'resistanceOk', true],
    ['Rпер, Ом*м2', '900', 'resistanceOk', false],
    ['Ударная вязкость, кгс·м/см²', 3.5, 'toughnessOk', true],
    ['УЭС грунта, Ом·м', '19,9', 'corrosive', true],
    ['Защищённость по времени, %', 0.97, 'protectionOk', true],
    ['Защищённость по времени, %', '94 %', 'protectionOk', false],
    ['Защищённость ЭХЗ', '97%', 'protectionOk', true],
    ['Коррозионная агрессивность', 'средняя', 'corrosive', false],
    ['Пересечения, шт.', 3, 'crossings', true],
    ['Пересечения, шт.', 0, 'crossings', false],
  ])('«%s» with %s gives %s %s, in a survey and in the register', async (heading, cell, key, answer) => {
    expect((await surveyed([pit('2024-05-01', { [heading]: cell })])).facts[key]).toBe(answer);
    expect((await surveyed([pit('2024-05-01', { water: 'нет' })], { [heading]: cell })).facts[key]).toBe(answer);
  });

  test('«Место прокладки» is an answer or an address, by its cells', async () => {
    const placed = async (cell) =>
      (await surveyed([pit('2024-05-01', { water: 'нет' })], { 'Место прокладки': cell })).section;
    expect(await placed('в черте н.п.')).toMatchObject({ place: undefined, facts: { builtUp: true } });
    expect(await placed('межпоселковый')).toMatchObject({ facts: { builtUp: false } });
    expect(await placed('ул. Садовая')).toMatchObject({ place: 'ул. Садовая', facts: { builtUp: 'unknown' } });
  });
});

describe('what keeps an Act a draft', () => {
  const draftOf = ({ network }) => draftReasonsOf(network.sections[0], { confirmed: true });

  test('only a section whose state is open is to be measured', async () => {
    const register = [
      { ...COUNTED, skp: 11 },
      { ...COUNTED, id: 'A2', length: 0.05 },
    ];
    const known = {
      stray: 'нет',
      corrosive: 'нет',
      builtUp: 'нет',
      crossings: 'нет',
      zoneViolations: 'нет',
      adhesion: 1,
      resistance: 2000,
      protection: 99,
    };
    const found = await study({ register, surveys: [{ ...pit('2024-05-01', known), id: 'A2' }] });
    expect(found.network.sections[1].notes.map(({ code }) => code)).toContain('unknown-answers');
    expect(toMeasure(found.network.sections).map(({ result }) => result.source.section.id)).toEqual(['A1']);
    expect(draftOf(found)).toEqual(['decisive-unknowns']);
  });

  test('a state milder than the last Act’s, unless an overhaul came since', async () => {
    const register = [HEADER, rowOf('A1', { skp: 0, pip: 0, pipGrowth: false })];
    const acts = [
      { id: 'A1', number: '7/21', date: '2021-09-15', state: 'Предельное' },
      { id: 'A1', number: '1/27', date: '2027-01-15' },
    ];
    const waited = await study({ register, acts });
    expect(waited.section.lastAssessed).toBe('2021-09-15');
    expect(draftOf(waited)).toEqual(['improved-without-repair']);
    const overhauled = (date) => study({ register, acts, log: [{ id: 'A1', date, event: 'overhaul' }] });
    expect(draftOf(await overhauled('2022-01-01'))).toEqual([]);
    expect(draftOf(await overhauled('2020-01-01'))).toEqual(['improved-without-repair']);
  });
});

describe('a register with no records', () => {
  test('is read as it is without them, whatever its columns of measurements hold', async () => {
    const cells = [
      [...HEADER, 'Адгезия, МПа'],
      [...rowOf('A1', { stray: 'нет данных' }), 'см. акт'],
      [...rowOf('A2'), 0.01],
    ];
    const found = await study({ register: cells });
    expect(found.rows.map(({ section }) => section)).toEqual(
      readRegisterSync([{ cells }]).rows.map(({ section }) => section),
    );
    expect([found.rows.length, found.records, found.problems]).toEqual([2, undefined, []]);
  });

  test('may give a measurement in place of an answer', async () => {
    const cells = [
      HEADER.map((key) => (key === 'adhesionOk' ? 'Адгезия, МПа' : key)),
      rowOf('A1', { adhesionOk: 0.2 }),
      rowOf('A2', { adhesionOk: '' }),
    ];
    const { facts, problems } = await study({ register: cells });
    expect(facts.adhesionOk).toBe(false);
    expect(problems).toMatchObject([{ id: 'A2' }]);
  });
});

test('the four tables may be sheets of one workbook, given once or for each table', async () => {
  const grids = [
    { name: 'Акты', cells: tableOf([{ 'Инв. №': 'A1', '№ акта': '3', Дата: '2024-01-01' }]) },
    { name: 'Трубы', cells: tableOf([PIPE]) },
    { name: '2024', cells: tableOf([{ id: 'A1', Дата: '2024-03-01', Событие: 'СКП', '№ акта': '15' }]) },
    { name: '2025', cells: tableOf([{ id: 'A1', Дата: '2025-03-01', Событие: 'СКП', '№ акта': '16' }]) },
    { name: 'Шурфы', cells: tableOf([{ id: 'A1', Дата: '2025-04-01', 'Вода под изоляцией': 'да', '№ акта': '17' }]) },
  ];
  for (const files of [[], ['log', 'surveys', 'acts'].map((table) => ({ name: 'книга.xlsx', table, grids }))]) {
    const { register } = await studyNetwork({ register: { grids }, files }, DEFAULT_SETTINGS, AS_OF);
    expect(register.rows[0].section).toMatchObject({ lastAssessed: '2024-01-01', facts: { skp: 2, water: true } });
    expect([register.problems, register.records.problems]).toEqual([[], []]);
  }
});

test('the history lists earlier Acts among the other records', async () => {
  const acts = [
    { id: 'A1', number: '7/20', date: '2020-05-05', state: 'Работоспособное', rtc: 950, rpr: 400 },
    { id: 'A1', number: '1/27', date: '2027-01-15' },
  ];
  const { section } = await study({ register: [COUNTED], acts });
  expect(historyLines(section, AS_OF, 'ru').acts.map(({ words, fate }) => [words, fate])).toEqual([
    ['№ акта: 7/20; Работоспособное; Rтс: 950 руб.; Rпр: 400 руб.', 'да'],
    ['№ акта: 1/27', 'нет: позже даты оценки'],
  ]);
});
