/** The notes on a result as formulas. Each mirrors its rule in `core/condition`, which gives its value. */
import type { Assessment } from '../../core/condition/assess';
import type { PublishedConstant, TableKey } from '../../core/condition/changed-constants';
import type { Note, Scenario } from '../../core/condition/notes';
import { PRICE_KEYS, STEEL_PARAMETERS, type PriceKey } from '../../core/condition/parameters';
import {
  GROWTHS,
  isOffScale,
  MIN_LIKELY_WALL,
  PRICE_SCALE,
  SECTION_DATES,
  type SectionDate,
} from '../../core/condition/plausibility';
import { OVERRIDE_KEYS, type OverrideKey } from '../../core/condition/section';
import { severityOf } from '../../core/condition/state';
import { workingText } from '../../i18n/appendix/working';
import {
  CONSTANT_DECIMALS,
  constantName,
  constantsText,
  constantValue,
  describeChangedConstants,
} from '../../i18n/condition/constants';
import {
  describeNote,
  describeUnknownAnswers,
  DOUBT_DECIMALS,
  doubtText,
  NOTE_DECIMALS,
  noteText,
  noteTitles,
  priceNote,
  publishedPrice,
} from '../../i18n/condition/notes';
import { parameterTerms } from '../../i18n/condition/parameters';
import { factTerms, overrideNames } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { YES } from '../common/inputs';
import { concatenated, numberText, onlyIf, phrase, textOf, type LiveText } from '../common/live-text';
import { f, join, spanAll, type Formula } from '../model/formula';
import type { Ref, Value } from '../model/model';
import type { CellRef } from '../model/sheet';
import { isOverdue } from './schedule';

type NumberCell = CellRef<number>;
type TextCell = CellRef<string>;
/** The names of the mildest and the worst possible state. */
export type RangeCells = readonly [min: TextCell, max: TextCell];

export interface LiveNote {
  readonly code: Note['code'] | 'prices' | 'constants';
  readonly applies: Formula;
  /** The sentence, whether or not the note applies. */
  readonly text: LiveText;
  /** The note as `core` gives it, or "". */
  readonly value: string;
}

interface NoteSetting {
  readonly assessment: Assessment;
  readonly lang: Lang;
}

function liveNote({ assessment, lang }: NoteSetting, code: Note['code'], applies: Formula, text: LiveText): LiveNote {
  const note = assessment.notes.find((candidate) => candidate.code === code);
  return { code, applies, text, value: note ? describeNote(note, lang) : '' };
}

/**
 * The notes on what lies outside the workbook, such as the records, keep the words that they were built with. The one on
 * decisive answers goes once those are typed in.
 */
export function fixedNotes(
  { assessment, lang }: NoteSetting,
  live: readonly LiveNote[],
  stillAssumed: ReadonlyMap<string, Formula>,
): LiveNote[] {
  return assessment.notes
    .filter(({ code }) => !live.some((note) => note.code === code))
    .map((note) => {
      const value = describeNote(note, lang);
      const open = note.code === 'decisive-unknowns' ? note.keys.flatMap((key) => stillAssumed.get(key) ?? []) : [];
      const applies = open.length > 0 ? f`OR(${join(',', open)})` : f`1=1`;
      return { code: note.code, applies, text: concatenated([value]), value };
    });
}

const scoreText = (cell: NumberCell, lang: Lang): LiveText => numberText(cell, cell.value, NOTE_DECIMALS.score, lang);

interface ScenarioNoteHandles extends Readonly<Record<'ksv' | 'ksvComputed' | 'length', NumberCell>> {
  readonly scenarios: Readonly<
    Record<Scenario, { readonly ksv: NumberCell; readonly level: Formula; readonly state: TextCell }>
  >;
  readonly level: Formula;
  readonly range: RangeCells;
  readonly leaks?: NumberCell;
}

export function scenarioNotes(setting: NoteSetting, handles: ScenarioNoteHandles): LiveNote[] {
  const { lang } = setting;
  const { scenarios, level, range, ksv, ksvComputed, leaks, length } = handles;
  const { assumedLow, assumedHigh, leaksCounted, milderColumn, higherBand } = scenarios;
  const text = noteText[lang];
  const number = (cell: NumberCell): LiveText => scoreText(cell, lang);
  const weights = phrase(text.assumedWeights, textOf(range[0]), textOf(range[1]));
  const tie = phrase(text.tie, number(ksvComputed), number(milderColumn.ksv), textOf(milderColumn.state));
  const notes = [
    liveNote(setting, 'assumed-weights', f`OR(${assumedLow.level}<${level},${assumedHigh.level}>${level})`, weights),
    liveNote(setting, 'tie', f`${milderColumn.ksv}<>${ksvComputed}`, tie),
    liveNote(setting, 'band-edge', f`${higherBand.level}<>${level}`, phrase(text.bandEdge, textOf(higherBand.state))),
  ];
  if (!leaks) return notes;
  const perKm = numberText(f`${leaks}/${length}`, leaks.value / length.value, NOTE_DECIMALS.perKm, lang);
  const { ksv: leakKsv, state } = leaksCounted;
  const warning = phrase(text.leaksDiscounted, number(leaks), perKm, number(ksv), number(leakKsv), textOf(state));
  return [liveNote(setting, 'leaks-discounted', f`AND(${leaks}>0,${ksv}<${leakKsv})`, warning), ...notes];
}

export function overrideNote(
  setting: NoteSetting,
  overrides: Partial<Record<OverrideKey, CellRef<number | null>>>,
  computed: Partial<Record<OverrideKey, NumberCell>>,
  reason: LiveText,
): LiveNote {
  const { lang } = setting;
  const text = noteText[lang];
  const uses = OVERRIDE_KEYS.flatMap((key) => {
    const [cell, own] = [overrides[key], computed[key]];
    if (!cell) return [];
    const typed = scoreText({ ...cell, value: cell.value ?? 0 }, lang);
    const use = phrase(
      text.overrideUse,
      overrideNames[lang][key],
      typed,
      own ? scoreText(own, lang) : text.notComputed,
    );
    return onlyIf(f`ISNUMBER(${cell})`, cell.value !== null, use);
  });
  const anyTyped = f`COUNT(${join(',', Object.values(overrides))})>0`;
  return liveNote(setting, 'override', anyTyped, phrase(text.overrides, concatenated(uses), reason));
}

export function neverAssessedNote(setting: NoteSetting, due: Formula, asOf: Formula, lastAssessed: Formula): LiveNote {
  const text = phrase(() => noteText[setting.lang].neverAssessed);
  return liveNote(setting, 'never-assessed', f`AND(${isOverdue(due, asOf)},ISBLANK(${lastAssessed}))`, text);
}

/** The prices of 2016 are printed in whole roubles, and so compared. `defaultOf` gives the cell that holds one. */
export function priceNotes(
  { assessment: { priceBasis, profile }, lang }: NoteSetting,
  prices: Readonly<Record<PriceKey, NumberCell>>,
  defaultOf: (price: Ref) => Ref,
  keep: Keep,
): LiveNote[] {
  const flags = PRICE_KEYS.map((key) => {
    const isOld = Math.round(prices[key].value) === STEEL_PARAMETERS[key];
    const label = workingText[lang].oldPrice(constantName(key, profile.kind, lang));
    return keep(label, Number(isOld), f`IF(ROUND(${prices[key]},0)=${defaultOf(prices[key])},1,0)`);
  });
  const oldPrices = f`SUM(${spanAll(flags)})`;
  const all = PRICE_KEYS.length;
  return (['default', 'partial'] as const).map((basis) => {
    const message = priceNote(basis, lang)?.message ?? '';
    const applies = basis === 'default' ? f`${oldPrices}=${all}` : f`AND(${oldPrices}>0,${oldPrices}<${all})`;
    return { code: 'prices', applies, text: phrase(() => message), value: basis === priceBasis ? message : '' };
  });
}

/** Gives an intermediate figure a cell of its own. */
type Keep = <V extends Value>(label: string, value: V, formula: Formula) => CellRef<V>;

interface UnknownHandles {
  readonly stillAssumed: ReadonlyMap<string, Formula>;
  readonly ratio: NumberCell;
  readonly level: NumberCell;
  readonly keep: Keep;
}

/** Ratios whose quotient rounds to 1 at this many decimals are the same ratio, computed by another program. */
const SAME_RATIO_DECIMALS = 8;

interface UnknownAnswers {
  /** The numbers of the mildest and the worst state that the answers leave open, while that is still known. */
  readonly levels: readonly Formula[];
  readonly notes: (range: RangeCells) => LiveNote[];
}

/**
 * Unknown answers are settled before the sheets are built, so their note holds only until something changes. After that
 * a shorter one names the answers that are still unknown, if any are.
 */
export function unknownAnswers(
  setting: NoteSetting,
  { stillAssumed, ratio, level, keep }: UnknownHandles,
): UnknownAnswers {
  const { lang } = setting;
  const note = setting.assessment.notes.find((one) => one.code === 'unknown-answers');
  if (!note) return { levels: [], notes: () => [] };
  const labels = workingText[lang];
  const left = [...stillAssumed].map(([key, holds]) => {
    const { short } = factTerms({ key }, lang);
    return keep(labels.stillUnknown(short), `${short}; `, f`IF(${holds},${`${short}; `},"")`);
  });
  const count = left.length > 0 ? f`SUMPRODUCT(--(${spanAll(left)}<>""))` : f`0`;
  const isSame = f`ROUND(${ratio}/${ratio.value},${SAME_RATIO_DECIMALS})=1`;
  const asBuilt = keep(labels.asBuilt, true, f`AND(${count}=${left.length},${isSame},${level}=${level.value})`);
  const since = phrase(noteText[lang].assumedEarlier, concatenated(left.map(textOf)));
  const wording = (min: string, max: string): string => describeUnknownAnswers(note, lang, min, max);
  const ends = note.settled ? [note.settled.best, note.settled.worst] : [];
  return {
    levels: ends.map((state) => f`IF(${asBuilt},${severityOf(state) + 1},${level})`),
    notes: ([min, max]) => [
      liveNote(setting, note.code, asBuilt, phrase(wording, textOf(min), textOf(max))),
      { code: note.code, applies: f`AND(NOT(${asBuilt}),${count}>0)`, text: since, value: '' },
    ],
  };
}

interface ConstantHandles extends PublishedConstant {
  readonly cell: CellRef<number | string>;
  /** The cell that holds the published value. */
  readonly original: Formula;
}

/** `changed` counts a table's cells. */
export function constantsNote(
  { assessment, lang }: NoteSetting,
  constants: readonly ConstantHandles[],
  tables: readonly { readonly key: TableKey; readonly changed: NumberCell }[],
  keep: Keep,
): LiveNote {
  const text = constantsText[lang];
  const items = [
    ...constants.map(({ key, cell, original, published }) => {
      const label = constantName(key, assessment.profile.kind, lang);
      const value =
        typeof cell.value === 'number'
          ? numberText(cell, cell.value, CONSTANT_DECIMALS, lang)
          : textOf(cell as TextCell);
      const change = phrase(text.parameter, label, value, constantValue(published, lang));
      return { label, change: onlyIf(f`${cell}<>${original}`, assessment.parameters[key] !== published, change) };
    }),
    ...tables.map(({ key, changed }) => ({
      label: text[key],
      change: onlyIf(f`${changed}>0`, changed.value > 0, phrase(text.table, text[key])),
    })),
  ];
  const cells = items.map(({ label, change }) => keep(label, change.value, change.formula));
  const all = concatenated(cells.map(textOf));
  const list = keep(workingText[lang].constants, all.value, all.formula);
  const sentence = phrase(text.changed, textOf(list));
  return {
    code: 'constants',
    applies: f`${list}<>""`,
    text: sentence,
    value: describeChangedConstants(assessment, lang) ?? '',
  };
}

/** 1 for a price that is off scale, else 0; for ranges, an array of those. */
const offScale = (price: Formula, published: Formula): Formula =>
  f`(${price}<${published}/${PRICE_SCALE.under})+(${price}>${published}*${PRICE_SCALE.over})`;

/** An empty price, or a text, which is greater than any number, is not counted. */
export const countOffScale = (prices: Ref, published: Ref): Formula =>
  f`SUMPRODUCT((${prices}<>"")*(${prices}<1E+300)*(${offScale(prices, published)}))`;

/** A note that applies while any of its sentences does. */
function listNote(
  setting: NoteSetting,
  code: 'price-scale' | 'contradiction',
  wording: (list: string) => string,
  sentences: readonly LiveText[],
  keep: Keep,
): LiveNote {
  const label = noteTitles[setting.lang][code];
  const all = concatenated(sentences.map(({ value, formula }) => textOf(keep(label, value, formula))));
  const list = keep(label, all.value, all.formula);
  return liveNote(setting, code, f`${list}<>""`, phrase(wording, textOf(list)));
}

export function priceScaleNote(
  setting: NoteSetting,
  prices: Readonly<Record<PriceKey, CellRef<number>>>,
  keep: Keep,
): LiveNote {
  const { assessment, lang } = setting;
  const text = doubtText[lang];
  const sentences = PRICE_KEYS.map((key) => {
    const price = prices[key];
    const { name } = parameterTerms(key, assessment.section.kind, lang);
    const figure = numberText(price, price.value, DOUBT_DECIMALS.price, lang);
    const sentence = phrase(text.offScale, name, figure, publishedPrice(key, lang));
    return onlyIf(f`${offScale(price, f`${STEEL_PARAMETERS[key]}`)}>0`, isOffScale(key, price.value), sentence);
  });
  return listNote(setting, 'price-scale', text.priceScale, sentences, keep);
}

interface SectionCells extends Readonly<Record<SectionDate | 'asOf', CellRef>> {
  /** The facts as they enter the calculation: rounded, and "" for a number that was not given. */
  readonly entered: ReadonlyMap<string, CellRef>;
  readonly stillAssumed: ReadonlyMap<string, Formula>;
}

export function contradictionNote(setting: NoteSetting, cells: SectionCells, keep: Keep): LiveNote {
  const { assessment, lang } = setting;
  const { entered, stillAssumed, asOf } = cells;
  const text = doubtText[lang];
  const found = assessment.notes.flatMap((note) => (note.code === 'contradiction' ? note.found : []));
  const sentences: LiveText[] = [];
  const add = (key: string, condition: Formula, sentence: LiveText): unknown =>
    sentences.push(
      onlyIf(
        condition,
        found.some((one) => one.key === key),
        sentence,
      ),
    );
  const figure = (cell: CellRef): LiveText => numberText(cell, Number(cell.value), DOUBT_DECIMALS.measure, lang);

  const [working, design, wall] = ['workingPressure', 'pressure', 'wall'].map((key) => entered.get(key));
  if (working && design) {
    const sentence = phrase(text.workingAboveDesign, figure(working), figure(design));
    add('workingPressure', f`AND(COUNT(${working},${design})=2,${working}>${design})`, sentence);
  }
  if (wall) add('wall', f`AND(ISNUMBER(${wall}),${wall}<${MIN_LIKELY_WALL})`, phrase(text.thinWall, figure(wall)));
  for (const { key, count } of GROWTHS) {
    const [growth, number, assumed] = [entered.get(key), entered.get(count), stillAssumed.get(key)];
    if (!growth || !number) continue;
    // Nobody stated an answer that was assumed, so it contradicts nothing.
    const isStated = assumed ? f`${growth}=${YES},NOT(${assumed})` : f`${growth}=${YES}`;
    add(key, f`AND(${isStated},${number}=0)`, phrase(text.growthOfNone, factTerms({ key: count }, lang).short));
  }
  for (const key of SECTION_DATES)
    add(
      key,
      f`AND(ISNUMBER(${cells[key]}),${cells[key]}>${asOf})`,
      phrase(() => text[key]),
    );
  return listNote(setting, 'contradiction', text.contradictions, sentences, keep);
}
