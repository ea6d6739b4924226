/** The folds that hold both methods' inputs, their rates, and what is assumed. */
import type { VNode } from 'preact';
import { keysOf } from '../../../core/lists';
import * as P from '../../../core/trunk/parameters';
import { SIDES } from '../../../core/trunk/rates';
import { sheetText } from '../../../i18n/common/sheet';
import { caveatText } from '../../../i18n/trunk/caveats';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import type { TrunkKey } from '../../../i18n/trunk/parameter-names';
import { trunkParameterTerms } from '../../../i18n/trunk/parameters';
import { holeRows, scoreRows, type RateRow } from '../../../i18n/trunk/rates';
import { methodNames, sideNames, units } from '../../../i18n/trunk/terms';
import { Fold, Hint } from '../../components/layout';
import { ParameterForm, type FieldTerms } from '../../components/parameter-form';
import { DataTable } from '../../components/results';
import { usePane, useText } from '../../context';
import { Scores } from './scores';
import type { TrunkState } from './state';

function Rates({ caption, corner, rows }: { caption: string; corner: string; rows: readonly RateRow[] }): VNode {
  const names = useText(sideNames);
  const columns = [{ title: corner }, ...SIDES.map((side) => ({ title: names[side] }))];
  return <DataTable caption={caption} columns={columns} rows={rows} />;
}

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

export function Methods({ trunk, gazprom, mchs, scores, pipeline: { value: pipeline } }: TrunkState): VNode {
  const { lang } = usePane();
  const text = useText(trunkPaneText);
  const terms = (key: TrunkKey): FieldTerms => trunkParameterTerms(key, lang);
  const [parameter, perMetre] = [sheetText[lang].parameter, `λ, ${units[lang].perMetre}`];
  return (
    <>
      <Fold title={text.settings}>
        <ParameterForm form={trunk} terms={terms} keys={keysOf(P.STUDY_PARAMETERS)} />
      </Fold>
      <Fold title={text.scored}>
        {pipeline && <Rates caption={text.scored} corner={parameter} rows={scoreRows(pipeline, lang)} />}
        <ParameterForm form={trunk} terms={terms} keys={keysOf(P.SCORE_PARAMETERS)} />
        <Scores {...scores} />
      </Fold>
      <Fold title={text.byCause}>
        {pipeline && <Rates caption={text.byCause} corner={perMetre} rows={holeRows(pipeline, lang)} />}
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
