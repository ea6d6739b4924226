/** The folds that hold both methods' inputs, their rates, and what is assumed. */
import type { VNode } from 'preact';
import { keysOf } from '../../../core/lists';
import { FACTORS, type FactorCode } from '../../../core/trunk/factors';
import * as P from '../../../core/trunk/parameters';
import { FACTOR_SCORE } from '../../../core/trunk/parameters';
import { SIDES, type Side } from '../../../core/trunk/rates';
import { caveatText } from '../../../i18n/trunk/caveats';
import { factorNames, groupNames } from '../../../i18n/trunk/factors';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { trunkParameterTerms } from '../../../i18n/trunk/parameters';
import { methodNames, sideNames } from '../../../i18n/trunk/terms';
import { isBlank } from '../../../input/cells';
import { readScores, type TableInput } from '../../../input/trunk/tables';
import { holeRates, scoredRates } from '../../../report/trunk';
import { Button } from '../../components/button';
import { NumberField, Segmented } from '../../components/fields';
import { Fold, Hint, Row } from '../../components/layout';
import { entryText, ParameterForm, type ParameterFields, type Remarks } from '../../components/parameter-form';
import { ReportView } from '../../components/report';
import { usePane, useText } from '../../context';
import type { Held, TrunkState, TypedScores } from './state';
import { TableImport, type Imported } from './table-import';

/** A column that is begun must be finished. */
const isMissing = (scores: TypedScores, side: Side, code: FactorCode): boolean =>
  isBlank(scores[side]?.[code]) && !Object.values(scores[side] ?? {}).every(isBlank);

function FactorFields({ code, value: scores, set }: Held<TypedScores> & { code: FactorCode }): VNode {
  const { lang } = usePane();
  const name = `${code}. ${factorNames[lang][code]}`;
  return (
    <div class="factor" role="group" aria-label={name}>
      <strong>{name}</strong>
      <Row>
        {SIDES.map((side) => (
          <NumberField
            {...{ name: `${side}-${code}`, label: sideNames[lang][side], limits: FACTOR_SCORE, optional: true }}
            hint={isMissing(scores, side, code) ? trunkPaneText[lang].scoreNeeded : undefined}
            value={entryText(scores[side]?.[code], lang)}
            onInput={(typed) => set({ ...scores, [side]: { ...scores[side], [code]: typed } })}
          />
        ))}
      </Row>
    </div>
  );
}

/** Added, a column of the table takes the place of the same column, and leaves the other as it was typed. */
async function importScores(input: TableInput): Promise<Imported<TypedScores>> {
  const { scores, reports } = await readScores(input);
  return { reports, value: scores, addTo: (typed) => ({ ...typed, ...scores }) };
}

function Scores(held: Held<TypedScores>): VNode {
  const { lang } = usePane();
  const text = useText(trunkPaneText);
  const isEmpty = SIDES.every((side) => Object.values(held.value[side] ?? {}).every(isBlank));
  const badgeOf = (factors: readonly { code: FactorCode }[]): string | undefined => {
    const { length } = factors.flatMap(({ code }) => SIDES.filter((side) => isMissing(held.value, side, code)));
    return length > 0 ? text.scoresLeft(length) : undefined;
  };
  return (
    <Fold title={text.scores} badge={badgeOf(FACTORS)}>
      <Hint>{text.scoresHint}</Hint>
      <TableImport table="scores" held={held} isUntouched={isEmpty} read={importScores} />
      {groupNames[lang].map((name, index) => (
        <Fold title={`${index + 1}. ${name}`} badge={badgeOf(FACTORS.filter(({ group }) => group === index))}>
          {FACTORS.filter(({ group }) => group === index).map(({ code }) => (
            <FactorFields code={code} {...held} />
          ))}
        </Fold>
      ))}
      <Button quiet disabled={isEmpty} onClick={() => held.replace({}, text.cleared)}>
        {text.clear}
      </Button>
    </Fold>
  );
}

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
  const keepingSource = <Form extends ParameterFields>(form: Form): Form => ({
    ...form,
    set: (key, entry) => {
      if (isAuto && isRate(key)) trunk.set('rates', 'computed');
      form.set(key, entry);
    },
  });
  const [gazprom, mchs] = [keepingSource(state.gazprom), keepingSource(state.mchs)];
  const isUnused = (key: string): boolean => isRate(key) && sourceOf(state) === 'computed';
  const remarks = (key: string): Remarks => ({ hint: isUnused(key) ? text.rateUnused : undefined });
  return (
    <>
      <Fold title={text.settings}>
        <ParameterForm
          form={trunk}
          remarks={remarks}
          keys={keysOf(P.STUDY_PARAMETERS).filter((key) => key !== 'rates')}
        />
      </Fold>
      <Fold title={text.scored}>
        <ReportView of={pipeline && scoredRates(pipeline, lang)} />
        <ParameterForm form={trunk} remarks={remarks} keys={keysOf(P.SCORE_PARAMETERS)} />
        <Scores {...scores} />
      </Fold>
      <Fold title={text.byCause}>
        <ReportView of={pipeline && holeRates(pipeline, lang)} />
        <ParameterForm form={mchs} remarks={remarks} keys={keysOf({ ...P.PIPE_SIZES, ...P.PIPE_CONDITIONS })} />
        <Fold title={text.coefficients}>
          <ParameterForm form={mchs} remarks={remarks} keys={keysOf({ ...P.MCHS_COEFFICIENTS, ...P.MCHS_SHARES })} />
        </Fold>
      </Fold>
      <Fold title={text.fires(methodNames[lang].gazprom)}>
        <ParameterForm form={gazprom} remarks={remarks} />
      </Fold>
      <Fold title={text.fires(methodNames[lang].mchs)}>
        <ParameterForm form={mchs} remarks={remarks} keys={keysOf(P.MCHS_RISK_PARAMETERS)} />
      </Fold>
      <Caveats />
    </>
  );
}
