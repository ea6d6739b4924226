/** The two tables of the trunk-line methods: buildings, and the factors' scores. */
import { isWithin } from '../../core/limits';
import { Refusal } from '../../core/refusal';
import { FACTOR_CODES, type FactorCode } from '../../core/trunk/factors';
import { FACTOR_SCORE } from '../../core/trunk/parameters';
import { SCORE_KEYS, SIDES, type PipelineInput } from '../../core/trunk/rates';
import { CHAINAGE } from '../../core/trunk/risk';
import { BUILDING_LIMITS, checkBuildingCount, type Building } from '../../core/trunk/study';
import type { Work } from '../../core/work';
import { describeProblem, UserError } from '../../i18n/errors';
import { formatSpaced } from '../../i18n/format';
import { reportText } from '../../i18n/input/report';
import type { Lang, Message } from '../../i18n/language';
import { factorSheetText } from '../../i18n/trunk/sheets';
import { studyText } from '../../i18n/trunk/study';
import { sideNames } from '../../i18n/trunk/terms';
import type { GridSource } from '../grid';
import type { ColumnSpec, HeadingRule } from '../table/columns';
import { describeRowProblem } from '../table/problems';
import { readTable, type Table, type TableOptions } from '../table/read';
import type { SheetReport } from '../table/report';
import type { TableSpec } from '../table/sheet-reader';

/**
 * The point of the route, in metres, from which a site's positions are counted. It is the first building where some
 * position is too far along for a site, and they all lie near enough to it; else it is the route's own start.
 */
export function originOf(positions: readonly number[]): number {
  const fits = (origin: number): boolean => positions.every((along) => isWithin(along - origin, BUILDING_LIMITS.along));
  return [0, ...positions.slice(0, 1)].find(fits) ?? 0;
}

export const fromOrigin = (along: number, origin: number): number => Number((along - origin).toFixed(6));

export const describeOrigin =
  (origin: number): Message =>
  (lang) =>
    reportText[lang].chainage(formatSpaced(origin, lang));

/** F11 as people type it: f11, F 11, F_11, F1.1, Ф11, F₁₁ or a bare 11, alone or before the factor's name. */
export function readFactorCode(key: string, cell: unknown): FactorCode {
  const text = String(cell ?? '').trim();
  const [, group, factor] = /^[fф]?[\s_]*(\d)[.,]?(\d)(?:[.:]?\s+\p{L}.*)?$/isu.exec(text.normalize('NFKC')) ?? [];
  const code = FACTOR_CODES.find((known) => known === `F${group}${factor}`);
  if (!code) throw new Refusal({ code: 'not-a-choice', key, value: text, choices: ['F11…F77'] });
  return code;
}

const OF_BUILDING = 'здани|строени|объект|дом|корпус|сооружени|цех|генплан|план[уе]$|проект|building|of|the';
const OF_PIPE = 'от|до|по|оси|ось|вдоль|труб|газопровод|мг$|трасс|from|to|axis|pipe|line';

function metres(key: 'distance' | 'width' | 'along', needs: string, ...others: HeadingRule[]): ColumnSpec {
  const headings = [{ needs, may: `${OF_BUILDING}|${OF_PIPE}|середин|центр|middle|x$|х$` }, ...others];
  return {
    key,
    type: 'number',
    label: (lang) => studyText[lang][key],
    unit: 'm',
    limits: BUILDING_LIMITS[key],
    headings,
  };
}

export const BUILDING_COLUMNS: readonly ColumnSpec[] = [
  {
    key: 'name',
    type: 'text',
    label: (lang) => studyText[lang].name,
    headings: [{ needs: 'наименовани|названи|объект|строени|name', may: OF_BUILDING }],
  },
  {
    ...metres('distance', 'расстояни|удален|distance'),
    names: ['X', 'Х', 'От оси', 'От оси, X', 'От оси, Х', 'From the axis', 'From the axis, X'],
    required: true,
  },
  metres('width', 'длина|ширина|фасад|протяженност|length|width'),
  {
    ...metres('along', 'положени|смещени|координат|position|offset', {
      needs: 'пикет|пк$|километраж|chainage|station',
      may: `${OF_BUILDING}|${OF_PIPE}`,
      needsUnit: true,
    }),
    limits: CHAINAGE,
    chainage: true,
  },
  {
    key: 'moveCost',
    type: 'number',
    label: (lang) => studyText[lang].moveCost,
    unit: 'RUB',
    limits: BUILDING_LIMITS.moveCost,
    headings: [
      {
        needs: 'перенос|moving|move|relocat',
        may: `стоимост|затрат|цена|на$|cost|${OF_BUILDING}`,
      },
    ],
  },
];

const SCORE_WORDS = 'балл|оценк|score|b$|bij$';

export const SCORE_COLUMNS: readonly ColumnSpec[] = [
  {
    key: 'code',
    type: 'text',
    label: (lang) => factorSheetText[lang].code,
    headings: [
      { needs: 'код|обозначени|code', may: 'фактор|влияни|factor' },
      { needs: 'фактор|factor', may: 'влияни', vague: 1 },
    ],
    required: true,
  },
  {
    key: SCORE_KEYS.bare,
    type: 'number',
    label: (lang) => sideNames[lang].bare,
    limits: FACTOR_SCORE,
    headings: [
      { needs: 'без кожух', may: SCORE_WORDS },
      { needs: SCORE_WORDS, may: 'bare|фактор' },
    ],
    required: true,
  },
  {
    key: SCORE_KEYS.cased,
    type: 'number',
    label: (lang) => sideNames[lang].cased,
    limits: FACTOR_SCORE,
    headings: [{ needs: 'кожух|cased', may: `в$|с$|защитн|${SCORE_WORDS}` }],
  },
];

export interface TableInput {
  readonly grids: readonly GridSource[];
  readonly options?: TableOptions;
  readonly work?: Work;
}

const MOST_SHOWN = 10;

type WholeTable<Item> = Omit<Table<Item>, 'problems'>;

/** Both tables are used whole: without one of its rows, a study would answer another question. */
async function readWhole<Item>({ grids, options, work }: TableInput, spec: TableSpec<Item>): Promise<WholeTable<Item>> {
  const { rows, problems, reports } = await readTable(grids, spec, options, work);
  if (problems.length === 0) return { rows, reports };
  const shown = problems.slice(0, MOST_SHOWN);
  throw new UserError((lang) => shown.map((problem) => describeRowProblem(problem, lang)).join('\n'));
}

/** `along` is counted as the table counts it, which may be from the start of the route. */
export type BuildingRow = Omit<Building, 'name' | 'along'> & Partial<Building>;

/** Where the table has a column of widths or positions, every building needs one: a blank taken as 0 could pass. */
export async function readBuildingRows(input: TableInput): Promise<WholeTable<BuildingRow>> {
  const table = await readWhole(input, {
    columns: BUILDING_COLUMNS,
    numbersMayBe: ['width'],
    build: (row) => ({
      name: row.text('name'),
      distance: row.number('distance') ?? NaN,
      width: row.number('width', row.has('width')) ?? 0,
      along: row.number('along', row.has('along')),
      moveCost: row.number('moveCost'),
    }),
  });
  const { rows } = table;
  checkBuildingCount(rows.length);
  if (rows.length > 1 && rows.some(({ along }) => along === undefined)) {
    throw new UserError((lang) => studyText[lang].needsPositions);
  }
  return table;
}

/** A table that is the whole site. Where its positions are counted anew, its report says from where. */
export async function readBuildings(
  input: TableInput,
  lang: Lang,
): Promise<{ buildings: Building[]; reports: readonly SheetReport[] }> {
  const { rows, reports } = await readBuildingRows(input);
  const origin = originOf(rows.flatMap(({ along }) => along ?? []));
  const told = origin === 0 ? undefined : reports.find(({ failure }) => !failure);
  return {
    buildings: rows.map((row, index) => ({
      ...row,
      name: row.name ?? studyText[lang].buildingNumber(index + 1),
      along: fromOrigin(row.along ?? 0, origin),
    })),
    reports: reports.map((report) =>
      report === told ? { ...report, warnings: [...report.warnings, describeOrigin(origin)] } : report,
    ),
  };
}

/** A side's column is either whole or absent. */
export async function readScores(
  input: TableInput,
): Promise<{ scores: NonNullable<PipelineInput['scores']>; reports: readonly SheetReport[] }> {
  const seen = new Set<FactorCode>();
  const { rows, reports } = await readWhole(input, {
    columns: SCORE_COLUMNS,
    build: (row) => {
      const [typed, bare, cased] = [row.text('code'), row.number(SCORE_KEYS.bare), row.number(SCORE_KEYS.cased)];
      if (!row.isSound) return undefined;
      const code = readFactorCode('code', typed);
      if (seen.has(code)) throw new Refusal({ code: 'repeated-key', key: code });
      seen.add(code);
      return { code, bare, cased };
    },
  });
  const sides = SIDES.flatMap((side) => {
    const scores = Object.fromEntries(rows.map((row) => [row.code, row[side]]));
    if (rows.every((row) => row[side] === undefined)) return [];
    const factors = FACTOR_CODES.filter((code) => scores[code] === undefined);
    const problem = { code: 'factors-missing', key: side, factors } as const;
    if (factors.length > 0) throw new UserError((lang) => describeProblem(problem, lang, sideNames[lang][side]));
    return [[side, scores] as const];
  });
  return { scores: Object.fromEntries(sides), reports };
}
