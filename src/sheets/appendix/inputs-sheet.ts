/** Исходные данные: the verdict in brief, the section's facts, the commission's overrides and the details of the Act. */
import { MAX_COMMISSION, type Signatory } from '../../core/condition/act';
import { DIAMETERS_PER_WALL, factsOf, type FactSpec } from '../../core/condition/facts';
import { isAssumedFact, OVERRIDE_KEYS, OVERRIDE_LIMITS } from '../../core/condition/section';
import type { IsoDate } from '../../core/dates';
import { itemAt } from '../../core/lists';
import { actText } from '../../i18n/acts/act';
import { inputsSheetText } from '../../i18n/appendix/book';
import { riskSheetText } from '../../i18n/appendix/risk';
import { workingText } from '../../i18n/appendix/working';
import { sheetText } from '../../i18n/common/sheet';
import { factSymbol } from '../../i18n/condition/parameters';
import { factTerms, kindTerms, OVERRIDE_SYMBOLS, overrideNames } from '../../i18n/condition/terms';
import { NO_DATA } from '../../i18n/network/register';
import { describeLocation, describeParts, historyText } from '../../i18n/records/history';
import { PARTS } from '../../input/register-columns';
import { addHeading, addRemark, addTitle, caption, header } from '../common/blocks';
import { dateRule, dateValue, NO, NO_RESULT, numberRule, optional, YES, yesNo, type Place } from '../common/inputs';
import { FORMATS, formatted, STYLES } from '../common/theme';
import { compared } from '../condition/calls';
import { dueDate } from '../condition/schedule';
import type { FactCells } from '../condition/score';
import { f, type Formula } from '../model/formula';
import type { CellStyle } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import {
  cellOf,
  computedOf,
  factNames,
  factOf,
  named,
  nameOf,
  overrideOf,
  PRINTED_INPUT,
  repeated,
  type Context,
  type Page,
  type TextCell,
} from './context';
import { putPageHead } from './layout';
import { colourByState, RATIO_FORMAT } from './verdict';

export const INPUT_WIDTHS = [72, 18, 26];
const INPUT_COLUMN = 1;

export type SignatoryCells = readonly [role: TextCell, name: TextCell];

/** The sheet is ruled in rows, so that an input left empty does not print as an empty box. */
const ruled = (style: CellStyle): CellStyle => ({ ...style, border: 'bottom' });
const [LABEL, NUMBER] = [ruled(STYLES.label), ruled(STYLES.number)];
const [INPUT, REMARK] = [ruled(PRINTED_INPUT), ruled(STYLES.small)];

/** The text format keeps what is typed later, such as 1-2 or 007, as text too. */
function textInput(value: string | undefined, columns: number, key?: string, style = INPUT): CellSpec<string | null> {
  const look: CellStyle = { ...style, align: 'left', numberFormat: '@' };
  return { value: value || null, style: look, columns, name: key && nameOf(key) };
}

function addTextRow(sheet: Sheet, label: string, key: string, value?: string, style?: CellStyle): void {
  sheet.addRow(caption(label, LABEL), textInput(value, 2, key, style));
}

/** Adds a row with its label and remark, and returns the place of its input. */
function addInputRow(sheet: Sheet, label: Omit<CellSpec<string>, 'style'>, remark?: string): Place {
  const [{ row }] = sheet.addRow({ ...label, style: LABEL });
  if (remark !== undefined) sheet.put(row, INPUT_COLUMN + 1, { value: remark, style: REMARK });
  return sheet.at(row, INPUT_COLUMN);
}

/** The rows above the inputs. The last two hold the count of wrong inputs, and the notes. */
export const SUMMARY_ROWS = 7;
export const guardPlace = (sheet: Sheet): Place => sheet.at(SUMMARY_ROWS - 2, INPUT_COLUMN);

/** What the sheet shows of the results: the verdict on top, the due date, and each computed value beside its override. */
export function addSummary(page: Page, notes: CellSpec): void {
  const { sheet, book, lang, guard } = page;
  const [text, labels] = [inputsSheetText[lang], riskSheetText[lang]];
  putPageHead(page);
  sheet.nextRow++;
  addTitle(sheet, text.title);
  addRemark(sheet, `${book.footer}. ${book.style === 'values' ? sheetText[lang].valuesHint : text.hint}`);
  const shown = (key: 'state' | 'ratio', style: CellStyle, roomFor?: string): CellRef => {
    const cell = repeated(named(page, key), style);
    return sheet.addRow(caption(labels[key], LABEL), { ...cell, roomFor, columns: 2, key: ['summary', key] })[1];
  };
  colourByState(sheet, shown('state', ruled(STYLES.result), '\n\n'), lang);
  shown('ratio', formatted(RATIO_FORMAT, NUMBER));
  addInputRow(sheet, caption(sheetText[lang].errorCount));
  sheet.addRow(notes);

  const dates = { commissioned: named(page, 'commissioned'), lastAssessed: named(page, 'lastAssessed') };
  const terms = { firstTerm: cellOf(page, 'firstTerm'), years: cellOf(page, 'years') };
  sheet.put(dates.lastAssessed.row + 1, INPUT_COLUMN, {
    value: dateValue(page.assessment.due) ?? NO_RESULT,
    formula: guard.result(dueDate({ ...dates, ...terms }, NO_RESULT)),
    style: formatted(FORMATS.date, NUMBER),
    name: nameOf('due'),
  });
  for (const key of OVERRIDE_KEYS) {
    const [override, cell] = [overrideOf(page, key), computedOf(page, key)];
    const spec = { value: cell?.value ?? NO_RESULT, formula: cell && guard.result(cell) };
    if (override) sheet.put(override.row, INPUT_COLUMN + 1, { ...spec, style: formatted('0.0####', NUMBER) });
  }
}

/** By key, the cells of the history that give facts. */
type LoggedCells = ReadonlyMap<string, CellRef>;

/**
 * All that follows the section's names and dates. The Act prints its own details, and its note any override, so only
 * overrides that the section brings print here. Returns the approver's cells, and those of each seat.
 */
export function addInputs(page: Page, logged?: LoggedCells): SignatoryCells[] {
  const { sheet } = page;
  addFacts(page, logged);
  const factsEnd = sheet.nextRow;
  const isOverridden = Object.keys(page.assessment.section.overrides ?? {}).length > 0;
  addOverrides(page, isOverridden ? INPUT : STYLES.input);
  const printedRows = isOverridden ? sheet.nextRow : factsEnd;
  sheet.page = { onePage: true, printArea: sheet.at(0, 0, printedRows, INPUT_WIDTHS.length) };
  return addActDetails(page);
}

export function addSection({ sheet, assessment: { section }, book, lang, checks }: Page): void {
  const text = inputsSheetText[lang];
  const addDate = (key: 'asOf' | 'commissioned' | 'lastAssessed', date?: IsoDate): CellRef =>
    checks.input(addInputRow(sheet, { value: text[key] }, key === 'asOf' ? '' : text.optional), {
      value: dateValue(date),
      label: text[key],
      rule: key === 'asOf' ? dateRule(lang) : optional(dateRule(lang), lang),
      style: { ...INPUT, numberFormat: FORMATS.date },
      name: nameOf(key),
    });

  addHeading(sheet, text.section);
  addTextRow(sheet, text.id, 'id', section.id);
  addTextRow(sheet, actText[lang].place, 'place', section.place);
  const where = describeLocation(section, lang);
  if (where) addTextRow(sheet, historyText[lang].location, 'location', where);
  if (section.parts) addTextRow(sheet, historyText[lang].parts, PARTS, describeParts(section, lang));
  addTextRow(sheet, text.division, 'division', section.division);
  const kind = caption(kindTerms[lang][section.kind].name, LABEL, { columns: 2 });
  sheet.addRow(caption(text.kind, LABEL), { ...kind, name: nameOf('kind') });
  addDate('asOf', book.asOf);
  const commissioned = addDate('commissioned', section.commissioned);
  const lastAssessed = addDate('lastAssessed', section.lastAssessed);
  const isInOrder = f`OR(ISBLANK(${lastAssessed}),${lastAssessed}>=SUM(${commissioned}))`;
  checks.together(isInOrder, lastAssessed, text.assessedTooEarly);
  addInputRow(sheet, { value: text.due }, '');
}

/** Numbers that describe the pipe come first, then the rest in the order of the tables. */
function factsShown({ assessment: { profile, computed, facts } }: Context): FactSpec[] {
  const measures = factsOf(profile).filter(({ type }) => type === 'measure');
  const others = computed ? factsOf(profile).filter(({ type }) => type !== 'measure') : [];
  return [...measures, ...others].map((spec) => {
    const isRequired = computed ? spec.required || spec.type === 'answer' : spec.key === 'length';
    return { ...spec, required: isRequired && (spec.type === 'answer' || facts[spec.key] !== undefined) };
  });
}

/** An assumed answer reads «нет данных: да», so that typing the same answer in still tells. */
function addFacts(context: Page, logged?: LoggedCells): void {
  const { sheet, lang, checks, guard, working } = context;
  const { section, facts } = context.assessment;
  const text = inputsSheetText[lang];
  const specs = factsShown(context);
  const names = factNames(specs.map(({ key }) => key));

  addHeading(sheet, text.facts);
  working.heading(workingText[lang].entries);
  specs.forEach((spec, index) => {
    const { key, type, required } = spec;
    const { name, short, unit } = factTerms(spec, lang);
    const given = facts[key];
    const value = type === 'answer' ? yesNo(given === true) : typeof given === 'number' ? given : null;
    const isAssumed = isAssumedFact(section, key);
    const marked = isAssumed && type === 'answer' ? `${NO_DATA}: ${value}` : undefined;
    const rule =
      type === 'answer' ? checks.choiceRule([YES, NO, ...(marked ? [marked] : [])]) : numberRule(spec.limits, lang);
    const counted = logged?.get(key);
    const remarks = [
      unit,
      !required && text.optional,
      isAssumed && !marked && text.blankAnswer,
      counted && historyText[lang].fromHistory,
    ];
    const cell = checks.input(addInputRow(sheet, { value: name }, remarks.filter(Boolean).join(', ')), {
      value: marked ?? value,
      label: short,
      rule: required ? rule : optional(rule, lang),
      formula: counted && marked ? f`IF(${counted}=${NO_DATA},${marked},${counted})` : counted,
      style: counted ? ruled(STYLES.centered) : INPUT,
      name: itemAt(names, index),
      key: ['fact', key],
    });
    let read = marked ? f`TRIM(RIGHT(${cell},${NO.length}))` : type === 'answer' ? cell : compared(cell);
    if (!required) read = f`IF(ISBLANK(${cell}),"",${read})`;
    const formula = f`IF(${guard.errors}=0,${read},NA())`;
    const entered = working.add(short, { value: value ?? '', formula, symbol: factSymbol(key, lang) });
    const stillAssumed = isAssumed ? f`${cell}=${marked ?? value ?? ''}` : undefined;
    context.facts.set(key, { typed: cell, entered, stillAssumed });
  });

  const [wall, diameter] = ['wall', 'diameter'].map((key) => context.facts.get(key)?.typed);
  if (wall && diameter) {
    const fits = f`IF(COUNT(${wall},${diameter})=2,${wall}<=${diameter}/${DIAMETERS_PER_WALL},TRUE)`;
    checks.together(fits, wall, text.wallTooThick);
  }
}

function addOverrides({ sheet, assessment, lang, checks }: Page, style: CellStyle): void {
  const text = inputsSheetText[lang];
  const typed = assessment.section.overrides ?? {};

  addHeading(sheet, text.overrides);
  sheet.addRow(header(text.quantity), header(text.typed), header(text.computed));
  for (const key of OVERRIDE_KEYS) {
    if (key === 'bgpAfterRepairs' && typed[key] === undefined) continue;
    const label = overrideNames[lang][key];
    const rule = numberRule(OVERRIDE_LIMITS[key], lang);
    checks.input(addInputRow(sheet, caption(`${OVERRIDE_SYMBOLS[key]} — ${label}`)), {
      value: typed[key] ?? null,
      label,
      rule: assessment.computed || key === 'bgpAfterRepairs' ? optional(rule, lang) : rule,
      style,
      name: nameOf(`${key}Override`),
    });
  }
  const reasonInput = textInput(assessment.section.reason, 2, 'reason', style);
  sheet.addRow(caption(text.reason, LABEL), { ...reasonInput, roomFor: '\n' });
}

function addActDetails({ sheet, act, lang }: Page): SignatoryCells[] {
  const text = inputsSheetText[lang];
  const typed = (value: string | undefined, columns: number): CellSpec<string | null> =>
    textInput(value, columns, undefined, STYLES.input);
  const addSignatory = (person?: Signatory): SignatoryCells =>
    sheet.addRow(typed(person?.role, 1), typed(person?.name, 2));

  addHeading(sheet, text.act);
  addTextRow(sheet, text.actNumber, 'actNumber', act.number, STYLES.input);
  addTextRow(sheet, text.organisation, 'organisation', act.organisation, STYLES.input);
  sheet.addRow(header(text.approver), header(text.person, { columns: 2 }));
  const approver = addSignatory(act.approver);
  sheet.addRow(header(text.commission), header(text.person, { columns: 2 }));
  const seats = Math.max(act.commission.length, Math.min(act.commission.length + SPARE_SEATS, MAX_COMMISSION));
  return [approver, ...Array.from({ length: seats }, (_, seat) => addSignatory(act.commission[seat]))];
}

/** Empty rows for the other specialists whom a commission may bring in. */
const SPARE_SEATS = 2;

/** The section's facts, with another cell in place of one of them if wanted. */
export function factCells(context: Context, other?: { readonly key: string; readonly cell: Formula }): FactCells {
  const number = (key: string): Formula => (key === other?.key ? other.cell : factOf(context, key).entered);
  return { number, isYes: (key) => f`${number(key)}=${YES}`, isBlank: (key) => f`${number(key)}=""` };
}
