/** The risk field drawn: the map with its slider, and the curves. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { casingSpan } from '../../../core/trunk/curves';
import type { Plan } from '../../../core/trunk/plan';
import type { Study } from '../../../core/trunk/study';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { planText } from '../../../i18n/trunk/plan';
import { studyText } from '../../../i18n/trunk/study';
import { units } from '../../../i18n/trunk/terms';
import { effectsReport } from '../../../report/trunk';
import { runsOf } from '../../../sheets/model/symbols';
import { drawMap, mapPicture, mapTitle, PANE_MAP } from '../../../sheets/trunk/map/draw';
import { EXPONENT, type Shape } from '../../../sheets/trunk/map/scene';
import { Button, JobButton } from '../../components/button';
import { pathOf } from '../../components/chart';
import { Slider } from '../../components/fields';
import { Row } from '../../components/layout';
import { ReportView } from '../../components/report';
import { usePane, useText } from '../../context';

interface MapProps {
  /** Stays the same object while only names are typed, so that nothing is drawn again. */
  readonly study: Study;
  /** The same, with the names as they are now. */
  readonly named: Study;
  /** Shown in place of the studied casing. */
  readonly plan?: Plan;
}

function drawShape(shape: Shape): VNode {
  const colour = `#${shape.color}`;
  if (shape.kind === 'fill') return <path d={pathOf(shape.rings)} fill={colour} />;
  if (shape.kind !== 'label')
    return <path d={pathOf(shape.lines)} fill="none" stroke={colour} stroke-width={shape.width} />;
  const { text, at, size, anchor } = shape;
  // The map's exponents always end their label, so the baseline need not come back down.
  const raised = { dy: -size * EXPONENT.rise, 'font-size': size * EXPONENT.scale };
  return (
    <text x={at[0]} y={at[1]} font-size={size} text-anchor={anchor} fill={colour}>
      {runsOf(text).map((run) => (run.position ? <tspan {...raised}>{run.text}</tspan> : run.text))}
    </text>
  );
}

export function RiskMap({ study, plan }: MapProps): VNode {
  const { lang } = usePane();
  return useMemo(() => {
    const { width, height, shapes } = drawMap(study, PANE_MAP, lang, plan);
    return (
      <svg class="risk-map" viewBox={`0 0 ${width} ${height}`} role="img" aria-label={mapTitle(study, lang, plan)}>
        {shapes.map(drawShape)}
      </svg>
    );
  }, [study, plan, lang]);
}

export function SavePicture({ named, plan }: MapProps): VNode {
  const { lang, workbook } = usePane();
  const text = trunkPaneText[lang];
  const name = `${plan ? planText[lang].title : text.pictureName}.png`;
  const save = async (): Promise<string> => workbook.handOver(name, await mapPicture(named, lang, plan), lang);
  return <JobButton label={text.savePicture} title={text.drawing} job={save} />;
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
        max={max}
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
      <ReportView of={effectsReport(study, lang)} />
    </>
  );
}
