/** Исходные данные: the section's facts, the commission's overrides and the details of the Act. */
import { MAX_COMMISSION, type Signatory } from '../../core/condition/act';
import { DIAMETERS_PER_WALL, factsOf, type FactSpec } from '../../core/condition/facts';
import { isAssumedFact, OVERRIDE_KEYS, OVERRIDE_LIMITS, type OverrideKey } from '../../core/condition/section';
import type { IsoDate } from '../../core/dates';
import { itemAt } from '../../core/lists';
import { actText } from '../../i18n/acts/act';
import { inputsSheetText } from '../../i18n/appendix/book';
import { workingText } from '../../i18n/appendix/working';
import { factSymbol } from '../../i18n/condition/parameters';
import { factTerms, kindTerms, OVERRIDE_SYMBOLS, overrideNames } from '../../i18n/condition/terms';
import { NO_DATA } from '../../i18n/network/register';
import { describeLocation, describeParts, historyText } from '../../i18n/records/history';
import { PARTS } from '../../input/register-columns';
import { addHeading, caption, header } from '../common/blocks';
import {
  dateRule,
  dateValue,
  NO,
  numberRule,
  optional,
  YES,
  yesNo,
  type InputRule,
  type Place,
} from '../common/inputs';
import type { LiveText } from '../common/live-text';
import { FORMATS, STYLES } from '../common/theme';
import { compared } from '../condition/calls';
import type { FactCells } from '../condition/score';
import { f, type Formula } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import type { CellRef, CellSpec, Sheet } from '../model/sheet';
import { factNames, nameOf, PRINTED_INPUT, type Context, type NumberCell } from './context';

export const INPUT_WIDTHS = [72, 18, 26];
const INPUT_COLUMN = 1;

export type TextCell = CellRef<string | null>;

interface SignatoryCells {
  readonly role: TextCell;
  readonly name: TextCell;
}

export interface Inputs {
  readonly id: TextCell;
  readonly place: TextCell;
  /** Only where the register has more than the id and the place. */
  readonly location?: TextCell;
  /** Only for a section of several parts. */
  readonly parts?: TextCell;
  readonly asOf: CellRef;
  readonly commissioned: CellRef;
  readonly lastAssessed: CellRef;
  /** Where the due date goes, once the terms have cells. */
  readonly dueAt: Ref;
  /** The facts as they are typed, and as they enter the calculation. */
  readonly typed: ReadonlyMap<string, CellRef>;
  readonly entered: ReadonlyMap<string, CellRef>;
  /** For each fact that was assumed for want of data: true until another value is typed in. */
  readonly stillAssumed: ReadonlyMap<string, Formula>;
  /** The cell to the right of each is left for the computed value. */
  readonly overrides: Readonly<Partial<Record<OverrideKey, CellRef<number | null>>>>;
  readonly reason: TextCell;
  readonly actNumber: TextCell;
  readonly organisation: TextCell;
  readonly approver: SignatoryCells;
  readonly commission: readonly SignatoryCells[];
}

/** The sheet is ruled in rows, so that an input left empty does not print as an empty box. */
export const ruled = (style: CellStyle): CellStyle => ({ ...style, border: 'bottom' });
const LABEL = ruled(STYLES.label);
const [INPUT, REMARK] = [ruled(PRINTED_INPUT), ruled(STYLES.small)];

/** The text format keeps what is typed later, such as 1-2 or 007, as text too. */
function textInput(value: string | undefined, columns: number, key?: string, style = INPUT): CellSpec<string | null> {
  const look: CellStyle = { ...style, align: 'left', numberFormat: '@' };
  return { value: value || null, style: look, columns, name: key && nameOf(key) };
}

function addTextRow(sheet: Sheet, label: string, key: string, value?: string, style?: CellStyle): TextCell {
  return sheet.addRow(caption(label, LABEL), textInput(value, 2, key, style))[1];
}

/** Adds a row with its label and remark, and returns the place of its input. */
export function addInputRow(sheet: Sheet, label: Omit<CellSpec<string>, 'style'>, remark?: string): Place {
  const [{ row }] = sheet.addRow({ ...label, style: LABEL });
  if (remark !== undefined) sheet.put(row, INPUT_COLUMN + 1, { value: remark, style: REMARK });
  return sheet.at(row, INPUT_COLUMN);
}

/** The Act prints its own details, and its note any override, so only overrides that the section brings print here. */
export function addInputs(sheet: Sheet, context: Context, countLog: (dates: SectionCells) => LoggedCells): Inputs {
  const section = addSection(sheet, context);
  const cells = { ...section, ...addFacts(sheet, context, countLog(section)) };
  const factsEnd = sheet.nextRow;
  const isOverridden = Object.keys(context.assessment.section.overrides ?? {}).length > 0;
  const overrides = addOverrides(sheet, context, isOverridden ? INPUT : STYLES.input);
  const printedRows = isOverridden ? sheet.nextRow : factsEnd;
  sheet.page = { onePage: true, printArea: sheet.at(0, 0, printedRows, INPUT_WIDTHS.length) };
  return { ...cells, ...overrides, ...addActDetails(sheet, context) };
}

/** By key, the cells of the history that give facts. */
type LoggedCells = ReadonlyMap<string, CellRef>;

type FactInputs = Pick<Inputs, 'typed' | 'entered' | 'stillAssumed'>;
type OverrideCells = Pick<Inputs, 'overrides' | 'reason'>;
type SectionCells = Pick<
  Inputs,
  'id' | 'place' | 'location' | 'parts' | 'asOf' | 'commissioned' | 'lastAssessed' | 'dueAt'
>;

function addSection(sheet: Sheet, { assessment: { section }, book, lang, checks }: Context): SectionCells {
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
  const id = addTextRow(sheet, text.id, 'id', section.id);
  const place = addTextRow(sheet, actText[lang].place, 'place', section.place);
  const where = describeLocation(section, lang);
  const location = where ? addTextRow(sheet, historyText[lang].location, 'location', where) : undefined;
  const parts = section.parts && addTextRow(sheet, historyText[lang].parts, PARTS, describeParts(section, lang));
  addTextRow(sheet, text.division, 'division', section.division);
  const kind = caption(kindTerms[lang][section.kind].name, LABEL, { columns: 2 });
  sheet.addRow(caption(text.kind, LABEL), { ...kind, name: nameOf('kind') });
  const asOf = addDate('asOf', book.asOf);
  const commissioned = addDate('commissioned', section.commissioned);
  const lastAssessed = addDate('lastAssessed', section.lastAssessed);
  const isInOrder = f`OR(ISBLANK(${lastAssessed}),${lastAssessed}>=SUM(${commissioned}))`;
  checks.together(isInOrder, lastAssessed, text.assessedTooEarly);
  return {
    id,
    place,
    location,
    parts,
    asOf,
    commissioned,
    lastAssessed,
    dueAt: addInputRow(sheet, { value: text.due }, ''),
  };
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
function addFacts(sheet: Sheet, context: Context, logged: LoggedCells): FactInputs {
  const { lang, checks, guard, working } = context;
  const { section, facts } = context.assessment;
  const text = inputsSheetText[lang];
  const specs = factsShown(context);
  const names = factNames(specs.map(({ key }) => key));
  const [typed, entered] = [new Map<string, CellRef>(), new Map<string, CellRef>()];
  const stillAssumed = new Map<string, Formula>();

  addHeading(sheet, text.facts);
  working.heading(workingText[lang].entries);
  specs.forEach((spec, index) => {
    const { key, type, required } = spec;
    const { name, short, unit } = factTerms(spec, lang);
    const given = facts[key];
    const value = type === 'answer' ? yesNo(given === true) : typeof given === 'number' ? given : null;
    const isAssumed = isAssumedFact(section, key);
    const marked = isAssumed && type === 'answer' ? `${NO_DATA}: ${value}` : undefined;
    const rule: InputRule =
      type === 'answer' ? checks.choiceRule([YES, NO, ...(marked ? [marked] : [])]) : numberRule(spec.limits, lang);
    const counted = logged.get(key);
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
    entered.set(key, working.add(short, { value: value ?? '', formula, symbol: factSymbol(key, lang) }));
    typed.set(key, cell);
    if (isAssumed) stillAssumed.set(key, f`${cell}=${marked ?? value ?? ''}`);
  });
  context.quantities.set('length', entered.get('length') as NumberCell);

  const [wall, diameter] = [typed.get('wall'), typed.get('diameter')];
  if (wall && diameter) {
    const fits = f`IF(COUNT(${wall},${diameter})=2,${wall}<=${diameter}/${DIAMETERS_PER_WALL},TRUE)`;
    checks.together(fits, wall, text.wallTooThick);
  }
  return { typed, entered, stillAssumed };
}

function addOverrides(sheet: Sheet, { assessment, lang, checks }: Context, style: CellStyle): OverrideCells {
  const text = inputsSheetText[lang];
  const typed = assessment.section.overrides ?? {};
  const overrides: Partial<Record<OverrideKey, CellRef<number | null>>> = {};

  addHeading(sheet, text.overrides);
  sheet.addRow(header(text.quantity), header(text.typed), header(text.computed));
  for (const key of OVERRIDE_KEYS) {
    if (key === 'bgpAfterRepairs' && typed[key] === undefined) continue;
    const label = overrideNames[lang][key];
    const rule = numberRule(OVERRIDE_LIMITS[key], lang);
    overrides[key] = checks.input(addInputRow(sheet, caption(`${OVERRIDE_SYMBOLS[key]} — ${label}`)), {
      value: typed[key] ?? null,
      label,
      rule: assessment.computed || key === 'bgpAfterRepairs' ? optional(rule, lang) : rule,
      style,
      name: nameOf(`${key}Override`),
    });
  }
  const reasonInput = textInput(assessment.section.reason, 2, 'reason', style);
  const [, reason] = sheet.addRow(caption(text.reason, LABEL), { ...reasonInput, roomFor: '\n' });
  return { overrides, reason };
}

type ActCells = Pick<Inputs, 'actNumber' | 'organisation' | 'approver' | 'commission'>;

function addActDetails(sheet: Sheet, { act, lang }: Context): ActCells {
  const text = inputsSheetText[lang];
  const addSignatory = (person?: Signatory): SignatoryCells => {
    const [role, name] = sheet.addRow(
      textInput(person?.role, 1, undefined, STYLES.input),
      textInput(person?.name, 2, undefined, STYLES.input),
    );
    return { role, name };
  };

  addHeading(sheet, text.act);
  const actNumber = addTextRow(sheet, text.actNumber, 'actNumber', act.number, STYLES.input);
  const organisation = addTextRow(sheet, text.organisation, 'organisation', act.organisation, STYLES.input);
  sheet.addRow(header(text.approver), header(text.person, { columns: 2 }));
  const approver = addSignatory(act.approver);
  sheet.addRow(header(text.commission), header(text.person, { columns: 2 }));
  const seats = Math.max(act.commission.length, Math.min(act.commission.length + SPARE_SEATS, MAX_COMMISSION));
  const commission = Array.from({ length: seats }, (_, seat) => addSignatory(act.commission[seat]));
  return { actNumber, organisation, approver, commission };
}

/** Empty rows for the other specialists whom a commission may bring in. */
const SPARE_SEATS = 2;

/** The cell of a fact that the profile's tables read. */
export function factCell(cells: ReadonlyMap<string, CellRef>, key: string): CellRef {
  const cell = cells.get(key);
  if (!cell) throw new RangeError(`No input cell for ${key}`);
  return cell;
}

/** The section's facts, with another cell in place of one of them if wanted. */
export function factCells({ entered }: Inputs, other?: { readonly key: string; readonly cell: Formula }): FactCells {
  const number = (key: string): Formula => (key === other?.key ? other.cell : factCell(entered, key));
  return { number, isYes: (key) => f`${number(key)}=${YES}`, isBlank: (key) => f`${number(key)}=""` };
}

/** A text input as another cell shows it: `ifEmpty`, not 0, when it is empty. */
export function typedText(cell: TextCell, ifEmpty = ''): LiveText {
  const formula = ifEmpty ? f`IF(${cell}="",${ifEmpty},${cell})` : f`${cell}&""`;
  return { value: cell.value ?? ifEmpty, formula };
}
