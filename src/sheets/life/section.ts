/** The residual life of one section: a page to put in a report, with its tables behind it. */
import { assessLife, SITE_KEYS, type LifeResult, type LifeSection } from '../../core/life/assess';
import type { LifeSettings } from '../../core/life/parameters';
import { DAMAGE_KEYS, type DamageKey } from '../../core/life/rates';
import { recordOf } from '../../core/lists';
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
} from '../common/blocks';
import { fixed, live } from '../common/figures';
import { Row } from '../common/rows';
import { formatted, STYLES } from '../common/theme';
import { markVoid, shownIf, WorkingSheet, type InputSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import { f, rowOf, spanAll } from '../model/formula';
import type { CellStyle, Formula, Ref, Value } from '../model/model';
import type { CellRef, CellSpec } from '../model/sheet';
import { addCurveSheet } from './curves';
import {
  basisValue,
  checkOf,
  inputFormulas,
  inputValue,
  isThin,
  lifeValue,
  rateRowValue,
  rateSteps,
  resultFormulas,
  resultHighlights,
  type LifeInputKey,
} from './formulas';
import { addSettingsSheets, LIFE_PREFIX, type SettingsCells } from './settings';

interface Page extends SettingsCells {
  readonly target: InputSheet;
  readonly section: LifeSection;
  readonly result: LifeResult;
}

interface Results extends Record<'rate' | 'shape', CellRef<number>> {
  readonly basis: Ref;
  readonly life: CellRef<number | string>;
}

/** The verdict, its reason, the life, and the note on extrapolation. */
const CONCLUSION_ROWS = 4;

function addConclusion({ target, guard, result, tables }: Page, cells: Results): void {
  const { sheet, lang } = target;
  const [text, words, names] = [lifeSheetText[lang], lifeText[lang], lifeVerdictNames[lang]];
  const formula = guard.verdict(resultFormulas(cells.rate, cells.shape, tables, lang).verdict);
  const look = { style: STYLES.result, name: `${LIFE_PREFIX}verdict`, roomFor: '\n' };
  const verdict = addLiveLine(sheet, { value: names[result.verdict], formula }, look);
  sheet.highlights.push(...resultHighlights(sheet.at(verdict.row, 0, 1, sheet.printedColumns), cells.basis, lang));

  const reasons = { 'no-damage': text.noDamage, 'not-needed': text.isAbovePlan, needed: text.isNotAbovePlan };
  const byPlan = f`IF(${verdict}=${names.needed},${reasons.needed},${reasons['not-needed']})`;
  const why = guard.note(f`IF(${verdict}=${names['no-damage']},${reasons['no-damage']},${byPlan})`);
  const reason = { value: reasons[result.verdict], formula: why };
  addLiveLine(sheet, reason, { roomFor: text.noDamage, name: `${LIFE_PREFIX}reason` });
  const life = live(cells.life.value, cells.life, fixed(2, STYLES.result));
  addFigure(sheet, { name: words.life, symbol: 't', unit: words.years }, life);
  const when = f`${cells.basis}=${words.extrapolated}`;
  const note = { text: text.extrapolatedNote, when, holds: result.extrapolated };
  addLiveLine(sheet, shownIf(note), { roomFor: note.text });
}

const WIDTHS = [40, 13, 15, 14, 22];
const INPUT_COLUMN = 2;
const CHART_ROWS = 18;
const SYMBOLS: Partial<Record<LifeInputKey, string>> = { diameter: 'D', wall: 's' };
/** From the row of the total λ, past a gap and a heading. */
const ROWS_TO_STEPS = 3;
const RATE = fixed(8);

type Inputs = Record<LifeInputKey, CellRef<number | string>>;

/** The rows of damage are left open after their counts. */
function addInputs({ target, section }: Page): { inputs: Inputs; damage: Record<DamageKey, Row> } {
  const { sheet, lang, checks } = target;
  const [text, toTheEdge] = [lifeSheetText[lang], WIDTHS.length - INPUT_COLUMN];
  const putInput = (row: Row, key: LifeInputKey, columns = 1): CellRef<number | string> => {
    const names = { name: LIFE_PREFIX + key, symbol: SYMBOLS[key] };
    return row.input(checks, { value: inputValue(section, key), ...checkOf(key, target), ...names, columns });
  };
  addHeading(sheet, text.inputs);
  for (const key of ['id', 'place'] as const) {
    const spec = { value: section[key] ?? null, style: formatted('@', STYLES.input), columns: toTheEdge };
    new Row(sheet).label(text[key], INPUT_COLUMN).put(spec);
  }
  const facts = recordOf(['diameter', 'wall', ...SITE_KEYS] as const, (key) => {
    const { name, unit } = lifeInputTerms(key, lang);
    return putInput(new Row(sheet).label(withUnit(name, unit), INPUT_COLUMN), key, toTheEdge);
  });
  checks.together(isThin(facts.diameter, facts.wall), facts.wall, text.wallTooThick);

  addHeading(sheet, text.damage);
  addHeaderRow(sheet, text.damageColumns);
  const damage = recordOf(DAMAGE_KEYS, (key) =>
    new Row(sheet).label(lifeInputTerms(key, lang).name).label(DAMAGE_SYMBOLS[key], 1, STYLES.centered),
  );
  return { inputs: { ...facts, ...recordOf(DAMAGE_KEYS, (key) => putInput(damage[key], key)) }, damage };
}

function addCalculation(page: Page): Results {
  const { target, guard, result, tables } = page;
  const { sheet, lang } = target;
  const [text, words] = [lifeSheetText[lang], lifeText[lang]];
  const named = <V extends Value>(key: string, value: V, formula: Formula, style?: CellStyle): CellSpec<V> =>
    live(value, guard.result(formula), style, LIFE_PREFIX + key);
  const { inputs, damage } = addInputs(page);
  const formulas = inputFormulas(inputs, tables, lang);
  const rateRow = sheet.at(sheet.nextRow + ROWS_TO_STEPS, INPUT_COLUMN);
  const steps = rateSteps(inputs, { rateRow, factor: rowOf(rateRow, 1) }, tables, lang);

  const parts = DAMAGE_KEYS.map((key) => {
    const unit = damage[key].live(result.unitRates[key], steps.rateOf(key), RATE);
    return damage[key].live(result.parts[key], f`${inputs[key]}*${unit}`, RATE);
  });
  markVoid(sheet, sheet.at(inputs.leaks.row, INPUT_COLUMN + 1, parts.length, 2), guard);
  const total = { ...formulas.rate, native: f`SUM(${spanAll(parts)})` };
  const totalRow = new Row(sheet).label(text.total, WIDTHS.length - 1);
  const rate = totalRow.put({ ...named('rate', result.rate, total, { ...RATE, bold: true }), symbol: 'λ' });

  addHeading(sheet, text.calculation);
  addFigure(sheet, { name: text.rateRow, how: text.rateRowHow }, live(rateRowValue(result), steps.rateRow));
  addFigure(sheet, { name: text.factor, how: text.factorHow }, live(result.factor, steps.factor, fixed(4)));
  markVoid(sheet, { ...rateRow, rows: 2 }, guard);
  const basis = addFigure(sheet, { name: words.basis }, named('basis', basisValue(result, lang), steps.basis));
  const terms = {
    shape: { name: words.shape, symbol: 'α', how: text.shapeHow },
    p: { name: words.p, symbol: 'P(T)', how: 'exp(−λ·T^{α})' },
    hazard: { name: words.hazard, symbol: 'λ(T)', unit: words.perYear, how: 'λ·α·T^{α−1}' },
    life: { name: words.life, symbol: 't', unit: words.years, how: '(−ln P_{пл} / λ)^{1/α}' },
  };
  const shape = addFigure(sheet, terms.shape, { ...named('shape', result.shape, formulas.shape), symbol: 'α' });
  for (const key of ['pPlan', 'years'] as const) {
    addFigure(sheet, lifeParameterTerms[lang][key], live(tables[key].value, guard.result(tables[key])));
  }
  const results = resultFormulas(rate, shape, tables, lang);
  addFigure(sheet, terms.p, named('p', result.p, results.p, fixed(6)));
  addFigure(sheet, terms.hazard, named('hazard', result.hazard, results.hazard, fixed(6)));
  const life = addFigure(sheet, terms.life, named('life', lifeValue(result, lang), results.life, fixed(2)));
  return { rate, shape, basis, life };
}

export function buildSectionLife(section: LifeSection, settings: LifeSettings, options: BookOptions): Book {
  const text = lifeSheetText[options.lang];
  const book = new Book(text.title, options);
  const working = new WorkingSheet(book);
  const target = working.addSheet(text.sheets.main, WIDTHS, { onePage: true });
  const { sheet } = target;
  const page = {
    ...addSettingsSheets(book, working, settings),
    target,
    section,
    result: assessLife(section, settings),
  };

  addTitle(sheet, text.title);
  addRemark(sheet, text.method);
  const conclusionRows = sheet.keepRows(CONCLUSION_ROWS);
  const cells = addCalculation(page);
  conclusionRows(() => addConclusion(page, cells));
  sheet.addGap();
  const curve = { ...cells, name: text.reliability };
  sheet.charts.push(addCurveSheet(book, page, [curve], sheet.reserve(CHART_ROWS)));
  sheet.addGap();
  addRemark(sheet, text.scope);
  addEditingHint(sheet, book);
  page.close();
  working.moveToEnd();
  return book;
}
