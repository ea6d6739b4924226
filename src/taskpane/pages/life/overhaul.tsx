import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { POSITIVE_FRACTION } from '../../../core/limits';
import { ASKED_PARAMETERS, meanOf, sigmaOf } from '../../../core/overhaul/parameters';
import { rateDensity } from '../../../core/overhaul/rate';
import { densityCurves, shareCurve, studyOverhaul, type OverhaulStudy } from '../../../core/overhaul/study';
import { describeByName } from '../../../i18n/key-names';
import { overhaulPageText } from '../../../i18n/life/pane';
import { overhaulReportText, volumeTerms } from '../../../i18n/overhaul/report';
import { overhaulParameterTerms } from '../../../i18n/overhaul/terms';
import { constants } from '../../../input/settings/scalars';
import { headline } from '../../../report/model';
import { overhaulHeadline, overhaulVolumes } from '../../../report/overhaul';
import { buildOverhaul } from '../../../sheets/overhaul';
import { attempt } from '../../attempt';
import { Chart, type Series } from '../../components/chart';
import { NumberField, useNumber } from '../../components/fields';
import { Fold, Group, Hint, Symbols } from '../../components/layout';
import { ParameterForm, useParameters, type ParameterFields } from '../../components/parameter-form';
import { ReportView } from '../../components/report';
import { pageOf, usePane } from '../../context';
import { without, type Entry } from '../../state/entries';
import { readEntry } from '../../state/typing';
import { Frame } from './frame';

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

/** The paper's four figures. */
function OverhaulCharts({ study: { parameters, shown } }: { study: OverhaulStudy }): VNode {
  const { lang } = usePane();
  const [text, terms] = [overhaulReportText[lang], volumeTerms[lang]];
  const { sigma, target } = parameters;
  const { limit } = shown;
  const densities = densityCurves(sigma, limit);
  const curve = shareCurve(parameters);
  const byShare = (key: 'rate' | 'paperRate' | 'limit'): Series['points'] =>
    curve.flatMap((point) => {
      const value = point[key];
      return value === undefined ? [] : [[point.share, value] as const];
    });
  const shownAt = (y?: number): Series[] =>
    y === undefined ? [] : [{ name: text.shown, kind: 'dots', color: 'var(--series-1)', points: [[shown.share, y]] }];
  const limitLine: Series[] =
    limit === undefined
      ? []
      : [{ name: text.limitLine, points: [0, rateDensity(limit, sigma)].map((y) => [limit, y]) }];
  const rate = { label: text.rateAxis, min: 0 };
  const ofShare = { x: { label: terms.share.name, min: 0, max: 1 }, y: rate };
  const ofRate = { x: rate, y: { label: text.density, min: 0 } };
  const rates: Series[] = [
    { name: text.withResidual, points: byShare('rate') },
    { name: text.paperOnly, kind: 'dashed', color: 'var(--series-2)', points: byShare('paperRate') },
    { name: text.target, kind: 'dashed', color: 'var(--danger)', points: [0, 1].map((x) => [x, target]) },
    ...shownAt(shown.rate),
  ];
  const cut: Series[] = [
    { name: text.kept, points: densities.kept },
    ...limitLine,
    { name: text.repaired, kind: 'dashed', color: 'var(--muted)', points: densities.repaired },
  ];
  const limits = [{ name: terms.limit.name, points: byShare('limit') }, ...shownAt(limit)];
  return (
    <>
      <Chart title={text.figures.rate} {...ofShare} series={rates} />
      <Hint>{text.figuresHint}</Hint>
      <Fold title={overhaulPageText[lang].moreFigures}>
        <Chart
          title={text.figures.density}
          {...ofRate}
          series={[{ name: text.allSections, points: densities.whole }]}
        />
        <Chart title={text.figures.cut} {...ofRate} series={cut} />
        <Chart title={text.figures.limit} {...ofShare} series={limits} />
      </Fold>
    </>
  );
}

function OverhaulPage(): VNode {
  const { lang } = usePane();
  const text = overhaulReportText[lang];
  const form = useParameters('overhaul');
  const asked = useAskedFields(form);
  const limits = { ...POSITIVE_FRACTION, ...(form.values && { above: undefined, min: form.values.done }) };
  const share = useNumber('overhaul.share', undefined, limits, true);
  const { value: study, error } = attempt(() =>
    share.valid ? form.values && studyOverhaul(form.values, share.number) : undefined,
  );
  const noAnswer = headline('none', overhaulPageText[lang].incomplete, error && describeByName(error, lang));
  return (
    <Frame build={study && ((options) => buildOverhaul(study, options))} fileName={overhaulPageText[lang].title}>
      <ReportView of={study ? overhaulHeadline(study, lang) : noAnswer} />
      <Group title={text.inputs}>
        <ParameterForm form={asked} />
        <NumberField name="share" label={text.plannedShare} {...share.field} />
      </Group>
      <ReportView of={study && overhaulVolumes(study, lang)} />
      {study && <OverhaulCharts study={study} />}
      <Fold title={text.basis}>
        {[text.method, ...text.remarks].map((remark) => (
          <Symbols as="p" text={remark} />
        ))}
      </Fold>
    </Frame>
  );
}

export const overhaulPage = pageOf('overhaul', overhaulPageText, OverhaulPage);
