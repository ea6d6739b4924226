/** The Act's figures, the ratio and the stated condition, against the tables that they come from. */
import { STEEL_PARAMETERS, thresholdsOf, type Thresholds } from '../../core/condition/parameters';
import { severityOf, stateOf } from '../../core/condition/state';
import { keysOf, recordOf } from '../../core/lists';
import { numberAt, type Figure } from '../figure';
import type { ActResult } from '../find/act';
import type { Judge } from '../ledger';
import { lacksItsText, textAt, type Spot } from '../spot';
import { stateOfText } from '../vocabulary';
import { figureAt, type Scope } from './scope';

export type Results = Readonly<Partial<Record<ActResult, Figure>>>;

function thresholdsIn({ tables: { parameters } }: Scope): Thresholds {
  const keys = ['ratioPartly', 'ratioInoperable', 'ratioLimit'] as const;
  const typed = recordOf(keys, (key) => {
    const spot = parameters?.values[key];
    return (spot && numberAt(spot)) ?? STEEL_PARAMETERS[key];
  });
  return thresholdsOf({ ...STEEL_PARAMETERS, ...typed });
}

/** Returns the way from a section's figures to its state. */
export function checkConclusion(scope: Scope, fromTables: Results): Judge {
  const { ledger, tables } = scope;
  const { act, verdict, inputs } = tables;
  const thresholds = thresholdsIn(scope);
  const { ratio: actRatio, ...stated } = act?.results ?? {};
  const inAct: Results = recordOf(keysOf(stated), (key) => figureAt(scope, stated[key], 'computed'));
  for (const key of keysOf(inAct)) {
    if (fromTables[key]) ledger.same(inAct[key], fromTables[key]);
    else if (inAct[key]) ledger.gap('missing-input', inAct[key].spot);
  }

  const signed = { ...fromTables, ...inAct };
  const [summaryState, summaryRatio] = inputs?.summary ?? [];
  const checkVerdict = ({ rtc, rpr }: Results, ratio?: Spot, state?: Spot): void => {
    ledger.check(
      'ratio',
      figureAt(scope, ratio, 'computed'),
      [rtc, rpr],
      (running, overhauled) => running / overhauled,
    );
    if (state && rtc && rpr) checkState(scope, state, [rtc, rpr], thresholds);
    else if (state) ledger.gap('missing-input', state);
  };
  checkVerdict(fromTables, verdict?.ratio, verdict?.state);
  checkVerdict(fromTables, summaryRatio, summaryState);
  checkVerdict(signed, actRatio, act?.state);
  for (const { ratio, state } of scope.statements) checkVerdict({ ...inAct, ...fromTables }, ratio, state);
  if (act && !act.state && !scope.statements.some(({ state }) => state)) ledger.gap('no-state', act.at);

  const pairs = [signed, fromTables].flatMap(({ rtc, rpr }) => (rtc && rpr ? [[rtc, rpr] as const] : []));
  return (values) => pairs.map(([rtc, rpr]) => stateOf(values(rtc) / values(rpr), thresholds));
}

function checkState(
  { ledger }: Scope,
  spot: Spot,
  [rtc, rpr]: readonly [Figure, Figure],
  thresholds: Thresholds,
): void {
  if (lacksItsText(spot)) {
    ledger.gap('not-a-number', spot);
    return;
  }
  const found = stateOfText(textAt(spot));
  const severityAt = (sign: number): number =>
    severityOf(stateOf((rtc.value + sign * rtc.error) / (rpr.value - sign * rpr.error), thresholds));
  ledger.checked++;
  if (found && severityOf(found) >= severityAt(-1) && severityOf(found) <= severityAt(1)) return;
  const expected = { state: stateOf(rtc.value / rpr.value, thresholds) };
  // A state that is right once the reported figures are put right is no further mistake.
  const { corrected } = ledger;
  if (found === stateOf(corrected(rtc) / corrected(rpr), thresholds)) return;
  ledger.report({
    spot,
    rule: 'state',
    found: found ? { state: found } : (spot.cell?.value ?? null),
    expected,
    changesState: true,
  });
}
