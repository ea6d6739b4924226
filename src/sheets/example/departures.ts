/** The example's departures from its method, each with the result once it is put right. */
import {
  DEPARTURES,
  effectsOfDepartures,
  type Departure,
  PRINTED_MATCHES,
  PRINTED_SCORES,
} from '../../core/condition/published-example';
import type { Outcome } from '../../core/condition/outcome';
import { departureText, exampleText } from '../../i18n/condition/example';
import { factTerms } from '../../i18n/condition/terms';
import type { Appendix } from '../appendix';
import { cellOf, repeated, TABLE_TEXT, type NumberCell } from '../appendix/context';
import { addLabelledRow } from '../appendix/figure-row';
import { addTrial, addTrialHeader, type Changes } from '../appendix/trials';
import { RATIO_FORMAT } from '../appendix/verdict';
import { addHeaderRow, addHeading, caption, header } from '../common/blocks';
import { NO } from '../common/inputs';
import { decimals, FORMATS, STYLES } from '../common/theme';
import { severestCoefficient } from '../condition/calls';
import { STEPS, type At, type Quantity } from '../condition/steps';
import { f, join, spanAll } from '../model/formula';
import type { Ref } from '../model/model';
import type { Sheet } from '../model/sheet';
import { plainSymbols } from '../model/symbols';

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

export function addDepartures(sheet: Sheet, appendix: Appendix): void {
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
