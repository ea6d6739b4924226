import { useState } from 'preact/hooks';
import { ASKED_PARAMETERS, meanOf, sigmaOf, type OVERHAUL_PARAMETERS } from '../../../core/overhaul/parameters';
import { attempt } from '../../attempt';
import type { ParameterFields } from '../../components/parameter-form';
import { without, type Entry } from '../../state/entries';
import { readEntry } from '../../state/typing';

const SHOWN_DIGITS = 6;

const shownMean = (sigma: number): number => Number(meanOf(sigma).toPrecision(SHOWN_DIGITS));

/** A wrong entry is passed on as it is, and so leaves no result. */
function sigmaEntry(mean: Entry): Entry {
  const { value } = attempt(() => readEntry('overhaul', 'sigma', mean));
  return typeof value === 'number' ? sigmaOf(value) : mean;
}

/** The same form, asking for the mean rate where the settings hold σ. */
export function useAskedFields(
  form: ParameterFields<typeof OVERHAUL_PARAMETERS>,
): ParameterFields<typeof ASKED_PARAMETERS> {
  const [typed, setTyped] = useState<Entry>('');
  const { sigma } = form.edits;
  const mean = sigma === sigmaEntry(typed) ? typed : typeof sigma === 'number' ? shownMean(sigma) : sigma;
  return {
    table: ASKED_PARAMETERS,
    base: { ...form.base, mean: shownMean(Number(form.base.sigma)) },
    edits: { ...without(form.edits, ['sigma']), ...(mean !== undefined && { mean }) },
    set: (key, entry) => {
      if (key !== 'mean') return form.set(key, entry);
      setTyped(entry);
      form.set('sigma', sigmaEntry(entry));
    },
    reset: () => form.reset(),
  };
}
