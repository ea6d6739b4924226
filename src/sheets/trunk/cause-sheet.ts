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
import { caveatText } from '../../i18n/trunk/caveats';
import { causeSheetText } from '../../i18n/trunk/sheets';
import { causeNames, CORRECTION_SYMBOLS, correctionNames, holeNames, inUnits, sideNames } from '../../i18n/trunk/terms';
import { addHeaderRow, addHeading, addRemark, addTitle, live } from '../common/blocks';
import { YES, type Guard } from '../common/inputs';
import type { LiveText } from '../common/live-text';
import { addRows, Row } from '../common/rows';
import { fixed, formatted, STYLES } from '../common/theme';
import { addGuardRow, markVoid, type InputSheet } from '../common/working-sheet';
import { call, f, join, spanAll } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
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
import type { RateSheet } from './score-sheet';

const COEFFICIENTS = { ...MCHS_COEFFICIENTS, ...MCHS_SHARES };
type CoefficientCells = Readonly<Record<keyof typeof COEFFICIENTS, CellRef<number>>>;

const totalOf = (cells: readonly CellRef<number>[], style?: CellStyle): CellSpec<number> =>
  live(sum(cells.map(({ value }) => value)), f`SUM(${spanAll(cells)})`, style);

/** The method's coefficients and shares, each an input. */
function fillCoefficientSheet(target: InputSheet, values: MchsRateParameters): CoefficientCells {
  const { sheet, lang } = target;
  addTitle(sheet, causeSheetText[lang].coefficientsTitle);
  addRemark(sheet, caveatText[lang].assumptions.corrections);
  const cells = addTrunkParameters(target, COEFFICIENTS, values);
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

type Corrections = Record<Correction, Record<Side, Ref>>;

function addCorrections({ target: { sheet, lang }, pipeline: { byCause }, inputs }: Parts): Corrections {
  const text = causeSheetText[lang];
  addHeading(sheet, text.corrections);
  addHeaderRow(sheet, [text.correction, sheetText[lang].symbol, ...SIDES.map((side) => sideNames[lang][side])]);
  const bare = correctionFormulas((key) => inputs[key]);
  const formulas = { bare, cased: { ...bare, shield: inputs.kShielded } };
  return recordOf(keysOf(CORRECTION_SYMBOLS), (key) => {
    const row = new Row(sheet).label(correctionNames[lang][key]).label(CORRECTION_SYMBOLS[key], 1, STYLES.centered);
    return recordOf(SIDES, (side) => row.live(byCause[side].corrections[key], formulas[side][key], fixed(4)));
  });
}

/** Ends the row with a cell for each hole and their total. */
function putByHole(row: Row, specOf: (hole: Hole) => CellSpec<number>): CellRef<number>[] {
  const cells = HOLES.map((hole) => row.put(specOf(hole)));
  row.put(totalOf(cells, specOf(1).style));
  return cells;
}

function addCauses({ target, pipeline, guard, inputs, params }: Parts, side: Side, corrections: Corrections): Ref[] {
  const { sheet, lang } = target;
  const [text, { k, rates }] = [causeSheetText[lang], pipeline.byCause[side]];
  addHeading(sheet, text.weighted(sideNames[lang][side]));
  const headings = [text.cause, 'k_{i}', ...HOLES.map((hole) => holeNames[lang][hole]), text.total];
  const rows = addRows(sheet, headings, CAUSES, (row, cause) => {
    const factors = CORRECTIONS_BY_CAUSE[cause].map((key) => corrections[key][side]);
    const product = factors.length > 0 ? join('*', factors) : undefined;
    const kCell = row.label(causeNames[lang][cause]).live(k[cause], product, fixed(4));
    return putByHole(row, (hole) => {
      const share = inputs[`f${cause}${hole}`];
      return live(share.value * k[cause], f`${share}*${kCell}`, fixed(4));
    });
  });
  const columnAt = (hole: Hole): CellRef<number>[] => rows.map((cells) => itemAt(cells, hole - 1));
  const totals = putByHole(new Row(sheet).label(text.total, 2), (hole) => totalOf(columnAt(hole), fixed(4)));
  return putByHole(new Row(sheet).label(inUnits(lang).perMetre(text.rate), 2), (hole) => {
    const args = [hole, inputs.diameter, inputs.wall, inputs.depth, params, side === 'cased' ? YES : inputs.shielded];
    const formula = guard.result(call(MCHS_RATE.id, args, f`${inputs.baseRate}*${itemAt(totals, hole - 1)}/100`));
    return live(rates[hole], formula, RATE_STYLE, `${TRUNK_PREFIX}${side}_lambda${hole}`);
  });
}

interface CauseSheets {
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
  addWarningLine(sheet, unused);
  addRemark(sheet, caveatText[lang].misprints.diameter);
  close();
  return { rates: recordOf(keysOf(MCHS_RATES), (_, index) => itemAt(rates, index)), guard, diameter };
}
