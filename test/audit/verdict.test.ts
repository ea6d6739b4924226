import { isConfirmed } from '../../src/audit/findings';
import { describeGap, describeVerdict, headlineOf } from '../../src/report/audit';
import { withCell, workbookOf, type Rows } from './printed-example';
import { audited, gapsOf, placesOf } from './support';
import { withCells, workedTables } from './worked-tables';

const WORKED = workedTables();
const { Акт: ACT, Баллы: SCORE, Сочетания: JOINT, Вероятность: PROBABILITY, Риск: RISK } = WORKED;
const audit = (changed) => audited(workbookOf({ ...WORKED, ...changed }));
const PARTLY = { found: 'partly-inoperable', corrected: 'partly-inoperable', recomputed: undefined };

function expectConfirmed(report) {
  expect(placesOf(report)).toEqual([]);
  expect(report.verdicts).toMatchObject([PARTLY]);
  expect(headlineOf(report, 'ru')).toBe('В проверенном ошибок нет');
}

function expectUnconfirmed(report, gap?: string) {
  expect(placesOf(report)).toEqual([]);
  if (gap) expect(gapsOf(report)).toContain(gap);
  expect(headlineOf(report, 'ru')).toBe('Ошибок не найдено, но вывод не подтверждён');
}

describe('correct tables are confirmed', () => {
  test('as they are', async () => {
    expect([ACT[9][3], ACT[10][3]]).toEqual([expect.closeTo(1772527.66, 2), expect.closeTo(2632074.18, 2)]);
    expectConfirmed(await audit({}));
  });

  test.each([
    ['with the column of scores headed «Баллы»', { Баллы: withCell(SCORE, 'F2', 'Баллы') }],
    ['with no heading over the column of scores', { Баллы: withCell(SCORE, 'F2', null) }],
    ['with no heading over the factors', { Баллы: withCell(SCORE, 'C2', null) }],
    ['with the score of the band that applies lost', { Баллы: withCell(SCORE, 'F25', null) }],
    ['with the state hyphenated', { Акт: withCell(ACT, 'C12', 'частично-неработоспособное') }],
    ['with the unlabelled row after overhaul first', { Вероятность: [PROBABILITY[1], PROBABILITY[3], PROBABILITY[2]] }],
  ])('%s', async (_, changed) => expectConfirmed(await audit(changed)));

  test.each([0, 1, 2, 3, 4])('with the Act next to the others, which begin in row %i + 1', async (shift) => {
    const beside = (column: string, rows: Rows, row = 1) => [`${column}${row + shift}`, rows];
    const sheets = {
      Лист1: [['A4', ACT], beside('F', SCORE), beside('N', PROBABILITY, 3)],
      Лист2: JOINT,
      Лист3: RISK,
    };
    expectConfirmed(await audited(workbookOf(sheets)));
    const joint = { Лист1: [['A4', ACT], beside('G', JOINT)], SCORE, PROBABILITY, RISK };
    expectConfirmed(await audited(workbookOf(joint)));
  });

  test('with a probability that is 0 at the six printed decimals, though not with one that is more', async () => {
    const short = workedTables({ length: 0.1 });
    const { Вероятность, Риск } = { ...short, Риск: withCell(short.Риск, 'M7', 0) };
    expect(Вероятность[3][19]).toBeLessThan(5e-7);
    expect(placesOf(await audited(workbookOf({ Вероятность, Риск })))).toEqual([]);
    expect(placesOf(await audit({ Риск: withCell(RISK, 'M7', 0) }))).toEqual(['Риск!M7 two-values']);
  });
});

describe('a figure that is carried through every table', () => {
  test.each([
    [{ bAvg: 4.110837 }, 'Опубликовано: 0,4110837.'],
    [{ years: 1 }, 'Опубликовано: 5.'],
    [{ omega2: 0.0485 }, 'Опубликовано: 0,485.'],
  ])('a constant of its own, %o, leaves the milder state unconfirmed', async (change, published) => {
    const report = await audit(workedTables(change));
    expectUnconfirmed(report, 'own-constant');
    expect(describeGap(report.unchecked[0], 'ru')).toContain(published);
    expect(describeVerdict(report.verdicts[0], 'ru')).toMatch(
      /«Работоспособное»\..*вышло бы «Частично неработоспособное»/,
    );
  });

  test('a constant or a price of its own that leaves the state is only listed', async () => {
    const report = await audit(workedTables({ pDetect: 0.9, costOverhaul: 1.6e6 }));
    expectConfirmed(report);
    expect(gapsOf(report)).toEqual(expect.arrayContaining(['own-constant', 'own-prices']));
  });

  test('the milder side of a tie leaves the state unconfirmed', async () => {
    const report = await audit(workedTables({ ksv: 1 }));
    expectUnconfirmed(report, 'milder-of-tie');
    expect(report.verdicts).toMatchObject([{ found: 'operable', recomputed: 'partly-inoperable' }]);
  });

  test('so does a rounding that crosses a threshold', async () => {
    // The ratio is 0.6734 at these prices, and 0.6950 with B_гп rounded to 7. A cheaper overhaul puts 0.8 between them.
    const cheaper = { costOverhaul: 1_190_000 };
    const tables = workedTables({ ...cheaper, bgp: 7 });
    const report = await audit({ ...tables, Баллы: withCells(SCORE, { G38: 6.782678 * 8.5 }) });
    expectUnconfirmed(report);
    expect(report.verdicts).toMatchObject([{ found: 'inoperable', recomputed: 'partly-inoperable' }]);
  });

  test('an impossible price is a finding, and the true state is left open', async () => {
    const report = await audit(workedTables({ costOverhaul: -1000 }));
    expect(placesOf(report)).toEqual(['Риск!E7 out-of-range']);
    expect(report.verdicts).toMatchObject([{ found: 'limit', corrected: undefined }]);
  });
});

test('k_св is compared with the matches when the score table has no row for it', async () => {
  const tables = workedTables({ ksv: 3 });
  const report = await audit({ ...tables, Баллы: tables.Баллы.slice(0, -2) });
  expect(placesOf(report)).toEqual(['Вероятность!D3 ksv']);
  expect(report.verdicts).toMatchObject([{ corrected: 'partly-inoperable' }]);
});

test('a score is found wrong when its band was copied with a wrong edge', async () => {
  const Баллы = withCells(SCORE, { E16: 'свыше 0,005 до 0,6', E17: 'свыше 0,6 до 0,9' });
  const { findings } = await audit({ Баллы, Акт: withCell(ACT, 'C3', 0.6) });
  expect(findings[0]).toMatchObject({ rule: 'band', found: 3, expected: 6 });
});

test('of two values of a constant, the one that is not published is blamed', async () => {
  const report = await audit({ Вероятность: withCell(PROBABILITY, 'Q3', 0.995) });
  expect(placesOf(report)).toEqual(['Вероятность!Q3 two-values']);
});

test.each([
  ['a risk that is an error', { Риск: withCell(RISK, 'Q4', '#DIV/0!') }, 'not-a-number'],
  ['a lost weight of a factor', { Баллы: withCell(SCORE, 'D21', null) }, 'not-a-number'],
  ['a lost weight of a group', { Баллы: withCell(SCORE, 'B20', '#REF!') }, 'not-a-number'],
  ['an unknown heading over the weights', { Баллы: withCell(SCORE, 'B2', 'Значимость') }, 'missing-input'],
  ['an unreadable reference answer', { Сочетания: withCell(JOINT, 'B5', 'нте') }, 'questions-missing'],
  ['an unreadable coefficient', { Сочетания: withCell(JOINT, 'F29', '8..5') }, 'questions-missing'],
  ['R_пр under an unknown heading', { Риск: withCell(RISK, 'Q5', 'Итого'), Акт: [] }, 'no-figures'],
  ['a lost score', { Баллы: withCell(SCORE, 'G21', null) }, 'not-a-number'],
  ['a risk table that was not recognised', { Риск: [['Риск', 1]] }, 'no-running'],
  ['one row of probabilities', { Вероятность: PROBABILITY.slice(0, 3) }, 'missing-input'],
  ['a state that is not the standard’s', { Акт: withCell(ACT, 'C12', 'исправное') }, 'no-state'],
  ['steel tables for a polyethylene pipe', { Акт: withCell(ACT, 'C5', 'Полиэтилен') }, 'other-material'],
])('%s gives no false finding, and no confirmation', async (_, changed, gap) => {
  expectUnconfirmed(await audit(changed), gap);
});

describe('a conclusion outside the Act', () => {
  const under = (...rows: Rows) => ({ Риск: [...RISK, [], ...rows] });
  const LEGEND = [
    ['Соотношение Rтс и Rпр', 'Оценка технического состояния газопровода'],
    ['Rтс < 0,2 Rпр', 'Работоспособное'],
    ['0,2 Rпр ≤ Rтс < 0,8 Rпр', 'Частично неработоспособное'],
    ['0,8 Rпр ≤ Rтс ≤ Rпр', 'Неработоспособное'],
    ['Rтс > Rпр', 'Предельное'],
  ];

  test.each([
    [under(['Состояние', 'Работоспособное']), 'Риск!B9 state'],
    [under(['Вывод: газопровод работоспособен']), 'Риск!A9 state'],
    [under(['Предельное']), 'Риск!A9 state'],
    [under(...LEGEND, [], ['Техническое состояние:', 'предельное']), 'Риск!B15 state'],
    [{ Итог: [['Заключение', 'Неработоспособное']] }, 'Итог!B1 state'],
    [under(['Rтс/Rпр', 0.167]), 'Риск!B9 ratio'],
  ])('is checked: %#', async (changed, place) => expect(placesOf(await audit(changed))).toEqual([place]));

  test.each([
    ['a right one', under(['Rтс/Rпр', 0.673], ['Состояние', 'Частично неработоспособное'])],
    ['the standard’s table of states', under(...LEGEND)],
    [
      'that table inside the Act',
      { Акт: [...ACT.slice(0, -1), ...LEGEND.map((row) => [null, ...row]), [], ACT.at(-1)] },
    ],
    ['a threshold', under(['Отношение рисков, выше которого состояние предельное', 1])],
    ['an earlier assessment', under(['Состояние по предыдущей оценке', 'Работоспособное'])],
    ['a list of other sections', { Список: [['№', 'Состояние'], ...[1, 2].map((id) => [id, 'Предельное'])] }],
  ])('%s is no finding', async (_, changed) => expectConfirmed(await audit(changed)));
});

describe('the scores after overhaul in an unpublished group', () => {
  const NAMES = ['Адгезия', 'Переходное сопротивление', 'Защищённость ЭХЗ', 'Ударная вязкость', 'Охранная зона'];
  const withGroup = (now: number[], after: number[]) => {
    const head = (at: number) => (at === 0 ? ['Определяющие параметры', 0.1325] : [null, null]);
    const rows = NAMES.map((name, at) => [...head(at), name, 0.2, null, null, now[at], after[at]]);
    return audit({ Баллы: [...SCORE.slice(0, 19), ...rows, ...SCORE.slice(19)] });
  };

  test('one that is neither kept nor cleared is found', async () => {
    expect(placesOf(await withGroup([0, 10, 0, 0, 0], [0, 0, 0, 0, 0]))).toEqual([]);
    expect(placesOf(await withGroup([0, 10, 0, 0, 0], [0, 0, 1, 0, 0]))).toEqual(['Баллы!H22 score-after']);
  });

  test('a whole group that is kept is pointed out', async () => {
    expect(gapsOf(await withGroup([0, 10, 0, 0, 0], [0, 10, 0, 0, 0]))).toContain('unpublished-after');
  });
});

test('a second copy of the Act does not stop the other tables from being compared', async () => {
  const report = await audit({ Копия: ACT, Риск: withCell(RISK, 'G4', 2.1) });
  expect(placesOf(report)).toEqual(['Риск!G4 two-values']);
  expect(isConfirmed(await audit({ Копия: ACT }))).toBe(false);
});

test('a register of results, with both variants in each row, is not taken for a risk table', async () => {
  const Реестр = [
    ['Rтс', 'Rпр', 'Pавтс', 'Bгп', 'kсв', 'Bгппр', 'Bсв', 'Pавпр'],
    [1772527.66, 2632074.18, 1.0691e-4, 6.782678, 8.5, 0.057484, 57.652763, 2.0226e-6],
  ];
  expect(gapsOf(await audited(workbookOf({ Реестр })))).toEqual(['nothing-found']);
  expectConfirmed(await audit({ Реестр }));
});
