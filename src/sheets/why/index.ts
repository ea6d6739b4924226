/** Appendix 1 with one more sheet, which says why the section has its state. All of it follows the inputs. */
import type { Assessment } from '../../core/condition/assess';
import { riskSheetText } from '../../i18n/appendix/risk';
import { whyText } from '../../i18n/condition/why';
import { buildAppendix, type Appendix, type AppendixOptions } from '../appendix';
import { repeated } from '../appendix/context';
import { addSheetTitle } from '../appendix/layout';
import { noteList } from '../appendix/notes';
import { colourByState, RATIO_FORMAT } from '../appendix/verdict';
import { addRemark, caption } from '../common/blocks';
import { textOf } from '../common/live-text';
import { formatted, STYLES } from '../common/theme';
import type { Book } from '../model/book';
import { addMargins, addShares, addStatesByKsv } from './breakdown';
import { addSingleChanges } from './single-changes';
import { addTornado } from './tornado';

const WIDTHS = [36, 10, 10, 11, 10, 11, 13, 12, 32];

export function buildExplainedAppendix(assessment: Assessment, options: AppendixOptions): Book {
  return buildAppendix(assessment, options, addWhySheet);
}

function addWhySheet(appendix: Appendix): void {
  const { context, inputs, verdict, table, joint } = appendix;
  const { book, lang } = context;
  const text = whyText[lang];
  const sheet = book.addSheet(text.title, WIDTHS);

  addSheetTitle(sheet, context, inputs, text.title);
  const [, state] = sheet.addRow(caption(text.state), {
    ...textOf(verdict.state),
    style: STYLES.result,
    columns: 5,
    roomFor: '\n',
  });
  colourByState(sheet, state, lang);
  sheet.addRow(caption(riskSheetText[lang].ratio), {
    ...repeated(verdict.results.ratio, formatted(RATIO_FORMAT)),
    columns: 5,
  });
  sheet.addRow(noteList(context, sheet, appendix.notes));
  addRemark(sheet, text.overridden);

  addMargins(sheet, appendix);
  if (table && joint) {
    const withTables = { ...appendix, table, joint };
    addStatesByKsv(sheet, withTables);
    addShares(sheet, withTables);
    addSingleChanges(sheet, withTables);
  }
  sheet.page = { breaksBefore: [sheet.nextRow], repeatRows: { row: 0, rows: 1 } };
  addTornado(sheet, appendix);
}
