import { lifeCommandHelp as help } from '../../i18n/life/command';
import { commandFileText } from '../../i18n/common/command';
import { UserError } from '../../i18n/errors';
import { lifeReadingText } from '../../i18n/life/reading';
import { readLifeTable } from '../../input/life/read';
import { describeRowProblem } from '../../input/table/problems';
import { buildFit } from '../../sheets/life/fit';
import { buildLifeTable } from '../../sheets/life/table';
import { defineCommand, EXIT, type Command } from '../command';
import * as flag from '../flags';
import { loadParameters, openTable } from '../inputs';
import { printFit } from '../life/fit';
import { printSections } from '../life/sections';
import { showReading } from '../reading';
import { saveBook } from '../save-book';
import { overhaulCommand } from './overhaul';

const lifeCommand = defineCommand({
  name: 'life',
  summary: help.life,
  operand: 'file',
  flags: {
    file: flag.required(flag.inputFile('FILE', help.file)),
    sheet: flag.sheet,
    columns: flag.columns,
    ...flag.resultFlags,
  },
  async run(values, context) {
    const { lang, terminal } = context;
    const { life: settings, columns } = await loadParameters(values.params);
    const { grids, options } = await openTable(values);
    const table = await readLifeTable(
      grids,
      options,
      terminal.progress(commandFileText[lang].reading(values.file)),
      columns,
    );
    const problems = table.problems.map((problem) => describeRowProblem(problem, lang));
    showReading(table.reports, context);
    if (problems.length > 0) terminal.note(problems.join('\n'));
    if (table.rows.length === 0) throw new UserError((lang) => lifeReadingText[lang].nothingAccepted);

    if (values.out !== undefined) {
      const bookOptions = { style: values.style, asOf: values.asOf, lang };
      const book =
        table.holds === 'sections'
          ? buildLifeTable(table, settings, bookOptions)
          : buildFit(table, settings, bookOptions);
      await saveBook(book, values.out, context);
    }
    if (table.holds === 'sections') await printSections(table, settings, values.json, context);
    else printFit(table, settings, values.json, context);
    return problems.length > 0 ? EXIT.doneWithProblems : EXIT.done;
  },
});

export const lifeCommands: readonly Command[] = [lifeCommand, overhaulCommand];
