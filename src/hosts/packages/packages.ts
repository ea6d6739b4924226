/** Signing packages: for each chosen section, a numbered Act and its Appendix 1 workbook. */
import { MAX_COMMISSION, type ActDetails } from '../../core/condition/act';
import type { Section } from '../../core/condition/section';
import { checkNumber } from '../../core/refusal';
import { assessmentOf, type Network } from '../../core/network/network';
import { unscoredOf } from '../../core/records/unscored';
import { UNWATCHED, type Work } from '../../core/work';
import { packageText } from '../../i18n/acts/packages';
import { UserError } from '../../i18n/errors';
import { formatDate, quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { holdersIn, nextInJournal } from '../../input/records/act-numbers';
import { buildAppendix } from '../../sheets/appendix';
import type { FormulaStyle } from '../../sheets/model/model';
import { buildDataSheet } from '../../sheets/records/data-sheet';
import { actDocx, type ActSubject } from '../docx/write-act';
import { xlsxBytes } from '../xlsx/write-book';
import { ZipWriter, type Sink } from '../zip';
import { ACTS_PER_DOCUMENT, journalBytes, printBytes, type Journal } from './batch';
import { batchName, packageNames, type PackageNames } from './file-names';
import { ACT_NUMBER, MAX_ZIPPED, type Signable } from './filter';

export interface PackageOptions {
  readonly network: Network;
  readonly style: Exclude<FormulaStyle, 'addin'>;
  readonly lang: Lang;
  readonly journal?: Journal;
  /** Acts are numbered on from `firstNumber`, or else from the journal's last, unless `numbers` has one for each. */
  readonly firstNumber?: number;
  readonly numbers?: readonly string[];
  /** The commission and the rest of an Act's details. A number among them is ignored. */
  readonly detailsFor: (division?: string, section?: Section) => ActDetails;
}

export interface SigningPackage<Result extends Signable = Signable> {
  readonly number: number | string;
  readonly result: Result;
  readonly names: PackageNames;
}

export interface PackageFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A number that the journal has is refused, and so is a second Act on one section and date. */
function checkJournal(packages: readonly SigningPackage[], { journal, network: { asOf } }: PackageOptions): void {
  const earlier = journal?.table?.rows ?? [];
  const [second, ...more] = packages.flatMap(({ result: { source } }) => {
    const act = source.section.history?.acts.find(({ date }) => date === asOf);
    return act ? { ...act, id: source.section.id } : [];
  });
  if (second) {
    throw new UserError((lang) =>
      packageText[lang].secondAct(quoteValue(second.id, lang), second.number, formatDate(asOf, lang), more.length),
    );
  }
  const holderOf = holdersIn(earlier, asOf);
  const [taken] = packages.flatMap(({ number }) => holderOf(String(number)) ?? []);
  if (!taken) return;
  throw new UserError((lang) =>
    packageText[lang].numberInJournal(
      taken.number,
      quoteValue(taken.id, lang),
      formatDate(taken.date, lang),
      nextInJournal(earlier),
    ),
  );
}

/** Numbers the sections in the order given and names their files. Whatever would stop the run is refused here. */
export function planPackages<Result extends Signable>(
  sections: readonly Result[],
  options: PackageOptions,
): SigningPackage<Result>[] {
  const { journal, firstNumber = nextInJournal(journal?.table?.rows ?? []), numbers, lang, detailsFor } = options;
  checkNumber(packageText[lang].firstNumber, firstNumber, ACT_NUMBER);
  if (sections.length === 0) throw new UserError((lang) => packageText[lang].noneChosen);
  const packages = sections.map((result, index) => {
    const { id, division } = result.source.section;
    const members = detailsFor(division).commission?.length ?? 0;
    if (members > MAX_COMMISSION) {
      throw new UserError((lang) => packageText[lang].tooManyMembers(quoteValue(id, lang), members));
    }
    const number = numbers?.[index] ?? firstNumber + index;
    return { number, result, names: packageNames(number, id, lang, 'state' in result) };
  });
  checkJournal(packages, options);
  return packages;
}

function volumesOf<Item>(acts: readonly Item[]): Item[][] {
  const count = Math.ceil(acts.length / ACTS_PER_DOCUMENT);
  return Array.from({ length: count }, (_, index) =>
    acts.slice(index * ACTS_PER_DOCUMENT, (index + 1) * ACTS_PER_DOCUMENT),
  );
}

export function batchNames(packages: readonly SigningPackage[], lang: Lang): { journal: string; print: string[] } {
  return {
    journal: batchName('journal', packages, lang),
    print: volumesOf(packages).map((volume) => batchName('print', volume, lang)),
  };
}

/** Makes the files one package at a time, and then those of the whole batch. `work` counts packages. */
export async function* packageFiles(
  packages: readonly SigningPackage[],
  { network, style, lang, detailsFor, journal = {} }: PackageOptions,
  work: Work = UNWATCHED,
): AsyncGenerator<PackageFile> {
  const basis = { lang, asOf: network.asOf };
  const subjectOf = (result: Signable): ActSubject =>
    'state' in result ? assessmentOf(result, network) : unscoredOf(result, network);
  const acts = packages.map(({ number, result, names }) => {
    const { section } = result.source;
    return { number, result, names, act: { ...detailsFor(section.division, section), number: String(number) } };
  });
  for (const [done, { result, names, act }] of acts.entries()) {
    await work.step(done, packages.length);
    const [subject, options] = [subjectOf(result), { ...basis, style, act }];
    const book = 'outcome' in subject ? buildAppendix(subject, options) : buildDataSheet(subject, options);
    // The Act comes last, so that a run cut short leaves none without its appendix.
    yield { name: names.appendix, bytes: await xlsxBytes(book) };
    yield { name: names.act, bytes: await actDocx(subject, options) };
  }
  for (const volume of volumesOf(acts)) {
    await work.step(packages.length, packages.length);
    yield { name: batchName('print', volume, lang), bytes: await printBytes(volume, subjectOf, basis) };
  }
  yield { name: batchName('journal', acts, lang), bytes: await journalBytes(journal, acts, network.profiles, basis) };
}

/** Streams the sections' packages to `sink` as one .zip. After a failure, discard what the sink got. */
export async function zipPackages(
  sections: readonly Signable[],
  options: PackageOptions,
  sink: Sink,
  work?: Work,
): Promise<void> {
  if (sections.length > MAX_ZIPPED) {
    throw new UserError((lang) => packageText[lang].tooManyToZip(sections.length, MAX_ZIPPED));
  }
  const zip = new ZipWriter(sink);
  for await (const { name, bytes } of packageFiles(planPackages(sections, options), options, work)) {
    await zip.add(name, [bytes]);
  }
  await zip.end();
}
