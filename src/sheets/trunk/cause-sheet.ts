/** The МЧС sheets: the coefficients, the pipe, its corrections, and causes by holes for the bare and the cased pipe. */
import { itemAt, keysOf, recordOf, sum } from '../../core/lists';
import { CAUSES, CORRECTIONS_BY_CAUSE, HOLES, type Correction, type Hole } from '../../core/trunk/mchs';
import {
  ASCENDING,
  MCHS_COEFFICIENTS,
  MCHS_RATES,
  MCHS_SHARES,
  PIPE_CONDITIONS,
  PIPE_SIZES,
  type MchsRateParameters,
} from '../../core/trunk/parameters';
import { SIDES, type Pipeline, type Side } from '../../core/trunk/rates';
import { sheetText } from '../../i18n/common/sheet';
import { withUnit } from '../../i18n/condition/terms';
import { caveatText } from '../../i18n/trunk/caveats';
import { causeSheetText } from '../../i18n/trunk/sheets';
import { causeNames, CORRECTION_SYMBOLS, correctionNames, holeNames, sideNames, units } from '../../i18n/trunk/terms';
import { addHeaderRow, addHeading, addRemark, addTitle, caption, header } from '../common/blocks';
import { numberRule, YES, type Guard } from '../common/inputs';
import type { LiveText } from '../common/live-text';
import { decimals, formatted, STYLES } from '../common/theme';
import { addGuardRow, markVoid, type InputSheet } from '../common/working-sheet';
import { call, f, join, spanAll, toFormula } from '../model/formula';
import type { CellStyle, Formula, Ref } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { correctionFormulas, MCHS_RATE } from './calls';
import {
  addArguments,
  addChoiceRow,
  addTrunkParameters,
  addWarningLine,
  checkAscendingCells,
  TRUNK_PREFIX,
} from './cells';
import { FOUR_DECIMALS, type RateSheet } from './score-sheet';

type ShareKey = keyof typeof MCHS_SHARES;
type CoefficientCells = Readonly<Record<keyof typeof MCHS_COEFFICIENTS | ShareKey, CellRef<number>>>;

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

/** The method's coefficients and shares, each an input. */
function fillCoefficientSheet(target: InputSheet, values: MchsRateParameters): CoefficientCells {
  const { sheet, lang } = target;
  addTitle(sheet, causeSheetText[lang].coefficientsTitle);
  addRemark(sheet, caveatText[lang].assumptions.corrections);
  const cells = { ...addTrunkParameters(target, MCHS_COEFFICIENTS, values), ...addShares(target, values) };
  for (const [lower, upper] of [ASCENDING.depths, ASCENDING.walls]) {
    checkAscendingCells(target, cells[lower], cells[upper]);
  }
  return cells;
}

const { ground: GROUND, ...FLAGS } = PIPE_CONDITIONS;
const RATE_STYLE = formatted('0.0000E+00', STYLES.result);

type RateKey = keyof typeof MCHS_RATES;
type Inputs = CoefficientCells &
  Readonly<Record<keyof typeof PIPE_SIZES | keyof typeof PIPE_CONDITIONS, CellRef<number | string>>>;

interface Parts {
  readonly target: InputSheet;
  readonly pipeline: Pipeline;
  readonly guard: Guard;
  readonly inputs: Inputs;
  /** The `params` range of MCHS.RATE. */
  readonly params: Ref;
}

const shieldedOf = ({ inputs }: Parts, side: Side): Formula => (side === 'cased' ? toFormula(YES) : inputs.shielded);

function addCorrections(parts: Parts): Record<Correction, Record<Side, Ref>> {
  const { target, pipeline, inputs } = parts;
  const { sheet, lang } = target;
  const text = causeSheetText[lang];
  addHeading(sheet, text.corrections);
  addHeaderRow(sheet, [text.correction, sheetText[lang].symbol, ...SIDES.map((side) => sideNames[lang][side])]);
  const bare = correctionFormulas((key) => inputs[key]);
  const formulas = { bare, cased: { ...bare, shield: inputs.kShielded } };
  return recordOf(keysOf(CORRECTION_SYMBOLS), (key) => {
    const [{ row }] = sheet.addRow(
      caption(correctionNames[lang][key]),
      caption(CORRECTION_SYMBOLS[key], STYLES.centered),
    );
    return recordOf(SIDES, (side, index) => {
      const value = pipeline.byCause[side].corrections[key];
      return sheet.put(row, 2 + index, { value, formula: formulas[side][key], style: FOUR_DECIMALS });
    });
  });
}

function totalOf(cells: readonly CellRef<number>[], style: CellStyle = FOUR_DECIMALS): CellSpec<number> {
  return { value: sum(cells.map(({ value }) => value)), formula: f`SUM(${spanAll(cells)})`, style };
}

/** Puts a cell for each hole and their total at the end of the last row. */
function putByHole(sheet: Sheet, specOf: (hole: Hole) => CellSpec<number>): CellRef<number>[] {
  const specs = HOLES.map(specOf);
  const cells = sheet.putRow(sheet.nextRow - 1, 2, specs);
  sheet.put(sheet.nextRow - 1, 2 + HOLES.length, totalOf(cells, itemAt(specs, 0).style));
  return cells;
}

function addCauses(parts: Parts, side: Side, corrections: Record<Correction, Record<Side, Ref>>): Ref[] {
  const { target, pipeline, guard, inputs, params } = parts;
  const { sheet, lang } = target;
  const text = causeSheetText[lang];
  const { k, rates } = pipeline.byCause[side];
  addHeading(sheet, text.weighted(sideNames[lang][side]));
  addHeaderRow(sheet, [text.cause, 'k_{i}', ...HOLES.map((hole) => holeNames[lang][hole]), text.total]);
  const rows = CAUSES.map((cause) => {
    const factors = CORRECTIONS_BY_CAUSE[cause].map((key) => corrections[key][side]);
    const formula = factors.length > 0 ? join('*', factors) : undefined;
    const [, kCell] = sheet.addRow(caption(causeNames[lang][cause]), {
      value: k[cause],
      formula,
      style: FOUR_DECIMALS,
    });
    return putByHole(sheet, (hole) => {
      const share = inputs[`f${cause}${hole}`];
      return { value: share.value * k[cause], formula: f`${share}*${kCell}`, style: FOUR_DECIMALS };
    });
  });
  sheet.addRow(caption(text.total, STYLES.label, { columns: 2 }));
  const columnAt = (hole: Hole): CellRef<number>[] => rows.map((cells) => itemAt(cells, hole - 1));
  const totals = putByHole(sheet, (hole) => totalOf(columnAt(hole)));
  sheet.addRow(caption(withUnit(text.rate, units[lang].perMetre), STYLES.label, { columns: 2 }));
  return putByHole(sheet, (hole) => {
    const args = [hole, inputs.diameter, inputs.wall, inputs.depth, params, shieldedOf(parts, side)];
    const formula = guard.result(call(MCHS_RATE.id, args, f`${inputs.baseRate}*${itemAt(totals, hole - 1)}/100`));
    return { value: rates[hole], formula, style: RATE_STYLE, name: `${TRUNK_PREFIX}${side}_lambda${hole}` };
  });
}

export interface CauseSheets {
  readonly causes: InputSheet;
  readonly coefficients: InputSheet;
  readonly integrals: Sheet;
}

/** `unused` warns while the study takes other rates than these. */
export function fillCauseSheets(
  { causes: target, coefficients, integrals }: CauseSheets,
  pipeline: Pipeline,
  unused: LiveText,
): RateSheet<RateKey> & { diameter: Ref } {
  const { sheet, lang } = target;
  const { mchs } = pipeline;
  addTitle(sheet, causeSheetText[lang].title);
  addRemark(sheet, causeSheetText[lang].holes);
  const { guard, close } = addGuardRow(target, `${TRUNK_PREFIX}causeErrors`);
  sheet.addGap();
  const { diameter, wall, depth, ...flags } = addTrunkParameters(target, { ...PIPE_SIZES, ...FLAGS }, mchs);
  const { is } = addChoiceRow(target, 'ground', GROUND, mchs.ground);
  const ground = { value: mchs.ground, formula: f`IF(${is('water')},"water",IF(${is('swamp')},"swamp","none"))` };
  const cells = fillCoefficientSheet(coefficients, mchs);
  const table = addArguments(integrals, MCHS_RATE.id, { ...flags, ground, ...cells }, lang);
  const inputs = { diameter, wall, depth, ...flags, ...cells, ground: table.cells.ground };
  const parts = { target, pipeline, guard, inputs, params: table.range };

  const top = sheet.nextRow;
  const corrections = addCorrections(parts);
  const rates = SIDES.flatMap((side) => addCauses(parts, side, corrections));
  markVoid(sheet, sheet.at(top, 1, sheet.nextRow - top, sheet.widths.length - 1), guard);
  addWarningLine(sheet, unused, unused.value);
  addRemark(sheet, caveatText[lang].misprints.diameter);
  close();
  return { rates: recordOf(keysOf(MCHS_RATES), (_, index) => itemAt(rates, index)), guard, diameter };
}
