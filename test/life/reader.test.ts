import { describeError } from '../../src/i18n/errors';
import { readLifeTable } from '../../src/input/life';
import { describeReading } from '../../src/input/table/report';

const read = (cells, options = {}): Promise<any> => readLifeTable([{ cells }], options);
const failureOf = (cells, options?) =>
  read(cells, options).then(
    () => 'read',
    (error) => describeError(error, 'ru'),
  );
const messagesOf = ({ problems }) => problems.map(({ row, message }) => `${row}: ${message('ru')}`);

describe('a table of sections', () => {
  const KEYS = [
    'id',
    'diameter',
    'wall',
    'builtUp',
    'corrosive',
    'stray',
    'leaks',
    'contacts1',
    'contacts2',
    'contacts3',
  ];
  const ROW = ['А', 133, 4.5, 'yes', 'no', 'no', 1, 0, 2, 3];
  const SECTION = {
    ...{ id: 'А', diameter: 133, wall: 4.5, inSettlement: true, corrosive: false, stray: false },
    ...{ leaks: 1, contacts1: 0, contacts2: 2, contacts3: 3 },
  };
  const withCell = (key, cell) => ROW.map((own, index) => (KEYS[index] === key ? cell : own));

  test.each([
    ['by the register’s keys', [KEYS, ROW]],
    ['with this method’s own key', [KEYS.map((key) => (key === 'builtUp' ? 'inSettlement' : key)), ROW]],
    [
      'as people type it',
      [
        ['Сведения о повреждениях стальных подземных газопроводов'],
        [],
        [
          ...['№ участка', 'Диаметр х толщина стенки, мм', 'В черте населённого пункта', 'Агрессивные грунты'],
          ...['Блуждающие токи', 'Утечки газа, шт.', 'Контакты «труба-земля» без коррозии'],
          ...['Контакты с коррозией до 30 % стенки', 'Контакты с коррозией более 30 %'],
        ],
        ['А', '133х4,5', 'да', '-', 'отсутствуют', '1', '-', 2, 3],
        ['Итого', '', '', '', '', 1, 0, 2, 3],
      ],
    ],
  ])('is read %s', async (_, cells) => {
    expect(await read(cells)).toMatchObject({ holds: 'sections', rows: [SECTION], problems: [] });
  });

  test('a bad row is refused with its cause, a blank count too, and the rest are read', async () => {
    const table = await read([KEYS, withCell('leaks', ''), withCell('wall', 45), withCell('contacts3', 1.5), ROW]);
    expect(table.rows.map(({ row }) => row)).toEqual([5]);
    expect(messagesOf(table)).toEqual([
      expect.stringMatching(/^2: leaks: значение не задано/),
      expect.stringMatching(/^3: wall: задано 45.*треть диаметра/),
      expect.stringMatching(/^4: contacts3: задано 1,5/),
    ]);
  });

  test('an unknown answer counts against the pipe', async () => {
    expect((await read([KEYS, withCell('corrosive', 'нет данных')])).rows[0].corrosive).toBe(true);
  });

  test('a pipe of another kind is refused, and a repeated id is warned of', async () => {
    const table = await read([
      [...KEYS, 'kind'],
      [...ROW, 'pe'],
      [...ROW, 'steel'],
      [...ROW, 'steel'],
    ]);
    expect(messagesOf(table)).toEqual([expect.stringMatching(/^2: .*полиэтиленовый.*только для стальных/)]);
    expect(describeReading(table.reports[0], 'ru').join('\n')).toMatch(/«А» повторяется в строке 4/);
  });

  test('a missing column is named', async () => {
    expect(await failureOf([KEYS.slice(0, -1), ROW.slice(0, -1)])).toMatch(/Не найдены.*свыше 30/);
  });
});

describe('failure records', () => {
  const RECORDS = [
    { time: 12.5, failed: true, count: 1 },
    { time: 30, failed: false, count: 1 },
  ];

  test.each([
    [['time', 'failed'], 1, 0],
    [['Наработка до отказа, лет', 'Отказ (да/нет)'], 'да', 'нет'],
    [['Срок эксплуатации, лет', 'Состояние'], 'Отказ', 'работает'],
    [['Время работы, ч', 'Цензурировано'], 'нет', 'да'],
    [['Возраст', 'Без отказа'], 'нет', 'да'],
    [['Time', 'Censored'], 0, 1],
    [['Age, years', 'Status'], 'failed', 'suspended'],
  ])('are read under %j, answered %s and %s', async (header, failure, survivor) => {
    const table = await read([header, ['12,5', failure], [30, survivor]]);
    expect(table).toMatchObject({ holds: 'records', rows: RECORDS, problems: [] });
  });

  test.each(['count', 'Количество', 'Кол-во, шт.', 'Число участков'])('take their counts from %s', async (heading) => {
    const table = await read([
      ['time', 'failed', heading],
      [1, 1, 7],
      [2, 0, ''],
    ]);
    expect(table.rows).toMatchObject([{ count: 7 }]);
    expect(messagesOf(table)).toEqual([expect.stringMatching(/^3: .*значение не задано/)]);
  });

  test('a status of 1 or 0 could mean either, and is not guessed', async () => {
    const cells = [
      ['time', 'status'],
      [12.5, 1],
      [30, 0],
    ];
    expect((await read(cells).catch(() => ({ rows: [] }))).rows).toEqual([]);
    expect((await read(cells, { columns: { status: { key: 'failed', inverted: false } } })).rows).toMatchObject(
      RECORDS,
    );
  });

  test('times with no word on failures are not taken for failures', async () => {
    expect(
      await failureOf([
        ['time', 'count'],
        [1, 1],
      ]),
    ).toMatch(/Не найдены.*Отказ/);
  });
});

test('a table that is neither is told both forms', async () => {
  expect(
    await failureOf([
      ['цена', 'вес'],
      [1, 2],
    ]),
  ).toMatch(/либо таблица участков.*либо записи об отказах/);
});

describe('the count of like items', () => {
  const recordsUnder = (heading) =>
    read([
      ['Наработка', 'Отказ', heading],
      [5, 'да', 2],
      [9, 'нет', 500],
    ]);

  test.each(['Объектов в группе, ед.', 'Кол-во отказов и приостановок', 'Размер группы', 'Число изделий, шт.'])(
    'is read under «%s»',
    async (heading) => expect((await recordsUnder(heading)).rows.map(({ count }) => count)).toEqual([2, 500]),
  );

  test('is never passed over in silence', async () => {
    const { reports } = await recordsUnder('Вес записи');
    expect(describeReading(reports[0], 'ru').join()).toMatch(
      /«Вес записи» содержит числа, но не прочитан.*Число объектов/,
    );
  });
});
