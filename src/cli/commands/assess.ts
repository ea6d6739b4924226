import { NOT_NEGATIVE } from '../../core/limits';
import { assessNetwork } from '../../core/network/network';
import { planOverhaul } from '../../core/network/plan';
import { assessHelp, assessText } from '../../i18n/network/command';
import { savedBudget } from '../../input/saved-register';
import { countLeftOut } from '../../input/table/problems';
import { networkProblems, type NetworkStudy } from '../../sheets/network/study';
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
      const { register, settings, grids } = await openRegister(values, context);
      const { profiles } = settings;
      const budget = values.budget ?? savedBudget(grids, values.sheet);
      const network = await assessNetwork(
        register.rows,
        { profiles, asOf },
        terminal.progress(assessText[lang].assessing),
      );
      const plan = budget === undefined ? undefined : planOverhaul(network.sections, budget);
      const study: NetworkStudy = { register, network, plan, settings };
      const problems = networkProblems(study);
      showProblems(problems, context);

      if (!json) terminal.print(describeNetwork(study, countLeftOut(problems), lang));
      if (out !== undefined) {
        const { buildNetwork } = await import('../../sheets/network');
        await saveBook(buildNetwork(study, { style, lang, asOf }), out, context);
      }
      if (json)
        await writeAssessJson(
          { network, problems, reports: register.reports, records: register.records, plan },
          context,
        );
      return problems.length > 0 ? EXIT.doneWithProblems : EXIT.done;
    },
  }),
];
