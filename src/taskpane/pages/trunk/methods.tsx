/** The folds that hold both methods' inputs, their rates, and what is assumed. */
import type { VNode } from 'preact';
import { keysOf } from '../../../core/lists';
import type { ParameterTable } from '../../../core/parameters';
import * as P from '../../../core/trunk/parameters';
import { caveatText } from '../../../i18n/trunk/caveats';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import type { TrunkKey } from '../../../i18n/trunk/parameter-names';
import { trunkParameterTerms } from '../../../i18n/trunk/parameters';
import { methodNames } from '../../../i18n/trunk/terms';
import { holeRates, scoredRates } from '../../../report/trunk';
import { Segmented } from '../../components/fields';
import { Fold, Hint } from '../../components/layout';
import { ParameterForm, type FieldTerms, type ParameterFields } from '../../components/parameter-form';
import { ReportView } from '../../components/report';
import { usePane, useText } from '../../context';
import { Scores } from './scores';
import type { TrunkState } from './state';

const isRate = (key: string): boolean => key in P.GAZPROM_RATES || key in P.MCHS_RATES;

function Caveats(): VNode {
  const text = useText(caveatText);
  const list = (lines: Readonly<Record<string, string>>): VNode[] => Object.values(lines).map((line) => <p>{line}</p>);
  return (
    <Fold title={useText(trunkPaneText).caveats}>
      <strong>{text.assumptionsTitle}</strong>
      {list(text.assumptions)}
      <strong>{text.misprintsTitle}</strong>
      {list(text.misprints)}
      <Hint>{text.source}</Hint>
    </Fold>
  );
}

/** None while the methods differ, which only a settings file can bring about. */
function sourceOf({ trunk, pipeline: { value: pipeline } }: TrunkState): P.RateSource | undefined {
  const chosen = P.RATE_SOURCES.find((source) => source === trunk.edits.rates);
  if (chosen || !pipeline) return chosen;
  return pipeline.sources.gazprom === pipeline.sources.mchs ? pipeline.sources.gazprom : undefined;
}

export function RateChoice(state: TrunkState): VNode {
  const { lang } = usePane();
  const { name, choices } = trunkParameterTerms('rates', lang);
  return (
    <Segmented
      name="rates"
      label={name}
      value={sourceOf(state)}
      options={P.RATE_SOURCES.map((value) => ({ value, label: choices?.[value] ?? value }))}
      onChange={(source) => state.trunk.set('rates', source)}
    />
  );
}

export function Methods(state: TrunkState): VNode {
  const { lang, company } = usePane();
  const text = useText(trunkPaneText);
  const {
    trunk,
    scores,
    pipeline: { value: pipeline },
  } = state;
  const { gazprom: typedGazprom = {}, mchs: typedMchs = {} } = company.settings;
  // Left to `auto`, the first typed rate would put the typed rates in force. Here only `RateChoice` does that.
  const isAuto =
    (trunk.edits.rates ?? 'auto') === 'auto' && !Object.keys({ ...typedGazprom, ...typedMchs }).some(isRate);
  const keepingSource = <Form extends ParameterFields<ParameterTable>>(form: Form): Form => ({
    ...form,
    set: (key, entry) => {
      if (isAuto && isRate(key)) trunk.set('rates', 'computed');
      form.set(key, entry);
    },
  });
  const [gazprom, mchs] = [keepingSource(state.gazprom), keepingSource(state.mchs)];
  const isUnused = (key: string): boolean => isRate(key) && sourceOf(state) === 'computed';
  const terms = (key: TrunkKey): FieldTerms => ({
    ...trunkParameterTerms(key, lang),
    ...(isUnused(key) && { hint: text.rateUnused }),
  });
  return (
    <>
      <Fold title={text.settings}>
        <ParameterForm form={trunk} terms={terms} keys={keysOf(P.STUDY_PARAMETERS).filter((key) => key !== 'rates')} />
      </Fold>
      <Fold title={text.scored}>
        <ReportView of={pipeline && scoredRates(pipeline, lang)} />
        <ParameterForm form={trunk} terms={terms} keys={keysOf(P.SCORE_PARAMETERS)} />
        <Scores {...scores} />
      </Fold>
      <Fold title={text.byCause}>
        <ReportView of={pipeline && holeRates(pipeline, lang)} />
        <ParameterForm form={mchs} terms={terms} keys={keysOf({ ...P.PIPE_SIZES, ...P.PIPE_CONDITIONS })} />
        <Fold title={text.coefficients}>
          <ParameterForm form={mchs} terms={terms} keys={keysOf({ ...P.MCHS_COEFFICIENTS, ...P.MCHS_SHARES })} />
        </Fold>
      </Fold>
      <Fold title={text.fires(methodNames[lang].gazprom)}>
        <ParameterForm form={gazprom} terms={terms} />
      </Fold>
      <Fold title={text.fires(methodNames[lang].mchs)}>
        <ParameterForm form={mchs} terms={terms} keys={keysOf(P.MCHS_RISK_PARAMETERS)} />
      </Fold>
      <Caveats />
    </>
  );
}
