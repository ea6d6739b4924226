/** Each answer, count and size changed, one at a time. Mirrors `singleChangesOf`. */
import { parametersFor } from '../../core/condition/assess';
import { lastDigitOf, singleChangesOf, type SingleChange } from '../../core/condition/explanation';
import { jointInfluenceOf } from '../../core/condition/joint-influence';
import { factorScore as scoreInCore } from '../../core/condition/score';
import { itemAt, keysOf, recordOf } from '../../core/lists';
import { workingText } from '../../i18n/appendix/working';
import { factTerms } from '../../i18n/condition/terms';
import { effectText, whyText } from '../../i18n/condition/why';
import { cellOf, factOf, overrideOf, symbolOf, TABLE_TEXT, type Context } from '../appendix/context';
import { factCells } from '../appendix/inputs-sheet';
import { figure } from '../appendix/layout';
import { addTrial, addTrialHeader, shifted, trialCells, type Appendix, type Changes } from '../appendix/trials';
import { addHeading, caption, header } from '../common/blocks';
import { NO, YES, yesNo } from '../common/inputs';
import { Row } from '../common/rows';
import { COLORS, STYLES } from '../common/theme';
import { severestCoefficient } from '../condition/calls';
import { answerIsYes, factorScore, inForce } from '../condition/score';
import { columnOf, eachRow, f, join, rowOf, spanAll, type Formula } from '../model/formula';
import type { CellSpec, Sheet } from '../model/sheet';

type Tables = Required<Appendix>;

const STATE_TITLE = 6;
/** A milder state from a better fact and from a worse one, then a more severe state from each. */
const EFFECTS = ['better', 'paradox', 'backfires', 'worse'] as const;

/** A fact's name, which says that its value was assumed until one is typed in. */
export function factLabel(context: Context, fact: { key: string; name?: string }): CellSpec<string> {
  const [{ short }, { stillAssumed }] = [factTerms(fact, context.lang), factOf(context, fact.key)];
  const value = stillAssumed ? whyText[context.lang].assumedFact(short) : short;
  return { value, formula: stillAssumed && f`IF(${stillAssumed},${value},${short})`, style: TABLE_TEXT };
}

export function addSingleChanges(sheet: Sheet, appendix: Tables): void {
  const { lang, assessment, working } = appendix;
  const [text, words, present] = [whyText[lang], effectText[lang], cellOf(appendix, 'level')];
  const changes = singleChangesOf(assessment);
  if (changes.length === 0) return;
  addHeading(sheet, text.changes);
  sheet.addRow(...text.changeColumns.map((title, index) => header(title, { columns: index === STATE_TITLE ? 2 : 1 })));
  const area = sheet.at(sheet.nextRow, 0, changes.length, sheet.printedColumns);
  sheet.highlight(area, f`${eachRow(sheet.at(area.row, area.columns - 1))}<>""`, { fill: COLORS.assumed });

  addTrialHeader(appendix, text.changes);
  const effects = spanAll(EFFECTS.map((effect) => working.addText('', { value: words[effect] })));
  for (const change of changes) {
    const { spec, from, to, outcome, effect } = change;
    const row = new Row(sheet);
    const put = (value: number | boolean, formula: Formula): Formula =>
      row.put({ value: typeof value === 'boolean' ? yesNo(value) : value, formula, style: figure('General') });
    row.put(factLabel(appendix, spec));
    const now = put(from, factOf(appendix, spec.key).entered);
    const tried = put(to, triedValue(appendix, change, now));
    const label = `${factTerms(spec, lang).short} (${row.index + 1})`;
    const trial = addTrial(appendix, label, outcome, changesBy(appendix, change, tried));
    for (const cell of trialCells(trial, ['bgp', 'ksv', 'ratio'], 2)) row.put(cell);
    const isWorse = f`${trial.level}>${present}`;
    const isMore = spec.type === 'count' ? f`${tried}>${now}` : isWorse;
    const isWorsening = spec.type === 'answer' ? f`${now}=${yesNo(spec.favourable)}` : isMore;
    const formula = f`IF(${trial.level}=${present},"",INDEX(${effects},1+(${isWorsening})+2*(${isWorse})))`;
    row.put({ value: words[effect], formula, style: { ...TABLE_TEXT, size: 8 }, roomFor: words.paradox });
  }
}

function triedValue({ groups, joint }: Tables, { spec: { key }, move }: SingleChange, now: Formula): Formula {
  if (!move) return f`IF(${now}=${YES},${NO},${YES})`;
  const step = lastDigitOf(key);
  const above = (edge: Formula): Formula => f`IF(${now}>${edge},${edge},${edge}+${step})`;
  if ('across' in move && move.across === 'threshold') {
    const { question, threshold = now } = joint.questions.find((own) => own.question.key === key) ?? {};
    return question?.test?.is === 'above'
      ? above(threshold)
      : f`IF(${now}<${threshold},${threshold},${threshold}-${step})`;
  }
  const factor = groups.flatMap(({ factors }) => factors).find((own) => own.factor.key === key);
  if (factor?.type !== 'banded') return now;
  const edge = (band: number): Formula => columnOf(rowOf(factor.bands, band), 0);
  if ('across' in move) return above(edge(Number(move.across)));
  const capped = move.into < factor.bands.rows - 1 ? f`MIN(${now},INT(${edge(move.into)}))` : now;
  return move.into > 0 ? f`MAX(INT(${edge(move.into - 1)})+1,${capped})` : capped;
}

/** The scores with the factors and the questions that read the fact gone through again, and whatever else it sets. */
function changesBy(appendix: Tables, { spec: { key }, to }: SingleChange, cell: Formula): Changes {
  const { working, lang, groups, joint } = appendix;
  const { section, profile } = appendix.assessment;
  const text = workingText[lang];
  const [values, facts] = [{ ...appendix.assessment.facts, [key]: to }, factCells(appendix, { key, cell })];
  const shifts = groups.flatMap(({ group, alpha, factors }) =>
    factors
      .filter(({ factor }) => factor.key === key || (factor.type === 'banded' && factor.unless?.key === key))
      .map((cells) => {
        const { factor, beta, score } = cells;
        const other = working.keep(text.score, scoreInCore(factor, values), factorScore(cells, facts));
        const shift = alpha.value * beta.value * (other.value - score.value);
        const by = working.keep(text.shift, shift, f`${alpha}*${beta}*(${other}-${score})`);
        return { by, isKept: group.keptAfterOverhaul };
      }),
  );

  const { answers, matches } = jointInfluenceOf(values, profile);
  const flips = joint.questions.flatMap(({ question, threshold, answer, reference }, index) => {
    if (![question.key, question.or, question.fallback].includes(key)) return [];
    const value = Number(answers[index]) - Number(answer.value === YES);
    const formula = f`(${answerIsYes(question, threshold, facts)})-(${answer}=${YES})`;
    return { reference, flip: working.keep(text.flip, value, formula) };
  });
  const counts = joint.counts.map((count, column) => {
    const gains = flips.map(({ reference, flip }) => f`${flip}*IF(${columnOf(reference, column)}=${YES},1,-1)`);
    return { value: itemAt(matches, column), formula: join('+', [count, ...gains]), style: STYLES.small };
  });
  const counted = spanAll(working.addRow(caption(text.matches, STYLES.small), ...counts).slice(1));

  // A length enters the risks itself, and a diameter chooses the prices.
  const lookedUp = key === 'diameter' ? appendix.pricesAt(cell) : {};
  const prices = parametersFor({ ...section, facts: values }, profile);
  return {
    ...shifted(appendix, shifts),
    ksv: inForce(overrideOf(appendix, 'ksv'), severestCoefficient(counted, spanAll(joint.coefficients))),
    ...(key === 'length' && { length: cell }),
    ...recordOf(keysOf(lookedUp), (price) =>
      working.keep(symbolOf(appendix, price), prices[price], lookedUp[price] as Formula),
    ),
  };
}
