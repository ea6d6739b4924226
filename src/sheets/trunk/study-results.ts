/** One method's results on the study's sheet: a casing or a move for each building, and all under one casing. */
import { itemAt } from '../../core/lists';
import type { Method } from '../../core/trunk/parameters';
import { quotedSetback } from '../../core/trunk/search';
import { NOTICEABLE_RISE } from '../../core/trunk/study';
import { withUnit } from '../../i18n/condition/terms';
import { studySheetText } from '../../i18n/trunk/sheets';
import { adviceNames, effectNames, studyText } from '../../i18n/trunk/study';
import { methodNames, units } from '../../i18n/trunk/terms';
import { addHeaderRow, addHeading, caption } from '../common/blocks';
import { NO_RESULT } from '../common/inputs';
import { textOf } from '../common/live-text';
import { decimals, formatted, STATE_FILLS, STYLES } from '../common/theme';
import { eachRow, f, spanAll } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { SCIENTIFIC, TRUNK_PREFIX, WHOLE } from './cells';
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

/** An integral, for as long as it holds. */
export function gated<V extends number | string>(
  { integrals }: Shown,
  cell: CellRef<V>,
  style: CellStyle,
): CellSpec<V> {
  return { value: cell.value, formula: integrals.gate.result(cell), style };
}

export function addStudiedCasing(shown: Shown, name?: string): void {
  const label = withUnit(studySheetText[shown.lang].studied, units[shown.lang].m);
  shown.sheet.addRow(caption(label), { ...gated(shown, shown.integrals.casing, STYLES.result), name });
}

export const nameCell = (name: CellRef<string>): CellSpec<string> => ({ ...textOf(name), style: STYLES.label });

function quotedCell({ integrals }: Shown, setback: CellRef<number>, name: string): CellSpec<number> {
  const formula = integrals.gate.result(f`ROUNDUP(${setback},1)`);
  return { value: quotedSetback(setback.value), formula, style: formatted(decimals(1)), name: TRUNK_PREFIX + name };
}

export const costOf = ({ study, inputs }: Shown, length: CellRef<number | string>): CellSpec<number | string> => ({
  value: typeof length.value === 'number' ? length.value * study.pipeline.trunk.casingCost : NO_RESULT,
  formula: f`IF(ISNUMBER(${length}),${length}*${inputs.casingCost},${NO_RESULT})`,
  style: WHOLE,
});

function addOwnCasing(shown: Shown, method: Method, index: number): Pick<BuildingRow, 'casing' | 'advice'> {
  const { sheet, study, inputs, integrals, lang } = shown;
  const { name, moveCost } = itemAt(inputs.buildings, index);
  const [raw, result] = [itemAt(integrals[method].buildings, index), itemAt(study.results[method].buildings, index)];
  const [names, { result: gate }] = [adviceNames[lang], integrals.gate];
  const [{ row }, , casing] = sheet.addRow(nameCell(name), gated(shown, raw.riskBare, SCIENTIFIC), {
    ...gated(shown, raw.casing, WHOLE),
    name: `${TRUNK_PREFIX}${method}_casing${index + 1}`,
  });
  const [cost] = sheet.putRow(row, casing.column + 1, [
    costOf(shown, casing),
    {
      value: moveCost.value ?? NO_RESULT,
      formula: f`IF(ISNUMBER(${moveCost}),${moveCost},${NO_RESULT})`,
      style: WHOLE,
    },
  ]);
  const cheaper = f`IF(ISBLANK(${moveCost}),${names.compare},IF(${cost}<=${moveCost},${names.casing},${names.move}))`;
  const advice = sheet.put(row, cost.column + 2, {
    value: names[result.advice],
    formula: gate(f`IF(ISTEXT(${casing}),${names['only-move']},IF(${casing}=0,${names.nothing},${cheaper}))`),
    style: ADVICE,
    name: `${TRUNK_PREFIX}${method}_advice${index + 1}`,
  });
  return { casing, advice };
}

function addEffect(shown: Shown, method: Method, index: number): Pick<BuildingRow, 'move' | 'effect'> {
  const { sheet, study, inputs, integrals, lang } = shown;
  const raw = itemAt(integrals[method].buildings, index);
  const [names, { result: gate }, { limit }] = [effectNames[lang], integrals.gate, inputs];
  const bare = raw.riskBare;
  const [{ row }, move, risk] = sheet.addRow(
    nameCell(itemAt(inputs.buildings, index).name),
    quotedCell(shown, raw.moveDistance, `${method}_moveDistance${index + 1}`),
    { ...gated(shown, raw.risk, SCIENTIFIC), name: `${TRUNK_PREFIX}${method}_risk${index + 1}` },
  );
  const ratioTo = (base: CellRef<number>): CellSpec => ({
    value: base.value > 0 ? risk.value / base.value : NO_RESULT,
    formula: gate(f`IF(${base}>0,${risk}/${base},${NO_RESULT})`),
    style: RATIO,
  });
  const over = f`IF(${bare}<=${limit},${names.endangered},IF(${risk}>${bare}*${NOTICEABLE_RISE},${names.raised},${names.exceeds}))`;
  const [, , effect] = sheet.putRow(row, risk.column + 1, [
    ratioTo(bare),
    ratioTo(limit),
    {
      value: names[itemAt(study.results[method].buildings, index).effect],
      formula: gate(f`IF(${risk}<=${limit},${names.within},${over})`),
      style: ADVICE,
      roomFor: names.raised,
      name: `${TRUNK_PREFIX}${method}_effect${index + 1}`,
    },
  ]);
  return { move, effect };
}

function colourEffects({ sheet, lang }: Shown, effects: readonly Ref[]): void {
  const [area, first] = [spanAll(effects), eachRow(itemAt(effects, 0))];
  const { within } = effectNames[lang];
  sheet.highlights.push(
    { area, when: f`${first}=${within}`, style: { fill: STATE_FILLS.operable } },
    { area, when: f`AND(${first}<>${within},${first}<>${NO_RESULT})`, style: { fill: STATE_FILLS.limit } },
  );
}

export function addMethodResults(shown: Shown, method: Method): MethodCells {
  const { sheet, inputs, integrals, lang } = shown;
  const [text, words, unit] = [studySheetText[lang], studyText[lang], units[lang]];
  const top = sheet.nextRow;
  addHeading(sheet, text.method(methodNames[lang][method]));

  const costs = [words.cost, words.moveCost].map((name) => withUnit(name, unit.rub));
  addHeaderRow(sheet, [
    text.ownCasings,
    withUnit(words.riskBare, unit.perYear),
    withUnit(words.shortest, unit.m),
    ...costs,
    text.conclusion,
  ]);
  const own = inputs.buildings.map((_, index) => addOwnCasing(shown, method, index));
  const figures = [withUnit(words.moveDistance, unit.m), withUnit(words.riskCased, unit.perYear)];
  addHeaderRow(sheet, [text.studiedCasing, ...figures, text.ratio, text.toLimit, text.conclusion]);
  const effects = inputs.buildings.map((_, index) => addEffect(shown, method, index));
  colourEffects(
    shown,
    effects.map(({ effect }) => effect),
  );
  sheet.addRow(
    caption(withUnit(words.setback, unit.m), STYLES.label, { columns: 2 }),
    quotedCell(shown, integrals[method].setback, `${method}_setback`),
  );
  return { top, buildings: own.map((cells, index) => ({ ...cells, ...itemAt(effects, index) })) };
}
