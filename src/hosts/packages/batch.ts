/** What comes with a batch of Acts: the journal, and all the Acts in one document. */
import { draftReasonsOf, type ActDetails } from '../../core/condition/act';
import type { Profiles } from '../../core/condition/profile';
import type { IsoDate } from '../../core/dates';
import { itemAt } from '../../core/lists';
import type { EarlierAct } from '../../core/records/history';
import { actText } from '../../i18n/acts/act';
import { packageText } from '../../i18n/acts/packages';
import { stateNames } from '../../i18n/condition/terms';
import { formatFixed, formatLongDate } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { historyText } from '../../i18n/records/history';
import { recordSheetText } from '../../i18n/records/terms';
import type { CarriedRow, Records } from '../../input/records/read';
import { Book } from '../../sheets/model/book';
import { addRecordSheet, NO_RECORDS } from '../../sheets/records/tables';
import type { GridCell, Page } from '../docx/layout';
import { actBlocks, pagesDocx, type ActSubject } from '../docx/write-act';
import { xlsxBytes } from '../xlsx/write-book';
import type { Signable } from './filter';

/** A document is built whole in memory, so a larger batch is printed from several. */
export const ACTS_PER_DOCUMENT = 500;
const COVER = { widths: [10, 16, 44, 22, 12], size: 10 };

export type IssuedAct = EarlierAct & { readonly id: string };

export interface Journal {
  /** The company's table of earlier Acts. It must not have been read lean. */
  readonly table?: Records['acts'];
  /** Acts that were issued since, which it may lack. */
  readonly since?: readonly IssuedAct[];
}

export interface NewAct {
  readonly result: Signable;
  readonly act: ActDetails & { readonly number: string };
}

interface Basis {
  readonly lang: Lang;
  readonly asOf: IsoDate;
}

const isDraft = ({ result, act }: NewAct): boolean => !('state' in result) || draftReasonsOf(result, act).length > 0;

export function journalBytes(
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

export function printBytes(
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
