/** The seven sheets of Appendix 1 and the Act for one section. */
import type { ActDetails } from '../../core/condition/act';
import type { Assessment } from '../../core/condition/assess';
import { withActDefaults } from '../../i18n/acts/act';
import { appendixText } from '../../i18n/appendix/book';
import { CheckedSheet } from '../common/checked-sheet';
import { guardAt, putGuard } from '../common/inputs';
import { PARAMETER_VALUE_COLUMN, PARAMETER_WIDTHS } from '../common/parameter-table';
import { Book, type BookOptions } from '../model/book';
import { addKeys } from '../model/keys';
import type { Sheet } from '../model/sheet';
import { ACT_WIDTHS, fillAct, type ActSources } from './act-sheet';
import { NAME_PREFIX, nameOf, type Context } from './context';
import { addInputs, factCell, INPUT_COLUMN, INPUT_WIDTHS } from './inputs-sheet';
import { addJointTable, jointWidths, type JointCells } from './joint-sheet';
import { neverAssessedNote, overrideNote, pricesNote, scenarioNotes, unknownAnswersNotes } from './live-notes';
import { addNotesTable, noteLinesCell, type NoteCell } from './notes-table';
import { addParameters, addWeightSummary } from './parameters-sheet';
import { addPricesSheet } from './prices-sheet';
import { addProbabilityTable, PROBABILITY_WIDTHS } from './probability-sheet';
import { addRiskBlocks, RISK_WIDTHS } from './risk-sheet';
import { addScenarioTable, addStateRange } from './scenario-table';
import {
  addScoreRemarks,
  addScoreTable,
  addScoreTotals,
  SCORE_WIDTHS,
  type ScoreTable,
  type ScoreTotals,
} from './score-sheet';
import { putComputedScores, putDue, putVerdict, startSummary } from './summary';
import { addVerdict } from './verdict';

export interface AppendixOptions extends BookOptions {
  readonly act?: ActDetails;
}

/** A built appendix with handles on its cells, for a sheet that is added to it. */
export interface Appendix extends ActSources {
  readonly context: Context;
  readonly table?: ScoreTable;
  readonly joint?: JointCells;
  readonly totals: ScoreTotals;
}

interface Sheets {
  readonly inputs: CheckedSheet;
  readonly score: CheckedSheet;
  readonly joint: CheckedSheet;
  readonly probability: Sheet;
  readonly risk: Sheet;
  readonly act: Sheet;
  readonly parameters: CheckedSheet;
}

function addSheets(book: Book, { profile }: Assessment): Sheets {
  const names = appendixText[book.lang].sheets;
  const portrait = { onePage: true };
  const landscape = { onePage: true, landscape: true };
  return {
    inputs: new CheckedSheet(book, names.inputs, INPUT_WIDTHS, portrait),
    score: new CheckedSheet(book, names.score, SCORE_WIDTHS, portrait, 1),
    joint: new CheckedSheet(book, names.joint, jointWidths(profile), landscape, 1),
    probability: book.addSheet(names.probability, PROBABILITY_WIDTHS, landscape),
    risk: book.addSheet(names.risk, RISK_WIDTHS, { landscape: true }),
    act: book.addSheet(names.act, ACT_WIDTHS, portrait),
    parameters: new CheckedSheet(book, names.parameters, PARAMETER_WIDTHS, portrait),
  };
}

export function assembleAppendix(assessment: Assessment, options: AppendixOptions): Appendix {
  const { lang } = options;
  const book = new Book(appendixText[lang].book(assessment.section.id), options);
  const sheets = addSheets(book, assessment);
  const summary = startSummary(sheets.inputs.sheet, book);
  const guardOptions = { name: nameOf('errors'), lang };
  const guard = guardAt(summary.guard, guardOptions);
  const context: Context = { book, lang, assessment, guard, act: withActDefaults(options.act ?? {}, lang) };

  const inputs = addInputs(sheets.inputs, context);
  const hasPriceBands = assessment.profile.priceBands.length > 0;
  const lookups = hasPriceBands ? addPricesSheet(context, factCell(inputs, 'diameter')) : undefined;
  const parameters = addParameters(sheets.parameters, context, lookups);
  const constants = parameters.values;

  const scoreTarget = { target: sheets.score, context, inputs };
  const table = addScoreTable(scoreTarget, parameters);
  const joint = addJointTable({ target: sheets.joint, context, inputs });
  const totals = addScoreTotals(scoreTarget, table, joint?.ksv);
  const probability = addProbabilityTable(sheets.probability, context, { inputs, constants, totals });
  const risk = addRiskBlocks(sheets.risk, context, { inputs, constants, totals, probability });
  const verdict = addVerdict(sheets.risk, context, risk, parameters);
  const cells = { context, inputs, parameters, table, joint, totals, probability, risk, verdict };
  const notes = addFindings(sheets, cells);
  fillAct(sheets.act, context, { ...cells, notes });

  if (table) {
    addScoreRemarks(scoreTarget, parameters.complete);
    addWeightSummary(sheets.parameters, context, table.groups, parameters.complete);
  }
  repeatNotes(sheets, notes);
  putVerdict(sheets.inputs.sheet, context, summary, verdict, notes);
  const checks = [
    sheets.inputs.close(INPUT_COLUMN),
    ...(lookups ? [lookups.checks] : []),
    sheets.parameters.close(PARAMETER_VALUE_COLUMN),
    sheets.score.close(),
    sheets.joint.close(),
  ];
  putGuard(summary.guard, checks, guardOptions);
  return { ...cells, notes };
}

/** The other readings, the range of states and every note, under the verdict on the risk sheet. */
function addFindings(sheets: Sheets, cells: Omit<Appendix, 'notes'>): NoteCell[] {
  const { context, inputs, parameters, table, joint, totals, verdict } = cells;
  const { computed } = context.assessment;
  if (computed) sheets.risk.page = { landscape: true, breaksBefore: [sheets.risk.nextRow] };
  const sources = table && joint && { ...cells, table, joint };
  const scenarios = sources && computed && addScenarioTable(sheets.risk, context, sources, computed);
  const range = addStateRange(sheets.risk, context, verdict, scenarios);
  const ownScores = { bgp: table?.bgp, ksv: joint?.ksv, bgpAfter: table?.bgpAfter, bgpAfterRepairs: totals.bgpAfter };
  putComputedScores(sheets.inputs.sheet, context, inputs, ownScores);
  const due = putDue(sheets.inputs.sheet, context, inputs, parameters.values);
  return addNotesTable(sheets.risk, context, [
    ...(sources && scenarios ? scenarioNotes(context, sources, scenarios, range) : []),
    ...unknownAnswersNotes(context),
    overrideNote(context, inputs, ownScores),
    neverAssessedNote(context, inputs, due),
    pricesNote(context, parameters),
  ]);
}

/** Shows each note again under the table that it concerns. */
function repeatNotes({ score, joint }: Sheets, notes: readonly NoteCell[]): void {
  const among = (...codes: NoteCell['code'][]): NoteCell[] => notes.filter(({ code }) => codes.includes(code));
  score.sheet.addRow(noteLinesCell(score.sheet, among('override', 'band-edge')));
  joint.sheet.addRow(noteLinesCell(joint.sheet, among('leaks-discounted', 'tie', 'unknown-answers')));
}

export function buildAppendix(assessment: Assessment, options: AppendixOptions): Book {
  return addKeys(assembleAppendix(assessment, options).context.book, NAME_PREFIX);
}
