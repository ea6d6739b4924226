/** The template's sheets of parameters and prices. */
import { BUILT_IN_PROFILES } from '../../core/condition/built-in-profiles';
import { MEASURE_LIMITS } from '../../core/condition/facts';
import { CONDITION_PARAMETERS, PRICE_KEYS } from '../../core/condition/parameters';
import { KINDS, type Profiles } from '../../core/condition/profile';
import { RATE_KEYS, RATE_LIMITS } from '../../core/life/rates';
import { keysOf } from '../../core/lists';
import { defaultsOf, type ParameterSpec, type ParameterTable } from '../../core/parameters';
import { parameterTerms, type ParameterTerms } from '../../i18n/condition/parameters';
import { kindTerms } from '../../i18n/condition/terms';
import { lifeParameterTerms } from '../../i18n/life/terms';
import { overhaulParameterTerms } from '../../i18n/overhaul/terms';
import { templateText } from '../../i18n/settings/template';
import { sheetText } from '../../i18n/common/sheet';
import { trunkParameterTerms } from '../../i18n/trunk/parameters';
import { METHOD_TABLES, type ParameterFile } from '../../input/parameter-file';
import { TABLE_COLUMNS } from '../../input/settings/columns';
import { caption, header } from '../common/blocks';
import { yesNo } from '../common/inputs';
import { COLORS, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import type { CellStyle } from '../model/model';
import type { Sheet } from '../model/sheet';
import { addBlockHeading, headersOf, setting, withSpare, type BlockHeading, type Inputs } from './blocks';

const WIDTHS = [52, 18, 15, 14, 14, 15, 20];
const ASSUMED: CellStyle = { ...STYLES.small, fill: COLORS.assumed };

type Values = Readonly<Record<string, number | boolean | string | undefined>>;

interface ParameterBlock<Table extends ParameterTable> extends BlockHeading {
  readonly table: Table;
  readonly defaults?: Values;
  readonly values: Values;
  readonly terms: (key: keyof Table & string) => ParameterTerms;
}

function addParameters<Table extends ParameterTable>(sheet: Sheet, inputs: Inputs, block: ParameterBlock<Table>): void {
  const { lang } = inputs;
  const { table, defaults = defaultsOf(table) as Values, values, terms } = block;
  const text = sheetText[lang];
  addBlockHeading(sheet, block);
  sheet.addRow(
    ...headersOf(TABLE_COLUMNS.settings, lang),
    ...[text.unit, text.symbol, text.defaultValue, text.source].map((label) => header(label)),
  );
  for (const key of keysOf<keyof Table & string>(table)) {
    const [spec, byDefault, { name, unit, symbol }] = [table[key] as ParameterSpec, defaults[key], terms(key)];
    const source = byDefault === undefined ? templateText[lang].notPublished : text[spec.origin];
    sheet.addRow(
      ...setting(name, key),
      inputs.parameter(values[key] ?? byDefault, spec),
      caption(unit, STYLES.centered),
      caption(symbol, STYLES.centered),
      { value: typeof byDefault === 'boolean' ? yesNo(byDefault) : (byDefault ?? null), style: STYLES.number },
      { value: source, style: spec.origin === 'assumed' ? ASSUMED : STYLES.small },
    );
  }
}

export function addConditionParameters(book: Book, profiles: Profiles, inputs: Inputs): void {
  const { lang } = book;
  const text = templateText[lang];
  const sheet = book.addSheet(text.sheets.parameters, WIDTHS);
  for (const kind of KINDS) {
    if (kind === 'above') sheet.page = { breaksBefore: [sheet.nextRow] };
    addParameters(sheet, inputs, {
      tag: kind,
      title: text.parametersOf(kindTerms[lang][kind].ofPipelines),
      table: CONDITION_PARAMETERS,
      defaults: BUILT_IN_PROFILES[kind].parameters,
      values: profiles[kind].parameters,
      terms: (key) => parameterTerms(key, kind, lang),
    });
    sheet.addRow(...setting(text.settings.priceDate, 'priceDate'), inputs.date(profiles[kind].priceDate));
  }
}

export function addPrices(book: Book, profiles: Profiles, inputs: Inputs): void {
  const { lang } = book;
  const text = templateText[lang];
  const sheet = book.addSheet(text.sheets.prices, [22, 13, 13, ...PRICE_KEYS.map(() => 18)], { landscape: true });
  const kindNames = KINDS.map((kind) => kindTerms[lang][kind].name);
  addBlockHeading(sheet, { tag: 'prices', title: text.prices, remark: text.pricesRemark });
  sheet.addRow(...headersOf(TABLE_COLUMNS.prices, lang));
  const bands = KINDS.flatMap((kind) => profiles[kind].priceBands.map((band) => ({ ...band, kind })));
  for (const band of withSpare(bands, 5, 20)) {
    sheet.addRow(
      inputs.choice(band && kindTerms[lang][band.kind].name, kindNames),
      inputs.number(band?.upTo, MEASURE_LIMITS.diameter),
      inputs.date(band?.date),
      ...PRICE_KEYS.map((key) => inputs.number(band?.prices[key], CONDITION_PARAMETERS[key].limits)),
    );
  }
}

export function addOtherMethods(book: Book, file: ParameterFile, inputs: Inputs): void {
  const { lang } = book;
  const text = templateText[lang];
  const sheet = book.addSheet(text.sheets.methods, WIDTHS);
  const { life, overhaul } = METHOD_TABLES;
  const heading = (tag: keyof typeof METHOD_TABLES): BlockHeading => ({ tag, title: text.methods[tag] });
  addParameters(sheet, inputs, {
    ...heading('life'),
    table: life,
    values: file.life.parameters,
    terms: (key) => lifeParameterTerms[lang][key],
  });
  addBlockHeading(sheet, { tag: 'life.rates', title: text.rates });
  sheet.addRow(...headersOf(TABLE_COLUMNS.rates, lang));
  for (const rates of withSpare(file.life.rates, 5))
    sheet.addRow(...RATE_KEYS.map((key) => inputs.number(rates?.[key], RATE_LIMITS[key])));
  addParameters(sheet, inputs, {
    ...heading('overhaul'),
    table: overhaul,
    values: file.overhaul,
    terms: (key) => overhaulParameterTerms[lang][key],
  });
  for (const method of ['trunk', 'gazprom', 'mchs'] as const) {
    const terms = (key: string): ParameterTerms =>
      trunkParameterTerms(key as Parameters<typeof trunkParameterTerms>[0], lang);
    addParameters<ParameterTable>(sheet, inputs, {
      ...heading(method),
      table: METHOD_TABLES[method],
      values: file[method],
      terms,
    });
  }
}
