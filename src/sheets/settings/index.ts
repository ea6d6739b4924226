/** All the company's settings as sheets, for a template and a network alike. `input/settings` reads them back. */
import { KINDS, type Profile } from '../../core/condition/profile';
import { lifeSheetText } from '../../i18n/life/sheets';
import type { CompanySettings } from '../../input/settings/company-settings';
import { NETWORK_PREFIX, SHEET_NAME, TEMPLATE_PREFIX } from '../../input/settings/layout';
import type { PriceBandCells } from '../common/price-bands';
import type { LifeTables } from '../life/formulas';
import { addObservedRate, addRatesTable, RATE_WIDTHS } from '../life/settings';
import type { Sheet } from '../model/sheet';
import { addActs, addReading, addRecordSettings } from './company';
import { addKinds, addOtherMethods, type ParameterCells, addPrices } from './parameters';
import { addProfile, type QuestionCells, type ScoreCells } from './profile';
import type { Writing } from './writing';

export interface SettingsCells {
  readonly parameters: ReadonlyMap<Profile, ParameterCells>;
  readonly prices: ReadonlyMap<Profile, PriceBandCells>;
  readonly tables: ReadonlyMap<Profile, { readonly scores: ScoreCells; readonly questions: QuestionCells }>;
  readonly life?: LifeTables;
}

function addLife(writing: Writing, file: CompanySettings): LifeTables | undefined {
  const { book, lang, idle, inUse } = writing;
  const parameters = addOtherMethods(writing, file);
  const sheet = book.addSheet(lifeSheetText[lang].sheets.rates, RATE_WIDTHS);
  const target = { sheet, lang, checks: parameters && inUse ? inUse.checks : idle };
  const rates = addRatesTable(target, file.life.rates, { tag: 'life.rates', isNamed: !!parameters });
  if (parameters) addObservedRate(target);
  else if (inUse) sheet.leaveUnprinted();
  return parameters && { ...parameters, rates };
}

/** `first` is the book's last sheet so far, made by `addParameterSheet`; the caller may have put a head on it. */
export function addSettings(writing: Writing, file: CompanySettings, first: Sheet): SettingsCells {
  const { book, inUse } = writing;
  const { profiles } = file;
  const parameters = addKinds(first, writing, profiles);
  const prices = addPrices(writing, profiles);
  const tables = new Map(KINDS.map((kind) => [profiles[kind], addProfile(writing, profiles[kind])]));
  addRecordSettings(writing, file);
  addActs(writing, file);
  const life = addLife(writing, file);
  addReading(writing, file);
  book.sheets.slice(book.sheets.indexOf(first)).forEach((sheet, index) => {
    const name = `${inUse ? NETWORK_PREFIX : TEMPLATE_PREFIX}${SHEET_NAME}${index + 1}`;
    sheet.define(sheet.at(0, 0, sheet.nextRow, sheet.widths.length), { name });
  });
  return { parameters, prices, tables, life };
}
