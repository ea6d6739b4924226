/** Параметры: the basis and assumptions to confirm, then every constant with its symbol, unit and source. */
import { priceDateOf } from '../../core/condition/assess';
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { WEIGHT_TOLERANCE } from '../../core/condition/check-profile';
import {
  CONDITION_PARAMETERS,
  isPrice,
  PRICE_KEYS,
  type ParameterKey,
  type PriceKey,
} from '../../core/condition/parameters';
import { MAX_SCORE } from '../../core/condition/profile';
import { RECOVERED_DIGITS } from '../../core/condition/published-example';
import { STATES } from '../../core/condition/state';
import { POSITIVE } from '../../core/limits';
import { itemAt, recordOf } from '../../core/lists';
import type { ParameterSpec } from '../../core/parameters';
import { appendixText, parametersSheetText, publishedSource } from '../../i18n/appendix/book';
import { parameterTerms, symbolName } from '../../i18n/condition/parameters';
import { lookUp, stateNames } from '../../i18n/condition/terms';
import { templateText } from '../../i18n/settings/template';
import { addHeading, addRemark, addTitle, caption } from '../common/blocks';
import { dateRule, dateValue, inputCell, textRule, yesNo, type Place } from '../common/inputs';
import { KeyedTable, type Entry } from '../common/keyed-table';
import {
  addParameterRow,
  addParameterTable,
  PARAMETER_DEFAULT_COLUMN,
  PARAMETER_VALUE_COLUMN,
  PARAMETER_WIDTHS,
  type ParameterRow,
} from '../common/parameter-table';
import { addPriceBands, byDiameter, priceBandColumns } from '../common/price-bands';
import { COLORS, FORMATS, formatted, STYLES } from '../common/theme';
import { columnOf, f, span, spanAll, type Formula } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import type { CellRef, CellSpec } from '../model/sheet';
import { factOf, NAME_PREFIX, nameOf, symbolOf, type Context, type Page } from './context';

/** The prices that follow the diameter, for any diameter. */
export type PricesAt = (diameter: Formula) => Partial<Record<PriceKey, Formula>>;

/** The cell of a parameter's default. */
export const defaultOf = (parameter: Ref): Ref =>
  columnOf(parameter, PARAMETER_DEFAULT_COLUMN - PARAMETER_VALUE_COLUMN);

const COLUMNS = PARAMETER_WIDTHS.length;
const TEXT_INPUT: CellStyle = { ...STYLES.input, align: 'left' };

export function addParameters(page: Page): PricesAt {
  const { sheet, lang, assessment } = page;
  const text = parametersSheetText[lang];
  const [pricesAt = (): Record<string, never> => ({}), dateAt] =
    assessment.profile.priceBands.length > 0 ? addPricesSheet(page) : [];
  const diameter = factOf(page, 'diameter').typed;
  sheet.leaveUnprinted();
  addTitle(sheet, text.title);
  addBasis(page, dateAt?.(diameter));

  addHeading(sheet, text.constants);
  const values = addParameterTable(page, CONDITION_PARAMETERS, assessment.parameters, NAME_PREFIX, (key) => ({
    ...describeParameter(key, page),
    formula: lookUp<Formula>(pricesAt(diameter), key),
  }));
  const { ratioPartly, ratioInoperable, ratioLimit } = values;
  page.checks.ascending([ratioPartly, ratioInoperable, ratioLimit], templateText[lang].thresholdsAscend);
  sheet.define(span(ratioPartly, ratioLimit), { symbol: symbolOf(page, 'thresholds') });
  for (const [key, cell] of Object.entries(values)) sheet.setKey(defaultOf(cell), ['default', key]);
  const addConstant = (key: 'maxScore' | 'tolerance', spec: ParameterSpec): void => {
    const cell = addParameterRow(page, { name: text[key], spec, value: spec.default, symbolName: symbolOf(page, key) });
    for (const keyed of [cell, defaultOf(cell)]) sheet.setKey(keyed, ['default', key]);
  };
  addConstant('maxScore', { default: MAX_SCORE, limits: POSITIVE, origin: 'published' });
  addConstant('tolerance', { default: WEIGHT_TOLERANCE, limits: POSITIVE, origin: 'assumed' });
  sheet.define(spanAll(addDecisions(page)), { symbol: symbolOf(page, 'decisions') });
  return pricesAt;
}

function describeParameter(key: ParameterKey, { assessment, lang }: Context): Omit<ParameterRow, 'value'> {
  const [text, { section, parameters }] = [parametersSheetText[lang], assessment];
  const kindDefault = BUILT_IN_PROFILES[section.kind].parameters[key];
  const ownSource = kindDefault === undefined ? text.ownProfile : undefined;
  return {
    ...parameterTerms(key, section.kind, lang),
    symbolName: symbolName(key, section.kind, lang),
    spec: { ...CONDITION_PARAMETERS[key], default: kindDefault ?? CONDITION_PARAMETERS[key].default } as ParameterSpec,
    source: ownSource && isPrice(key) ? text.steelOnly : (ownSource ?? publishedSource(key, lang)),
    // The prices of 2016 stay in view for every kind, because the note on prices compares with them.
    hasNoDefault: kindDefault === undefined && !isPrice(key),
    numberFormat: isPrice(key) ? `${FORMATS.money}###` : undefined,
    sourceIfChanged: lookUp<number>(RECOVERED_DIGITS, key) === parameters[key] ? text.recovered : ownSource,
  };
}

/** `priceDate` looks the date up, where prices go by diameter. */
function addBasis({ sheet, act, assessment, lang, checks }: Page, priceDate?: Formula): void {
  const { profile } = assessment;
  const text = parametersSheetText[lang];
  const label = (name: string): CellSpec => caption(name, STYLES.label, { columns: PARAMETER_VALUE_COLUMN });
  const rest = { columns: COLUMNS - PARAMETER_VALUE_COLUMN };
  const addLabel = (name: string): Place => sheet.at(sheet.addRow(label(name))[0].row, PARAMETER_VALUE_COLUMN);
  const addFlag = (key: 'complete' | 'confirmed', value = false): void => {
    const name = nameOf(key);
    checks.input(addLabel(text[key]), { value: yesNo(value), label: name, rule: checks.yesNoRule, name });
  };

  addHeading(sheet, text.basis);
  const normative = { value: act.normative, label: text.normative, rule: textRule(lang), name: nameOf('normative') };
  checks.input(addLabel(text.normative), { ...normative, ...rest, style: TEXT_INPUT });
  if (profile.title) sheet.addRow(label(text.profile), { ...rest, value: profile.title, style: STYLES.label });
  const assumed = { ...STYLES.label, fill: COLORS.assumed };
  text.assumptions.forEach((line, index) =>
    sheet.addRow(caption(`${index + 1}. ${line}`, assumed, { columns: COLUMNS })),
  );
  const date = dateValue(priceDateOf(assessment));
  const lookedUp = priceDate && { value: date ?? '', formula: priceDate, style: formatted(FORMATS.date) };
  sheet.addRow(label(text.priceDate), { ...(lookedUp ?? inputCell(date, dateRule(lang))), name: nameOf('priceDate') });
  addFlag('complete', profile.complete);
  addFlag('confirmed', act.confirmed);
}

function addDecisions({ sheet, checks, act, lang }: Page): CellRef<string>[] {
  addHeading(sheet, parametersSheetText[lang].decisions);
  return STATES.map((state) => {
    const label = stateNames[lang][state];
    const input = { value: act.decisions[state], label, rule: textRule(lang), style: TEXT_INPUT, columns: COLUMNS - 1 };
    return checks.input(sheet.at(sheet.addRow(caption(label))[0].row, 1), { ...input, key: ['decision', state] });
  });
}

/** Цены: a company's prices by diameter, and their dates. The sheet exists only for a profile that has them. */
function addPricesSheet({ book, lang, checks, assessment }: Context): [PricesAt, (diameter: Formula) => Formula] {
  const { profile, section } = assessment;
  const text = parametersSheetText[lang];
  const sheet = book.addSheet(appendixText[lang].sheets.prices, [14, 12, ...PRICE_KEYS.map(() => 18)]);
  sheet.leaveUnprinted();
  addTitle(sheet, text.pricesTitle);
  addRemark(sheet, text.pricesHint);
  const table = new KeyedTable(sheet, lang, undefined, priceBandColumns(lang));
  const bands = profile.priceBands;
  const priceCell = (band: number, key: PriceKey): Partial<Entry> => ({ key: ['price', band, key] });
  const { edges, dates, prices } = addPriceBands(table, checks, { bands, lang, priceCell });
  bands.forEach((_, band) => sheet.setKey(sheet.at(edges.row + band, edges.column), ['price', band, 'upTo']));
  const [, date, ...general] = table.addRow(checks, [
    { ...caption(text.otherDiameters, STYLES.centered), rule: undefined },
    dateValue(profile.priceDate),
    ...PRICE_KEYS.map((key) => ({ value: profile.parameters[key] ?? null, ...priceCell(bands.length, key) })),
  ]);
  const lookedUp = PRICE_KEYS.filter((key) => section.parameters?.[key] === undefined);
  return [
    (size) =>
      recordOf(lookedUp, (key) => byDiameter(edges, prices[key], size, itemAt(general, PRICE_KEYS.indexOf(key)))),
    (size) => byDiameter(edges, dates, size, f`IF(ISNUMBER(${date as Ref}),${date as Ref},"")`),
  ];
}
