/** The head of the study's sheet: its verdict, both methods' figures side by side, and its warnings. */
import { itemAt, keysOf, recordOf } from '../../core/lists';
import { METHODS, PIPE_SIZES, SCORE_PARAMETERS, type Method } from '../../core/trunk/parameters';
import type { Side } from '../../core/trunk/rates';
import { borrowsCasedScore, isSite, offersOtherCasings } from '../../core/trunk/study';
import type { Lang } from '../../i18n/language';
import { adviceNames, effectNames, studyText } from '../../i18n/trunk/study';
import { methodNames } from '../../i18n/trunk/terms';
import { addHeaderRow, addLiveLine } from '../common/blocks';
import { CAUTION, fixed, live, WHOLE } from '../common/figures';
import { rangesOf, Row } from '../common/rows';
import { COLORS, STYLES } from '../common/theme';
import { shownIf, type Warning } from '../common/working-sheet';
import { eachRow, f, spanAll } from '../model/formula';
import type { CellStyle, Formula, Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { TRUNK_PREFIX } from './cells';
import { governing } from './integral-sheet';
import type { StudyInputs } from './study-inputs';
import { addStudiedCasing, ADVICE, costOf, gated, type MethodCells, type Shown } from './study-results';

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
