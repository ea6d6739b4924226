/** The coefficients and shares of the МЧС method, each an input. */
import { sum } from '../../core/lists';
import { CAUSES, HOLES } from '../../core/trunk/mchs';
import { ASCENDING, MCHS_COEFFICIENTS, MCHS_SHARES, type MchsRateParameters } from '../../core/trunk/parameters';
import { caveatText } from '../../i18n/trunk/caveats';
import { causeSheetText } from '../../i18n/trunk/sheets';
import { causeNames, holeNames } from '../../i18n/trunk/terms';
import { addHeading, addRemark, addTitle, caption, header } from '../common/blocks';
import { numberRule } from '../common/inputs';
import { decimals, formatted, STYLES } from '../common/theme';
import type { InputSheet } from '../common/working-sheet';
import { f, spanAll } from '../model/formula';
import type { CellRef } from '../model/sheet';
import { addTrunkParameters, checkAscendingCells, TRUNK_PREFIX } from './cells';

type ShareKey = keyof typeof MCHS_SHARES;
export type CoefficientCells = Readonly<Record<keyof typeof MCHS_COEFFICIENTS | ShareKey, CellRef<number>>>;

function addShares(target: InputSheet, values: MchsRateParameters): Record<ShareKey, CellRef<number>> {
  const { sheet, lang } = target;
  const text = causeSheetText[lang];
  addHeading(sheet, text.shares);
  const holes = HOLES.map((hole) => header(holeNames[lang][hole]));
  sheet.addRow(header(text.cause, { columns: 2 }), ...holes, header(text.total));
  const entries = CAUSES.flatMap((cause) => {
    const [{ row }] = sheet.addRow(caption(causeNames[lang][cause], STYLES.label, { columns: 2 }));
    const shares = HOLES.map((hole) => {
      const key = `f${cause}${hole}` as const;
      const rule = numberRule(MCHS_SHARES[key].limits, lang);
      const name = TRUNK_PREFIX + key;
      return [
        key,
        target.checks.input(sheet.at(row, 1 + hole), { value: values[key], label: name, rule, name }),
      ] as const;
    });
    const cells = shares.map(([, cell]) => cell);
    const total = { value: sum(cells.map(({ value }) => value)), formula: f`SUM(${spanAll(cells)})` };
    sheet.put(row, 2 + HOLES.length, { ...total, style: formatted(decimals(1)) });
    return shares;
  });
  return Object.fromEntries(entries) as Record<ShareKey, CellRef<number>>;
}

export function fillCoefficientSheet(target: InputSheet, values: MchsRateParameters): CoefficientCells {
  const { sheet, lang } = target;
  addTitle(sheet, causeSheetText[lang].coefficientsTitle);
  addRemark(sheet, caveatText[lang].assumptions.corrections);
  const cells = { ...addTrunkParameters(target, MCHS_COEFFICIENTS, values), ...addShares(target, values) };
  for (const [lower, upper] of [ASCENDING.depths, ASCENDING.walls]) {
    checkAscendingCells(target, cells[lower], cells[upper]);
  }
  return cells;
}
