/** The inputs of the casing study: its settings and its buildings. */
import { recordOf } from '../../core/lists';
import { METHODS, RATE_SOURCES, STUDY_PARAMETERS, type Method, type RateSource } from '../../core/trunk/parameters';
import { CASING } from '../../core/trunk/risk';
import { BUILDING_LIMITS, type Building, type Study } from '../../core/trunk/study';
import { withUnit } from '../../i18n/condition/terms';
import { studySheetText } from '../../i18n/trunk/sheets';
import { studyText } from '../../i18n/trunk/study';
import { methodNames, units } from '../../i18n/trunk/terms';
import { addFigure, addHeaderRow, addHeading, addRemark } from '../common/blocks';
import { inputCell, numberRule, optional, textRule } from '../common/inputs';
import { FORMATS, formatted, STYLES } from '../common/theme';
import type { InputSheet } from '../common/working-sheet';
import type { Ref } from '../model/model';
import type { CellRef } from '../model/sheet';
import { addChoiceRow, addTrunkParameters, TRUNK_PREFIX, type ChoiceCell } from './cells';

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

function addBuilding(target: InputSheet, building: Building, number: number): BuildingCells {
  const { sheet, lang, checks } = target;
  const text = studyText[lang];
  const nameOf = (key: string): string => `${TRUNK_PREFIX}${key}${number}`;
  const row = sheet.nextRow++;
  const style = { ...STYLES.input, align: 'left' } as const;
  const name = checks.input(sheet.at(row, 0), { value: building.name, label: text.name, rule: textRule(lang), style });
  const site = recordOf(SITE_KEYS, (key, index) => {
    const rule = numberRule(BUILDING_LIMITS[key], lang);
    return checks.input(sheet.at(row, 1 + index), { value: building[key], label: text[key], rule, name: nameOf(key) });
  });
  const moveCost = checks.input(sheet.at(row, 1 + SITE_KEYS.length), {
    value: building.moveCost ?? null,
    label: text.moveCost,
    rule: optional(numberRule(BUILDING_LIMITS.moveCost, lang), lang),
    name: nameOf('moveCost'),
    style: formatted(FORMATS.whole, STYLES.input),
  });
  return { name, ...site, moveCost };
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
  const lengths = SITE_KEYS.map((key) => withUnit(words[key], unit.m));
  addHeaderRow(sheet, [words.name, ...lengths, withUnit(words.moveCost, unit.rub)]);
  const buildings = study.buildings.map((building, index) => addBuilding(target, building, index + 1));
  addRemark(sheet, text.buildingsHint);
  return { method, sources, limit, casingCost, typedCasing, buildings };
}
