/** How registers word the columns that are not facts: names, dates, overrides, the plan and residual life. */
import { choiceWords, type columnLabels } from '../i18n/input/columns';
import { BUILT_UP } from './fact-headings';
import { textOf, type GridCell } from './grid';
import { wordOf } from './table/answers';
import type { ColumnSpec } from './table/columns';
import { OVERRIDE_LIMITS, type OverrideKey } from '../core/condition/section';

type Column = Omit<ColumnSpec, 'key' | 'label'>;

export const NUMBER_SIGN = '№|#|n$|no$|ном$|номер|number';

/** Regular expressions that find a kind, or half of one, in a cell or a caption. */
export const KIND_WORDS = {
  pe: '^pe($|[ \\d-])|полиэт|(^|[^а-я])(п/?э|пнд)($|[^а-я])|polyeth',
  above: 'надзем|(^|[^а-я])(надз|н/з)($|[^а-я])|above',
  underground: 'подзем|(^|[^а-я])(подз|п/з)($|[^а-я])|underground|buried',
  steel: 'стал[ьи]|^ст($|[ .\\d])|^(09г2с|17г1?с)|steel',
} as const;

/** A cell that names two kinds at once, such as "сталь/ПЭ" or "подземный и надземный", fits no choice. */
const only = (words: string, ...others: string[]): string => `^(?!.*(${others.join('|')})).*?(${words})`;
const PE = only(KIND_WORDS.pe, KIND_WORDS.steel, KIND_WORDS.above);
const ABOVE = only(KIND_WORDS.above, KIND_WORDS.underground, KIND_WORDS.pe);

const BY_COMMISSION = 'комисси|принят|назначен|задан|вручную|экспертн|override';
const SCORE = 'балльн бальн балл оценк интегральн состояни b$ гп$ вгп$ bgp$ score';
const AFTER = 'после ремонт капитальн капремонт пр$ вгппр$ after overhaul';

/** A bare "B_гп" is more often an earlier result than a decision of the commission, so it must say which it is. */
function override(key: OverrideKey, names: readonly string[], may: string): Column {
  return {
    type: 'number',
    limits: OVERRIDE_LIMITS[key],
    zeroIsBlank: true,
    headings: [
      ...names.map((name) => ({ needs: `${name} ${BY_COMMISSION}`, may })),
      ...names.map((needs) => ({ needs, may, vague: 1, lastResort: true })),
    ],
    unlike: `расч computed ${key === 'bgp' ? 'после пр$ after св$' : ''}`,
  };
}

const CONTACT = 'контакт мест кол$ количеств числ шт$ грунт земл корр поврежд стенк толщин глубин %';
const GROUND = 'относительно поверхност земл';
const DATE = 'дата год$ date year проведени';

const SAYS_BUILT_UP = new RegExp(`^(${BUILT_UP.yes}|${BUILT_UP.no})$`);

/** «Место прокладки» is mostly an address, but may be «в черте н.п.» or «межпоселковый». */
function tellsSettlement(cells: readonly GridCell[]): boolean {
  const words = cells.map((cell) => wordOf(textOf(cell))).filter(Boolean);
  return words.filter((word) => SAYS_BUILT_UP.test(word)).length > words.length / 2;
}

export const SECTION_COLUMNS: Readonly<Record<keyof typeof columnLabels.ru, Column>> = {
  id: {
    type: 'text',
    headings: [
      { needs: `${NUMBER_SIGN} участк|уч$|газопров|объект|section` },
      { needs: 'код|шифр|идентификатор|обозначени|индекс$|id$|ид$', may: 'уч$ уникальн' },
      { needs: 'инв', may: NUMBER_SIGN, vague: 1 },
      { needs: `${NUMBER_SIGN} паспорт|учетн|рег|арх|реестр|схем`, vague: 1.2 },
      { needs: 'участок$|section$', vague: 2 },
      { needs: NUMBER_SIGN, vague: 2.5 },
      { needs: `${NUMBER_SIGN}|пп$|п$`, may: 'п$ пп$ порядк', vague: 3 },
    ],
  },
  place: {
    type: 'text',
    twin: { key: 'builtUp', fits: tellsSettlement },
    zeroIsBlank: true,
    headings: [
      { needs: 'мест[оа]$ прокладк|располож|нахожд', may: 'адрес' },
      { needs: 'адрес|местополож|месторасполож|местонахожд|address|location', may: 'наименовани прокладк' },
      { needs: 'наименовани|название|место$|name$', vague: 2 },
      { needs: 'улица|трасса|насел', may: 'пункт наименовани', vague: 2.5 },
    ],
  },
  division: {
    type: 'text',
    zeroIsBlank: true,
    headings: [
      { needs: 'подразд|служба|рэс$|рэу$|рэгс$|эгс$|пэу$', may: 'структурн эксплуат наименовани газов' },
      { needs: 'эксплуатационн участок$' },
      { needs: 'филиал|трест|цех$|branch|department', may: 'наименовани', vague: 1 },
      { needs: 'район$|district', vague: 2 },
    ],
  },
  kind: {
    type: 'choice',
    allowed: (lang) => choiceWords[lang].kind,
    choices: {
      steel: only(`${KIND_WORDS.steel}|${KIND_WORDS.underground}`, KIND_WORDS.pe, KIND_WORDS.above),
      pe: PE,
      above: ABOVE,
    },
    headings: [{ needs: 'вид$|тип$|type$|исполнени', vague: 2, ifValuesFit: true }],
  },
  material: {
    type: 'choice',
    allowed: (lang) => choiceWords[lang].material,
    choices: { steel: only(KIND_WORDS.steel, KIND_WORDS.pe), pe: PE },
    headings: [
      { needs: 'материал|мат$|material', may: 'л$ вид$ тип$ марк стал пэ$ полиэт' },
      { needs: 'стал пэ$|полиэт', vague: 2, loose: true },
      { needs: 'марк труб', vague: 2.2, loose: true },
      { needs: 'труб[аы]$', vague: 2.6, loose: true },
    ],
    unlike: 'изоляц покрыти футляр',
  },
  laying: {
    type: 'choice',
    allowed: (lang) => choiceWords[lang].laying,
    choices: { underground: only(KIND_WORDS.underground, KIND_WORDS.above), above: ABOVE },
    headings: [
      { needs: 'прокладк способ|тип$|вид$', may: 'подз надз$ надзем' },
      { needs: 'подз надз$|надзем', may: 'прокладк расположени размещени', vague: 2.2, loose: true },
      { needs: 'прокладка$|размещени', may: GROUND, vague: 2, ifValuesFit: true },
      { needs: 'расположени', may: GROUND, vague: 2.1, loose: true },
    ],
  },
  commissioned: {
    type: 'date',
    headings: [
      { needs: 'ввод|вв$|введен|пуск|commissioning', may: `${DATE} эксп действи стро[йя]$` },
      { needs: 'начал|приемк|сдач экспл', may: DATE },
      { needs: 'экспл с$', vague: 1, ifValuesFit: true },
      { needs: 'постройк|строительств|укладк|прокладк|built год$|дата|year', may: `${DATE} окончани`, vague: 1 },
    ],
  },
  lastAssessed: {
    type: 'date',
    headings: [
      { needs: 'последн|посл$|предыдущ|пред$|last оценк|отс$|assess', may: `${DATE} сост тс$` },
      { needs: 'дата|год$|date оценк|отс$|assess', may: `${DATE} сост тс$`, vague: 1 },
    ],
    unlike: 'следующ очередн планов next',
  },
  bgp: override('bgp', ['вгп$|bgp$', 'b$|в$ гп$', 'балльн|бальн оценк'], SCORE),
  ksv: override(
    'ksv',
    ['ксв$|ksv$', 'k$|к$ св$', 'коэф совместн'],
    'коэф совместн влияни учитывающ фактор k$ св$ ксв$',
  ),
  bgpAfter: override('bgpAfter', ['вгп$|гп$|балльн|бальн|оценк после|пр$', 'вгппр$'], `${SCORE} ${AFTER}`),
  bgpAfterRepairs: { type: 'number', limits: OVERRIDE_LIMITS.bgpAfterRepairs, zeroIsBlank: true },
  reason: {
    type: 'text',
    zeroIsBlank: true,
    headings: [
      { needs: 'обосновани', may: 'комисси решени замен изменени корректировк оценк балл' },
      { needs: 'основание|причина замен|изменени|корректировк', may: 'оценк балл' },
    ],
  },
  pressureCategory: { type: 'text', zeroIsBlank: true },
  pinned: {
    type: 'answer',
    headings: [
      { needs: 'закреп|обязательн план', may: 'включ ремонт' },
      { needs: 'закреплен|включить', may: 'план ремонт', ifValuesFit: true, vague: 2 },
    ],
  },
  excluded: {
    type: 'answer',
    headings: [
      { needs: 'исключ план', may: 'ремонт' },
      { needs: 'исключен$|исключить', ifValuesFit: true, vague: 2 },
    ],
  },
  leaks: {
    type: 'count',
    headings: [
      { needs: 'утеч|leak', may: 'кол$ количеств числ шт$ мест выявлен всего number pcs$', ifValuesFit: true },
    ],
    unlike: 'вероятност поток дата',
  },
  contacts1: { type: 'count', headings: [{ needs: 'контакт без$ корр', may: CONTACT }] },
  contacts2: { type: 'count', headings: [{ needs: 'контакт|корр до$|менее$ 30$', may: CONTACT }] },
  contacts3: { type: 'count', headings: [{ needs: 'контакт|корр свыше$|более$|св$ 30$', may: CONTACT }] },
};
