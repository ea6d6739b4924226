/** The folds that hold both methods' inputs, their rates, and what is assumed. */
import type { VNode } from 'preact';
import { FACTORS, type FactorCode } from '../../../core/trunk/factors';
import * as P from '../../../core/trunk/parameters';
import { SCORE_KEYS, SIDES, type Side } from '../../../core/trunk/rates';
import { factorNames, groupNames } from '../../../i18n/trunk/factors';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { trunkParameterTerms } from '../../../i18n/trunk/parameters';
import { methodNames, sideNames } from '../../../i18n/trunk/terms';
import { isBlank } from '../../../input/cells';
import { readScores, type TableInput } from '../../../input/trunk/tables';
import { caveatsReport, holeRates, scoredRates } from '../../../report/trunk';
import { Button } from '../../components/button';
import { NumberField, Segmented } from '../../components/fields';
import { Fold, Hint, Row } from '../../components/layout';
import { entryText, ParameterForm, type ParameterFields, type Remarks } from '../../components/parameter-form';
import { ReportView } from '../../components/report';
import { usePane, useText } from '../../context';
import type { Held, TrunkState, TypedScores } from './state';
import { TableImport, type Imported } from './table-import';

/** A column that is begun must be finished. */
const isBegun = (scores: TypedScores, side: Side): boolean => !Object.values(scores[side] ?? {}).every(isBlank);

function FactorFields({ code, value: scores, set }: Held<TypedScores> & { code: FactorCode }): VNode {
  const { lang } = usePane();
  const name = `${code}. ${factorNames[lang][code]}`;
  return (
    <div class="factor" role="group" aria-label={name}>
      <strong>{name}</strong>
      <Row>
        {SIDES.map((side) => (
          <NumberField
            {...{ name: `${side}-${code}`, label: sideNames[lang][side], limits: P.FACTOR_SCORE, touched: true }}
            optional={!isBegun(scores, side)}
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
  return { reports, alone: { value: scores }, addTo: ({ value }) => ({ value: { ...value, ...scores } }) };
}

function Scores(held: Held<TypedScores>): VNode {
  const { lang } = usePane();
  const text = useText(trunkPaneText);
  const isEmpty = !SIDES.some((side) => isBegun(held.value, side));
  return (
    <Fold title={text.scores}>
      <Hint>{text.scoresHint}</Hint>
      <TableImport table="scores" held={held} isUntouched={isEmpty} read={importScores} />
      {groupNames[lang].map((name, index) => (
        <Fold title={`${index + 1}. ${name}`}>
          {FACTORS.filter(({ group }) => group === index).map(({ code }) => (
            <FactorFields code={code} {...held} />
          ))}
        </Fold>
      ))}
      <Button quiet disabled={isEmpty} onClick={() => held.replace({ value: {} }, text.cleared)}>
        {text.clear}
      </Button>
    </Fold>
  );
}

const isRate = (key: string): boolean => key in P.GAZPROM_RATES || key in P.MCHS_RATES;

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
  const { trunk, scores } = state;
  const pipeline = state.pipeline.value;
  const { gazprom: typedGazprom = {}, mchs: typedMchs = {} } = company.settings;
  // Left to `auto`, the first typed rate would put the typed rates in force. Here only `RateChoice` does that.
  const isAuto =
    (trunk.edits.rates ?? 'auto') === 'auto' && !Object.keys({ ...typedGazprom, ...typedMchs }).some(isRate);
  const isUnused = (key: string): boolean => isRate(key) && sourceOf(state) === 'computed';
  const isSummed = (key: string): boolean =>
    SIDES.some((side) => key === SCORE_KEYS[side] && isBegun(scores.value, side));
  // A wrong entry must stay open to correction.
  const remarks = (key: string): Remarks =>
    isSummed(key)
      ? { hint: text.scoreUnused, disabled: trunk.values !== undefined }
      : { hint: isUnused(key) ? text.rateUnused : undefined };
  const fields = (method: 'trunk' | 'gazprom' | 'mchs', declared?: object): VNode => {
    const set: ParameterFields['set'] = (key, entry) => {
      if (isAuto && isRate(key)) trunk.set('rates', 'computed');
      state[method].set(key, entry);
    };
    const keys = declared && Object.keys(declared).filter((key) => key !== 'rates');
    return <ParameterForm form={{ ...state[method], set }} remarks={remarks} keys={keys} />;
  };
  return (
    <>
      <Fold title={text.settings}>{fields('trunk', P.STUDY_PARAMETERS)}</Fold>
      <Fold title={text.scored}>
        <ReportView of={pipeline && scoredRates(pipeline, lang)} />
        {fields('trunk', P.SCORE_PARAMETERS)}
        <Scores {...scores} />
      </Fold>
      <Fold title={text.byCause}>
        <ReportView of={pipeline && holeRates(pipeline, lang)} />
        {fields('mchs', { ...P.PIPE_SIZES, ...P.PIPE_CONDITIONS })}
        <Fold title={text.coefficients}>{fields('mchs', { ...P.MCHS_COEFFICIENTS, ...P.MCHS_SHARES })}</Fold>
      </Fold>
      <Fold title={text.fires(methodNames[lang].gazprom)}>{fields('gazprom')}</Fold>
      <Fold title={text.fires(methodNames[lang].mchs)}>{fields('mchs', P.MCHS_RISK_PARAMETERS)}</Fold>
      <Fold title={text.caveats}>
        <ReportView of={caveatsReport(lang)} />
      </Fold>
    </>
  );
}
