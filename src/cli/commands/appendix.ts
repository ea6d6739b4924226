import type { ActDetails } from '../../core/condition/act';
import { itemAt } from '../../core/lists';
import { assessmentOf } from '../../core/network/network';
import { unscoredIn, unscoredOf } from '../../core/records/unscored';
import { appendixHelp, choiceText, verdictText } from '../../i18n/appendix/command';
import { commandFileText } from '../../i18n/common/command';
import { UserError } from '../../i18n/errors';
import { unscoredNotes } from '../../i18n/records/history';
import { problemOf } from '../../input/read-register';
import { actDetailsFor } from '../../input/settings/company-settings';
import { verdictReport } from '../../report/section';
import { buildAppendix } from '../../sheets/appendix';
import type { BookOptions } from '../../sheets/model/book';
import { buildDataSheet } from '../../sheets/records/data-sheet';
import { buildExplainedAppendix } from '../../sheets/why';
import { networkProblems } from '../../study/problems';
import { narrowedTo, type NetworkStudy } from '../../study/study';
import { chooseSection, refusalOf } from '../choose-section';
import { defineCommand, EXIT, type Context } from '../command';
import * as flag from '../flags';
import { openStudy } from '../inputs';
import { writeAssessJson } from '../network-json';
import { exitCodeOf } from '../questions';
import { doubtLines } from '../reading';
import { recordFlags } from '../records';
import { reportText } from '../report';
import { chosenFile, saveBook } from '../save-book';

const MAX_ID_IN_NAME = 60;
const defaultFile = (id: string): string =>
  `gasrisk-appendix-${id.replace(/[^\p{L}\p{N}-]+/gu, '_').slice(0, MAX_ID_IN_NAME)}.xlsx`;

/** For a kind with no profile, the records give a data sheet and an Act for the commission to complete. */
async function writeDataSheet(
  study: NetworkStudy,
  values: BookOptions & { json: boolean },
  act: ActDetails,
  file: string | undefined,
  context: Context,
): Promise<void> {
  const { lang, terminal } = context;
  const { network, register } = study;
  const unscored = unscoredOf(itemAt(network.refused, 0), network);
  if (values.json) {
    await writeAssessJson({ ...study, problems: networkProblems(study), reports: register.reports }, context);
  } else {
    terminal.print(
      verdictText[lang].section(unscored.section.id),
      ...unscoredNotes(unscored, lang),
      ...doubtLines(register.reports, lang),
    );
  }
  if (file !== undefined) await saveBook(buildDataSheet(unscored, { ...values, act }), file, context);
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
    const whole = await openStudy(values, context, { lean: true });
    const chosen = chooseSection(whole.register, { id, row });
    const { section } = chosen;
    const study = narrowedTo(whole, chosen);
    const { register, network, settings } = study;
    const [[result], [refused]] = [network.sections, network.refused];
    if (refused && unscoredIn(network).length === 0) throw refusalOf([problemOf(chosen, refused.problem)]);
    const act = actDetailsFor(settings, section.division);
    const file = chosenFile(values, defaultFile(section.id), context);
    if (!result) {
      await writeDataSheet(study, { ...values, lang }, act, file, context);
      return EXIT.doneWithProblems;
    }
    const assessment = assessmentOf(result, network);
    if (values.json) {
      await writeAssessJson({ ...study, reports: register.reports }, context);
    } else {
      terminal.print(
        reportText(
          verdictText[lang].section(section.id),
          verdictReport(assessment, act, lang),
          doubtLines(register.reports, lang),
        ),
      );
    }
    const build = values.why ? buildExplainedAppendix : buildAppendix;
    if (file !== undefined) await saveBook(build(assessment, { style, lang, asOf, act }), file, context);
    if (values.steps !== undefined) {
      const { workedDocx } = await import('../../hosts/docx/worked');
      await context.files.save(values.steps, await workedDocx(assessment, { lang, asOf }));
      terminal.note(commandFileText[lang].written(values.steps));
    }
    return exitCodeOf(study);
  },
});
