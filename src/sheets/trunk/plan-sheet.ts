/** The plan for the site. No formula can repeat its search, so its casings and moves are fixed, and hidden once stale. */
import { itemAt, sum } from '../../core/lists';
import { endOf, startOf, totalLength } from '../../core/trunk/casings';
import type { Plan } from '../../core/trunk/plan';
import { caveatText } from '../../i18n/trunk/caveats';
import { describeSearch, planText } from '../../i18n/trunk/plan';
import { addLiveLine, addRemark, addTitle, caption } from '../common/blocks';
import { live, SCIENTIFIC, WHOLE } from '../common/figures';
import { NO_RESULT } from '../common/inputs';
import { textOf } from '../common/live-text';
import { addRows, rangesOf } from '../common/rows';
import { STYLES } from '../common/theme';
import { call, f, span, spanAll, type Operand } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef, CellSpec } from '../model/sheet';
import { TRUNK_PREFIX } from './cells';
import { PICTURE_ROWS } from './chart-sheet';
import { mapTitle } from './map/draw';
import { costOf, ROOM_FOR_COMPLAINT, VERDICT, type Shown } from './study-sheet';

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

/** A figure of the plan, for as long as the plan holds. `key` gives its defined name. */
function held<V extends number | string>(shown: Shown, value: V, formula: Operand = value, key?: string): CellSpec<V> {
  const unlessStale = f`IF(${shown.integrals.gate.isPlanStale},${NO_RESULT},${formula})`;
  return live(value, shown.guard.result(unlessStale), STYLES.number, key && nameOf(key));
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
  const { sheet, lang, words, unit } = shown;
  const text = planText[lang];
  if (casings.length === 0) return { costs: [] };
  const lengths = [text.centre, words.casing, text.from, text.to].map(unit.m);
  sheet.addGap();
  const rows = addRows(sheet, [words.casingKey, ...lengths, unit.rub(words.cost)], casings, (row, casing, index) => {
    row.label(text.casing(index + 1));
    const centre = row.put(held(shown, casing.centre, casing.centre, `centre${index + 1}`));
    const length = row.put(held(shown, casing.length, casing.length, `length${index + 1}`));
    row.put(held(shown, startOf(casing), f`${centre}-${length}/2`));
    row.put(held(shown, endOf(casing), f`${centre}+${length}/2`));
    return { centre, length, cost: row.put(costOf(shown, length)) };
  });
  const { centre, length } = rangesOf(rows);
  return { laid: span(centre, length), costs: rows.map(({ cost }) => cost) };
}

/** Gives each building's cost of moving: under the plan, and if every one over the limit moved. */
function addBuildings(shown: Shown, plan: Plan, laid?: Ref): { planned: Cost; plain: Cost }[] {
  const { sheet, study, inputs, integrals, lang, words, unit } = shown;
  const [text, { method }] = [planText[lang], study.pipeline.trunk];
  const { params } = integrals[method];
  const figures = [unit.m(text.distance), unit.perYear(text.risk), unit.rub(text.moveCost), unit.rub(text.moveAll)];
  sheet.addGap();
  return addRows(sheet, [words.name, ...figures, text.decision], inputs.buildings, (row, building, index) => {
    const [{ name, distance, width, along, moveCost }, { moveTo, risk }] = [building, itemAt(plan.buildings, index)];
    const price = held(shown, moveCost.value ?? text.noPrice, f`IF(ISBLANK(${moveCost}),${text.noPrice},${moveCost})`);
    const putPaid = (moves: boolean): Cost => row.put({ ...(moves ? price : held(shown, 0)), style: PRICE });
    row.live(name.value, name, STYLES.label);
    const at = row.put(held(shown, moveTo ?? distance.value, moveTo ?? distance, `distance${index + 1}`));
    const riskAt = laid ? call('RISK.CASINGS', [at, laid, along, params, width]) : call('RISK', [at, 0, 0, params]);
    // A cell with a call is fixed as a whole in the native style, so the guard needs a cell of its own.
    const raw = shown.working.add(text.risk, held(shown, risk, riskAt));
    row.put({ ...held(shown, risk, raw, `risk${index + 1}`), style: SCIENTIFIC });
    const planned = putPaid(moveTo !== undefined);
    const plain = putPaid(itemAt(study.results[method].buildings, index).advice !== 'nothing');
    row.put({ ...held(shown, moveTo === undefined ? text.stays : text.isMoved), style: STYLES.label });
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

function optionHeadings({ lang, words, unit }: Shown): string[] {
  const text = planText[lang];
  return [text.option, unit.m(words.casing), text.moved, unit.rub(text.total)];
}

/** Repeats the plan at the head of the study's sheet. */
export function addPlanSummary(shown: Shown, { verdict, options }: PlanCells): void {
  addLiveLine(shown.sheet, textOf(verdict), PLAN_VERDICT);
  addRows(shown.sheet, optionHeadings(shown), options, (row, cells) =>
    cells.map((cell, index) => row.live(cell.value, cell, index ? PRICE : STYLES.label)),
  );
}

export function fillPlanSheet(shown: Shown, { plan, map }: Planned): PlanCells {
  const { sheet, study, lang } = shown;
  const text = planText[lang];
  addTitle(sheet, text.title);
  const verdict = addPlanVerdict(shown);
  addRemark(sheet, `${describeSearch(study, lang)} ${caveatText[lang].screening}`);
  const { laid, costs } = addCasings(shown, plan);
  const moves = addBuildings(shown, plan, laid);

  const [planned, plain] = [moves.map((each) => each.planned), moves.map((each) => each.plain)];
  const moved = plan.buildings.filter(({ moveTo }) => moveTo !== undefined).length;
  const overLimit = study.results[study.pipeline.trunk.method].buildings.filter(({ advice }) => advice !== 'nothing');
  const choices = [
    { key: 'cost', label: text.title, casings: plan.casings, moved, cost: totalOf(shown, planned, costs) },
    { key: 'caseAll', label: text.caseAll, casings: plan.caseAll?.casings, moved: 0 },
    { key: 'moveAll', label: text.moveAll, casings: [], moved: overLimit.length, cost: totalOf(shown, plain) },
  ];
  sheet.addGap();
  const options = addRows(sheet, optionHeadings(shown), choices, (row, { key, casings, cost, ...choice }) => {
    const label = row.put(caption(choice.label));
    const length = row.put({ ...held(shown, casings ? totalLength(casings) : text.notFound), style: PRICE });
    const count = row.put({ ...held(shown, choice.moved), style: PRICE });
    return [label, length, count, row.put({ ...(cost ?? costOf(shown, length)), name: nameOf(key) })];
  });
  sheet.addGap();
  sheet.pictures.push({ png: map, area: sheet.reserve(PICTURE_ROWS), description: mapTitle(study, lang, plan) });
  return { verdict, options };
}
