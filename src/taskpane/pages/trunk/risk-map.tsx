import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Plan } from '../../../core/trunk/plan';
import type { Study } from '../../../core/trunk/study';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { planText } from '../../../i18n/trunk/plan';
import { runsOf } from '../../../sheets/model/symbols';
import { drawMap, mapTitle, PANE_MAP } from '../../../sheets/trunk/map/draw';
import { mapPicture } from '../../../sheets/trunk/map/picture';
import { EXPONENT, type Label, type Ring, type Shape } from '../../../sheets/trunk/map/scene';
import { Button } from '../../components/button';
import { usePane } from '../../context';

export interface MapProps {
  /** Stays the same object while only names are typed, so that nothing is drawn again. */
  readonly study: Study;
  /** The same, with the names as they are now. */
  readonly named: Study;
  /** Shown in place of the studied casing. */
  readonly plan?: Plan;
}

const pathOf = (lines: readonly Ring[]): string =>
  lines.map((line) => `M${line.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`).join('');

/** The map's exponents always end their label, so the baseline need not come back down. */
function LabelView({ text, at: [x, y], size, anchor, color }: Label): VNode {
  const raised = { dy: -size * EXPONENT.rise, 'font-size': size * EXPONENT.scale };
  return (
    <text x={x} y={y} font-size={size} text-anchor={anchor} fill={`#${color}`}>
      {runsOf(text).map((run) => (run.position ? <tspan {...raised}>{run.text}</tspan> : run.text))}
    </text>
  );
}

function ShapeView({ shape }: { shape: Shape }): VNode {
  if (shape.kind === 'label') return <LabelView {...shape} />;
  if (shape.kind === 'fill') return <path d={pathOf(shape.rings)} fill={`#${shape.color}`} />;
  return <path d={pathOf(shape.lines)} fill="none" stroke={`#${shape.color}`} stroke-width={shape.width} />;
}

export function RiskMap({ study, plan }: MapProps): VNode {
  const { lang } = usePane();
  return useMemo(() => {
    const { width, height, shapes } = drawMap(study, PANE_MAP, lang, plan);
    return (
      <svg class="risk-map" viewBox={`0 0 ${width} ${height}`} role="img" aria-label={mapTitle(study, lang, plan)}>
        {shapes.map((shape) => (
          <ShapeView shape={shape} />
        ))}
      </svg>
    );
  }, [study, plan, lang]);
}

export function SavePicture({ named, plan }: MapProps): VNode {
  const { lang, run, busy, workbook } = usePane();
  const text = trunkPaneText[lang];
  const name = `${plan ? planText[lang].title : text.pictureName}.png`;
  const save = (): Promise<void> =>
    run(text.drawing, async () => workbook.handOver(name, await mapPicture(named, lang, plan), lang));
  return (
    <Button disabled={busy} onClick={save}>
      {text.savePicture}
    </Button>
  );
}
