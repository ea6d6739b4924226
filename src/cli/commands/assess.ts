import { STATES } from '../../core/condition/state';
import { NOT_NEGATIVE } from '../../core/limits';
import { priceScaleNoteOf, ranked, type SectionResult } from '../../core/network/network';
import { totalsOf, type NetworkTotals, type Totals } from '../../core/network/summary';
import { describeNote } from '../../i18n/condition/notes';
import { stateNames } from '../../i18n/condition/terms';
import { formatDate, formatFixed, formatScientific, formatWhole } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { assessHelp, assessText } from '../../i18n/network/command';
import { registerSheetText } from '../../i18n/network/register';
import { networkText } from '../../i18n/network/report';
import { stateLabel } from '../../i18n/records/questions';
import { countLeftOut } from '../../input/table/problems';
import { group, table, type Report } from '../../report/model';
import {
  comparisonReport,
  noteCounts,
  obligationsReport,
  recordsReport,
  scheduleReport,
  toMeasureReport,
  yearPlanReport,
} from '../../report/network';
import { networkProblems } from '../../study/problems';
import { describeOpen } from '../../study/questions';
import { withPlan, type NetworkStudy } from '../../study/study';
import { defineCommand, type Command } from '../command';
import * as flag from '../flags';
import { openStudy } from '../inputs';
import { writeAssessJson } from '../network-json';
import { exitCodeOf } from '../questions';
import { doubtLines, showProblems } from '../reading';
import { recordFlags } from '../records';
import { reportText } from '../report';
import { chosenFile, saveBook } from '../save-book';

const LISTED_SECTIONS = 5;

/** The pane draws these as bars. */
function stateTable({ all, byState }: NetworkTotals, lang: Lang): Report {
  const text = networkText[lang];
  const row = (name: string, { count, length, rtc }: Totals): string[] => [
    name,
    formatFixed(count, 0, lang),
    formatFixed(length, 3, lang),
    formatFixed(rtc, 2, lang),
  ];
  const states = STATES.map((state) => row(stateNames[lang][state], byState[state]));
  return table('', text.stateHeader.slice(0, 4), [...states, row(text.total, all)]);
}

function worstTable(ranking: readonly SectionResult[], lang: Lang): Report {
  const { id, state, ratio, rtc, pavTc } = registerSheetText[lang];
  const rows = ranking
    .slice(0, LISTED_SECTIONS)
    .map((result) => [
      result.source.section.id,
      stateLabel(result.state, result, lang),
      formatFixed(result.ratio, 3, lang),
      formatFixed(result.rtc, 0, lang),
      formatScientific(result.pavTc, 3, lang),
    ]);
  return table('', [id, state, ratio, rtc, pavTc], rows);
}

function assessReport(study: NetworkStudy, leftOut: number, lang: Lang): Report {
  const { network, register, comparison, plan } = study;
  const [text, totals, ranking] = [assessText[lang], totalsOf(network.sections), ranked(network.sections)];
  const head = text.assessed(formatWhole(ranking.length, lang), formatDate(network.asOf, lang));
  const scale = priceScaleNoteOf(network);
  return [
    scale && describeNote(scale, lang),
    describeOpen(study.questions, network, lang),
    group(leftOut > 0 ? `${head} ${text.leftOut(formatWhole(leftOut, lang))}` : head, stateTable(totals, lang)),
    doubtLines(register.reports, lang),
    recordsReport(study, lang),
    ranking.length > 0 && group(text.worst, worstTable(ranking, lang)),
    comparison && comparisonReport(comparison, lang),
    toMeasureReport(study, lang),
    noteCounts(study, totals, lang),
    scheduleReport(study, ranking, lang),
    obligationsReport(ranking, plan, lang),
    plan && yearPlanReport(study, plan, lang),
  ];
}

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

      if (!json) terminal.print(reportText(assessReport(study, countLeftOut(problems), lang)));
      if (out !== undefined) {
        const { buildNetwork } = await import('../../sheets/network');
        await saveBook(buildNetwork(study, { style, lang, asOf }), out, context);
      }
      if (json)
        await writeAssessJson({ ...study, problems, reports: register.reports, records: register.records }, context);
      return exitCodeOf(study, problems);
    },
  }),
];
