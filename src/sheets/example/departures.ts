/** The example's departures from its method, each with the result once it is put right. */
import { DEPARTURES, effectsOfDepartures, type Departure } from '../../core/condition/departures';
import type { Outcome } from '../../core/condition/outcome';
import { PRINTED_MATCHES, PRINTED_SCORES } from '../../core/condition/published-example';
import { departureText, exampleText } from '../../i18n/condition/example';
import { factTerms, stateNames } from '../../i18n/condition/terms';
import { formatNumber } from '../../i18n/format';
import type { Appendix } from '../appendix';
import { RPR, RTC, severestCoefficient, STATE } from '../condition/calls';
import { TABLE_TEXT } from '../appendix/factor-rows';
import { FigureRow } from '../appendix/figure-row';
import { accidentProbability, riskAfterOverhaul, riskIfRunning } from '../appendix/risk-formulas';
import { overridable } from '../appendix/score-sheet';
import { RATIO_FORMAT } from '../appendix/verdict';
import { addHeaderRow, addHeading, caption } from '../common/blocks';
import { NO } from '../common/inputs';
import { decimals, FORMATS, STYLES } from '../common/theme';
import { f, join, spanAll, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import type { Sheet } from '../model/sheet';

type Example = Required<Appendix>;

/** What a row changes in the example's calculation. */
interface Correction {
  readonly bgp?: Formula;
  readonly ksv?: Formula;
  readonly bgpAfter?: Formula;
  readonly repairScore?: Formula;
  readonly otherLeaksPerKm?: Formula;
  readonly risks?: readonly [rtc: Formula, rpr: Formula];
}

interface PrintedCells {
  readonly scores: ReadonlyMap<string, Ref>;
  readonly matches: Ref;
}

function addPrinted(sheet: Sheet, { context: { lang }, joint }: Example): PrintedCells {
  const text = exampleText[lang];
  const entries = Object.entries(PRINTED_SCORES);
  const addNumbers = (label: string, values: readonly number[]): Ref[] =>
    sheet.addRow(caption(label), ...values.map((value) => ({ value, style: STYLES.number }))).slice(1);
  addHeading(sheet, text.printedScores);
  addHeaderRow(sheet, [text.factor, ...entries.map(([key]) => factTerms({ key }, lang).short)]);
  const cells = addNumbers(text.printedScore, Object.values(PRINTED_SCORES));
  sheet.addGap();
  addHeaderRow(sheet, [text.combination, ...joint.coefficients.map(({ value }) => formatNumber(value, lang))]);
  const matches = spanAll(addNumbers(text.printedMatches, PRINTED_MATCHES));
  return { scores: new Map(cells.map((cell, index) => [entries[index]?.[0] ?? '', cell])), matches };
}

/** Mirrors `effectsOfDepartures` of the core. */
function corrections(example: Example, printed: PrintedCells): Record<Departure | 'all', Correction> {
  const { table, joint, totals, parameters } = example;
  const terms = table.groups.flatMap(({ alpha, factors }) =>
    factors.flatMap(({ factor, beta, score }) => {
      const cell = printed.scores.get(factor.key);
      return cell ? [{ key: factor.key, weight: f`${alpha}*${beta}`, cell, score }] : [];
    }),
  );
  const most = table.groups.filter(({ group }) => group.assumed).map(({ alpha }) => f`${alpha}*${parameters.maxScore}`);
  const pressureTerms = terms.filter(({ key }) => key === 'pressure');
  const excess = join(
    '+',
    pressureTerms.map(({ weight, cell, score }) => f`${weight}*(${cell}-${score})`),
  );
  const withLength = { otherLeaksPerKm: f`${NO}` };
  return {
    'length-left-out': withLength,
    'two-scores-after': { repairScore: totals.bgpAfter },
    'score-too-high': { bgp: join('+', [...terms.map(({ weight, cell }) => f`${weight}*${cell}`), ...most]) },
    'ksv-against-matches': { ksv: severestCoefficient(printed.matches, spanAll(joint.coefficients)) },
    'matches-impossible': { ksv: joint.ksv },
    'pressure-band': { bgp: f`${totals.bgp}-${excess}`, bgpAfter: f`${totals.bgpAfter}-${excess}` },
    'headings-swapped': { risks: risksByHeadings(example) },
    all: { ...withLength, bgp: table.bgp, ksv: joint.ksv, bgpAfter: table.bgpAfter, repairScore: table.bgpAfter },
  };
}

function risksByHeadings({ inputs: { length }, parameters, probability, risk }: Example): [Formula, Formula] {
  const { years, cost1, cost2, damage, costDiagnosis, costDesign, kDesign, costOverhaul, share } = parameters.values;
  const [[leaksTc, otherTc], [leaksPr, otherPr]] = [risk.failuresTc, risk.failuresPr];
  const overhaul = [costDiagnosis, costDesign, kDesign, costOverhaul, share] as const;
  return [
    RTC(length, years, cost1, leaksTc.rate, cost2, otherPr.rate, damage, probability.tc.pav),
    RPR(length, years, cost1, leaksPr.rate, cost2, otherTc.rate, damage, probability.pr.pav, ...overhaul),
  ];
}

function addEffect(sheet: Sheet, example: Example, label: string, outcome: Outcome, correction: Correction): void {
  const { context, inputs, parameters, totals } = example;
  const { otherLeaksPerKm = parameters.values.otherLeaksPerKm, bgpAfter = totals.bgpAfter } = correction;
  const { repairScore = overridable(inputs.overrides.bgpAfterRepairs, totals.bgpAfter) } = correction;
  const operands = { ...parameters.values, otherLeaksPerKm, length: inputs.length };
  const row = new FigureRow(sheet, context, sheet.addRow(caption(label, TABLE_TEXT))[0].row, 1);

  const bgp = row.compute(outcome.bgp, correction.bgp ?? totals.bgp, decimals(3));
  const bsv = f`${bgp}*${row.compute(outcome.ksv, correction.ksv ?? totals.ksv, decimals(1))}`;
  row.compute(outcome.tc.pav, accidentProbability(bsv, operands), decimals(8));
  row.compute(outcome.pr.pav, accidentProbability(bgpAfter, operands), decimals(8));
  const risks = correction.risks ?? [riskIfRunning(bsv, operands), riskAfterOverhaul(bgpAfter, repairScore, operands)];
  const rtc = row.compute(outcome.rtc, risks[0], FORMATS.money);
  const rpr = row.compute(outcome.rpr, risks[1], FORMATS.money);
  row.compute(outcome.ratio, f`${rtc}/${rpr}`, RATIO_FORMAT);
  const formula = context.guard.result(STATE(rtc, rpr, context.lang, parameters.thresholds));
  row.put({ value: stateNames[context.lang][outcome.state], formula, style: TABLE_TEXT });
}

export function addDepartures(sheet: Sheet, appendix: Appendix): void {
  const { table, joint, context } = appendix;
  if (!table || !joint) throw new RangeError('The example has its tables');
  const example = { ...appendix, table, joint };
  const [text, wording] = [exampleText[context.lang], departureText[context.lang]];
  const changes = corrections(example, addPrinted(sheet, example));
  const effects = effectsOfDepartures();

  addHeading(sheet, text.departures);
  addHeaderRow(sheet, [text.departure, ...text.columns]);
  addEffect(sheet, example, text.asPrinted, context.assessment.outcome, {});
  DEPARTURES.forEach((key, index) =>
    addEffect(sheet, example, `${index + 1}. ${wording[key]}`, effects[key], changes[key]),
  );
  addEffect(sheet, example, wording.all, effects.all, changes.all);
}
