/** The МЭОЧАГаз sheet: from the 42 factors' scores to B and λ, with the bare and the cased pipe side by side. */
import { PROBABILITY } from '../../core/limits';
import { itemAt, recordOf, sum } from '../../core/lists';
import {
  FACTOR_GROUPS,
  FACTOR_WEIGHTS,
  FACTORS,
  METRES_PER_1000_KM,
  WEIGHT_TOLERANCE,
  type Factor,
} from '../../core/trunk/factors';
import { FACTOR_SCORE, SCORE_PARAMETERS, TOTAL_SCORE } from '../../core/trunk/parameters';
import { SCORE_KEYS, SIDES, type Pipeline, type Side } from '../../core/trunk/rates';
import { sheetText } from '../../i18n/common/sheet';
import { withUnit } from '../../i18n/condition/terms';
import { caveatText } from '../../i18n/trunk/caveats';
import { factorNames, groupNames } from '../../i18n/trunk/factors';
import { trunkParameterTerms } from '../../i18n/trunk/parameters';
import { factorSheetText, studySheetText } from '../../i18n/trunk/sheets';
import { sideNames, units } from '../../i18n/trunk/terms';
import { addRemark, addTitle, caption, header } from '../common/blocks';
import { numberRule, optional, type Guard, type InputRule } from '../common/inputs';
import type { LiveText } from '../common/live-text';
import { decimals, formatted, STYLES } from '../common/theme';
import { addGuardRow, markVoid, type InputSheet } from '../common/working-sheet';
import { columnOf, f } from '../model/formula';
import type { Formula, Ref, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { TRUNK_RATE, TRUNK_SCORE } from './calls';
import { addWarningLine, labelOf, SCIENTIFIC, TRUNK_PREFIX } from './cells';

/** Group, p, factor, q, p·q; then code, score and contribution for each side. */
export const FACTOR_WIDTHS: readonly number[] = [19, 6, 54, 6, 8, 6, 7, 9, 6, 7, 9];
const SIDE_COLUMNS = { bare: 5, cased: 8, count: 3 } as const;
const COLUMNS = { p: 1, factor: 2, q: 3, weight: 4 } as const;
export const FOUR_DECIMALS = formatted(decimals(4));

interface FactorTable {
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

function addFactorTable(target: InputSheet, pipeline: Pipeline, guard: Guard): FactorTable {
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

const COEFFICIENT_KEYS = ['avg', 'kRegion', 'kAge', 'kCategory', 'scoreAvg'] as const;
const RATE_NAMES = { bare: 'lambda', cased: 'lambdaCased' } as const;
const LABEL = { columns: SIDE_COLUMNS.bare };
const VALUE = { columns: SIDE_COLUMNS.count };

type BySide<V extends Value> = Record<Side, CellRef<V>>;

/** What a rate sheet gives the study: rates per metre a year, and the guard of its inputs. */
export interface RateSheet<Key extends string> {
  readonly rates: Readonly<Record<Key, Ref>>;
  readonly guard: Guard;
}

function addSides<V extends Value>(sheet: Sheet, label: string, specOf: (side: Side) => CellSpec<V>): BySide<V> {
  const [{ row }] = sheet.addRow(caption(label, STYLES.label, LABEL));
  return recordOf(SIDES, (side) =>
    sheet.put(row, SIDE_COLUMNS[side], { style: STYLES.number, ...specOf(side), ...VALUE }),
  );
}

function addCoefficients(target: InputSheet, { trunk }: Pipeline): Record<(typeof COEFFICIENT_KEYS)[number], Ref> {
  const { sheet, lang } = target;
  const text = sheetText[lang];
  sheet.addRow(header(text.parameter, LABEL), header(text.value, VALUE), header(text.defaultValue, VALUE));
  return recordOf(COEFFICIENT_KEYS, (key) => {
    const rule = numberRule(SCORE_PARAMETERS[key].limits, lang);
    const [{ row }] = sheet.addRow(caption(labelOf(key, lang), STYLES.label, LABEL));
    const [name, symbol] = [TRUNK_PREFIX + key, target.working.nameFor(trunkParameterTerms(key, lang).symbol)];
    sheet.put(row, SIDE_COLUMNS.cased, { value: SCORE_PARAMETERS[key].default, style: STYLES.number, ...VALUE });
    return target.checks.input(sheet.at(row, SIDE_COLUMNS.bare), {
      value: trunk[key],
      label: name,
      rule,
      name,
      symbol,
      ...VALUE,
    });
  });
}

/** B is the factors' sum once all are scored, and the typed one until then. */
function addScore(target: InputSheet, { scored }: Pipeline, table: FactorTable, guard: Guard): BySide<number> {
  const { sheet, lang } = target;
  const text = factorSheetText[lang];
  const scoresOf = (side: Side): Ref => columnOf(table.scores[side], 1);
  const partialSum = (side: Side): Formula => f`SUMPRODUCT(${table.weights},${scoresOf(side)})`;
  const count = addSides(sheet, text.scored, (side) => ({
    value: Object.keys(scored[side].scores).length,
    formula: f`COUNT(${scoresOf(side)})`,
  }));
  const isComplete = (side: Side): Formula => f`${count[side]}=ROWS(${table.weights})`;
  addSides(sheet, text.partialSum, (side) => ({
    value: sum(Object.values(scored[side].contributions)),
    formula: guard.result(partialSum(side)),
    style: FOUR_DECIMALS,
  }));
  const rule = optional(numberRule(TOTAL_SCORE, lang), lang);
  const [{ row }] = sheet.addRow(caption(text.typedScore, STYLES.label, LABEL));
  const typed = recordOf(SIDES, (side) => {
    const [value, name] = [scored[side].isTyped ? scored[side].score : null, `${TRUNK_PREFIX}${SCORE_KEYS[side]}Typed`];
    return target.checks.input(sheet.at(row, SIDE_COLUMNS[side]), {
      value,
      label: text.typedScore,
      rule,
      name,
      ...VALUE,
    });
  });
  for (const side of SIDES) {
    const [cell, complete] = [typed[side], isComplete(side)];
    const covers = f`OR(${complete},NOT(ISNUMBER(${cell})),${cell}>=${partialSum(side)}-${WEIGHT_TOLERANCE})`;
    target.checks.together(f`OR(${complete},NOT(ISBLANK(${cell})))`, cell, text.needsScore);
    target.checks.together(covers, cell, text.belowScores);
    target.checks.together(f`OR(NOT(${complete}),${partialSum(side)}>0)`, count[side], text.allZero);
  }
  addSides(sheet, text.basis, (side) => ({
    value: scored[side].isTyped ? text.typed : text.fromScores,
    formula: guard.result(f`IF(${isComplete(side)},${text.fromScores},${text.typed})`),
  }));
  return addSides(sheet, text.total, (side) => ({
    value: scored[side].score,
    formula: guard.result(f`IF(${isComplete(side)},${TRUNK_SCORE(table.scores[side], table.weights)},${typed[side]})`),
    name: TRUNK_PREFIX + SCORE_KEYS[side],
    style: formatted(decimals(4), STYLES.result),
  }));
}

/** `unused` warns while the study takes other rates than these. */
export function fillScoreSheet(
  target: InputSheet,
  pipeline: Pipeline,
  unused: LiveText,
): RateSheet<keyof Pipeline['computed']['gazprom']> & { score: BySide<number> } {
  const { sheet, lang } = target;
  const text = factorSheetText[lang];
  addTitle(sheet, text.title);
  addRemark(sheet, text.hint);
  const { guard, close } = addGuardRow(target, `${TRUNK_PREFIX}scoreErrors`);
  sheet.addGap();
  const table = addFactorTable(target, pipeline, guard);
  sheet.addGap();
  const { kRegion, kAge, kCategory, avg, scoreAvg } = addCoefficients(target, pipeline);
  sheet.addGap();
  sheet.addRow(header(studySheetText[lang].rate, LABEL), ...SIDES.map((side) => header(sideNames[lang][side], VALUE)));
  const score = addScore(target, pipeline, table, guard);
  const rate = addSides(sheet, withUnit(text.rate, units[lang].per1000Km), (side) => ({
    value: pipeline.scored[side].rate,
    formula: guard.result(TRUNK_RATE(score[side], kRegion, kAge, kCategory, avg, scoreAvg)),
    name: TRUNK_PREFIX + RATE_NAMES[side],
    style: formatted(decimals(7), STYLES.result),
  }));
  const perMetre = addSides(sheet, withUnit('λ', units[lang].perMetre), (side) => ({
    value: pipeline.scored[side].rate / METRES_PER_1000_KM,
    formula: guard.result(f`${rate[side]}/${METRES_PER_1000_KM}`),
    style: SCIENTIFIC,
  }));
  addWarningLine(sheet, unused, unused.value);
  addRemark(sheet, caveatText[lang].misprints.factor);
  close();
  return { rates: { rateBare: perMetre.bare, rateCased: perMetre.cased }, guard, score };
}
