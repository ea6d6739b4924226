import type { VNode } from 'preact';
import type { Thresholds } from '../../core/condition/parameters';
import { stateOf, type State } from '../../core/condition/state';
import { COMPARED_DECIMALS } from '../../core/limits';
import { stateNames } from '../../i18n/condition/terms';
import { formatFixed } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import type { Tone } from '../../report/model';
import { useText } from '../context';

export const STATE_TONES: Readonly<Record<State, Tone>> = {
  operable: 'good',
  'partly-inoperable': 'fair',
  inoperable: 'poor',
  limit: 'bad',
};

export const stateColour = (state: State): string => `var(--state-${state})`;

export function StateLabel({ state, mark }: { state: State; mark?: string | false }): VNode {
  return (
    <span class="state-label">
      <i style={{ background: stateColour(state) }} />
      {useText(stateNames)[state]}
      {mark && `\u00A0${mark}`}
    </span>
  );
}

const USUAL_DECIMALS = 3;

/** R_тс / R_пр with enough decimals to stay on its own side of a threshold: 0,7996 is never shown as 0,800. */
export function formatRatio(ratio: number, thresholds: Thresholds, lang: Lang): string {
  const state = stateOf(ratio, thresholds);
  let decimals = USUAL_DECIMALS;
  while (decimals < COMPARED_DECIMALS && stateOf(Number(ratio.toFixed(decimals)), thresholds) !== state) decimals++;
  return formatFixed(Number(ratio.toFixed(decimals)), decimals, lang);
}
