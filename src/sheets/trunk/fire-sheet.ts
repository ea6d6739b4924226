/** The parameters of both harm models, the rates in force, and the assumptions and misprints. */
import { keysOf, recordOf } from '../../core/lists';
import { GAZPROM_FIRES, MCHS_FIRES, RATE, type Method, type RateSource } from '../../core/trunk/parameters';
import type { Pipeline } from '../../core/trunk/rates';
import { describeLimits } from '../../i18n/format';
import { trunkParameterTerms, type TrunkKey } from '../../i18n/trunk/parameters';
import { studySheetText } from '../../i18n/trunk/sheets';
import { inUnits, methodNames } from '../../i18n/trunk/terms';
import { caveatsReport } from '../../report/trunk';
import { addHeaderRow, addHeading, addRemark, addTitle } from '../common/blocks';
import { numberRule, withinLimits } from '../common/inputs';
import { Row } from '../common/rows';
import { FORMATS, formatted, SCIENTIFIC, STYLES } from '../common/theme';
import type { InputSheet } from '../common/working-sheet';
import { f } from '../model/formula';
import type { Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { addReport } from '../report';
import { addTrunkParameters, checkAscendingCells, TRUNK_PREFIX, trunkInput, type ChoiceCell } from './cells';

type Numbers<Key extends string> = Readonly<Record<Key, number>>;
type Computed = { readonly [M in Method]: Readonly<Record<keyof Pipeline['computed'][M], Ref>> };

/** Every parameter that a method's risk is computed with, by key. */
export type ModelCells = Readonly<Record<Method, Readonly<Record<string, CellRef<number>>>>>;

const IN_FORCE = formatted(FORMATS.scientific, STYLES.result);

function addRates<Key extends TrunkKey>(
  target: InputSheet,
  source: ChoiceCell<RateSource>,
  cells: Readonly<Record<Key, Ref>>,
  values: { readonly typed: Numbers<NoInfer<Key>>; readonly computed: Numbers<NoInfer<Key>> },
): Record<Key, CellRef<number>> {
  const { sheet, lang, checks } = target;
  const text = studySheetText[lang];
  const rule = numberRule(RATE, lang);
  const style = formatted(FORMATS.scientific, STYLES.input);
  addHeaderRow(sheet, [inUnits(lang).perMetre(text.rate), text.computed, text.typed, text.inForce]);
  const inForce = recordOf(keysOf(cells), (key) => {
    const row = new Row(sheet).label(trunkParameterTerms(key, lang).name);
    const computed = row.live(values.computed[key], cells[key], SCIENTIFIC);
    const typed = row.input(checks, { ...trunkInput(`${key}Typed`, values.typed[key], rule, key), style });
    const holds = f`OR(${source.is('typed')},NOT(ISNUMBER(${computed})),${withinLimits(computed, RATE)})`;
    checks.together(holds, computed, `${key}, ${describeLimits(RATE, lang)}`);
    const chosen = f`IF(${source.is('typed')},${typed},${computed})`;
    return row.live<number>(values[source.value][key], chosen, IN_FORCE, TRUNK_PREFIX + key);
  });
  sheet.addGap();
  return inForce;
}

export function fillFireSheet(
  target: InputSheet,
  pipeline: Pipeline,
  sources: Record<Method, ChoiceCell<RateSource>>,
  rates: Computed,
): { models: ModelCells; r100: CellRef<number> } {
  const { sheet, lang } = target;
  const text = studySheetText[lang];
  const { gazprom, mchs, computed } = pipeline;
  addTitle(sheet, text.firesTitle);
  addRemark(sheet, text.ratesHint);

  addHeading(sheet, text.method(methodNames[lang].gazprom));
  const ruptures = addRates(target, sources.gazprom, rates.gazprom, { typed: gazprom, computed: computed.gazprom });
  const zones = addTrunkParameters(target, GAZPROM_FIRES, gazprom);
  checkAscendingCells(target, zones.r100, zones.r1);

  addHeading(sheet, text.method(methodNames[lang].mchs));
  const holes = addRates(target, sources.mchs, rates.mchs, { typed: mchs, computed: computed.mchs });
  const jets = addTrunkParameters(target, MCHS_FIRES, mchs);
  sheet.page = { breaksBefore: [sheet.nextRow] };
  addReport(sheet, caveatsReport(lang));
  const models = { gazprom: { ...ruptures, ...zones }, mchs: { ...holes, ...jets } };
  return { models, r100: zones.r100 };
}
