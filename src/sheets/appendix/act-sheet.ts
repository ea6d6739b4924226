/** Акт: one A4 page, every figure of which is a reference to the sheets before it. */
import { nextAssessmentOf } from '../../core/condition/act';
import { ACT_DECIMALS, ACT_SYMBOLS, actText } from '../../i18n/acts/act';
import { kindTerms, stateNames } from '../../i18n/condition/terms';
import { caption } from '../common/blocks';
import { NO_RESULT, YES } from '../common/inputs';
import { concatenated, onlyIf, phrase, textOf, type LiveText } from '../common/live-text';
import { COLORS, decimals, FORMATS, formatted, STYLES } from '../common/theme';
import { f } from '../model/formula';
import type { CellStyle, Value } from '../model/model';
import type { CellSpec, Sheet } from '../model/sheet';
import { nameOf, repeated, type Context, type NumberCell } from './context';
import type { Inputs, SignatoryCells } from './inputs-sheet';
import { longDateText } from '../common/live-dates';
import { yearsAfter, yearsAfterIfGiven } from '../condition/schedule';
import { noteLines, noteLinesCell, SPARE_NOTES, type NoteCell } from './notes-table';
import { typedText } from './page-head';
import type { ParameterRefs } from './parameters-sheet';
import type { ProbabilityCells } from './probability-sheet';
import type { RiskCells } from './risk-sheet';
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
  readonly probability: ProbabilityCells;
  readonly risk: RiskCells;
  readonly verdict: VerdictCells;
  readonly notes: readonly NoteCell[];
}

export function fillAct(sheet: Sheet, context: Context, sources: ActSources): void {
  addApproval(sheet, context, sources);
  addTitleLines(sheet, context, sources);
  addPipeline(sheet, context, sources.inputs);
  addFigures(sheet, context, sources);
  addConclusion(sheet, context, sources);
  addNotes(sheet, context, sources.notes);
  sheet.addRow(caption(actText[context.lang].commission, { ...PLAIN, bold: true }, { columns: COLUMNS }));
  for (const member of sources.inputs.commission) addSignature(sheet, context, member);
}

function addApproval(sheet: Sheet, { lang, act, guard }: Context, { inputs, parameters }: ActSources): void {
  const text = actText[lang];
  const addLine = (left: CellSpec | undefined, right: CellSpec): void => {
    const row = sheet.nextRow++;
    if (left) sheet.put(row, 0, { ...left, columns: RIGHT_COLUMN - 1 });
    sheet.put(row, RIGHT_COLUMN, { ...right, columns: COLUMNS - RIGHT_COLUMN });
  };
  const isDraft = f`IF(${guard.errors}=0,${parameters.confirmed}<>${YES},TRUE)`;
  const draft = onlyIf(
    isDraft,
    !act.confirmed,
    phrase(() => text.draft),
  );
  const signed = phrase((name) => `${text.signature} ${name}`, typedText(inputs.approver.name, text.blankName));

  addLine(
    { ...draft, style: { ...PLAIN, bold: true, size: 14, color: COLORS.error } },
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
  { lang, book, guard, assessment }: Context,
  { inputs, parameters }: ActSources,
): void {
  const text = actText[lang];
  const addLine = (line: LiveText | { value: string }, style: CellStyle): unknown =>
    sheet.addRow({ ...line, style, columns: COLUMNS });
  const date = longDateText(inputs.asOf, book.asOf, lang);
  const guardedDate = { ...date, formula: guard.result(date.formula) };

  sheet.addGap(14);
  addLine(phrase(text.title, typedText(inputs.actNumber, text.blankNumber)), { ...CENTERED, bold: true, size: 13 });
  addLine(
    { value: text.subject(kindTerms[lang][assessment.section.kind].ofPipeline) },
    { ...CENTERED, bold: true, size: 11 },
  );
  addLine(phrase(text.dateAndSection, guardedDate, typedText(inputs.id, text.blankNumber)), CENTERED);
  sheet.addGap(6);
  addLine(phrase(text.basis, textOf(parameters.normative)), { ...PLAIN, size: 9 });
}

const item = (number: number, rows = 1): CellSpec<string> =>
  caption(`${number}.`, { ...STYLES.centered, valign: rows > 1 ? 'top' : 'middle' }, { rows });

function addPipeline(sheet: Sheet, { lang, guard, assessment }: Context, inputs: Inputs): void {
  const text = actText[lang];
  const measure = (key: string, columns = 1): CellSpec<Value> => {
    const cell = inputs.facts.get(key);
    const formula = cell && guard.result(f`IF(ISBLANK(${cell}),${NO_RESULT},${cell})`);
    return { value: cell?.value ?? NO_RESULT, formula, style: STYLES.number, columns, key: ['act', key] };
  };
  const second = (label: string): CellSpec<string> => caption(label, STYLES.label, { columns: 2 });
  const material = caption(kindTerms[lang][assessment.section.kind].material, STYLES.centered);

  sheet.addRow(item(1), caption(text.place), { ...typedText(inputs.place), style: STYLES.label, columns: COLUMNS - 2 });
  sheet.addRow(item(2), caption(text.pressure), measure('pressure'), { value: null, style: STYLES.label, columns: 3 });
  sheet.addRow(item(3), caption(text.length), measure('length'), second(text.diameter), measure('diameter'));
  sheet.addRow(item(4), caption(text.material), material, second(text.wall), measure('wall'));
}

function addItemHeading(sheet: Sheet, number: number, rows: number, heading: string): void {
  sheet.addRow(item(number, rows), caption(heading, STYLES.label, { columns: COLUMNS - 1 }));
}

function addFigureLine(
  sheet: Sheet,
  context: Context,
  [label, key]: readonly [string, keyof typeof ACT_SYMBOLS],
  cell: NumberCell,
  format: string,
): void {
  sheet.putRow(sheet.nextRow++, 1, [
    { ...caption(label, STYLES.label, { columns: 3 }), roomFor: '\n' },
    caption(ACT_SYMBOLS[key], STYLES.number),
    { ...repeated(context, cell, formatted(format, FIGURE)), key: ['act', key] },
  ]);
}

function addFigures(sheet: Sheet, context: Context, { probability, risk }: ActSources): void {
  const text = actText[context.lang];
  const format = decimals(ACT_DECIMALS.probability);
  addItemHeading(sheet, 5, 3, text.probability);
  addFigureLine(sheet, context, [text.ifRunning, 'pavTc'], probability.tc.pav, format);
  addFigureLine(sheet, context, [text.afterOverhaul, 'pavPr'], probability.pr.pav, format);
  addItemHeading(sheet, 6, 3, text.risk);
  addFigureLine(sheet, context, [text.ifRunning, 'rtc'], risk.rtc, FORMATS.money);
  addFigureLine(sheet, context, [text.afterOverhaul, 'rpr'], risk.rpr, FORMATS.money);
}

function addConclusion(sheet: Sheet, context: Context, sources: ActSources): void {
  const { lang, guard, act } = context;
  const { ratio, state, decision } = sources.verdict;
  const text = actText[lang];
  const addLine = (label: string, content: CellSpec): unknown =>
    sheet.putRow(sheet.nextRow++, 1, [caption(label), { ...content, columns: COLUMNS - 2 }]);
  const next = nextAssessmentText(context, sources);

  addItemHeading(sheet, 7, 5, text.conclusion);
  addLine(`${text.ratio} ${ACT_SYMBOLS.ratio}`, {
    ...repeated(context, ratio, formatted(RATIO_FORMAT, STYLES.label)),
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
  { lang, assessment, book }: Context,
  { inputs, parameters, verdict }: ActSources,
): LiveText {
  const text = actText[lang];
  const { date, isFirstPlanned } = nextAssessmentOf(assessment, book.asOf);
  const afterPeriod = yearsAfter(inputs.asOf, parameters.values.years);
  const firstPlanned = yearsAfterIfGiven(inputs.commissioned, parameters.values.firstTerm);
  const sentence = concatenated([
    phrase(text.nextBy, longDateText(f`MAX(${afterPeriod},${firstPlanned})`, date, lang)),
    onlyIf(
      f`${firstPlanned}>${afterPeriod}`,
      isFirstPlanned,
      phrase(() => text.firstPlanned),
    ),
  ]);
  return {
    value: assessment.outcome.state === 'limit' ? text.noNext : sentence.value,
    formula: f`IF(${verdict.state}=${stateNames[lang].limit},${text.noNext},${sentence.formula})`,
  };
}

function addNotes(sheet: Sheet, { lang, guard, book }: Context, allNotes: readonly NoteCell[]): void {
  const text = actText[lang];
  const notes = allNotes.filter(({ code }) => code !== 'never-assessed');
  const lines = noteLines(notes);
  sheet.addGap(6);
  sheet.addRow(caption(text.notes, { ...PLAIN, bold: true }, { columns: COLUMNS }));
  sheet.addRow({
    ...noteLinesCell(sheet, notes, book.style === 'values' ? 0 : SPARE_NOTES),
    value: lines.value || text.noNotes,
    formula: guard.verdict(f`IF(${concatenated(notes.map(textOf)).formula}="",${text.noNotes},${lines.formula})`),

    name: nameOf('notes'),
  });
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
