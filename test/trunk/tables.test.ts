import { FACTOR_CODES } from '../../src/core/trunk/factors';
import { describeError } from '../../src/i18n/errors';
import { readBuildings, readScores } from '../../src/input/trunk/tables';
import { scoresOf } from './support';

const buildingsOf = async (...cells) => (await readBuildings({ grids: [{ cells }] }, 'ru')).buildings;
const scoresIn = async (...cells) => (await readScores({ grids: [{ cells }] })).scores;
const failureOf = (reading: Promise<unknown>) => reading.then(String, (error) => describeError(error, 'ru'));

describe('buildings', () => {
  test('are read under a title, with any units and number spellings', async () => {
    const buildings = await buildingsOf(
      ['Здания у газопровода'],
      [
        '№',
        'Положение, км',
        'Наименование объекта',
        'Расстояние до оси МГ, м',
        'Ширина здания',
        'Затраты на перенос, руб.',
      ],
      [1, '1,2', 'Дом', '150 м', 50, '12 000 000'],
      [],
      [2, '0,75', '', '80,5', 0, ''],
    );
    expect(buildings).toEqual([
      { name: 'Дом', distance: 150, width: 50, along: 1200, moveCost: 12e6 },
      { name: 'Здание 2', distance: 80.5, width: 0, along: 750, moveCost: undefined },
    ]);
  });

  test.each([
    ['Стоимость переноса, тыс. руб.', 8340],
    ['Стоимость переноса, млн руб.', '8,34'],
    ['Затраты на перенос (млн. рублей)', 8.34],
    ['Cost of moving, thousand rub', 8340],
  ])('%s is turned into roubles', async (heading, cost) => {
    const [building] = await buildingsOf(
      ['Здание', 'distance', 'Длина корпуса по генплану, м', heading],
      ['Дом', 150, 200, cost],
    );
    expect(building).toMatchObject({ width: 200, moveCost: 8_340_000 });
  });

  test.each([
    ['a wrong distance', ['Дом', -5, 10, 0], /Строка 2 \(B2\).*-5/],
    ['a blank width', ['Дом', 150, '', 0], /Строка 2 \(C2\).*не задано/],
  ])('%s refuses the whole table', async (_what, row, message) => {
    const reading = buildingsOf(['name', 'distance', 'width', 'along'], row, ['Склад', 200, 10, 50]);
    expect(await failureOf(reading)).toMatch(message);
  });

  test('several need their positions', async () => {
    expect(await failureOf(buildingsOf(['name', 'distance'], ['Дом', 150], ['Склад', 90]))).toContain(
      'Положение вдоль',
    );
  });
});

describe('scores', () => {
  const rows = FACTOR_CODES.map((code) => [code.toLowerCase(), '2,5', 0]);

  test('are read for both sides, zeros included', async () => {
    const scores = await scoresIn(['Код фактора', 'Балл без кожуха', 'Балл в кожухе'], ...rows);
    expect(scores).toEqual({ bare: scoresOf(2.5), cased: scoresOf(0) });
  });

  test('may leave the cased pipe out', async () => {
    expect(await scoresIn(['Фактор', 'Балл'], ...rows.map((row) => row.slice(0, 2)))).toEqual({ bare: scoresOf(2.5) });
  });

  test.each([
    ['a missing factor', rows.slice(1), /нет баллов для F11/],
    ['a gap in the cased column', [['F11', 1, ''], ...rows.slice(1)], /^[^a-z]*кожух[^a-z]*: нет баллов для F11/],
    ['a repeated factor', [...rows, ['F31', 1, 1]], /Строка 44.*дважды/],
    ['an unknown factor', [...rows, ['F18', 1, 1]], /Строка 44.*F18/],
  ])('%s is refused', async (_what, body, message) => {
    expect(await failureOf(scoresIn(['code', 'score', 'scoreCased'], ...body))).toMatch(message);
  });
});
