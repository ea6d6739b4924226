import type { VNode } from 'preact';
import { runsOf } from '../../../sheets/model/symbols';
import { EXPONENT, type Label, type Ring, type Scene, type Shape } from '../../../sheets/trunk/map/scene';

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

export function SceneView({ scene, title }: { scene: Scene; title: string }): VNode {
  return (
    <svg class="risk-map" viewBox={`0 0 ${scene.width} ${scene.height}`} role="img" aria-label={title}>
      {scene.shapes.map((shape) => (
        <ShapeView shape={shape} />
      ))}
    </svg>
  );
}
