/** The inputs of the casing study: its settings and its buildings. */
import { recordOf } from '../../core/lists';
import { METHODS, RATE_SOURCES, STUDY_PARAMETERS, type Method, type RateSource } from '../../core/trunk/parameters';
import { CASING } from '../../core/trunk/risk';
import { BUILDING_LIMITS, type Building, type Study } from '../../core/trunk/study';
import { studySheetText } from '../../i18n/trunk/sheets';
import { studyText } from '../../i18n/trunk/study';
import { inUnits, methodNames, units } from '../../i18n/trunk/terms';
import { addFigure, addHeading, addRemark } from '../common/blocks';
import { inputCell, numberRule, optional, textRule } from '../common/inputs';
import { addRows } from '../common/rows';
import { FORMATS, formatted, STYLES } from '../common/theme';
import type { InputSheet } from '../common/working-sheet';
import type { Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { addChoiceRow, addTrunkParameters, TRUNK_PREFIX, trunkInput, type ChoiceCell } from './cells';

export const SITE_KEYS = ['distance', 'width', 'along'] as const;

interface BuildingCells extends Readonly<Record<(typeof SITE_KEYS)[number], CellRef<number>>> {
  readonly name: CellRef<string>;
  readonly moveCost: CellRef<number | null>;
}

export interface StudyInputs {
  readonly method: ChoiceCell<Method>;
  readonly sources: Record<Method, ChoiceCell<RateSource>>;
  readonly limit: CellRef<number>;
  readonly casingCost: Ref;
  readonly typedCasing: Ref;
  readonly buildings: readonly BuildingCells[];
}

const SOURCE = { default: 'computed', choices: RATE_SOURCES, origin: 'assumed' } as const;

function addBuildings({ sheet, lang, checks }: InputSheet, buildings: readonly Building[]): BuildingCells[] {
  const [text, unit] = [studyText[lang], inUnits(lang)];
  const headings = [text.name, ...SITE_KEYS.map((key) => unit.m(text[key])), unit.rub(text.moveCost)];
  const priceRule = optional(numberRule(BUILDING_LIMITS.moveCost, lang), lang);
  return addRows(sheet, headings, buildings, (row, building, index) => {
    const style = { ...STYLES.input, align: 'left' } as const;
    const name = row.input(checks, { value: building.name, label: text.name, rule: textRule(lang), style });
    const site = recordOf(SITE_KEYS, (key) => {
      const rule = numberRule(BUILDING_LIMITS[key], lang);
      return row.input(checks, trunkInput(`${key}${index + 1}`, building[key], rule, text[key]));
    });
    const price = trunkInput(`moveCost${index + 1}`, building.moveCost ?? null, priceRule, text.moveCost);
    return { name, ...site, moveCost: row.input(checks, { ...price, style: formatted(FORMATS.whole, STYLES.input) }) };
  });
}

export function addStudyInputs(target: InputSheet, study: Study): StudyInputs {
  const { sheet, lang } = target;
  const [text, words, unit] = [studySheetText[lang], studyText[lang], units[lang]];
  const { trunk, sources: given } = study.pipeline;
  addHeading(sheet, text.inputs);
  const numbers = { limit: STUDY_PARAMETERS.limit, casingCost: STUDY_PARAMETERS.casingCost };
  const { limit, casingCost } = addTrunkParameters(target, numbers, trunk);
  const method = addChoiceRow(target, 'method', STUDY_PARAMETERS.method, trunk.method);
  const sources = recordOf(METHODS, (each) => {
    const own = { name: text.rateSource(methodNames[lang][each]), definedName: `${TRUNK_PREFIX}${each}_rates` };
    return addChoiceRow<RateSource>(target, 'rates', SOURCE, given[each], own);
  });
  const rule = optional(numberRule(CASING, lang), lang);
  const typedCasing = addFigure(
    sheet,
    { name: text.typedCasing, symbol: 'L_{к}', unit: unit.m, how: text.typedCasingHint },
    inputCell(study.typedCasing ?? null, rule, `${TRUNK_PREFIX}casingTyped`),
  );
  target.checks.check(typedCasing, words.casing, rule);
  sheet.addGap();
  const buildings = addBuildings(target, study.buildings);
  addRemark(sheet, text.buildingsHint);
  return { method, sources, limit, casingCost, typedCasing, buildings };
}
