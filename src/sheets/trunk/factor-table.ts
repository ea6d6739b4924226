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
import type { CheckedSheet } from '../common/checked-sheet';
import { crossCheck, inputCell, NO_RESULT, numberRule, optional, type Guard } from '../common/inputs';
import { decimals, formatted, STYLES } from '../common/theme';
import { f } from '../model/formula';
import type { Ref } from '../model/model';
import { checkInput, TRUNK_PREFIX } from './cells';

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

function addHeader({ sheet, lang }: CheckedSheet): void {
  const text = factorSheetText[lang];
  const tall = [text.group, 'p_{i}', text.factor, 'q_{ij}', 'p_{i}·q_{ij}'].map((name) => header(name, { rows: 2 }));
  sheet.addRow(...tall, ...SIDES.map((side) => header(sideNames[lang][side], { columns: SIDE_COLUMNS.count })));
  const columns = SIDES.flatMap(() => [text.code, text.score, text.contribution].map((name) => header(name)));
  sheet.putRow(sheet.nextRow++, SIDE_COLUMNS.bare, columns);
}

function addFactor(target: CheckedSheet, { code, q }: Factor, p: Ref, { scored }: Pipeline, guard: Guard): void {
  const { sheet, lang } = target;
  const row = sheet.nextRow++;
  const [weightRule, scoreRule] = [numberRule(PROBABILITY, lang), optional(numberRule(FACTOR_SCORE, lang), lang)];
  const [, qCell] = sheet.putRow(row, COLUMNS.factor, [
    caption(factorNames[lang][code]),
    inputCell(q, weightRule, `${TRUNK_PREFIX}q_${code}`),
  ]);
  checkInput(target, qCell, `q, ${code}`, weightRule);
  // Not behind the guard, since a check sums these.
  const product = f`IFERROR(${p}*${qCell},${NO_RESULT})`;
  const weight = sheet.put(row, COLUMNS.weight, {
    value: FACTOR_WEIGHTS[code],
    formula: product,
    style: FOUR_DECIMALS,
  });
  for (const side of SIDES) {
    const { scores, contributions } = scored[side];
    const [, score] = sheet.putRow(row, SIDE_COLUMNS[side], [
      caption(code, STYLES.centered),
      inputCell(scores[code] ?? null, scoreRule, `${TRUNK_PREFIX}${side}_${code}`),
    ]);
    checkInput(target, score, code, scoreRule);
    const formula = f`IF(ISBLANK(${score}),"",${guard.result(f`${weight}*${score}`)})`;
    sheet.put(row, score.column + 1, { value: contributions[code] ?? '', formula, style: FOUR_DECIMALS });
  }
}

function checkSum(target: CheckedSheet, weights: Ref, what: string): void {
  const { sheet, lang } = target;
  const holds = f`ABS(SUM(${weights})-1)<=${WEIGHT_TOLERANCE}`;
  const first = sheet.at(weights.row, weights.column);
  target.check(weights.row, crossCheck(holds, first, factorSheetText[lang].weightsSum(what), lang));
}

export function addFactorTable(target: CheckedSheet, pipeline: Pipeline, guard: Guard): FactorTable {
  const { sheet, lang } = target;
  addHeader(target);
  const top = sheet.nextRow;
  const rule = numberRule(PROBABILITY, lang);
  FACTOR_GROUPS.forEach(({ p }, index) => {
    const factors = FACTORS.filter(({ group }) => group === index);
    const rows = factors.length;
    const [, pCell] = sheet.putRow(sheet.nextRow, 0, [
      caption(`${index + 1}. ${itemAt(groupNames[lang], index)}`, STYLES.label, { rows }),
      { ...inputCell(p, rule, `${TRUNK_PREFIX}p${index + 1}`), rows },
    ]);
    checkInput(target, pCell, `p${index + 1}`, rule);
    for (const factor of factors) addFactor(target, factor, pCell, pipeline, guard);
    checkSum(target, sheet.at(pCell.row, COLUMNS.q, rows), 'q');
  });
  checkSum(target, sheet.at(top, COLUMNS.p, FACTORS.length), 'p');
  return {
    weights: sheet.at(top, COLUMNS.weight, FACTORS.length),
    scores: recordOf(SIDES, (side) => sheet.at(top, SIDE_COLUMNS[side], FACTORS.length, 2)),
  };
}
