/** What the trunk-line page's fields hold, and the study that they give. */
import { useMemo, useState } from 'preact/hooks';
import type { ParameterTable, ValuesOf } from '../../../core/parameters';
import { FACTOR_CODES, type FactorCode, type FactorScores } from '../../../core/trunk/factors';
import { FACTOR_SCORE, GAZPROM_PARAMETERS, MCHS_PARAMETERS, TRUNK_PARAMETERS } from '../../../core/trunk/parameters';
import { describePipeline, SIDES, type Pipeline, type Side } from '../../../core/trunk/rates';
import { BUILDING_LIMITS, SAMPLE_SITE, studyCasing, type Building, type Study } from '../../../core/trunk/study';
import type { Lang } from '../../../i18n/language';
import { studyText } from '../../../i18n/trunk/study';
import { isBlank, readMoney, readNumber } from '../../../input/cells';
import { attempt, type Attempt } from '../../attempt';
import { useParameters, type ParameterState } from '../../components/parameter-form';
import { usePane } from '../../context';
import type { Entry } from '../../state/entries';

export type TypedBuilding = Readonly<Partial<Record<keyof Building, Entry>>>;
export type TypedScores = Readonly<Partial<Record<Side, Readonly<Partial<Record<FactorCode, Entry>>>>>>;

export interface Held<Value> {
  readonly value: Value;
  readonly set: (value: Value) => void;
}

export interface TrunkState {
  readonly trunk: ParameterState<typeof TRUNK_PARAMETERS>;
  readonly gazprom: ParameterState<typeof GAZPROM_PARAMETERS>;
  readonly mchs: ParameterState<typeof MCHS_PARAMETERS>;
  readonly scores: Held<TypedScores>;
  readonly buildings: Held<readonly TypedBuilding[]>;
  /** Undefined while a parameter's field is wrong, which the field itself shows. */
  readonly pipeline: Attempt<Pipeline | undefined>;
  /** With the first building's shortest casing. */
  readonly study: Attempt<Study | undefined>;
}

function useHeld<Value>(initial: Value): Held<Value> {
  const [value, set] = useState(initial);
  return { value, set };
}

export const nameOf = ({ name }: TypedBuilding, index: number, lang: Lang): string =>
  isBlank(name) ? studyText[lang].buildingNumber(index + 1) : String(name);

function readBuilding(typed: TypedBuilding, index: number, lang: Lang): Building {
  const name = nameOf(typed, index, lang);
  const read = (key: keyof typeof BUILDING_LIMITS, reader = readNumber): number =>
    reader(`${name}, ${studyText[lang][key].toLowerCase()}`, typed[key], BUILDING_LIMITS[key]);
  const moveCost = isBlank(typed.moveCost) ? undefined : read('moveCost', readMoney);
  return { name, distance: read('distance'), width: read('width'), along: read('along'), moveCost };
}

function readSide(typed: TypedScores[Side] = {}): FactorScores | undefined {
  const filled = FACTOR_CODES.filter((code) => !isBlank(typed[code]));
  if (filled.length === 0) return undefined;
  return Object.fromEntries(filled.map((code) => [code, readNumber(code, typed[code], FACTOR_SCORE)]));
}

/** The values that were typed or loaded, which decide the rates in force. */
function givenIn<Table extends ParameterTable>(
  { values, edits }: ParameterState<Table>,
  loaded: object,
): Partial<ValuesOf<Table>> | undefined {
  const isGiven = ([key]: [string, unknown]): boolean => key in edits || key in loaded;
  return values && (Object.fromEntries(Object.entries(values).filter(isGiven)) as Partial<ValuesOf<Table>>);
}

export function useTrunkState(): TrunkState {
  const { parameters, lang } = usePane();
  const trunk = useParameters('trunk');
  const gazprom = useParameters('gazprom');
  const mchs = useParameters('mchs');
  const scores = useHeld<TypedScores>({});
  const buildings = useHeld<readonly TypedBuilding[]>([SAMPLE_SITE]);

  const pipeline = useMemo(() => {
    const input = {
      trunk: givenIn(trunk, parameters.trunk),
      gazprom: givenIn(gazprom, parameters.gazprom),
      mchs: givenIn(mchs, parameters.mchs),
    };
    return attempt(() => {
      if (Object.values(input).includes(undefined)) return undefined;
      const sides = SIDES.map((side) => [side, readSide(scores.value[side])]);
      return describePipeline({ ...input, scores: Object.fromEntries(sides) });
    });
  }, [trunk.values, gazprom.values, mchs.values, trunk.edits, gazprom.edits, mchs.edits, parameters, scores.value]);

  const study = useMemo(() => {
    const { value, error } = pipeline;
    if (error) return { error };
    const read = (): Building[] => buildings.value.map((typed, index) => readBuilding(typed, index, lang));
    return attempt(() => value && studyCasing(value, read()));
  }, [pipeline, buildings.value, lang]);

  return { trunk, gazprom, mchs, scores, buildings, pipeline, study };
}
