import path from 'node:path';
import fc from 'fast-check';
import { BUILT_IN_PROFILES } from '../../src/core/condition/built-in-profiles';
import { assessNetwork } from '../../src/core/network/network';
import { calendarOf } from '../../src/core/programme/calendar';
import { budgetToClear, limitClearance, paidInYear, programmeOf } from '../../src/core/programme/programme';
import { queueOf } from '../../src/core/programme/queue';
import { openGrids } from '../../src/hosts/files/grids';
import { pathSource } from '../../src/hosts/files/node-source';
import { readRegister } from '../../src/input/read-register';
import { ROOT } from '../support/built';

const MONEY = { budgets: [6e6, 6e6, 6e6, 6e6], inflation: 0.05, firstYear: 2027 };
const asOf = '2026-12-25';
let sections;

beforeAll(async () => {
  const { rows } = await readRegister(await openGrids(await pathSource(path.join(ROOT, 'examples/register.csv'))));
  ({ sections } = await assessNetwork(rows, { profiles: BUILT_IN_PROFILES, asOf }));
});

const finished = ({ queue }, work, year) =>
  queue
    .filter((item) => item.work === work && item.finish === year)
    .map(({ result }) => result.source.section.id.slice(3))
    .join(' ');

test.each([
  ['money', ['028', '008 034', '040', '009 014 030 002 023 004']],
  ['accidents', ['034', '008 028 030', '014 002 009 004 023', '040']],
] as const)('the sample network by %s gives the check values', (objective, years) => {
  const programme = programmeOf(sections, queueOf({ sections, asOf }, objective), MONEY);
  expect(programme.queue).toHaveLength(13);
  expect(programme.cost).toBeCloseTo(25_958_766.44, 2);
  expect(finished(programme, 'diagnostics', 2027)).toBe('009 040');
  expect([2027, 2028, 2029, 2030].map((year) => finished(programme, 'overhaul', year))).toEqual(years);
  expect(finished(programme, 'overhaul', undefined)).toBe('013');
  expect(programme.untouched.rtc).toBeCloseTo(23_554_400.65, 2);
});

test('the budget that clears the limit sections in so many years does, and a rouble less does not', () => {
  const queue = queueOf({ sections, asOf }, 'money');
  const { cost, count } = limitClearance(sections, programmeOf(sections, queue, MONEY));
  const clearedBy = (budget) =>
    limitClearance(sections, programmeOf(sections, queue, { ...MONEY, budgets: Array(4).fill(budget) })).year;
  expect([count, clearedBy(budgetToClear(cost, 3, 0.05)), clearedBy(budgetToClear(cost, 3, 0.05) - 1)]).toEqual([
    3, 2029, 2030,
  ]);
});

test('on random networks no year overspends, obligations come first, and more money delays nothing', () => {
  const budgets = fc.array(fc.integer({ min: 0, max: 9e6 }), { minLength: 1, maxLength: 10 });
  const marks = fc.array(fc.constantFrom('gone', 'pinned', 'excluded', '', '', ''), { minLength: 40, maxLength: 40 });
  const objectives = fc.constantFrom(...(['money', 'accidents', 'leaks'] as const));
  fc.assert(
    fc.property(budgets, marks, objectives, fc.nat(20), fc.nat(9), (budgets, marks, objective, percent, richer) => {
      const network = sections
        .map((result, index) => ({
          ...result,
          source: { section: { ...result.source.section, [marks[index]]: true } },
        }))
        .filter(({ source }) => !source.section.gone);
      const queue = queueOf({ sections: network, asOf }, objective, ({ bgp }) => bgp - 1);
      const money = { budgets, inflation: percent / 100, firstYear: 2027 };
      const programme = programmeOf(network, queue, money);
      programme.years.forEach(({ year, budget, spent, rtc }, index) => {
        const paid = programme.queue.reduce((total, item) => total + paidInYear(item, programme, index), 0);
        expect(paid).toBeCloseTo(spent, 3);
        expect(spent).toBeLessThanOrEqual(budget);
        const isDone = (result) =>
          programme.queue.some((item) => item.result === result && item.work === 'overhaul' && item.finish <= year);
        expect(rtc).toBeCloseTo(
          network.reduce((total, own) => total + (isDone(own) ? own.rpr - own.capital : own.rtc), 0),
          3,
        );
      });
      const isOptional = ({ work, result }) =>
        work === 'overhaul' && result.state !== 'limit' && !result.source.section.pinned;
      const paidUp = Math.max(
        0,
        ...programme.queue.filter((item) => !isOptional(item)).map(({ finish = Infinity }) => finish),
      );
      expect(programme.queue.filter((item) => isOptional(item) && item.start < paidUp)).toEqual([]);
      expect(queue.filter(({ work, result }) => work === 'overhaul' && result.source.section.excluded)).toEqual([]);
      const more = programmeOf(network, queue, {
        ...money,
        budgets: budgets.map((own, index) => own + (index === richer ? 2e6 : 0)),
      });
      expect(
        more.queue.filter(({ finish = Infinity }, index) => finish > (programme.queue[index].finish ?? Infinity)),
      ).toEqual([]);
    }),
    { seed: 13, numRuns: 150 },
  );
});

test('assessments: urgent ones first, then the earliest due, and none before its year', () => {
  const entry = (id, due, state?) => ({ id, due, state, overdue: due < '2026-12-25' });
  const entries = [
    ...[entry('late', '2029-03-01', 'limit'), entry('old', '2001-01-01'), entry('urgent', '2025-01-01', 'inoperable')],
    ...[entry('mild', '2010-01-01', 'partly-inoperable'), entry('far', '2031-01-01'), entry('undated', undefined)],
    ...[entry('a', '2029-04-01'), entry('b', '2029-05-01')],
  ];
  const booked = calendarOf(entries, { firstYear: 2027, years: 3, perYear: 2 }).map(
    ({ entry, year }) => `${entry.id} ${year}`,
  );
  expect(booked).toEqual(['urgent 2027', 'old 2027', 'mild 2028', 'late 2029', 'a 2029', 'b undefined']);
});
