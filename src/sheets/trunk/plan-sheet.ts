/** The plan for the site. No formula can repeat its search, so its casings and moves are fixed, and hidden once stale. */
import { itemAt, sum } from '../../core/lists';
import { totalLength } from '../../core/trunk/casings';
import type { Plan } from '../../core/trunk/plan';
import { withUnit } from '../../i18n/condition/terms';
import { caveatText } from '../../i18n/trunk/caveats';
import { describeSearch, planText } from '../../i18n/trunk/plan';
import { studyText } from '../../i18n/trunk/study';
import { units } from '../../i18n/trunk/terms';
import { addHeaderRow, addLiveLine, addRemark, addTitle, caption } from '../common/blocks';
import { NO_RESULT } from '../common/inputs';
import { textOf } from '../common/live-text';
import { STYLES } from '../common/theme';
import { call, f, span, spanAll, type Operand } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef, CellSpec } from '../model/sheet';
import { SCIENTIFIC, TRUNK_PREFIX, WHOLE } from './cells';
import { PICTURE_ROWS } from './chart-sheet';
import { mapTitle } from './map/draw';
import { costOf, nameCell, type Shown } from './study-results';
import { ROOM_FOR_COMPLAINT, VERDICT } from './study-verdict';

export interface Planned {
  readonly plan: Plan;
  /** See `mapPicture`. */
  readonly map: Uint8Array;
}

type Cost = CellRef<number | string>;
/** Words may stand in for the number. */
const PRICE = { ...WHOLE, wrap: true };
const PLAN_VERDICT = { style: VERDICT, roomFor: ROOM_FOR_COMPLAINT };
const nameOf = (key: string): string => `${TRUNK_PREFIX}plan_${key}`;

function held<V extends number | string>(shown: Shown, value: V, formula: Operand = value): CellSpec<V> {
  const unlessStale = f`IF(${shown.integrals.gate.isPlanStale},${NO_RESULT},${formula})`;
  return { value, formula: shown.guard.result(unlessStale), style: STYLES.number };
}

function addPlanVerdict(shown: Shown): CellRef<string> {
  const { sheet, study, inputs, working, guard, integrals, lang } = shown;
  const text = planText[lang];
  const prices = [
    f`${inputs.casingCost}=${study.pipeline.trunk.casingCost}`,
    ...inputs.buildings.map(({ moveCost }) => f`SUM(${moveCost})=${moveCost.value ?? 0}`),
  ].map((isSame) => working.add(text.priceChanged, { value: 0, formula: guard.result(f`IF(${isSame},0,1)`) }));
  const priced = f`IF(SUM(${spanAll(prices)})=0,${text.found},${text.repriced})`;
  const formula = guard.verdict(f`IF(${integrals.gate.isPlanStale},${text.stale},${priced})`);
  return addLiveLine(sheet, { value: text.found, formula }, { ...PLAN_VERDICT, name: `${TRUNK_PREFIX}plan` });
}

function addCasings(shown: Shown, { casings }: Plan): { laid?: Ref; costs: Cost[] } {
  const { sheet, lang } = shown;
  const [text, words, unit] = [planText[lang], studyText[lang], units[lang]];
  if (casings.length === 0) return { costs: [] };
  const lengths = [text.centre, words.casing, text.from, text.to].map((name) => withUnit(name, unit.m));
  sheet.addGap();
  addHeaderRow(sheet, [words.casingKey, ...lengths, withUnit(words.cost, unit.rub)]);
  const rows = casings.map((casing, index) => {
    const [{ row }, centre, length] = sheet.addRow(
      caption(text.casing(index + 1)),
      { ...held(shown, casing.centre), name: nameOf(`centre${index + 1}`) },
      { ...held(shown, casing.length), name: nameOf(`length${index + 1}`) },
    );
    const [, , cost] = sheet.putRow(row, length.column + 1, [
      held(shown, casing.centre - casing.length / 2, f`${centre}-${length}/2`),
      held(shown, casing.centre + casing.length / 2, f`${centre}+${length}/2`),
      costOf(shown, length),
    ]);
    return { centre, length, cost };
  });
  return {
    laid: span(itemAt(rows, 0).centre, itemAt(rows, rows.length - 1).length),
    costs: rows.map(({ cost }) => cost),
  };
}

/** Gives each building's cost of moving: under the plan, and if every one over the limit moved. */
function addBuildings(shown: Shown, plan: Plan, laid?: Ref): { planned: Cost; plain: Cost }[] {
  const { sheet, study, inputs, integrals, lang } = shown;
  const [text, unit, { method }] = [planText[lang], units[lang], study.pipeline.trunk];
  const [{ params }, costs] = [
    integrals[method],
    [text.moveCost, text.moveAll].map((name) => withUnit(name, unit.rub)),
  ];
  const figures = [withUnit(text.distance, unit.m), withUnit(text.risk, unit.perYear), ...costs];
  sheet.addGap();
  addHeaderRow(sheet, [studyText[lang].name, ...figures, text.decision]);
  return inputs.buildings.map(({ name, distance, width, along, moveCost }, index) => {
    const { moveTo, risk } = itemAt(plan.buildings, index);
    const price = held(shown, moveCost.value ?? text.noPrice, f`IF(ISBLANK(${moveCost}),${text.noPrice},${moveCost})`);
    const paid = (moves: boolean): CellSpec<number | string> => ({ ...(moves ? price : held(shown, 0)), style: PRICE });
    const [{ row }, at] = sheet.addRow(nameCell(name), {
      ...held(shown, moveTo ?? distance.value, moveTo ?? distance),
      name: nameOf(`distance${index + 1}`),
    });
    const riskAt = laid ? call('RISK.CASINGS', [at, laid, along, params, width]) : call('RISK', [at, 0, 0, params]);
    // A cell with a call is fixed as a whole in the native style, so the guard needs a cell of its own.
    const raw = shown.working.add(text.risk, held(shown, risk, riskAt));
    const [, planned, plain] = sheet.putRow(row, at.column + 1, [
      { ...held(shown, risk, raw), style: SCIENTIFIC, name: nameOf(`risk${index + 1}`) },
      paid(moveTo !== undefined),
      paid(itemAt(study.results[method].buildings, index).advice !== 'nothing'),
      { ...held(shown, moveTo === undefined ? text.stays : text.isMoved), style: STYLES.label },
    ]);
    return { planned, plain };
  });
}

function totalOf(shown: Shown, moves: readonly Cost[], casings: readonly Cost[] = []): CellSpec {
  const { noPrice } = planText[shown.lang];
  const total = sum([...moves, ...casings].map(({ value }) => Number(value)));
  const all = casings.length > 0 ? f`${spanAll(casings)},${spanAll(moves)}` : spanAll(moves);
  const formula = f`IF(COUNT(${spanAll(moves)})<${moves.length},${noPrice},SUM(${all}))`;
  return { ...held(shown, Number.isNaN(total) ? noPrice : total, formula), style: PRICE };
}

/** The plan as a whole: its verdict, and a row for it and for each of the two plain choices. */
interface PlanCells {
  readonly verdict: CellRef<string>;
  readonly options: readonly (readonly CellRef[])[];
}

/** Those of `addPlanSummary`: the verdict, a header and the three choices. */
export const PLAN_ROWS = 5;

function addOptionHeader({ sheet, lang }: Shown): void {
  const [text, unit] = [planText[lang], units[lang]];
  addHeaderRow(sheet, [
    text.option,
    withUnit(studyText[lang].casing, unit.m),
    text.moved,
    withUnit(text.total, unit.rub),
  ]);
}

/** Repeats the plan at the head of the study's sheet. */
export function addPlanSummary(shown: Shown, { verdict, options }: PlanCells): void {
  addLiveLine(shown.sheet, textOf(verdict), PLAN_VERDICT);
  addOptionHeader(shown);
  for (const cells of options) {
    shown.sheet.addRow(
      ...cells.map((cell, index) => ({ value: cell.value, formula: cell, style: index ? PRICE : STYLES.label })),
    );
  }
}

export function fillPlanSheet(shown: Shown, { plan, map }: Planned): PlanCells {
  const { sheet, study, lang } = shown;
  const text = planText[lang];
  addTitle(sheet, text.title);
  const verdict = addPlanVerdict(shown);
  addRemark(sheet, `${describeSearch(study, lang)} ${caveatText[lang].screening}`);
  const { laid, costs } = addCasings(shown, plan);
  const moves = addBuildings(shown, plan, laid);

  const figure = (value?: number): CellSpec<number | string> => ({
    ...held(shown, value ?? text.notFound),
    style: PRICE,
  });
  const addOption = (
    key: string,
    label: string,
    length: number | undefined,
    moved: number,
    cost?: CellSpec,
  ): CellRef[] => {
    const cells = sheet.addRow(caption(label), figure(length), figure(moved));
    return [
      ...cells,
      sheet.put(cells[0].row, cells.length, { ...(cost ?? costOf(shown, cells[1])), name: nameOf(key) }),
    ];
  };
  const [planned, plain] = [moves.map((each) => each.planned), moves.map((each) => each.plain)];
  const moved = plan.buildings.filter(({ moveTo }) => moveTo !== undefined).length;
  const overLimit = study.results[study.pipeline.trunk.method].buildings.filter(({ advice }) => advice !== 'nothing');
  sheet.addGap();
  addOptionHeader(shown);
  const options = [
    addOption('cost', text.title, totalLength(plan.casings), moved, totalOf(shown, planned, costs)),
    addOption('caseAll', text.caseAll, plan.caseAll && totalLength(plan.caseAll.casings), 0),
    addOption('moveAll', text.moveAll, 0, overLimit.length, totalOf(shown, plain)),
  ];
  sheet.addGap();
  sheet.pictures.push({ png: map, area: sheet.reserve(PICTURE_ROWS), description: mapTitle(study, lang, plan) });
  return { verdict, options };
}
