/** All the company's settings as sheets, for a template and a network alike. `input/settings` reads them back. */
import { KINDS, type Profile } from '../../core/condition/profile';
import { SHAPE_KEYS, type LifeParameters } from '../../core/life/parameters';
import { recordSettingsText } from '../../i18n/records/settings';
import { templateText } from '../../i18n/settings/template';
import { METHODS, type CompanySettings, type Method } from '../../input/settings/company-settings';
import { NETWORK_PREFIX, SHEET_NAME, TEMPLATE_PREFIX } from '../../input/settings/layout';
import { SCALARS } from '../../input/settings/scalars';
import type { PriceBandCells } from '../common/price-bands';
import type { LifeTables } from '../life/formulas';
import { addObservedRate, addRatesTable, LIFE_PREFIX } from '../life/settings';
import { spanAll } from '../model/formula';
import type { CellRef, Sheet } from '../model/sheet';
import { addActs, addReading } from './company';
import { addFormat, addKind, addParameterSheet, addPrices, addScalars, type ParameterCells } from './parameters';
import { addProfile, type QuestionCells, type ScoreCells } from './profile';
import type { Writing } from './writing';

export interface SettingsCells {
  readonly parameters: ReadonlyMap<Profile, ParameterCells>;
  readonly prices: ReadonlyMap<Profile, PriceBandCells>;
  readonly tables: ReadonlyMap<Profile, { readonly scores: ScoreCells; readonly questions: QuestionCells }>;
  readonly life?: LifeTables;
  readonly norms: readonly CellRef[];
}

/** Returns the cells of residual life, where they are in use. */
function addOtherMethods(sheet: Sheet, writing: Writing, file: CompanySettings): LifeTables | undefined {
  const { lang, idle, inUse } = writing;
  const checks = inUse?.hasLife ? inUse.checks : undefined;
  const add = (method: Method, lookOf?: (key: string) => object): Record<string, CellRef> =>
    addScalars(sheet, writing, file, SCALARS[method], { title: templateText[lang].methods[method], lookOf });
  const read = checks && ((key: string) => ({ checks, definedName: LIFE_PREFIX + key }));
  const life = add('life', read) as Record<keyof LifeParameters, CellRef<number>>;
  const target = { sheet, lang, checks: checks ?? idle };
  const rates = addRatesTable(target, file.life.rates, { tag: 'life.rates', isNamed: !!checks });
  if (checks) addObservedRate(target);
  for (const method of METHODS) if (method !== 'life') add(method);
  return checks && { pPlan: life.pPlan, years: life.years, shapes: spanAll(SHAPE_KEYS.map((key) => life[key])), rates };
}

/**
 * `first` is the book's last sheet so far, made by `addParameterSheet`; the caller may have put a head on it. It takes what
 * a company changes from year to year. A network hides the other sheets.
 */
export function addSettings(writing: Writing, file: CompanySettings, first: Sheet): SettingsCells {
  const { book, lang, inUse } = writing;
  const [{ profiles }, text] = [file, templateText[lang]];
  const all = KINDS.map((kind) => profiles[kind]);
  // Steel's cells are always read: its defaults tell the prices of 2016.
  const used = all.filter((profile) => profile.kind === 'steel' || inUse?.profiles.includes(profile));
  const parameters = new Map(used.map((profile) => [profile, addKind(first, writing, profile, inUse?.checks)]));
  const prices = addPrices(first, writing, profiles);
  const { norms: title, normsRemark: remark } = recordSettingsText[lang];
  const norms = Object.values(addScalars(first, writing, file, SCALARS.norms, { title, remark }));
  addActs(first, writing, file);
  first.page = { printArea: inUse && first.at(0, 0, first.nextRow, first.printedColumns) };
  for (const profile of all) if (!used.includes(profile)) addKind(first, writing, profile);
  addFormat(first, writing);

  const tables = new Map(all.map((profile) => [profile, addProfile(writing, profile)]));
  const ofProfiles = book.sheets.slice(-all.length);
  const methods = addParameterSheet(writing, text.sheets.methods);
  const life = addOtherMethods(methods, writing, file);
  const reading = addParameterSheet(writing, text.sheets.reading);
  addReading(reading, writing, file);
  // Each part has its defined name: parameters, prices, profiles, norms, Acts, methods, rates and the ways of reading.
  [first, first, ...ofProfiles, first, first, methods, methods, reading].forEach((sheet, index) => {
    const name = `${inUse ? NETWORK_PREFIX : TEMPLATE_PREFIX}${SHEET_NAME}${index + 1}`;
    sheet.define(sheet.at(0, 0, sheet.nextRow, sheet.widths.length), { name });
    sheet.hidden = inUse && sheet !== first;
  });
  return { parameters, prices, tables, life, norms };
}
