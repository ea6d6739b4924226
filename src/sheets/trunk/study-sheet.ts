/** The results on the study's sheet, and the verdict at its head. */
import { itemAt, keysOf, recordOf } from '../../core/lists';
import { METHODS, PIPE_SIZES, SCORE_PARAMETERS, type Method } from '../../core/trunk/parameters';
import type { Side } from '../../core/trunk/rates';
import { quotedSetback } from '../../core/trunk/search';
import { borrowsCasedScore, isSite, NOTICEABLE_RISE, offersOtherCasings } from '../../core/trunk/study';
import type { Lang } from '../../i18n/language';
import { adviceNames, effectNames, studyText } from '../../i18n/trunk/study';
import { methodNames } from '../../i18n/trunk/terms';
import { addHeaderRow, addHeading, addLiveLine } from '../common/blocks';
import { CAUTION, fixed, live, SCIENTIFIC, WHOLE } from '../common/figures';
import { NO_RESULT } from '../common/inputs';
import { addRows, rangesOf, Row } from '../common/rows';
import { COLORS, formatted, STATE_FILLS, STYLES } from '../common/theme';
import { shownIf, type Warning } from '../common/working-sheet';
import { eachRow, f, rowOf, spanAll } from '../model/formula';
import type { CellStyle, Formula, Ref, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { TRUNK_PREFIX } from './cells';
import { governing, type Integrals, type StudyParts } from './integral-sheet';
import type { StudyInputs } from './study-inputs';

// One method's results on the study's sheet: a casing or a move for each building, and all under one casing.

export interface Shown extends StudyParts {
  readonly sheet: Sheet;
  readonly integrals: Integrals;
}

/** A building's cells that the conclusion reads. */
type BuildingRow = Readonly<Record<'casing' | 'move' | 'advice' | 'effect', CellRef<number | string>>>;

interface MethodCells {
  /** The first row. */
  readonly top: number;
  readonly buildings: readonly BuildingRow[];
}

const RATIO = formatted('#,##0.00');
const ADVICE: CellStyle = { ...STYLES.centered, size: 9 };

/** An integral, for as long as it holds. `key` gives its defined name. */
function gated<V extends Value>(shown: Shown, cell: CellRef<V>, style: CellStyle, key?: string): CellSpec<V> {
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

// The head of the study's sheet: its verdict, both methods' figures side by side, and its warnings.

/** The verdict, a header, a row for each method, the studied casing, and two lines of warnings. */
export const VERDICT_ROWS = 5 + METHODS.length;
export const VERDICT: CellStyle = { ...STYLES.label, bold: true, fill: COLORS.header };
/** A verdict may turn into a complaint about an input, which takes up to three lines. */
export const ROOM_FOR_COMPLAINT = '\n\n';
const ROOM_FOR_SENTENCE = '\n';

type Results = Readonly<Record<Method, MethodCells>>;

export const typedRatesNote = ({ sources }: StudyInputs, method: Method, lang: Lang): Warning => ({
  text: studyText[lang].typedRates(methodNames[lang][method]),
  when: f`IFERROR(${sources[method].is('typed')},FALSE)`,
  holds: sources[method].value === 'typed',
});

/** The figures that hold for all the buildings, and what is to be done. Several buildings are left to their plan. */
function addMethodRow(shown: Shown, method: Method, { buildings }: MethodCells): Record<'over' | 'advice', CellRef> {
  const { sheet, study, inputs, integrals, lang, text } = shown;
  const [{ result }, columns, all] = [integrals.gate, rangesOf(buildings), buildings.length];
  const [{ within, endangered }, { nothing }, { needsWork }] = [effectNames[lang], adviceNames[lang], text];
  const count = (key: 'advice' | 'effect', word: string): { value: number; formula: Formula } => ({
    value: buildings.filter((row) => row[key].value === word).length,
    formula: f`COUNTIF(${columns[key]},${word})`,
  });
  const [safe, harmed, needless] = [count('effect', within), count('effect', endangered), count('advice', nothing)];
  const first = itemAt(buildings, 0).advice;
  const [advised, advisedBy] = isSite(study)
    ? [needless.value === all ? nothing : needsWork, f`IF(${needless.formula}=${all},${nothing},${needsWork})`]
    : [first.value, first];

  const row = new Row(sheet).label(text.method(methodNames[lang][method]));
  const casing = row.put(gated(shown, integrals[method].casingForAll, WHOLE, `${method}_casingForAll`));
  row.put(costOf(shown, casing));
  row.live(Math.max(...buildings.map(({ move }) => Number(move.value))), result(f`MAX(${columns.move})`), fixed(1));
  const over = row.live(all - safe.value, result(f`${all}-${safe.formula}`), WHOLE);
  const formula = result(f`IF(${harmed.formula}>0,${endangered},${advisedBy})`);
  const advice = row.put({ ...live(harmed.value > 0 ? endangered : advised, formula, ADVICE), roomFor: endangered });
  const area = sheet.at(row.index, 0, 1, sheet.printedColumns);
  sheet.highlight(area, inputs.method.is(method), { bold: true, fill: COLORS.header });
  return { over, advice };
}

/** The cells of other sheets that the warnings watch. */
interface Watched {
  readonly r100: CellRef<number>;
  readonly diameter: Ref;
  readonly score: Readonly<Record<Side, Ref>>;
}

function addWarnings(shown: Shown, results: Results, { r100, diameter, score }: Watched): void {
  const { sheet, study, inputs, guard, working, lang, text, words } = shown;
  const others = (method: Method): Ref => spanAll(results[method].buildings.slice(1).map(({ casing }) => casing));
  const distances = inputs.buildings.map(({ distance }) => distance);
  const usual = PIPE_SIZES.diameter.default;
  const { score: bare, scoreCased: cased } = SCORE_PARAMETERS;
  const warnings: Warning[] = [
    {
      text: text.insideRadius,
      when: f`MIN(${spanAll(distances)})<${r100}`,
      holds: distances.some(({ value }) => value < r100.value),
    },
    { text: text.otherDiameter, when: f`${diameter}<>${usual}`, holds: study.pipeline.mchs.diameter !== usual },
    {
      text: words.exampleCasedScore,
      when: f`AND(${inputs.sources.gazprom.is('computed')},${score.bare}<>${bare.default},${score.cased}=${cased.default})`,
      holds: borrowsCasedScore(study.pipeline),
    },
    ...METHODS.map((method) => typedRatesNote(inputs, method, lang)),
  ];
  if (isSite(study)) {
    const when = f`SUM(${others('gazprom')},${others('mchs')})>0`;
    warnings.unshift({ text: words.otherCasings, when, holds: offersOtherCasings(study.results) });
  }
  const all = working.warnings(text.conclusion, warnings, guard);
  addLiveLine(sheet, all, { style: CAUTION, roomFor: all.value + ROOM_FOR_SENTENCE, name: `${TRUNK_PREFIX}warnings` });
  const isNear = f`${eachRow(itemAt(distances, 0))}<${r100}`;
  sheet.highlight(spanAll(distances), isNear, { color: COLORS.error, bold: true });

  const computed = {
    text: text.computedRates,
    when: f`OR(${inputs.sources.gazprom.is('computed')},${inputs.sources.mchs.is('computed')})`,
    holds: METHODS.some((method) => inputs.sources[method].value === 'computed'),
  };
  addLiveLine(sheet, shownIf(computed, guard), { roomFor: computed.text });
}

/** Takes `VERDICT_ROWS`. */
export function addVerdict(shown: Shown, results: Results, watched: Watched): void {
  const { sheet, study, inputs, integrals, working, lang, text, words, unit } = shown;
  const { gate } = integrals;
  const { row } = sheet.reserve(1);
  const figures = [unit.m(text.casingForAll), unit.rub(words.cost), unit.m(words.moveDistance)];
  addHeaderRow(sheet, [text.methods, ...figures, text.overLimit, text.conclusion]);
  const rows = recordOf(METHODS, (method) => addMethodRow(shown, method, results[method]));
  const { over, advice } = rows[inputs.method.value];

  const names = { ...adviceNames[lang], endangered: effectNames[lang].endangered, site: text.needsWork };
  const sentences = keysOf(names).map((key) => working.add(names[key], { value: text.verdicts[key] }));
  const table = { ...spanAll(sentences), column: 0, columns: 2 };
  sheet.put(row, 0, {
    value: itemAt(sentences, Object.values(names).indexOf(String(advice.value))).value,
    formula: gate.verdict(f`VLOOKUP(${governing(inputs, (method) => rows[method].advice)},${table},2,FALSE)`),
    style: isSite(study) ? STYLES.label : VERDICT,
    ...{ columns: sheet.printedColumns, roomFor: ROOM_FOR_COMPLAINT, name: `${TRUNK_PREFIX}verdict` },
  });

  const overLimit = governing(inputs, (method) => rows[method].over);
  addStudiedCasing(shown, 'casing').put({
    value: over.value === 0 ? text.allWithin : text.someExceed,
    formula: gate.note(f`IF(${overLimit}=0,${text.allWithin},${text.someExceed})`),
    ...{ style: STYLES.label, columns: sheet.printedColumns - 2, name: `${TRUNK_PREFIX}outcome` },
  });
  addWarnings(shown, results, watched);
}
