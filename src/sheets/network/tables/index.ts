/** Every constant that the register's formulas read, on sheets of guarded inputs. */
import { BUILT_IN_PROFILES } from '../../../core/condition/built-in-profiles';
import {
  CONDITION_PARAMETERS,
  PARAMETER_KEYS,
  PRICE_KEYS,
  type ParameterKey,
} from '../../../core/condition/parameters';
import type { Profile } from '../../../core/condition/profile';
import { STATES } from '../../../core/condition/state';
import type { LifeSettings } from '../../../core/life/parameters';
import type { ParameterSpec } from '../../../core/parameters';
import { parameterTerms } from '../../../i18n/condition/parameters';
import { decisions, stateNames } from '../../../i18n/condition/terms';
import { formatDate } from '../../../i18n/format';
import { tablesText } from '../../../i18n/network/tables';
import { sheetText } from '../../../i18n/common/sheet';
import { addHeading, addRemark, addTitle, caption, header } from '../../common/blocks';
import { CheckedSheet } from '../../common/checked-sheet';
import { complaint, dateRule, dateValue, inputCell, putGuard, type Guard } from '../../common/inputs';
import {
  addParameterHeader,
  addParameterRow,
  PARAMETER_DEFAULT_COLUMN,
  PARAMETER_WIDTHS,
} from '../../common/parameter-table';
import { FORMATS, STYLES } from '../../common/theme';
import type { LifeTables } from '../../life/formulas';
import { addLifeParameters } from '../../life/parameters';
import { addRatesSheet } from '../../life/rates';
import type { Book } from '../../model/book';
import { spanAll } from '../../model/formula';
import type { Ref } from '../../model/model';
import { THRESHOLD_KEYS, type Shape } from '../shape';
import { addKindHeading, checkAscends, NETWORK_PREFIX, prefixOf } from './cells';
import { addPriceTable, PRICE_WIDTHS, type PriceLookUp } from './prices';
import { addReferenceTable, referenceWidths, type ReferenceCells } from './reference';
import { addScoreTable, SCORE_WIDTHS, type ScoreCells } from './scores';

/** A profile may lack a parameter that each of its rows, or its prices by diameter, then give. */
type ParameterCells = Partial<Record<ParameterKey, Ref>>;

export interface Tables {
  /** The parameter sheet, which also keeps the items of the register's drop-down lists. */
  readonly target: CheckedSheet;
  readonly guard: Guard;
  readonly asOf: Ref;
  readonly stateNames: Ref;
  /** The prices of 2016, in the order of `PRICE_KEYS`. */
  readonly oldPrices: readonly Ref[];
  readonly parameters: ReadonlyMap<Profile, ParameterCells>;
  readonly scores: ReadonlyMap<Profile, ScoreCells>;
  readonly references: ReadonlyMap<Profile, ReferenceCells>;
  readonly prices: ReadonlyMap<Profile, PriceLookUp>;
  readonly life?: LifeTables;
}

function addParameters(target: CheckedSheet, profile: Profile): ParameterCells {
  const { lang } = target;
  const text = tablesText[lang];
  addKindHeading(target, profile);
  if (profile.priceDate) addRemark(target.sheet, text.priceDate(formatDate(profile.priceDate, lang)));
  addParameterHeader(target);
  const cells: ParameterCells = {};
  for (const key of PARAMETER_KEYS) {
    const value = profile.parameters[key];
    if (value === undefined) continue;
    const builtIn = BUILT_IN_PROFILES[profile.kind].parameters[key];
    cells[key] = addParameterRow(target, {
      ...parameterTerms(key, profile.kind, lang),
      spec: { ...CONDITION_PARAMETERS[key], default: builtIn ?? value } as ParameterSpec,
      source: builtIn === undefined ? text.fromProfile : undefined,
      value,
      numberFormat: PRICE_KEYS.some((price) => price === key) ? FORMATS.money : undefined,
      definedName: prefixOf(profile) + key,
    });
  }
  checkAscends(
    target,
    THRESHOLD_KEYS.flatMap((key) => cells[key] ?? []),
    text.thresholdsAscend,
  );
  return cells;
}

function addStates({ sheet, lang }: CheckedSheet): Ref {
  addHeading(sheet, tablesText[lang].states);
  const columns = PARAMETER_WIDTHS.length - 1;
  const addState = (name: string, decision: string): Ref =>
    sheet.addRow(caption(name), caption(decision, STYLES.label, { columns }))[0];
  return spanAll(STATES.map((state) => addState(stateNames[lang][state], decisions[lang][state])));
}

/** `steel` is listed also where no row is of that kind, since its defaults tell which prices are those of 2016. */
export function addTables(book: Book, shape: Shape, steel: Profile, lifeSettings: LifeSettings): Tables {
  const { lang } = book;
  const text = tablesText[lang];
  const checks: Ref[] = [];
  const tableSheet = <Cells>(
    [name, title, hint]: readonly [string, string, string],
    widths: readonly number[],
    profiles: readonly Profile[],
    addTable: (target: CheckedSheet, profile: Profile) => Cells,
  ): Map<Profile, Cells> => {
    if (profiles.length === 0) return new Map();
    const own = new CheckedSheet(book, name, widths);
    addTitle(own.sheet, title);
    addRemark(own.sheet, hint);
    const starts: number[] = [];
    const cells = new Map<Profile, Cells>();
    for (const profile of profiles) {
      starts.push(own.sheet.nextRow);
      cells.set(profile, addTable(own, profile));
    }
    own.sheet.page = { landscape: widths.length > PARAMETER_WIDTHS.length, breaksBefore: starts.slice(1) };
    checks.push(own.close());
    return cells;
  };

  const target = new CheckedSheet(book, text.parameters, PARAMETER_WIDTHS);
  const { sheet } = target;
  addTitle(sheet, text.parametersTitle);
  addRemark(sheet, book.style === 'values' ? sheetText[lang].valuesHint : sheetText[lang].inputsHint);
  const [errors] = sheet.addRow(caption(sheetText[lang].errorCount));
  const [, asOf] = sheet.addRow(
    caption(text.asOf),
    inputCell(dateValue(book.asOf), dateRule(lang), `${NETWORK_PREFIX}asOf`),
  );
  target.check(asOf.row, complaint(asOf, text.asOf, dateRule(lang), lang));
  const listed = [...new Set([steel, ...shape.profiles])];
  const parameters = new Map(listed.map((profile) => [profile, addParameters(target, profile)]));
  const oldPrices = PRICE_KEYS.flatMap((key) => parameters.get(steel)?.[key] ?? []).map(({ row }) =>
    sheet.at(row, PARAMETER_DEFAULT_COLUMN),
  );

  const { scoring } = shape;
  const banded = shape.profiles.filter((profile) => profile.priceBands.length > 0);
  const scores = tableSheet([text.scores, text.scoresTitle, text.scoresHint], SCORE_WIDTHS, scoring, addScoreTable);
  const referenceTexts = [text.reference, text.referenceTitle, text.referenceHint] as const;
  const references = tableSheet(referenceTexts, referenceWidths(scoring), scoring, addReferenceTable);
  const prices = tableSheet([text.prices, text.pricesTitle, text.pricesHint], PRICE_WIDTHS, banded, addPriceTable);

  let life: LifeTables | undefined;
  if (shape.hasLife) {
    addHeading(sheet, text.life);
    const { rates, checks: rateChecks } = addRatesSheet(book, lifeSettings.rates);
    life = { ...addLifeParameters(target, lifeSettings.parameters), rates };
    checks.push(rateChecks);
  }
  const names = addStates(target);
  const options = { name: `${NETWORK_PREFIX}errors`, lang, columns: PARAMETER_WIDTHS.length - 2 };
  const guard = putGuard(sheet.at(errors.row, 1), [target.close(2), ...checks], options);
  return { target, guard, asOf, stateNames: names, oldPrices, parameters, scores, references, prices, life };
}

/** Lists what each checked column of the register allows, and returns the ranges of their names and of those texts. */
export function addRules(
  { sheet, lang }: CheckedSheet,
  rules: readonly { label: string; allowed: string }[],
): { labels: Ref; allowed: Ref } {
  const text = tablesText[lang];
  const columns = PARAMETER_WIDTHS.length - 2;
  sheet.page = { breaksBefore: [sheet.nextRow] };
  addHeading(sheet, text.rules);
  sheet.addRow(header(text.ruleColumn), header(text.ruleNumber), header(text.ruleAllowed, { columns }));
  const rows = rules.map(({ label, allowed }, index) =>
    sheet.addRow(
      { value: label, style: STYLES.label },
      { value: index + 1, style: STYLES.number },
      { value: allowed, style: STYLES.small, columns },
    ),
  );
  return { labels: spanAll(rows.map((row) => row[0])), allowed: spanAll(rows.map((row) => row[2])) };
}
