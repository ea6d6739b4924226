/** The map with its slider, and how each building fares under the casing shown. */
import type { VNode } from 'preact';
import { itemAt } from '../../../core/lists';
import { casingSpan } from '../../../core/trunk/curves';
import type { Study } from '../../../core/trunk/study';
import { formatScientific } from '../../../i18n/format';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { studySheetText } from '../../../i18n/trunk/sheets';
import { describeOutcome, effectNames, studyText } from '../../../i18n/trunk/study';
import { units } from '../../../i18n/trunk/terms';
import { Button } from '../../components/button';
import { Slider } from '../../components/fields';
import { Hint, Row, Notice } from '../../components/layout';
import { DataTable } from '../../components/results';
import { usePane, useText } from '../../context';
import { RiskMap, SavePicture, type MapProps } from './risk-map';

function Effects({ study }: { study: Study }): VNode {
  const { lang } = usePane();
  const text = useText(studyText);
  const { buildings } = study.results[study.pipeline.trunk.method];
  const columns = [
    { title: text.name },
    { title: text.riskCased, numeric: true },
    { title: studySheetText[lang].conclusion },
  ];
  const rows = buildings.map(({ risk, effect }, index) => [
    itemAt(study.buildings, index).name,
    formatScientific(risk, 3, lang),
    effectNames[lang][effect],
  ]);
  return (
    <>
      <Notice tone={buildings.every(({ effect }) => effect === 'within') ? 'success' : 'warning'}>
        {describeOutcome(study, lang)}
      </Notice>
      <DataTable caption={studySheetText[lang].studiedCasing} columns={columns} rows={rows} />
    </>
  );
}

export function Field({ onCasing, ...map }: MapProps & { onCasing: (casing: number | undefined) => void }): VNode {
  const { lang } = usePane();
  const [text, words, study] = [useText(trunkPaneText), useText(studyText), map.named];
  const { casingForAll } = study.results[study.pipeline.trunk.method];
  const max = Math.max(casingSpan(study), casingForAll ?? 0, study.casing);
  return (
    <>
      <Slider
        name="casing"
        label={words.casing}
        unit={units[lang].m}
        min={0}
        max={max}
        step={1}
        value={study.casing}
        onInput={onCasing}
      />
      <RiskMap {...map} />
      <Row>
        <Button disabled={study.typedCasing === undefined} onClick={() => onCasing(undefined)}>
          {text.shortest}
        </Button>
        <SavePicture {...map} />
      </Row>
      <Effects study={study} />
      <Hint>{words.beyondEnds}</Hint>
    </>
  );
}
