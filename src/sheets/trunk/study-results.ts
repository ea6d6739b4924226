/** One method's results on the study's sheet: a casing or a move for each building, and all under one casing. */
import { itemAt } from '../../core/lists';
import type { Method } from '../../core/trunk/parameters';
import { quotedSetback } from '../../core/trunk/search';
import { NOTICEABLE_RISE } from '../../core/trunk/study';
import { adviceNames, effectNames } from '../../i18n/trunk/study';
import { methodNames } from '../../i18n/trunk/terms';
import { addHeading } from '../common/blocks';
import { fixed, live, SCIENTIFIC, WHOLE } from '../common/figures';
import { NO_RESULT } from '../common/inputs';
import { addRows, rangesOf, Row } from '../common/rows';
import { formatted, STATE_FILLS, STYLES } from '../common/theme';
import { eachRow, f, rowOf } from '../model/formula';
import type { CellStyle, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { TRUNK_PREFIX } from './cells';
import type { Integrals, StudyParts } from './integral-sheet';

export interface Shown extends StudyParts {
  readonly sheet: Sheet;
  readonly integrals: Integrals;
}

/** A building's cells that the conclusion reads. */
type BuildingRow = Readonly<Record<'casing' | 'move' | 'advice' | 'effect', CellRef<number | string>>>;

export interface MethodCells {
  /** The first row. */
  readonly top: number;
  readonly buildings: readonly BuildingRow[];
}

const RATIO = formatted('#,##0.00');
export const ADVICE: CellStyle = { ...STYLES.centered, size: 9 };

/** An integral, for as long as it holds. `key` gives its defined name. */
export function gated<V extends Value>(shown: Shown, cell: CellRef<V>, style: CellStyle, key?: string): CellSpec<V> {
  return live(cell.value, shown.integrals.gate.result(cell), style, key && TRUNK_PREFIX + key);
}

export function addStudiedCasing(shown: Shown, key?: string): Row {
  const row = new Row(shown.sheet).label(shown.unit.m(shown.text.studied));
  row.put(gated(shown, shown.integrals.casing, STYLES.result, key));
  return row;
}

const quotedCell = ({ integrals }: Shown, setback: CellRef<number>, key: string): CellSpec<number> =>
  live(quotedSetback(setback.value), integrals.gate.result(f`ROUNDUP(${setback},1)`), fixed(1), TRUNK_PREFIX + key);

export function costOf({ study, inputs }: Shown, length: CellRef<number | string>): CellSpec<number | string> {
  const cost = typeof length.value === 'number' ? length.value * study.pipeline.trunk.casingCost : NO_RESULT;
  return live(cost, f`IF(ISNUMBER(${length}),${length}*${inputs.casingCost},${NO_RESULT})`, WHOLE);
}

function addOwnCasings(shown: Shown, method: Method): Pick<BuildingRow, 'casing' | 'advice'>[] {
  const { sheet, study, inputs, integrals, lang, text, words, unit } = shown;
  const [names, { result: gate }] = [adviceNames[lang], integrals.gate];
  const costs = [words.cost, words.moveCost].map(unit.rub);
  const headings = [text.ownCasings, unit.perYear(words.riskBare), unit.m(words.shortest), ...costs, text.conclusion];
  return addRows(sheet, headings, inputs.buildings, (row, { name, moveCost }, index) => {
    const raw = itemAt(integrals[method].buildings, index);
    const { advice } = itemAt(study.results[method].buildings, index);
    row.live(name.value, name, STYLES.label);
    row.put(gated(shown, raw.riskBare, SCIENTIFIC));
    const casing = row.put(gated(shown, raw.casing, WHOLE, `${method}_casing${index + 1}`));
    const cost = row.put(costOf(shown, casing));
    row.live(moveCost.value ?? NO_RESULT, f`IF(ISNUMBER(${moveCost}),${moveCost},${NO_RESULT})`, WHOLE);
    const cheaper = f`IF(ISBLANK(${moveCost}),${names.compare},IF(${cost}<=${moveCost},${names.casing},${names.move}))`;
    const formula = gate(f`IF(ISTEXT(${casing}),${names['only-move']},IF(${casing}=0,${names.nothing},${cheaper}))`);
    return { casing, advice: row.live(names[advice], formula, ADVICE, `${TRUNK_PREFIX}${method}_advice${index + 1}`) };
  });
}

function addEffects(shown: Shown, method: Method): Pick<BuildingRow, 'move' | 'effect'>[] {
  const { sheet, study, inputs, integrals, lang, text, words, unit } = shown;
  const [names, { result: gate }, { limit }] = [effectNames[lang], integrals.gate, inputs];
  const figures = [unit.m(words.moveDistance), unit.perYear(words.riskCased), text.ratio, text.toLimit];
  return addRows(sheet, [text.studiedCasing, ...figures, text.conclusion], inputs.buildings, (row, { name }, index) => {
    const { riskBare: bare, ...raw } = itemAt(integrals[method].buildings, index);
    row.live(name.value, name, STYLES.label);
    const move = row.put(quotedCell(shown, raw.moveDistance, `${method}_moveDistance${index + 1}`));
    const risk = row.put(gated(shown, raw.risk, SCIENTIFIC, `${method}_risk${index + 1}`));
    for (const base of [bare, limit]) {
      const ratio = base.value > 0 ? risk.value / base.value : NO_RESULT;
      row.live(ratio, gate(f`IF(${base}>0,${risk}/${base},${NO_RESULT})`), RATIO);
    }
    const over = f`IF(${bare}<=${limit},${names.endangered},IF(${risk}>${bare}*${NOTICEABLE_RISE},${names.raised},${names.exceeds}))`;
    const effect = row.put({
      value: names[itemAt(study.results[method].buildings, index).effect],
      formula: gate(f`IF(${risk}<=${limit},${names.within},${over})`),
      style: ADVICE,
      roomFor: names.raised,
      name: `${TRUNK_PREFIX}${method}_effect${index + 1}`,
    });
    return { move, effect };
  });
}

export function addMethodResults(shown: Shown, method: Method): MethodCells {
  const { sheet, integrals, lang, text, words, unit } = shown;
  const top = sheet.nextRow;
  addHeading(sheet, text.method(methodNames[lang][method]));
  const [own, effects] = [addOwnCasings(shown, method), addEffects(shown, method)];
  const area = rangesOf(effects).effect;
  const [effect, { within }] = [eachRow(rowOf(area, 0)), effectNames[lang]];
  sheet.highlights.push(
    { area, when: f`${effect}=${within}`, style: { fill: STATE_FILLS.operable } },
    { area, when: f`AND(${effect}<>${within},${effect}<>${NO_RESULT})`, style: { fill: STATE_FILLS.limit } },
  );
  new Row(sheet).label(unit.m(words.setback), 2).put(quotedCell(shown, integrals[method].setback, `${method}_setback`));
  return { top, buildings: own.map((cells, index) => ({ ...cells, ...itemAt(effects, index) })) };
}
