/**
 * What qualifies the verdict: the range of states, and the notes as formulas. Each note mirrors its rule in
 * `core/condition`, which gives its value.
 */
import { changedConstants, publishedConstants, type TableKey } from '../../core/condition/changed-constants';
import { notesThatMatter, type Note, type Scenario } from '../../core/condition/notes';
import { PRICE_KEYS, STEEL_PARAMETERS } from '../../core/condition/parameters';
import { GROWTHS, isOffScale, MIN_LIKELY_WALL, SECTION_DATES } from '../../core/condition/plausibility';
import { OVERRIDE_KEYS } from '../../core/condition/section';
import { severityOf } from '../../core/condition/state';
import { riskSheetText } from '../../i18n/appendix/risk';
import { workingText } from '../../i18n/appendix/working';
import { constantsText, constantValue } from '../../i18n/condition/constants';
import {
  describeNote,
  describeUnknownAnswers,
  doubtText,
  NOTE_DECIMALS,
  noteText,
  noteTitles,
  publishedPrice,
} from '../../i18n/condition/notes';
import { parameterTerms } from '../../i18n/condition/parameters';
import { factSubjects, factTerms, overrideNames, stateNames } from '../../i18n/condition/terms';
import { caption } from '../common/blocks';
import { YES } from '../common/inputs';
import { concatenated, numberText, onlyIf, phrase, textOf, type LiveText } from '../common/live-text';
import { STYLES } from '../common/theme';
import { atLevel, offScale } from '../condition/calls';
import { f, join, spanAll, type Formula } from '../model/formula';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { cellOf, computedOf, named, nameOf, overrideOf, symbolOf, typedText, type Context, type Page } from './context';
import { changedInTable } from './layout';
import { defaultOf } from './parameters-sheet';
import { addScenarios } from './scenarios';
import { hasTables, type Appendix, type Trial } from './trials';
import { LABEL_COLUMNS } from './verdict';

/** A line of the working sheet, which is filled while its note applies. */
export interface NoteLine extends CellRef<string> {
  /** The Act leaves out `prices`, which it dates instead, and `assumed`, the answers that cannot change the state. */
  readonly code: Note['code'] | 'prices' | 'assumed' | 'constants';
  /** The line as it would read if the note applied, for keeping room. */
  readonly sample: string;
}

type Code = NoteLine['code'];
/** The names of the mildest and the worst possible state. */
type Range = readonly [min: LiveText, max: LiveText];

/** `text` is the sentence, whether or not the note applies. `words` are those of `core`: "" where it does not. */
function addNote(context: Context, code: Code, applies: Formula, text: LiveText | string, words?: string): NoteLine {
  const { assessment, working, guard, lang } = context;
  const note = notesThatMatter(assessment).find((candidate) => candidate.code === code);
  const value = words ?? (note ? describeNote(note, lang) : '');
  const sentence = working.spread(concatenated([text]));
  const holds = working.keep(workingText[lang].applies, value !== '', applies);
  const formula = guard.note(f`IF(${holds},"– "&${sentence.formula}&CHAR(10),"")`);
  const line = working.addText(workingText[lang].line, { value: value && `– ${value}\n`, formula });
  working.skipRow();
  return { ...line, code, sample: `– ${value || sentence.value}` };
}

/** Gives each sentence a cell, and one more to all of them together. */
export function addSentences({ working }: Context, label: string, sentences: readonly LiveText[]): LiveText {
  const cells = sentences.map((sentence) => working.addText(label, sentence));
  return textOf(working.addText(label, concatenated(cells.map(textOf))));
}

/** A note that applies while any of its sentences does. */
function listNote(context: Context, code: Code, wording: (list: string) => string, sentences: LiveText[]): NoteLine {
  const list = addSentences(context, wording(''), sentences);
  return addNote(context, code, f`${list.formula}<>""`, phrase(wording, list), list.value && wording(list.value));
}

const quoted = ({ lang }: Context, number: Formula & { value: unknown }, decimals = NOTE_DECIMALS.score): LiveText =>
  numberText({ ...number, value: Number(number.value) }, decimals, lang);

function priceScaleNote(context: Context): NoteLine {
  const { assessment, lang } = context;
  const sentences = PRICE_KEYS.map((key) => {
    const [price, { name }] = [cellOf(context, key), parameterTerms(key, assessment.section.kind, lang)];
    const figure = quoted(context, price, NOTE_DECIMALS.price);
    const sentence = phrase(doubtText[lang].offScale, name, figure, publishedPrice(key, lang));
    return onlyIf(f`${offScale(price, f`${STEEL_PARAMETERS[key]}`)}>0`, isOffScale(key, price.value), sentence);
  });
  return listNote(context, 'price-scale', doubtText[lang].priceScale, sentences);
}

function contradictionNote(context: Context): NoteLine {
  const { assessment, lang, facts } = context;
  const text = doubtText[lang];
  const found = assessment.notes.find((note) => note.code === 'contradiction')?.found ?? [];
  const sentences: LiveText[] = [];
  const add = (key: string, condition: Formula, sentence: LiveText | string): void => {
    const holds = found.some((own) => own.key === key);
    sentences.push(onlyIf(condition, holds, sentence));
  };
  const figure = (cell: CellRef): LiveText => quoted(context, cell, NOTE_DECIMALS.measure);

  const [working, design, wall] = ['workingPressure', 'pressure', 'wall'].map((key) => facts.get(key)?.entered);
  if (working && design) {
    const sentence = phrase(text.workingAboveDesign, figure(working), figure(design));
    add('workingPressure', f`AND(COUNT(${working},${design})=2,${working}>${design})`, sentence);
  }
  if (wall) add('wall', f`AND(ISNUMBER(${wall}),${wall}<${MIN_LIKELY_WALL})`, phrase(text.thinWall, figure(wall)));
  for (const { key, count } of GROWTHS) {
    const [{ entered: growth, stillAssumed } = {}, number] = [facts.get(key), facts.get(count)?.entered];
    if (!growth || !number) continue;
    // Nobody stated an answer that was assumed, so it contradicts nothing.
    const isStated = stillAssumed ? f`${growth}=${YES},NOT(${stillAssumed})` : f`${growth}=${YES}`;
    add(key, f`AND(${isStated},${number}=0)`, text.growthOfNone(factTerms({ key: count }, lang).short));
  }
  for (const key of SECTION_DATES) {
    const date = named(context, key);
    add(key, f`AND(ISNUMBER(${date}),${date}>${named(context, 'asOf')})`, text[key]);
  }
  return listNote(context, 'contradiction', text.contradictions, sentences);
}

function scenarioNotes(context: Context, scenarios: Record<Scenario, Trial>, range: Range): NoteLine[] {
  const { assumedLow, assumedHigh, leaksCounted, milderColumn, higherBand } = scenarios;
  const text = noteText[context.lang];
  const [level, ksv, computed] = [cellOf(context, 'level'), cellOf(context, 'ksv'), cellOf(context, 'ksvComputed')];
  const number = (cell: CellRef): LiveText => quoted(context, cell);
  const notes: NoteLine[] = [];

  const leaks = context.facts.get(context.assessment.profile.leakFact ?? '')?.entered;
  if (leaks) {
    const [length, leakKsv, state] = [cellOf(context, 'length'), leaksCounted.at('ksv'), textOf(leaksCounted.state)];
    const density = { ...f`${leaks}/${length}`, value: Number(leaks.value) / length.value };
    const perKm = quoted(context, density, NOTE_DECIMALS.perKm);
    const warning = phrase(text.leaksDiscounted, number(leaks), perKm, number(ksv), number(leakKsv), state);
    const isDiscounted = f`AND(${leaks}>0,${ksv}<${leakKsv},${leaksCounted.level}<>${level})`;
    notes.push(addNote(context, 'leaks-discounted', isDiscounted, warning));
  }
  const [milder, typedKsv] = [milderColumn.at('ksv'), named(context, 'ksvOverride')];
  const isOpen = f`OR(${assumedLow.level}<${level},${assumedHigh.level}>${level})`;
  const isTie = f`AND(${milder}<>${computed},${milderColumn.level}<>${level},ISBLANK(${typedKsv}))`;
  return [
    ...notes,
    addNote(context, 'assumed-weights', isOpen, phrase(text.assumedWeights, ...range)),
    addNote(context, 'tie', isTie, phrase(text.tie, number(computed), number(milder), textOf(milderColumn.state))),
    addNote(context, 'band-edge', f`${higherBand.level}<>${level}`, phrase(text.bandEdge, textOf(higherBand.state))),
  ];
}

/** Ratios whose quotient rounds to 1 at this many decimals are the same ratio, computed by another program. */
const SAME_RATIO_DECIMALS = 8;

/**
 * Unknown answers are settled before the sheets are built, so their note holds only until something changes. After that
 * a shorter one names the answers that are still unknown, if any are. Returns the numbers of the mildest and the worst
 * state that the answers leave open, while that is still known; and how to add the two notes.
 */
function unknownAnswers(context: Context): [levels: Formula[], addNotes: (range: Range) => NoteLine[]] {
  const { lang, working, facts } = context;
  const [ratio, level, labels] = [cellOf(context, 'ratio'), cellOf(context, 'level'), workingText[lang]];
  const note = context.assessment.notes.find((one) => one.code === 'unknown-answers');
  if (!note) return [[], () => []];
  const left = [...facts].flatMap(([key, { stillAssumed }]) => {
    const name = `${factSubjects([key], lang)}; `;
    return stillAssumed ? working.add(noteTitles[lang][note.code], onlyIf(stillAssumed, true, name)) : [];
  });
  const count = left.length > 0 ? f`SUMPRODUCT(--(${spanAll(left)}<>""))` : f`0`;
  const isSame = f`ROUND(${ratio}/${ratio.value},${SAME_RATIO_DECIMALS})=1`;
  const asBuilt = working.keep(labels.asBuilt, true, f`AND(${count}=${left.length},${isSame},${level}=${level.value})`);
  const since = phrase(noteText[lang].assumedEarlier, concatenated(left.map(textOf)));
  const wording = (min: string, max: string): string => describeUnknownAnswers(note, lang, [min, max]);
  const ends = note.settled ? [note.settled.best, note.settled.worst] : [];
  return [
    ends.map((state) => f`IF(${asBuilt},${severityOf(state) + 1},${level})`),
    (range) => [
      addNote(
        context,
        note.minor ? 'assumed' : note.code,
        asBuilt,
        phrase(wording, ...range),
        describeNote(note, lang),
      ),
      addNote(context, note.code, f`AND(NOT(${asBuilt}),${count}>0)`, since, ''),
    ],
  ];
}

function overrideNote(context: Context): NoteLine {
  const { lang } = context;
  const text = noteText[lang];
  const uses = OVERRIDE_KEYS.flatMap((key) => {
    const [cell, own] = [overrideOf(context, key), computedOf(context, key)];
    if (!cell) return [];
    const replaced = own ? quoted(context, own) : text.notComputed;
    const use = phrase(text.overrideUse, overrideNames[lang][key], quoted(context, cell), replaced);
    return onlyIf(f`ISNUMBER(${cell})`, cell.value !== null, use);
  });
  const typed = OVERRIDE_KEYS.flatMap((key) => overrideOf(context, key) ?? []);
  const sentence = phrase(text.overrides, concatenated(uses), typedText(named(context, 'reason'), text.noReason));
  return addNote(context, 'override', f`COUNT(${join(',', typed)})>0`, sentence);
}

/**
 * The notes on what lies outside the workbook, such as the records, keep the words that they were built with. The one on
 * decisive answers goes once those are typed in.
 */
function fixedNote(context: Context, note: Note): NoteLine {
  const keys = note.code === 'decisive-unknowns' ? note.keys : [];
  const open = keys.flatMap((key) => context.facts.get(key)?.stillAssumed ?? []);
  const words = describeNote(note, context.lang);
  return addNote(context, note.code, open.length > 0 ? f`OR(${join(',', open)})` : f`1=1`, words, words);
}

function constantsNote(context: Context, sheets: Record<TableKey, Sheet>): NoteLine {
  const { assessment, lang, working } = context;
  const [text, { kind }] = [constantsText[lang], assessment.profile];
  const parameters = publishedConstants(kind).map(({ key, published }) => {
    const [cell, { name }] = [cellOf(context, key), parameterTerms(key, kind, lang)];
    const isAnswer = typeof published === 'boolean';
    const value = isAnswer ? { value: `${cell.value}`, formula: cell } : quoted(context, cell, NOTE_DECIMALS.constant);
    const change = phrase(text.parameter, name, value, constantValue(published, lang));
    return onlyIf(f`${cell}<>${defaultOf(cell)}`, assessment.parameters[key] !== published, change);
  });
  const tables = (assessment.computed ? (['score', 'joint'] as const) : []).map((key) => {
    const changed = changedInTable(sheets[key]);
    // A table of another shape differs from the published one, whatever its cells hold.
    const isReshaped = changed.value === 0 && changedConstants(assessment).tables.includes(key);
    const count = working.add(workingText[lang].changedIn(sheets[key].name), isReshaped ? { value: 1 } : changed);
    return onlyIf(f`${count}>0`, count.value > 0, ` ${text[key]}.`);
  });
  return listNote(context, 'constants', text.changed, [...parameters, ...tables]);
}

/** Counts the prices that are still those of 2016, which are printed in whole roubles, and so compared. */
function priceNotes(context: Context): NoteLine[] {
  const { assessment, lang, working } = context;
  const [text, label, all] = [noteText[lang], noteTitles[lang]['default-prices'], PRICE_KEYS.length];
  const flags = PRICE_KEYS.map((key) => {
    const [price, { name }] = [cellOf(context, key), parameterTerms(key, assessment.profile.kind, lang)];
    const isOld = Math.round(price.value) === STEEL_PARAMETERS[key];
    return working.keep(`${label}: ${name}`, Number(isOld), f`IF(ROUND(${price},0)=${defaultOf(price)},1,0)`);
  });
  const count = { value: flags.filter(({ value }) => value).length, formula: f`SUM(${spanAll(flags)})` };
  const old = working.add(label, { ...count, symbol: symbolOf(context, 'oldPrices') });
  const add = (basis: 'default' | 'partial', applies: Formula, words = text[`${basis}Prices`]): NoteLine =>
    addNote(context, 'prices', applies, words, basis === assessment.priceBasis ? words : '');
  return [add('default', f`${old}=${all}`), add('partial', f`AND(${old}>0,${old}<${all})`)];
}

/** The named range that the assumed groups leave open, and the printed one, which the unknown answers widen. */
function addStateRange(sheet: Sheet, context: Context, assumed: Formula[], unknown: Formula[]): Range {
  const { lang, guard, assessment, working } = context;
  const names = stateNames[lang];
  const end = (key: 'stateMin' | 'stateMax', side: 0 | 1, columns: number): CellSpec<string> => {
    const stateBy = (...readings: Formula[][]): Formula => {
      const levels = join(',', [cellOf(context, 'level'), ...readings.flatMap((ends) => ends[side] ?? [])]);
      return guard.result(atLevel(cellOf(context, 'states'), side === 0 ? f`MIN(${levels})` : f`MAX(${levels})`));
    };
    const byWeights = { value: names[assessment[key]], formula: stateBy(assumed), name: nameOf(key) };
    working.add(workingText[lang][key], byWeights);
    const formula = stateBy(assumed, unknown);
    return { value: names[assessment.possible[side]], formula, style: STYLES.label, columns };
  };
  const [, min, max] = sheet.addRow(
    caption(riskSheetText[lang].range, STYLES.label, { columns: LABEL_COLUMNS }),
    end('stateMin', 0, LABEL_COLUMNS),
    end('stateMax', 1, sheet.printedColumns - 2 * LABEL_COLUMNS),
  );
  return [textOf(min), textOf(max)];
}

export function addNotes(sheets: Record<'risk' | TableKey, Sheet>, appendix: Appendix): NoteLine[] {
  const { lang, assessment, working } = appendix;
  const scenarios = hasTables(appendix) && assessment.computed && addScenarios(appendix, assessment.computed);
  working.heading(workingText[lang].notes);
  const [unknown, unknownNotes] = unknownAnswers(appendix);
  const assumed = scenarios ? [scenarios.assumedLow.level, scenarios.assumedHigh.level] : [];
  const range = addStateRange(sheets.risk, appendix, assumed, unknown);
  const live = [
    priceScaleNote(appendix),
    contradictionNote(appendix),
    ...(scenarios ? scenarioNotes(appendix, scenarios, range) : []),
    ...unknownNotes(range),
    overrideNote(appendix),
  ];
  const fixed = notesThatMatter(assessment)
    .filter(({ code }) => !live.some((note) => note.code === code))
    .map((note) => fixedNote(appendix, note));
  return [...live, ...fixed, constantsNote(appendix, sheets), ...priceNotes(appendix)];
}

/** Changed inputs may bring more notes, so a list of them keeps room for this many beyond those it has. */
const SPARE_NOTES = 3;

export type NoteList = CellSpec<string> & { readonly formula: Formula };

/** The notes that apply, one to a line, across a sheet. */
export function noteList({ sheet, working, book, lang }: Page, notes: readonly NoteLine[]): NoteList {
  const list = working.addText(workingText[lang].listFor(sheet.name), concatenated(notes.map(textOf)));
  const others = notes.filter((note) => note.value === '').sort((a, b) => b.sample.length - a.sample.length);
  const spare = others.slice(0, book.style === 'values' ? 0 : SPARE_NOTES);
  const roomFor = [...notes.filter((note) => note.value !== ''), ...spare].map(({ sample }) => sample).join('\n');
  return { ...textOf(list), style: { ...STYLES.paragraph, size: 9 }, roomFor, columns: sheet.printedColumns };
}
