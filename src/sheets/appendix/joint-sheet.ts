/** Совместное влияние: the reference answers, the section's, and the count of agreements per column. */
import { EDGE_LIMITS } from '../../core/condition/check-profile';
import { factsOf } from '../../core/condition/facts';
import type { JointInfluence } from '../../core/condition/joint-influence';
import type { Profile, Question } from '../../core/condition/profile';
import { OVERRIDE_LIMITS } from '../../core/condition/section';
import { itemAt } from '../../core/lists';
import { appendixText } from '../../i18n/appendix/book';
import { jointSheetText } from '../../i18n/appendix/joint';
import { columnName, factTerms, groupName } from '../../i18n/condition/terms';
import { addParagraph, addRemark, caption, header } from '../common/blocks';
import { complaint, crossCheck, NO, YES, yesNo } from '../common/inputs';
import { numberText, phrase, type LiveText } from '../common/live-text';
import { COLORS, formatted, STYLES } from '../common/theme';
import { columnOf, eachColumn, eachRow, f, rowOf, spanAll, type Formula } from '../model/formula';
import type { Ref } from '../model/model';
import { compared, KSV, MATCHES } from '../condition/calls';
import { computed, type NumberCell } from './context';
import { putConstant, TABLE_TEXT, type FactSource, type ScoreTarget } from './factor-rows';
import { factCell } from './inputs-sheet';
import { addSheetTitle } from './page-head';

const FIRST_REFERENCE = 2;
const THRESHOLD_DECIMALS = 6;

/** Group, question, the reference columns, the section's answer, and the thresholds, which are not printed. */
export const jointWidths = ({ coefficients }: Profile): number[] => [17, 58, ...coefficients.map(() => 13), 14, 9];

export interface QuestionCells {
  readonly question: Question;
  readonly reference: Ref;
  readonly answer: Ref;
  /** The formula of the answer on these facts. */
  readonly answerOn: (facts: FactSource) => Formula;
}

export interface JointCells {
  readonly questions: readonly QuestionCells[];
  readonly coefficients: readonly NumberCell[];
  readonly counts: Ref;
  /** k_св before any override. */
  readonly ksv: NumberCell;
}

export function addJointTable(to: ScoreTarget): JointCells | undefined {
  const { target, context, inputs } = to;
  const { sheet, lang } = target;
  const { profile, computed: own } = context.assessment;
  addSheetTitle(sheet, context, inputs, jointSheetText[lang].title);
  if (!own) {
    addParagraph(sheet, appendixText[lang].noTables);
    return undefined;
  }

  addHeader(to);
  const { questions, coefficients } = profile;
  const reference = sheet.at(sheet.nextRow, FIRST_REFERENCE, questions.length, coefficients.length);
  const answers = sheet.at(reference.row, reference.column + reference.columns, reference.rows);
  const rows = questions.map((question, index) => addQuestion(to, question, itemAt(own.joint.answers, index)));
  addGroupCells(to, reference.row);
  const { validation } = target.yesNoRule;
  if (validation) sheet.validations.push({ ...validation, area: reference });
  sheet.highlights.push({
    area: reference,
    when: f`${eachColumn(eachRow(sheet.at(reference.row, reference.column)))}=${eachRow(rowOf(answers, 0))}`,
    style: { fill: COLORS.match, bold: true },
  });

  return { ...addTotals(to, answers, reference, own.joint), questions: rows };
}

function addHeader({ target: { sheet, lang }, context }: ScoreTarget): void {
  const text = jointSheetText[lang];
  const count = context.assessment.profile.coefficients.length;
  const names = Array.from({ length: count }, (_, index) => columnName(index, count, lang));
  sheet.addRow(
    header(text.question, { columns: FIRST_REFERENCE, rows: 2 }),
    header(text.columns, { columns: count }),
    header(text.answer, { rows: 2 }),
    header(text.threshold, { rows: 2 }),
  );
  // The two longest names fit their columns only when hyphenated, as they are in the published table.
  const hyphenated = names.map((name) =>
    caption(name.replace('удовлетворительное', 'удовлетво-\nрительное'), { ...STYLES.header, size: 8 }),
  );
  sheet.putRow(sheet.nextRow++, FIRST_REFERENCE, hyphenated);
}

function addQuestion(to: ScoreTarget, question: Question, answer: boolean): QuestionCells {
  const { target, context } = to;
  const { sheet, lang } = target;
  const row = sheet.nextRow++;
  const answerColumn = FIRST_REFERENCE + question.reference.length;
  const threshold =
    question.test &&
    putConstant(
      target,
      { row, column: answerColumn + 1, rows: 1 },
      question.test.threshold,
      EDGE_LIMITS,
      jointSheetText[lang].threshold,
    );
  if (question.test && threshold) sheet.setKey(threshold, [question.test.is, question.key]);
  const label = questionLabel(to, question, threshold);
  const content =
    typeof label === 'string' ? { value: label } : { ...label, formula: context.guard.result(label.formula) };
  sheet.put(row, 1, { ...content, style: TABLE_TEXT });
  question.reference.forEach((expected, index) => {
    const cell = sheet.put(row, FIRST_REFERENCE + index, { value: yesNo(expected), style: STYLES.input });
    sheet.setKey(cell, ['reference', question.key, index]);
    target.check(row, complaint(cell, question.key, target.yesNoRule, lang));
  });
  const answerOn = (facts: FactSource): Formula => answerFormula(facts, question, threshold);
  const formula = context.guard.result(answerOn((key) => factCell(to.inputs, key)));
  return {
    question,
    reference: sheet.at(row, FIRST_REFERENCE, 1, question.reference.length),
    answer: sheet.put(row, answerColumn, {
      value: yesNo(answer),
      formula,
      style: STYLES.result,
      key: ['answer', question.key, question.or ?? '', question.fallback ?? ''],
    }),
    answerOn,
  };
}

function questionLabel(
  { context: { lang, assessment } }: ScoreTarget,
  question: Question,
  threshold?: NumberCell,
): LiveText | string {
  const text = jointSheetText[lang];
  const fact = factsOf(assessment.profile).find(({ key }) => key === question.key);
  const { name, unit } = factTerms({ key: question.key, name: question.name ?? fact?.name }, lang);
  if (question.name !== undefined || !question.test || !threshold) return name;
  const shown = numberText(threshold, threshold.value, THRESHOLD_DECIMALS, lang);
  const comparison = phrase(text[question.test.is], name, shown, unit ? ` ${unit}` : '');
  if (question.test.is === 'below' || threshold.value !== 0) return comparison;
  return { value: text.found(name), formula: f`IF(${threshold}=0,${text.found(name)},${comparison.formula})` };
}

function answerFormula(fact: FactSource, { key, test, fallback, or }: Question, threshold?: Ref): Formula {
  const cell = fact(key);
  const value = fallback === undefined ? cell : f`IF(ISBLANK(${cell}),${fact(fallback)},${cell})`;
  let isYes = f`${cell}=${YES}`;
  if (test && threshold)
    isYes = test.is === 'above' ? f`${compared(value)}>${threshold}` : f`${compared(value)}<${threshold}`;
  if (or !== undefined) isYes = f`OR(${isYes},${fact(or)}=${YES})`;
  return f`IF(${isYes},${YES},${NO})`;
}

/** One merged cell for each run of questions of the same group. */
function addGroupCells({ target: { sheet, lang }, context }: ScoreTarget, firstRow: number): void {
  const { questions, groups } = context.assessment.profile;
  let start = 0;
  questions.forEach(({ group: key }, index) => {
    if (questions[index + 1]?.group === key) return;
    const name = groupName(groups.find((group) => group.key === key) ?? { key }, lang);
    sheet.put(firstRow + start, 0, { value: name, style: TABLE_TEXT, rows: index + 1 - start });
    start = index + 1;
  });
}

function addTotals(
  { target, context }: ScoreTarget,
  answers: Ref,
  reference: Ref,
  joint: JointInfluence,
): Omit<JointCells, 'questions'> {
  const { sheet, lang } = target;
  const text = jointSheetText[lang];
  const addLabel = (label: string): number =>
    sheet.addRow(caption(label, TABLE_TEXT, { columns: FIRST_REFERENCE }))[0].row;

  const row = addLabel(text.coefficients);
  const coefficients = context.assessment.profile.coefficients.map((value, index) =>
    putConstant(target, { row, column: FIRST_REFERENCE + index, rows: 1 }, value, OVERRIDE_LIMITS.ksv, 'k'),
  );
  coefficients.forEach((cell, index) => sheet.setKey(cell, ['coefficient', index]));
  coefficients.slice(1).forEach((cell, index) => {
    target.check(row, crossCheck(f`${cell}>${itemAt(coefficients, index)}`, cell, text.coefficientsAscend, lang));
  });

  const countCells = joint.matches.map((count, index) => ({
    ...computed(context, count, MATCHES(answers, columnOf(reference, index)), STYLES.result),
    key: ['matches', index] as const,
  }));
  const counts = spanAll(sheet.putRow(addLabel(text.matches), FIRST_REFERENCE, countCells));
  sheet.highlights.push({
    area: counts,
    when: f`${eachColumn(columnOf(counts, 0))}=MAX(${counts})`,
    style: { fill: COLORS.match },
  });

  const formula = KSV(answers, reference, spanAll(coefficients), counts);
  const ksv = sheet.put(addLabel(text.computed), FIRST_REFERENCE, {
    ...computed(context, joint.ksv, formula, formatted('0.0##', STYLES.result)),
    columns: reference.columns,
    key: ['chosen'],
  });
  addRemark(sheet, text.legend);
  return { coefficients, counts, ksv };
}
