import type { LifeSettings } from '../../core/life/parameters';
import { lifeSheetText } from '../../i18n/life/sheets';
import { addRemark, addTitle, addEditingHint } from '../common/blocks';
import { PARAMETER_WIDTHS } from '../common/parameter-table';
import { addGuardRow, type GuardRow, type WorkingSheet } from '../common/working-sheet';
import type { Book } from '../model/book';
import { columnOf } from '../model/formula';
import type { LifeTables, TableSizes } from './formulas';
import { addLifeParameters, LIFE_PREFIX } from './parameters';
import { addObservedRate, addRatesTable, RATE_WIDTHS } from './rates';

export interface SettingsCells extends GuardRow {
  readonly tables: LifeTables & TableSizes;
}

/** The sheets of parameters and of rates, with the workbook's guard. */
export function addSettingsSheets(book: Book, working: WorkingSheet, settings: LifeSettings): SettingsCells {
  const text = lifeSheetText[book.lang];
  const target = working.addSheet(text.sheets.parameters, PARAMETER_WIDTHS);
  const { sheet } = target;
  addTitle(sheet, text.parametersTitle);
  addEditingHint(sheet, book);
  const cells = addLifeParameters(target, settings.parameters);
  sheet.addGap();
  const guardRow = addGuardRow(target, `${LIFE_PREFIX}errors`);
  sheet.addGap();
  addRemark(sheet, text.method);

  const ratesTarget = working.addSheet(text.sheets.rates, RATE_WIDTHS);
  const rates = addRatesTable(ratesTarget, settings.rates);
  addObservedRate(ratesTarget);
  const diameters = ratesTarget.sheet.define(columnOf(rates, 0), { symbol: 'D_табл' });
  const walls = ratesTarget.sheet.define(columnOf(rates, 1), { symbol: 's_табл' });
  return { ...guardRow, tables: { ...cells, rates, diameters, walls } };
}
