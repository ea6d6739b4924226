/** The published example: its Appendix 1, and one more sheet that sets the printed figures against ours. */
import { assess } from '../../core/condition/assess';
import { STEEL } from '../../core/condition/built-in-profiles';
import { EXAMPLE_DATE, RECOVERED_EXAMPLE } from '../../core/condition/published-example';
import { exampleText } from '../../i18n/condition/example';
import { buildAppendix, type Appendix } from '../appendix';
import { addParagraph, addTitle } from '../common/blocks';
import type { Book, BookOptions } from '../model/book';
import { addDepartures } from './departures';
import { addFigures } from './figures';

const WIDTHS = [50, 15, 15, 13, 15, 14, 14, 11, 20];

export function buildExample({ style, lang }: Omit<BookOptions, 'asOf'>): Book {
  const assessment = assess({ ...RECOVERED_EXAMPLE, reason: exampleText[lang].reason }, STEEL, EXAMPLE_DATE);
  return buildAppendix(assessment, { style, lang, asOf: EXAMPLE_DATE }, addComparison);
}

function addComparison(appendix: Appendix): void {
  const { book, lang } = appendix.context;
  const text = exampleText[lang];
  const sheet = book.addSheet(text.sheet, WIDTHS);
  addTitle(sheet, text.title);
  addParagraph(sheet, text.intro);
  addFigures(sheet, appendix);
  sheet.page = { landscape: true, breaksBefore: [sheet.nextRow] };
  addDepartures(sheet, appendix);
}
