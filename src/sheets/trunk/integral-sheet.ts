/** Every figure of the study that needs an integral: a GASRISK call in `addin`, and a fixed value otherwise. */
import { itemAt, recordOf } from '../../core/lists';
import { METHODS, type Method } from '../../core/trunk/parameters';
import type { Study } from '../../core/trunk/study';
import { sheetText } from '../../i18n/common/sheet';
import type { Lang } from '../../i18n/language';
import { trunkParameterTerms, type TrunkKey } from '../../i18n/trunk/parameters';
import type { studySheetText } from '../../i18n/trunk/sheets';
import type { studyText } from '../../i18n/trunk/study';
import { methodNames, type inUnits } from '../../i18n/trunk/terms';
import { addHeading, live } from '../common/blocks';
import { NO_RESULT, type Guard } from '../common/inputs';
import { phrase } from '../common/live-text';
import { addRows, rangesOf, Row } from '../common/rows';
import { STYLES } from '../common/theme';
import type { WorkingSheet } from '../common/working-sheet';
import { call, f, rowOf } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import type { CellRef, Sheet } from '../model/sheet';
import { addArguments, addRepeat, styleFor, TRUNK_PREFIX, type Repeated } from './cells';
import type { ModelCells } from './fire-sheet';
import { SITE_KEYS, type StudyInputs } from './study-inputs';

/** Spreadsheets differ in the last digits of a computed rate. */
const SAME_WITHIN = 1e-9;

/** A guard that also holds results back while they are stale. */
interface Gate extends Pick<Guard, 'result' | 'verdict' | 'note'> {
  /** True while the map no longer shows the inputs. */
  readonly isMapStale: Formula;
  /** The same, leaving out the last of the watched values: the studied casing, which a plan does not depend on. */
  readonly isPlanStale: Formula;
}

/**
 * The integrals have no form in built-in functions, nor has the map, so neither can follow its inputs. Each
 * input is therefore kept as it was, beside a live comparison. For the integrals the copy is a call of KEEP: it follows
 * the input for as long as they do, and is fixed when they are, whether by the `native` style or by conversion.
 */
function addStalenessCheck(sheet: Sheet, parts: StudyParts, watched: Readonly<Record<string, Repeated<number>>>): Gate {
  const { guard, text, lang } = parts;
  addHeading(sheet, text.watched);
  const headings = [sheetText[lang].parameter, text.now, text.atCalculation, text.changed, text.atMap, text.changed];
  const rows = addRows(sheet, headings, Object.entries(watched), (row, [label, from]) => {
    const now = addRepeat(row, label, from);
    const addCopy = (formula?: Formula): Ref => {
      const copy = row.live(now.value, formula, styleFor(now.value));
      return row.live(0, guard.result(f`IF(ABS(${now}-${copy})>ABS(${copy})*${SAME_WITHIN},1,0)`));
    };
    return { key: sheet.at(row.index, 0), changed: addCopy(guard.result(call('KEEP', [now]))), mapped: addCopy() };
  });
  const { key, changed, mapped } = rangesOf(rows);
  const { index } = new Row(sheet).label(text.changedCount, changed.column);
  const putCount = (changes: Ref, name: string): Ref =>
    sheet.put(index, changes.column, live(0, f`SUM(${changes})`, STYLES.result, TRUNK_PREFIX + name));
  const [stale, mapStale] = [putCount(changed, 'stale'), putCount(mapped, 'mapStale')];

  const firstChanged = f`INDEX(${key},MATCH(1,${changed},0))`;
  const message = phrase(text.stale, { value: '', formula: firstChanged }).formula;
  const unlessStale = (formula: Formula, otherwise: Formula | string): Formula =>
    f`IF(${stale}=0,${formula},${otherwise})`;
  return {
    result: (formula) => guard.result(unlessStale(formula, NO_RESULT)),
    verdict: (formula) => guard.verdict(unlessStale(formula, message)),
    note: (formula) => guard.note(unlessStale(formula, '')),
    isMapStale: f`${mapStale}>0`,
    isPlanStale: f`${mapStale}>${rowOf(mapped, mapped.rows - 1)}`,
  };
}

export interface Integrals {
  /** The `params` range of each method's calls. */
  readonly params: Readonly<Record<Method, Ref>>;
  /** The studied casing. */
  readonly casing: CellRef<number>;
  readonly gate: Gate;
  /** A cell with a call is fixed as a whole in the native style, so the call needs a cell apart from its gate. */
  add<V extends number | string>(label: string, value: V, formula: Formula): CellRef<V>;
}

/** What the sheets that show a study are built from. */
export interface StudyParts {
  readonly study: Study;
  readonly inputs: StudyInputs;
  readonly guard: Guard;
  readonly lang: Lang;
  readonly working: WorkingSheet;
  readonly text: typeof studySheetText.ru;
  readonly words: typeof studyText.ru;
  readonly unit: ReturnType<typeof inUnits>;
}

/** The one of two formulas that belongs to the governing method. */
export const governing = ({ method }: StudyInputs, formulaOf: (method: Method) => Formula): Formula =>
  f`IF(${method.is('gazprom')},${formulaOf('gazprom')},${formulaOf('mchs')})`;

/** By the names under which the user knows them. */
function watchedInputs({ inputs, lang, words }: StudyParts, models: ModelCells): Record<string, Repeated<number>> {
  const nameOf = (key: string): string => trunkParameterTerms(key as TrunkKey, lang).name;
  const sites = inputs.buildings.flatMap((site, index) =>
    SITE_KEYS.map((key) => [`${words.buildingNumber(index + 1)}: ${words[key].toLowerCase()}`, site[key]]),
  );
  const constants = METHODS.flatMap((each) =>
    Object.entries(models[each]).map(([key, cell]) => [`${nameOf(key)} (${methodNames[lang][each]})`, cell]),
  );
  const number = governing(inputs, (each) => f`${METHODS.indexOf(each)}`);
  const method = live(METHODS.indexOf(inputs.method.value), number);
  return {
    [nameOf('limit')]: inputs.limit,
    [nameOf('method')]: method,
    ...Object.fromEntries([...sites, ...constants]),
  };
}

export function addIntegrals(sheet: Sheet, parts: StudyParts, models: ModelCells): Integrals {
  const { study, inputs, guard, lang, text, words, unit } = parts;
  const params = recordOf(METHODS, (method) => {
    const values = { method: { value: method }, ...models[method] };
    return addArguments(sheet, `RISK, ${methodNames[lang][method]}`, values, lang).range;
  });
  const add: Integrals['add'] = (label, value, formula) =>
    addRepeat(new Row(sheet), label, { value, formula: guard.result(formula) });
  addHeading(sheet, text.studied);
  const { distance, width } = itemAt(inputs.buildings, 0);
  const shortest = governing(inputs, (method) => {
    const search = call('CASING', [distance, inputs.limit, params[method], width]);
    const { casing = 0 } = itemAt(study.results[method].buildings, 0);
    return add(
      `${methodNames[lang][method]}. ${words.buildingNumber(1)}. ${unit.m(words.shortest)}`,
      casing,
      f`IFNA(${search},0)`,
    );
  });
  const casing = add(
    unit.m(text.studied),
    study.casing,
    f`IF(ISBLANK(${inputs.typedCasing}),${shortest},${inputs.typedCasing})`,
  );
  const gate = addStalenessCheck(sheet, parts, { ...watchedInputs(parts, models), [words.casing]: casing });
  addHeading(sheet, text.integrals);
  return { params, casing, gate, add };
}
