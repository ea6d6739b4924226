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
import { departureText, exampleText, figureLabel } from '../i18n/condition/example';
import { parameterTerms } from '../i18n/condition/parameters';
import { factTerms, OVERRIDE_SYMBOLS } from '../i18n/condition/terms';
import { buildAppendix, type Appendix } from './appendix';
import { cellOf, repeated, TABLE_TEXT, type NumberCell } from './appendix/context';
import { addLabelledRow } from './appendix/layout';
import { addTrial, addTrialHeader, type Changes, type Trial } from './appendix/trials';
import { RATIO_FORMAT } from './appendix/verdict';
import { addHeaderRow, addHeading, addParagraph, addRemark, addTitle, caption, header } from './common/blocks';
import { NO, YES, yesNo } from './common/inputs';
import { decimals, FORMATS, formatted, STYLES } from './common/theme';
import { severestCoefficient } from './condition/calls';
import { isStep, STEPS, type At, type Quantity } from './condition/steps';
import type { Book, BookOptions } from './model/book';
import { f, join, spanAll } from './model/formula';
import type { Ref } from './model/model';
import type { Sheet } from './model/sheet';
import { plainSymbols } from './model/symbols';

type FigureKey = keyof typeof PRINTED_FIGURES;

const FROM_PRINTED = assess(PRINTED_EXAMPLE, STEEL);
const RECOMPUTED = ['pSumTc', 'pSumPr', 'pavTc', 'pavPr', 'rtc', 'rpr'] as const;

function ownCell({ context, counts }: Appendix, key: FigureKey): NumberCell {
  const step = key === 'leakRateTc' ? 'rate1Tc' : key;
  return isStep(step) ? cellOf(context, step) : counts[step];
}

/** Lists the four rounded inputs, and returns the calculation from them as printed. */
function addRecoveredDigits(sheet: Sheet, appendix: Appendix): Trial {
  const { context } = appendix;
  const { lang } = context;
  const text = exampleText[lang];
  const { outcome, parameters } = FROM_PRINTED;
  const addPair = (key: 'bgpAfter' | 'bAvg' | 'cost2' | 'costOverhaul'): NumberCell =>
    sheet.addRow(
      caption(key === 'bgpAfter' ? OVERRIDE_SYMBOLS[key] : parameterTerms(key, 'steel', lang).symbol),
      { value: key === 'bgpAfter' ? outcome[key] : parameters[key], style: STYLES.number },
      repeated(cellOf(context, key), formatted('0.00######')),
    )[1];

  addHeading(sheet, text.recovered);
  addRemark(sheet, text.recoveredHint);
  addHeaderRow(sheet, [text.figure, text.printed, text.computed]);
  addTrialHeader(context, text.sheet);
  return addTrial(appendix, text.fromPrinted, outcome, {
    bgpAfter: addPair('bgpAfter'),
    bAvg: addPair('bAvg'),
    cost2: addPair('cost2'),
    costOverhaul: addPair('costOverhaul'),
  });
}

/** Every printed figure beside the workbook's own, and the results again from the inputs exactly as printed. */
function addFigures(sheet: Sheet, appendix: Appendix): void {
  const { lang, guard } = appendix.context;
  const text = exampleText[lang];
  const recomputed = addRecoveredDigits(sheet, appendix);

  addHeading(sheet, text.figures);
  addHeaderRow(sheet, [text.figure, text.printed, text.computed, text.agrees, text.fromPrinted]);
  for (const key of keysOf(PRINTED_FIGURES)) {
    const [value, digits] = PRINTED_FIGURES[key];
    const style = formatted(key === 'rtc' || key === 'rpr' ? FORMATS.money : decimals(digits));
    const [, printed, ours] = sheet.addRow(
      caption(figureLabel(key, lang)),
      { value, style },
      repeated(ownCell(appendix, key), style),
    );
    const again = RECOMPUTED.find((step) => step === key);
    sheet.putRow(ours.row, ours.column + 1, [
      {
        value: yesNo(ours.value.toFixed(digits) === value.toFixed(digits)),
        formula: guard.result(f`IF(ROUND(${ours}-${printed},${digits})=0,${YES},${NO})`),
        style: STYLES.number,
      },
      again ? repeated(recomputed.at(again), style) : { value: null, style },
    ]);
  }

  const style = { ...STYLES.centered, size: 8 };
  sheet.addRow(
    caption(riskSheetText[lang].state),
    caption(text.notPrinted, STYLES.centered),
    repeated(appendix.verdict.state, style),
    { value: null, style: STYLES.number },
    repeated(recomputed.state, style),
  );
}

type Example = Required<Appendix>;

interface PrintedCells {
  readonly scores: ReadonlyMap<string, NumberCell>;
  readonly matches: Ref;
}

function addPrinted(sheet: Sheet, { context: { lang }, joint }: Example): PrintedCells {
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
function corrections(
  { context, table, joint, parameters }: Example,
  printed: PrintedCells,
): Record<Departure | 'all', Changes> {
  const { working, lang } = context;
  const at: At = (key) => cellOf(context, key);
  const terms = table.groups.flatMap(({ alpha, factors }) =>
    factors.flatMap(({ factor, beta, score }) => {
      const cell = printed.scores.get(factor.key);
      if (!cell) return [];
      const label = `${exampleText[lang].printedScore} · α·β: ${factTerms(factor, lang).short}`;
      const part = working.keep(label, alpha.value * beta.value * cell.value, f`${alpha}*${beta}*${cell}`);
      return { part, excess: factor.key === 'pressure' ? [f`${part}*(1-${score}/${cell})`] : [] };
    }),
  );
  const most = table.groups.filter(({ group }) => group.assumed).map(({ alpha }) => f`${alpha}*${parameters.maxScore}`);
  const excess = join(
    '+',
    terms.flatMap((term) => term.excess),
  );
  const withLength = { otherLeaksPerKm: f`${NO}` };
  const reading =
    (wrong: Quantity, right: Quantity): At =>
    (key) =>
      at(key === right ? wrong : key);
  return {
    'length-left-out': withLength,
    'two-scores-after': { bgpAfterRepairs: at('bgpAfter') },
    'score-too-high': { bgp: join('+', [f`SUM(${spanAll(terms.map(({ part }) => part))})`, ...most]) },
    'ksv-against-matches': { ksv: severestCoefficient(printed.matches, spanAll(joint.coefficients)) },
    'matches-impossible': { ksv: joint.ksv },
    'pressure-band': { bgp: f`${at('bgp')}-${excess}`, bgpAfter: f`${at('bgpAfter')}-${excess}` },
    'headings-swapped': {
      rtc: STEPS.rtc(reading('rate2Pr', 'rate2Tc')),
      rpr: STEPS.rpr(reading('rate2Tc', 'rate2Pr')),
    },
    all: { ...withLength, bgp: table.bgp, ksv: joint.ksv, bgpAfter: table.bgpAfter, bgpAfterRepairs: table.bgpAfter },
  };
}

const EFFECT_COLUMNS = [
  ['bgp', decimals(3)],
  ['ksv', decimals(1)],
  ['pavTc', decimals(8)],
  ['pavPr', decimals(8)],
  ['rtc', FORMATS.money],
  ['rpr', FORMATS.money],
  ['ratio', RATIO_FORMAT],
] as const;

function addEffect(sheet: Sheet, example: Example, label: string, outcome: Outcome, changes: Changes): void {
  const row = addLabelledRow(sheet, caption(label, TABLE_TEXT));
  const { at, state } = addTrial(example, plainSymbols(label), outcome, changes);
  for (const [key, format] of EFFECT_COLUMNS) row.repeat(at(key), format);
  row.put(repeated(state, TABLE_TEXT));
}

/** The example's departures from its method, each with the result once it is put right. */
function addDepartures(sheet: Sheet, appendix: Appendix): void {
  const { table, joint, context } = appendix;
  if (!table || !joint) throw new RangeError('The example has its tables');
  const example = { ...appendix, table, joint };
  const [text, wording] = [exampleText[context.lang], departureText[context.lang]];
  const changes = corrections(example, addPrinted(sheet, example));
  const effects = effectsOfDepartures();
  addTrialHeader(context, text.departures);

  addHeading(sheet, text.departures);
  addHeaderRow(sheet, [text.departure, ...text.columns]);
  addEffect(sheet, example, text.asPrinted, context.assessment.outcome, {});
  DEPARTURES.forEach((key, index) =>
    addEffect(sheet, example, `${index + 1}. ${wording[key]}`, effects[key], changes[key]),
  );
  addEffect(sheet, example, wording.all, effects.all, changes.all);
}

const WIDTHS = [50, 15, 15, 13, 15, 14, 14, 11, 20];

export function buildExample({ style, lang }: Omit<BookOptions, 'asOf'>): Book {
  const assessment = assess({ ...RECOVERED_EXAMPLE, reason: exampleText[lang].reason }, STEEL, EXAMPLE_DATE);
  return buildAppendix(assessment, { style, lang, asOf: EXAMPLE_DATE }, addComparison);
}

function addComparison(appendix: Appendix): void {
  const { book, lang } = appendix.context;
  const text = exampleText[lang];
  const sheet = book.addSheet(text.sheet, WIDTHS);
  addTitle(sheet, text.title);
  addParagraph(sheet, text.intro);
  addFigures(sheet, appendix);
  sheet.page = { landscape: true, breaksBefore: [sheet.nextRow] };
  addDepartures(sheet, appendix);
}
