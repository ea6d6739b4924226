/** All the checks of one section's tables, from the scores down to the Act. */
import { STEEL_PARAMETERS, thresholdsOf } from '../../core/condition/parameters';
import { severityOf, stateOf, type State } from '../../core/condition/state';
import { groupBy, recordOf } from '../../core/lists';
import { FIGURE_ROWS, idOf, TABLE_KINDS } from '../cells';
import { numberAt, type Figure } from '../figure';
import type { GapCode } from '../findings';
import type { Judge, Values } from '../ledger';
import { stateOfText } from '../vocabulary';
import { lacksItsText, spotsRightOf, textAt, type Spot, isTyped, isFilled } from '../workbook';
import { checkJointConstants, checkOwnParameters, checkScoreConstants } from './constants';
import { checkProbabilityRow, checkRiskRow, figuresOf, checkGivens } from './figures';
import { checkJoint } from './joint';
import type { Scope } from './scope';
import { checkGroup, checkTotals, checkWeights } from './score';

export function checkSection(scope: Scope): Judge {
  const { cells, isOurs } = scope;
  for (const cell of cells.all('gap')) scope.gap(idOf(cell) as GapCode, cell);
  if (isOurs) checkOwnParameters(scope);
  // Of any other tables it is not known which profile they should keep to.
  if (isOurs || scope.isSteelTable) {
    checkScoreConstants(scope);
    checkJointConstants(scope);
  }
  checkWeights(scope);
  // Our sheets give no figures while an input is wrong, and say themselves which it is.
  const errors = cells.all('named', 'errors').find((spot) => Number(numberAt(spot)) > 0);
  if (errors) scope.gap('wrong-input', errors);
  if (errors && scope.isClean) {
    const found = spotsRightOf(errors)[0]?.cell?.value ?? null;
    scope.report({ spot: errors, rule: 'wrong-input', found, expected: null });
  }
  const judge = errors ? () => [] : checkFigures(scope);
  if (isOurs) checkDecisions(scope, judge);
  if (isOurs) checkFormulas(scope);
  return judge;
}

function checkFigures(scope: Scope): Judge {
  const { cells } = scope;
  // A section of ours that brings its own k_св is built without a joint-influence table.
  const needed = TABLE_KINDS.filter((kind) => kind !== 'joint' || !scope.override('ksv'));
  for (const kind of needed) if (!cells.one('table', kind)) scope.gap(`no-${kind}`);

  checkGivens(scope);
  const [tc = {}, pr = {}, rtc = {}, rpr = {}] = FIGURE_ROWS.map((role) => figuresOf(scope, cells.all(role)));
  for (const alpha of cells.all('alpha')) checkGroup(scope, idOf(alpha));
  const checkKsv = checkJoint(scope);
  const now = checkTotals(scope, 'running', { ...rtc, ...tc }, checkKsv);
  const after = checkTotals(scope, 'overhauled', { ...rpr, ...pr });
  checkProbabilityRow(scope, tc, now);
  checkProbabilityRow(scope, pr, after);
  const givens = { ...tc, ...rpr, ...rtc };
  checkRiskRow(scope, 'running', rtc, givens, { ...tc, ...now });
  const isOverridden = scope.checkOverride('bgpAfterRepairs', rpr.bgp);
  checkRiskRow(scope, 'overhauled', rpr, givens, { ...pr, ...after, ...(isOverridden && { bgp: undefined }) });
  checkUnlinkedRows(scope);

  const results = { pavTc: tc.pav ?? rtc.pav, pavPr: pr.pav ?? rpr.pav, rtc: rtc.risk, rpr: rpr.risk };
  // Other workbooks take our results by their defined names.
  for (const [name, figure] of Object.entries({ ...now, bgpAfter: after.bgp, ...results }))
    scope.same(scope.figureAt(cells.one('named', name), 'computed'), figure);
  return checkConclusion(scope, results);
}

/** A table with a row for each of many sections is checked row by row, against nothing outside the row. */
function checkUnlinkedRows(scope: Scope): void {
  for (const kind of ['probability', 'running', 'overhauled'] as const) {
    for (const row of groupBy(scope.cells.all('row', kind), (cell) => cell.row).values()) {
      if (kind === 'probability') checkProbabilityRow(scope, figuresOf(scope, row), {});
      else checkRiskRow(scope, kind, figuresOf(scope, row), {}, {});
    }
  }
}

type Results = Readonly<Partial<Record<(typeof FIGURE_ROWS)[number], Figure>>>;

/** The thresholds are those of our own sheet, and the approved ones for anyone else. */
function stateBy(scope: Scope, ratio: number, values: Values = ({ value }) => value): State {
  const typed = recordOf(['ratioPartly', 'ratioInoperable', 'ratioLimit'] as const, (key) => {
    const figure = scope.read(scope.cells.one('named', key));
    return figure ? values(figure) : (scope.profile.parameters[key] ?? STEEL_PARAMETERS[key]);
  });
  return stateOf(ratio, thresholdsOf({ ...STEEL_PARAMETERS, ...typed }));
}

/** Checks the Act's figures, the ratio and the stated condition. Returns the way from the figures to the state. */
function checkConclusion(scope: Scope, fromTables: Results): Judge {
  const { cells, isOurs } = scope;
  const stated = FIGURE_ROWS.filter((key) => cells.one('act', key));
  const inAct: Results = recordOf(stated, (key) => scope.figureAt(cells.one('act', key), 'computed'));
  for (const key of stated) {
    if (fromTables[key]) scope.same(inAct[key], fromTables[key]);
    else if (inAct[key]) scope.gap('missing-input', inAct[key].spot);
  }

  const signed = { ...fromTables, ...inAct };
  for (const role of ['named', 'act', 'summary'] as const) {
    const { rtc, rpr } = role === 'act' ? signed : { ...inAct, ...fromTables };
    for (const ratio of cells.all(role, 'ratio'))
      scope.check('ratio', scope.figureAt(ratio, 'computed'), [rtc, rpr], (now, after) => now / after);
    for (const state of cells.all(role, 'state')) checkState(scope, state, rtc, rpr);
  }
  const hasState = cells.one('act', 'state') ?? (!isOurs && cells.one('summary', 'state'));
  for (const act of hasState ? [] : cells.all('table', 'act')) scope.gap('no-state', act);

  const pairs = [signed, fromTables].flatMap(({ rtc, rpr }) => (rtc && rpr ? [[rtc, rpr] as const] : []));
  return (values) => pairs.map(([rtc, rpr]) => stateBy(scope, values(rtc) / values(rpr), values));
}

function checkState(scope: Scope, spot: Spot, rtc?: Figure, rpr?: Figure): void {
  if (!rtc || !rpr) return scope.gap('missing-input', spot);
  if (lacksItsText(spot)) return scope.gap('not-a-number', spot);
  const found = stateOfText(textAt(spot));
  const severityAt = (sign: number): number =>
    severityOf(stateBy(scope, (rtc.value + sign * rtc.error) / (rpr.value - sign * rpr.error)));
  scope.checked++;
  if (found && severityOf(found) >= severityAt(-1) && severityOf(found) <= severityAt(1)) return;
  const expected = { state: stateBy(scope, rtc.value / rpr.value) };
  // A state that is right once the reported figures are put right is no further mistake.
  const { corrected } = scope;
  if (found === stateBy(scope, corrected(rtc) / corrected(rpr), corrected)) return;
  const shown = found ? { state: found } : (spot.cell?.value ?? null);
  scope.report({ spot, rule: 'state', found: shown, expected, changesState: true });
}

/** A decision is the one worded for the state, as the figures give it or as they should. Formats 1 and 2 do not key it. */
function checkDecisions(scope: Scope, judge: Judge): void {
  const { cells } = scope;
  const states = [...judge(scope.corrected), ...judge(({ value }) => value)];
  const worded = states.flatMap((state) => cells.all('decision', state)).filter(isFilled);
  for (const spot of worded[0] ? [...cells.all('named', 'decision'), ...cells.all('act', 'decision')] : []) {
    if (lacksItsText(spot) || worded.some((own) => textAt(own) === textAt(spot))) continue;
    const [found = null, expected = null] = [spot, worded[0]].map((own) => own?.cell?.value?.toString());
    scope.report({ spot, rule: 'decision', found, expected, other: worded[0] });
  }
}

/** In a live workbook of ours, every computed cell must still hold its formula. */
function checkFormulas(scope: Scope): void {
  const formulas = scope.cells.list.filter(({ hadFormula }) => hadFormula);
  const typed = formulas.filter(isTyped);
  // The workbook was built in the `values` style, or pasted as values.
  if (typed.length >= formulas.length / 2) return scope.gap('readings-fixed', ...scope.cells.all('named', 'errors'));
  // A formula that gives no text is read from an .ods file as an empty cell, just like a note that was wiped.
  const keepsEmptyFormulas = formulas.some(({ cell }) => cell?.formula !== undefined && cell.value === '');
  for (const spot of typed) {
    if (keepsEmptyFormulas || isFilled(spot)) scope.typedOver(spot);
    else scope.gap('empty-notes', spot);
  }
}
