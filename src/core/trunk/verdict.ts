/** What a study comes to when all its buildings are taken together. */
import { itemAt } from '../lists';
import { single } from './casings';
import type { Method } from './parameters';
import { setbackOf } from './search';
import { centred, type Study } from './study';

/** Each takes some twenty integrations, and is asked for whenever the verdict is worded. */
const moveDistances = new WeakMap<object, number>();

/**
 * How far from the axis a building must stand, at its own position, to be within the limit whether the studied casing
 * is laid or not. Beyond the casing's ends that is further than the bare pipe's setback.
 */
export function moveDistance(study: Study, method: Method, index: number): number {
  const { pipeline, casing, buildings, results } = study;
  const [result, site] = [itemAt(results[method].buildings, index), itemAt(centred(buildings), index)];
  const cased =
    moveDistances.get(result) ?? setbackOf(pipeline.models[method], single(casing), site, pipeline.trunk.limit);
  moveDistances.set(result, cased);
  return Math.max(results[method].setback, cased);
}

/** How many buildings the studied casing leaves over the limit, by the governing method. */
export function countOverLimit({ results, pipeline }: Study): number {
  return results[pipeline.trunk.method].buildings.filter(({ effect }) => effect !== 'within').length;
}

/**
 * The buildings that a verdict speaks of: the first, and the next that is left over the limit or else needs something.
 * A first building that needs nothing gives way to that one, so that its good news never heads a bad study.
 */
export function leadingBuildings({ results }: Study, method: Method): number[] {
  const { buildings } = results[method];
  const other = [
    buildings.findIndex(({ effect }, index) => index > 0 && effect !== 'within'),
    buildings.findIndex(({ advice }, index) => index > 0 && advice !== 'nothing'),
  ].find((index) => index > 0);
  if (other === undefined) return [0];
  const { advice, effect } = itemAt(buildings, 0);
  return advice === 'nothing' && effect === 'within' ? [other] : [0, other];
}
