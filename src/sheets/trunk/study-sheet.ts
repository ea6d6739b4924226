/** The results on the study's sheet, and the verdict at its head. */
import { itemAt, recordOf } from '../../core/lists';
import { METHODS, PIPE_SIZES, SCORE_PARAMETERS, type Method } from '../../core/trunk/parameters';
import type { Side } from '../../core/trunk/rates';
import { quotedSetback } from '../../core/trunk/search';
import { isSite, moveDistance, NOTICEABLE_RISE, type StudyNote } from '../../core/trunk/study';
import type { Lang } from '../../i18n/language';
import { adviceNames, effectNames, studyText } from '../../i18n/trunk/study';
import { methodNames } from '../../i18n/trunk/terms';
import { addHeaderRow, addHeading, addLiveLine, live } from '../common/blocks';
import { NO_RESULT } from '../common/inputs';
import { onlyIf, type LiveText } from '../common/live-text';
import { addRows, rangesOf, Row } from '../common/rows';
import { CAUTION, COLORS, fixed, SCIENTIFIC, STATE_FILLS, STYLES, WHOLE } from '../common/theme';
import { call, eachRow, f, rowOf, span, spanAll } from '../model/formula';
import type { CellStyle, Formula, Ref, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { TRUNK_PREFIX } from './cells';
import { governing, type Integrals, type StudyParts } from './integral-sheet';
import type { StudyInputs } from './study-inputs';

export interface Shown extends StudyParts {
  readonly sheet: Sheet;
  readonly integrals: Integrals;
}

/** A building's cells that the conclusion reads. */
type BuildingRow = Readonly<Record<'casing' | 'move' | 'advice' | 'effect', CellRef<number | string>>>;

const ROOM_FOR_SENTENCE = '\n';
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

/** Words stand in its cell where no casing is enough. */
function addSearch(
  { integrals, words }: Shown,
  label: string,
  length: number | undefined,
  search: Formula,
): CellRef<number | string> {
  return integrals.add(label, length ?? words.none, f`IFNA(${search},${words.none})`);
}

export function costOf({ study, inputs }: Shown, length: CellRef<number | string>): CellSpec<number | string> {
  const cost = typeof length.value === 'number' ? length.value * study.pipeline.trunk.casingCost : NO_RESULT;
  return live(cost, f`IF(ISNUMBER(${length}),${length}*${inputs.casingCost},${NO_RESULT})`, WHOLE);
}

/** A casing or a move for the building as if it stood alone, and how it fares under the studied casing. */
function addBuilding(shown: Shown, method: Method, setback: Ref, row: Row, index: number): BuildingRow {
  const {
    study,
    inputs: { limit, buildings },
    integrals,
    lang,
    words,
    unit,
  } = shown;
  const [{ name, distance, width, along, moveCost }, own] = [
    itemAt(buildings, index),
    itemAt(study.results[method].buildings, index),
  ];
  const [params, advised, effects] = [integrals.params[method], adviceNames[lang], effectNames[lang]];
  const labelOf = (figure: string): string =>
    `${methodNames[lang][method]}. ${words.buildingNumber(index + 1)}. ${figure}`;
  const keyOf = (figure: string): string => `${method}_${figure}${index + 1}`;
  const putWords = (key: string, value: string, formula: Formula): CellRef<string> =>
    row.put({
      ...live(value, integrals.gate.result(formula), ADVICE, TRUNK_PREFIX + keyOf(key)),
      roomFor: ROOM_FOR_SENTENCE,
    });

  const offset = f`${along}-${itemAt(buildings, 0).along}`;
  const furthest = f`MAX(${setback},${call('SETBACK', [integrals.casing, limit, params, width, offset])})`;
  const bare = integrals.add(labelOf(words.riskBare), own.riskBare, call('RISK', [distance, 0, 0, params]));
  const shortest = addSearch(
    shown,
    labelOf(unit.m(words.shortest)),
    own.casing,
    call('CASING', [distance, limit, params, width]),
  );
  const safe = integrals.add(labelOf(unit.m(words.moveDistance)), moveDistance(study, method, index), furthest);
  const cased = integrals.add(
    labelOf(words.riskCased),
    own.risk,
    call('RISK', [distance, integrals.casing, offset, params, width]),
  );

  row.live(name.value, name, STYLES.label);
  row.put(gated(shown, bare, SCIENTIFIC));
  const casing = row.put(gated(shown, shortest, WHOLE, keyOf('casing')));
  const cost = row.put(costOf(shown, casing));
  const move = row.put(quotedCell(shown, safe, keyOf('moveDistance')));
  const cheaper = f`IF(ISBLANK(${moveCost}),${advised.compare},IF(${cost}<=${moveCost},${advised.casing},${advised.move}))`;
  const needed = f`IF(ISTEXT(${casing}),${advised['only-move']},IF(${casing}=0,${advised.nothing},${cheaper}))`;
  const advice = putWords('advice', advised[own.advice], needed);
  const risk = row.put(gated(shown, cased, SCIENTIFIC, keyOf('risk')));
  const over = f`IF(${bare}<=${limit},${effects.endangered},IF(${risk}>${bare}*${NOTICEABLE_RISE},${effects.raised},${effects.exceeds}))`;
  return {
    casing,
    move,
    advice,
    effect: putWords('effect', effects[own.effect], f`IF(${risk}<=${limit},${effects.within},${over})`),
  };
}

export function addMethodResults(shown: Shown, method: Method): BuildingRow[] {
  const { sheet, study, inputs, integrals, lang, text, words, unit } = shown;
  const [name, { within }] = [methodNames[lang][method], effectNames[lang]];
  const search = call('SETBACK', [0, inputs.limit, integrals.params[method]]);
  const setback = integrals.add(`${name}. ${unit.m(words.setback)}`, study.results[method].setback, search);
  addHeading(sheet, text.method(name));
  const own = [unit.perYear(words.riskBare), unit.m(words.shortest), unit.rub(words.cost), unit.m(words.moveDistance)];
  const headings = [words.name, ...own, text.ownCasing, unit.perYear(words.riskCased), text.studiedCasing];
  const rows = addRows(sheet, headings, inputs.buildings, (row, _, index) =>
    addBuilding(shown, method, setback, row, index),
  );
  const area = rangesOf(rows).effect;
  const effect = eachRow(rowOf(area, 0));
  sheet.highlight(area, f`${effect}=${within}`, { fill: STATE_FILLS.operable });
  sheet.highlight(area, f`AND(${effect}<>${within},${effect}<>${NO_RESULT})`, { fill: STATE_FILLS.limit });
  new Row(sheet).label(unit.m(words.setback), 4).put(quotedCell(shown, setback, `${method}_setback`));
  return rows;
}

// The head of the study's sheet: its verdict, both methods' figures side by side, and its warnings.

/** The verdict, a header, a row for each method, the studied casing, and two lines of warnings. */
export const VERDICT_ROWS = 5 + METHODS.length;
export const VERDICT: CellStyle = { ...STYLES.label, bold: true, fill: COLORS.header };
/** A verdict may turn into a complaint about an input, which takes up to three lines. */
export const ROOM_FOR_COMPLAINT = '\n\n';

type Results = Readonly<Record<Method, readonly BuildingRow[]>>;

export function typedRatesNote({ sources }: StudyInputs, method: Method, lang: Lang): LiveText {
  const text = studyText[lang].typedRates(methodNames[lang][method]);
  return onlyIf(f`IFERROR(${sources[method].is('typed')},FALSE)`, sources[method].value === 'typed', text);
}

/** The figures that hold for all the buildings, and what is to be done. Several buildings are left to their plan. */
function addMethodRow(
  shown: Shown,
  method: Method,
  buildings: readonly BuildingRow[],
): Record<'over' | 'advice', CellRef> {
  const { sheet, study, inputs, integrals, lang, text, words, unit } = shown;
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
  const sites = span(itemAt(inputs.buildings, 0).distance, itemAt(inputs.buildings, all - 1).along);
  const search = call('CASING.ALL', [sites, inputs.limit, integrals.params[method]]);
  const label = `${methodNames[lang][method]}. ${unit.m(words.casingForAll)}`;
  const casing = row.put(
    gated(shown, addSearch(shown, label, study.results[method].casingForAll, search), WHOLE, `${method}_casingForAll`),
  );
  row.put(costOf(shown, casing));
  row.live(Math.max(...buildings.map(({ move }) => Number(move.value))), result(f`MAX(${columns.move})`), fixed(1));
  const over = row.live(all - safe.value, result(f`${all}-${safe.formula}`), WHOLE);
  const formula = result(f`IF(${harmed.formula}>0,${endangered},${advisedBy})`);
  const advice = row.put({ ...live(harmed.value > 0 ? endangered : advised, formula, ADVICE), roomFor: endangered });
  const area = sheet.at(row.index, 0, 1, advice.column + 1);
  sheet.highlight(area, inputs.method.is(method), { bold: true, fill: COLORS.header });
  return { over, advice };
}

/** The cells of other sheets that the warnings watch. */
interface Watched {
  readonly r100: Ref;
  readonly diameter: Ref;
  readonly score: Readonly<Record<Side, Ref>>;
}

function addWarnings(shown: Shown, results: Results, { r100, diameter, score }: Watched): void {
  const { sheet, study, inputs, guard, working, lang, text, words } = shown;
  const others = (method: Method): Ref => spanAll(results[method].slice(1).map(({ casing }) => casing));
  const distances = inputs.buildings.map(({ distance }) => distance);
  const { score: bare, scoreCased: cased } = SCORE_PARAMETERS;
  const codes = study.notes.map(({ code }) => code);
  const noted = (code: StudyNote['code'], text: string, when: Formula): LiveText =>
    onlyIf(when, codes.includes(code), text);
  const isBorrowed = f`AND(${inputs.sources.gazprom.is('computed')},${score.bare}<>${bare.default},${score.cased}=${cased.default})`;
  const warnings = [
    ...(isSite(study)
      ? [noted('other-casings', words['other-casings'], f`SUM(${others('gazprom')},${others('mchs')})>0`)]
      : []),
    noted('inside-r100', text.insideRadius, f`MIN(${spanAll(distances)})<${r100}`),
    noted('other-diameter', words['other-diameter'], f`${diameter}<>${PIPE_SIZES.diameter.default}`),
    noted('example-cased-score', words['example-cased-score'], isBorrowed),
    ...METHODS.map((method) => typedRatesNote(inputs, method, lang)),
  ];
  const all = working.warnings(text.conclusion, warnings, guard);
  addLiveLine(sheet, all, { style: CAUTION, roomFor: all.value + ROOM_FOR_SENTENCE, name: `${TRUNK_PREFIX}warnings` });
  const isNear = f`${eachRow(itemAt(distances, 0))}<${r100}`;
  sheet.highlight(spanAll(distances), isNear, { color: COLORS.error, bold: true });

  const isComputed = f`OR(${inputs.sources.gazprom.is('computed')},${inputs.sources.mchs.is('computed')})`;
  const computed = noted('computed-rates', text.computedRates, isComputed);
  addLiveLine(sheet, computed, { formula: guard.note(computed.formula), roomFor: text.computedRates });
}

/** Takes `VERDICT_ROWS`. */
export function addVerdict(shown: Shown, results: Results, watched: Watched): void {
  const { sheet, study, inputs, integrals, text, words, unit } = shown;
  const { gate } = integrals;
  const { row } = sheet.reserve(1);
  const figures = [unit.m(text.casingForAll), unit.rub(words.cost), unit.m(words.moveDistance)];
  addHeaderRow(sheet, [text.methods, ...figures, text.overLimit, text.conclusion]);
  const rows = recordOf(METHODS, (method) => addMethodRow(shown, method, results[method]));
  const { over, advice } = rows[inputs.method.value];

  sheet.put(row, 0, {
    value: advice.value,
    formula: gate.verdict(governing(inputs, (method) => rows[method].advice)),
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
