/** Every figure of the study that needs an integral: a GASRISK call in `addin`, and a fixed value otherwise. */
import { itemAt, recordOf } from '../../core/lists';
import { METHODS, type Method } from '../../core/trunk/parameters';
import { moveDistance, type Study } from '../../core/trunk/study';
import { sheetText } from '../../i18n/common/sheet';
import { withUnit } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { trunkParameterTerms, type TrunkKey } from '../../i18n/trunk/parameters';
import { studySheetText } from '../../i18n/trunk/sheets';
import { studyText } from '../../i18n/trunk/study';
import { methodNames, units } from '../../i18n/trunk/terms';
import { addHeaderRow, addHeading, caption } from '../common/blocks';
import { NO_RESULT, type Guard } from '../common/inputs';
import { phrase } from '../common/live-text';
import { decimals, formatted, STYLES } from '../common/theme';
import type { WorkingSheet } from '../common/working-sheet';
import { call, f, span } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { addArguments, addRepeat, SCIENTIFIC, styleFor, TRUNK_PREFIX, type Repeated } from './cells';
import type { ModelCells } from './fire-sheet';
import { SITE_KEYS, type StudyInputs } from './study-inputs';

/** Spreadsheets differ in the last digits of a computed rate. */
const SAME_WITHIN = 1e-9;
const COLUMNS = { key: 0, kept: 2, changed: 3, mapped: 4, mapChanged: 5 } as const;

/** A guard that also holds results back while they are stale. */
interface Gate extends Pick<Guard, 'result' | 'verdict' | 'note'> {
  /** True while the map no longer shows the inputs. */
  readonly isMapStale: Formula;
  /** The same, leaving out the last of the watched values: the studied casing, which a plan does not depend on. */
  readonly isPlanStale: Formula;
}

/**
 * The integrals have no form in built-in functions, and the map is a picture, so neither can follow its inputs. Each
 * input is therefore kept as it was, beside a live comparison. For the integrals the copy is a call of KEEP: it follows
 * the input for as long as they do, and is fixed when they are, whether by the `native` style or by conversion.
 */
function addStalenessCheck(
  sheet: Sheet,
  watched: Readonly<Record<string, Repeated<number>>>,
  guard: Guard,
  lang: Lang,
): Gate {
  const text = studySheetText[lang];
  addHeading(sheet, text.watched);
  addHeaderRow(sheet, [
    sheetText[lang].parameter,
    text.now,
    text.atCalculation,
    text.changed,
    text.atMap,
    text.changed,
  ]);
  const top = sheet.nextRow;
  for (const [key, from] of Object.entries(watched)) {
    const now = addRepeat(sheet, key, from);
    const putCopy = (column: number, formula?: Formula): void => {
      const copy = sheet.put(now.row, column, { value: now.value, formula, style: styleFor(now.value) });
      const differs = f`IF(ABS(${now}-${copy})>ABS(${copy})*${SAME_WITHIN},1,0)`;
      sheet.put(now.row, column + 1, { value: 0, formula: guard.result(differs), style: STYLES.number });
    };
    putCopy(COLUMNS.kept, guard.result(call('KEEP', [now])));
    putCopy(COLUMNS.mapped);
  }
  const count = sheet.nextRow - top;
  const columnAt = (column: number): Ref => sheet.at(top, column, count);
  const [{ row }] = sheet.addRow(caption(text.changedCount, STYLES.label, { columns: COLUMNS.changed }));
  const putCount = (column: number, name: string): Ref =>
    sheet.put(row, column, { value: 0, formula: f`SUM(${columnAt(column)})`, style: STYLES.result, name });
  const stale = putCount(COLUMNS.changed, `${TRUNK_PREFIX}stale`);
  const mapStale = putCount(COLUMNS.mapChanged, `${TRUNK_PREFIX}mapStale`);

  const firstChanged = f`INDEX(${columnAt(COLUMNS.key)},MATCH(1,${columnAt(COLUMNS.changed)},0))`;
  const message = phrase(text.stale, { value: '', formula: firstChanged }).formula;
  const unlessStale = (formula: Formula, otherwise: Formula | string): Formula =>
    f`IF(${stale}=0,${formula},${otherwise})`;
  return {
    result: (formula) => guard.result(unlessStale(formula, NO_RESULT)),
    verdict: (formula) => guard.verdict(unlessStale(formula, message)),
    note: (formula) => guard.note(unlessStale(formula, '')),
    isMapStale: f`${mapStale}>0`,
    isPlanStale: f`${mapStale}>${sheet.at(row - 1, COLUMNS.mapChanged)}`,
  };
}

const SETBACK_STYLE = formatted(decimals(3));

/** A casing's cell holds text where none is enough. */
type Casing = CellRef<number | string>;

interface BuildingIntegrals {
  readonly riskBare: CellRef<number>;
  readonly casing: Casing;
  readonly risk: CellRef<number>;
  readonly moveDistance: CellRef<number>;
}

interface MethodIntegrals {
  readonly params: Ref;
  readonly setback: CellRef<number>;
  readonly casingForAll: Casing;
  readonly buildings: readonly BuildingIntegrals[];
}

export interface Integrals extends Readonly<Record<Method, MethodIntegrals>> {
  readonly casing: CellRef<number>;
  readonly gate: Gate;
  readonly sheet: Sheet;
}

/** What the sheets that show a study are built from. */
export interface StudyParts {
  readonly study: Study;
  readonly inputs: StudyInputs;
  readonly guard: Guard;
  readonly lang: Lang;
  readonly working: WorkingSheet;
}

/** The one of two formulas that belongs to the governing method. */
export const governing = ({ method }: StudyInputs, formulaOf: (method: Method) => Formula): Formula =>
  f`IF(${method.is('gazprom')},${formulaOf('gazprom')},${formulaOf('mchs')})`;

function addMethod(sheet: Sheet, parts: StudyParts, method: Method, params: Ref, studied: Ref): MethodIntegrals {
  const { study, inputs, guard, lang } = parts;
  const [text, unit, result] = [studyText[lang], units[lang], study.results[method]];
  const { limit, buildings: sites } = inputs;
  const [first, last] = [itemAt(sites, 0), itemAt(sites, sites.length - 1)];
  const casingOf = (length: number | undefined, search: Formula): { value: number | string; formula: Formula } => ({
    value: length ?? text.none,
    formula: guard.result(f`IFNA(${search},${text.none})`),
  });
  addHeading(sheet, studySheetText[lang].method(methodNames[lang][method]));
  const setback = addRepeat(
    sheet,
    withUnit(text.setback, unit.m),
    {
      value: result.setback,
      formula: guard.result(call('SETBACK', [0, limit, params])),
    },
    SETBACK_STYLE,
  );
  const forAll = call('CASING.ALL', [span(first.distance, last.along), limit, params]);
  const casingForAll = addRepeat(sheet, withUnit(text.casingForAll, unit.m), casingOf(result.casingForAll, forAll));
  addHeaderRow(sheet, [
    text.name,
    text.riskBare,
    withUnit(text.shortest, unit.m),
    text.riskCased,
    withUnit(text.moveDistance, unit.m),
  ]);
  const buildings = sites.map(({ name, distance, width, along }, index) => {
    const own = itemAt(result.buildings, index);
    const offset = f`${along}-${first.along}`;
    const cased = call('RISK', [distance, studied, offset, params, width]);
    const safe = f`MAX(${setback},${call('SETBACK', [studied, limit, params, width, offset])})`;
    const [, riskBare, casing, risk, move] = sheet.addRow(
      { value: name.value, formula: name, style: STYLES.label },
      { value: own.riskBare, formula: guard.result(call('RISK', [distance, 0, 0, params])), style: SCIENTIFIC },
      { ...casingOf(own.casing, call('CASING', [distance, limit, params, width])), style: STYLES.number },
      { value: own.risk, formula: guard.result(cased), style: SCIENTIFIC },
      { value: moveDistance(study, method, index), formula: guard.result(safe), style: SETBACK_STYLE },
    );
    return { riskBare, casing, risk, moveDistance: move };
  });
  return { params, setback, casingForAll, buildings };
}

/** By the names under which the user knows them. */
function watchedInputs(
  { inputs, lang }: StudyParts,
  models: ModelCells,
  casing: CellRef<number>,
): Record<string, Repeated<number>> {
  const text = studyText[lang];
  const nameOf = (key: string): string => trunkParameterTerms(key as TrunkKey, lang).name;
  const sites = inputs.buildings.flatMap((site, index) =>
    SITE_KEYS.map((key) => [`${text.buildingNumber(index + 1)}: ${text[key].toLowerCase()}`, site[key]]),
  );
  const constants = METHODS.flatMap((each) =>
    Object.entries(models[each]).map(([key, cell]) => [`${nameOf(key)} (${methodNames[lang][each]})`, cell]),
  );
  const method = {
    value: METHODS.indexOf(inputs.method.value),
    formula: governing(inputs, (each) => f`${METHODS.indexOf(each)}`),
  };
  return {
    [nameOf('limit')]: inputs.limit,
    [nameOf('method')]: method,
    ...Object.fromEntries([...sites, ...constants]),
    [text.casing]: casing,
  };
}

export function addIntegrals(sheet: Sheet, parts: StudyParts, models: ModelCells): Integrals {
  const { study, inputs, guard, lang } = parts;
  const params = recordOf(METHODS, (method) => {
    const values = { method: { value: method }, ...models[method] };
    return addArguments(sheet, `RISK, ${methodNames[lang][method]}`, values, lang).range;
  });
  sheet.addGap();
  // The risks need the studied casing, which in turn is one of the shortest casings beside them.
  const studied = sheet.at(sheet.nextRow++, 1);
  const results = recordOf(METHODS, (method) => addMethod(sheet, parts, method, params[method], studied));
  const shortest = governing(inputs, (method) => f`SUM(${itemAt(results[method].buildings, 0).casing})`);
  const formula = guard.result(f`IF(ISBLANK(${inputs.typedCasing}),${shortest},${inputs.typedCasing})`);
  const [, casing] = sheet.putRow(studied.row, 0, [
    { value: withUnit(studySheetText[lang].studied, units[lang].m), style: STYLES.label },
    { value: study.casing, formula, style: STYLES.number },
  ]);
  // The arguments above and the check below are working matter.
  const printArea = { row: studied.row, column: 0, rows: sheet.nextRow - studied.row, columns: sheet.widths.length };
  sheet.page = { onePage: true, printArea, repeatRows: { row: 0, rows: 1 } };
  return {
    ...results,
    sheet,
    casing,
    gate: addStalenessCheck(sheet, watchedInputs(parts, models, casing), guard, lang),
  };
}
