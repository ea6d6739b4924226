import { templateSummary } from '../../i18n/settings/template';
import { buildTemplate } from '../../sheets/template';
import { defineCommand } from '../command';
import * as flag from '../flags';
import { loadParameters } from '../settings-in-force';

export const templateCommand = defineCommand({
  name: 'template',
  summary: templateSummary,
  flags: { params: flag.params, asOf: flag.asOf, out: flag.out },
  workbook: 'gasrisk-template.xlsx',
  run: ({ params }, context) =>
    context.deliver({ book: async (options) => buildTemplate(options, await loadParameters(params)) }),
});
