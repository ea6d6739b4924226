/** The Act's figures, the ratio and the stated condition, against the tables that they come from. */
import { STEEL_PARAMETERS, thresholdsOf } from '../../core/condition/parameters';
import { severityOf, stateOf, type State } from '../../core/condition/state';
import { keysOf, recordOf } from '../../core/lists';
import type { Figure } from '../figure';
import type { ActResult } from '../find/act';
import type { Judge, Values } from '../ledger';
import { lacksItsText, textAt, type Spot } from '../spot';
import { stateOfText } from '../vocabulary';
import { figureAt, type Scope } from './scope';

export type Results = Readonly<Partial<Record<ActResult, Figure>>>;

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

/** Returns the way from a section's figures to its state. */
export function checkConclusion(scope: Scope, fromTables: Results): Judge {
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
  if (lacksItsText(spot)) {
    ledger.gap('not-a-number', spot);
    return;
  }
  const found = stateOfText(textAt(spot));
  const severityAt = (sign: number): number =>
    severityOf(stateBy((rtc.value + sign * rtc.error) / (rpr.value - sign * rpr.error)));
  ledger.checked++;
  if (found && severityOf(found) >= severityAt(-1) && severityOf(found) <= severityAt(1)) return;
  const expected = { state: stateBy(rtc.value / rpr.value) };
  // A state that is right once the reported figures are put right is no further mistake.
  const { corrected } = ledger;
  if (found === stateBy(corrected(rtc) / corrected(rpr), corrected)) return;
  ledger.report({
    spot,
    rule: 'state',
    found: found ? { state: found } : (spot.cell?.value ?? null),
    expected,
    changesState: true,
  });
}
