import { templateSummary } from '../../i18n/settings/template';
import { buildTemplate } from '../../sheets/template';
import { defineCommand, EXIT } from '../command';
import * as flag from '../flags';
import { loadParameters } from '../inputs';
import { saveBook } from '../output';

export const templateCommand = defineCommand({
  name: 'template',
  summary: templateSummary,
  flags: { params: flag.params, asOf: flag.asOf, out: flag.byDefault(flag.out, 'gasrisk-template.xlsx') },
  run: async ({ params, asOf, out }, context) => {
    await saveBook(buildTemplate({ lang: context.lang, asOf }, await loadParameters(params)), out, context);
    return EXIT.done;
  },
});
