/** The numbered items of the Act. Its seven numbers are those of the standard's form. */
import { nextAssessmentOf } from '../../core/condition/act';
import { priceDateOf, type Assessment } from '../../core/condition/assess';
import { failureCountsOf } from '../../core/condition/failures';
import { PRICE_KEYS } from '../../core/condition/parameters';
import { isAssumedFact, PRESSURE_CATEGORIES, pressureCategoryOf, type Section } from '../../core/condition/section';
import { STATES } from '../../core/condition/state';
import { addYears, partsOf, type IsoDate } from '../../core/dates';
import { itemAt } from '../../core/lists';
import type { ActSubject } from '../../core/records/unscored';
import { ACT_DECIMALS, ACT_SYMBOLS, actText, describePriceDate, type FullActDetails } from '../../i18n/acts/act';
import { workingText } from '../../i18n/appendix/working';
import { failureNames, kindTerms, stateNames } from '../../i18n/condition/terms';
import { formatDate, formatLongDate } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { describeLocation, describeParts, historyText } from '../../i18n/records/history';
import { dateValue, NO_RESULT } from '../common/inputs';
import { concatenated, longDate, longDateText, onlyIf, phrase } from '../common/live-text';
import { FORMATS, formatted } from '../common/theme';
import { yearsAfter, yearsAfterIfGiven } from '../condition/schedule';
import { f, type Formula } from '../model/formula';
import type { Value } from '../model/model';
import type { CellSpec } from '../model/sheet';
import { factCell, typedText } from './inputs-sheet';
import { longest, type Appendix } from './verdict';

export interface ActSource {
  readonly subject: ActSubject;
  readonly act: FullActDetails;
  readonly asOf: IsoDate;
  readonly lang: Lang;
}

type Live = Pick<CellSpec, 'formula' | 'key' | 'name' | 'roomFor'>;

export interface ActValue<Cells = Appendix> {
  /** Absent where the commission fills it in. */
  readonly value?: number | string;
  /** A number without them is printed with all its digits. */
  readonly decimals?: number;
  /** What keeps the value live on the sheet, and the key by which the audit finds it. */
  readonly live?: (cells: Cells) => Live;
  /** Printed right after the value. */
  readonly remark?: ActValue;
}

/** The text of a `label` and a `symbol` may mark indices. */
export interface ItemCell extends ActValue {
  readonly role: 'label' | 'symbol' | 'words' | 'state' | 'size' | 'figure';
  readonly columns: number;
}

/** The five columns beside an item's number. */
type Row = readonly ItemCell[];

const label = (value: string, columns = 1): ItemCell => ({ role: 'label', value, columns });
const line = (name: string, value: ActValue, role: ItemCell['role'] = 'words'): Row => [
  label(name),
  { ...value, role, columns: 4 },
];
const pair = (name: string, value: ActValue, second: string, other: ActValue): Row => [
  label(name),
  { ...value, role: 'size', columns: 1 },
  label(second, 2),
  { ...other, role: 'size', columns: 1 },
];

export const actItems = (source: ActSource): Row[][] => [...pipeItems(source), ...resultItems(source)];

function pipeItems(source: ActSource): Row[][] {
  const { subject, lang } = source;
  const [text, { section }] = [actText[lang], subject];
  const measure = (key: string): ActValue => {
    const fact = section.facts[key];
    return {
      value: typeof fact === 'number' ? fact : NO_RESULT,
      live: ({ guard, inputs }) => {
        const cell = factCell(inputs.typed, key);
        return { formula: guard.result(f`IF(ISBLANK(${cell}),${NO_RESULT},${cell})`), key: ['act', key] };
      },
    };
  };
  const where = (name: string, key: 'place' | 'location' | 'parts', value = ''): Row =>
    line(name, { value, live: ({ inputs: { [key]: cell } }) => ({ formula: cell && typedText(cell).formula }) });
  const location = describeLocation(section, lang);
  const places = [where(text.place, 'place', section.place)];
  if (location) places.push(where(historyText[lang].location, 'location', location));
  if (section.parts) places.push(where(historyText[lang].parts, 'parts', describeParts(section, lang)));
  const year: ActValue = {
    value: section.commissioned ? String(partsOf(section.commissioned)[0]) : text.noData,
    live: ({ guard, inputs: { commissioned } }) => ({
      formula: guard.result(f`IF(ISBLANK(${commissioned}),${text.noData},YEAR(${commissioned})&"")`),
    }),
  };
  const material = { value: kindTerms[lang][section.kind].material };
  return [
    [...places, line(text.commissioned, year)],
    [line(text.pressure, { ...measure('pressure'), remark: categoryRemark(section, lang) })],
    [pair(text.length, measure('length'), text.diameter, measure('diameter'))],
    [pair(text.material, material, text.wall, measure('wall')), ...countRows(source)],
  ];
}

/** A blank that was read as 0 is no finding, and a count from a log says what it leaves out. */
function countRows({ subject, asOf, lang }: ActSource): Row[] {
  const [text, { section }] = [actText[lang], subject];
  return failureCountsOf(subject, asOf).map(({ count: key, cleared, coverage }, index) => {
    const fact = section.facts[key];
    const to = coverage?.to ? text.logTo(formatDate(coverage.to, lang)) : '';
    const limits = [cleared && text.cleared(cleared), coverage && text.logFrom(formatDate(coverage.from, lang)) + to];
    const remark = limits.filter(Boolean).join('; ');
    return line(text.found(itemAt(failureNames(section.kind, lang), index)), {
      value: typeof fact === 'number' && !isAssumedFact(section, key) ? fact : text.noData,
      remark: remark ? { value: `— ${remark}` } : undefined,
      live: ({ guard, inputs }) => {
        const [cell, isAssumed] = [inputs.typed.get(key), inputs.stillAssumed.get(key)];
        if (!cell) return {};
        return {
          formula: guard.result(isAssumed ? f`IF(${isAssumed},${text.noData},${cell})` : cell),
          key: ['act', key],
        };
      },
    });
  });
}

function resultItems({ subject, act, asOf, lang }: ActSource): Row[][] {
  const text = actText[lang];
  const assessment = 'outcome' in subject ? subject : undefined;
  const outcome = assessment?.outcome;
  const result = (key: keyof typeof ACT_SYMBOLS, decimals: number, value?: number): ActValue => ({
    value,
    decimals,
    live: ({ verdict }) => ({ formula: verdict.results[key], key: ['act', key] }),
  });
  const figure = (name: string, key: keyof typeof ACT_SYMBOLS, decimals: number, value?: number): Row => [
    label(name, 3),
    { role: 'symbol', value: ACT_SYMBOLS[key], columns: 1 },
    { ...result(key, decimals, value), role: 'figure', columns: 1 },
  ];
  const state: ActValue = {
    value: outcome && stateNames[lang][outcome.state],
    live: ({ verdict }) => ({ formula: verdict.state, key: ['act', 'state'], roomFor: '\n' }),
  };
  return [
    [
      [label(text.probability, 5)],
      figure(text.ifRunning, 'pavTc', ACT_DECIMALS.probability, outcome?.tc.pav),
      figure(text.afterOverhaul, 'pavPr', ACT_DECIMALS.probability, outcome?.pr.pav),
    ],
    [
      [label(text.risk, 5)],
      figure(text.ifRunning, 'rtc', ACT_DECIMALS.risk, outcome?.rtc),
      figure(text.afterOverhaul, 'rpr', ACT_DECIMALS.risk, outcome?.rpr),
      line(text.prices, { value: assessment && describePriceDate(assessment, lang), live: livePriceDate }),
    ],
    [
      [label(text.conclusion, 5)],
      line(`${text.ratio} ${ACT_SYMBOLS.ratio}`, result('ratio', ACT_DECIMALS.ratio, outcome?.ratio)),
      line(text.state, state, 'state'),
      line(text.decision, {
        value: outcome && act.decisions[outcome.state],
        live: ({ verdict }) => ({
          formula: verdict.decision,
          key: ['act', 'decision'],
          roomFor: longest(Object.values(act.decisions)),
        }),
      }),
      line(text.next, {
        value: assessment && nextAssessmentText(assessment, asOf, lang),
        live: (cells) => ({ formula: nextAssessmentFormula(cells), roomFor: '\n' }),
      }),
    ],
  ];
}

/** Mirrors `describePriceDate`. */
function livePriceDate({ lang, assessment, guard, working, parameters: { priceDate }, oldPrices }: Appendix): Live {
  const [text, date] = [actText[lang], priceDateOf(assessment)];
  const dated = working.addText(text.prices, {
    value: date ? formatLongDate(date, lang) : text.undated,
    formula: f`IF(ISNUMBER(${priceDate}),${longDate(priceDate, lang)},${text.undated})`,
  });
  const own = f`${dated}&IF(${oldPrices}>0,${text.somePricesOld},"")`;
  return { formula: guard.result(f`IF(${oldPrices}=${PRICE_KEYS.length},${text.oldPrices},${own})`), roomFor: '\n' };
}

/** For a pressure that was given as a category, until another is typed in. */
function categoryRemark(section: Section, lang: Lang): ActValue | undefined {
  const category = pressureCategoryOf(section);
  if (!category) return undefined;
  const value = actText[lang].byCategory(actText[lang].categories[category]);
  return {
    value,
    live: ({ guard, inputs }) => {
      const isEdge = f`${factCell(inputs.typed, 'pressure')}=${PRESSURE_CATEGORIES[category]}`;
      return { formula: guard.note(f`IF(${isEdge},${value},"")`) };
    },
  };
}

export function nextAssessmentText(assessment: Assessment, asOf: IsoDate, lang: Lang): string {
  const text = actText[lang];
  if (assessment.outcome.state === 'limit') return text.noNext;
  const { date, isFirstPlanned } = nextAssessmentOf(assessment, asOf);
  return text.nextBy(formatLongDate(date, lang)) + (isFirstPlanned ? text.firstPlanned : '');
}

/** Puts its steps on the working sheet. Mirrors `nextAssessmentOf` of the core. */
function nextAssessmentFormula(appendix: Appendix): Formula {
  const { lang, assessment, book, guard, working, inputs, parameters, verdict } = appendix;
  const [text, labels] = [actText[lang], workingText[lang]];
  const { section, parameters: terms } = assessment;
  const { years, firstTerm } = parameters.values;
  const { date, isFirstPlanned } = nextAssessmentOf(assessment, book.asOf);
  const addDate = (label: string, value: Value, formula: Formula): Formula =>
    working.add(label, { value, formula, style: formatted(FORMATS.date) });
  const periodEnd = dateValue(addYears(book.asOf, terms.years));
  const afterPeriod = addDate(labels.afterPeriod, periodEnd, yearsAfter(inputs.asOf, years));
  const first = section.commissioned ? dateValue(addYears(section.commissioned, terms.firstTerm)) : 0;
  const firstPlanned = addDate(labels.firstPlanned, first, yearsAfterIfGiven(inputs.commissioned, firstTerm));
  const next = addDate(labels.next, dateValue(date), f`MAX(${afterPeriod},${firstPlanned})`);
  const remark = onlyIf(f`${firstPlanned}>${afterPeriod}`, isFirstPlanned, text.firstPlanned);
  const sentence = working.spread(concatenated([phrase(text.nextBy, longDateText(next, date, lang)), remark]));
  const cell = working.addText(labels.next, {
    value: nextAssessmentText(assessment, book.asOf, lang),
    formula: f`IF(${verdict.level}=${STATES.length},${text.noNext},${sentence.formula})`,
  });
  return guard.result(cell);
}
