/** What the trunk-line page's fields hold, and what they are read as. */
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import { checkNumber } from '../../../core/refusal';
import { FACTOR_CODES, totalScore, type FactorCode, type FactorScores } from '../../../core/trunk/factors';
import { FACTOR_SCORE, TOTAL_SCORE } from '../../../core/trunk/parameters';
import { describePipeline, SIDES, type Pipeline, type Side } from '../../../core/trunk/rates';
import { BUILDING_LIMITS, SAMPLE_SITE, type Building } from '../../../core/trunk/study';
import type { Bilingual, Lang } from '../../../i18n/language';
import { trunkPaneText } from '../../../i18n/trunk/pane';
import { studyText } from '../../../i18n/trunk/study';
import { sideNames } from '../../../i18n/trunk/terms';
import { isBlank, readMoney, readNumber } from '../../../input/cells';
import { attempt, type Attempt } from '../../attempt';
import { useParameters, type ParameterState } from '../../components/parameter-form';
import { usePane } from '../../context';
import { ENTRIES, type Entry } from '../../state/entries';
import { useWork } from '../../state/work';

export type TypedBuilding = Readonly<Partial<Record<keyof Building, Entry>>>;
export type TypedScores = Readonly<Partial<Record<Side, Readonly<Partial<Record<FactorCode, Entry>>>>>>;

const BUILDINGS = v.pipe(v.array(ENTRIES), v.minLength(1));
const SCORES = v.record(v.picklist(SIDES), v.optional(ENTRIES));
export const SAMPLE_BUILDINGS: TypedBuilding[] = [SAMPLE_SITE];

/** Fields, with what is known of the tables that they were taken from. It is stored, and undone, as one. */
export interface Filled<Value> {
  readonly value: Value;
  /** They stand beside the result and in the workbook until the user has checked them. */
  readonly doubts?: readonly Bilingual<string>[];
  /** Metres along the route from which every position is counted. */
  readonly origin?: number;
}

export interface Held<Value> {
  readonly filled: Filled<Value>;
  readonly value: Value;
  readonly set: (value: Value) => void;
  readonly replace: (filled: Filled<Value>, message: string) => void;
}

export interface TrunkState {
  readonly trunk: ParameterState<'trunk'>;
  readonly gazprom: ParameterState<'gazprom'>;
  readonly mchs: ParameterState<'mchs'>;
  readonly scores: Held<TypedScores>;
  readonly buildings: Held<TypedBuilding[]>;
  /** Undefined while a parameter's field is wrong, which the field itself shows. */
  readonly pipeline: Attempt<Pipeline | undefined>;
  readonly sites: Attempt<Building[]>;
}

const DOUBTS = v.optional(v.array(v.object({ ru: v.string(), en: v.string() })));

/** Formats 1 and 2 kept the fields alone. */
function useHeld<Value>(key: string, fields: v.GenericSchema<unknown, Value>, initial: Value): Held<Value> {
  const schema = v.union([
    v.object({ value: fields, doubts: DOUBTS, origin: v.optional(v.number()) }),
    v.pipe(
      fields,
      v.transform((value) => ({ value })),
    ),
  ]) as v.GenericSchema<unknown, Filled<Value>>;
  const [filled, set, replace] = useWork(key, schema, { value: initial });
  return { filled, value: filled.value, set: (value) => set({ ...filled, value }), replace };
}

export const nameOf = ({ name }: TypedBuilding, index: number, lang: Lang): string =>
  isBlank(name) ? studyText[lang].buildingNumber(index + 1) : String(name);

/** A building that stands alone needs no position. */
function readBuilding(typed: TypedBuilding, index: number, isAlone: boolean, lang: Lang): Building {
  const name = nameOf(typed, index, lang);
  const read = (key: keyof typeof BUILDING_LIMITS, reader = readNumber): number =>
    reader(`${name}, ${studyText[lang][key].toLowerCase()}`, typed[key], BUILDING_LIMITS[key]);
  const moveCost = isBlank(typed.moveCost) ? undefined : read('moveCost', readMoney);
  const [distance, width] = [read('distance'), read('width')];
  return { name, distance, width, along: isAlone && isBlank(typed.along) ? 0 : read('along'), moveCost };
}

function readSide(side: Side, { [side]: typed = {} }: TypedScores, lang: Lang): FactorScores | undefined {
  const filled = FACTOR_CODES.filter((code) => !isBlank(typed[code]));
  if (filled.length === 0) return undefined;
  const name = trunkPaneText[lang].scoresOf(sideNames[lang][side]);
  const scores = Object.fromEntries(
    filled.map((code) => [code, readNumber(`${name}, ${code}`, typed[code], FACTOR_SCORE)]),
  );
  checkNumber(name, totalScore(name, scores), TOTAL_SCORE);
  return scores;
}

export function useTrunkState(): TrunkState {
  const { company, lang } = usePane();
  const [trunk, gazprom, mchs] = [useParameters('trunk'), useParameters('gazprom'), useParameters('mchs')];
  const scores = useHeld<TypedScores>('trunk.scores', SCORES, {});
  const buildings = useHeld<TypedBuilding[]>('trunk.buildings', BUILDINGS, SAMPLE_BUILDINGS);

  // The settings hold only the values that were given, which decide the rates in force.
  const given = { trunk: company.settings.trunk, gazprom: company.settings.gazprom, mchs: company.settings.mchs };
  const isSound = [trunk, gazprom, mchs].every(({ values }) => values !== undefined);
  const pipeline = useMemo(
    () =>
      attempt(() => {
        if (!isSound) return undefined;
        const sides = SIDES.map((side) => [side, readSide(side, scores.value, lang)]);
        return describePipeline({ ...given, scores: Object.fromEntries(sides) });
      }),
    [isSound, given.trunk, given.gazprom, given.mchs, scores.value, lang],
  );

  const sites = attempt(() =>
    buildings.value.map((typed, index, all) => readBuilding(typed, index, all.length === 1, lang)),
  );
  return { trunk, gazprom, mchs, scores, buildings, pipeline, sites };
}
