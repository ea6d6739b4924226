/** Each answer, count and size changed, one at a time. Mirrors `singleChangesOf`. */
import { parametersFor } from '../../core/condition/assess';
import { lastDigitOf, singleChangesOf, type SingleChange } from '../../core/condition/explanation';
import { jointInfluenceOf } from '../../core/condition/joint-influence';
import { factorScore as scoreInCore } from '../../core/condition/score';
import type { Facts } from '../../core/condition/section';
import { itemAt, keysOf, recordOf } from '../../core/lists';
import { workingText } from '../../i18n/appendix/working';
import { factTerms } from '../../i18n/condition/terms';
import { effectText, whyText } from '../../i18n/condition/why';
import { repeated, TABLE_TEXT } from '../appendix/context';
import { factCell, factCells } from '../appendix/inputs-sheet';
import { addLabelledRow, figure, FigureRow } from '../appendix/layout';
import { addTrial, addTrialHeader, type Changes } from '../appendix/trials';
import { RATIO_FORMAT, type Appendix } from '../appendix/verdict';
import { addHeading, header } from '../common/blocks';
import { NO, YES, yesNo } from '../common/inputs';
import { COLORS, decimals } from '../common/theme';
import { severestCoefficient } from '../condition/calls';
import { answerIsYes, factorScore, inForce, type FactCells } from '../condition/score';
import { columnOf, eachRow, f, join, rowOf, spanAll } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';

type Tables = Required<Appendix>;

const STATE_TITLE = 6;
/** A milder state from a better fact and from a worse one, then a more severe state from each. */
const EFFECTS = ['better', 'paradox', 'backfires', 'worse'] as const;

/** A fact's name, which says that its value was assumed until one is typed in. */
export function factLabel({ lang, inputs }: Appendix, fact: { key: string; name?: string }): CellSpec<string> {
  const [{ short }, isAssumed] = [factTerms(fact, lang), inputs.stillAssumed.get(fact.key)];
  const value = whyText[lang].assumedFact(short);
  return isAssumed ? { value, formula: f`IF(${isAssumed},${value},${short})` } : { value: short };
}

/** The facts after one of them has changed, as values and as cells. */
interface Changed {
  readonly key: string;
  readonly label: string;
  readonly values: Facts;
  readonly facts: FactCells;
}

export function addSingleChanges(sheet: Sheet, appendix: Tables): void {
  const { lang, assessment, working, inputs, verdict } = appendix;
  const [text, words] = [whyText[lang], effectText[lang]];
  const changes = singleChangesOf(assessment);
  if (changes.length === 0) return;
  addHeading(sheet, text.changes);
  sheet.addRow(...text.changeColumns.map((title, index) => header(title, { columns: index === STATE_TITLE ? 2 : 1 })));
  const area = sheet.at(sheet.nextRow, 0, changes.length, sheet.printedColumns);
  sheet.highlight(area, f`${eachRow(sheet.at(area.row, area.columns - 1))}<>""`, { fill: COLORS.assumed });

  working.heading(workingText[lang].changes);
  const begun = changes.map((change) => {
    const { spec, from, to, ...result } = change;
    const { key } = spec;
    const row = addLabelledRow(sheet, factLabel(appendix, spec));
    const put = (value: number | boolean, formula: Formula): Ref =>
      row.put({ value: typeof value === 'boolean' ? yesNo(value) : value, formula, style: figure('General') });
    const now = put(from, factCell(inputs.entered, key));
    const tried = put(to, triedValue(appendix, change, now));
    const isWorsening = {
      answer: f`${now}=${yesNo('favourable' in spec && spec.favourable)}`,
      count: f`${tried}>${now}`,
    };
    const label = `${factTerms(spec, lang).short} (${now.row + 1})`;
    const facts = factCells(inputs, { key, cell: tried });
    const changed = { key, label, facts, values: { ...assessment.facts, [key]: to } };
    const scores = {
      ...sumsAfter(appendix, changed),
      ...ksvAfter(appendix, changed),
      ...settingAfter(appendix, changed),
    };
    return { ...result, row, label, isWorsening: spec.type === 'measure' ? undefined : isWorsening[spec.type], scores };
  });

  const effects = spanAll(EFFECTS.map((effect) => working.addText('', { value: words[effect] })));
  addTrialHeader(appendix, text.changes);
  for (const { row, label, isWorsening, scores, outcome, effect } of begun) {
    const { at, level, state } = addTrial(appendix, label, outcome, scores);
    row.repeat(at('bgp'), decimals(3));
    row.repeat(at('ksv'), '0.0##');
    row.repeat(at('ratio'), RATIO_FORMAT);
    row.put({ ...repeated(state, TABLE_TEXT), columns: 2 });
    const isWorse = f`${level}>${verdict.level}`;
    const formula = f`IF(${level}=${verdict.level},"",INDEX(${effects},1+(${isWorsening ?? isWorse})+2*(${isWorse})))`;
    row.put({ value: words[effect], formula, style: { ...TABLE_TEXT, size: 8 }, roomFor: words.paradox });
  }
}

function triedValue({ table, joint }: Tables, { spec: { key }, move }: SingleChange, now: Formula): Formula {
  if (!move) return f`IF(${now}=${YES},${NO},${YES})`;
  const step = lastDigitOf(key);
  const above = (edge: Formula): Formula => f`IF(${now}>${edge},${edge},${edge}+${step})`;
  if ('across' in move && move.across === 'threshold') {
    const { question, threshold = now } = joint.questions.find((own) => own.question.key === key) ?? {};
    return question?.test?.is === 'above'
      ? above(threshold)
      : f`IF(${now}<${threshold},${threshold},${threshold}-${step})`;
  }
  const factor = table.groups.flatMap(({ factors }) => factors).find((own) => own.factor.key === key);
  if (factor?.type !== 'banded') return now;
  const edge = (band: number): Formula => columnOf(rowOf(factor.bands, band), 0);
  if ('across' in move) return above(edge(Number(move.across)));
  const capped = move.into < factor.bands.rows - 1 ? f`MIN(${now},INT(${edge(move.into)}))` : now;
  return move.into > 0 ? f`MAX(INT(${edge(move.into - 1)})+1,${capped})` : capped;
}

/** A length enters the risks itself, and a diameter chooses the prices. */
function settingAfter({ assessment, working, parameters }: Tables, { key, label, values, facts }: Changed): Changes {
  if (key === 'length') return { length: facts.number(key) };
  const lookedUp = key === 'diameter' ? parameters.pricesAt(facts.number(key)) : {};
  const prices = parametersFor({ ...assessment.section, facts: values }, assessment.profile);
  return recordOf(keysOf(lookedUp), (price) => working.keep(label, prices[price], lookedUp[price] as Formula));
}

/** The two sums, with the factors that read the fact scored again. */
function sumsAfter({ working, lang, inputs, table }: Tables, { key, label, values, facts }: Changed): Changes {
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
  const kept = shifts.filter(({ group }) => group.keptAfterOverhaul);
  return { ...moved('bgp', shifts), ...moved('bgpAfter', kept) };
}

function ksvAfter(
  { working, lang, assessment, inputs, joint }: Tables,
  { key, label, values, facts }: Changed,
): Changes {
  const text = workingText[lang];
  const { answers, matches } = jointInfluenceOf(values, assessment.profile);
  const flips = joint.questions.flatMap(({ question, threshold, answer, reference }, index) => {
    if (![question.key, question.or, question.fallback].includes(key)) return [];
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
