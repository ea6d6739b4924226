/** The residual life of one section: a page to put in a report, with its tables behind it. */
import { assessLife, SITE_KEYS, type LifeResult, type LifeSection } from '../../core/life/assess';
import type { LifeSettings } from '../../core/life/parameters';
import { DAMAGE_KEYS } from '../../core/life/rates';
import { itemAt, recordOf } from '../../core/lists';
import { withUnit } from '../../i18n/condition/terms';
import { lifeSheetText } from '../../i18n/life/sheets';
import { DAMAGE_SYMBOLS, lifeInputTerms, lifeParameterTerms, lifeText, lifeVerdictNames } from '../../i18n/life/terms';
import {
  addEditingHint,
  addFigure,
  addHeaderRow,
  addHeading,
  addLiveLine,
  addRemark,
  addTitle,
  caption,
} from '../common/blocks';
import { COLORS, decimals, formatted, STYLES } from '../common/theme';
import { markVoid, shownIf, WorkingSheet, type InputSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import { f, rowOf, spanAll } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { addCurveSheet } from './curves';
import {
  basisValue,
  inputFormulas,
  inputValue,
  isThin,
  lifeValue,
  rateRowValue,
  rateSteps,
  resultFormulas,
  ruleOf,
  verdictHighlights,
  type InputFormulas,
  type LifeInputKey,
  type RateSteps,
} from './formulas';
import { addSettingsSheets, LIFE_PREFIX, type SettingsCells } from './settings';

interface Page extends SettingsCells {
  readonly target: InputSheet;
  readonly section: LifeSection;
  readonly result: LifeResult;
}

type ResultCells = Record<'rate' | 'shape', CellRef<number>> & { life: CellRef<number | string> };

/** The verdict, its reason, the life, and the note on extrapolation. */
const CONCLUSION_ROWS = 4;

function addConclusion({ target, guard, result, tables }: Page, cells: ResultCells, basis: Ref): void {
  const { sheet, lang } = target;
  const [text, words, names] = [lifeSheetText[lang], lifeText[lang], lifeVerdictNames[lang]];
  const formula = guard.verdict(resultFormulas(cells.rate, cells.shape, tables, lang).verdict);
  const look = { style: STYLES.result, name: `${LIFE_PREFIX}verdict`, roomFor: '\n' };
  const verdict = addLiveLine(sheet, { value: names[result.verdict], formula }, look);
  sheet.highlights.push(...verdictHighlights(sheet.at(verdict.row, 0, 1, sheet.printedColumns), lang));

  const reasons = { 'no-damage': text.noDamage, 'not-needed': text.isAbovePlan, needed: text.isNotAbovePlan };
  const byPlan = f`IF(${verdict}=${names.needed},${reasons.needed},${reasons['not-needed']})`;
  const reason = guard.note(f`IF(${verdict}=${names['no-damage']},${reasons['no-damage']},${byPlan})`);
  addLiveLine(
    sheet,
    { value: reasons[result.verdict], formula: reason },
    { roomFor: text.noDamage, name: `${LIFE_PREFIX}reason` },
  );
  const life = { value: cells.life.value, formula: cells.life, style: formatted(decimals(2), STYLES.result) };
  addFigure(sheet, { name: words.life, symbol: 't', unit: words.years }, life);
  const note = { text: text.extrapolatedNote, when: f`${basis}=${words.extrapolated}`, holds: result.extrapolated };
  addLiveLine(sheet, shownIf(note), { roomFor: note.text });
}

const WIDTHS = [40, 13, 15, 14, 22];
const INPUT_COLUMN = 2;
const CHART_ROWS = 18;
const SYMBOLS: Partial<Record<LifeInputKey, string>> = { diameter: 'D', wall: 's' };
/** From the row of the total λ, past a gap and a heading. */
const ROWS_TO_STEPS = 3;
const RATE = formatted(decimals(8));

type Inputs = Record<LifeInputKey, CellRef<number | string>>;

function putInput({ target, section }: Page, row: number, key: LifeInputKey, columns = 1): CellRef<number | string> {
  const { sheet, lang, checks } = target;
  return checks.input(sheet.at(row, INPUT_COLUMN), {
    value: inputValue(section, key),
    label: lifeInputTerms(key, lang).short,
    rule: ruleOf(key, checks.yesNoRule, lang),
    name: LIFE_PREFIX + key,
    symbol: SYMBOLS[key],
    columns,
  });
}

function addInputs(page: Page): Inputs {
  const { sheet, lang } = page.target;
  const text = lifeSheetText[lang];
  addHeading(sheet, text.inputs);
  for (const key of ['id', 'place'] as const) {
    sheet.addRow(caption(text[key], STYLES.label, { columns: INPUT_COLUMN }), {
      value: page.section[key] ?? null,
      style: formatted('@', STYLES.input),
      columns: WIDTHS.length - INPUT_COLUMN,
    });
  }
  const facts = recordOf(['diameter', 'wall', ...SITE_KEYS] as const, (key) => {
    const { name, unit } = lifeInputTerms(key, lang);
    const [label] = sheet.addRow(caption(withUnit(name, unit), STYLES.label, { columns: INPUT_COLUMN }));
    return putInput(page, label.row, key, WIDTHS.length - INPUT_COLUMN);
  });
  page.target.checks.together(isThin(facts.diameter, facts.wall), facts.wall, text.wallTooThick);

  addHeading(sheet, text.damage);
  addHeaderRow(sheet, text.damageColumns);
  const counts = recordOf(DAMAGE_KEYS, (key) => {
    const [label] = sheet.addRow(
      caption(lifeInputTerms(key, lang).name),
      caption(DAMAGE_SYMBOLS[key], STYLES.centered),
    );
    return putInput(page, label.row, key);
  });
  return { ...facts, ...counts };
}

/** Completes the rows of damage with their unit rates and parts, and returns their total λ. */
function addRate(
  { target, guard, result }: Page,
  inputs: Inputs,
  formulas: InputFormulas,
  steps: RateSteps,
): CellRef<number> {
  const { sheet, lang } = target;
  const parts = DAMAGE_KEYS.map((key) => {
    const count = inputs[key];
    const unitRate = { value: result.unitRates[key], formula: steps.rateOf(key), style: RATE };
    const unit = sheet.put(count.row, INPUT_COLUMN + 1, unitRate);
    const part = { value: result.parts[key], formula: f`${count}*${unit}`, style: RATE };
    return sheet.put(count.row, unit.column + 1, part);
  });
  markVoid(sheet, sheet.at(inputs.leaks.row, INPUT_COLUMN + 1, parts.length, 2), guard);
  const [, rate] = sheet.addRow(
    caption(lifeSheetText[lang].total, STYLES.label, { columns: itemAt(parts, 0).column }),
    {
      value: result.rate,
      formula: guard.result({ ...formulas.rate, native: f`SUM(${spanAll(parts)})` }),
      style: { ...RATE, bold: true },
      name: `${LIFE_PREFIX}rate`,
      symbol: 'λ',
    },
  );
  return rate;
}

function addBasis({ target: { sheet, lang }, guard, result }: Page, steps: RateSteps): CellRef<string> {
  const text = lifeSheetText[lang];
  const { row, column } = addFigure(
    sheet,
    { name: text.rateRow, how: text.rateRowHow },
    { value: rateRowValue(result), formula: steps.rateRow },
  );
  addFigure(
    sheet,
    { name: text.factor, how: text.factorHow },
    { value: result.factor, formula: steps.factor, style: formatted(decimals(4)) },
  );
  markVoid(sheet, sheet.at(row, column, 2), guard);
  const basis = addFigure(
    sheet,
    { name: lifeText[lang].basis },
    { value: basisValue(result, lang), formula: guard.result(steps.basis), name: `${LIFE_PREFIX}basis` },
  );
  sheet.highlight(basis, f`${basis}=${lifeText[lang].extrapolated}`, { fill: COLORS.assumed });
  return basis;
}

function addResults(page: Page, rate: CellRef<number>, formulas: InputFormulas): ResultCells {
  const { target, guard, result, tables } = page;
  const { sheet, lang } = target;
  const words = lifeText[lang];
  const shape = addFigure(
    sheet,
    { name: words.shape, symbol: 'α', how: lifeSheetText[lang].shapeHow },
    { value: result.shape, formula: guard.result(formulas.shape), name: `${LIFE_PREFIX}shape`, symbol: 'α' },
  );
  const results = resultFormulas(rate, shape, tables, lang);
  const spec = <V extends number | string>(key: 'p' | 'hazard' | 'life', value: V, digits: number) =>
    ({
      value,
      formula: guard.result(results[key]),
      style: formatted(decimals(digits)),
      name: LIFE_PREFIX + key,
    }) as const;
  for (const key of ['pPlan', 'years'] as const) {
    addFigure(sheet, lifeParameterTerms[lang][key], { value: tables[key].value, formula: guard.result(tables[key]) });
  }
  addFigure(sheet, { name: words.p, symbol: 'P(T)', how: 'exp(−λ·T^{α})' }, spec('p', result.p, 6));
  addFigure(
    sheet,
    { name: words.hazard, symbol: 'λ(T)', unit: words.perYear, how: 'λ·α·T^{α−1}' },
    spec('hazard', result.hazard, 6),
  );
  const life = addFigure(
    sheet,
    { name: words.life, symbol: 't', unit: words.years, how: '(−ln P_{пл} / λ)^{1/α}' },
    spec('life', lifeValue(result, lang), 2),
  );
  return { rate, shape, life };
}

export function buildSectionLife(section: LifeSection, settings: LifeSettings, options: BookOptions): Book {
  const text = lifeSheetText[options.lang];
  const book = new Book(text.title, options);
  const working = new WorkingSheet(book);
  const target = working.addSheet(text.sheets.main, WIDTHS, { onePage: true });
  const { sheet, lang } = target;
  const page: Page = {
    ...addSettingsSheets(book, working, settings),
    target,
    section,
    result: assessLife(section, settings),
  };

  addTitle(sheet, text.title);
  addRemark(sheet, text.method);
  const conclusionRows = sheet.keepRows(CONCLUSION_ROWS);
  const inputs = addInputs(page);
  const formulas = inputFormulas(inputs, page.tables, lang);
  const rateRow = sheet.at(sheet.nextRow + ROWS_TO_STEPS, INPUT_COLUMN);
  const steps = rateSteps(inputs, { rateRow, factor: rowOf(rateRow, 1) }, page.tables, lang);
  const rate = addRate(page, inputs, formulas, steps);
  addHeading(sheet, text.calculation);
  const basis = addBasis(page, steps);
  const cells = addResults(page, rate, formulas);
  conclusionRows(() => addConclusion(page, cells, basis));
  sheet.addGap();
  const curve = { name: text.reliability, rate, shape: cells.shape };
  sheet.charts.push(addCurveSheet(book, page, [curve], cells.life, sheet.reserve(CHART_ROWS)));
  sheet.addGap();
  addRemark(sheet, text.scope);
  addEditingHint(sheet, book);
  page.close();
  working.moveToEnd();
  return book;
}
