import { templateText } from '../../i18n/settings/template';
import { DEFAULT_SETTINGS, type CompanySettings } from '../../input/settings/company-settings';
import { SHEET_NAME, TEMPLATE_PREFIX } from '../../input/settings/keys';
import { addParagraph, addTitle } from '../common/blocks';
import { unchecked, ChoiceLists } from '../common/checks';
import { Book, type BookOptions } from '../model/book';
import { addSettings } from '../settings';
import { addParameterSheet } from '../settings/parameters';
import { fillRegister, templateColumnsOf, widthOf } from './register';

/** The text, and the items of the drop-down lists. */
const GUIDE_WIDTHS = [92, 34];

/** An empty register with every setting laid out for editing. */
export function buildTemplate(options: Omit<BookOptions, 'style'>, file: CompanySettings = DEFAULT_SETTINGS): Book {
  const { lang } = options;
  const text = templateText[lang];
  const book = new Book(text.title, { ...options, style: 'native' });
  const register = book.addSheet(text.sheets.register, templateColumnsOf(file.profiles).map(widthOf), {
    landscape: true,
  });
  const guide = book.addSheet(text.sheets.guide, GUIDE_WIDTHS);
  const lists = new ChoiceLists(guide.at(0, 1), lang);
  guide.printedColumns = 1;
  addTitle(guide, text.title);
  for (const paragraph of text.guide) addParagraph(guide, paragraph);
  fillRegister(register, file.profiles, lang, lists);
  register.define(register.at(0, 0, register.nextRow), { name: `${TEMPLATE_PREFIX}${SHEET_NAME}0` });
  const writing = { book, lang, idle: unchecked(lists.ruleFor) };
  addSettings(writing, file, addParameterSheet(writing, text.sheets.parameters));
  return book;
}
