import type { LifeSettings } from '../../core/life/parameters';
import { lifeSheetText } from '../../i18n/life/sheets';
import { addRemark, addTitle } from '../common/blocks';
import { CheckedSheet } from '../common/checked-sheet';
import { addEditingHint } from '../common/figures';
import { addGuardRow, type GuardRow } from '../common/guard-row';
import type { InputRule } from '../common/inputs';
import { PARAMETER_VALUE_COLUMN, PARAMETER_WIDTHS } from '../common/parameter-table';
import type { Book } from '../model/book';
import type { LifeTables } from './formulas';
import { addLifeParameters, LIFE_PREFIX } from './parameters';
import { addRatesSheet } from './rates';

export interface SettingsCells extends GuardRow {
  readonly tables: LifeTables;
  readonly yesNoRule: InputRule;
}

/** The sheets of parameters and of rates, with the workbook's guard, which their own checks always reach. */
export function addSettingsSheets(book: Book, { parameters, rates }: LifeSettings): SettingsCells {
  const text = lifeSheetText[book.lang];
  const target = new CheckedSheet(book, text.sheets.parameters, PARAMETER_WIDTHS);
  const { sheet } = target;
  addTitle(sheet, text.parametersTitle);
  addEditingHint(sheet, book);
  const cells = addLifeParameters(target, parameters);
  sheet.addGap();
  const { guard, close } = addGuardRow(sheet, `${LIFE_PREFIX}errors`, book.lang);
  sheet.addGap();
  addRemark(sheet, text.method);
  const table = addRatesSheet(book, rates);
  const ownChecks = [target.close(PARAMETER_VALUE_COLUMN), table.checks];
  return {
    tables: { ...cells, rates: table.rates },
    yesNoRule: target.yesNoRule,
    guard,
    close: (checks) => close([...checks, ...ownChecks]),
  };
}
