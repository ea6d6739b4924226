import { assess } from '../../core/condition/assess';
import { STEEL } from '../../core/condition/built-in-profiles';
import { EXAMPLE_DATE, RECOVERED_EXAMPLE } from '../../core/condition/published-example';
import { noteDocx } from '../../hosts/docx/write-act';
import { appendixHelp, verdictText } from '../../i18n/appendix/command';
import { exampleText } from '../../i18n/condition/example';
import { formatLongDate } from '../../i18n/format';
import { verdictReport } from '../../report/section';
import { buildExample } from '../../sheets/example';
import { networkOfOne } from '../../study/study';
import { defineCommand } from '../command';
import * as flag from '../flags';
import { assessJson } from '../network-json';

const DEFAULT_FILE = 'gasrisk-example.xlsx';

export const exampleCommand = defineCommand({
  name: 'example',
  summary: appendixHelp.example,
  flags: {
    style: flag.style,
    json: flag.json,
    note: flag.outputFile('.docx', appendixHelp.note),
    out: { ...flag.out, help: appendixHelp.out(DEFAULT_FILE) },
  },
  workbook: DEFAULT_FILE,
  run: async ({ note }, context) => {
    const { lang } = context;
    context.sources = { reports: [], problems: [], questions: [] };
    const section = { ...RECOVERED_EXAMPLE, reason: exampleText[lang].reason };
    const network = await networkOfOne(section, EXAMPLE_DATE);
    const title = verdictText[lang].example(section.id, formatLongDate(EXAMPLE_DATE, lang));
    const assessment = assess(section, STEEL, EXAMPLE_DATE);
    await context.deliver({
      text: () => [title, verdictReport(assessment, {}, lang)],
      json: () => assessJson({ network }, lang),
      book: buildExample,
    });
    await context.save(note, () => noteDocx(assessment, { lang, asOf: EXAMPLE_DATE }));
  },
});
