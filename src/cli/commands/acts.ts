import path from 'node:path';
import { countDrafts, draftReasonsOf } from '../../core/condition/act';
import type { Network } from '../../core/network/network';
import { networkNotesOf } from '../../core/network/notes';
import { unscoredIn } from '../../core/records/unscored';
import { ACT_NUMBER, divisionsOf, type Signable } from '../../hosts/packages/filter';
import type { PackageOptions, SigningPackage } from '../../hosts/packages/packages';
import { describeDrafts, draftReasonText } from '../../i18n/acts/act';
import { actsHelp, actsText } from '../../i18n/acts/command';
import { describeNote, noteTitles } from '../../i18n/condition/notes';
import { stateNames } from '../../i18n/condition/terms';
import { quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { historyText } from '../../i18n/records/history';
import { journalOf } from '../../input/records/journal';
import type { RegisterRow } from '../../input/section-reader';
import { actDetailsFor, type CompanySettings } from '../../input/settings/company-settings';
import { networkProblems } from '../../study/problems';
import { choiceFlags, chosenSections } from '../acts/choice';
import { checkNoRivals, countOthers, folderFlag, LOCK_NAME } from '../acts/folder';
import { defineCommand } from '../command';
import * as flag from '../flags';
import { openStudy } from '../inputs';

type Written = SigningPackage<Signable<RegisterRow>>;

function packageLine({ number, result }: Written, network: Network, lang: Lang): string {
  if (!('state' in result))
    return actsText[lang].line(number, result.source.section.id, historyText[lang].forCommission);
  const [{ source, state }, notes] = [result, networkNotesOf(network).beside(result)];
  const titles = notes.map(({ code }) => noteTitles[lang][code].toLowerCase()).join('; ');
  return actsText[lang].line(number, source.section.id, stateNames[lang][state]) + (titles && ` (${titles})`);
}

function packageJson(written: Written, number: number | undefined, lang: Lang): object {
  const { result } = written;
  const { source, due = null } = result;
  const { state, notes } = 'state' in result ? result : { state: null, notes: source.section.history?.notes ?? [] };
  const { id, division = null } = source.section;
  const reasons = draftReasonsOf({ notes }, written.act);
  return {
    number: number ?? null,
    label: written.number,
    id,
    row: source.row,
    sheet: source.sheet,
    division,
    state,
    due,
    draft: written.row.draft,
    draftReasons: reasons.map((code) => ({ code, message: draftReasonText[lang][code] })),
    notes: notes.map((note) => ({ code: note.code, message: describeNote(note, lang) })),
    ...written.names,
  };
}

/** What to know before signing. Where some divisions have a commission of their own, one without may be mistyped. */
function packageWarnings(packages: readonly Written[], parameters: CompanySettings, lang: Lang): string[] {
  const text = actsText[lang];
  const results = packages.flatMap(({ result }) => ('state' in result ? result : []));
  const drafts = countDrafts(results, ({ source }) => actDetailsFor(parameters, source.section.division)).map(
    ([reason, count]) =>
      describeDrafts(reason, count, lang) + (reason === 'unconfirmed' ? ` ${text.howToConfirm}` : ''),
  );
  const hasCommon = (division: string): boolean =>
    actDetailsFor(parameters, division).commission === parameters.act.commission;
  const common = divisionsOf(results).filter(hasCommon);
  const isUneven = common.length > 0 && !Object.keys(parameters.divisions).every(hasCommon);
  return [
    ...(isUneven ? [text.commonCommission(common.map((name) => quoteValue(name, lang)).join(', '))] : []),
    ...drafts,
  ];
}

export const actsCommand = defineCommand({
  name: 'acts',
  summary: actsHelp.summary,
  flags: {
    ...choiceFlags,
    firstNumber: flag.number('N', actsHelp.firstNumber, ACT_NUMBER),
    ...flag.studyFlags,
    out: folderFlag,
  },
  run: async (values, context) => {
    const { firstNumber, style, out } = values;
    const { terminal, files, lang } = context;
    const study = await openStudy(values, context);
    const { network, settings: parameters } = study;
    context.showProblems(networkProblems(study));

    const { batchNames, packageFiles, planPackages } = await import('../../hosts/packages/packages');
    const detailsFor: PackageOptions['detailsFor'] = (division) => actDetailsFor(parameters, division);
    const before = journalOf(study, network.asOf);
    const options = { network, style, lang, firstNumber, detailsFor, journal: before };
    const packages = planPackages(chosenSections(study, values, lang), options);
    const { journal, print } = batchNames(packages, lang);
    const writing = terminal.progress(actsText[lang].writing);
    await files.holding(path.join(out, LOCK_NAME), async () => {
      // The whole set is refused before its first file is written.
      checkNoRivals(out, packages, before);
      const all = [...packages.flatMap(({ names }) => [names.act, names.note, names.appendix]), journal, ...print];
      for (const name of all) files.checkOutput(path.join(out, name));
      for await (const { name, bytes } of packageFiles(packages, options, writing)) {
        await files.save(path.join(out, name), bytes);
      }
    });

    const text = actsText[lang];
    const after = before.with(packages.map(({ row }) => row));
    const [nextNumber, strays] = [after.next, countOthers(out, after)];
    const passedOver = values.unscored || values.id !== undefined ? 0 : unscoredIn(network).length;
    const warnings = [
      ...packageWarnings(packages, parameters, lang),
      ...(strays > 0 ? [text.notInJournal(strays)] : []),
    ];
    await context.deliver({
      text: () => packages.map((written) => packageLine(written, network, lang)),
      json: () => {
        const acts = packages.map((written) => packageJson(written, after.countOf(written.number), lang));
        return { acts, nextNumber, journal, print, warnings };
      },
    });
    terminal.note(text.written(packages.length, out, nextNumber), text.journal(journal), ...warnings);
    if (passedOver > 0) terminal.note(text.unscored(passedOver));
  },
});
