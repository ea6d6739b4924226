/**
 * The benchmark's peer: the sheet that an engineer would write for a network of steel sections. A row has its inputs and
 * 38 plain formulas, with no checks, notes, overrides or formatting. It shares no formula with the product.
 */
import { assess, type Assessment } from '../src/core/condition/assess';
import { STEEL } from '../src/core/condition/built-in-profiles';
import { STEEL_PARAMETERS, type ParameterKey } from '../src/core/condition/parameters';
import type { Factor, Question } from '../src/core/condition/profile';
import { factorScore } from '../src/core/condition/score';
import { STATES } from '../src/core/condition/state';
import { itemAt, keysOf, recordOf, sum } from '../src/core/lists';
import type { NetworkRow } from '../src/core/network/network';
import { stateNames } from '../src/i18n/condition/terms';
import { dateValue } from '../src/sheets/common/inputs';
import { Book } from '../src/sheets/model/book';
import { eachRow, f, join, spanAll, type Formula } from '../src/sheets/model/formula';
import type { Ref, Value } from '../src/sheets/model/model';
import { AS_OF, registerCells } from './synthetic-network';

export const LEAN_SHEETS = { total: 'Итог', register: 'Реестр', tables: 'Таблицы' } as const;

const WIDTHS = Array<number>(64).fill(12);
const PLAIN = {};
/** Stands for the edge of the last band. */
const ENDLESS = 1e9;

/** The first sheet holds the number of rows and Σ R_тс. Every cell has its value stored, as in any saved workbook. */
export function leanBook(rows: readonly NetworkRow[]): Book {
  const book = new Book('Lean sheet', { style: 'native', lang: 'ru', asOf: AS_OF });
  const total = book.addSheet(LEAN_SHEETS.total, WIDTHS);
  const sheet = book.addSheet(LEAN_SHEETS.register, WIDTHS);
  const tables = book.addSheet(LEAN_SHEETS.tables, WIDTHS);
  const constants = (...values: Value[]): Ref => spanAll(tables.addRow(...values.map((value) => ({ value }))));

  const [header = [], ...inputs] = registerCells(rows);
  const headings = header.map(String);
  const cell = (heading: string): Ref => eachRow(sheet.at(1, headings.indexOf(heading)));
  const steps: { formula: Formula; value: (assessment: Assessment) => Value | undefined }[] = [];
  const step = (heading: string, formula: Formula, value: (typeof steps)[number]['value']): Ref => {
    headings.push(heading);
    steps.push({ formula, value });
    return cell(heading);
  };
  const isYes = (key: string): Formula => f`${cell(key)}="да"`;

  const scoreOf = (factor: Factor): Formula => {
    if (factor.type === 'answer') return f`IF(${isYes(factor.key)},${factor.yes},${factor.no})`;
    const bands = [...factor.bands].reverse();
    const edges = constants(...bands.map(({ upTo }) => upTo ?? ENDLESS));
    const score = f`INDEX(${constants(...bands.map((band) => band.score))},1,MATCH(${cell(factor.key)},${edges},-1))`;
    return factor.unless ? f`IF(${isYes(factor.unless.key)},${factor.unless.score},${score})` : score;
  };
  const groups = STEEL.groups.map(({ key, factors, weight, keptAfterOverhaul }) => {
    const terms = factors.map((factor) => f`${constants(factor.weight)}*${scoreOf(factor)}`);
    const score = step(key, join('+', terms), ({ facts }) => sum(factors.map((x) => x.weight * factorScore(x, facts))));
    return { term: f`${constants(weight)}*${score}`, keptAfterOverhaul };
  });
  const weighted = (some: typeof groups): Formula =>
    join(
      '+',
      some.map(({ term }) => term),
    );
  const bgp = step('bgp', weighted(groups), ({ outcome }) => outcome.bgp);
  const kept = groups.filter((group) => group.keptAfterOverhaul);
  const bgpAfter = step('bgpAfter', weighted(kept), ({ outcome }) => outcome.bgpAfter);

  const answerOf = ({ key, test, fallback = key, or }: Question): Formula => {
    const given = cell(fallback);
    const own = test && (test.is === 'above' ? f`${given}>${test.threshold}` : f`${given}<${test.threshold}`);
    return f`IF(${or ? f`OR(${own ?? isYes(key)},${isYes(or)})` : (own ?? isYes(key))},1,0)`;
  };
  const answers = STEEL.questions.map((question, index) =>
    step(`answer ${index + 1}`, answerOf(question), ({ computed }) => Number(computed?.joint.answers[index])),
  );
  const counts = spanAll(
    STEEL.coefficients.map((_, index) => {
      const reference = constants(...STEEL.questions.map((question) => Number(question.reference[index])));
      const formula = f`SUMPRODUCT(--(${spanAll(answers)}=${reference}))`;
      return step(`matches ${index + 1}`, formula, ({ computed }) => computed?.joint.matches[index]);
    }),
  );
  const severest = f`SUMPRODUCT(MAX((${counts}=MAX(${counts}))*${constants(...STEEL.coefficients)}))`;
  const ksv = step('ksv', severest, ({ outcome }) => outcome.ksv);
  const bsv = step('bsv', f`${bgp}*${ksv}`, ({ outcome }) => outcome.bsv);

  const p = recordOf<ParameterKey, Ref>(keysOf(STEEL_PARAMETERS), (key) => constants(STEEL_PARAMETERS[key]));
  const length = cell('length');
  const accident = (score: Ref): Formula => {
    const leaks = f`${p.omega1}*${score}/${p.bAvg}+${p.omegaMech}+${p.omegaWeld}+${p.omegaOther}`;
    return f`(1-EXP(-(${leaks})*${length}*${p.years}))*(1-${p.pDetect})*${p.pGas}*${p.pIgnite}`;
  };
  const running = (score: Ref, pav: Ref): Formula =>
    f`${length}*${p.years}*(${p.cost1}*${p.omega1}+${p.cost2}*${p.omega2})*${score}/${p.bAvg}+${p.damage}*${pav}`;
  const capital = f`${length}*(${p.costDiagnosis}+${p.share}*(${p.costDesign}*${p.kDesign}+${p.costOverhaul}))`;
  const pavTc = step('pavTc', accident(bsv), ({ outcome }) => outcome.tc.pav);
  const pavPr = step('pavPr', accident(bgpAfter), ({ outcome }) => outcome.pr.pav);
  const rtc = step('rtc', running(bsv, pavTc), ({ outcome }) => outcome.rtc);
  const rpr = step('rpr', f`${capital}+${running(bgpAfter, pavPr)}`, ({ outcome }) => outcome.rpr);
  const ratio = step('ratio', f`${rtc}/${rpr}`, ({ outcome }) => outcome.ratio);
  const name = (index: number): string => stateNames.ru[itemAt(STATES, index)];
  const severe = f`IF(${ratio}<=${p.ratioLimit},${name(2)},${name(3)})`;
  const state = f`IF(${ratio}<${p.ratioPartly},${name(0)},IF(${ratio}<${p.ratioInoperable},${name(1)},${severe}))`;
  step('state', state, ({ outcome }) => stateNames.ru[outcome.state]);
  const due = f`MAX(EDATE(${cell('commissioned')},12*${p.firstTerm}),EDATE(${cell('lastAssessed')},12*${p.years}))`;
  step('due', due, (assessment) => dateValue(assessment.due));

  const assessed = (index: number): Assessment => assess(itemAt(rows, index).section, STEEL);
  const inputValue = (value: string | number): Value =>
    typeof value === 'string' && /^\d{4}-/.test(value) ? { date: value } : value;
  sheet.addRow(...headings.map((value) => ({ value })));
  sheet.addTable({
    rowCount: rows.length,
    columns: [...header.map(() => ({ style: PLAIN })), ...steps.map(({ formula }) => ({ style: PLAIN, formula }))],
    rowAt: (index) => {
      const assessment = assessed(index);
      return {
        values: [...itemAt(inputs, index).map(inputValue), ...steps.map((own) => own.value(assessment) ?? null)],
      };
    },
  });
  const risks = sheet.at(1, rtc.column, rows.length);
  // These two alone hold no value, so a program that does not calculate cannot pass.
  total.addRow({ value: null, formula: f`COUNT(${risks})` }, { value: null, formula: f`SUM(${risks})` });
  return book;
}
