import path from 'node:path';
import { itemAt } from '../../core/lists';
import { unscoredIn } from '../../core/records/unscored';
import { ACT_NUMBER } from '../../hosts/packages/filter';
import type { PackageOptions } from '../../hosts/packages/packages';
import { actsHelp, actsText } from '../../i18n/acts/command';
import { countOf, nextInJournal } from '../../input/records/act-numbers';
import { actDetailsFor } from '../../input/settings/company-settings';
import { networkProblems } from '../../study/problems';
import { choiceFlags, chosenSections } from '../acts/choice';
import { countOthers, folderFlag, writeToFolder } from '../acts/folder';
import { packageJson, packageLine, packageWarnings } from '../acts/report';
import { defineCommand, EXIT, type Command } from '../command';
import * as flag from '../flags';
import { openStudy } from '../inputs';
import { problemJson } from '../network-json';
import { doubtLines, readingJson, showProblems } from '../reading';
import { recordFlags } from '../records';

export const actsCommands: readonly Command[] = [
  defineCommand({
    name: 'acts',
    summary: actsHelp.summary,
    operand: 'register',
    flags: {
      ...choiceFlags,
      firstNumber: flag.number('N', actsHelp.firstNumber, ACT_NUMBER),
      ...flag.registerFlags,
      ...recordFlags,
      ...flag.resultFlags,
      out: folderFlag,
    },
    run: async (values, context) => {
      const { firstNumber, style, out } = values;
      const { terminal, files, lang } = context;
      const study = await openStudy(values, context);
      const { register, network, settings: parameters } = study;
      const problems = networkProblems(study);
      showProblems(problems, context);

      const { batchNames, packageFiles, planPackages } = await import('../../hosts/packages/packages');
      const detailsFor: PackageOptions['detailsFor'] = (division) => actDetailsFor(parameters, division);
      const table = register.records?.tables.acts;
      const options = { network, style, lang, firstNumber, detailsFor, journal: { table } };
      const packages = planPackages(chosenSections(study, values, lang), options);
      const { journal, print } = batchNames(packages, lang);
      const writing = terminal.progress(actsText[lang].writing);
      await writeToFolder(out, packages, [journal, ...print], files, async () => {
        for await (const { name, bytes } of packageFiles(packages, options, writing)) {
          await files.save(path.join(out, name), bytes);
        }
      });

      const text = actsText[lang];
      const numbers = packages.map(({ number }) => Number(number));
      const nextNumber = Math.max(itemAt(numbers, numbers.length - 1) + 1, nextInJournal(table?.rows ?? []));
      const strays = countOthers(
        out,
        new Set([...numbers, ...(table?.rows ?? []).map(({ number, date }) => countOf(number, date))]),
      );
      const passedOver = values.unscored || values.id !== undefined ? 0 : unscoredIn(network).length;
      const warnings = [
        ...packageWarnings(packages, parameters, lang),
        ...(strays > 0 ? [text.notInJournal(strays)] : []),
      ];
      if (values.json) {
        const acts = packages.map((written) => packageJson(written, parameters, lang));
        const rest = {
          problems: problems.map((one) => problemJson(one, lang)),
          ...readingJson(register.reports, lang),
        };
        terminal.printJson({ acts, nextNumber, journal, print, warnings, ...rest });
      } else {
        terminal.print(
          packages.map((written) => packageLine(written, lang)).join('\n'),
          ...doubtLines(register.reports, lang),
        );
      }
      terminal.note(text.written(packages.length, out, nextNumber), text.journal(journal), ...warnings);
      if (passedOver > 0) terminal.note(text.unscored(passedOver));
      return problems.length > 0 ? EXIT.doneWithProblems : EXIT.done;
    },
  }),
];
