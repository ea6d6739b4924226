/** Акт: one A4 page, every figure of which is a reference to the sheets before it. */
import { DRAFT_REASONS, draftReasonsOf, nextAssessmentOf, type DraftReason } from '../../core/condition/act';
import { PRESSURE_CATEGORIES, pressureCategoryOf } from '../../core/condition/section';
import { STATES } from '../../core/condition/state';
import { addYears } from '../../core/dates';
import {
  ACT_DECIMALS,
  ACT_SYMBOLS,
  actText,
  describeDraft,
  draftReasonText,
  draftStatement,
} from '../../i18n/acts/act';
import { inputsSheetText } from '../../i18n/appendix/book';
import { workingText } from '../../i18n/appendix/working';
import { kindTerms } from '../../i18n/condition/terms';
import { historyText } from '../../i18n/records/history';
import { caption } from '../common/blocks';
import { dateValue, NO_RESULT, YES } from '../common/inputs';
import { concatenated, longDateText, onlyIf, phrase, textOf, type LiveText } from '../common/live-text';
import { COLORS, decimals, FORMATS, formatted, STYLES } from '../common/theme';
import { yearsAfter, yearsAfterIfGiven } from '../condition/schedule';
import { f, type Formula } from '../model/formula';
import type { CellStyle, Value } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import { nameOf, repeated, type Context } from './context';
import type { Inputs, SignatoryCells, TextCell } from './inputs-sheet';
import { noteList, type NoteLine } from './note-lines';
import { typedText } from './page-head';
import type { ParameterRefs } from './parameters-sheet';
import { longest, RATIO_FORMAT, type VerdictCells } from './verdict';

export const ACT_WIDTHS = [4, 33, 15, 11, 11, 19];
const COLUMNS = ACT_WIDTHS.length;
/** The approval block and the signature lines start here. */
const RIGHT_COLUMN = 3;
const SIGNATURE_HEIGHT = 24;

const PLAIN: CellStyle = { wrap: true, align: 'left' };
const CENTERED: CellStyle = { wrap: true, align: 'center' };
const FIGURE: CellStyle = { ...STYLES.number, bold: true };

export interface ActSources {
  readonly inputs: Inputs;
  readonly parameters: ParameterRefs;
  readonly verdict: VerdictCells;
  readonly notes: readonly NoteLine[];
}

export function fillAct(sheet: Sheet, context: Context, sources: ActSources): void {
  const draft = addDraftMark(context, sources);
  addApproval(sheet, context, sources, draft);
  addTitleLines(sheet, context, sources, draft);
  addPipeline(sheet, context, sources.inputs);
  addFigures(sheet, context, sources);
  addConclusion(sheet, context, sources);
  addNotes(sheet, context, sources.notes);
  sheet.addRow(caption(actText[context.lang].commission, { ...PLAIN, bold: true }, { columns: COLUMNS }));
  for (const member of sources.inputs.commission) addSignature(sheet, context, member);
}

function addApproval(sheet: Sheet, { lang }: Context, { inputs }: ActSources, draft: DraftMark): void {
  const text = actText[lang];
  const addLine = (left: CellSpec | undefined, right: CellSpec): void => {
    const row = sheet.nextRow++;
    if (left) sheet.put(row, 0, { ...left, columns: RIGHT_COLUMN - 1 });
    sheet.put(row, RIGHT_COLUMN, { ...right, columns: COLUMNS - RIGHT_COLUMN });
  };
  const signed = phrase((name) => `${text.signature} ${name}`, typedText(inputs.approver.name, text.blankName));

  addLine(
    { ...draft.mark, style: { ...PLAIN, bold: true, size: 14, color: COLORS.error } },
    caption(text.approve, { ...PLAIN, bold: true }),
  );
  addLine(
    { ...typedText(inputs.organisation), style: { ...PLAIN, valign: 'top' }, rows: 3 },
    { ...typedText(inputs.approver.role), style: PLAIN },
  );
  sheet.setHeight(sheet.nextRow, SIGNATURE_HEIGHT + 4);
  addLine(undefined, { ...signed, style: { ...PLAIN, valign: 'bottom' } });
  sheet.setHeight(sheet.nextRow, SIGNATURE_HEIGHT - 4);
  addLine(undefined, caption(text.approvalDate, { ...PLAIN, valign: 'bottom' }));
}

function addTitleLines(
  sheet: Sheet,
  { lang, book, guard, assessment, working }: Context,
  { inputs, parameters }: ActSources,
  { why, roomFor }: DraftMark,
): void {
  const text = actText[lang];
  const addLine = (line: LiveText | { value: string }, style: CellStyle): unknown =>
    sheet.addRow({ ...line, style, columns: COLUMNS });
  working.heading(workingText[lang].act);
  const date = textOf(working.addText(inputsSheetText[lang].asOf, longDateText(inputs.asOf, book.asOf, lang)));
  const guardedDate = { ...date, formula: guard.result(date.formula) };

  sheet.addGap(14);
  addLine(phrase(text.title, typedText(inputs.actNumber, text.blankNumber)), { ...CENTERED, bold: true, size: 13 });
  addLine(
    { value: text.subject(kindTerms[lang][assessment.section.kind].ofPipeline) },
    { ...CENTERED, bold: true, size: 11 },
  );
  addLine(phrase(text.dateAndSection, guardedDate, typedText(inputs.id, text.blankNumber)), CENTERED);
  sheet.addRow({ ...why, roomFor, style: { ...CENTERED, size: 9, color: COLORS.error }, columns: COLUMNS });
  addLine(phrase(text.basis, textOf(parameters.normative)), { ...PLAIN, size: 9 });
}

const item = (number: number, rows = 1): CellSpec<string> =>
  caption(`${number}.`, { ...STYLES.centered, valign: rows > 1 ? 'top' : 'middle' }, { rows });

/** For a pressure that was given as a category, until another is typed in. */
function categoryRemark({ lang, guard, assessment }: Context, { typed }: Inputs): CellSpec<string> | undefined {
  const [category, cell] = [pressureCategoryOf(assessment.section), typed.get('pressure')];
  if (!category || !cell) return undefined;
  const value = actText[lang].byCategory('', actText[lang].categories[category]).trim();
  const formula = guard.note(f`IF(${cell}=${PRESSURE_CATEGORIES[category]},${value},"")`);
  return { value, formula, style: STYLES.label, columns: COLUMNS - 3 };
}

function addPipeline(sheet: Sheet, context: Context, inputs: Inputs): void {
  const { lang, guard, assessment } = context;
  const text = actText[lang];
  const measure = (key: string, columns = 1): CellSpec<Value> => {
    const cell = inputs.typed.get(key);
    const formula = cell && guard.result(f`IF(ISBLANK(${cell}),${NO_RESULT},${cell})`);
    return { value: cell?.value ?? NO_RESULT, formula, style: STYLES.number, columns, key: ['act', key] };
  };
  const second = (label: string): CellSpec<string> => caption(label, STYLES.label, { columns: 2 });
  const material = caption(kindTerms[lang][assessment.section.kind].material, STYLES.centered);

  const where = (cell: TextCell): CellSpec => ({ ...typedText(cell), style: STYLES.label, columns: COLUMNS - 2 });
  sheet.addRow(item(1, inputs.location ? 2 : 1), caption(text.place), where(inputs.place));
  if (inputs.location) sheet.putRow(sheet.nextRow++, 1, [caption(historyText[lang].location), where(inputs.location)]);
  const category = categoryRemark(context, inputs);
  const pressure = { ...measure('pressure', category ? 1 : COLUMNS - 2), style: STYLES.label };
  sheet.addRow(item(2), caption(text.pressure), pressure, ...(category ? [category] : []));
  sheet.addRow(item(3), caption(text.length), measure('length'), second(text.diameter), measure('diameter'));
  sheet.addRow(item(4), caption(text.material), material, second(text.wall), measure('wall'));
}

function addItemHeading(sheet: Sheet, number: number, rows: number, heading: string): void {
  sheet.addRow(item(number, rows), caption(heading, STYLES.label, { columns: COLUMNS - 1 }));
}

function addFigures(sheet: Sheet, { lang }: Context, { verdict }: ActSources): void {
  const text = actText[lang];
  const addLine = (label: string, key: keyof typeof ACT_SYMBOLS, format: string): unknown =>
    sheet.putRow(sheet.nextRow++, 1, [
      { ...caption(label, STYLES.label, { columns: 3 }), roomFor: '\n' },
      caption(ACT_SYMBOLS[key], STYLES.number),
      { ...repeated(verdict.results[key], formatted(format, FIGURE)), key: ['act', key] },
    ]);
  addItemHeading(sheet, 5, 3, text.probability);
  addLine(text.ifRunning, 'pavTc', decimals(ACT_DECIMALS.probability));
  addLine(text.afterOverhaul, 'pavPr', decimals(ACT_DECIMALS.probability));
  addItemHeading(sheet, 6, 3, text.risk);
  addLine(text.ifRunning, 'rtc', FORMATS.money);
  addLine(text.afterOverhaul, 'rpr', FORMATS.money);
}

function addConclusion(sheet: Sheet, context: Context, sources: ActSources): void {
  const { lang, guard, act } = context;
  const { results, state, decision } = sources.verdict;
  const text = actText[lang];
  const addLine = (label: string, content: CellSpec): unknown =>
    sheet.putRow(sheet.nextRow++, 1, [caption(label), { ...content, columns: COLUMNS - 2 }]);
  const next = nextAssessmentText(context, sources);

  addItemHeading(sheet, 7, 5, text.conclusion);
  addLine(`${text.ratio} ${ACT_SYMBOLS.ratio}`, {
    ...repeated(results.ratio, formatted(RATIO_FORMAT, STYLES.label)),
    key: ['act', 'ratio'],
  });
  addLine(text.state, {
    ...textOf(state),
    style: { ...STYLES.label, bold: true, size: 11 },
    roomFor: '\n',
    key: ['act', 'state'],
  });
  addLine(text.decision, { ...textOf(decision), style: STYLES.label, roomFor: longest(Object.values(act.decisions)) });
  addLine(text.next, { ...next, formula: guard.result(next.formula), style: STYLES.label, roomFor: '\n' });
}

/** Mirrors `nextAssessmentOf` of the core. */
function nextAssessmentText(
  { lang, assessment, book, working }: Context,
  { inputs, parameters, verdict }: ActSources,
): LiveText {
  const [text, labels] = [actText[lang], workingText[lang]];
  const { section, parameters: terms, outcome } = assessment;
  const { years, firstTerm } = parameters.values;
  const { date, isFirstPlanned } = nextAssessmentOf(assessment, book.asOf);
  const addDate = (label: string, value: Value, formula: Formula): Formula =>
    working.add(label, { value, formula, style: formatted(FORMATS.date) });
  const afterPeriod = addDate(
    labels.afterPeriod,
    dateValue(addYears(book.asOf, terms.years)),
    yearsAfter(inputs.asOf, years),
  );
  const first = section.commissioned ? dateValue(addYears(section.commissioned, terms.firstTerm)) : 0;
  const firstPlanned = addDate(labels.firstPlanned, first, yearsAfterIfGiven(inputs.commissioned, firstTerm));
  const next = addDate(labels.next, dateValue(date), f`MAX(${afterPeriod},${firstPlanned})`);
  const remark = onlyIf(
    f`${firstPlanned}>${afterPeriod}`,
    isFirstPlanned,
    phrase(() => text.firstPlanned),
  );
  const sentence = working.spread(concatenated([phrase(text.nextBy, longDateText(next, date, lang)), remark]));
  return textOf(
    working.addText(labels.next, {
      value: outcome.state === 'limit' ? text.noNext : sentence.value,
      formula: f`IF(${verdict.level}=${STATES.length},${text.noNext},${sentence.formula})`,
    }),
  );
}

function addNotes(sheet: Sheet, context: Context, notes: readonly NoteLine[]): void {
  const text = actText[context.lang];
  const list = noteList(
    context,
    sheet,
    notes.filter(({ code }) => code !== 'never-assessed'),
  );
  sheet.addGap(6);
  sheet.addRow(caption(text.notes, { ...PLAIN, bold: true }, { columns: COLUMNS }));
  const formula = context.guard.verdict(f`IF(${list.formula}="",${text.noNotes},${list.formula})`);
  sheet.addRow({ ...list, value: list.value || text.noNotes, formula, name: nameOf('notes') });
}

/** The line shows only for a seat that has a position or a name. */
function addSignature(sheet: Sheet, { lang }: Context, { role, name }: SignatoryCells): void {
  const text = actText[lang];
  const line = phrase((person) => `${text.signature} ${person}`, typedText(name, text.blankName));
  const isTaken = role.value !== null || name.value !== null;
  const [cell] = sheet.addRow(
    { ...typedText(role), style: { ...PLAIN, valign: 'bottom' }, columns: RIGHT_COLUMN },
    {
      ...onlyIf(f`${role}&${name}<>""`, isTaken, line),
      style: { ...PLAIN, valign: 'bottom' },
      columns: COLUMNS - RIGHT_COLUMN,
    },
  );
  sheet.setHeight(cell.row, Math.max(SIGNATURE_HEIGHT, sheet.heights.get(cell.row) ?? 0));
}

interface DraftMark {
  readonly mark: LiveText;
  readonly why: LiveText;
  /** The longest that `why` can become. */
  readonly roomFor: string;
}

/** Whether the Act is a draft, and why. Mirrors `core/condition/act.ts`, which gives the values. */
function addDraftMark(context: Context, { inputs, parameters, notes }: ActSources): DraftMark {
  const { lang, act, assessment, guard, working } = context;
  const [label, reasons] = [actText[lang].draft, draftReasonsOf(assessment, act)];
  const lineOf = (code: string): Formula | undefined => notes.find((note) => note.code === code);
  const own: Partial<Record<DraftReason, Formula>> = {
    unconfirmed: f`${parameters.confirmed}<>${YES}`,
    'override-without-reason': f`AND(${lineOf('override') ?? ''}<>"",TRIM(${inputs.reason})="")`,
  };
  // Any other reason holds while the note of the same code stands.
  const possible = DRAFT_REASONS.filter((reason) => own[reason] ?? lineOf(reason));
  working.heading(label);
  const sentences = possible.map((reason) => {
    const condition = own[reason] ?? f`${lineOf(reason) ?? ''}<>""`;
    const sentence = concatenated([` ${draftReasonText[lang][reason]}`]);
    return textOf(working.addText('', onlyIf(condition, reasons.includes(reason), sentence)));
  });
  const all = concatenated(sentences);
  const list = working.addText(label, { value: all.value, formula: guard.note(all.formula) });
  const isDraft = reasons.length > 0;
  return {
    mark: onlyIf(
      f`IF(${guard.errors}=0,${list}<>"",TRUE)`,
      isDraft,
      phrase(() => label),
    ),
    why: onlyIf(f`${list}<>""`, isDraft, phrase(draftStatement[lang], textOf(list))),
    roomFor: describeDraft(possible, lang),
  };
}
