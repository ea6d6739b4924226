/** The plan for the site. No formula can repeat its search, so its casings and moves are fixed, and hidden once stale. */
import { itemAt, sum } from '../../core/lists';
import { endOf, startOf, totalLength } from '../../core/trunk/casings';
import type { Plan } from '../../core/trunk/plan';
import { describeSearch, planText } from '../../i18n/trunk/plan';
import { riskMap } from '../../report/risk-map';
import { addLiveLine, addRemark, live } from '../common/blocks';
import { NO_RESULT } from '../common/inputs';
import { addRows, rangesOf } from '../common/rows';
import { SCIENTIFIC, STYLES, WHOLE } from '../common/theme';
import { call, f, span, spanAll, type Operand } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import type { CellRef, CellSpec } from '../model/sheet';
import { TRUNK_PREFIX } from './cells';
import { addMap } from './chart-sheet';
import { costOf, ROOM_FOR_COMPLAINT, VERDICT, type Shown } from './study-sheet';

/** A header, the plan, and the two plain choices. */
const TOTAL_ROWS = 4;

type Cost = CellRef<number | string>;
/** Words may stand in for the number. */
const PRICE = { ...WHOLE, wrap: true };
const nameOf = (key: string): string => `${TRUNK_PREFIX}plan_${key}`;

const unlessStale = ({ integrals }: Shown, formula: Operand): Formula =>
  f`IF(${integrals.gate.isPlanStale},${NO_RESULT},${formula})`;

/** A figure of the plan, for as long as the plan holds. `key` gives its defined name. */
function held<V extends number | string>(shown: Shown, value: V, formula: Operand = value, key?: string): CellSpec<V> {
  return live(value, shown.guard.result(unlessStale(shown, formula)), STYLES.number, key && nameOf(key));
}

function addPlanVerdict(shown: Shown): void {
  const { sheet, study, inputs, working, guard, integrals, lang } = shown;
  const text = planText[lang];
  const prices = [
    f`${inputs.casingCost}=${study.pipeline.trunk.casingCost}`,
    ...inputs.buildings.map(({ moveCost }) => f`SUM(${moveCost})=${moveCost.value ?? 0}`),
  ].map((isSame) => working.add(text.priceChanged, { value: 0, formula: guard.result(f`IF(${isSame},0,1)`) }));
  const priced = f`IF(SUM(${spanAll(prices)})=0,${text.found},${text.repriced})`;
  const formula = guard.verdict(f`IF(${integrals.gate.isPlanStale},${text.stale},${priced})`);
  addLiveLine(
    sheet,
    { value: text.found, formula },
    { style: VERDICT, roomFor: ROOM_FOR_COMPLAINT, name: `${TRUNK_PREFIX}plan` },
  );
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
  const params = integrals.params[method];
  const figures = [unit.m(text.distance), unit.perYear(text.risk), unit.rub(text.moveCost), unit.rub(text.moveAll)];
  sheet.addGap();
  return addRows(sheet, [words.name, ...figures, text.decision], inputs.buildings, (row, building, index) => {
    const [{ name, distance, width, along, moveCost }, { moveTo, risk }] = [building, itemAt(plan.buildings, index)];
    const price = held(shown, moveCost.value ?? text.noPrice, f`IF(ISBLANK(${moveCost}),${text.noPrice},${moveCost})`);
    const putPaid = (moves: boolean): Cost => row.put({ ...(moves ? price : held(shown, 0)), style: PRICE });
    row.live(name.value, name, STYLES.label);
    const at = row.put(held(shown, moveTo ?? distance.value, moveTo ?? distance, `distance${index + 1}`));
    const riskAt = laid ? call('RISK.CASINGS', [at, laid, along, params, width]) : call('RISK', [at, 0, 0, params]);
    const raw = integrals.add(`${words.buildingNumber(index + 1)}. ${text.risk}`, risk, unlessStale(shown, riskAt));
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

export function fillPlanSheet(shown: Shown, plan: Plan): void {
  const { sheet, study, lang, words, unit } = shown;
  const text = planText[lang];
  addPlanVerdict(shown);
  const totals = sheet.keepRows(TOTAL_ROWS);
  addRemark(sheet, describeSearch(study, lang));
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
  const headings = [text.option, unit.m(words.casing), text.moved, unit.rub(text.total)];
  totals(() =>
    addRows(sheet, headings, choices, (row, { key, label, casings, moved, cost }) => {
      const length = row
        .label(label)
        .put({ ...held(shown, casings ? totalLength(casings) : text.notFound), style: PRICE });
      row.put({ ...held(shown, moved), style: PRICE });
      row.put({ ...(cost ?? costOf(shown, length)), name: nameOf(key) });
    }),
  );
  sheet.addGap();
  addMap(shown, riskMap(study, lang, plan));
}
