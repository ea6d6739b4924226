import { call, CellError, cellError, column } from '../support/functions';

const invalid = (message: RegExp) => cellError('#VALUE!', message);
const digits = (text: string) => [...text].map(Number);
const serialOf = (date: string) => Date.parse(date) / 86_400_000 + 25_569;

describe('SCORE', () => {
  test.each([
    ['length', [0.1, 0.11, 0.5, 1, 2, 2.01], [1, 2, 2, 3, 5, 10]],
    ['diameter', [100, 101, 350, 351], [1, 5, 5, 10]],
    ['wall', [4, 4.5, 10, 11], [10, 5, 5, 1]],
    ['pressure', [0.005, 0.3, 0.6, 1.2, 1.3], [1, 3, 6, 9, 10]],
    ['skp', [0, 1, 2, 3, 5, 10, 11], [0, 2, 2, 5, 5, 9, 10]],
    ['pip', [0, 20, 21, 80, 81], [0, 2, 6, 6, 10]],
    ['skpGrowth', ['да', 'Нет', true, 0, 'yes', 1], [10, 0, 10, 0, 10, 10]],
    ['adhesionOk', ['да', 'нет'], [0, 10]],
    ['water', ['да', 'нет'], [10, 0]],
  ])('%s: a band includes its upper edge', (factor, values, scores) => {
    expect(values.map((value) => call('SCORE', factor, value))).toEqual(scores);
  });

  test.each(['Протяженность', ' протяжённость  газопровода, км', 'LENGTH'])('knows the factor as "%s"', (name) => {
    expect(call('SCORE', name, '1,2')).toBe(5);
  });

  test('says what a blank factor should be', () => {
    expect(call('SCORE', null, 1)).toEqual(invalid(/factor: значение не задано; допустимо: текст/));
  });

  test('refuses a value that no section can have', () => {
    expect(call('SCORE', 'length', 1200)).toEqual(invalid(/value: задано 1200.*не больше 500/));
    expect(call('SCORE', 'length', 0)).toEqual(invalid(/value/));
    expect(call('SCORE', 'skp', 1.5)).toEqual(invalid(/целое/));
  });

  test.each([null, '', 0, '∞'])('takes %p for the open edge of its own bands, under any key', (edge) => {
    const bands = [
      [0, 1],
      [5, 4],
      [edge, 9],
    ];
    expect([0, 5, 5.1].map((value) => call('SCORE', 'дефекты швов', value, bands))).toEqual([1, 4, 9]);
    expect(call('SCORE', 'свой вопрос', 'да', bands)).toBe(4);
  });

  test('never takes blank rows under the bands for a band that scores 0', () => {
    expect(
      call('SCORE', 'skp', 7, [
        [5, 4],
        ['∞', 9],
        [0, 0],
        [null, null],
      ]),
    ).toBe(9);
    expect(
      call('SCORE', 'skp', 7, [
        [5, 4],
        [0, 0],
      ]),
    ).toEqual(invalid(/value: задано 7.*не больше 5/));
  });

  test('refuses bands that are out of order, off the scale or of another shape', () => {
    expect(
      call('SCORE', 'skp', 1, [
        [5, 1],
        [2, 4],
        ['∞', 9],
      ]),
    ).toEqual(invalid(/bands.*возрастать/));
    expect(
      call('SCORE', 'skp', 1, [
        [5, 11],
        ['∞', 9],
      ]),
    ).toEqual(invalid(/bands\[1; 2\]/));
    expect(
      call('SCORE', 'skp', 1, [
        [5, 1],
        [null, 4],
        ['∞', 9],
      ]),
    ).toEqual(invalid(/bands\[2; 1\]/));
    expect(call('SCORE', 'skp', 1, [[1, 2, 3]])).toEqual(invalid(/столбцов 3, а нужно 2/));
  });
});

describe('BGP', () => {
  /** The published table with its printed scores; merged cells arrive as `blank`. */
  const published = (blank) => [
    column([0.014, blank, blank, blank, blank, 0.831, blank, blank, blank]),
    column([0.106, blank, 0.171, 0.276, 0.447, 0.737, 0.189, 0.042, 0.032]),
    column([5, '—', 5, 5, 6, 10, 0, 2, 10]),
  ];

  test.each([0, null, ''])('sums the published table, whose merged cells are %p', (blank) => {
    expect(call('BGP', ...published(blank))).toBeCloseTo(0.014 * 5.447 + 0.831 * 7.774, 12);
  });

  test('refuses a range that is cut short, unless `total` expects it', () => {
    const firstGroup = published(0).map((cells) => cells.slice(0, 5));
    expect(call('BGP', ...firstGroup)).toEqual(invalid(/равна 0,014.*1 или 0,845 ± 0,005/));
    expect(call('BGP', ...firstGroup, 0.014)).toBeCloseTo(0.076258, 12);
    expect(call('BGP', ...published(0), 1)).toEqual(invalid(/total/));
  });

  test('allows the tolerance and no more', () => {
    expect(call('BGP', 1, 0.995, 10)).toBeCloseTo(9.95, 12);
    expect(call('BGP', 1, 0.9949, 10)).toEqual(invalid(/0,9949/));
  });

  test('refuses columns of unequal height and a counted row without a score', () => {
    expect(call('BGP', column([1, 0]), column([0.5, 0.5]), 1)).toEqual(invalid(/score: значений 1, а нужно 2/));
    expect(call('BGP', column([1, 0]), column([0.5, 0.5]), column([1, null]))).toEqual(invalid(/score\[2\]/));
  });
});

describe('MATCHES and KSV', () => {
  test('reproduce the printed matches, which point to 1', () => {
    const answers = column(digits('11000000101100010'));
    expect(call('MATCHES', answers)).toEqual([[13, 10, 10, 6, 9, 4]]);
    expect(call('KSV', answers)).toBe(1);
  });

  test('want 17 answers in a row or a column', () => {
    expect(call('KSV', [digits('1100')])).toEqual(invalid(/answers: значений 4, а нужно 17/));
    expect(
      call('KSV', [
        [1, 1],
        [0, 0],
      ]),
    ).toEqual(invalid(/2×2/));
  });

  test('take a reference of any size, and give a tie to the more severe column', () => {
    const answers = column(['да', 'нет']);
    const reference = [
      ['нет', 'да', 'нет'],
      ['нет', 'да', 'да'],
    ];
    expect(call('MATCHES', answers, reference)).toEqual([[1, 1, 0]]);
    expect(call('MATCHES', answers, column(['да', 'нет']))).toEqual([[2]]);
    expect(call('KSV', answers, reference, [[1, 4, 9]])).toBe(4);
    expect(call('KSV', answers, reference, column([1, 4, 9]))).toBe(4);
    expect(call('KSV', answers, reference)).toEqual(invalid(/coefficients: значений 6, а нужно 3/));
    expect(call('KSV', answers, reference, [[9, 4, 1]])).toEqual(invalid(/coefficients.*возрастать/));
  });
});

describe('the published example, formula by formula', () => {
  function chain({ bAvg, cost2, costOverhaul, bgpAfter }) {
    const omegas = (score) => [0.00228, 0.485].map((average) => call('OMEGA', average, score, bAvg));
    const others = [0.002, 0.0001, 0.0003].map((omega) => call('PLEAK', omega, 1));
    const pSum = (score) => call('PSUM', call('PLEAK', omegas(score)[0], 1.2), ...others);
    const operation = ([omega1, omega2], p) => [1.2, 5, 4647, omega1, cost2, omega2, 9e6, call('PAV', p)];
    const rtc = call('RTC', ...operation(omegas(85), pSum(85)));
    const rpr = call('RPR', ...operation(omegas(0.178), pSum(bgpAfter)), 30_000, 1_297_000, 0.5, costOverhaul);
    const pSums = [85, bgpAfter].map(pSum);
    return [
      ...pSums.map((p) => p.toFixed(9)),
      ...pSums.map((p) => call('PAV', p).toFixed(8)),
      ...[rtc, rpr].map((risk) => risk.toFixed(2)),
      call('STATE', rtc, rpr),
    ].join(' ');
  }

  test('from the printed inputs', () => {
    expect(chain({ bAvg: null, cost2: 4319, costOverhaul: 1_513_408, bgpAfter: 0.3652 })).toBe(
      '0.941610607 0.023863736 0.00011770 0.00000298 2612956.07 2635786.07 Неработоспособное',
    );
  });

  test('with the recovered digits', () => {
    expect(chain({ bAvg: 0.41108368, cost2: 4318.70846, costOverhaul: 1_513_408.277, bgpAfter: 0.36516 })).toBe(
      '0.941610615 0.023862437 0.00011770 0.00000298 2612780.77 2635786.03 Неработоспособное',
    );
  });
});

describe('probability and risk', () => {
  test('a score of 0 and a leak rate of 0 give 0', () => {
    expect([call('OMEGA', 0.485, 0), call('PLEAK', 0, 1.2)]).toEqual([0, 0]);
    expect(call('RTC', 1, 5, 4647, 0, 4319, 0, 9e6, 1e-6)).toBeCloseTo(9, 9);
  });

  test('one blank rate cannot erase a risk', () => {
    expect(call('RTC', 1, 5, 4647, 0.4, 4319, 0, 9e6, 1e-4)).toEqual(invalid(/omegaSection2/));
  });

  test('PSUM takes ranges, and skips their blanks', () => {
    expect(
      call(
        'PSUM',
        [
          [0.5, null],
          ['', '0,2'],
        ],
        null,
        0.5,
      ),
    ).toBeCloseTo(0.8, 12);
    expect(call('PSUM', [[0.5, 2]])).toEqual(invalid(/p1\[2\]: задано 2/));
  });

  test('a result that overflows is an error', () => {
    expect(call('RTC', 500, 100, 1e308, 1e308, 1, 1, 1, 1)).toEqual(invalid(/слишком велик/));
  });
});

describe('STATE and DECISION', () => {
  test.each([
    [0.1999, 1, 'Работоспособное'],
    [0.6, 3, 'Частично неработоспособное'],
    [0.8, 1, 'Неработоспособное'],
    [1, 1, 'Неработоспособное'],
    [1.0001, 1, 'Предельное'],
  ])('%d / %d is %s', (rtc, rpr, state) => {
    expect(call('STATE', rtc, rpr)).toBe(state);
  });

  test('a risk of 0 may be a blank, and is refused', () => {
    expect(call('STATE', 0, 1)).toEqual(invalid(/^rtc: задано 0; допустимо: число больше 0\. \| rtc: 0 given/));
  });

  test('`lang` sets the language of the result and of errors', () => {
    expect(call('STATE', 2, 1, 'EN')).toBe('Limit state');
    expect(call('STATE', 2, 1, 0)).toBe('Предельное');
    expect(call('DECISION', 2, 1, 'en')).toMatch(/out of service/);
    expect(call('STATE', 1, 0, 'en').message).toBe('rpr: 0 given; allowed: a number above 0.');
  });

  test.each([column, (values) => [values]])('take own thresholds and texts in a column or a row', (range) => {
    expect(call('STATE', 1, 10, null, range([0.05, 0.1, 0.3]))).toBe('Неработоспособное');
    expect(call('DECISION', 1, 2, null, null, range(['а', 'б', 'в', 'г']))).toBe('б');
    expect(call('STATE', 1, 2, null, range([0.8, 0.2, 1]))).toEqual(invalid(/thresholds.*возрастать/));
    expect(call('STATE', 1, 2, null, range([0, 0.8, 1]))).toEqual(invalid(/thresholds\[1\]/));
    expect(call('DECISION', 1, 2, null, null, range(['а', 0, 'в', 'г']))).toEqual(invalid(/texts\[2\]/));
  });

  test('#N/A in an argument stays #N/A', () => {
    expect(call('STATE', new CellError('#N/A'), 1)).toEqual(cellError('#N/A', /rtc/));
  });
});

describe('DUE', () => {
  test.each([
    ['steel', 1990, null, '2020-01-01'],
    ['steel', 1990, 0, '2020-01-01'],
    ['pe', '15.06.1990', '', '2030-06-15'],
    ['Стальной надземный', serialOf('1970-03-02'), 2021, '2031-01-01'],
    ['steel', 2010, 2021, '2040-01-01'],
    ['steel', 1970, '2020-02-29', '2025-02-28'],
    ['steel', 0, 2021, '2026-01-01'],
  ])('%s, commissioned %p, assessed %p: %s', (kind, commissioned, lastAssessed, due) => {
    expect(call('DUE', kind, commissioned, lastAssessed)).toBe(serialOf(due));
  });

  test('refuses no date at all, and an assessment before commissioning', () => {
    expect(call('DUE', 'steel', 0)).toEqual(invalid(/commissioned: значение не задано; допустимо: дата/));
    expect(call('DUE', 'steel', 2000, 1999)).toEqual(invalid(/lastAssessed.*раньше/));
  });
});

describe('short cuts for steel', () => {
  const CONDITIONS = [digits('000010110')];
  const worked = (...more) => [1.2, 133, 5, 0.3, 11, 'нет', 10, 'да', CONDITIONS, ...more];

  test('chain to the state of the worked section', () => {
    const rtc = call('RTC.STEEL', call('BSV.STEEL', ...worked()), 1.2);
    const rpr = call('RPR.STEEL', call('BAFTER.STEEL', ...worked()), 1.2);
    expect([rtc.toFixed(2), rpr.toFixed(2)]).toEqual(['1772527.66', '2632074.18']);
    expect(call('STATE', rtc, rpr)).toBe('Частично неработоспособное');
    expect(call('PAV.STEEL', 0.057484, 1.2)).toBeCloseTo(2.02257637e-6, 13);
  });

  test('failing the protection too drops k_св to 5', () => {
    expect(call('KSV.STEEL', ...worked().with(8, [digits('000010010')]))).toBe(5);
  });

  test('water raises the score of coating faults to 10', () => {
    expect(call('BGP.STEEL', ...worked('да'))).toBeCloseTo(6.782678 + 0.831 * 0.042 * 8, 9);
  });

  test('the working pressure answers its own question, and 0 is a blank', () => {
    const withWorking = (pressure) => call('KSV.STEEL', 1.2, 133, 5, 0.6, 0, 0, 10, 1, CONDITIONS, null, pressure);
    // At low pressure the mildest column has 12 matches; at high it has 11, and so has the fifth.
    expect([0.3, 0.6, 0].map(withWorking)).toEqual([1, 8.5, 8.5]);
  });

  test('refuse a wall thicker than a third of the diameter', () => {
    expect(call('BGP.STEEL', ...worked().with(2, 50))).toEqual(invalid(/wall: задано 50/));
  });

  test('`params` changes the named parameters, and skips blank rows', () => {
    const params = [
      ['otherLeaksPerKm', 'да'],
      [0, 0],
      [null, ''],
      ['bavg', '0,41108368'],
      ['cost2', 4318.70846],
    ];
    expect(call('RTC.STEEL', 85, 1.2, params)).toBeCloseTo(2_612_780.77, 2);
  });

  test.each([
    [[['pIgnit', 0.1]], /params: Неизвестный ключ «pIgnit»/],
    [[['cost1', 0]], /params: cost1: задано 0/],
    [[['cost1', null]], /params: cost1: значение не задано/],
    [[[null, 5]], /params: Неизвестный ключ/],
    [
      [
        ['years', 5],
        ['years', 6],
      ],
      /дважды/,
    ],
    [[['ratioPartly', 0.9]], /params.*возрастать/],
    [[['years', 5, 'лет']], /params: столбцов 3/],
  ])('`params` %j is refused', (params, message) => {
    expect(call('PAV.STEEL', 85, 1.2, params)).toEqual(invalid(message));
  });

  test('BLIMIT inverts the ratio, in place of Goal Seek (office-js 4745)', () => {
    const rtc = call('RTC.STEEL', call('BLIMIT', 0.8, 0.2, 3), 3);
    expect(rtc / call('RPR.STEEL', 0.2, 3)).toBeCloseTo(0.8, 12);
    expect(call('BLIMIT', 2, 0.2, 3)).toEqual(cellError('#N/A', /не достигается/));
  });
});
