/** The sheet of reference combinations. They lie in rows, as a section's answers do in the register. */
import { EDGE_LIMITS } from '../../../core/condition/check-profile';
import { factsOf } from '../../../core/condition/facts';
import { leakCoefficientOf } from '../../../core/condition/joint-influence';
import type { Profile } from '../../../core/condition/profile';
import { OVERRIDE_LIMITS } from '../../../core/condition/section';
import { itemAt } from '../../../core/lists';
import { columnNames, factTerms, withUnit, type FactTerms } from '../../../i18n/condition/terms';
import type { Lang } from '../../../i18n/language';
import { registerSheetText } from '../../../i18n/network/register';
import { tablesText } from '../../../i18n/network/tables';
import { caption } from '../../common/blocks';
import type { CheckedSheet } from '../../common/checked-sheet';
import { STYLES } from '../../common/theme';
import { columnOf, f, spanAll } from '../../model/formula';
import type { CellStyle, Ref } from '../../model/model';
import { addKindHeading, checkAscends, putNumber } from './cells';

const UPRIGHT: CellStyle = { ...STYLES.header, bold: false, upright: true };
const HEADER_HEIGHT = 170;
const ZERO_OR_ONE = { min: 0, max: 1, whole: true };

export interface ReferenceCells {
  /** By question; only a comparison has one. */
  readonly thresholds: readonly (Ref | undefined)[];
  /** A row for each combination and a column for each question. */
  readonly answers: Ref;
  readonly coefficients: Ref;
  /** 0 when no combination has leaks. */
  readonly leakCoefficient: Ref;
}

export function referenceWidths(profiles: readonly Profile[]): number[] {
  const columns = Math.max(
    0,
    ...profiles.flatMap((profile) => [profile.questions.length, profile.coefficients.length]),
  );
  return [37, ...Array<number>(columns).fill(6.5)];
}

/** It starts with the answer's number, which also keeps this sheet from being taken for a register. */
export function questionName(profile: Profile, index: number, lang: Lang): string {
  const text = tablesText[lang];
  const question = itemAt(profile.questions, index);
  const termsOf = (key: string): FactTerms =>
    factTerms(factsOf(profile).find((fact) => fact.key === key) ?? { key }, lang);
  const { short, unit } = question.name === undefined ? termsOf(question.key) : factTerms(question, lang);
  const asked = question.test ? text[question.test.is](withUnit(short, unit)) : short;
  const whole = question.or === undefined ? asked : text.orElse(asked, termsOf(question.or).short);
  return `${registerSheetText[lang].answer(index + 1)}. ${whole}`;
}

export function addReferenceTable(target: CheckedSheet, profile: Profile): ReferenceCells {
  const { sheet, lang } = target;
  const { questions, coefficients } = profile;
  const text = tablesText[lang];
  addKindHeading(target, profile);
  sheet.setHeight(sheet.nextRow, HEADER_HEIGHT);
  const headings = questions.map((_, index) => ({ value: questionName(profile, index, lang), style: UPRIGHT }));
  sheet.addRow(caption('', STYLES.header), ...headings);

  const [{ row: thresholdRow }] = sheet.addRow(caption(text.threshold));
  const thresholds = questions.map(({ key, test }, index) => {
    if (test)
      return putNumber(target, thresholdRow, index + 1, { label: key, value: test.threshold, limits: EDGE_LIMITS });
    sheet.put(thresholdRow, index + 1, { value: null, style: STYLES.number });
    return undefined;
  });

  const answers = sheet.at(sheet.nextRow, 1, coefficients.length, questions.length);
  coefficients.forEach((_, column) => {
    const name = coefficients.length === columnNames[lang].length ? `: ${itemAt(columnNames[lang], column)}` : '';
    const [{ row }] = sheet.addRow(caption(text.combination(column + 1) + name));
    questions.forEach(({ key, reference }, index) =>
      putNumber(target, row, index + 1, { label: key, value: Number(reference[column]), limits: ZERO_OR_ONE }),
    );
  });

  sheet.addGap();
  const [{ row }] = sheet.addRow(caption(text.coefficients));
  const cells = coefficients.map((value, index) =>
    putNumber(target, row, index + 1, { label: 'ksv', value, limits: OVERRIDE_LIMITS.ksv }),
  );
  checkAscends(target, cells, text.coefficientsAscend);
  const leaks = questions.findIndex(({ key }) => key === profile.leakFact);
  const [, leakCoefficient] = sheet.addRow(caption(text.leakCoefficient), {
    value: leakCoefficientOf(profile) ?? 0,
    formula: leaks < 0 ? undefined : f`IFERROR(INDEX(${spanAll(cells)},1,MATCH(1,${columnOf(answers, leaks)},0)),0)`,
    style: STYLES.number,
  });
  return { thresholds, answers, coefficients: spanAll(cells), leakCoefficient };
}
