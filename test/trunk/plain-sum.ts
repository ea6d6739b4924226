/** The risk integrals as plain midpoint sums, written from the formulas and sharing no code with the product. */
import erfc from '@stdlib/math-base-special-erfc';

const { atan, ceil, log, sqrt, PI, SQRT2 } = Math;

type Numbers = Record<string, any>;
export type Steps = { step: number; reach: number };

const phi = (z: number) => 0.5 * erfc(-z / SQRT2);

/** The length of one casing centred on 0, or the two ends of each of several that lie apart and in order. */
export type Laid = number | number[][];
type Integrand = (s: number) => number;

/** Sums over each stretch of pipe separately, so that no step straddles an end of a casing. */
function overPipe(laid: Laid, { step, reach }: Steps, bare: Integrand, cased: (from: number, to: number) => Integrand) {
  const over = (from: number, to: number, integrand: (s: number) => number) => {
    const count = ceil((to - from) / step);
    const ds = (to - from) / count;
    let total = 0;
    for (let i = 0; i < count; i++) total += integrand(from + (i + 0.5) * ds) * ds;
    return total;
  };
  let [total, reached] = [0, -reach];
  for (const [from, to] of typeof laid === 'number' ? [[-laid / 2, laid / 2]] : laid) {
    total += over(reached, from, bare) + over(from, to, cased(from, to));
    reached = to;
  }
  return total + over(reached, reach, bare);
}

export function plainGazprom(p: Numbers, x: number, casing: Laid, along: number, steps: Steps) {
  const { r100, r1, jetFree, jetGround, craterShare, rateBare, rateCased, pIgnite } = p;
  const spread = log(r1 / r100);
  const harm = (r: number) => (r === 0 ? 1 : phi(2.326348 * (1 - (2 * log(r / r100)) / spread)));
  const mean = (from: number, to: number) => {
    const [a, b] = [from - along, to - along];
    if (x === 0) return a <= 0 && b >= 0 ? Infinity : 1 / (a * b);
    return (atan(b / x) - atan(a / x)) / (x * (b - a));
  };
  const bareHarm = (s: number) =>
    craterShare * harm(sqrt(x * x + (s - along) * (s - along))) +
    (1 - craterShare) * harm(1 / sqrt(mean(s - jetGround, s + jetGround)));
  return overPipe(
    casing,
    steps,
    (s) => rateBare * pIgnite * bareHarm(s),
    (from, to) => {
      const casedHarm = harm(1 / sqrt((mean(to, to + jetFree) + mean(from - jetFree, from)) / 2));
      return () => rateCased * pIgnite * casedHarm;
    },
  );
}

export function plainMchs(p: Numbers, x: number, casing: Laid, along: number, steps: Steps) {
  const burn = (q: number) => phi(p.probitOffset + p.probitSlope * log(p.exposure * q ** p.doseExponent) - 5);
  const flame = (flow: number) => p.flameFactor * flow ** p.flameExponent;
  let risk = 0;
  for (const hole of [1, 2, 3]) {
    const [flow, jets] = [p[`flow${hole}`], hole === 3 ? p.ends : 1];
    const [length, height, atEdge] = [flame(flow), flame(jets * flow) / 2, burn(p.edgeFlux)];
    const [rateBare, rateCased, edge] = [p[`rateBare${hole}`], p[`rateCased${hole}`], p.edgeReach * length];
    const distance = (s: number) => sqrt(x * x + (s - along) * (s - along));
    const horizontal = (r: number) => (r <= length ? 1 : r <= edge ? atEdge : 0);
    const vertical = (r: number) => burn((p.radiantShare * jets * flow * p.heat) / (4 * PI * (r * r + height ** 2)));
    const weighted = (harm: (r: number) => number, each: Steps) =>
      overPipe(
        casing,
        each,
        (s) => rateBare * harm(distance(s)),
        () => (s) => rateCased * harm(distance(s)),
      );
    // The horizontal harm jumps, so its sum needs far finer steps.
    const aimed = ((jets * p.sector) / 360) * weighted(horizontal, { ...steps, step: steps.step / 80 });
    risk += p[`pIgnite${hole}`] * (p.horizontalShare * aimed + (1 - p.horizontalShare) * weighted(vertical, steps));
  }
  return risk;
}
