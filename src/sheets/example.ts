/** The published example: its Appendix 1, and one more sheet that sets the printed figures against ours. */
import { assess } from '../core/condition/assess';
import { STEEL } from '../core/condition/built-in-profiles';
import type { Outcome } from '../core/condition/outcome';
import {
  DEPARTURES,
  effectsOfDepartures,
  EXAMPLE_DATE,
  PRINTED_EXAMPLE,
  PRINTED_FIGURES,
  PRINTED_MATCHES,
  PRINTED_SCORES,
  RECOVERED_EXAMPLE,
  type Departure,
} from '../core/condition/published-example';
import { keysOf } from '../core/lists';
import { riskSheetText } from '../i18n/appendix/risk';
import { departureText, exampleText } from '../i18n/condition/example';
import { printedSymbol, type SymbolKey } from '../i18n/condition/parameters';
import { factTerms } from '../i18n/condition/terms';
import { stepTitle } from '../i18n/condition/worked';
import { buildAppendix } from './appendix';
import { cellOf, named, repeated, TABLE_TEXT, type NumberCell } from './appendix/context';
import {
  addTrial,
  addTrialHeader,
  hasTables,
  trialCells,
  type Appendix,
  type Changes,
  type Trial,
} from './appendix/trials';
import { addHeaderRow, addHeading, addParagraph, addRemark, addTitle, caption, header } from './common/blocks';
import { NO, YES, yesNo } from './common/inputs';
import { decimals, FORMATS, formatted, STYLES } from './common/theme';
import { severestCoefficient } from './condition/calls';
import { failureCount, isCount, STEPS, type At } from './condition/steps';
import type { Book, BookOptions } from './model/book';
import { f, join, spanAll } from './model/formula';
import type { Ref } from './model/model';
import type { CellSpec, Sheet } from './model/sheet';
import { plainSymbols } from './model/symbols';

const FROM_PRINTED = assess(PRINTED_EXAMPLE, STEEL);
const RECOMPUTED = ['pSumTc', 'pSumPr', 'pavTc', 'pavPr', 'rtc', 'rpr'] as const;

/** A printed figure's label, and the workbook's own figure. */
function ownFigure(appendix: Appendix, printed: keyof typeof PRINTED_FIGURES): [label: string, own: CellSpec<number>] {
  const { lang, assessment } = appendix;
  const key = printed === 'leakRateTc' ? 'rate1Tc' : printed;
  const at = (quantity: SymbolKey): NumberCell => cellOf(appendix, quantity);
  const label = `${printedSymbol(key, 'steel')} — ${stepTitle(key, 'steel', lang)}`;
  return [label, isCount(key) ? failureCount(key, assessment, at) : repeated(at(key), {})];
}

/** Lists the four rounded inputs, and returns the calculation from them as printed. */
function addRecoveredDigits(sheet: Sheet, appendix: Appendix): Trial {
  const { lang } = appendix;
  const text = exampleText[lang];
  const { outcome, parameters } = FROM_PRINTED;
  const addPair = (key: 'bgpAfter' | 'bAvg' | 'cost2' | 'costOverhaul'): NumberCell =>
    sheet.addRow(
      caption(printedSymbol(key, 'steel')),
      { value: key === 'bgpAfter' ? outcome[key] : parameters[key], style: STYLES.number },
      repeated(cellOf(appendix, key), formatted('0.00######')),
    )[1];

  addHeading(sheet, text.recovered);
  addRemark(sheet, text.recoveredHint);
  addHeaderRow(sheet, [text.figure, text.printed, text.computed]);
  addTrialHeader(appendix, text.sheet);
  return addTrial(appendix, text.fromPrinted, outcome, {
    bgpAfter: addPair('bgpAfter'),
    bAvg: addPair('bAvg'),
    cost2: addPair('cost2'),
    costOverhaul: addPair('costOverhaul'),
  });
}

/** Every printed figure beside the workbook's own, and the results again from the inputs exactly as printed. */
function addFigures(sheet: Sheet, appendix: Appendix): void {
  const { lang, guard } = appendix;
  const text = exampleText[lang];
  const recomputed = addRecoveredDigits(sheet, appendix);

  addHeading(sheet, text.figures);
  addHeaderRow(sheet, [text.figure, text.printed, text.computed, text.agrees, text.fromPrinted]);
  for (const key of keysOf(PRINTED_FIGURES)) {
    const [value, digits] = PRINTED_FIGURES[key];
    const style = formatted(key === 'rtc' || key === 'rpr' ? FORMATS.money : decimals(digits));
    const [label, own] = ownFigure(appendix, key);
    const [, printed, ours] = sheet.addRow(caption(label), { value, style }, { ...own, style });
    const again = RECOMPUTED.find((step) => step === key);
    const agrees = yesNo(ours.value.toFixed(digits) === value.toFixed(digits));
    const formula = guard.result(f`IF(ROUND(${ours}-${printed},${digits})=0,${YES},${NO})`);
    sheet.put(ours.row, ours.column + 1, { value: agrees, formula, style: STYLES.number });
    sheet.put(ours.row, ours.column + 2, again ? repeated(recomputed.at(again), style) : { value: null, style });
  }

  const style = { ...STYLES.centered, size: 8 };
  sheet.addRow(
    caption(riskSheetText[lang].state),
    caption(text.notPrinted, STYLES.centered),
    repeated(named(appendix, 'state'), style),
    { value: null, style: STYLES.number },
    repeated(recomputed.state, style),
  );
}

type Example = Required<Appendix>;

interface PrintedCells {
  readonly scores: ReadonlyMap<string, NumberCell>;
  readonly matches: Ref;
}

function addPrinted(sheet: Sheet, { lang, joint }: Example): PrintedCells {
  const text = exampleText[lang];
  const entries = Object.entries(PRINTED_SCORES);
  const addNumbers = (label: string, values: readonly number[]): NumberCell[] =>
    sheet.addRow(caption(label), ...values.map((value) => ({ value, style: STYLES.number }))).slice(1) as NumberCell[];
  addHeading(sheet, text.printedScores);
  addHeaderRow(sheet, [text.factor, ...entries.map(([key]) => factTerms({ key }, lang).short)]);
  const cells = addNumbers(text.printedScore, Object.values(PRINTED_SCORES));
  sheet.addGap();
  sheet.addRow(header(text.combination), ...joint.coefficients.map((cell) => repeated(cell, STYLES.header)));
  const matches = spanAll(addNumbers(text.printedMatches, PRINTED_MATCHES));
  return { scores: new Map(cells.map((cell, index) => [entries[index]?.[0] ?? '', cell])), matches };
}

/** Mirrors `effectsOfDepartures` of the core. */
function corrections(appendix: Example, printed: PrintedCells): Record<Departure | 'all', Changes> {
  const { working, lang, groups, joint } = appendix;
  const at = (key: SymbolKey): NumberCell => cellOf(appendix, key);
  const terms = groups.flatMap(({ alpha, factors }) =>
    factors.flatMap(({ factor, beta, score }) => {
      const cell = printed.scores.get(factor.key);
      if (!cell) return [];
      const label = `${exampleText[lang].printedScore} · α·β: ${factTerms(factor, lang).short}`;
      const part = working.keep(label, alpha.value * beta.value * cell.value, f`${alpha}*${beta}*${cell}`);
      return { part, excess: factor.key === 'pressure' ? [f`${part}*(1-${score}/${cell})`] : [] };
    }),
  );
  const most = groups.filter(({ group }) => group.assumed).map(({ alpha }) => f`${alpha}*${at('maxScore')}`);
  const [excess = f`0`] = terms.flatMap((term) => term.excess);
  const [withLength, ksv, bgpAfter] = [{ otherLeaksPerKm: f`${NO}` }, at('ksvComputed'), at('bgpAfterComputed')];
  const swapped: At = (key) => at(key === 'rate2Tc' ? 'rate2Pr' : key === 'rate2Pr' ? 'rate2Tc' : key);
  return {
    'length-left-out': withLength,
    'two-scores-after': { bgpAfterRepairs: at('bgpAfter') },
    'score-too-high': { bgp: join('+', [f`SUM(${spanAll(terms.map(({ part }) => part))})`, ...most]) },
    'ksv-against-matches': { ksv: severestCoefficient(printed.matches, spanAll(joint.coefficients)) },
    'matches-impossible': { ksv },
    'pressure-band': { bgp: f`${at('bgp')}-${excess}`, bgpAfter: f`${at('bgpAfter')}-${excess}` },
    'headings-swapped': { rtc: STEPS.rtc(swapped), rpr: STEPS.rpr(swapped) },
    all: { ...withLength, bgp: at('bgpComputed'), ksv, bgpAfter, bgpAfterRepairs: bgpAfter },
  };
}

const EFFECT_COLUMNS = ['bgp', 'ksv', 'pavTc', 'pavPr', 'rtc', 'rpr', 'ratio'] as const;

/** The example's departures from its method, each with the result once it is put right. */
function addDepartures(sheet: Sheet, example: Example): void {
  const [text, wording] = [exampleText[example.lang], departureText[example.lang]];
  const [changes, effects] = [corrections(example, addPrinted(sheet, example)), effectsOfDepartures()];
  const addEffect = (label: string, outcome: Outcome, own: Changes): void => {
    const trial = addTrial(example, plainSymbols(label), outcome, own);
    sheet.addRow(caption(label, TABLE_TEXT), ...trialCells(trial, EFFECT_COLUMNS));
  };

  addTrialHeader(example, text.departures);
  addHeading(sheet, text.departures);
  addHeaderRow(sheet, [text.departure, ...text.columns]);
  addEffect(text.asPrinted, example.assessment.outcome, {});
  DEPARTURES.forEach((key, index) => addEffect(`${index + 1}. ${wording[key]}`, effects[key], changes[key]));
  addEffect(wording.all, effects.all, changes.all);
}

const WIDTHS = [50, 15, 15, 13, 15, 14, 14, 11, 20];

export function buildExample({ style, lang }: Omit<BookOptions, 'asOf'>): Book {
  const assessment = assess({ ...RECOVERED_EXAMPLE, reason: exampleText[lang].reason }, STEEL, EXAMPLE_DATE);
  return buildAppendix(assessment, { style, lang, asOf: EXAMPLE_DATE }, addComparison);
}

function addComparison(appendix: Appendix): void {
  const { book, lang } = appendix;
  if (!hasTables(appendix)) throw new RangeError('The example has its tables');
  const text = exampleText[lang];
  const sheet = book.addSheet(text.sheet, WIDTHS);
  addTitle(sheet, text.title);
  addParagraph(sheet, text.intro);
  addFigures(sheet, appendix);
  sheet.page = { landscape: true, breaksBefore: [sheet.nextRow] };
  addDepartures(sheet, appendix);
}
