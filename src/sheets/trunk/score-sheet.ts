/** The МЭОЧАГаз sheet: from the 42 factors' scores to B and λ, with the bare and the cased pipe side by side. */
import { PROBABILITY } from '../../core/limits';
import { itemAt, recordOf, sum } from '../../core/lists';
import { FACTOR_GROUPS, FACTOR_WEIGHTS, FACTORS, METRES_PER_1000_KM, WEIGHT_TOLERANCE } from '../../core/trunk/factors';
import { FACTOR_SCORE, SCORE_PARAMETERS, TOTAL_SCORE } from '../../core/trunk/parameters';
import { SCORE_KEYS, SIDES, type Pipeline, type Side } from '../../core/trunk/rates';
import { sheetText } from '../../i18n/common/sheet';
import { withUnit } from '../../i18n/condition/terms';
import { caveatText } from '../../i18n/trunk/caveats';
import { factorNames, groupNames } from '../../i18n/trunk/factors';
import { trunkParameterTerms } from '../../i18n/trunk/parameters';
import { factorSheetText, studySheetText } from '../../i18n/trunk/sheets';
import { inUnits, sideNames } from '../../i18n/trunk/terms';
import { addRemark, addTitle, caption, header, live } from '../common/blocks';
import { numberRule, optional, type Guard } from '../common/inputs';
import type { LiveText } from '../common/live-text';
import { Row } from '../common/rows';
import { fixed, SCIENTIFIC, STYLES } from '../common/theme';
import { addGuardRow, markVoid, type InputSheet } from '../common/working-sheet';
import { columnOf, f, rowOf } from '../model/formula';
import type { Formula, Ref, Value } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { TRUNK_RATE, TRUNK_SCORE } from './calls';
import { addWarningLine, TRUNK_PREFIX, trunkInput } from './cells';

/** Group, p, factor, q, p·q; then code, score and contribution for each side. */
export const FACTOR_WIDTHS: readonly number[] = [19, 6, 54, 6, 8, 6, 7, 9, 6, 7, 9];
const SIDE_COLUMNS = { bare: 5, cased: 8, count: 3 } as const;
const COLUMNS = { p: 1, factor: 2, q: 3, weight: 4 } as const;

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

function addFactorTable(target: InputSheet, { scored }: Pipeline, guard: Guard): FactorTable {
  const { sheet, lang, checks } = target;
  const [weightRule, scoreRule] = [numberRule(PROBABILITY, lang), optional(numberRule(FACTOR_SCORE, lang), lang)];
  const addFactor = ({ code, q }: (typeof FACTORS)[number], p: Ref): void => {
    const row = new Row(sheet, COLUMNS.factor).label(factorNames[lang][code]);
    const qCell = row.input(checks, trunkInput(`q_${code}`, q, weightRule, `q, ${code}`));
    const weight = row.live(FACTOR_WEIGHTS[code], f`${p}*${qCell}`, fixed(4));
    for (const side of SIDES) {
      row.label(code, 1, STYLES.centered);
      const score = row.input(
        checks,
        trunkInput(`${side}_${code}`, scored[side].scores[code] ?? null, scoreRule, code),
      );
      row.live(scored[side].contributions[code] ?? '', f`IF(ISBLANK(${score}),"",${weight}*${score})`, fixed(4));
    }
  };
  const checkSum = (weights: Ref, what: string): void => {
    const holds = f`ABS(SUM(${weights})-1)<=${WEIGHT_TOLERANCE}`;
    checks.together(holds, rowOf(weights, 0), factorSheetText[lang].weightsSum(what));
  };
  addHeader(target);
  const top = sheet.nextRow;
  FACTOR_GROUPS.forEach(({ p }, index) => {
    const factors = FACTORS.filter(({ group }) => group === index);
    const [row, rows, key] = [sheet.nextRow, factors.length, `p${index + 1}`];
    sheet.put(row, 0, caption(`${index + 1}. ${itemAt(groupNames[lang], index)}`, STYLES.label, { rows }));
    const pCell = checks.input(sheet.at(row, COLUMNS.p), { ...trunkInput(key, p, weightRule, key), rows });
    for (const factor of factors) addFactor(factor, pCell);
    checkSum(sheet.at(row, COLUMNS.q, rows), 'q');
  });
  checkSum(sheet.at(top, COLUMNS.p, FACTORS.length), 'p');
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
  const row = new Row(sheet).label(label, LABEL.columns);
  return recordOf(SIDES, (side) => row.put({ ...specOf(side), ...VALUE }));
}

function addCoefficients(target: InputSheet, { trunk }: Pipeline): Record<(typeof COEFFICIENT_KEYS)[number], Ref> {
  const { sheet, lang, checks, working } = target;
  const text = sheetText[lang];
  sheet.addRow(header(text.parameter, LABEL), header(text.value, VALUE), header(text.defaultValue, VALUE));
  return recordOf(COEFFICIENT_KEYS, (key) => {
    const [{ name, symbol, unit }, spec] = [trunkParameterTerms(key, lang), SCORE_PARAMETERS[key]];
    const row = new Row(sheet).label(withUnit(`${name} ${symbol}`, unit), LABEL.columns);
    const input = trunkInput(key, trunk[key], numberRule(spec.limits, lang));
    const cell = row.input(checks, { ...input, symbol: working.nameFor(symbol), ...VALUE });
    row.put({ ...live(spec.default), ...VALUE });
    return cell;
  });
}

/** B is the factors' sum once all are scored, and the typed one until then. */
function addScore(target: InputSheet, { scored }: Pipeline, table: FactorTable, guard: Guard): BySide<number> {
  const { sheet, lang, checks } = target;
  const text = factorSheetText[lang];
  const scoresOf = (side: Side): Ref => columnOf(table.scores[side], 1);
  const partialSum = (side: Side): Formula => f`SUMPRODUCT(${table.weights},${scoresOf(side)})`;
  const count = addSides(sheet, text.scored, (side) =>
    live(Object.keys(scored[side].scores).length, f`COUNT(${scoresOf(side)})`),
  );
  const isComplete = (side: Side): Formula => f`${count[side]}=ROWS(${table.weights})`;
  addSides(sheet, text.partialSum, (side) =>
    live(sum(Object.values(scored[side].contributions)), guard.result(partialSum(side)), fixed(4)),
  );
  const rule = optional(numberRule(TOTAL_SCORE, lang), lang);
  const row = new Row(sheet).label(text.typedScore, LABEL.columns);
  const typed = recordOf(SIDES, (side) => {
    const value = scored[side].isTyped ? scored[side].score : null;
    return row.input(checks, { ...trunkInput(`${SCORE_KEYS[side]}Typed`, value, rule, text.typedScore), ...VALUE });
  });
  for (const side of SIDES) {
    const [cell, complete] = [typed[side], isComplete(side)];
    const covers = f`OR(${complete},NOT(ISNUMBER(${cell})),${cell}>=${partialSum(side)}-${WEIGHT_TOLERANCE})`;
    checks.together(f`OR(${complete},NOT(ISBLANK(${cell})))`, cell, text.needsScore);
    checks.together(covers, cell, text.belowScores);
    checks.together(f`OR(NOT(${complete}),${partialSum(side)}>0)`, count[side], text.allZero);
  }
  addSides(sheet, text.basis, (side) => {
    const basis = f`IF(${isComplete(side)},${text.fromScores},${text.typed})`;
    return live(scored[side].isTyped ? text.typed : text.fromScores, guard.result(basis));
  });
  return addSides(sheet, text.total, (side) => {
    const score = f`IF(${isComplete(side)},${TRUNK_SCORE(table.scores[side], table.weights)},${typed[side]})`;
    return live(scored[side].score, guard.result(score), fixed(4, STYLES.result), TRUNK_PREFIX + SCORE_KEYS[side]);
  });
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
  const rate = addSides(sheet, inUnits(lang).per1000Km(text.rate), (side) => {
    const formula = guard.result(TRUNK_RATE(score[side], kRegion, kAge, kCategory, avg, scoreAvg));
    return live(pipeline.scored[side].rate, formula, fixed(7, STYLES.result), TRUNK_PREFIX + RATE_NAMES[side]);
  });
  const perMetre = addSides(sheet, inUnits(lang).perMetre('λ'), (side) =>
    live(rate[side].value / METRES_PER_1000_KM, guard.result(f`${rate[side]}/${METRES_PER_1000_KM}`), SCIENTIFIC),
  );
  addWarningLine(sheet, unused);
  addRemark(sheet, caveatText[lang].misprints.factor);
  close();
  return { rates: { rateBare: perMetre.bare, rateCased: perMetre.cased }, guard, score };
}
