import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { POSITIVE_FRACTION } from '../../../core/limits';
import { ASKED_PARAMETERS, meanOf, sigmaOf } from '../../../core/overhaul/parameters';
import { studyOverhaul } from '../../../core/overhaul/study';
import { describeByName } from '../../../i18n/key-names';
import { overhaulPageText } from '../../../i18n/life/pane';
import { overhaulReportText } from '../../../i18n/overhaul/report';
import { overhaulParameterTerms } from '../../../i18n/overhaul/terms';
import { constants } from '../../../input/settings/scalars';
import { headline } from '../../../report/model';
import { overhaulHeadline, overhaulVolumes } from '../../../report/overhaul';
import { buildOverhaul } from '../../../sheets/overhaul';
import { attempt } from '../../attempt';
import { useBookCharts } from '../../components/book-charts';
import { BuildButton } from '../../components/build-button';
import { NumberField, useNumber } from '../../components/fields';
import { Fold, Group, Hint, Symbols } from '../../components/layout';
import { ParameterForm, useParameters, type ParameterFields } from '../../components/parameter-form';
import { ReportView } from '../../components/report';
import { usePane } from '../../context';
import { without, type Entry } from '../../state/entries';
import { readEntry } from '../../state/typing';
import type { Mode } from './section';

const SHOWN_DIGITS = 6;

const shownMean = (sigma: number): number => Number(meanOf(sigma).toPrecision(SHOWN_DIGITS));

/** A wrong entry is passed on as it is, and so leaves no result. */
function sigmaEntry(mean: Entry): Entry {
  const { value } = attempt(() => readEntry('overhaul', 'sigma', mean));
  return typeof value === 'number' ? sigmaOf(value) : mean;
}

/** The same form, asking for the mean rate where the settings hold σ. */
function useAskedFields(form: ParameterFields): ParameterFields {
  const [typed, setTyped] = useState<Entry>('');
  const { sigma } = form.edits;
  const mean = sigma === sigmaEntry(typed) ? typed : typeof sigma === 'number' ? shownMean(sigma) : sigma;
  return {
    settings: constants(ASKED_PARAMETERS, (key, lang) => overhaulParameterTerms[lang][key]),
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

export function OverhaulPage(): VNode {
  const { lang } = usePane();
  const text = overhaulReportText[lang];
  const form = useParameters('overhaul');
  const asked = useAskedFields(form);
  const limits = { ...POSITIVE_FRACTION, ...(form.values && { above: undefined, min: form.values.done }) };
  const share = useNumber('overhaul.share', undefined, limits, true);
  const { value: study, error } = attempt(() =>
    share.valid ? form.values && studyOverhaul(form.values, share.number) : undefined,
  );
  const build: Mode['build'] = study && ((options) => buildOverhaul(study, options));
  const figures = useBookCharts(build, [form.values, share.number, share.valid]);
  const noAnswer = headline('none', text.incomplete, error && describeByName(error, lang));
  return (
    <>
      <ReportView of={study ? overhaulHeadline(study, lang) : noAnswer} />
      <Group title={text.inputs}>
        <ParameterForm form={asked} />
        <NumberField name="share" label={text.plannedShare} {...share.field} />
      </Group>
      <ReportView of={study && overhaulVolumes(study, lang)} />
      {figures}
      {study && <Hint>{text.figuresHint}</Hint>}
      <Fold title={text.basis}>
        {[text.method, ...text.remarks].map((remark) => (
          <Symbols as="p" text={remark} />
        ))}
      </Fold>
      <div class="bottom-bar">
        <BuildButton build={build} fileName={overhaulPageText[lang].title} />
      </div>
    </>
  );
}
