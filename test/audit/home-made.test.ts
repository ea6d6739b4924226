import fs from 'node:fs';
import path from 'node:path';
import { symbolOf } from '../../src/audit/vocabulary';
import { gasrisk, scratchFolders } from '../support/cli';
import { PRINTED_TABLES, withCell, workbookOf, type Rows } from './printed-example';
import { audited, gapsOf, placesOf } from './support';

const { Акт: ACT, Баллы: SCORE, Сочетания: JOINT, Вероятность: PROBABILITY, Риск: RISK } = PRINTED_TABLES;
const DEPARTURES = [
  'band',
  'matches-impossible',
  'score-range',
  'ksv',
  ...Array(6).fill('length-left-out'),
  'two-values',
];
const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);
const mapCells = (rows: Rows, change): Rows => rows.map((row) => row.map(change));

describe('the published example as printed', () => {
  test('yields departures 1 to 6, each at its cell, and nothing else', async () => {
    const report = await audited(workbookOf(PRINTED_TABLES));
    expect(placesOf(report)).toEqual([
      'Баллы!G15 band',
      'Сочетания!B30 matches-impossible',
      'Баллы!G36 score-range',
      'Баллы!G37 ksv',
      ...['K3', 'M3', 'O3', 'K4', 'M4', 'O4'].map((cell) => `Вероятность!${cell} length-left-out`),
      'Риск!F7 two-values',
    ]);
    const [band, , score, ksv, pMech] = report.findings;
    expect(band).toMatchObject({ found: 6, expected: 3, changesState: false });
    expect(score).toMatchObject({ found: 10, expected: expect.closeTo(8.086, 3), changesState: false });
    expect(ksv).toMatchObject({ found: 8.5, expected: 1, changesState: true });
    expect(pMech).toMatchObject({ found: 0.00995, expected: expect.closeTo(1 - Math.exp(-0.002 * 1.2 * 5), 12) });
    expect(report.findings.at(-1)).toMatchObject({ found: 0.178, expected: 0.365 });
    expect(report.verdicts).toMatchObject([{ found: 'inoperable', corrected: undefined }]);
  });

  test('says what it could not check, the swapped headings among it', async () => {
    const { unchecked } = await audited(workbookOf(PRINTED_TABLES));
    expect(gapsOf({ unchecked }).sort()).toEqual([
      'band-unknown',
      'groups-missing',
      'misplaced-heading',
      'no-answers',
      'no-state',
    ]);
    expect(unchecked.find(({ code }) => code === 'misplaced-heading')!.spots.map(({ column }) => column)).toEqual([
      9, 10,
    ]);
  });

  const asText = (cell) =>
    typeof cell === 'number' ? cell.toLocaleString('ru-RU', { maximumFractionDigits: 12 }) : cell;
  const everyTable = (change) =>
    Object.fromEntries(Object.entries(PRINTED_TABLES).map(([name, rows]) => [name, mapCells(rows, change)]));
  const unmerged = SCORE.reduce(
    (rows, row, at) => [
      ...rows,
      at > 3 && at < 35 && row[5] !== undefined
        ? row.map((cell, column) => cell ?? (column < 4 ? rows[at - 1][column] : cell))
        : row,
    ],
    [],
  );

  test.each([
    [
      'moved and renamed',
      {
        Лист3: [['D9', RISK]],
        x: [['C40', SCORE]],
        Лист1: [['K2', JOINT]],
        2016: [['B7', PROBABILITY]],
        а: [['F3', ACT]],
      },
    ],
    [
      'stacked on one sheet',
      {
        Лист1: [
          ['B2', ACT],
          ['A16', SCORE],
          ['A56', JOINT],
          ['C88', PROBABILITY],
          ['A93', RISK],
        ],
      },
    ],
    [
      'side by side',
      {
        Лист1: [
          ['A1', SCORE],
          ['J1', JOINT],
          ['S1', PROBABILITY],
          ['AN1', RISK],
          ['BG1', ACT],
        ],
      },
    ],
    ['with numbers typed as text', everyTable(asText)],
    [
      'in capitals',
      everyTable((cell) => (typeof cell === 'string' && !cell.startsWith('$') ? cell.toUpperCase() : cell)),
    ],
    [
      'with risks in thousands',
      { ...PRINTED_TABLES, Риск: withCell(withCell(RISK, 'Q3', 'тыс. руб'), 'Q4', 2612.781) },
    ],
    [
      'with the variant after overhaul first',
      {
        ...PRINTED_TABLES,
        Вероятность: [
          [null, ...PROBABILITY[1]],
          ['после ремонта', ...PROBABILITY[3]],
          ['сейчас', ...PROBABILITY[2]],
        ],
      },
    ],
    ['with group cells repeated instead of merged', { ...PRINTED_TABLES, Баллы: unmerged }],
  ])('yields the same %s', async (_, sheets) => {
    expect(rulesOf(await audited(workbookOf(sheets)))).toEqual(DEPARTURES);
  });

  test.each(['xls', 'ods'])('yields the same as .%s', async (type) => {
    expect(rulesOf(await audited(workbookOf(PRINTED_TABLES, type)))).toEqual(DEPARTURES);
  });

  test('two sections in one workbook are each checked against their own tables', async () => {
    const tables = (act) => [
      ['A1', act],
      ['A16', SCORE],
      ['A56', JOINT],
      ['A88', PROBABILITY],
      ['A93', RISK],
    ];
    const report = await audited(workbookOf({ первый: tables(ACT), второй: tables(withCell(ACT, 'C3', 0.6)) }));
    expect(placesOf(report).filter((place) => place.endsWith('band'))).toEqual(['первый!G30 band']);
    expect(report.verdicts).toHaveLength(2);
  });
});

describe('a further mistake', () => {
  const further = async (changed) => {
    const before = placesOf(await audited(workbookOf(PRINTED_TABLES)));
    const report = await audited(workbookOf({ ...PRINTED_TABLES, ...changed }));
    return report.findings.filter((finding) => !before.includes(placesOf({ findings: [finding] })[0]));
  };

  test.each([
    ['Баллы', 'D15', 0.474, 'published-constant', 0.447],
    ['Баллы', 'H21', 10, 'score-after', 0],
    ['Баллы', 'H37', 3, 'ksv-after', 1],
    ['Сочетания', 'F7', 'да', 'published-constant', false],
    ['Вероятность', 'F3', 0.41744, 'failure-rate', expect.closeTo(0.47144, 5)],
    ['Вероятность', 'G4', 2.1, 'two-values', 1.2],
    ['Вероятность', 'T3', 0.001177, 'accident-probability', expect.closeTo(0.0001177, 8)],
    ['Риск', 'K4', 631.787, 'failure-count', expect.closeTo(601.68, 2)],
    ['Риск', 'Q7', 2365786, 'rpr', expect.closeTo(2635786, -1)],
    ['Акт', 'D10', 2162780.77, 'two-values', 2612781],
  ])('at %s!%s is found there alone', async (sheet, address, value, rule, expected) => {
    const findings = await further({ [sheet]: withCell(PRINTED_TABLES[sheet], address, value) });
    expect(placesOf({ findings })).toEqual([`${sheet}!${address} ${rule}`]);
    expect(findings[0].expected).toEqual(expected);
  });

  test('a condition that the risks do not give', async () => {
    const concluding = (text) => ({ Акт: [...ACT, ['7.', `По результатам оценки состояние газопровода ${text}`]] });
    expect(await further(concluding('признано неработоспособным'))).toEqual([]);
    expect(await further(concluding('част. неработоспособное'))).toMatchObject([
      { found: { state: 'partly-inoperable' } },
    ]);
    expect(await further(concluding('предельное'))).toMatchObject([
      { rule: 'state', expected: { state: 'inoperable' }, changesState: true },
    ]);
  });

  test.each([
    ['D10', '2 162 780,77 руб.', 2612781],
    ['C4', '2,1 км', 1.2],
    ['C4', '2100 м', 1200],
    ['D7', 0, 0.0001177],
  ])('at Акт!%s, typed as %s', async (address, value, expected) => {
    const findings = await further({ Акт: withCell(withCell(ACT, 'B4', 'Протяженность газопровода'), address, value) });
    expect(findings).toMatchObject([{ spot: { sheet: { name: 'Акт' } }, expected }]);
  });

  test('an empty result in the Act is listed as unchecked', async () => {
    const { unchecked } = await audited(workbookOf({ ...PRINTED_TABLES, Акт: withCell(ACT, 'D10', null) }));
    expect(unchecked.find(({ code }) => code === 'not-a-number')!.spots).toMatchObject([{ row: 9, column: 3 }]);
  });

  test('a score at odds with the state beside it, in a table of one row for each factor', async () => {
    const compact = (skp) => {
      const states = [1.2, 133, 'свыше 4 до 10', 0.6, skp, 'отсутствует', 'от 1 до 20', 'имеет место'];
      const factors = SCORE.slice(3, 35)
        .filter((row) => row[3])
        .map((row, at) => Object.assign([...row], { 4: states[at], 5: null }));
      Object.assign(factors[4], { 0: 'Дефекты', 1: 0.831 });
      return audited(workbookOf({ Баллы: [...SCORE.slice(0, 3), ...factors, ...SCORE.slice(35)] }));
    };
    expect(rulesOf(await compact(11))).toEqual(['score-range']);
    expect((await compact(1)).findings[0]).toMatchObject({ rule: 'band', found: 10, expected: 2 });
  });

  test('the milder side of a tie is pointed out', async () => {
    const report = await audited(
      workbookOf({
        Баллы: withCell(SCORE, 'G37', 1),
        Сочетания: [...JOINT.slice(0, -1), ['Количество совпадений', 11, 8, 10, 6, 11, 6]],
      }),
    );
    expect([rulesOf(report).includes('ksv'), gapsOf(report).includes('milder-of-tie')]).toEqual([false, true]);
  });

  test('a length rounded in one table is no mistake', async () => {
    const rows = [
      PROBABILITY[1],
      [0.00228, 0.4110837, 1, 1, 1, 0.00555, 1.2, 5, 0.03364, 0, 0, 0, 0, 0, 0, 0.03364, 0.95, 0.05, 0.05, 0.0000042],
    ];
    const act = withCell(ACT.slice(0, 5), 'C4', 1.234);
    expect(placesOf(await audited(workbookOf({ rows, act })))).toEqual([]);
    expect(placesOf(await audited(workbookOf({ rows })))).toEqual(['rows!I2 leak-probability']);
  });
});

test('with no Act, the scores tell the pipe’s size, and the pressure’s score goes unchecked', async () => {
  const report = await audited(workbookOf({ SCORE, JOINT, PROBABILITY, RISK }));
  expect(rulesOf(report)).toEqual(DEPARTURES.filter((rule) => rule !== 'band'));
});

test('one table alone is checked, and the others are reported missing', async () => {
  const report = await audited(workbookOf({ Лист1: PROBABILITY }));
  expect(rulesOf(report)).toEqual(Array(6).fill('length-left-out'));
  expect(gapsOf(report)).toEqual(
    expect.arrayContaining(['no-score', 'no-joint', 'no-running', 'no-overhauled', 'no-act']),
  );
});

test.each([
  ['ω_{скп}^{ср}', 'wср.скп', 'omega 1 avg'],
  ['ΔT отс', 'Тотс, лет', 'T'],
  ['Rпр, руб.', 'R^{ПР}', 'R pr'],
  ['З скп', '3скп (руб.)', 'cost 1'],
  ['руб/км', 'Баллы', undefined],
])('the symbols %s and %s', (first, second, symbol) =>
  expect([symbolOf(first), symbolOf(second)]).toEqual([symbol, symbol]),
);

describe('gasrisk audit', () => {
  const scratch = scratchFolders();
  const run = async (bytes, ...flags) => {
    const file = path.join(scratch(), 'книга.xlsx');
    fs.writeFileSync(file, bytes);
    const result = await gasrisk(['audit', file, ...flags]);
    expect(fs.readFileSync(file).equals(bytes)).toBe(true);
    return result;
  };

  test('gives each finding’s cell, values, rule and effect, and exits with 1', async () => {
    const result = await run(workbookOf(PRINTED_TABLES), '--json');
    expect(result.status).toBe(1);
    expect(result.json().findings[3]).toEqual({
      sheet: 'Баллы',
      cell: 'G37',
      found: 8.5,
      expected: 1,
      rule: expect.stringMatching(/совпадений/),
      changesState: true,
      code: 'ksv',
    });
    expect((await run(workbookOf(PRINTED_TABLES))).stdout).toMatch(
      'Баллы!G37: В ячейке 8,5, должно быть 1. Меняет состояние.',
    );
  });

  test('never calls an unrecognised workbook clean', async () => {
    const result = await run(workbookOf({ Смета: [['Труба', 100]] }), '--json');
    expect([result.status, result.json().unchecked[0].code]).toEqual([2, 'nothing-found']);
    expect(result.json().confirmed).toBe(false);
    expect(result.stderr).toMatch('ничего не проверено');
  });
});
