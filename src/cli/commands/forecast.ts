import { assessNetwork } from '../../core/network/network';
import { UserError } from '../../i18n/errors';
import { forecastHelp, forecastText } from '../../i18n/forecast/report';
import { assessText } from '../../i18n/network/command';
import { recordCommandText } from '../../i18n/records/command';
import { forecastProblems, forecastRegister } from '../../study/forecast';
import { showProblems } from '../assess/problems';
import { defineCommand, EXIT } from '../command';
import * as flag from '../flags';
import { describeForecastStudy, writeForecastJson } from '../forecast/report';
import { openRegister } from '../inputs';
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
    const { register, settings } = await openRegister(values, context, { lean: true, lengthsSuffice: true });
    const forecast = forecastRegister(register, settings, asOf);
    if (!forecast) throw new UserError((own) => `${forecastText[own].noLog} ${recordCommandText[own].giveLog}`);
    const assessing = terminal.progress(assessText[lang].assessing);
    const { sections: results } = await assessNetwork(register.rows, { profiles: settings.profiles, asOf }, assessing);
    const study = { register, settings, forecast, results };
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
