/** The register's inputs. A heading ends with its key in brackets, by which the sheet can be read as a register again. */
import { DIAMETERS_PER_WALL, factsOf, type FactSpec } from '../../../core/condition/facts';
import { CONDITION_PARAMETERS, PRICE_KEYS, type ParameterKey } from '../../../core/condition/parameters';
import type { Profile } from '../../../core/condition/profile';
import { OVERRIDE_LIMITS, UNKNOWN, type Section } from '../../../core/condition/section';
import { COUNT } from '../../../core/limits';
import { DAMAGE_KEYS } from '../../../core/life/rates';
import { parameterTerms } from '../../../i18n/condition/parameters';
import { factTerms, OVERRIDE_SYMBOLS, withUnit } from '../../../i18n/condition/terms';
import { lifeInputTerms } from '../../../i18n/life/terms';
import { NO_DATA, registerSheetText } from '../../../i18n/network/register';
import { tablesText } from '../../../i18n/network/tables';
import { dateRule, dateValue, NO, numberRule, optional, YES, yesNo, type InputRule } from '../../common/inputs';
import { FORMATS, formatted, STYLES } from '../../common/theme';
import { f, join, type Formula } from '../../model/formula';
import type { CellStyle, Ref, Value } from '../../model/model';
import { plainSymbols } from '../../model/symbols';
import { THRESHOLD_KEYS } from '../shape';
import { inputKey, type Column, type Entry, type Input, type RowCells, type Setup } from './column';

const INPUT: CellStyle = { ...STYLES.input, wrap: false };
const NUMBER = { width: 12, style: INPUT };
const DATE = { width: 14, style: formatted(FORMATS.date, INPUT) };
const TEXT = { width: 24, style: { ...INPUT, align: 'left' } } as const;

export const SCORE_KEYS = ['bgp', 'ksv', 'bgpAfter'] as const;
const assumed = (answer: string): string => `${NO_DATA}: ${answer}`;

export function inputColumn(
  key: string,
  look: Pick<Column, 'width' | 'style'>,
  input: Input,
  value: Column['value'],
): Column {
  return { key: inputKey(key), heading: `${input.label} ${inputKey(key)}`, isPlain: true, ...look, input, value };
}

const ofSection =
  (read: (section: Section) => Value | undefined) =>
  ({ assessment }: Entry): Value =>
    read(assessment.section) ?? null;

/** `also` is a further condition, on a cell that has passed the rule. It may assume that earlier inputs are sound. */
function checked(label: string, rule: InputRule, also?: (cell: Ref, row: RowCells) => Formula): Input {
  const isValid = (cell: Ref, row: RowCells): Formula =>
    also ? f`IF(${rule.isValid(cell)},IFERROR(${also(cell, row)},TRUE),FALSE)` : rule.isValid(cell);
  return { ...rule, label, isValid };
}

function factValue(key: string, { assessment: { section, facts } }: Entry): Value {
  const [given, settled] = [section.facts[key], facts[key]];
  if (given === UNKNOWN) return settled === UNKNOWN ? NO_DATA : assumed(yesNo(settled === true));
  return typeof given === 'boolean' ? yesNo(given) : (given ?? null);
}

const isThin = (wall: Ref, row: RowCells): Formula =>
  f`IF(COUNT(${wall},${row.input('diameter')})=2,${wall}<=${row.input('diameter')}/${DIAMETERS_PER_WALL},TRUE)`;

/** A profile may have a price for some diameters only. */
const isPriced = (_: Ref, row: RowCells): Formula =>
  f`COUNT(${join(
    ',',
    PRICE_KEYS.map((key) => row.parameter(key)),
  )})=${PRICE_KEYS.length}`;

function factColumn(spec: FactSpec, { shape, tables, lang }: Setup): Column {
  const { key } = spec;
  const text = registerSheetText[lang];
  const { short, unit } = factTerms(spec, lang);
  const ruleOf = (own: FactSpec, isRequired: boolean): InputRule => {
    const answers = [YES, NO, assumed(YES), assumed(NO)];
    const rule = own.type === 'answer' ? tables.target.choiceRule(answers) : numberRule(own.limits, lang);
    return isRequired ? rule : optional(rule, lang);
  };
  const setsPrices = (profile: Profile): boolean => key === 'diameter' && profile.priceBands.length > 0;
  const isValid = (cell: Ref, row: RowCells): Formula | undefined => {
    const own = factsOf(row.profile).find((fact) => fact.key === key);
    if (!own || (own.type === 'answer' && !row.scores)) return undefined;
    const rule = ruleOf(own, setsPrices(row.profile) || (row.scores ? own.required : key === 'length'));
    const also = key === 'wall' ? isThin : setsPrices(row.profile) ? isPriced : undefined;
    return checked(short, rule, also).isValid?.(cell, row);
  };
  const { validation, allowed } = ruleOf(spec, spec.required);
  const explain = key === 'wall' ? text.wallLimit : shape.profiles.some(setsPrices) ? text.pricedDiameter : String;
  const input = { label: withUnit(short, unit), allowed: explain(allowed), validation, isValid };
  return inputColumn(key, { ...NUMBER, width: 15 }, input, (entry) => factValue(key, entry));
}

function parameterColumn(key: ParameterKey, { tables, shape, lang }: Setup): Column {
  const spec = CONDITION_PARAMETERS[key];
  const { name, unit } = parameterTerms(key, shape.profiles[0]?.kind ?? 'steel', lang);
  const rule = 'limits' in spec ? numberRule(spec.limits, lang) : tables.target.yesNoRule;
  const isThreshold = THRESHOLD_KEYS.some((threshold) => threshold === key);
  const isSound = (_: Ref, row: RowCells): Formula => {
    if (!isThreshold) return rule.isValid(row.parameter(key));
    const [low, middle, high] = THRESHOLD_KEYS.map((threshold) => row.parameter(threshold)) as [Ref, Ref, Ref];
    return f`AND(${rule.isValid(row.parameter(key))},${low}<${middle},${middle}<${high})`;
  };
  const ascending = isThreshold ? `; ${tablesText[lang].thresholdsAscend}` : '';
  const allowed = registerSheetText[lang].ownParameter(rule.allowed) + ascending;
  const input = { ...checked(withUnit(name, unit), optional(rule, lang), isSound), allowed };
  return inputColumn(`param.${key}`, { ...NUMBER, width: 22 }, input, ({ assessment }) => {
    const value = assessment.section.parameters?.[key];
    return typeof value === 'boolean' ? yesNo(value) : (value ?? null);
  });
}

/** The columns that say which section a row is. They stand among the results, and are printed with them. */
export function nameColumns({ shape, lang }: Setup): Column[] {
  const column = (key: 'id' | 'place' | 'division', width: number): Column =>
    inputColumn(
      key,
      { width, style: STYLES.label },
      { label: registerSheetText[lang][key] },
      ofSection((section) => section[key]),
    );
  return [column('id', 12), column('place', 22), ...(shape.hasDivisions ? [column('division', 16)] : [])];
}

function dateColumns({ lang }: Setup): Column[] {
  const text = registerSheetText[lang];
  const rule = optional(dateRule(lang), lang);
  const isLater = (last: Ref, row: RowCells): Formula =>
    f`IF(COUNT(${last},${row.input('commissioned')})=2,${last}>=${row.input('commissioned')},TRUE)`;
  const last = { ...checked(text.lastAssessed, rule, isLater), allowed: text.notBeforeCommissioning(rule.allowed) };
  return [
    inputColumn(
      'commissioned',
      DATE,
      checked(text.commissioned, rule),
      ofSection((s) => dateValue(s.commissioned)),
    ),
    inputColumn(
      'lastAssessed',
      DATE,
      last,
      ofSection((s) => dateValue(s.lastAssessed)),
    ),
  ];
}

function overrideColumn(key: (typeof SCORE_KEYS)[number], { lang }: Setup): Column {
  const required = numberRule(OVERRIDE_LIMITS[key], lang);
  const rule = optional(required, lang);
  const label = registerSheetText[lang].typed(plainSymbols(OVERRIDE_SYMBOLS[key]));
  const input: Input = { ...rule, label, isValid: (cell, row) => (row.scores ? rule : required).isValid(cell) };
  return inputColumn(
    key,
    NUMBER,
    input,
    ofSection((section) => section.overrides?.[key]),
  );
}

export function inputColumns(setup: Setup): Column[] {
  const { shape, tables, lang } = setup;
  const text = registerSheetText[lang];
  const kind: Input = {
    label: text.kind,
    allowed: text.wrongKind,
    isValid: (cell, row) => f`IFERROR(${cell}=${row.profile.kind},FALSE)`,
  };
  const mark = (key: 'pinned' | 'excluded'): Column => {
    const input = checked(text[key], optional(tables.target.yesNoRule, lang));
    return inputColumn(
      key,
      NUMBER,
      input,
      ofSection((section) => (section[key] ? YES : null)),
    );
  };
  const damage = DAMAGE_KEYS.map((key) => {
    const { short, unit } = lifeInputTerms(key, lang);
    const input = checked(withUnit(short, unit), optional(numberRule(COUNT, lang), lang));
    return inputColumn(key, NUMBER, input, ({ result }) => result.source.life?.[key] ?? null);
  });
  const blanks = ofSection((section) => section.favourableBlanks?.join(', ') || null);
  return [
    inputColumn(
      'kind',
      { ...NUMBER, width: 13 },
      kind,
      ofSection((section) => section.kind),
    ),
    ...dateColumns(setup),
    ...shape.facts.map((spec) => factColumn(spec, setup)),
    ...SCORE_KEYS.map((key) => overrideColumn(key, setup)),
    inputColumn(
      'reason',
      TEXT,
      { label: text.reason },
      ofSection((section) => section.reason),
    ),
    ...shape.ownParameters.map((key) => parameterColumn(key, setup)),
    ...(shape.hasLife ? damage : []),
    mark('pinned'),
    mark('excluded'),
    ...(shape.hasBlanks ? [inputColumn('favourableBlanks', TEXT, { label: text.favourableBlanks }, blanks)] : []),
  ];
}
