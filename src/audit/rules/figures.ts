/** The probability table and the two blocks of the risk table, recomputed by the core's formulas. */
import { STEEL_PARAMETERS, PARAMETER_KEYS } from '../../core/condition/parameters';
import {
  accidentProbability,
  anyLeakProbability,
  expectedFailures,
  failureRate,
  leakProbability,
  operatingRisk,
  overhaulCost,
} from '../../core/condition/risk';
import { isWithin } from '../../core/limits';
import { itemAt, recordOf } from '../../core/lists';
import { lookUp } from '../../i18n/condition/terms';
import { FIGURE_ROWS, idOf, lastPart, type Keyed } from '../cells';
import type { Figure, Nature } from '../figure';
import type { Quantity } from '../find/figure-tables';
import { overlap } from '../ledger';
import { spotsRightOf, textAt, type Spot } from '../workbook';
import { checkParameter, holds, limitsOf } from './constants';
import type { Scope } from './scope';
import type { VariantScores } from './score';

type Figures = Readonly<Partial<Record<Quantity, Figure>>>;

export function figuresOf(scope: Scope, row: readonly Keyed[]): Figures {
  return Object.fromEntries(row.map((cell) => [lastPart(cell), scope.figureAt(cell, natureOf(lastPart(cell)))]));
}

/** The row's scores repeat an earlier table's, and B_св is their product. */
function checkScores(scope: Scope, { bgp, ksv, bsv }: Figures, earlier: VariantScores): void {
  scope.same(bgp, earlier.bgp);
  scope.same(ksv, earlier.ksv);
  const hasOwnFactors = bgp && ksv;
  if (!hasOwnFactors && earlier.bsv && earlier.bsv !== bsv) scope.same(bsv, earlier.bsv);
  else scope.check('bsv', bsv, [bgp ?? earlier.bgp, ksv ?? earlier.ksv], (score, coefficient) => score * coefficient);
}

export function checkProbabilityRow(scope: Scope, row: Figures, earlier: VariantScores): void {
  const { length, years } = row;
  checkScores(scope, row, earlier);
  scope.check('failure-rate', row.leakRate, [row.omega1, row.bsv, row.bAvg], failureRate);
  scope.check('leak-probability', row.pLeak, [row.leakRate, length, years], leakProbability);

  const perKm = (rate: number, _length: number, term: number): number => leakProbability(rate, 1, term);
  const option = [scope.read(scope.cells.one('named', 'otherLeaksPerKm'), 'answer') ?? []].flat();
  const asChosen = (rate: number, km: number, term: number, isPerKm = 0): number =>
    leakProbability(rate, isPerKm ? 1 : km, term);
  const mistake = { rule: 'length-left-out', compute: perKm } as const;
  for (const cause of ['Mech', 'Weld', 'Other'] as const) {
    scope.check('leak-probability', row[`p${cause}`], [row[`omega${cause}`], length, years, ...option], asChosen, {
      mistake,
    });
  }
  const causes = [row.pLeak, row.pMech, row.pWeld, row.pOther];
  scope.check('any-leak', row.pSum, causes, (...all) => anyLeakProbability(all));
  scope.check('accident-probability', row.pav, [row.pSum, row.pDetect, row.pGas, row.pIgnite], accidentProbability);
}

/** The published risk table shows P_ав to six decimals, at which that of a short section is 0. */
const PRINTED_PAV_STEP = 1e-6;

const OPERATING = ['length', 'rate1', 'rate2', 'pav', 'years', 'cost1', 'cost2', 'damage'] as const;
const OVERHAUL = ['costDiagnosis', 'costDesign', 'kDesign', 'costOverhaul', 'share'] as const;

/** `others` are the rates, prices and term that the block takes from other tables; `earlier` its scores and P_ав there. */
export function checkRiskRow(
  scope: Scope,
  kind: 'running' | 'overhauled',
  own: Figures,
  others: Figures,
  earlier: VariantScores & Figures,
): void {
  const row = { ...others, ...own };
  const { length, years } = row;
  const bsv = own.bsv ?? earlier.bsv;
  checkScores(scope, own, earlier);
  if (own.pav?.value === 0 && !scope.isOurs) own.pav.error ||= PRINTED_PAV_STEP / 2;
  if (own.pav && !earlier.pav) scope.gap('missing-input', own.pav.spot);
  scope.same(own.pav, earlier.pav);
  for (const failure of [1, 2] as const) {
    scope.check('failure-rate', own[`rate${failure}`], [row[`omega${failure}`], bsv, row.bAvg], failureRate);
    scope.check('failure-count', own[`count${failure}`], [own[`rate${failure}`], length, years], expectedFailures);
  }

  // The published table has no column for δ, and overhauls the whole section.
  const keys = [...OPERATING, ...(kind === 'running' ? [] : OVERHAUL.filter((key) => key !== 'share' || row.share))];
  const figures = { ...row, rate1: own.rate1, rate2: own.rate2, pav: own.pav ?? earlier.pav };
  const inputs = keys.map((key) => figures[key]);
  scope.check(kind === 'running' ? 'rtc' : 'rpr', own.risk, inputs, (...values) => {
    const given = recordOf(keys, (_, index) => itemAt(values, index));
    const risk = operatingRisk(given.length, given.rate1, given.rate2, given.pav, given);
    return kind === 'running'
      ? risk
      : risk + overhaulCost(given.length, { ...given, share: row.share ? given.share : 1 });
  });
}

const EXACT: readonly string[] = ['ksv', 'years'];
const GIVEN: readonly string[] = ['length', 'diameter', 'wall', 'pressure', ...PARAMETER_KEYS];

function natureOf(quantity: string): Nature {
  if (EXACT.includes(quantity)) return 'exact';
  return GIVEN.includes(quantity) ? 'given' : 'computed';
}

const asRounded = ({ value, rounding }: Figure): { value: number; error: number } => ({ value, error: rounding });

/** Rates, prices, the length and the term must have one value in all the rows of the probability and risk tables. */
export function checkGivens(scope: Scope): void {
  const { cells, isOurs } = scope;
  const inAct = cells.all('act').filter((cell) => GIVEN.includes(idOf(cell)) || cells.one('fact', idOf(cell)));
  // Our own Act shows a dash for a size that the section does not give.
  if (!isOurs) for (const spot of inAct) scope.figureAt(spot, 'given');
  // Someone else's tables for steel underground pipelines, whose parameters are published.
  const isSteel = !isOurs && (scope.isSteelTable || cells.all('steel').length > 0);
  const [material] = cells.all('table', 'act').flatMap(spotsRightOf);
  if (isSteel && material && /полиэтилен|^пэ/.test(textAt(material))) scope.gap('other-material', material);
  // Our own Act also repeats the counts.
  for (const key of new Set([...GIVEN, ...inAct.map(idOf)])) {
    const read = (spot?: Spot): Figure[] => [scope.read(spot, EXACT.includes(key) ? 'exact' : 'given') ?? []].flat();
    const typed = read(cells.one('named', key));
    const others = [cells.one('act', key), scope.statedFact(key), ...FIGURE_ROWS.map((role) => cells.one(role, key))];
    const figures = [...typed, ...others.flatMap(read)];
    const agreeing = (figure: Figure): Figure[] =>
      figures.filter((other) => overlap(asRounded(figure), asRounded(other)));

    const isPublished = (figure: Figure): boolean =>
      isSteel && holds(figure, lookUp<number | boolean>(STEEL_PARAMETERS, key));
    const isAllowed = ({ value }: Figure): boolean => isWithin(value, limitsOf(key) ?? {});
    const byTrust = (a: Figure, b: Figure): number =>
      Number(isAllowed(b)) - Number(isAllowed(a)) ||
      agreeing(b).length - agreeing(a).length ||
      Number(isPublished(b)) - Number(isPublished(a)) ||
      a.rounding - b.rounding;

    // Our own sheets are the source. Elsewhere it is the allowed value that most cells hold; of two, the published one.
    const source = typed[0] ?? [...figures].sort(byTrust)[0];
    if (!source) continue;
    for (const figure of agreeing(source)) figure.error = Math.max(figure.error, Math.abs(figure.value - source.value));
    for (const figure of figures) scope.same(figure, source);
    if (isOurs) continue;

    if (!isAllowed(source)) {
      const found = source.value / (source.spot.scale ?? 1);
      scope.report({ spot: source.spot, rule: 'out-of-range', found, expected: null });
    } else if (isSteel) checkParameter(scope, key, [...new Set([source, ...agreeing(source)])]);
  }
}
