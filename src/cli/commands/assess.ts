import { NOT_NEGATIVE } from '../../core/limits';
import { planOverhaul } from '../../core/network/plan';
import { assessHelp, assessText } from '../../i18n/network/command';
import { assessRegister } from '../../study/previous';
import { savedBudget } from '../../input/saved-register';
import { countLeftOut } from '../../input/table/problems';
import { forecastRegister } from '../../study/forecast';
import { networkProblems, type NetworkStudy } from '../../study/problems';
import { writeAssessJson } from '../assess/json';
import { showProblems } from '../assess/problems';
import { describeNetwork } from '../assess/summary';
import { defineCommand, EXIT, type Command } from '../command';
import * as flag from '../flags';
import { openRegister } from '../inputs';
import { recordFlags } from '../records';
import { chosenFile, saveBook } from '../save-book';

const DEFAULT_WORKBOOK = 'gasrisk-network.xlsx';

export const assessCommands: readonly Command[] = [
  defineCommand({
    name: 'assess',
    summary: assessHelp.summary,
    operand: 'register',
    flags: {
      ...flag.registerFlags,
      ...recordFlags,
      budget: flag.money(assessHelp.budget, NOT_NEGATIVE),
      ...flag.resultFlags,
    },
    run: async (values, context) => {
      const { asOf, style, json } = values;
      const { terminal, lang } = context;
      const out = chosenFile(values, DEFAULT_WORKBOOK, context);
      const opened = await openRegister(values, context, { lean: out === undefined });
      const { register, settings, grids } = opened;
      const budget = values.budget ?? savedBudget(grids, values.sheet);
      const assessed = await assessRegister(opened, asOf, terminal.progress(assessText[lang].assessing));
      const plan = budget === undefined ? undefined : planOverhaul(assessed.network.sections, budget);
      const study: NetworkStudy = { ...assessed, plan, settings };
      const problems = networkProblems(study);
      showProblems(problems, context);

      if (!json) terminal.print(describeNetwork(study, countLeftOut(problems), lang));
      if (out !== undefined) {
        const { buildNetwork } = await import('../../sheets/network');
        const forecast = forecastRegister(register, settings, asOf);
        await saveBook(buildNetwork({ ...study, forecast }, { style, lang, asOf }), out, context);
      }
      if (json)
        await writeAssessJson({ ...study, problems, reports: register.reports, records: register.records }, context);
      return problems.length > 0 ? EXIT.doneWithProblems : EXIT.done;
    },
  }),
];
