/** The residual life of one section: a page to put in a report, with its tables behind it. */
import { assessLife, SITE_KEYS, type LifeSection } from '../../core/life/assess';
import type { LifeSettings } from '../../core/life/parameters';
import { DAMAGE_KEYS } from '../../core/life/rates';
import { itemAt, recordOf } from '../../core/lists';
import { withUnit } from '../../i18n/condition/terms';
import { lifeSheetText } from '../../i18n/life/sheets';
import { DAMAGE_SYMBOLS, lifeInputTerms, lifeText } from '../../i18n/life/terms';
import { addHeaderRow, addHeading, addRemark, addTitle, caption } from '../common/blocks';
import { CheckedSheet } from '../common/checked-sheet';
import { addEditingHint, addFigure } from '../common/figures';
import { complaint, inputCell } from '../common/inputs';
import { COLORS, decimals, formatted, STYLES } from '../common/theme';
import { Book, type BookOptions } from '../model/book';
import { f, spanAll } from '../model/formula';
import type { CellRef } from '../model/sheet';
import { extrapolationFactor } from './calls';
import { addCurveSheet } from './curves';
import { basisValue, inputFormulas, lifeValue, resultFormulas, wallCheck } from './formulas';
import type { InputFormulas, LifeInputKey } from './formulas';
import { inputValue, ruleOf } from './inputs';
import { LIFE_PREFIX } from './parameters';
import { addConclusion, type Page, type ResultCells } from './section-conclusion';
import { addSettingsSheets } from './settings';

const WIDTHS = [40, 13, 15, 14, 22];
const INPUT_COLUMN = 2;
const CHART_ROWS = 19;
const RATE = formatted(decimals(8));

type Inputs = Record<LifeInputKey, CellRef<number | string>>;

function putInput(
  { target, section, yesNoRule }: Page,
  row: number,
  key: LifeInputKey,
  columns = 1,
): CellRef<number | string> {
  const { sheet, lang } = target;
  const rule = ruleOf(key, yesNoRule, lang);
  const spec = inputCell(inputValue(section, key), rule, LIFE_PREFIX + key);
  const cell = sheet.put(row, INPUT_COLUMN, { ...spec, columns });
  target.check(row, complaint(cell, lifeInputTerms(key, lang).short, rule, lang));
  return cell;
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
  page.target.check(facts.wall.row, wallCheck(facts.diameter, facts.wall, lang));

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
function addRate({ target, guard, result }: Page, inputs: Inputs, formulas: InputFormulas): CellRef<number> {
  const { sheet, lang } = target;
  const parts = DAMAGE_KEYS.map((key) => {
    const count = inputs[key];
    const unitRate = { value: result.unitRates[key], formula: guard.result(formulas.rateOf(key, 1)), style: RATE };
    const unit = sheet.put(count.row, INPUT_COLUMN + 1, unitRate);
    const part = { value: result.parts[key], formula: guard.result(f`${count}*${unit}`), style: RATE };
    return sheet.put(count.row, unit.column + 1, part);
  });
  const [, rate] = sheet.addRow(
    caption(lifeSheetText[lang].total, STYLES.label, { columns: itemAt(parts, 0).column }),
    {
      value: result.rate,
      formula: guard.result({ ...formulas.rate, native: f`SUM(${spanAll(parts)})` }),
      style: { ...RATE, bold: true },
      name: `${LIFE_PREFIX}rate`,
    },
  );
  return rate;
}

function addBasis({ target, guard, result, tables }: Page, { diameter, wall }: Inputs, formulas: InputFormulas): void {
  const { sheet, lang } = target;
  const text = lifeSheetText[lang];
  const basis = addFigure(
    sheet,
    { name: lifeText[lang].basis },
    { value: basisValue(result, lang), formula: guard.result(formulas.basis), name: `${LIFE_PREFIX}basis` },
  );
  sheet.highlights.push({
    area: basis,
    when: f`${basis}=${lifeText[lang].extrapolated}`,
    style: { fill: COLORS.assumed },
  });
  const factor = f`IF(${formulas.isExtrapolated},${extrapolationFactor(diameter, wall, tables.rates)},1)`;
  addFigure(
    sheet,
    { name: text.factor, how: text.factorHow },
    { value: result.factor, formula: guard.result(factor), style: formatted(decimals(4)) },
  );
}

function addResults(page: Page, rate: CellRef<number>, formulas: InputFormulas): ResultCells {
  const { target, guard, result, tables } = page;
  const { sheet, lang } = target;
  const words = lifeText[lang];
  const shape = addFigure(
    sheet,
    { name: words.shape, symbol: 'α', how: lifeSheetText[lang].shapeHow },
    { value: result.shape, formula: guard.result(formulas.shape), name: `${LIFE_PREFIX}shape` },
  );
  const results = resultFormulas(rate, shape, tables, lang);
  const spec = <V extends number | string>(key: 'p' | 'hazard' | 'life', value: V, digits: number) =>
    ({
      value,
      formula: guard.result(results[key]),
      style: formatted(decimals(digits)),
      name: LIFE_PREFIX + key,
    }) as const;
  const p = addFigure(sheet, { name: words.p, symbol: 'P(T)', how: 'exp(−λ·T^{α})' }, spec('p', result.p, 6));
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
  return { rate, shape, p, life };
}

export function buildSectionLife(section: LifeSection, settings: LifeSettings, options: BookOptions): Book {
  const text = lifeSheetText[options.lang];
  const book = new Book(text.title, options);
  const target = new CheckedSheet(book, text.sheets.main, WIDTHS, { onePage: true });
  const { sheet, lang } = target;
  const page: Page = { ...addSettingsSheets(book, settings), target, section, result: assessLife(section, settings) };

  addTitle(sheet, text.title);
  addRemark(sheet, text.method);
  const inputs = addInputs(page);
  const formulas = inputFormulas(inputs, page.tables, lang);
  const rate = addRate(page, inputs, formulas);
  addHeading(sheet, text.calculation);
  addBasis(page, inputs, formulas);
  const cells = addResults(page, rate, formulas);
  addConclusion(page, cells, formulas);
  const curve = { name: text.reliability, rate, shape: cells.shape };
  sheet.charts.push(addCurveSheet(book, page, [curve], cells.life, sheet.reserve(CHART_ROWS)));
  sheet.addGap();
  addRemark(sheet, text.scope);
  addEditingHint(sheet, book);
  page.close([target.close(INPUT_COLUMN)]);
  return book;
}
