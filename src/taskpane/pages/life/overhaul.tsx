import type { VNode } from 'preact';
import { POSITIVE_FRACTION } from '../../../core/limits';
import { studyOverhaul, type OverhaulStudy } from '../../../core/overhaul/study';
import { describeByName } from '../../../i18n/key-names';
import { overhaulNoteText, overhaulReportText } from '../../../i18n/overhaul/report';
import { formatKm, targetAnswer, volumeFigures } from '../../../i18n/overhaul/results';
import { overhaulParameterTerms } from '../../../i18n/overhaul/terms';
import { overhaulPageText } from '../../../i18n/life/pane';
import { buildOverhaul } from '../../../sheets/overhaul';
import { attempt } from '../../attempt';
import { NumberField, useNumber } from '../../components/fields';
import { Fold, Group, Hint, Notice, Symbols } from '../../components/layout';
import { ParameterForm, useParameters } from '../../components/parameter-form';
import { Headline, Results } from '../../components/results';
import { usePane, pageOf } from '../../context';
import { Frame } from './frame';
import { OverhaulCharts } from './overhaul-charts';
import { useAskedFields } from './overhaul-fields';

function Answer({ study, error }: { study?: OverhaulStudy; error?: Error }): VNode {
  const { lang } = usePane();
  const text = overhaulPageText[lang];
  if (!study) {
    return (
      <Headline tone="none" title={text.incomplete}>
        {error && <p>{describeByName(error, lang)}</p>}
      </Headline>
    );
  }
  const { reach, needed } = study;
  const title = reach === 'reachable' ? text.needed(formatKm(needed?.kmNew ?? 0, lang)) : text[reach];
  return (
    <Headline tone={({ met: 'good', reachable: 'fair', unreachable: 'bad' } as const)[reach]} title={title}>
      <p>{targetAnswer(study, lang)}</p>
    </Headline>
  );
}

function Outcome({ study }: { study: OverhaulStudy }): VNode {
  const { lang } = usePane();
  const text = overhaulReportText[lang];
  return (
    <>
      {study.notes.map((code) => (
        <Notice tone="warning">{overhaulNoteText[lang][code]}</Notice>
      ))}
      {(['planned', study.needed ? 'needed' : 'best'] as const).map((key) => {
        const volume = study[key];
        return (
          volume && (
            <Group title={text.volumes[key]}>
              <Results rows={volumeFigures(volume, lang)} />
            </Group>
          )
        );
      })}
      <Hint>{text.bothWays}</Hint>
      <OverhaulCharts study={study} />
    </>
  );
}

function OverhaulPage(): VNode {
  const { lang } = usePane();
  const text = overhaulReportText[lang];
  const form = useParameters('overhaul');
  const asked = useAskedFields(form);
  const share = useNumber(
    'overhaul.share',
    undefined,
    { ...POSITIVE_FRACTION, ...(form.values && { above: undefined, min: form.values.done }) },
    true,
  );
  const { value: study, error } = attempt(() =>
    share.valid ? form.values && studyOverhaul(form.values, share.number) : undefined,
  );
  return (
    <Frame build={study && ((options) => buildOverhaul(study, options))} fileName={overhaulPageText[lang].title}>
      <Answer study={study} error={error} />
      <Group title={text.inputs}>
        <ParameterForm form={asked} terms={(key) => overhaulParameterTerms[lang][key]} />
        <NumberField name="share" label={text.plannedShare} {...share.field} />
      </Group>
      {study && <Outcome study={study} />}
      <Fold title={text.basis}>
        {[text.method, ...text.remarks].map((remark) => (
          <p>
            <Symbols text={remark} />
          </p>
        ))}
      </Fold>
    </Frame>
  );
}

export const overhaulPage = pageOf('overhaul', overhaulPageText, OverhaulPage);
