/** All the checks of one section's tables, from the scores down to the Act. */
import { STEEL_PARAMETERS, thresholdsOf } from '../../core/condition/parameters';
import { KSV_AFTER_OVERHAUL } from '../../core/condition/profile';
import { severityOf, stateOf, type State } from '../../core/condition/state';
import { keysOf, recordOf } from '../../core/lists';
import { numberAt, type Figure } from '../figure';
import type { ActResult } from '../find/act';
import type { FigureRow, FigureTable } from '../find/figure-tables';
import type { OwnCells } from '../find/tables';
import type { Judge, Values, Ledger } from '../ledger';
import { stateOfText } from '../vocabulary';
import { lacksItsText, spotsRightOf, textAt, type Spot, isTyped, isFilled } from '../workbook';
import { checkJointConstants, checkOwnParameters, checkScoreConstants } from './constants';
import { checkProbabilityRow, checkRiskRow, figuresOf, type Figures, checkGivens } from './figures';
import { checkJoint } from './joint';
import { overrideSpot, type Scope, figureAt } from './scope';
import { checkGroup, checkOverride, checkTotals, checkWeights, hasKnownTables, type ScoresByVariant } from './score';

const STANDARD_TABLES = ['score', 'joint', 'probability', 'running', 'overhauled', 'act'] as const;
const ROWS_FOR_ONE_SECTION = { probability: 2, running: 1, overhauled: 1 };

export function checkSection(scope: Scope): Judge {
  const { ledger } = scope;
  const { own, score, joint } = scope.tables;
  if (own) checkOwnParameters(scope, own);
  if (score && hasKnownTables(scope)) checkScoreConstants(scope, score);
  if (joint && hasKnownTables(scope)) checkJointConstants(scope, joint);
  if (score) checkWeights(scope, score);
  // Our sheets give no figures while an input is wrong, and say themselves which it is.
  const isVoid = own && Number(numberAt(own.at)) > 0;
  if (isVoid) ledger.gap('wrong-input', own.at);
  if (isVoid && ledger.isClean) {
    const found = spotsRightOf(own.at)[0]?.cell?.value ?? null;
    ledger.report({ spot: own.at, rule: 'wrong-input', found, expected: null });
  }
  const judge = isVoid ? () => [] : checkFigures(scope);
  if (own) checkDecisions(scope, own, judge);
  if (own) checkFormulas(ledger, own);
  return judge;
}

function checkFigures(scope: Scope): Judge {
  const { tables, ledger } = scope;
  // A section of ours that brings its own k_св is built without a joint-influence table.
  const needed = STANDARD_TABLES.filter((kind) => kind !== 'joint' || !overrideSpot(tables, 'ksv'));
  for (const kind of needed) if (!tables[kind]) ledger.gap(`no-${kind}`);

  const [probability, running, overhauled] = [tables.probability, tables.running, tables.overhauled].map((table) =>
    linkedRows(scope, table),
  );
  const rows = [probability?.[0], probability?.[1], running?.[0], overhauled?.[0]];
  const found = rows.filter((row) => row !== undefined);
  checkGivens(scope, found);
  const [tc = {}, pr = {}, rtc = {}, rpr = {}] = rows.map((row) => row && figuresOf(scope, row));

  const scores = checkScores(scope, { running: { ...rtc, ...tc }, overhauled: { ...rpr, ...pr } });
  checkProbabilityRow(scope, tc, scores.running);
  checkProbabilityRow(scope, pr, scores.overhauled);
  const givens = { ...tc, ...rpr, ...rtc };
  checkRiskRow(scope, 'running', rtc, givens, { ...tc, ...scores.running });
  const isOverridden = checkOverride(scope, 'bgpAfterRepairs', rpr.bgp);
  const after = { ...pr, ...scores.overhauled, ...(isOverridden && { bgp: undefined }) };
  checkRiskRow(scope, 'overhauled', rpr, givens, after);
  checkUnlinkedRows(scope);

  const results = { pavTc: tc.pav ?? rtc.pav, pavPr: pr.pav ?? rpr.pav, rtc: rtc.risk, rpr: rpr.risk };
  // Other workbooks take our results by their defined names.
  for (const [name, figure] of Object.entries({ ...scores.running, bgpAfter: scores.overhauled.bgp, ...results }))
    ledger.same(figureAt(scope, tables.own?.named.get(name), 'computed'), figure);
  return checkConclusion(scope, results);
}

/** The scores from which the other tables follow: the score table's, or else those of the first table that has them. */
function checkScores(scope: Scope, elsewhere: ScoresByVariant): ScoresByVariant {
  const { score } = scope.tables;
  const factors = score?.groups.flatMap((group) => checkGroup(scope, group)) ?? [];
  const checkKsv = checkJoint(scope, factors);
  if (score?.totals.bgp) return checkTotals(scope, score, factors, checkKsv, elsewhere);
  if (score) scope.ledger.gap('no-figures', score.at);
  checkKsv(elsewhere.running.ksv);
  scope.ledger.check('ksv-after', elsewhere.overhauled.ksv, [], () => KSV_AFTER_OVERHAUL);
  const pick = ({ bgp, ksv, bsv }: Figures): Figures => ({ bgp, ksv, bsv });
  return { running: pick(elsewhere.running), overhauled: pick(elsewhere.overhauled) };
}

const holdsManySections = ({ kind, rows }: FigureTable): boolean => rows.length > ROWS_FOR_ONE_SECTION[kind];

/** The rows that describe this section, noting what of the table was not understood. */
function linkedRows({ ledger }: Scope, table?: FigureTable): readonly FigureRow[] {
  if (!table) return [];
  if (table.unknown.length > 0) ledger.gap('unknown-heading', ...table.unknown);
  if (table.misplaced.length > 0) ledger.gap('misplaced-heading', ...table.misplaced);
  const [first] = table.rows;
  if (!first || !(table.kind === 'probability' ? first.pav : first.risk)) ledger.gap('no-figures', table.at);
  return holdsManySections(table) ? [] : table.rows;
}

/** A table with a row for each of many sections is checked row by row, against nothing outside the row. */
function checkUnlinkedRows(scope: Scope): void {
  const { probability, running, overhauled } = scope.tables;
  for (const table of [probability, running, overhauled]) {
    if (!table || !holdsManySections(table)) continue;
    scope.ledger.gap('many-rows', table.at);
    for (const row of table.rows) {
      if (table.kind === 'probability') checkProbabilityRow(scope, figuresOf(scope, row), {});
      else checkRiskRow(scope, table.kind, figuresOf(scope, row), {}, {});
    }
  }
}

type Results = Readonly<Partial<Record<ActResult, Figure>>>;

/** The state for a ratio. The thresholds are those of our own sheet, and the approved ones for anyone else. */
type StateBy = (ratio: number, values?: Values) => State;

function stateRule({ tables: { own }, reader, profile }: Scope): StateBy {
  return (ratio, values = ({ value }) => value) => {
    const typed = recordOf(['ratioPartly', 'ratioInoperable', 'ratioLimit'] as const, (key) => {
      const figure = reader.read(own?.named.get(key), 'exact');
      return figure ? values(figure) : (profile.parameters[key] ?? STEEL_PARAMETERS[key]);
    });
    return stateOf(ratio, thresholdsOf({ ...STEEL_PARAMETERS, ...typed }));
  };
}

/** Checks the Act's figures, the ratio and the stated condition. Returns the way from the figures to the state. */
function checkConclusion(scope: Scope, fromTables: Results): Judge {
  const { ledger, tables } = scope;
  const { act, own } = tables;
  const stateBy = stateRule(scope);
  const { ratio: actRatio, ...stated } = act?.results ?? {};
  const inAct: Results = recordOf(keysOf(stated), (key) => figureAt(scope, stated[key], 'computed'));
  for (const key of keysOf(inAct)) {
    if (fromTables[key]) ledger.same(inAct[key], fromTables[key]);
    else if (inAct[key]) ledger.gap('missing-input', inAct[key].spot);
  }

  const signed = { ...fromTables, ...inAct };
  const checkVerdict = ({ rtc, rpr }: Results, ratio?: Spot, state?: Spot): void => {
    ledger.check('ratio', figureAt(scope, ratio, 'computed'), [rtc, rpr], (now, after) => now / after);
    if (state && rtc && rpr) checkState(scope, state, [rtc, rpr], stateBy);
    else if (state) ledger.gap('missing-input', state);
  };
  checkVerdict(fromTables, own?.named.get('ratio'), own?.named.get('state'));
  for (const ratio of own?.ratios ?? []) checkVerdict(fromTables, ratio);
  for (const state of own?.states ?? []) checkVerdict(fromTables, undefined, state);
  checkVerdict(signed, actRatio, act?.state);
  for (const { ratio, state } of scope.statements) checkVerdict({ ...inAct, ...fromTables }, ratio, state);
  if (act && !act.state && !scope.statements.some(({ state }) => state)) ledger.gap('no-state', act.at);

  const pairs = [signed, fromTables].flatMap(({ rtc, rpr }) => (rtc && rpr ? [[rtc, rpr] as const] : []));
  return (values) => pairs.map(([rtc, rpr]) => stateBy(values(rtc) / values(rpr), values));
}

function checkState({ ledger }: Scope, spot: Spot, [rtc, rpr]: readonly [Figure, Figure], stateBy: StateBy): void {
  if (lacksItsText(spot)) return ledger.gap('not-a-number', spot);
  const found = stateOfText(textAt(spot));
  const severityAt = (sign: number): number =>
    severityOf(stateBy((rtc.value + sign * rtc.error) / (rpr.value - sign * rpr.error)));
  ledger.checked++;
  if (found && severityOf(found) >= severityAt(-1) && severityOf(found) <= severityAt(1)) return;
  const expected = { state: stateBy(rtc.value / rpr.value) };
  // A state that is right once the reported figures are put right is no further mistake.
  const { corrected } = ledger;
  if (found === stateBy(corrected(rtc) / corrected(rpr), corrected)) return;
  const shown = found ? { state: found } : (spot.cell?.value ?? null);
  ledger.report({ spot, rule: 'state', found: shown, expected, changesState: true });
}

/** A decision is the one worded for the state, as the figures give it or as they should. */
function checkDecisions({ ledger, tables }: Scope, { named, decisions = {} }: OwnCells, judge: Judge): void {
  const states = [...judge(ledger.corrected), ...judge(({ value }) => value)];
  const worded = states.flatMap((state) => decisions[state] ?? []).filter(isFilled);
  for (const spot of worded[0] ? [named.get('decision'), tables.act?.decision] : []) {
    if (!spot || lacksItsText(spot) || worded.some((own) => textAt(own) === textAt(spot))) continue;
    const [found = null, expected = null] = [spot, worded[0]].map((own) => own?.cell?.value?.toString());
    ledger.report({ spot, rule: 'decision', found, expected, other: worded[0] });
  }
}

/** In a live workbook of ours, every computed cell must still hold its formula. */
function checkFormulas(ledger: Ledger, { at, formulas, damaged }: OwnCells): void {
  if (damaged.length > 0) ledger.gap('cells-lost', ...damaged);
  const typed = formulas.filter(isTyped);
  // The workbook was built in the `values` style, or pasted as values.
  if (typed.length >= formulas.length / 2) return ledger.gap('readings-fixed', at);
  // A formula that gives no text is read from an .ods file as an empty cell, just like a note that was wiped.
  const keepsEmptyFormulas = formulas.some(({ cell }) => cell?.formula !== undefined && cell.value === '');
  for (const spot of typed) {
    if (keepsEmptyFormulas || isFilled(spot)) ledger.typedOver(spot);
    else ledger.gap('empty-notes', spot);
  }
}
