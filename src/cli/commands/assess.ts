import { NOT_NEGATIVE } from '../../core/limits';
import { assessHelp } from '../../i18n/network/command';
import { countLeftOut } from '../../input/table/problems';
import { networkProblems } from '../../study/problems';
import { withPlan } from '../../study/study';
import { writeAssessJson } from '../assess/json';
import { showProblems } from '../assess/problems';
import { describeNetwork } from '../assess/summary';
import { defineCommand, EXIT, type Command } from '../command';
import * as flag from '../flags';
import { openStudy } from '../inputs';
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
      const opened = await openStudy(values, context, { lean: out === undefined });
      const study = withPlan(opened, values.budget ?? opened.savedBudget());
      const { register } = study;
      const problems = networkProblems(study);
      showProblems(problems, context);

      if (!json) terminal.print(describeNetwork(study, countLeftOut(problems), lang));
      if (out !== undefined) {
        const { buildNetwork } = await import('../../sheets/network');
        await saveBook(buildNetwork(study, { style, lang, asOf }), out, context);
      }
      if (json)
        await writeAssessJson({ ...study, problems, reports: register.reports, records: register.records }, context);
      return problems.length > 0 ? EXIT.doneWithProblems : EXIT.done;
    },
  }),
];
