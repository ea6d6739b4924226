export const total = (items, key) => items.reduce((sum, item) => sum + item[key], 0);

/** The subset with the largest benefit that fits, by trying them all. */
export function bestSubset(items, budget) {
  let best = [];
  for (let members = 0; members < 2 ** items.length; members++) {
    const subset = items.filter((_, index) => members & (1 << index));
    if (total(subset, 'capital') <= budget && total(subset, 'benefit') > total(best, 'benefit')) best = subset;
  }
  return best;
}
