/** The inputs of the casing study: its settings and its buildings. */
import { recordOf } from '../../core/lists';
import { METHODS, RATE_SOURCES, STUDY_PARAMETERS, type Method, type RateSource } from '../../core/trunk/parameters';
import { CASING } from '../../core/trunk/risk';
import { BUILDING_LIMITS, type Building, type Study } from '../../core/trunk/study';
import { studySheetText } from '../../i18n/trunk/sheets';
import { studyText } from '../../i18n/trunk/study';
import { methodNames, units } from '../../i18n/trunk/terms';
import { addHeaderRow, addHeading, addRemark } from '../common/blocks';
import type { CheckedSheet } from '../common/checked-sheet';
import { addFigure } from '../common/figures';
import { inputCell, numberRule, optional, textRule } from '../common/inputs';
import { FORMATS, formatted, STYLES } from '../common/theme';
import type { Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { addChoiceRow, addTrunkParameters, checkInput, TRUNK_PREFIX, withUnit, type ChoiceCell } from './cells';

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

function addBuilding(target: CheckedSheet, building: Building, number: number): BuildingCells {
  const { sheet, lang } = target;
  const text = studyText[lang];
  const nameOf = (key: string): string => `${TRUNK_PREFIX}${key}${number}`;
  const [name] = sheet.addRow({ value: building.name, style: { ...STYLES.input, align: 'left' } });
  checkInput(target, name, text.name, textRule(lang));
  const site = recordOf(SITE_KEYS, (key, index) => {
    const rule = numberRule(BUILDING_LIMITS[key], lang);
    const cell = sheet.put(name.row, 1 + index, inputCell(building[key], rule, nameOf(key)));
    checkInput(target, cell, text[key], rule);
    return cell;
  });
  const rule = optional(numberRule(BUILDING_LIMITS.moveCost, lang), lang);
  const moveCost = sheet.put(name.row, 1 + SITE_KEYS.length, {
    ...inputCell(building.moveCost ?? null, rule, nameOf('moveCost')),
    style: formatted(FORMATS.whole, STYLES.input),
  });
  checkInput(target, moveCost, text.moveCost, rule);
  return { name, ...site, moveCost };
}

export function addStudyInputs(target: CheckedSheet, study: Study): StudyInputs {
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
  checkInput(target, typedCasing, words.casing, rule);
  sheet.addGap();
  const lengths = SITE_KEYS.map((key) => withUnit(words[key], unit.m));
  addHeaderRow(sheet, [words.name, ...lengths, withUnit(words.moveCost, unit.rub)]);
  const buildings = study.buildings.map((building, index) => addBuilding(target, building, index + 1));
  addRemark(sheet, text.buildingsHint);
  return { method, sources, limit, casingCost, typedCasing, buildings };
}
