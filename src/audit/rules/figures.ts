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
import { keysOf, recordOf } from '../../core/lists';
import { lookUp } from '../../i18n/condition/terms';
import type { Figure, Nature } from '../figure';
import type { FigureRow, Quantity } from '../find/figure-tables';
import { overlap } from '../ledger';
import { textAt, type Spot } from '../workbook';
import { checkParameter, holds, limitsOf } from './constants';
import { figureAt, type Scope, statedFact } from './scope';
import { type VariantScores, isSteelTable } from './score';

export type Figures = Readonly<Partial<Record<Quantity, Figure>>>;

export function figuresOf(scope: Scope, row: FigureRow): Figures {
  return recordOf(keysOf(row), (quantity) => figureAt(scope, row[quantity], natureOf(quantity)));
}

/** The row's scores repeat an earlier table's, and B_св is their product. */
function checkScores({ ledger }: Scope, { bgp, ksv, bsv }: Figures, earlier: VariantScores): void {
  ledger.same(bgp, earlier.bgp);
  ledger.same(ksv, earlier.ksv);
  const hasOwnFactors = bgp && ksv;
  if (!hasOwnFactors && earlier.bsv && earlier.bsv !== bsv) ledger.same(bsv, earlier.bsv);
  else ledger.check('bsv', bsv, [bgp ?? earlier.bgp, ksv ?? earlier.ksv], (score, coefficient) => score * coefficient);
}

export function checkProbabilityRow(scope: Scope, row: Figures, earlier: VariantScores): void {
  const { ledger, reader, tables } = scope;
  const { length, years } = row;
  checkScores(scope, row, earlier);
  ledger.check('failure-rate', row.leakRate, [row.omega1, row.bsv, row.bAvg], failureRate);
  ledger.check('leak-probability', row.pLeak, [row.leakRate, length, years], leakProbability);

  const perKm = (rate: number, _length: number, term: number): number => leakProbability(rate, 1, term);
  const option = [reader.read(tables.own?.named.get('otherLeaksPerKm'), 'answer') ?? []].flat();
  const asChosen = (rate: number, km: number, term: number, isPerKm = 0): number =>
    leakProbability(rate, isPerKm ? 1 : km, term);
  const mistake = { rule: 'length-left-out', compute: perKm } as const;
  for (const cause of ['Mech', 'Weld', 'Other'] as const) {
    ledger.check('leak-probability', row[`p${cause}`], [row[`omega${cause}`], length, years, ...option], asChosen, {
      mistake,
    });
  }
  const causes = [row.pLeak, row.pMech, row.pWeld, row.pOther];
  ledger.check('any-leak', row.pSum, causes, (...all) => anyLeakProbability(all));
  ledger.check('accident-probability', row.pav, [row.pSum, row.pDetect, row.pGas, row.pIgnite], accidentProbability);
}

/** The published risk table shows P_ав to six decimals, at which that of a short section is 0. */
const PRINTED_PAV_STEP = 1e-6;

/** `others` are the rates, prices and term that the block takes from other tables; `earlier` its scores and P_ав there. */
export function checkRiskRow(
  scope: Scope,
  kind: 'running' | 'overhauled',
  own: Figures,
  others: Figures,
  earlier: VariantScores & Figures,
): void {
  const { ledger } = scope;
  const row = { ...others, ...own };
  const { length, years } = row;
  const bsv = own.bsv ?? earlier.bsv;
  checkScores(scope, own, earlier);
  if (own.pav?.value === 0 && !scope.isOurs) own.pav.error ||= PRINTED_PAV_STEP / 2;
  if (own.pav && !earlier.pav) ledger.gap('missing-input', own.pav.spot);
  ledger.same(own.pav, earlier.pav);
  for (const failure of [1, 2] as const) {
    ledger.check('failure-rate', own[`rate${failure}`], [row[`omega${failure}`], bsv, row.bAvg], failureRate);
    ledger.check('failure-count', own[`count${failure}`], [own[`rate${failure}`], length, years], expectedFailures);
  }

  const operating = [length, own.rate1, own.rate2, own.pav ?? earlier.pav, years, row.cost1, row.cost2, row.damage];
  if (kind === 'running') return ledger.check('rtc', own.risk, operating, riskOfOperating);
  const overhaul = [row.costDiagnosis, row.costDesign, row.kDesign, row.costOverhaul];
  // The published table has no column for δ, and overhauls the whole section.
  if (row.share) overhaul.push(row.share);
  ledger.check('rpr', own.risk, [...operating, ...overhaul], (...values) => {
    const [costDiagnosis = 0, costDesign = 0, kDesign = 0, costOverhaul = 0, share = 1] = values.slice(
      operating.length,
    );
    const prices = { costDiagnosis, costDesign, kDesign, costOverhaul, share };
    return riskOfOperating(...values) + overhaulCost(values[0] ?? 0, prices);
  });
}

function riskOfOperating(...values: number[]): number {
  const [length = 0, rate1 = 0, rate2 = 0, pav = 0, years = 0, cost1 = 0, cost2 = 0, damage = 0] = values;
  return operatingRisk(length, rate1, rate2, pav, { years, cost1, cost2, damage });
}

const EXACT: readonly string[] = ['ksv', 'years'];
const GIVEN: readonly string[] = ['length', 'diameter', 'wall', 'pressure', ...PARAMETER_KEYS];

function natureOf(quantity: string): Nature {
  if (EXACT.includes(quantity)) return 'exact';
  return GIVEN.includes(quantity) ? 'given' : 'computed';
}

const asRounded = ({ value, rounding }: Figure): { value: number; error: number } => ({ value, error: rounding });

/** Whether these are someone else's tables for steel underground pipelines, whose parameters are published. */
function hasPublishedValues(scope: Scope): boolean {
  const { probability, running, overhauled } = scope.tables;
  return !scope.isOurs && (isSteelTable(scope) || [probability, running, overhauled].some((table) => table?.isSteel));
}

/** Rates, prices, the length and the term must have one value in all the `rows` of the probability and risk tables. */
export function checkGivens(scope: Scope, rows: readonly FigureRow[]): void {
  const { tables, reader, ledger, isOurs } = scope;
  const { own, act } = tables;
  // Our own Act shows a dash for a size that the section does not give.
  if (!isOurs) for (const spot of act?.facts.values() ?? []) figureAt(scope, spot, 'given');
  const isSteel = hasPublishedValues(scope);
  if (isSteel && act?.material && /полиэтилен|^пэ/.test(textAt(act.material)))
    ledger.gap('other-material', act.material);
  // Our own Act also repeats the counts.
  for (const key of new Set([...GIVEN, ...(act?.facts.keys() ?? [])])) {
    const read = (spot?: Spot): Figure[] => [reader.read(spot, EXACT.includes(key) ? 'exact' : 'given') ?? []].flat();
    const typed = read(own?.named.get(key));
    const others = [act?.facts.get(key), statedFact(scope, key), ...rows.map((row) => row[key as Quantity])];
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
    for (const figure of figures) ledger.same(figure, source);
    if (isOurs) continue;

    if (!isAllowed(source)) {
      const found = source.value / (source.spot.scale ?? 1);
      ledger.report({ spot: source.spot, rule: 'out-of-range', found, expected: null });
    } else if (isSteel) checkParameter(scope, key, [...new Set([source, ...agreeing(source)])]);
  }
}
