import { assess, type Assessment } from '../../core/condition/assess';
import type { Profiles } from '../../core/condition/profile';
import type { IsoDate } from '../../core/dates';
import { assessNetwork } from '../../core/network/network';
import { Refusal } from '../../core/refusal';
import { appendixHelp, choiceText, verdictText } from '../../i18n/appendix/command';
import { commandFileText } from '../../i18n/common/command';
import { UserError } from '../../i18n/errors';
import { actDetailsFor } from '../../input/parameter-file';
import { problemOf, type RegisterRow } from '../../input/read-register';
import { buildAppendix } from '../../sheets/appendix';
import { buildExplainedAppendix } from '../../sheets/why';
import { writeAssessJson } from '../assess/json';
import { chooseSection, refusalOf } from '../choose-section';
import { defineCommand, EXIT } from '../command';
import * as flag from '../flags';
import { openRegister } from '../inputs';
import { doubtLines } from '../reading';
import { recordFlags } from '../records';
import { chosenFile, saveBook } from '../save-book';
import { verdictLines } from '../verdict';

const MAX_ID_IN_NAME = 60;
const defaultFile = (id: string): string =>
  `gasrisk-appendix-${id.replace(/[^\p{L}\p{N}-]+/gu, '_').slice(0, MAX_ID_IN_NAME)}.xlsx`;

function assessRow(row: RegisterRow, profiles: Profiles, asOf: IsoDate): Assessment {
  try {
    return assess(row.section, profiles[row.section.kind], asOf);
  } catch (error) {
    throw error instanceof Refusal ? refusalOf([problemOf(row, error)]) : error;
  }
}

export const appendixCommand = defineCommand({
  name: 'appendix',
  summary: appendixHelp.appendix,
  operand: 'register',
  flags: {
    id: flag.text('ID', appendixHelp.id),
    row: flag.number('N', appendixHelp.row, { min: 1, whole: true }),
    why: flag.toggle(appendixHelp.why),
    steps: flag.outputFile('.docx', appendixHelp.steps),
    ...flag.registerFlags,
    ...recordFlags,
    ...flag.resultFlags,
    out: { ...flag.out, help: appendixHelp.out(defaultFile('ID')) },
  },
  run: async (values, context) => {
    const { id, row, asOf, style } = values;
    const { lang, terminal } = context;
    if (id === undefined && row === undefined) throw new UserError((reader) => choiceText[reader].noneAsked);
    const { register, settings: parameters } = await openRegister(values, context);
    const { profiles } = parameters;
    const chosen = chooseSection(register, { id, row });
    const { section } = chosen;
    const assessment = assessRow(chosen, profiles, asOf);
    const act = actDetailsFor(parameters, section.division);
    const file = chosenFile(values, defaultFile(section.id), context);
    if (values.json) {
      const network = await assessNetwork([chosen], { profiles, asOf });
      await writeAssessJson({ network, reports: register.reports }, context);
    } else {
      terminal.print(
        verdictText[lang].section(section.id),
        ...verdictLines(assessment, act, lang),
        ...doubtLines(register.reports, lang),
      );
    }
    const build = values.why ? buildExplainedAppendix : buildAppendix;
    if (file !== undefined) await saveBook(build(assessment, { style, lang, asOf, act }), file, context);
    if (values.steps !== undefined) {
      const { workedDocx } = await import('../../hosts/docx/worked');
      await context.files.save(values.steps, await workedDocx(assessment, { lang, asOf }));
      terminal.note(commandFileText[lang].written(values.steps));
    }
    return EXIT.done;
  },
});
