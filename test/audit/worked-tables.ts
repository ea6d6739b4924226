/** Correct home-made tables for 1.2 km of 133×5 mm pipe with 11 leaks, computed here without any of our code. */
import { PRINTED_TABLES, withCell, type Rows } from './printed-example';

// prettier-ignore
const GIVEN = {
  bgp: 6.782678, ksv: 8.5, bgpAfter: 0.057484, length: 1.2, years: 5, bAvg: 0.4110837, omega1: 0.00228, omega2: 0.485,
  pDetect: 0.95, costOverhaul: 1513408,
};

export const withCells = (rows: Rows, cells: Record<string, unknown>): Rows =>
  Object.entries(cells).reduce((changed, [address, value]) => withCell(changed, address, value), rows);

/** Everything follows from the given figures, so a wrong one is carried through to the Act. */
export function workedTables(changes: Partial<typeof GIVEN> = {}) {
  const { bgp, ksv, bgpAfter, length, years, bAvg, omega1, omega2, pDetect, costOverhaul } = { ...GIVEN, ...changes };
  const variant = (score: number, k: number) => {
    const [rate1, rate2] = [omega1, omega2].map((average) => (average * score * k) / bAvg);
    const leak = (rate: number) => 1 - Math.exp(-rate * length * years);
    const others = [0.002, 0.0001, 0.0003].flatMap((rate) => [rate, leak(rate)]);
    const pSum = leak(rate1 + 0.0024);
    const pav = pSum * (1 - pDetect) * 0.05 * 0.05;
    const scores = [score, k, score * k];
    return {
      scores,
      pav,
      row: [omega1, bAvg, ...scores, rate1, length, years, leak(rate1), ...others, pSum, pDetect, 0.05, 0.05, pav],
      failures: [rate1, rate1 * length * years, rate2, rate2 * length * years],
      risk: length * years * (4647 * rate1 + 4319 * rate2) + 9e6 * pav,
    };
  };
  const [tc, pr] = [variant(bgp, ksv), variant(bgpAfter, 1)];
  const rpr = pr.risk + length * (30000 + 1297000 * 0.5 + costOverhaul);
  const ratio = tc.risk / rpr;
  const state = ['Работоспособное', 'Частично неработоспособное', 'Неработоспособное', 'Предельное'][
    [0.2, 0.8, 1].filter((threshold) => ratio > threshold).length
  ];
  const { Акт: act, Баллы: score, Сочетания: joint, Вероятность: probability, Риск: risk } = PRINTED_TABLES;
  const totals = { G36: bgp, H36: bgpAfter, G37: ksv, G38: bgp * ksv, H38: bgpAfter };
  return {
    Баллы: withCells(score, { G15: 3, H15: 3, ...totals }),
    Сочетания: [...joint.slice(0, -1), ['Количество совпадений', 11, 8, 10, 6, 11, 6]] as Rows,
    Вероятность: [...probability.slice(0, 2), tc.row, pr.row] as Rows,
    Риск: [
      ...withCell(risk.slice(0, 3), 'J2', 'ω_пип^тс'),
      [...tc.scores, bAvg, omega1, omega2, length, ...tc.failures, years, 4647, 4319, 9e6, tc.pav, tc.risk],
      ...withCell(risk, 'K5', 'ω_пип^пр').slice(4, 6),
      [30000, 1297000, 0.5, length, costOverhaul, ...pr.scores, ...pr.failures, pr.pav, null, null, null, rpr],
    ] as Rows,
    Акт: [
      ...withCells(act, { C4: length, D7: tc.pav, D8: pr.pav, D10: tc.risk, D11: rpr }),
      ['7.', 'Заключение', state],
    ] as Rows,
  };
}
