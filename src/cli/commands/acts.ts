import path from 'node:path';
import { assessNetwork } from '../../core/network/network';
import { ACT_NUMBER } from '../../hosts/packages/filter';
import type { PackageOptions } from '../../hosts/packages/packages';
import { actsHelp, actsText } from '../../i18n/acts/command';
import { assessText } from '../../i18n/network/command';
import { actDetailsFor } from '../../input/parameter-file';
import { networkProblems } from '../../sheets/network/study';
import { choiceFlags, chosenSections } from '../acts/choice';
import { folderFlag, writeToFolder } from '../acts/folder';
import { packageJson, packageLine, packageWarnings } from '../acts/report';
import { problemJson, showProblems } from '../assess/problems';
import { defineCommand, EXIT, type Command } from '../command';
import * as flag from '../flags';
import { openRegister } from '../inputs';
import { doubtLines, readingJson } from '../reading';
import { recordFlags } from '../records';

export const actsCommands: readonly Command[] = [
  defineCommand({
    name: 'acts',
    summary: actsHelp.summary,
    operand: 'register',
    flags: {
      ...choiceFlags,
      firstNumber: flag.byDefault(flag.number('N', actsHelp.firstNumber, ACT_NUMBER), '1'),
      ...flag.registerFlags,
      ...recordFlags,
      ...flag.resultFlags,
      out: folderFlag,
    },
    run: async (values, context) => {
      const { firstNumber, asOf, style, out } = values;
      const { terminal, files, lang } = context;
      const { register, settings: parameters } = await openRegister(values, context);
      const { profiles } = parameters;
      const assessing = terminal.progress(assessText[lang].assessing);
      const network = await assessNetwork(register.rows, { profiles, asOf }, assessing);
      const problems = networkProblems({ register, network });
      showProblems(problems, context);

      const { packageFiles, planPackages } = await import('../../hosts/packages/packages');
      const detailsFor: PackageOptions['detailsFor'] = (division) => actDetailsFor(parameters, division);
      const options = { network, style, lang, firstNumber, detailsFor };
      const packages = planPackages(chosenSections(network.sections, values, lang), options);
      const writing = terminal.progress(actsText[lang].writing);
      await writeToFolder(out, packages, files, async () => {
        for await (const { name, bytes } of packageFiles(packages, options, writing)) {
          await files.save(path.join(out, name), bytes);
        }
      });

      const nextNumber = firstNumber + packages.length;
      const warnings = packageWarnings(packages, parameters, lang);
      if (values.json) {
        const acts = packages.map((written) => packageJson(written, parameters, lang));
        terminal.printJson({ acts, nextNumber, warnings, problems: problems.map((one) => problemJson(one, lang)), ...readingJson(register.reports, lang) });
      } else {
        terminal.print(packages.map((written) => packageLine(written, lang)).join('\n'), ...doubtLines(register.reports, lang));
      }
      terminal.note(actsText[lang].written(packages.length, out, nextNumber), ...warnings);
      return problems.length > 0 ? EXIT.doneWithProblems : EXIT.done;
    },
  }),
];
