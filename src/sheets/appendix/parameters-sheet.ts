/** Параметры: the basis and assumptions to confirm, then every constant with its symbol, unit and source. */
import { priceDateOf } from '../../core/condition/assess';
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { WEIGHT_TOLERANCE } from '../../core/condition/check-profile';
import {
  CONDITION_PARAMETERS,
  isPrice,
  PARAMETER_KEYS,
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
import { appendixText, parametersSheetText } from '../../i18n/appendix/book';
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
  type ParameterCells,
  type ParameterRow,
} from '../common/parameter-table';
import { addPriceBands, byDiameter, priceBandColumns } from '../common/price-bands';
import { COLORS, FORMATS, formatted, STYLES } from '../common/theme';
import { f, span, spanAll, type Formula } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { NAME_PREFIX, nameOf, symbolOf, type Context, type NumberCell } from './context';
import type { Page } from './layout';

type ConstantCells = ParameterCells<typeof CONDITION_PARAMETERS>;

export interface ParameterRefs {
  readonly values: ConstantCells;
  readonly thresholds: Ref;
  /** The cell of a parameter's default. */
  readonly defaultOf: (cell: Ref) => Ref;
  readonly decisionRange: Ref;
  readonly decisions: readonly CellRef<string>[];
  readonly normative: CellRef<string>;
  readonly priceDate: CellRef;
  readonly complete: CellRef<string>;
  readonly confirmed: CellRef<string>;
  /** The prices that follow the diameter, for another one. */
  readonly pricesAt: PriceLookups['pricesAt'];
  readonly maxScore: NumberCell;
  readonly tolerance: NumberCell;
}

const COLUMNS = PARAMETER_WIDTHS.length;
const TEXT_INPUT: CellStyle = { ...STYLES.input, align: 'left' };

export function addParameters(context: Page, lookups?: PriceLookups): ParameterRefs {
  const { sheet, lang } = context;
  const text = parametersSheetText[lang];
  addTitle(sheet, text.title);
  const basis = addBasis(context, lookups);

  addHeading(sheet, text.constants);
  const values = addParameterTable(context, CONDITION_PARAMETERS, context.assessment.parameters, NAME_PREFIX, (key) =>
    describeParameter(key, context, lookups),
  );
  const { ratioPartly, ratioInoperable, ratioLimit } = values;
  context.checks.ascending([ratioPartly, ratioInoperable, ratioLimit], templateText[lang].thresholdsAscend);
  for (const key of PARAMETER_KEYS) context.quantities.set(key, values[key]);
  const addConstant = (name: string, spec: ParameterSpec): NumberCell =>
    addParameterRow(context, { name, spec, value: spec.default }) as NumberCell;
  const maxScore = addConstant(text.maxScore, { default: MAX_SCORE, limits: POSITIVE, origin: 'published' });
  const tolerance = addConstant(text.tolerance, { default: WEIGHT_TOLERANCE, limits: POSITIVE, origin: 'assumed' });

  for (const [key, cell] of Object.entries({ ...values, maxScore, tolerance })) {
    sheet.setKey(sheet.at(cell.row, PARAMETER_DEFAULT_COLUMN), ['default', key]);
    if (!(key in values)) sheet.setKey(cell, ['default', key]);
  }

  const decisions = addDecisions(context);
  return {
    ...basis,
    values,
    thresholds: sheet.define(span(ratioPartly, ratioLimit), { symbol: symbolOf(context, 'thresholds') }),
    defaultOf: ({ row }) => sheet.at(row, PARAMETER_DEFAULT_COLUMN),
    decisions,
    decisionRange: sheet.define(spanAll(decisions), { symbol: symbolOf(context, 'decisions') }),
    pricesAt: lookups?.pricesAt ?? (() => ({})),
    maxScore,
    tolerance,
  };
}

function describeParameter(
  key: ParameterKey,
  { assessment: { section, parameters }, lang }: Context,
  lookups?: PriceLookups,
): Pick<ParameterRow, 'name'> & Partial<ParameterRow> {
  const text = parametersSheetText[lang];
  const kindDefault = BUILT_IN_PROFILES[section.kind].parameters[key];
  const ownSource = kindDefault === undefined ? text.ownProfile : undefined;
  const isTerm = key === 'years' || key === 'firstTerm';
  const published = isTerm ? text.gost : isPrice(key) ? text.prices2016 : text.standard;
  return {
    ...parameterTerms(key, section.kind, lang),
    symbolName: symbolName(key, section.kind, lang),
    spec: { ...CONDITION_PARAMETERS[key], default: kindDefault ?? CONDITION_PARAMETERS[key].default } as ParameterSpec,
    source: ownSource && isPrice(key) ? text.steelOnly : (ownSource ?? published),
    // The prices of 2016 stay in view for every kind, because the note on prices compares with them.
    hasNoDefault: kindDefault === undefined && !isPrice(key),
    numberFormat: isPrice(key) ? `${FORMATS.money}###` : undefined,
    sourceIfChanged: lookUp<number>(RECOVERED_DIGITS, key) === parameters[key] ? text.recovered : ownSource,
    formula: isPrice(key) ? lookups?.prices[key] : undefined,
  };
}

type BasisCells = Pick<ParameterRefs, 'normative' | 'priceDate' | 'complete' | 'confirmed'>;

function addBasis({ sheet, act, assessment, lang, checks }: Page, lookups?: PriceLookups): BasisCells {
  const { profile } = assessment;
  const text = parametersSheetText[lang];
  const label = (name: string): ReturnType<typeof caption> =>
    caption(name, STYLES.label, { columns: PARAMETER_VALUE_COLUMN });
  const rest = { columns: COLUMNS - PARAMETER_VALUE_COLUMN };
  const addLabel = (name: string): Place => sheet.at(sheet.addRow(label(name))[0].row, PARAMETER_VALUE_COLUMN);
  const addFlag = (key: 'complete' | 'confirmed', value = false): CellRef<string> => {
    const name = nameOf(key);
    return checks.input(addLabel(text[key]), { value: yesNo(value), label: name, rule: checks.yesNoRule, name });
  };

  addHeading(sheet, text.basis);
  const normative = checks.input(addLabel(text.normative), {
    ...rest,
    value: act.normative,
    label: text.normative,
    rule: textRule(lang),
    style: TEXT_INPUT,
    name: nameOf('normative'),
  });
  if (profile.title) sheet.addRow(label(text.profile), { ...rest, value: profile.title, style: STYLES.label });
  const assumed = { ...STYLES.label, fill: COLORS.assumed };
  text.assumptions.forEach((line, index) =>
    sheet.addRow(caption(`${index + 1}. ${line}`, assumed, { columns: COLUMNS })),
  );
  const date = dateValue(priceDateOf(assessment));
  const [, priceDate] = sheet.addRow(
    label(text.priceDate),
    lookups
      ? { value: date ?? '', formula: lookups.date, style: formatted(FORMATS.date), name: nameOf('priceDate') }
      : inputCell(date, dateRule(lang), nameOf('priceDate')),
  );
  const complete = addFlag('complete', profile.complete);
  return { normative, priceDate, complete, confirmed: addFlag('confirmed', act.confirmed) };
}

function addDecisions({ sheet, checks, act, lang }: Page): CellRef<string>[] {
  addHeading(sheet, parametersSheetText[lang].decisions);
  return STATES.map((state) => {
    const label = stateNames[lang][state];
    const input = { value: act.decisions[state], label, rule: textRule(lang), style: TEXT_INPUT, columns: COLUMNS - 1 };
    return checks.input(sheet.at(sheet.addRow(caption(label))[0].row, 1), { ...input, key: ['decision', state] });
  });
}

interface PriceLookups {
  readonly prices: Partial<Record<PriceKey, Formula>>;
  readonly pricesAt: (diameter: Formula) => PriceLookups['prices'];
  readonly date: Formula;
}

/** Цены: a company's prices by diameter. The sheet exists only for a profile that has them. */
export function addPricesSheet(
  { book, lang, checks, assessment: { profile, section } }: Context,
  diameter: Ref,
): PriceLookups {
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
  const pricesAt: PriceLookups['pricesAt'] = (size) =>
    recordOf(lookedUp, (key) => byDiameter(edges, prices[key], size, itemAt(general, PRICE_KEYS.indexOf(key))));
  return {
    prices: pricesAt(diameter),
    pricesAt,
    date: byDiameter(edges, dates, diameter, f`IF(ISNUMBER(${date as Ref}),${date as Ref},"")`),
  };
}
