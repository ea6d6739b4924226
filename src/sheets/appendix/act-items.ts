/** The numbered items of the Act: one list for its live sheet, its .docx, and the blank Act of a section with no scores. */
import { nextAssessmentOf } from '../../core/condition/act';
import type { Assessment } from '../../core/condition/assess';
import { PRESSURE_CATEGORIES, pressureCategoryOf, type Section } from '../../core/condition/section';
import { STATES } from '../../core/condition/state';
import { addYears, type IsoDate } from '../../core/dates';
import { ACT_DECIMALS, ACT_SYMBOLS, actText, type FullActDetails } from '../../i18n/acts/act';
import { workingText } from '../../i18n/appendix/working';
import { kindTerms, stateNames } from '../../i18n/condition/terms';
import { formatLongDate } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { describeLocation, describeParts, historyText } from '../../i18n/records/history';
import { dateValue, NO_RESULT } from '../common/inputs';
import { concatenated, longDateText, onlyIf, phrase } from '../common/live-text';
import { FORMATS, formatted } from '../common/theme';
import { yearsAfter, yearsAfterIfGiven } from '../condition/schedule';
import { f, type Formula } from '../model/formula';
import type { Value } from '../model/model';
import type { CellSpec } from '../model/sheet';
import { factCell, typedText } from './inputs-sheet';
import { longest, type Appendix } from './verdict';

export interface ActSource {
  readonly section: Section;
  /** Absent for an Act that the commission completes by hand. */
  readonly assessment?: Assessment;
  readonly act: FullActDetails;
  readonly asOf: IsoDate;
  readonly lang: Lang;
}

export interface ActValue {
  /** Absent where the commission fills it in. */
  readonly value?: number | string;
  /** A number without them is printed with all its digits. */
  readonly decimals?: number;
  readonly isStressed?: boolean;
  /** What keeps the value live on the sheet, and the key by which the audit finds it. */
  readonly live?: (cells: Appendix) => Pick<CellSpec, 'formula' | 'key' | 'roomFor'>;
  /** Printed right after the value. */
  readonly remark?: ActValue;
}

interface ActField extends ActValue {
  /** With its unit. */
  readonly label: string;
  readonly symbol?: string;
}

interface ActItem {
  readonly heading?: string;
  /** A line for each field, with its value across the page or as a figure at the right edge; or two fields on one line. */
  readonly layout: 'lines' | 'figures' | 'pair';
  readonly fields: readonly ActField[];
}

export function actItems({ section, assessment, act, asOf, lang }: ActSource): ActItem[] {
  const text = actText[lang];
  const outcome = assessment?.outcome;
  const measure = (key: 'pressure' | 'length' | 'diameter' | 'wall'): ActField => {
    const fact = section.facts[key];
    return {
      label: text[key],
      value: typeof fact === 'number' ? fact : NO_RESULT,
      live: ({ guard, inputs }) => {
        const cell = factCell(inputs.typed, key);
        return { formula: guard.result(f`IF(ISBLANK(${cell}),${NO_RESULT},${cell})`), key: ['act', key] };
      },
    };
  };
  const result = (label: string, key: keyof typeof ACT_SYMBOLS, decimals: number, value?: number): ActField => ({
    label,
    symbol: ACT_SYMBOLS[key],
    value,
    decimals,
    live: ({ verdict }) => ({ formula: verdict.results[key], key: ['act', key] }),
  });
  const where = (label: string, key: 'place' | 'location' | 'parts', value = ''): ActField => ({
    label,
    value,
    live: ({ inputs: { [key]: cell } }) => ({ formula: cell && typedText(cell).formula }),
  });
  const location = describeLocation(section, lang);
  const places = [where(text.place, 'place', section.place)];
  if (location) places.push(where(historyText[lang].location, 'location', location));
  if (section.parts) places.push(where(historyText[lang].parts, 'parts', describeParts(section, lang)));
  const material = { label: text.material, value: kindTerms[lang][section.kind].material };

  return [
    { layout: 'lines', fields: places },
    { layout: 'lines', fields: [{ ...measure('pressure'), remark: categoryRemark(section, lang) }] },
    { layout: 'pair', fields: [measure('length'), measure('diameter')] },
    { layout: 'pair', fields: [material, measure('wall')] },
    {
      heading: text.probability,
      layout: 'figures',
      fields: [
        result(text.ifRunning, 'pavTc', ACT_DECIMALS.probability, outcome?.tc.pav),
        result(text.afterOverhaul, 'pavPr', ACT_DECIMALS.probability, outcome?.pr.pav),
      ],
    },
    {
      heading: text.risk,
      layout: 'figures',
      fields: [
        result(text.ifRunning, 'rtc', ACT_DECIMALS.risk, outcome?.rtc),
        result(text.afterOverhaul, 'rpr', ACT_DECIMALS.risk, outcome?.rpr),
      ],
    },
    {
      heading: text.conclusion,
      layout: 'lines',
      fields: [
        result(text.ratio, 'ratio', ACT_DECIMALS.ratio, outcome?.ratio),
        {
          label: text.state,
          value: outcome && stateNames[lang][outcome.state],
          isStressed: true,
          live: ({ verdict }) => ({ formula: verdict.state, key: ['act', 'state'], roomFor: '\n' }),
        },
        {
          label: text.decision,
          value: outcome && act.decisions[outcome.state],
          live: ({ verdict }) => ({ formula: verdict.decision, roomFor: longest(Object.values(act.decisions)) }),
        },
        {
          label: text.next,
          value: assessment && nextAssessmentText(assessment, asOf, lang),
          live: (cells) => ({ formula: nextAssessmentFormula(cells), roomFor: '\n' }),
        },
      ],
    },
  ];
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

function nextAssessmentText(assessment: Assessment, asOf: IsoDate, lang: Lang): string {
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

export interface ActCell extends ActValue {
  /** The text of a `label` and a `symbol` may mark indices. The other three hold a field's value in each layout. */
  readonly role: 'label' | 'symbol' | ActItem['layout'];
  readonly columns: number;
}

/** An item's rows, in the five columns beside its number, as both the sheet and the .docx print them. */
export function rowsOf({ heading, layout, fields }: ActItem): ActCell[][] {
  const label = (value: string, columns: number): ActCell => ({ role: 'label', value, columns });
  const rows = fields.map(({ label: name, symbol = '', ...value }, index): ActCell[] => {
    const cell = { ...value, role: layout, columns: layout === 'lines' ? 4 : 1 };
    if (layout === 'figures') return [label(name, 3), { role: 'symbol', value: symbol, columns: 1 }, cell];
    return [label(`${name} ${symbol}`.trim(), layout === 'pair' ? 1 + index : 1), cell];
  });
  return [...(heading ? [[label(heading, 5)]] : []), ...(layout === 'pair' ? [rows.flat()] : rows)];
}
