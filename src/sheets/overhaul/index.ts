/** The overhaul workbook, headed by its answer. */
import { keysOf, recordOf } from '../../core/lists';
import type { OverhaulNote, OverhaulStudy } from '../../core/overhaul/study';
import { overhaulNoteText, overhaulReportText, volumeTerms } from '../../i18n/overhaul/report';
import {
  addEditingHint,
  addFigure,
  addHeading,
  addLiveLine,
  addParagraph,
  addRemark,
  addTitle,
  live,
} from '../common/blocks';
import { NO_RESULT } from '../common/inputs';
import { onlyIf } from '../common/live-text';
import { PARAMETER_DEFAULT_COLUMN } from '../common/parameter-table';
import { CAUTION, COLORS, fixed, formatted, STYLES, WRONG } from '../common/theme';
import { WorkingSheet, type InputSheet } from '../common/working-sheet';
import { Book, type BookOptions } from '../model/book';
import { f } from '../model/formula';
import type { Formula, Ref } from '../model/model';
import { FIGURE_WIDTHS, fillFigures, TABLE_WIDTHS } from './figures';
import { addInputs, addVolumes, KM_FORMAT, OVERHAUL_PREFIX, type OverhaulPage } from './volumes';

/** The share for the target is fresh while its rate is within this ratio of the target. */
const FRESH_TOLERANCE = 1e-6;

/** The answer, its three figures and the warnings. */
const CONCLUSION_ROWS = 5;

/** Converting an add-in's sheet to native formulas fixes the share, so the answer checks it before its figures show. */
function addConclusion({ sheet, lang, working }: InputSheet, page: OverhaulPage, shownShare: Ref): void {
  const [text, { study, inputs, volumes }] = [overhaulReportText[lang], page];
  const { guard, done, target } = inputs;
  const { needed, best, isMet, isUnreachable } = volumes;
  const words = recordOf(keysOf(text.answers), (reach) => working.add(text.conclusion, { value: text.answers[reach] }));
  const isFresh = f`ABS(N(${needed.rate})/${target}-1)<${FRESH_TOLERANCE}`;
  const found = f`IF(${isFresh},${words.reachable},${words.stale})`;
  const formula = guard.verdict(f`IF(${isMet},${words.met},IF(${isUnreachable},${words.unreachable},${found}))`);
  const answer = addLiveLine(
    sheet,
    { value: text.answers[study.reach], formula },
    { style: { ...STYLES.result, fill: COLORS.header }, name: `${OVERHAUL_PREFIX}conclusion`, roomFor: '\n\n' },
  );
  const area = sheet.at(answer.row, 0, 1, sheet.printedColumns);
  sheet.highlight(area, f`NOT(ISNUMBER(${needed.rate}))`, WRONG);
  for (const key of ['kmNew', 'km'] as const) {
    const km = f`IF(${answer}=${words.stale},${NO_RESULT},${needed[key]})`;
    addFigure(sheet, volumeTerms[lang][key], live(needed[key].value, km, formatted(KM_FORMAT, STYLES.result)));
  }
  addFigure(sheet, { ...volumeTerms[lang].rate, name: text.lowestRate }, live(best.rate.value, best.rate, fixed(6)));

  const conditions: Record<OverhaulNote, Formula> = {
    'done-changed': f`${done}<>${sheet.at(done.row, PARAMETER_DEFAULT_COLUMN)}`,
    'share-is-done': f`${shownShare}=${done}`,
    'past-minimum': f`${shownShare}>${best.share}`,
  };
  const notes = overhaulNoteText[lang];
  const warnings = keysOf(conditions).map((code) => onlyIf(conditions[code], study.notes.includes(code), notes[code]));
  addLiveLine(sheet, working.warnings(text.conclusion, warnings, guard), {
    style: CAUTION,
    name: `${OVERHAUL_PREFIX}notes`,
    roomFor: `${notes['done-changed']} ${notes['share-is-done']}`,
  });
}

const WIDTHS = [43, 13, 12, 16, 13, 20];

/** The answer and its inputs on one page, the paper's four figures on the next, then the table behind them. */
export function buildOverhaul(study: OverhaulStudy, options: BookOptions): Book {
  const text = overhaulReportText[options.lang];
  const book = new Book(text.title, options);
  const working = new WorkingSheet(book);
  const target = working.addSheet(text.sheets.main, WIDTHS, { onePage: true });
  const figures = book.addSheet(text.sheets.figures, FIGURE_WIDTHS, { landscape: true, onePage: true });
  const table = book.addSheet(text.sheets.tables, TABLE_WIDTHS);
  const { sheet } = target;

  addTitle(sheet, text.title);
  addRemark(sheet, text.method);
  const conclusionRows = sheet.keepRows(CONCLUSION_ROWS);
  const inputs = addInputs(target, study);
  addEditingHint(sheet, book);
  const page = { book, study, inputs, volumes: addVolumes(book, sheet, study, inputs) };
  addRemark(sheet, text.bothWays);
  const shownShare = fillFigures(figures, table, page);
  conclusionRows(() => addConclusion(target, page, shownShare));
  addHeading(sheet, text.basis);
  text.remarks.forEach((remark, index) => addParagraph(sheet, `${index + 1}. ${remark}`));
  inputs.close();
  working.moveToEnd();
  return book;
}
