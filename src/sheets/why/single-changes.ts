/** Each answer turned round and each count moved into each band, one at a time. Mirrors `singleChangesOf`. */
import { singleChangesOf, type SingleChange } from '../../core/condition/explanation';
import { jointInfluenceOf } from '../../core/condition/joint-influence';
import { factorScore as scoreInCore } from '../../core/condition/score';
import type { Facts } from '../../core/condition/section';
import { itemAt } from '../../core/lists';
import { workingText } from '../../i18n/appendix/working';
import { factTerms } from '../../i18n/condition/terms';
import { effectText, whyText } from '../../i18n/condition/why';
import type { Appendix } from '../appendix';
import { repeated, TABLE_TEXT } from '../appendix/context';
import { factCell, factCells } from '../appendix/inputs-sheet';
import { addLabelledRow, figure, FigureRow } from '../appendix/layout';
import { addTrial, addTrialHeader, type Changes } from '../appendix/trials';
import { RATIO_FORMAT } from '../appendix/verdict';
import { addHeading, header } from '../common/blocks';
import { NO, YES, yesNo } from '../common/inputs';
import { COLORS, decimals } from '../common/theme';
import { severestCoefficient } from '../condition/calls';
import { answerIsYes, factorScore, inForce, type FactCells } from '../condition/score';
import { columnOf, eachRow, f, join, rowOf, spanAll } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { factLabel } from './breakdown';

type Tables = Required<Appendix>;

const STATE_TITLE = 6;
/** A milder state from a better fact and from a worse one, then a more severe state from each. */
const EFFECTS = ['better', 'paradox', 'backfires', 'worse'] as const;

/** A change with its row begun, and the facts after it, as values and as cells. */
interface Begun extends SingleChange {
  readonly label: string;
  readonly row: FigureRow;
  readonly cells: readonly [now: Formula, tried: Formula];
  readonly values: Facts;
  readonly facts: FactCells;
}

export function addSingleChanges(sheet: Sheet, appendix: Tables): void {
  const { context } = appendix;
  const text = whyText[context.lang];
  const changes = singleChangesOf(context.assessment);
  if (changes.length === 0) return;
  addHeading(sheet, text.changes);
  sheet.addRow(...text.changeColumns.map((title, index) => header(title, { columns: index === STATE_TITLE ? 2 : 1 })));
  const first = sheet.nextRow;
  const begun = changes.map((change, index) =>
    begin(sheet, appendix, change, index - changes.findIndex(({ spec }) => spec === change.spec)),
  );
  context.working.heading(workingText[context.lang].changes);
  const scores = begun.map((change) => ({ ...sumsAfter(appendix, change), ...ksvAfter(appendix, change) }));
  const effects = spanAll(
    EFFECTS.map((effect) => context.working.addText('', { value: effectText[context.lang][effect] })),
  );
  addTrialHeader(context, text.changes);
  begun.forEach((change, index) => finish(appendix, change, itemAt(scores, index), effects));
  sheet.highlights.push({
    area: sheet.at(first, 0, changes.length, sheet.printedColumns),
    when: f`${eachRow(sheet.at(first, sheet.printedColumns - 1))}<>""`,
    style: { fill: COLORS.assumed },
  });
}

function nearestInBand(count: Formula, bands: Ref, band: number): Formula {
  const most = (index: number): Formula => f`INT(${columnOf(rowOf(bands, index), 0)})`;
  const capped = band < bands.rows - 1 ? f`MIN(${count},${most(band)})` : count;
  return band > 0 ? f`MAX(${most(band - 1)}+1,${capped})` : capped;
}

function begin(sheet: Sheet, appendix: Tables, change: SingleChange, band: number): Begun {
  const { context, inputs, table } = appendix;
  const { key, type } = change.spec;
  const { short } = factTerms(change.spec, context.lang);
  const row = addLabelledRow(sheet, factLabel(appendix, change.spec));
  const put = (value: number | boolean, formula: Formula): CellRef<number | string> =>
    row.put({ value: typeof value === 'boolean' ? yesNo(value) : value, formula, style: figure('General') });
  const factor = table.groups.flatMap(({ factors }) => factors).find((own) => own.factor.key === key);
  const now = put(change.from, factCell(inputs.entered, key));
  const count = factor?.type === 'banded' ? nearestInBand(now, factor.bands, band) : now;
  const tried = put(change.to, type === 'answer' ? f`IF(${now}=${YES},${NO},${YES})` : count);
  const values = { ...context.assessment.facts, [key]: change.to };
  return {
    ...change,
    label: `${short} (${now.row + 1})`,
    row,
    cells: [now, tried],
    values,
    facts: factCells(inputs, { key, cell: tried }),
  };
}

/** The two sums, with the factors that read the fact scored again. */
function sumsAfter(
  { context: { working, lang }, inputs, table }: Tables,
  { spec: { key }, label, values, facts }: Begun,
): Changes {
  const text = workingText[lang];
  const shifts = table.groups.flatMap(({ group, alpha, factors }) =>
    factors
      .filter(({ factor }) => factor.key === key || (factor.type === 'banded' && factor.unless?.key === key))
      .map((cells) => {
        const { factor, beta, score } = cells;
        const other = working.keep(text.score(label), scoreInCore(factor, values), factorScore(cells, facts));
        const shift = alpha.value * beta.value * (other.value - score.value);
        return { group, cell: working.keep(text.shift(label), shift, f`${alpha}*${beta}*(${other}-${score})`) };
      }),
  );
  // Binary residue could leave a true 0 just below it, which OMEGA would refuse.
  const moved = (sum: 'bgp' | 'bgpAfter', own: typeof shifts): Changes =>
    own.length > 0
      ? { [sum]: inForce(inputs.overrides[sum], f`MAX(${join('+', [table[sum], ...own.map(({ cell }) => cell)])},0)`) }
      : {};
  return {
    ...moved('bgp', shifts),
    ...moved(
      'bgpAfter',
      shifts.filter(({ group }) => group.keptAfterOverhaul),
    ),
  };
}

function ksvAfter({ context, inputs, joint }: Tables, { spec: { key }, label, values, facts }: Begun): Changes {
  const { working, lang, assessment } = context;
  const text = workingText[lang];
  const { answers, matches } = jointInfluenceOf(values, assessment.profile);
  const flips = joint.questions.flatMap(({ question, threshold, answer, reference }, index) => {
    if (question.key !== key && question.or !== key) return [];
    const value = Number(answers[index]) - Number(answer.value === YES);
    const formula = f`(${answerIsYes(question, threshold, facts)})-(${answer}=${YES})`;
    return { reference, flip: working.keep(text.flip(label), value, formula) };
  });
  const row = new FigureRow(working.sheet, working.add(text.matches(label), { value: null }).row, 2);
  const counts = joint.counts.map((count, column) => {
    const shifts = flips.map(({ reference, flip }) => f`${flip}*IF(${columnOf(reference, column)}=${YES},1,-1)`);
    return row.compute(itemAt(matches, column), join('+', [count, ...shifts]), 'General');
  });
  return { ksv: inForce(inputs.overrides.ksv, severestCoefficient(spanAll(counts), spanAll(joint.coefficients))) };
}

function finish(
  appendix: Tables,
  { spec, label, row, cells: [now, tried], outcome, effect }: Begun,
  scores: Changes,
  effects: Formula,
): void {
  const { context, verdict } = appendix;
  const { at, level, state } = addTrial(appendix, label, outcome, scores);
  row.repeat(at('bgp'), decimals(3));
  row.repeat(at('ksv'), '0.0##');
  row.repeat(at('ratio'), RATIO_FORMAT);
  row.put({ ...repeated(state, TABLE_TEXT), columns: 2 });

  const words = effectText[context.lang];
  const isWorsening = spec.type === 'answer' ? f`${now}=${yesNo(spec.favourable)}` : f`${tried}>${now}`;
  const position = f`1+(${isWorsening})+2*(${level}>${verdict.level})`;
  row.put({
    value: words[effect],
    formula: f`IF(${level}=${verdict.level},"",INDEX(${effects},${position}))`,
    style: { ...TABLE_TEXT, size: 8 },
    roomFor: words.paradox,
  });
}
