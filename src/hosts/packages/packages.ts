/** Signing packages: for each chosen section a numbered Act and its Appendix 1, then the journal and all Acts in one document. */
import { draftReasonsOf, MAX_COMMISSION, type ActDetails } from '../../core/condition/act';
import type { Profiles } from '../../core/condition/profile';
import type { Section } from '../../core/condition/section';
import type { IsoDate } from '../../core/dates';
import { itemAt } from '../../core/lists';
import { assessmentOf, type Network } from '../../core/network/network';
import type { EarlierAct } from '../../core/records/history';
import { unscoredOf } from '../../core/records/unscored';
import { checkNumber } from '../../core/refusal';
import { UNWATCHED, type Work } from '../../core/work';
import { actText } from '../../i18n/acts/act';
import { packageText } from '../../i18n/acts/packages';
import { stateNames } from '../../i18n/condition/terms';
import { UserError } from '../../i18n/errors';
import { formatDate, formatFixed, formatLongDate, quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { historyText } from '../../i18n/records/history';
import { recordSheetText } from '../../i18n/records/terms';
import { holdersIn, nextInJournal } from '../../input/records/act-numbers';
import type { CarriedRow, Records } from '../../input/records/read';
import { buildAppendix } from '../../sheets/appendix';
import { Book } from '../../sheets/model/book';
import type { FormulaStyle } from '../../sheets/model/model';
import { buildDataSheet } from '../../sheets/records/data-sheet';
import { addRecordSheet, NO_RECORDS } from '../../sheets/records/tables';
import type { GridCell, Page } from '../docx/layout';
import { actBlocks, actDocx, pagesDocx, type ActSubject } from '../docx/write-act';
import { xlsxBytes } from '../xlsx/write-book';
import { ZipWriter, type Sink } from '../zip';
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

interface PackageFile {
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

/** A document is built whole in memory, so a larger batch is printed from several. */
const ACTS_PER_DOCUMENT = 500;
const COVER = { widths: [10, 16, 44, 22, 12], size: 10 };

type IssuedAct = EarlierAct & { readonly id: string };

interface Journal {
  /** The company's table of earlier Acts. It must not have been read lean. */
  readonly table?: Records['acts'];
  /** Acts that were issued since, which it may lack. */
  readonly since?: readonly IssuedAct[];
}

interface NewAct {
  readonly result: Signable;
  readonly act: ActDetails & { readonly number: string };
}

interface Basis {
  readonly lang: Lang;
  readonly asOf: IsoDate;
}

const isDraft = ({ result, act }: NewAct): boolean => !('state' in result) || draftReasonsOf(result, act).length > 0;

function journalBytes(
  { table, since = [] }: Journal,
  acts: readonly NewAct[],
  profiles: Profiles,
  { lang, asOf }: Basis,
): Promise<Uint8Array> {
  const text = recordSheetText[lang];
  const rowOf = ({ id, number, date, state, rtc, rpr }: IssuedAct, origin: string): CarriedRow => ({
    row: 0,
    kept: { inputs: { id, number, date: { date }, state, rtc, rpr }, origin },
  });
  const fresh = acts.map(({ result, act }): IssuedAct => ({
    ...('state' in result && result),
    id: result.source.section.id,
    number: act.number,
    date: asOf,
  }));
  const keyOf = ({ number, date }: EarlierAct): string => `${date} ${number}`;
  const known = new Set([...(table?.rows ?? []), ...fresh].map(keyOf));
  const earlier = table?.carried ?? NO_RECORDS;
  const rows = [
    ...earlier.rows,
    ...since.filter((act) => !known.has(keyOf(act))).map((act) => rowOf(act, text.issued)),
    ...fresh.map((act, index) => rowOf(act, isDraft(itemAt(acts, index)) ? text.draft : text.issued)),
  ];
  const book = new Book(text.titles.acts, { style: 'values', lang, asOf });
  addRecordSheet(book, { name: 'acts', carried: { ...earlier, rows }, profiles, hint: text.journalHint });
  return xlsxBytes(book);
}

function coverOf(acts: readonly NewAct[], { lang, asOf }: Basis): Page {
  const text = packageText[lang];
  const rows = acts.map((own): GridCell[] => {
    const { result, act } = own;
    const { id, place = '' } = result.source.section;
    const state = 'state' in result ? stateNames[lang][result.state] : historyText[lang].forCommission;
    return [act.number, id, place, state, isDraft(own) ? actText[lang].draft.toLowerCase() : ''].map((cell) => ({
      text: cell,
    }));
  });
  const head = text.coverColumns.map((cell): GridCell => ({ text: cell, bold: true, align: 'center' }));
  return {
    size: COVER.size,
    blocks: [
      { text: text.cover(formatLongDate(asOf, lang)), bold: true, align: 'center', scale: 1.2 },
      { text: text.coverTotal(formatFixed(acts.length, 0, lang)), gap: 0.5 },
      { widths: COVER.widths, bordered: true, rows: [head, ...rows] },
    ],
  };
}

function printBytes(
  acts: readonly NewAct[],
  subjectOf: (result: Signable) => ActSubject,
  basis: Basis,
): Promise<Uint8Array> {
  const pages = acts.map(({ result, act }) => ({ blocks: actBlocks(subjectOf(result), { ...basis, act }) }));
  return pagesDocx(
    packageText[basis.lang].cover(formatLongDate(basis.asOf, basis.lang)),
    [coverOf(acts, basis), ...pages],
    basis,
  );
}
