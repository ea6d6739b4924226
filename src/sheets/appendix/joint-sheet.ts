/** Совместное влияние: the reference answers, the section's, and the count of agreements per column. */
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { factsOf } from '../../core/condition/facts';
import type { JointInfluence } from '../../core/condition/joint-influence';
import { questionId, type Profile, type Question } from '../../core/condition/profile';
import { itemAt } from '../../core/lists';
import { appendixText } from '../../i18n/appendix/book';
import { jointSheetText } from '../../i18n/appendix/score';
import { columnName, factTerms, groupName } from '../../i18n/condition/terms';
import { templateText } from '../../i18n/settings/template';
import { addParagraph, addRemark, caption, header } from '../common/blocks';
import { NO, YES, yesNo } from '../common/inputs';
import { numberText, phrase, textCell, type LiveText } from '../common/live-text';
import { COLORS, formatted, STYLES } from '../common/theme';
import { KSV, MATCHES } from '../condition/calls';
import { answerIsYes } from '../condition/score';
import { columnOf, eachColumn, eachRow, f, rowOf, spanAll } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { symbolOf, TABLE_TEXT, type NumberCell, type Page } from './context';
import { factCells } from './inputs-sheet';
import { addSheetTitle, putConstant } from './layout';

const FIRST_REFERENCE = 2;
const THRESHOLD_DECIMALS = 6;

/** Group, question, the reference columns, the section's answer, and the thresholds, which are not printed. */
export const jointWidths = ({ coefficients }: Profile): number[] => [17, 58, ...coefficients.map(() => 13), 14, 9];

interface QuestionCells {
  readonly question: Question;
  readonly reference: Ref;
  readonly answer: CellRef<string>;
  readonly threshold?: Ref;
}

export interface JointCells {
  readonly questions: readonly QuestionCells[];
  readonly coefficients: readonly NumberCell[];
  readonly counts: readonly NumberCell[];
}

export function addJointTable(to: Page): JointCells | undefined {
  const { sheet, lang } = to;
  const { profile, computed: own } = to.assessment;
  addSheetTitle(to, jointSheetText[lang].title);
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
  const agrees = f`${eachColumn(eachRow(sheet.at(reference.row, reference.column)))}=${eachRow(rowOf(answers, 0))}`;
  sheet.highlight(reference, agrees, { fill: COLORS.match, bold: true });
  return { ...addTotals(to, answers, reference, own.joint), questions: rows };
}

function addHeader({ sheet, lang, assessment }: Page): void {
  const text = jointSheetText[lang];
  const count = assessment.profile.coefficients.length;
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

function addQuestion(to: Page, question: Question, isYes: boolean): QuestionCells {
  const { sheet, assessment } = to;
  const [id, { test, or = '', fallback = '' }] = [questionId(assessment.profile, question), question];
  const row = sheet.nextRow++;
  const reference = sheet.at(row, FIRST_REFERENCE, 1, question.reference.length);
  const column = reference.column + reference.columns;
  const published = BUILT_IN_PROFILES[assessment.profile.kind].questions.find((own) => own.key === id);
  const threshold =
    test && putConstant(to, [row, column + 1], [test.is, id], test.threshold, published?.test?.threshold);
  sheet.put(row, 1, { ...textCell(questionLabel(to, question, threshold)), style: TABLE_TEXT });
  const printed = published?.reference.map(yesNo);
  question.reference.forEach((expected, index) =>
    putConstant(to, [row, FIRST_REFERENCE + index], ['reference', id, index], yesNo(expected), printed?.[index]),
  );
  const formula = f`IF(${answerIsYes(question, threshold, factCells(to))},${YES},${NO})`;
  const own = { value: yesNo(isYes), formula, style: STYLES.result };
  const answer = sheet.put(row, column, { ...own, key: ['answer', id, or, fallback] });
  return { question, reference, answer, threshold };
}

function questionLabel({ lang, assessment }: Page, question: Question, threshold?: NumberCell): LiveText | string {
  const text = jointSheetText[lang];
  const fact = factsOf(assessment.profile).find(({ key }) => key === question.key);
  const { name, unit } = factTerms({ key: question.key, name: question.name ?? fact?.name }, lang);
  if (question.name !== undefined || !question.test || !threshold) return name;
  const shown = numberText(threshold, THRESHOLD_DECIMALS, lang);
  const comparison = phrase(text[question.test.is], name, shown, unit ? ` ${unit}` : '');
  if (question.test.is === 'below' || threshold.value !== 0) return comparison;
  return { value: text.found(name), formula: f`IF(${threshold}=0,${text.found(name)},${comparison.formula})` };
}

/** One merged cell for each run of questions of the same group. */
function addGroupCells({ sheet, lang, assessment }: Page, firstRow: number): void {
  const { questions, groups } = assessment.profile;
  let start = 0;
  questions.forEach(({ group: key }, index) => {
    if (questions[index + 1]?.group === key) return;
    const name = groupName(groups.find((group) => group.key === key) ?? { key }, lang);
    sheet.put(firstRow + start, 0, { value: name, style: TABLE_TEXT, rows: index + 1 - start });
    start = index + 1;
  });
}

function addTotals(to: Page, answers: Ref, reference: Ref, joint: JointInfluence): Omit<JointCells, 'questions'> {
  const { sheet, lang, checks, assessment } = to;
  const text = jointSheetText[lang];
  const addLabel = (label: string): number =>
    sheet.addRow(caption(label, TABLE_TEXT, { columns: FIRST_REFERENCE }))[0].row;

  const row = addLabel(text.coefficients);
  const published = BUILT_IN_PROFILES[assessment.profile.kind].coefficients;
  const coefficients = assessment.profile.coefficients.map((value, index) =>
    putConstant(to, [row, FIRST_REFERENCE + index], ['coefficient', index], value, published[index]),
  );
  checks.ascending(coefficients, templateText[lang].coefficientsAscend);

  const countCells = joint.matches.map((value, index) => ({
    value,
    formula: MATCHES(answers, columnOf(reference, index)),
    style: STYLES.result,
    key: ['matches', index] as const,
  }));
  const cells = sheet.putRow(addLabel(text.matches), FIRST_REFERENCE, countCells);
  const counts = spanAll(cells);
  sheet.highlight(counts, f`${eachColumn(columnOf(counts, 0))}=MAX(${counts})`, { fill: COLORS.match });

  const formula = KSV(answers, reference, spanAll(coefficients), counts);
  sheet.put(addLabel(text.computed), FIRST_REFERENCE, {
    value: joint.ksv,
    formula,
    style: formatted('0.0##', STYLES.result),
    symbol: symbolOf(to, 'ksvComputed'),
    columns: reference.columns,
    key: ['chosen'],
  });
  addRemark(sheet, text.legend);
  return { coefficients, counts: cells };
}
