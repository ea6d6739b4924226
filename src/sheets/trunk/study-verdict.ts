/** The lines at the head of the study's sheet: its verdict and its warnings. */
import { recordOf } from '../../core/lists';
import { METHODS, PIPE_SIZES, SCORE_PARAMETERS, type Method } from '../../core/trunk/parameters';
import type { Side } from '../../core/trunk/rates';
import { borrowsCasedScore, isSite, offersOtherCasings, countOverLimit } from '../../core/trunk/study';
import type { Lang } from '../../i18n/language';
import { studySheetText } from '../../i18n/trunk/sheets';
import { describeOutcome, QUOTED_DECIMALS, studyText } from '../../i18n/trunk/study';
import { methodNames } from '../../i18n/trunk/terms';
import { numberText, onlyIf, phrase, textOf, type LiveText } from '../common/live-text';
import { COLORS, STYLES } from '../common/theme';
import { f, spanAll, type Formula } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { TRUNK_PREFIX, WARNING } from './cells';
import { governing } from './integral-sheet';
import type { StudyInputs } from './study-inputs';
import { studiedLength, type MethodCells, type Shown } from './study-results';

export const VERDICT_ROWS = 5;
export const VERDICT: CellStyle = { ...STYLES.label, bold: true, fill: COLORS.header };
/** A verdict may turn into a complaint about an input, which takes up to three lines. */
export const ROOM_FOR_COMPLAINT = '\n\n';
const ROOM_FOR_SENTENCE = '\n';

const OTHER: Readonly<Record<Method, Method>> = { gazprom: 'mchs', mchs: 'gazprom' };

const spaced = (text: LiveText): LiveText => phrase((sentence) => `${sentence} `, text);

export function typedRatesNote({ sources }: StudyInputs, method: Method, lang: Lang): LiveText {
  const note = spaced(phrase(studyText[lang].typedRates, methodNames[lang][method]));
  return onlyIf(f`IFERROR(${sources[method].is('typed')},FALSE)`, sources[method].value === 'typed', note);
}

function computedRatesNote({ inputs: { sources }, lang }: Shown): LiveText {
  const name = (method: Method): string => methodNames[lang][method];
  const [gazprom, mchs] = [sources.gazprom.is('computed'), sources.mchs.is('computed')];
  const computed = METHODS.filter((method) => sources[method].value === 'computed');
  const names = {
    value: computed.map(name).join(', '),
    formula: f`IF(${gazprom},IF(${mchs},${METHODS.map(name).join(', ')},${name('gazprom')}),${name('mchs')})`,
  };
  return onlyIf(f`OR(${gazprom},${mchs})`, computed.length > 0, phrase(studyText[lang].computedRates, names));
}

function outcomeOf(shown: Shown, cells: Record<Method, MethodCells>): Formula {
  const { study, inputs, integrals, working, lang } = shown;
  const text = studyText[lang];
  const { gate } = integrals;
  const counted = governing(inputs, (method) => f`SUMPRODUCT(--(${cells[method].risks}>${inputs.limit}))`);
  const count = working.add(text.limit, { value: countOverLimit(study), formula: gate.result(counted) });
  const laid = phrase(text.withCasing, studiedLength(shown));
  const value = study.casing === 0 ? text.withNoCasing : laid.value;
  const casing = working.part(
    text.casing,
    { value, formula: f`IF(${integrals.casing}=0,${text.withNoCasing},${laid.formula})` },
    gate.note,
  );
  const method = { value: '', formula: governing(inputs, (each) => f`${methodNames[lang][each]}`) };
  const some = phrase(text.someExceed, casing, method, { value: '', formula: count }, String(inputs.buildings.length));
  return f`IF(${count}=0,${phrase(text.allWithin, casing, method).formula},${some.formula})`;
}

function otherCasingsNote({ study, lang }: Shown, cells: Record<Method, MethodCells>): LiveText[] {
  if (!isSite(study)) return [];
  const others = (method: Method): Ref => spanAll(cells[method].casings.slice(1));
  const note = spaced(phrase(() => studyText[lang].otherCasings));
  return [onlyIf(f`SUM(${others('gazprom')},${others('mchs')})>0`, offersOtherCasings(study.results), note)];
}

/** The cells of other sheets that the warnings watch. */
interface Watched {
  readonly r100: CellRef<number>;
  readonly diameter: Ref;
  readonly score: Readonly<Record<Side, Ref>>;
}

function warningsOf({ study, inputs, lang }: Shown, { r100, diameter, score }: Watched): LiveText[] {
  const text = studyText[lang];
  const near = inputs.buildings.map(({ name, distance }) => {
    const note = phrase(text.insideRadius, textOf(name), numberText(r100, r100.value, QUOTED_DECIMALS, lang));
    return onlyIf(f`${distance}<${r100}`, distance.value < r100.value, spaced(note));
  });
  const given = study.pipeline.mchs.diameter;
  const usual = PIPE_SIZES.diameter.default;
  const size = spaced(phrase(text.otherDiameter, numberText(diameter, given, QUOTED_DECIMALS, lang)));
  const { score: bare, scoreCased: cased } = SCORE_PARAMETERS;
  const borrows = f`AND(${inputs.sources.gazprom.is('computed')},${score.bare}<>${bare.default},${score.cased}=${cased.default})`;
  const borrowed = onlyIf(borrows, borrowsCasedScore(study.pipeline), spaced(phrase(() => text.exampleCasedScore)));
  const rates = METHODS.map((method) => typedRatesNote(inputs, method, lang));
  return [...near, onlyIf(f`${diameter}<>${usual}`, given !== usual, size), borrowed, ...rates];
}

export function putVerdict(shown: Shown, row: number, cells: Record<Method, MethodCells>, watched: Watched): void {
  const { sheet, study, inputs, guard, integrals, lang } = shown;
  const { gate } = integrals;
  const columns = sheet.printedColumns;
  const sentences = recordOf(METHODS, (method) =>
    phrase(studyText[lang].byMethod, methodNames[lang][method], cells[method].sentence),
  );
  const method = inputs.method.value;
  const style = isSite(study) ? STYLES.label : VERDICT;
  sheet.put(row, 0, {
    value: sentences[method].value,
    formula: gate.verdict(governing(inputs, (each) => sentences[each].formula)),
    ...{ style, columns, roomFor: ROOM_FOR_COMPLAINT, name: `${TRUNK_PREFIX}verdict` },
  });
  sheet.put(row + 1, 0, {
    value: describeOutcome(study, lang),
    formula: gate.note(outcomeOf(shown, cells)),
    ...{ style, columns, name: `${TRUNK_PREFIX}outcome` },
  });
  sheet.put(row + 2, 0, {
    value: sentences[OTHER[method]].value,
    formula: gate.note(governing(inputs, (each) => sentences[OTHER[each]].formula)),
    ...{ style: STYLES.label, columns, roomFor: isSite(study) ? ROOM_FOR_COMPLAINT : ROOM_FOR_SENTENCE },
  });
  const parts = [...otherCasingsNote(shown, cells), ...warningsOf(shown, watched)];
  const warnings = shown.working.joined(studySheetText[lang].conclusion, parts, guard.note);
  sheet.put(row + 3, 0, {
    value: warnings.value,
    formula: warnings.formula,
    ...{ style: WARNING, columns, roomFor: warnings.value + ROOM_FOR_SENTENCE, name: `${TRUNK_PREFIX}warnings` },
  });
  const rates = computedRatesNote(shown);
  sheet.put(row + 4, 0, {
    value: rates.value,
    formula: guard.note(rates.formula),
    style: STYLES.paragraph,
    columns,
    roomFor: ROOM_FOR_SENTENCE,
  });
}
