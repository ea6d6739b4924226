/** From the ratio of risks to the state and the decision (Р 2.11-2016, "Принятие решения"). */
import type { Lang } from '../../i18n/language';
import { call, f, type Formula } from '../model/formula';
import { DECISION, STATE } from './calls';

export interface StateHandles {
  readonly rtc: Formula;
  readonly rpr: Formula;
  /** A range of three cells. */
  readonly thresholds: Formula;
  /** The cell that holds `levelOf` the ratio, which built-in functions look up. */
  readonly level: Formula;
}

/** The entry for a state in a range of four. */
export const atLevel = (list: Formula, level: Formula): Formula => f`INDEX(${list},${level})`;

/** `names` is the range of the four states' names. */
export function stateCall({ rtc, rpr, thresholds, level }: StateHandles, names: Formula, lang: Lang): Formula {
  return call(STATE.id, [rtc, rpr, lang, thresholds], atLevel(names, level));
}

export function decisionCall({ rtc, rpr, thresholds, level }: StateHandles, texts: Formula, lang: Lang): Formula {
  return call(DECISION.id, [rtc, rpr, lang, thresholds, texts], atLevel(texts, level));
}
