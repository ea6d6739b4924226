/** Исходные данные: the section's facts, the commission's overrides and the details of the Act. */
import { MAX_COMMISSION, type Signatory } from '../../core/condition/act';
import { DIAMETERS_PER_WALL, factsOf, type FactSpec } from '../../core/condition/facts';
import { OVERRIDE_KEYS, OVERRIDE_LIMITS, UNKNOWN, type OverrideKey } from '../../core/condition/section';
import type { IsoDate } from '../../core/dates';
import { itemAt } from '../../core/lists';
import { actText } from '../../i18n/acts/act';
import { inputsSheetText } from '../../i18n/appendix/inputs';
import { factTerms, kindTerms, OVERRIDE_SYMBOLS, overrideNames } from '../../i18n/condition/terms';
import { addHeading, caption, header } from '../common/blocks';
import type { CheckedSheet } from '../common/checked-sheet';
import { complaint, crossCheck, dateRule, dateValue, inputCell, numberRule, optional, yesNo } from '../common/inputs';
import { STYLES } from '../common/theme';
import { f } from '../model/formula';
import type { CellStyle, Ref } from '../model/model';
import type { CellRef, CellSpec } from '../model/sheet';
import { factNames, nameOf, type Context, type NumberCell } from './context';

export const INPUT_WIDTHS = [72, 16, 26];
export const INPUT_COLUMN = 1;

export type TextCell = CellRef<string | null>;

export interface SignatoryCells {
  readonly role: TextCell;
  readonly name: TextCell;
}

export interface Inputs {
  readonly id: TextCell;
  readonly place: TextCell;
  readonly asOf: CellRef;
  readonly commissioned: CellRef;
  readonly lastAssessed: CellRef;
  /** Where the due date goes, once the terms have cells. */
  readonly dueAt: Ref;
  readonly facts: ReadonlyMap<string, CellRef>;
  readonly length: NumberCell;
  /** The cell to the right of each is left for the computed value. */
  readonly overrides: Readonly<Partial<Record<OverrideKey, CellRef<number | null>>>>;
  readonly reason: TextCell;
  readonly actNumber: TextCell;
  readonly organisation: TextCell;
  readonly approver: SignatoryCells;
  readonly commission: readonly SignatoryCells[];
}

/** The text format keeps what is typed later, such as 1-2 or 007, as text too. */
const TEXT_INPUT: CellStyle = { ...STYLES.input, align: 'left', numberFormat: '@' };

function textInput(value: string | undefined, columns: number, key?: string): CellSpec<string | null> {
  return { value: value || null, style: TEXT_INPUT, columns, name: key && nameOf(key) };
}

function addTextRow({ sheet }: CheckedSheet, label: string, key: string, value?: string): TextCell {
  return sheet.addRow(caption(label), textInput(value, 2, key))[1];
}

export function addInputs(target: CheckedSheet, context: Context): Inputs {
  const section = addSection(target, context);
  const facts = addFacts(target, context);
  const length = facts.get('length') as NumberCell;
  return { ...section, facts, length, ...addOverrides(target, context), ...addActDetails(target, context) };
}

type SectionCells = Pick<Inputs, 'id' | 'place' | 'asOf' | 'commissioned' | 'lastAssessed' | 'dueAt'>;

function addSection(target: CheckedSheet, { assessment: { section }, book, lang }: Context): SectionCells {
  const { sheet } = target;
  const text = inputsSheetText[lang];
  const addDate = (key: 'asOf' | 'commissioned' | 'lastAssessed', date?: IsoDate): CellRef => {
    const rule = key === 'asOf' ? dateRule(lang) : optional(dateRule(lang), lang);
    const remark = caption(key === 'asOf' ? '' : text.optional, STYLES.small);
    const [, cell] = sheet.addRow(caption(text[key]), inputCell(dateValue(date), rule, nameOf(key)), remark);
    target.check(cell.row, complaint(cell, text[key], rule, lang));
    return cell;
  };

  addHeading(sheet, text.section);
  const id = addTextRow(target, text.id, 'id', section.id);
  const place = addTextRow(target, actText[lang].place, 'place', section.place);
  addTextRow(target, text.division, 'division', section.division);
  sheet.addRow(caption(text.kind), {
    ...caption(kindTerms[lang][section.kind].name),
    columns: 2,
    name: nameOf('kind'),
  });
  const asOf = addDate('asOf', book.asOf);
  const commissioned = addDate('commissioned', section.commissioned);
  const lastAssessed = addDate('lastAssessed', section.lastAssessed);
  const inOrder = f`OR(ISBLANK(${lastAssessed}),${lastAssessed}>=N(${commissioned}))`;
  target.check(lastAssessed.row, crossCheck(inOrder, lastAssessed, text.assessedTooEarly, lang));
  const [dueLabel] = sheet.addRow(caption(text.due));
  return { id, place, asOf, commissioned, lastAssessed, dueAt: sheet.at(dueLabel.row, INPUT_COLUMN) };
}

/** Numbers that describe the pipe come first, then the rest in the order of the tables. */
function factsShown({ assessment: { profile, computed, facts } }: Context): FactSpec[] {
  const specs = factsOf(profile).filter(({ type }) => computed !== undefined || type === 'measure');
  const ordered = [
    ...specs.filter(({ type }) => type === 'measure'),
    ...specs.filter(({ type }) => type !== 'measure'),
  ];
  return ordered.map((spec) => {
    const isRequired = computed ? spec.required || spec.type === 'answer' : spec.key === 'length';
    return { ...spec, required: isRequired && (spec.type === 'answer' || facts[spec.key] !== undefined) };
  });
}

function addFacts(target: CheckedSheet, context: Context): Map<string, CellRef> {
  const { sheet, lang } = target;
  const { section, facts } = context.assessment;
  const text = inputsSheetText[lang];
  const specs = factsShown(context);
  const names = factNames(specs.map(({ key }) => key));
  const cells = new Map<string, CellRef>();

  addHeading(sheet, text.facts);
  specs.forEach((spec, index) => {
    const { name, short, unit } = factTerms(spec, lang);
    const given = facts[spec.key];
    const value = spec.type === 'answer' ? yesNo(given === true) : typeof given === 'number' ? given : null;
    const ownRule = spec.type === 'answer' ? target.yesNoRule : numberRule(spec.limits, lang);
    const rule = spec.required ? ownRule : optional(ownRule, lang);
    const remarks = [
      unit,
      !spec.required && text.optional,
      section.facts[spec.key] === UNKNOWN && text.assumedAnswer,
      section.favourableBlanks?.includes(spec.key) && text.blankAnswer,
    ];
    const [, cell] = sheet.addRow({ value: name, style: STYLES.label }, inputCell(value, rule, itemAt(names, index)), {
      value: remarks.filter(Boolean).join(', '),
      style: STYLES.small,
    });
    target.check(cell.row, complaint(cell, short, rule, lang));
    sheet.setKey(cell, ['fact', spec.key]);
    cells.set(spec.key, cell);
  });

  const [wall, diameter] = [cells.get('wall'), cells.get('diameter')];
  if (wall && diameter) {
    const fits = f`IF(COUNT(${wall},${diameter})=2,${wall}<=${diameter}/${DIAMETERS_PER_WALL},TRUE)`;
    target.check(wall.row, crossCheck(fits, wall, text.wallTooThick, lang));
  }
  return cells;
}

function addOverrides(target: CheckedSheet, { assessment }: Context): Pick<Inputs, 'overrides' | 'reason'> {
  const { sheet, lang } = target;
  const text = inputsSheetText[lang];
  const typed = assessment.section.overrides ?? {};
  const overrides: Partial<Record<OverrideKey, CellRef<number | null>>> = {};

  addHeading(sheet, text.overrides);
  sheet.addRow(header(text.quantity), header(text.typed), header(text.computed));
  for (const key of OVERRIDE_KEYS) {
    if (key === 'bgpAfterRepairs' && typed[key] === undefined) continue;
    const name = overrideNames[lang][key];
    const ownRule = numberRule(OVERRIDE_LIMITS[key], lang);
    const rule = assessment.computed || key === 'bgpAfterRepairs' ? optional(ownRule, lang) : ownRule;
    const [, cell] = sheet.addRow(
      caption(`${OVERRIDE_SYMBOLS[key]} — ${name}`),
      inputCell(typed[key] ?? null, rule, nameOf(`${key}Override`)),
    );
    target.check(cell.row, complaint(cell, name, rule, lang));
    overrides[key] = cell;
  }
  const [, reason] = sheet.addRow(caption(text.reason), {
    ...textInput(assessment.section.reason, 2, 'reason'),
    roomFor: '\n',
  });
  return { overrides, reason };
}

type ActCells = Pick<Inputs, 'actNumber' | 'organisation' | 'approver' | 'commission'>;

function addActDetails(target: CheckedSheet, { act, lang }: Context): ActCells {
  const { sheet } = target;
  const text = inputsSheetText[lang];
  const addSignatory = (person?: Signatory): SignatoryCells => {
    const [role, name] = sheet.addRow(textInput(person?.role, 1), textInput(person?.name, 2));
    return { role, name };
  };

  addHeading(sheet, text.act);
  const actNumber = addTextRow(target, text.actNumber, 'actNumber', act.number);
  const organisation = addTextRow(target, text.organisation, 'organisation', act.organisation);
  sheet.addRow(header(text.approver), header(text.person, { columns: 2 }));
  const approver = addSignatory(act.approver);
  sheet.addRow(header(text.commission), header(text.person, { columns: 2 }));
  const seats = Math.max(act.commission.length, Math.min(act.commission.length + SPARE_SEATS, MAX_COMMISSION));
  const commission = Array.from({ length: seats }, (_, seat) => addSignatory(act.commission[seat]));
  return { actNumber, organisation, approver, commission };
}

/** Empty rows for the other specialists whom a commission may bring in. */
const SPARE_SEATS = 2;

/** The input cell of a fact that the profile's tables read. */
export function factCell({ facts }: Pick<Inputs, 'facts'>, key: string): CellRef {
  const cell = facts.get(key);
  if (!cell) throw new RangeError(`No input cell for ${key}`);
  return cell;
}
