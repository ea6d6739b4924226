import { UserError } from '../../i18n/errors';
import { forecastHelp, forecastText } from '../../i18n/forecast/report';
import { recordCommandText } from '../../i18n/records/command';
import { forecastProblems, studyForecast } from '../../study/forecast';
import { showProblems } from '../assess/problems';
import { defineCommand, EXIT } from '../command';
import * as flag from '../flags';
import { describeForecastStudy, writeForecastJson } from '../forecast/report';
import { openStudy } from '../inputs';
import { recordFlags } from '../records';
import { chosenFile, saveBook } from '../save-book';

const DEFAULT_WORKBOOK = 'gasrisk-forecast.xlsx';
const { log, logFrom, surveys } = recordFlags;

export const forecastCommand = defineCommand({
  name: 'forecast',
  summary: forecastHelp,
  operand: 'register',
  flags: { ...flag.registerFlags, log, logFrom, surveys, ...flag.resultFlags },
  run: async (values, context) => {
    const { asOf, style, json } = values;
    const { terminal, lang } = context;
    const out = chosenFile(values, DEFAULT_WORKBOOK, context);
    const study = studyForecast(await openStudy(values, context, { lean: true, lengthsSuffice: true }));
    if (!study) throw new UserError((own) => `${forecastText[own].noLog} ${recordCommandText[own].giveLog}`);
    const problems = forecastProblems(study);
    showProblems(problems, context);

    if (!json) terminal.print(describeForecastStudy(study, lang));
    if (out !== undefined) {
      const { buildForecast } = await import('../../sheets/forecast');
      await saveBook(buildForecast(study, { style, lang, asOf }), out, context);
    }
    if (json) await writeForecastJson(study, problems, context);
    return problems.length > 0 ? EXIT.doneWithProblems : EXIT.done;
  },
});
