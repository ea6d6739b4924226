import { assess } from '../../core/condition/assess';
import { STEEL } from '../../core/condition/built-in-profiles';
import { EXAMPLE_DATE, RECOVERED_EXAMPLE } from '../../core/condition/published-example';
import { appendixHelp, verdictText } from '../../i18n/cli/appendix';
import { exampleText } from '../../i18n/condition/example';
import { formatLongDate } from '../../i18n/format';
import { buildExample } from '../../sheets/example';
import { defineCommand, EXIT } from '../command';
import * as flag from '../flags';
import { saveBook } from '../save-book';
import { verdictLines } from '../verdict';

const DEFAULT_FILE = 'gasrisk-example.xlsx';

export const exampleCommand = defineCommand({
  name: 'example',
  summary: appendixHelp.example,
  flags: { style: flag.style, out: { ...flag.out, help: appendixHelp.out(DEFAULT_FILE) } },
  run: async ({ style, out }, context) => {
    const { lang, terminal, files } = context;
    const file = out ?? files.checkOutput(DEFAULT_FILE);
    const section = { ...RECOVERED_EXAMPLE, reason: exampleText[lang].reason };
    const title = verdictText[lang].example(section.id, formatLongDate(EXAMPLE_DATE, lang));
    terminal.print(title, ...verdictLines(assess(section, STEEL, EXAMPLE_DATE), {}, lang));
    await saveBook(buildExample({ style, lang }), file, context);
    return EXIT.done;
  },
});
