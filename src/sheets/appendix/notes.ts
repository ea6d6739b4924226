/** The notes on a result as formulas. Each mirrors its rule in `core/condition`, which gives its value. */
import { publishedConstants, type TableKey } from '../../core/condition/changed-constants';
import { notesThatMatter, type Note } from '../../core/condition/notes';
import { PRICE_KEYS, STEEL_PARAMETERS } from '../../core/condition/parameters';
import { GROWTHS, isOffScale, MIN_LIKELY_WALL, SECTION_DATES } from '../../core/condition/plausibility';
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
import { factSubjects, factTerms, overrideNames } from '../../i18n/condition/terms';
import type { Lang } from '../../i18n/language';
import { YES } from '../common/inputs';
import { concatenated, numberText, onlyIf, phrase, textOf, type LiveText } from '../common/live-text';
import { STYLES } from '../common/theme';
import { offScale } from '../condition/calls';
import { f, join, spanAll, type Formula } from '../model/formula';
import type { CellRef, CellSpec } from '../model/sheet';
import { cellOf, repeated, type Context, type NumberCell } from './context';
import { typedText } from './inputs-sheet';
import type { Page } from './layout';
import type { ParameterRefs } from './parameters-sheet';
import type { Scenarios } from './scenarios';
import type { Appendix } from './verdict';

type TextCell = CellRef<string>;
type Sentence = LiveText | string;
/** The names of the mildest and the worst possible state. */
export type RangeCells = readonly [min: TextCell, max: TextCell];

export interface LiveNote {
  /** The Act leaves out `prices`, which it dates instead, and `assumed`, the answers that cannot change the state. */
  readonly code: Note['code'] | 'prices' | 'assumed' | 'constants';
  readonly applies: Formula;
  /** The sentence, whether or not the note applies. */
  readonly text: Sentence;
  /** The note as `core` gives it, or "". */
  readonly value: string;
}

function liveNote({ assessment, lang }: Context, code: Note['code'], applies: Formula, text: Sentence): LiveNote {
  const note = notesThatMatter(assessment).find((candidate) => candidate.code === code);
  return { code, applies, text, value: note ? describeNote(note, lang) : '' };
}

/**
 * The notes on what lies outside the workbook, such as the records, keep the words that they were built with. The one on
 * decisive answers goes once those are typed in.
 */
export function fixedNotes({ assessment, lang, inputs: { stillAssumed } }: Appendix, live: LiveNote[]): LiveNote[] {
  return notesThatMatter(assessment)
    .filter(({ code }) => !live.some((note) => note.code === code))
    .map((note) => {
      const value = describeNote(note, lang);
      const open = note.code === 'decisive-unknowns' ? note.keys.flatMap((key) => stillAssumed.get(key) ?? []) : [];
      const applies = open.length > 0 ? f`OR(${join(',', open)})` : f`1=1`;
      return { code: note.code, applies, text: value, value };
    });
}

const scoreText = (cell: NumberCell, lang: Lang): LiveText => numberText(cell, NOTE_DECIMALS.score, lang);

export function scenarioNotes(
  context: Appendix,
  scenarios: Scenarios,
  range: RangeCells,
  ksvComputed: NumberCell,
): LiveNote[] {
  const { lang, inputs, assessment } = context;
  const [{ level }, ksv, length] = [context.verdict, cellOf(context, 'ksv'), cellOf(context, 'length')];
  const { assumedLow, assumedHigh, leaksCounted, milderColumn, higherBand } = scenarios;
  const text = noteText[lang];
  const number = (cell: NumberCell): LiveText => scoreText(cell, lang);
  const weights = phrase(text.assumedWeights, textOf(range[0]), textOf(range[1]));
  const tie = phrase(text.tie, number(ksvComputed), number(milderColumn.at('ksv')), textOf(milderColumn.state));
  const [isTie, typedKsv] = [
    f`${milderColumn.at('ksv')}<>${ksvComputed},${milderColumn.level}<>${level}`,
    inputs.overrides.ksv,
  ];
  const notes = [
    liveNote(context, 'assumed-weights', f`OR(${assumedLow.level}<${level},${assumedHigh.level}>${level})`, weights),
    liveNote(context, 'tie', typedKsv ? f`AND(${isTie},ISBLANK(${typedKsv}))` : f`AND(${isTie})`, tie),
    liveNote(context, 'band-edge', f`${higherBand.level}<>${level}`, phrase(text.bandEdge, textOf(higherBand.state))),
  ];
  const leaks = inputs.entered.get(assessment.profile.leakFact ?? '') as NumberCell | undefined;
  if (!leaks) return notes;
  const perKm = numberText({ ...f`${leaks}/${length}`, value: leaks.value / length.value }, NOTE_DECIMALS.perKm, lang);
  const [leakKsv, state] = [leaksCounted.at('ksv'), leaksCounted.state];
  const warning = phrase(text.leaksDiscounted, number(leaks), perKm, number(ksv), number(leakKsv), textOf(state));
  const isDiscounted = f`AND(${leaks}>0,${ksv}<${leakKsv},${leaksCounted.level}<>${level})`;
  return [liveNote(context, 'leaks-discounted', isDiscounted, warning), ...notes];
}

export function overrideNote(context: Appendix, computed: Partial<Record<OverrideKey, NumberCell>>): LiveNote {
  const [{ lang }, { overrides, reason }] = [context, context.inputs];
  const text = noteText[lang];
  const uses = OVERRIDE_KEYS.flatMap((key) => {
    const [cell, own] = [overrides[key], computed[key]];
    if (!cell) return [];
    const typed = scoreText({ ...cell, value: cell.value ?? 0 }, lang);
    const replaced = own ? scoreText(own, lang) : text.notComputed;
    const use = phrase(text.overrideUse, overrideNames[lang][key], typed, replaced);
    return onlyIf(f`ISNUMBER(${cell})`, cell.value !== null, use);
  });
  const anyTyped = f`COUNT(${join(',', Object.values(overrides))})>0`;
  const sentence = phrase(text.overrides, concatenated(uses), typedText(reason, text.noReason));
  return liveNote(context, 'override', anyTyped, sentence);
}

/** Counts the prices that are still those of 2016, which are printed in whole roubles, and so compared. */
export function countOldPrices(
  { assessment: { profile }, lang, working }: Context,
  parameters: ParameterRefs,
): Formula {
  const { values: prices, defaultOf } = parameters;
  const flags = PRICE_KEYS.map((key) => {
    const isOld = Math.round(prices[key].value) === STEEL_PARAMETERS[key];
    const label = workingText[lang].oldPrice(constantName(key, profile.kind, lang));
    return working.keep(label, Number(isOld), f`IF(ROUND(${prices[key]},0)=${defaultOf(prices[key])},1,0)`);
  });
  return f`SUM(${spanAll(flags)})`;
}

export function priceNotes({ assessment: { priceBasis }, lang, oldPrices }: Appendix): LiveNote[] {
  const all = PRICE_KEYS.length;
  return (['default', 'partial'] as const).map((basis) => {
    const message = priceNote(basis, lang)?.message ?? '';
    const applies = basis === 'default' ? f`${oldPrices}=${all}` : f`AND(${oldPrices}>0,${oldPrices}<${all})`;
    return { code: 'prices', applies, text: message, value: basis === priceBasis ? message : '' };
  });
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
export function unknownAnswers(context: Appendix): UnknownAnswers {
  const { lang, working, inputs } = context;
  const [ratio, { level }] = [cellOf(context, 'ratio'), context.verdict];
  const note = context.assessment.notes.find((one) => one.code === 'unknown-answers');
  if (!note) return { levels: [], notes: () => [] };
  const labels = workingText[lang];
  const left = [...inputs.stillAssumed].map(([key, holds]) => {
    const name = factSubjects([key], lang);
    return working.keep(labels.stillUnknown(name), `${name}; `, f`IF(${holds},${`${name}; `},"")`);
  });
  const count = left.length > 0 ? f`SUMPRODUCT(--(${spanAll(left)}<>""))` : f`0`;
  const isSame = f`ROUND(${ratio}/${ratio.value},${SAME_RATIO_DECIMALS})=1`;
  const asBuilt = working.keep(labels.asBuilt, true, f`AND(${count}=${left.length},${isSame},${level}=${level.value})`);
  const since = phrase(noteText[lang].assumedEarlier, concatenated(left.map(textOf)));
  const wording = (min: string, max: string): string => describeUnknownAnswers(note, lang, [min, max]);
  const [code, value] = [note.minor ? 'assumed' : note.code, describeNote(note, lang)] as const;
  const ends = note.settled ? [note.settled.best, note.settled.worst] : [];
  return {
    levels: ends.map((state) => f`IF(${asBuilt},${severityOf(state) + 1},${level})`),
    notes: ([min, max]) => [
      { code, applies: asBuilt, text: phrase(wording, textOf(min), textOf(max)), value },
      { code: note.code, applies: f`AND(NOT(${asBuilt}),${count}>0)`, text: since, value: '' },
    ],
  };
}

/** `tables` holds, for each table, how many of its cells were changed. */
export function constantsNote(context: Appendix, tables: readonly (readonly [TableKey, NumberCell])[]): LiveNote {
  const { assessment, lang, working, parameters } = context;
  const text = constantsText[lang];
  const cells = [
    ...publishedConstants(assessment.profile.kind).map(({ key, published }) => {
      const [label, cell] = [constantName(key, assessment.profile.kind, lang), parameters.values[key]];
      const value =
        key === 'otherLeaksPerKm' ? textOf(cell as TextCell) : numberText(cell as NumberCell, CONSTANT_DECIMALS, lang);
      const change = phrase(text.parameter, label, value, constantValue(published, lang));
      const isChanged = assessment.parameters[key] !== published;
      return working.add(label, onlyIf(f`${cell}<>${parameters.defaultOf(cell)}`, isChanged, change));
    }),
    ...tables.map(([key, count]) => working.add(text[key], onlyIf(f`${count}>0`, count.value > 0, ` ${text[key]}.`))),
  ];
  const list = working.add(text.changed(''), concatenated(cells.map(textOf)));
  const value = describeChangedConstants(assessment, lang) ?? '';
  return { code: 'constants', applies: f`${list}<>""`, text: phrase(text.changed, textOf(list)), value };
}

/** A note that applies while any of its sentences does. */
function listNote(context: Context, code: 'price-scale' | 'contradiction', sentences: readonly LiveText[]): LiveNote {
  const { lang, working } = context;
  const wording = doubtText[lang][code === 'price-scale' ? 'priceScale' : 'contradictions'];
  const label = noteTitles[lang][code];
  const list = working.add(label, concatenated(sentences.map((sentence) => textOf(working.add(label, sentence)))));
  return liveNote(context, code, f`${list}<>""`, phrase(wording, textOf(list)));
}

export function priceScaleNote(context: Appendix): LiveNote {
  const { assessment, lang, parameters } = context;
  const sentences = PRICE_KEYS.map((key) => {
    const price = parameters.values[key];
    const { name } = parameterTerms(key, assessment.section.kind, lang);
    const figure = numberText(price, DOUBT_DECIMALS.price, lang);
    const sentence = phrase(doubtText[lang].offScale, name, figure, publishedPrice(key, lang));
    return onlyIf(f`${offScale(price, f`${STEEL_PARAMETERS[key]}`)}>0`, isOffScale(key, price.value), sentence);
  });
  return listNote(context, 'price-scale', sentences);
}

export function contradictionNote(context: Appendix): LiveNote {
  const { assessment, lang, inputs: cells } = context;
  const { entered, stillAssumed, asOf } = cells;
  const text = doubtText[lang];
  const found: string[] = assessment.notes.flatMap((note) =>
    note.code === 'contradiction' ? note.found.map(({ key }) => key) : [],
  );
  const sentences: LiveText[] = [];
  const add = (key: string, condition: Formula, sentence: LiveText | string): unknown =>
    sentences.push(onlyIf(condition, found.includes(key), sentence));
  const figure = (cell: CellRef): LiveText =>
    numberText({ ...cell, value: Number(cell.value) }, DOUBT_DECIMALS.measure, lang);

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
  for (const key of SECTION_DATES) add(key, f`AND(ISNUMBER(${cells[key]}),${cells[key]}>${asOf})`, text[key]);
  return listNote(context, 'contradiction', sentences);
}

export interface NoteLine extends CellRef<string> {
  readonly code: LiveNote['code'];
  /** The line as it would read if the note applied, for keeping room. */
  readonly sample: string;
}

/** Gives each note a line on the working sheet, which is filled while the note applies. */
export function addNoteLines({ working, guard, lang }: Context, notes: readonly LiveNote[]): NoteLine[] {
  working.heading(workingText[lang].notes);
  return notes.map(({ code, applies, text, value }) => {
    const sentence = working.spread(concatenated([text]));
    const holds = working.keep(workingText[lang].applies, value !== '', applies);
    const formula = guard.note(f`IF(${holds},"– "&${sentence.formula}&CHAR(10),"")`);
    const line = working.addText(workingText[lang].line, { value: value && `– ${value}\n`, formula });
    working.skipRow();
    return { ...line, code, sample: `– ${value || sentence.value}` };
  });
}

/** Changed inputs may bring more notes, so a list of them keeps room for this many beyond those it has. */
const SPARE_NOTES = 3;

type NoteList = CellSpec<string> & { readonly formula: CellRef<string> };

/** The notes that apply, one to a line, across a sheet. */
export function noteList({ sheet, working, book, lang }: Page, notes: readonly NoteLine[]): NoteList {
  const { value, formula } = concatenated(notes.map(textOf));
  const list = working.addText(workingText[lang].listFor(sheet.name), { value, formula });
  const others = notes.filter((note) => note.value === '').sort((a, b) => b.sample.length - a.sample.length);
  const spare = others.slice(0, book.style === 'values' ? 0 : SPARE_NOTES);
  const roomFor = [...notes.filter((note) => note.value !== ''), ...spare].map(({ sample }) => sample).join('\n');
  return { ...repeated(list, { ...STYLES.paragraph, size: 9 }), formula: list, roomFor, columns: sheet.printedColumns };
}
