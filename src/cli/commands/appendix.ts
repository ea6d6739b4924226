import { itemAt } from '../../core/lists';
import { subjectOf, unscoredIn } from '../../core/records/unscored';
import { noteDocx } from '../../hosts/docx/write-act';
import { appendixHelp, choiceText, verdictText } from '../../i18n/appendix/command';
import { UserError } from '../../i18n/errors';
import { describeCounts, unscoredNotes } from '../../i18n/records/history';
import { problemOf } from '../../input/read-register';
import { actDetailsFor } from '../../input/settings/company-settings';
import type { Report } from '../../report/model';
import { verdictReport } from '../../report/section';
import { buildAppendix } from '../../sheets/appendix';
import { buildDataSheet } from '../../sheets/records/data-sheet';
import { buildExplainedAppendix } from '../../sheets/why';
import { networkProblems } from '../../study/problems';
import { narrowedTo } from '../../study/study';
import { chooseSection, refusalOf } from '../choose-section';
import { defineCommand } from '../command';
import type { Answer } from '../context';
import * as flag from '../flags';
import { openStudy } from '../inputs';
import { assessJson } from '../network-json';

const MAX_ID_IN_NAME = 60;
const defaultFile = (id: string): string =>
  `gasrisk-appendix-${id.replace(/[^\p{L}\p{N}-]+/gu, '_').slice(0, MAX_ID_IN_NAME)}.xlsx`;

export const appendixCommand = defineCommand({
  name: 'appendix',
  summary: appendixHelp.appendix,
  flags: {
    id: flag.text('ID', appendixHelp.id),
    row: flag.number('N', appendixHelp.row, { min: 1, whole: true }),
    why: flag.toggle(appendixHelp.why),
    steps: flag.outputFile('.docx', appendixHelp.steps),
    note: flag.outputFile('.docx', appendixHelp.note),
    ...flag.studyFlags,
    out: { ...flag.out, help: appendixHelp.out(defaultFile('ID')) },
  },
  run: async (values, context) => {
    const { id, row, asOf } = values;
    const { lang } = context;
    if (id === undefined && row === undefined) throw new UserError((reader) => choiceText[reader].noneAsked);
    const whole = await openStudy(values, context, { lean: true });
    const chosen = chooseSection(whole.register, { id, row });
    const { section } = chosen;
    const study = narrowedTo(whole, chosen);
    const { network, settings } = study;
    const [[result], [refused]] = [network.sections, network.refused];
    if (refused && unscoredIn(network).length === 0) throw refusalOf([problemOf(chosen, refused.problem)]);
    const act = actDetailsFor(settings, section.division);
    const file = values.out ?? (values.json ? undefined : context.files.checkOutput(defaultFile(section.id)));
    const deliver = (report: Report, book: Answer['book']): Promise<void> => {
      const text = [verdictText[lang].section(section.id), report];
      return context.deliver({ text: () => text, json: () => assessJson(study, lang), book }, file);
    };
    context.sources = { ...context.sources, problems: networkProblems(study), questions: study.questions };
    const subject = subjectOf(result ?? itemAt(network.refused, 0), network);
    await context.save(values.note, () => noteDocx(subject, { lang, asOf, act }));
    if (!('outcome' in subject)) {
      // For a kind with no profile, the records give a data sheet and an Act for the commission to complete.
      const report = [describeCounts(subject, lang), unscoredNotes(subject, lang)];
      return deliver(report, (options) => buildDataSheet(subject, { ...options, act }));
    }
    const build = values.why ? buildExplainedAppendix : buildAppendix;
    await deliver(verdictReport(subject, act, lang), (options) => build(subject, { ...options, act }));
    const steps = async (): Promise<Uint8Array> =>
      (await import('../../hosts/docx/worked')).workedDocx(subject, { lang, asOf });
    await context.save(values.steps, steps);
  },
});
