/** Signing packages: for each chosen section a numbered Act, its note and its Appendix 1, then the journal and all Acts in one document. */
import { MAX_COMMISSION, type ActDetails } from '../../core/condition/act';
import type { Section } from '../../core/condition/section';
import { itemAt } from '../../core/lists';
import type { Network } from '../../core/network/network';
import { subjectOf } from '../../core/records/unscored';
import { checkNumber } from '../../core/refusal';
import { UNWATCHED, type Work } from '../../core/work';
import type { JournalRow } from '../../core/records/history';
import { actText } from '../../i18n/acts/act';
import { packageText } from '../../i18n/acts/packages';
import { stateNames } from '../../i18n/condition/terms';
import { UserError } from '../../i18n/errors';
import { formatFixed, formatLongDate, quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { historyText } from '../../i18n/records/history';
import { recordSheetText } from '../../i18n/records/terms';
import { Journal } from '../../input/records/journal';
import { buildAppendix } from '../../sheets/appendix';
import { Book, type BookOptions } from '../../sheets/model/book';
import type { FormulaStyle } from '../../sheets/model/model';
import { buildDataSheet } from '../../sheets/records/data-sheet';
import { addJournalSheet } from '../../sheets/records/tables';
import type { GridCell, Page } from '../docx/layout';
import { actBlocks, actDocx, noteDocx, notePage, pagesDocx } from '../docx/write-act';
import { xlsxBytes } from '../xlsx/write-book';
import { ZipWriter, type Sink } from '../zip';
import { batchName, packageNames } from './file-names';
import { ACT_NUMBER, MAX_ZIPPED, type Signable } from './filter';

export interface PackageOptions {
  readonly network: Network;
  readonly style: Exclude<FormulaStyle, 'addin'>;
  readonly lang: Lang;
  readonly journal?: Journal;
  /** Acts that have no number yet are counted on from this; by default from the journal's next. */
  readonly firstNumber?: number;
  /** The commission and the rest of an Act's details. A number among them is ignored. */
  readonly detailsFor: (division: string | undefined, section: Section) => ActDetails;
}

export interface SigningPackage<Result extends Signable = Signable> {
  readonly number: string;
  readonly result: Result;
  readonly act: ActDetails;
  readonly row: JournalRow;
  readonly names: ReturnType<typeof packageNames>;
}

const journalOf = ({ journal, network }: PackageOptions): Journal => journal ?? new Journal({ date: network.asOf });

/** Numbers the sections in the order given and names their files. Whatever would stop the run is refused here. */
export function planPackages<Result extends Signable>(
  sections: readonly Result[],
  options: PackageOptions,
): SigningPackage<Result>[] {
  const journal = journalOf(options);
  const { network, firstNumber = journal.next, lang, detailsFor } = options;
  checkNumber(packageText[lang].firstNumber, firstNumber, ACT_NUMBER);
  if (sections.length === 0) throw new UserError((lang) => packageText[lang].noneChosen);
  const numbers = journal.numbersFor(
    sections.map(({ source }) => source.section),
    firstNumber,
  );
  return sections.map((result, index) => {
    const { section } = result.source;
    const [{ id }, number] = [section, itemAt(numbers, index)];
    const act = { ...detailsFor(section.division, section), number };
    const members = act.commission?.length ?? 0;
    if (members > MAX_COMMISSION) {
      throw new UserError((lang) => packageText[lang].tooManyMembers(quoteValue(id, lang), members));
    }
    const row = journal.rowFor(subjectOf(result, network), act);
    return { number, result, act, row, names: packageNames(number, id, lang, 'state' in result) };
  });
}

/** A document is built whole in memory, so a larger batch is printed from several. */
const ACTS_PER_DOCUMENT = 500;
const volumesOf = (acts: readonly SigningPackage[]): SigningPackage[][] =>
  acts.flatMap((_, at) => (at % ACTS_PER_DOCUMENT ? [] : [acts.slice(at, at + ACTS_PER_DOCUMENT)]));

export function batchNames(packages: readonly SigningPackage[], lang: Lang): { journal: string; print: string[] } {
  return {
    journal: batchName('journal', packages, lang),
    print: volumesOf(packages).map((volume) => batchName('print', volume, lang)),
  };
}

/** Makes the files one package at a time, and then those of the whole batch. `work` counts packages. */
export async function* packageFiles(
  packages: readonly SigningPackage[],
  options: PackageOptions,
  work: Work = UNWATCHED,
): AsyncGenerator<{ name: string; bytes: Uint8Array }> {
  const { network, style, lang } = options;
  const basis = { lang, asOf: network.asOf };
  for (const [done, { result, names, act }] of packages.entries()) {
    await work.step(done, packages.length);
    const [subject, own] = [subjectOf(result, network), { ...basis, style, act }];
    const book = 'outcome' in subject ? buildAppendix(subject, own) : buildDataSheet(subject, own);
    // The Act comes last, so that a run cut short leaves none without its appendix and note.
    yield { name: names.appendix, bytes: await xlsxBytes(book) };
    yield { name: names.note, bytes: await noteDocx(subject, own) };
    yield { name: names.act, bytes: await actDocx(subject, own) };
  }
  for (const volume of volumesOf(packages)) {
    await work.step(packages.length, packages.length);
    yield { name: batchName('print', volume, lang), bytes: await printBytes(volume, network, basis) };
  }
  const book = new Book(recordSheetText[lang].names.acts, { ...basis, style: 'values' });
  addJournalSheet(book, journalOf(options).with(packages.map(({ row }) => row)), network.profiles);
  yield { name: batchName('journal', packages, lang), bytes: await xlsxBytes(book) };
}

/** Streams the sections' packages to `sink` as one .zip, and returns their rows of the journal. After a failure, discard what the sink got. */
export async function zipPackages(
  sections: readonly Signable[],
  options: PackageOptions,
  sink: Sink,
  work?: Work,
): Promise<JournalRow[]> {
  if (sections.length > MAX_ZIPPED) {
    throw new UserError((lang) => packageText[lang].tooManyToZip(sections.length, MAX_ZIPPED));
  }
  const [packages, zip] = [planPackages(sections, options), new ZipWriter(sink)];
  for await (const { name, bytes } of packageFiles(packages, options, work)) await zip.add(name, [bytes]);
  await zip.end();
  return packages.map(({ row }) => row);
}

const COVER = { widths: [10, 16, 44, 22, 12], size: 10 };

type Basis = Pick<BookOptions, 'lang' | 'asOf'>;

function coverOf(title: string, acts: readonly SigningPackage[], { lang }: Basis): Page {
  const text = packageText[lang];
  const rows = acts.map(({ number, result, row }): GridCell[] => {
    const { id, place = '' } = result.source.section;
    const state = 'state' in result ? stateNames[lang][result.state] : historyText[lang].forCommission;
    return [number, id, place, state, row.draft ? actText[lang].draft.toLowerCase() : ''].map((cell) => ({
      text: cell,
    }));
  });
  const head = text.coverColumns.map((cell): GridCell => ({ text: cell, bold: true, align: 'center' }));
  return {
    size: COVER.size,
    blocks: [
      { text: title, bold: true, align: 'center', scale: 1.2 },
      { text: text.coverTotal(formatFixed(acts.length, 0, lang)), gap: 0.5 },
      { widths: COVER.widths, bordered: true, rows: [head, ...rows] },
    ],
  };
}

function printBytes(acts: readonly SigningPackage[], network: Network, basis: Basis): Promise<Uint8Array> {
  const pages = acts.flatMap(({ result, act }) => {
    const [subject, options] = [subjectOf(result, network), { ...basis, act }];
    return [{ blocks: actBlocks(subject, options) }, notePage(subject, options)];
  });
  const title = packageText[basis.lang].cover(formatLongDate(basis.asOf, basis.lang));
  return pagesDocx(title, [coverOf(title, acts, basis), ...pages], basis);
}
