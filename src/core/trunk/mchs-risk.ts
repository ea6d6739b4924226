/** Potential risk from jets at three sizes of hole, after МЧС order 404. The harm model is this project's own. */
import { normalCdf } from './normal';
import { HOLES, type Hole } from './mchs-rate';
import type { MchsRiskParameters } from './parameters';
import { between, lineOf, type RiskModel } from './risk';
import { tailOf, type Tail } from './tail';

const RUPTURE: Hole = 3;
const FULL_CIRCLE = 360;
/** A probit is a normal deviate plus 5. */
const PROBIT_SHIFT = 5;

/** L_F = flameFactor · G^flameExponent, in metres, for a flow G in kg/s. */
export function flameLength(flow: number, p: Pick<MchsRiskParameters, 'flameFactor' | 'flameExponent'>): number {
  return p.flameFactor * flow ** p.flameExponent;
}

/** The probability of death under a heat flux in kW/m². */
function burn(flux: number, p: MchsRiskParameters): number {
  const logDose = Math.log(p.exposure) + p.doseExponent * Math.log(flux);
  return normalCdf(p.probitOffset + p.probitSlope * logDose - PROBIT_SHIFT);
}

/** Harm from one hole's fire, integrated along the pipe for an observer `x` metres from it. */
function harmTail(hole: Hole, x: number, p: MchsRiskParameters): Tail {
  const jets = hole === RUPTURE ? p.ends : 1;
  const flow = p[`flow${hole}`];

  const power = (p.radiantShare * jets * flow * p.heat) / (4 * Math.PI);
  const heightSquared = (flameLength(jets * flow, p) / 2) ** 2;
  const vertical = tailOf((s) => burn(power / (x * x + s * s + heightSquared), p));

  // A horizontal jet's harm is constant within two circles, so its integral is a sum of chords.
  const halfChord = (radius: number): number => Math.sqrt(Math.max(0, radius * radius - x * x));
  const [flame, edge] = [halfChord(flameLength(flow, p)), halfChord(p.edgeReach * flameLength(flow, p))];
  const edgeHarm = burn(p.edgeFlux, p);
  const aimed = (p.horizontalShare * jets * p.sector) / FULL_CIRCLE;
  const chordBeyond = (offset: number, half: number): number => Math.min(2 * half, Math.max(0, half - offset));

  return (offset) =>
    aimed * ((1 - edgeHarm) * chordBeyond(offset, flame) + edgeHarm * chordBeyond(offset, edge)) +
    (1 - p.horizontalShare) * vertical(offset);
}

/** A fire stays where its hole is, so the casing changes the rates alone. */
export function mchsModel(p: MchsRiskParameters): RiskModel {
  return (x) => {
    const fires = HOLES.map((hole) => ({
      tail: harmTail(hole, x, p),
      bare: p[`rateBare${hole}`] * p[`pIgnite${hole}`],
      cased: p[`rateCased${hole}`] * p[`pIgnite${hole}`],
    }));
    const stretch = (side: 'bare' | 'cased') => (from: number, to: number) =>
      fires.reduce((risk, fire) => risk + fire[side] * between(fire.tail, from, to), 0);
    return lineOf({ bare: stretch('bare'), cased: stretch('cased') });
  };
}
