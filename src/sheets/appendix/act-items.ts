/** The numbered items of the Act. Its seven numbers are those of the standard's form. */
import { nextAssessmentOf } from '../../core/condition/act';
import { priceDateOf } from '../../core/condition/assess';
import { failureCountsOf } from '../../core/condition/failures';
import { PRICE_KEYS } from '../../core/condition/parameters';
import { isAssumedFact, PRESSURE_CATEGORIES, pressureCategoryOf } from '../../core/condition/section';
import { STATES } from '../../core/condition/state';
import { partsOf } from '../../core/dates';
import { itemAt } from '../../core/lists';
import type { ActSubject } from '../../core/records/unscored';
import {
  ACT_DECIMALS,
  actText,
  describeNextAssessment,
  describePriceDate,
  type FullActDetails,
} from '../../i18n/acts/act';
import { printedSymbol } from '../../i18n/condition/parameters';
import { failureNames, kindTerms, stateNames } from '../../i18n/condition/terms';
import { formatDate, formatLongDate } from '../../i18n/format';
import { describeLocation, describeParts, historyText } from '../../i18n/records/history';
import { PARTS } from '../../input/register-columns';
import { caption } from '../common/blocks';
import { dateValue, NO_RESULT } from '../common/inputs';
import { concatenated, longDate, longDateText, onlyIf, phrase } from '../common/live-text';
import { decimals, FORMATS, formatted, STYLES } from '../common/theme';
import { yearsAfter, yearsAfterIfGiven } from '../condition/schedule';
import type { BookOptions } from '../model/book';
import { f } from '../model/formula';
import type { CellStyle } from '../model/model';
import type { CellSpec } from '../model/sheet';
import { cellOf, factOf, named, typedText, type Context, type OwnName } from './context';
import { longestDecision } from './verdict';

export interface ActSource extends Omit<BookOptions, 'style'> {
  readonly subject: ActSubject;
  readonly act: FullActDetails;
}

/** The value is null where the commission fills it in. `live` is what a cell also has on the sheet of an appendix. */
export interface ActCell<Cells = Context> extends CellSpec<number | string | null> {
  readonly live?: (cells: Cells) => Partial<CellSpec>;
}

/** An empty second line: room for a pen, or for the words beside a figure to run on. */
export const TWO_LINES = '\n';

/** The five columns beside an item's number. */
type Row = ActCell[];
type Result = 'pavTc' | 'pavPr' | 'rtc' | 'rpr' | 'ratio';

const label = (text: string, columns = 1): ActCell => caption(text, STYLES.label, { columns });

function answer(value: number | string | undefined, live?: ActCell['live'], style: CellStyle = STYLES.label): ActCell {
  return { value: value ?? null, live, style, roomFor: value === undefined ? TWO_LINES : undefined };
}

/** The remark, if there is one, stands right after the value. */
const line = (name: string, value: ActCell, remark?: ActCell): Row =>
  remark ? [label(name), value, { ...remark, columns: 3 }] : [label(name), { ...value, columns: 4 }];

export const actItems = (source: ActSource): Row[][] => [...pipeItems(source), ...resultItems(source)];

function pipeItems(source: ActSource): Row[][] {
  const { subject, lang } = source;
  const [text, { section }] = [actText[lang], subject];
  const measure = (key: string, style: CellStyle = STYLES.centered): ActCell => {
    const live: ActCell['live'] = (at) => {
      const cell = factOf(at, key).typed;
      return { formula: at.guard.result(f`IF(ISBLANK(${cell}),${NO_RESULT},${cell})`), key: ['act', key] };
    };
    return answer(typeof section.facts[key] === 'number' ? section.facts[key] : NO_RESULT, live, style);
  };
  const where = (name: string, key: OwnName, value = ''): Row => {
    const live: ActCell['live'] = (at) => typedText(named(at, key));
    return line(name, answer(value, live));
  };
  const location = describeLocation(section, lang);
  const places = [where(text.place, 'place', section.place)];
  if (location) places.push(where(historyText[lang].location, 'location', location));
  if (section.parts) places.push(where(historyText[lang].parts, PARTS, describeParts(section, lang)));
  const year = answer(section.commissioned ? String(partsOf(section.commissioned)[0]) : text.noData, (at) => {
    const date = named(at, 'commissioned');
    return { formula: at.guard.result(f`IF(ISBLANK(${date}),${text.noData},YEAR(${date})&"")`) };
  });
  const material = answer(kindTerms[lang][section.kind].material, undefined, STYLES.centered);
  return [
    [...places, line(text.commissioned, year)],
    [line(text.pressure, measure('pressure', STYLES.label), categoryRemark(source))],
    [[label(text.length), measure('length'), label(text.diameter, 2), measure('diameter')]],
    [[label(text.material), material, label(text.wall, 2), measure('wall')], ...countRows(source)],
  ];
}

/** For a pressure that was given as a category, until another is typed in. */
function categoryRemark({ subject, lang }: ActSource): ActCell | undefined {
  const category = pressureCategoryOf(subject.section);
  if (!category) return undefined;
  const value = actText[lang].byCategory(actText[lang].categories[category]);
  return answer(value, (at) => {
    const isEdge = f`${factOf(at, 'pressure').typed}=${PRESSURE_CATEGORIES[category]}`;
    return { formula: at.guard.note(f`IF(${isEdge},${value},"")`) };
  });
}

/** A blank that was read as 0 is no finding, and a count from a log says what it leaves out. */
function countRows({ subject, asOf, lang }: ActSource): Row[] {
  const [text, { section }] = [actText[lang], subject];
  return failureCountsOf(subject, asOf).map(({ count: key, cleared, coverage }, index) => {
    const fact = section.facts[key];
    const to = coverage?.to ? text.logTo(formatDate(coverage.to, lang)) : '';
    const limits = [cleared && text.cleared(cleared), coverage && text.logFrom(formatDate(coverage.from, lang)) + to];
    const remark = limits.filter(Boolean).join('; ');
    const count = answer(typeof fact === 'number' && !isAssumedFact(section, key) ? fact : text.noData, (at) => {
      const { typed, stillAssumed } = at.facts.get(key) ?? {};
      const shown = typed && stillAssumed ? f`IF(${stillAssumed},${text.noData},${typed})` : typed;
      return shown ? { formula: at.guard.result(shown), key: ['act', key] } : {};
    });
    const name = text.found(itemAt(failureNames(section.kind, lang), index));
    return line(name, count, remark ? answer(`— ${remark}`) : undefined);
  });
}

function resultItems({ subject, act, asOf, lang }: ActSource): Row[][] {
  const text = actText[lang];
  const assessment = 'outcome' in subject ? subject : undefined;
  const outcome = assessment?.outcome;
  const result = (key: Result, digits: number, style: CellStyle, value?: number): ActCell =>
    answer(
      value,
      (at) => ({ formula: named(at, key), key: ['act', key] }),
      formatted(`#,##${decimals(digits)}`, style),
    );
  const figure = (name: string, key: Result, digits: number, value?: number): Row => [
    label(name, 3),
    { ...caption(printedSymbol(key, subject.section.kind), STYLES.centered), roomFor: TWO_LINES },
    result(key, digits, { ...STYLES.number, bold: true }, value),
  ];
  const concluded = (key: 'state' | 'decision', value?: string, style?: CellStyle): Row => {
    const roomFor = (at: Context): string => (key === 'state' ? TWO_LINES : longestDecision(at));
    const live: ActCell['live'] = (at) => ({ formula: named(at, key), key: ['act', key], roomFor: roomFor(at) });
    return line(text[key], answer(value, live, style));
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
      line(text.prices, answer(assessment && describePriceDate(assessment, lang), livePriceDate)),
    ],
    [
      [label(text.conclusion, 5)],
      line(text.ratio, result('ratio', ACT_DECIMALS.ratio, STYLES.label, outcome?.ratio)),
      concluded('state', outcome && stateNames[lang][outcome.state], { ...STYLES.label, bold: true, size: 11 }),
      concluded('decision', outcome && act.decisions[outcome.state]),
      line(text.next, answer(assessment && describeNextAssessment(assessment, asOf, lang), liveNextAssessment)),
    ],
  ];
}

/** Mirrors `describePriceDate`. */
function livePriceDate(at: Context): Partial<CellSpec> {
  const { lang, assessment, guard, working } = at;
  const [text, date] = [actText[lang], priceDateOf(assessment)];
  const [priceDate, oldPrices] = [named(at, 'priceDate'), cellOf(at, 'oldPrices')];
  const dated = working.addText(text.prices, {
    value: date ? formatLongDate(date, lang) : text.undated,
    formula: f`IF(ISNUMBER(${priceDate}),${longDate(priceDate, lang)},${text.undated})`,
  });
  const own = f`${dated}&IF(${oldPrices}>0,${text.somePricesOld},"")`;
  return { formula: guard.result(f`IF(${oldPrices}=${PRICE_KEYS.length},${text.oldPrices},${own})`), roomFor: '\n' };
}

/** Puts its steps on the working sheet. Mirrors `nextAssessmentOf` of the core. */
function liveNextAssessment(at: Context): Partial<CellSpec> {
  const { lang, assessment, book, guard, working } = at;
  const [text, { date, isFirstPlanned }] = [actText[lang], nextAssessmentOf(assessment, book.asOf)];
  const afterPeriod = yearsAfter(named(at, 'asOf'), cellOf(at, 'years'));
  const firstPlanned = yearsAfterIfGiven(named(at, 'commissioned'), cellOf(at, 'firstTerm'));
  const later = { value: dateValue(date), formula: f`MAX(${afterPeriod},${firstPlanned})` };
  const next = working.add(text.next, { ...later, style: formatted(FORMATS.date) });
  const remark = onlyIf(f`${next}>${afterPeriod}`, isFirstPlanned, text.firstPlanned);
  const sentence = working.spread(concatenated([phrase(text.nextBy, longDateText(next, date, lang)), remark]));
  const formula = f`IF(${cellOf(at, 'level')}=${STATES.length},${text.noNext},${sentence.formula})`;
  return { formula: guard.result(formula), roomFor: TWO_LINES };
}
