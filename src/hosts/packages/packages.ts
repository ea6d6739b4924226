/** Signing packages: for each chosen section, a numbered Act and its Appendix 1 workbook. */
import { MAX_COMMISSION, type ActDetails } from '../../core/condition/act';
import type { Section } from '../../core/condition/section';
import { checkNumber } from '../../core/limits';
import { assessmentOf, type Network, type SectionResult } from '../../core/network/network';
import { UNWATCHED, type Work } from '../../core/work';
import { packageText } from '../../i18n/acts/packages';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { buildAppendix } from '../../sheets/appendix';
import type { FormulaStyle } from '../../sheets/model/model';
import { actDocx } from '../docx/write-act';
import { xlsxBytes } from '../xlsx/write-book';
import { ZipWriter, type Sink } from '../zip';
import { packageNames, type PackageNames } from './file-names';
import { ACT_NUMBER, MAX_ZIPPED } from './filter';

export interface PackageOptions {
  readonly network: Network;
  readonly style: Exclude<FormulaStyle, 'addin'>;
  readonly lang: Lang;
  /** Acts are numbered on from `firstNumber`, unless `numbers` has one for each. */
  readonly firstNumber?: number;
  readonly numbers?: readonly string[];
  /** The commission and the rest of an Act's details. A number among them is ignored. */
  readonly detailsFor: (division?: string, section?: Section) => ActDetails;
}

export interface SigningPackage<Result extends SectionResult = SectionResult> {
  readonly number: number | string;
  readonly result: Result;
  readonly names: PackageNames;
}

export interface PackageFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Numbers the sections in the order given and names their files. Whatever would stop the run is refused here. */
export function planPackages<Result extends SectionResult>(
  sections: readonly Result[],
  { firstNumber = 1, numbers, lang, detailsFor }: PackageOptions,
): SigningPackage<Result>[] {
  checkNumber(packageText[lang].firstNumber, firstNumber, ACT_NUMBER);
  if (sections.length === 0) throw new UserError((lang) => packageText[lang].noneChosen);
  return sections.map((result, index) => {
    const { id, division } = result.source.section;
    const members = detailsFor(division).commission?.length ?? 0;
    if (members > MAX_COMMISSION) {
      throw new UserError((lang) => packageText[lang].tooManyMembers(quoteValue(id, lang), members));
    }
    const number = numbers?.[index] ?? firstNumber + index;
    return { number, result, names: packageNames(number, id, lang) };
  });
}

/** Makes the files one package at a time. `work` counts packages. */
export async function* packageFiles(
  packages: readonly SigningPackage[],
  { network, style, lang, detailsFor }: PackageOptions,
  work: Work = UNWATCHED,
): AsyncGenerator<PackageFile> {
  for (const [done, { number, result, names }] of packages.entries()) {
    await work.step(done, packages.length);
    const assessment = assessmentOf(result, network);
    const act = { ...detailsFor(assessment.section.division, result.source.section), number: String(number) };
    const options = { style, lang, asOf: network.asOf, act };
    // The Act comes last, so that a run cut short leaves none without its appendix.
    yield { name: names.appendix, bytes: await xlsxBytes(buildAppendix(assessment, options)) };
    yield { name: names.act, bytes: await actDocx(assessment, options) };
  }
  await work.step(packages.length, packages.length);
}

/** Streams the sections' packages to `sink` as one .zip. After a failure, discard what the sink got. */
export async function zipPackages(
  sections: readonly SectionResult[],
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
