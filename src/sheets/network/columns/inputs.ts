/** The register's inputs, with their checks. */
import { DIAMETERS_PER_WALL, factsOf, type FactSpec } from '../../../core/condition/facts';
import { CONDITION_PARAMETERS, PRICE_KEYS, type ParameterKey } from '../../../core/condition/parameters';
import type { Profile } from '../../../core/condition/profile';
import { OVERRIDE_LIMITS, type OverrideKey } from '../../../core/condition/section';
import { FIRST_YEAR, LAST_YEAR, toSerial } from '../../../core/dates';
import { COUNT } from '../../../core/limits';
import { DAMAGE_KEYS } from '../../../core/life/rates';
import { parameterTerms } from '../../../i18n/condition/parameters';
import { factTerms, OVERRIDE_SYMBOLS, withUnit } from '../../../i18n/condition/terms';
import type { Lang } from '../../../i18n/language';
import { lifeInputTerms } from '../../../i18n/life/terms';
import { registerSheetText } from '../../../i18n/network/register';
import { templateText } from '../../../i18n/settings/template';
import { dateRule, NO, NO_RESULT, numberRule, optional, YES, type InputRule } from '../../common/inputs';
import { FORMATS, formatted, STYLES } from '../../common/theme';
import { f, join, type Formula } from '../../model/formula';
import type { CellStyle, Ref, Value } from '../../model/model';
import { plainSymbols } from '../../model/symbols';
import { shownFor } from '../given';
import type { NameWidths } from '../lists';
import { THRESHOLD_KEYS } from '../shape';
import {
  answersOf,
  inputKey,
  type Check,
  type Column,
  type Entry,
  type Input,
  type Look,
  type RowCells,
  type Setup,
} from './column';

const INPUT: CellStyle = { ...STYLES.input, wrap: false };
const NUMBER = { width: 12, style: INPUT };
const DATE = { width: 14, style: formatted(FORMATS.date, INPUT) };
const TEXT = { width: 24, style: { ...INPUT, align: 'left' } } as const;

export const SCORE_KEYS = ['bgp', 'ksv', 'bgpAfter'] as const;

function inputColumn(key: string, look: Look, input: Input): Column {
  const shown = shownFor(key);
  const value = ({ result }: Entry): Value => shown(result);
  return { key: inputKey(key), heading: input.label, isPlain: true, ...look, input, value };
}

function optionalInput(label: string, rule: InputRule, lang: Lang, check: Input['check']): Input & { allowed: string } {
  const { allowed, validation } = optional(rule, lang);
  return { label, allowed, validation, check };
}

const isTooThick = (wall: Ref, diameter: Ref): Formula =>
  f`AND(${diameter}>0,${wall}>${diameter}/${DIAMETERS_PER_WALL})`;

/** A profile may have a price for some diameters only. */
function isUnpriced(row: RowCells): Formula {
  const prices = PRICE_KEYS.map((key) => row.parameter(key));
  return f`COUNT(${join(',', prices)})<${prices.length}`;
}

function factColumn(spec: FactSpec, { shape, tables, lang }: Setup): Column {
  const { key } = spec;
  const text = registerSheetText[lang];
  const { short, unit } = factTerms(spec, lang);
  const setsPrices = (profile: Profile): boolean => key === 'diameter' && profile.priceBands.length > 0;
  const check = (cell: Ref, row: RowCells): Check | undefined => {
    const own = factsOf(row.profile).find((fact) => fact.key === key);
    if (!own || (own.type === 'answer' && !row.scores)) return undefined;
    const isPriced = setsPrices(row.profile);
    return {
      holds: own.type === 'answer' ? answersOf(shape) : own.limits,
      mayBeEmpty: !isPriced && !(row.scores ? own.required : key === 'length'),
      faults: key === 'wall' ? [isTooThick(cell, row.input('diameter'))] : isPriced ? [isUnpriced(row)] : [],
    };
  };
  const rule = spec.type === 'answer' ? tables.target.choiceRule(answersOf(shape)) : numberRule(spec.limits, lang);
  const { validation, allowed } = spec.required ? rule : optional(rule, lang);
  const explain = key === 'wall' ? text.wallLimit : shape.profiles.some(setsPrices) ? text.pricedDiameter : String;
  const input = { label: withUnit(short, unit), allowed: explain(allowed), validation, check };
  return inputColumn(key, { ...NUMBER, width: spec.type === 'count' ? 9 : key === 'diameter' ? 11 : 15 }, input);
}

function parameterColumn(key: ParameterKey, { tables, shape, lang }: Setup): Column {
  const spec = CONDITION_PARAMETERS[key];
  const { name, unit } = parameterTerms(key, shape.profiles[0]?.kind ?? 'steel', lang);
  const rule = 'limits' in spec ? numberRule(spec.limits, lang) : tables.target.yesNoRule;
  const isThreshold = THRESHOLD_KEYS.some((threshold) => threshold === key);
  const check = (_: Ref, row: RowCells): Check => {
    const faults = [f`${row.parameter(key)}=${NO_RESULT}`];
    const [low, middle, high] = row.thresholds;
    if (isThreshold) faults.push(f`OR(${low}>=${middle},${middle}>=${high})`);
    return { holds: 'limits' in spec ? spec.limits : [YES, NO], mayBeEmpty: true, faults };
  };
  const ascending = isThreshold ? `; ${templateText[lang].thresholdsAscend}` : '';
  const allowed = registerSheetText[lang].ownParameter(rule.allowed) + ascending;
  const input = { label: withUnit(name, unit), allowed, validation: rule.validation, check };
  return inputColumn(`param.${key}`, { ...NUMBER, width: 22 }, input);
}

/** The columns that say which section a row is. They stand among the results, and are printed with them. */
export function nameColumns({ shape, lang }: Setup, widths: NameWidths): Column[] {
  const column = (key: keyof NameWidths): Column =>
    inputColumn(key, { width: widths[key], style: STYLES.label }, { label: registerSheetText[lang][key] });
  return [column('id'), column('place'), ...(shape.hasDivisions ? [column('division')] : [])];
}

const LAST_DAY = toSerial(`${LAST_YEAR}-12-31`);

function dateColumns({ shape, lang }: Setup): Column[] {
  const text = registerSheetText[lang];
  return (['commissioned', 'lastAssessed'] as const).map((key) => {
    const isLast = key === 'lastAssessed';
    const check = (cell: Ref, row: RowCells): Check => {
      // 2016 typed into a date cell is a day in 1905.
      const isYear = f`ABS(${cell}-${(FIRST_YEAR + LAST_YEAR) / 2})<=${(LAST_YEAR - FIRST_YEAR) / 2}`;
      const isEarly = f`AND(${cell}>0,${cell}<${row.input('commissioned')})`;
      const faults = [...(shape.hasEarliestDates ? [isYear] : []), ...(isLast ? [isEarly] : [])];
      return { holds: { min: shape.hasEarliestDates ? 1 : LAST_YEAR + 1, max: LAST_DAY }, mayBeEmpty: true, faults };
    };
    const input = optionalInput(text[key], dateRule(lang), lang, check);
    return inputColumn(key, DATE, isLast ? { ...input, allowed: text.notBeforeCommissioning(input.allowed) } : input);
  });
}

function overrideColumn(key: OverrideKey, { lang }: Setup): Column {
  const holds = OVERRIDE_LIMITS[key];
  const label = registerSheetText[lang].typed(plainSymbols(OVERRIDE_SYMBOLS[key]));
  const check: Input['check'] = (_, row) => ({ holds, mayBeEmpty: !!row.scores || key === 'bgpAfterRepairs' });
  return inputColumn(key, NUMBER, optionalInput(label, numberRule(holds, lang), lang, check));
}

export function inputColumns(setup: Setup): Column[] {
  const { shape, tables, lang } = setup;
  const text = registerSheetText[lang];
  const kind: Input = {
    label: text.kind,
    allowed: text.wrongKind,
    check: (_, row) => ({ holds: [row.profile.kind] }),
  };
  const isMark = (): Check => ({ holds: [YES, NO], mayBeEmpty: true });
  const mark = (key: 'pinned' | 'excluded'): Column =>
    inputColumn(key, NUMBER, optionalInput(text[key], tables.target.yesNoRule, lang, isMark));
  const isCount = (): Check => ({ holds: COUNT, mayBeEmpty: true });
  const damage = DAMAGE_KEYS.map((key) => {
    const { short, unit } = lifeInputTerms(key, lang);
    return inputColumn(key, NUMBER, optionalInput(withUnit(short, unit), numberRule(COUNT, lang), lang, isCount));
  });
  return [
    ...shape.facts.map((spec) => factColumn(spec, setup)),
    // Beside the answers, so that a row's checksum looks for words in a short range.
    mark('pinned'),
    mark('excluded'),
    inputColumn('kind', { ...NUMBER, width: 13 }, kind),
    ...dateColumns(setup),
    ...SCORE_KEYS.map((key) => overrideColumn(key, setup)),
    ...(shape.hasRepairsScore ? [overrideColumn('bgpAfterRepairs', setup)] : []),
    inputColumn('reason', TEXT, { label: text.reason }),
    ...shape.ownParameters.map((key) => parameterColumn(key, setup)),
    ...(shape.hasLife ? damage : []),
    ...(shape.hasBlanks ? [inputColumn('favourableBlanks', TEXT, { label: text.favourableBlanks })] : []),
  ];
}
