/** The ranges that the trunk-line functions take. */
import { withDefaults, type ParameterTable } from '../core/parameters';
import { Refusal } from '../core/refusal';
import type { Casing } from '../core/trunk/casings';
import type { FactorCode } from '../core/trunk/factors';
import { gazpromModel } from '../core/trunk/gazprom';
import { mchsModel } from '../core/trunk/mchs-risk';
import { FACTOR_SCORE, GAZPROM_PARAMETERS, MCHS_RISK_PARAMETERS, STUDY_PARAMETERS } from '../core/trunk/parameters';
import { ALONG, CASING, DISTANCE, WIDTH, type RiskModel } from '../core/trunk/risk';
import type { Site } from '../core/trunk/search';
import { allowedText } from '../i18n/common/function-arguments';
import { isBlank, readNumber } from '../input/cells';
import { readParameters } from '../input/parameters';
import { readFactorCode } from '../input/trunk/factor-code';
import * as arg from './arguments';
import type { Argument, Grid } from './define';
import { itemName } from './given';

/** In the order of their rows. */
export const scores: Argument<Map<FactorCode, number>> = arg.range((name, rows) => {
  const byCode = new Map<FactorCode, number>();
  for (const [typedCode, cell] of arg.entriesOf(name, rows)) {
    const code = readFactorCode(name, typedCode);
    if (byCode.has(code)) throw new Refusal({ code: 'repeated-key', key: `${name}, ${code}` });
    byCode.set(code, readNumber(`${name}, ${code}`, cell, FACTOR_SCORE));
  }
  return byCode;
});

/** A row of zeros is a building on the axis, and never skipped as blank. */
export const sites: Argument<Site[]> = arg.range((name, rows) => {
  arg.checkWidth(name, rows, 3);
  return rows.flatMap(([distance, width, along], row) => {
    if ([distance, width, along].every(isBlank)) return [];
    return {
      distance: readNumber(itemName(name, row, 0), distance, DISTANCE),
      width: readNumber(itemName(name, row, 1), isBlank(width) ? 0 : width, WIDTH),
      along: readNumber(itemName(name, row, 2), isBlank(along) ? 0 : along, ALONG),
    };
  });
});

export const casings: Argument<Casing[]> = arg.range((name, rows) => {
  arg.checkWidth(name, rows, 2);
  // Spare rows are skipped, but a range with no casing at all is more likely the wrong range.
  const isEmpty = rows.flat().every(isBlank);
  return rows.flatMap(([centre, length], row) => {
    if (!isEmpty && [centre, length].every(isBlank)) return [];
    return {
      centre: readNumber(itemName(name, row, 0), centre, ALONG),
      length: readNumber(itemName(name, row, 1), length, CASING),
    };
  });
});

const COMMON_KEYS = {
  method: STUDY_PARAMETERS.method,
  width: { default: 0, limits: WIDTH, origin: 'assumed' },
} as const satisfies ParameterTable;

interface ChosenModel {
  readonly model: RiskModel;
  readonly width: number;
}

/** `method` decides which other keys there are, so that one method's key is never silently ignored by the other. */
function chooseModel(name: string, rows: Grid): ChosenModel {
  const entries = arg.entriesOf(name, rows);
  const read = <Table extends ParameterTable>(table: Table, from = entries): ReturnType<typeof withDefaults<Table>> =>
    withDefaults(table, readParameters(table, from));
  const common = entries.filter(([key]) => Object.keys(COMMON_KEYS).includes(key.trim().toLowerCase()));
  const { method, width } = read(COMMON_KEYS, common);
  const model =
    method === 'mchs'
      ? mchsModel(read({ ...COMMON_KEYS, ...MCHS_RISK_PARAMETERS }))
      : gazpromModel(read({ ...COMMON_KEYS, ...GAZPROM_PARAMETERS }));
  return { model, width };
}

const RISK_KEYS = Object.keys({ ...COMMON_KEYS, ...GAZPROM_PARAMETERS, ...MCHS_RISK_PARAMETERS }).join(', ');

export const riskParams: Argument<ChosenModel> = {
  ...arg.range(
    (name, rows) => arg.within(name, () => chooseModel(name, rows)),
    (lang) => allowedText[lang].params(RISK_KEYS),
  ),
  isOptional: true,
};
