/** The 42 factors of МЭОЧАГаз, with the bare and the cased pipe side by side. */
import { PROBABILITY } from '../../core/limits';
import { itemAt, recordOf } from '../../core/lists';
import { FACTOR_GROUPS, FACTOR_WEIGHTS, FACTORS, WEIGHT_TOLERANCE, type Factor } from '../../core/trunk/factors';
import { FACTOR_SCORE } from '../../core/trunk/parameters';
import { SIDES, type Pipeline, type Side } from '../../core/trunk/rates';
import { factorNames, groupNames } from '../../i18n/trunk/factors';
import { factorSheetText } from '../../i18n/trunk/sheets';
import { sideNames } from '../../i18n/trunk/terms';
import { caption, header } from '../common/blocks';
import { numberRule, optional, type Guard, type InputRule } from '../common/inputs';
import { decimals, formatted, STYLES } from '../common/theme';
import { markVoid, type InputSheet } from '../common/working-sheet';
import { f } from '../model/formula';
import type { Ref } from '../model/model';
import { TRUNK_PREFIX } from './cells';

/** Group, p, factor, q, p·q; then code, score and contribution for each side. */
export const FACTOR_WIDTHS: readonly number[] = [19, 6, 54, 6, 8, 6, 7, 9, 6, 7, 9];
export const SIDE_COLUMNS = { bare: 5, cased: 8, count: 3 } as const;
const COLUMNS = { p: 1, factor: 2, q: 3, weight: 4 } as const;
export const FOUR_DECIMALS = formatted(decimals(4));

export interface FactorTable {
  readonly weights: Ref;
  /** Two columns: code and score. */
  readonly scores: Readonly<Record<Side, Ref>>;
}

function addHeader({ sheet, lang }: InputSheet): void {
  const text = factorSheetText[lang];
  const tall = [text.group, 'p_{i}', text.factor, 'q_{ij}', 'p_{i}·q_{ij}'].map((name) => header(name, { rows: 2 }));
  sheet.addRow(...tall, ...SIDES.map((side) => header(sideNames[lang][side], { columns: SIDE_COLUMNS.count })));
  const columns = SIDES.flatMap(() => [text.code, text.score, text.contribution].map((name) => header(name)));
  sheet.putRow(sheet.nextRow++, SIDE_COLUMNS.bare, columns);
}

function addFactor(
  target: InputSheet,
  { code, q }: Factor,
  p: Ref,
  { scored }: Pipeline,
  rules: Record<'weight' | 'score', InputRule>,
): void {
  const { sheet, lang, checks } = target;
  const row = sheet.nextRow++;
  sheet.put(row, COLUMNS.factor, caption(factorNames[lang][code]));
  const qCell = checks.input(sheet.at(row, COLUMNS.q), {
    value: q,
    label: `q, ${code}`,
    rule: rules.weight,
    name: `${TRUNK_PREFIX}q_${code}`,
  });
  const weight = sheet.put(row, COLUMNS.weight, {
    value: FACTOR_WEIGHTS[code],
    formula: f`${p}*${qCell}`,
    style: FOUR_DECIMALS,
  });
  for (const side of SIDES) {
    const { scores, contributions } = scored[side];
    const { column } = sheet.put(row, SIDE_COLUMNS[side], caption(code, STYLES.centered));
    const name = `${TRUNK_PREFIX}${side}_${code}`;
    const score = checks.input(sheet.at(row, column + 1), {
      value: scores[code] ?? null,
      label: code,
      rule: rules.score,
      name,
    });
    const formula = f`IF(ISBLANK(${score}),"",${weight}*${score})`;
    sheet.put(row, score.column + 1, { value: contributions[code] ?? '', formula, style: FOUR_DECIMALS });
  }
}

function checkSum(target: InputSheet, weights: Ref, what: string): void {
  const { sheet, lang } = target;
  const holds = f`ABS(SUM(${weights})-1)<=${WEIGHT_TOLERANCE}`;
  const first = sheet.at(weights.row, weights.column);
  target.checks.together(holds, first, factorSheetText[lang].weightsSum(what));
}

export function addFactorTable(target: InputSheet, pipeline: Pipeline, guard: Guard): FactorTable {
  const { sheet, lang } = target;
  addHeader(target);
  const top = sheet.nextRow;
  const rules = { weight: numberRule(PROBABILITY, lang), score: optional(numberRule(FACTOR_SCORE, lang), lang) };
  FACTOR_GROUPS.forEach(({ p }, index) => {
    const factors = FACTORS.filter(({ group }) => group === index);
    const rows = factors.length;
    const { row } = sheet.put(
      sheet.nextRow,
      0,
      caption(`${index + 1}. ${itemAt(groupNames[lang], index)}`, STYLES.label, { rows }),
    );
    const label = `p${index + 1}`;
    const pCell = target.checks.input(sheet.at(row, COLUMNS.p), {
      value: p,
      label,
      rule: rules.weight,
      name: TRUNK_PREFIX + label,
      rows,
    });
    for (const factor of factors) addFactor(target, factor, pCell, pipeline, rules);
    checkSum(target, sheet.at(pCell.row, COLUMNS.q, rows), 'q');
  });
  checkSum(target, sheet.at(top, COLUMNS.p, FACTORS.length), 'p');
  for (const side of SIDES) markVoid(sheet, sheet.at(top, SIDE_COLUMNS[side] + 2, FACTORS.length), guard);
  return {
    weights: sheet.at(top, COLUMNS.weight, FACTORS.length),
    scores: recordOf(SIDES, (side) => sheet.at(top, SIDE_COLUMNS[side], FACTORS.length, 2)),
  };
}
