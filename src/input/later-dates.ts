/** Lists the rows with dates after the date of assessment, those that get no result and so no note among them. */
import { laterDatesOf, type SectionDate } from '../core/condition/plausibility';
import type { Section } from '../core/condition/section';
import type { IsoDate } from '../core/dates';
import { formatDate } from '../i18n/format';
import { reportText } from '../i18n/input/report';
import { nameOf } from './table/layout-findings';
import type { TableRow } from './table/row';
import { RowList } from './table/row-list';

/** One for each table. */
export class LaterDates {
  private readonly rows = { commissioned: new RowList(), lastAssessed: new RowList() };

  constructor(private readonly asOf: IsoDate) {}

  check(row: TableRow, section: Pick<Section, SectionDate>): void {
    for (const key of laterDatesOf(section, this.asOf)) this.add(row, key);
  }

  private add({ row, table }: TableRow, key: SectionDate): void {
    const [rows, column] = [this.rows[key], table.sources.get(key)?.own];
    if (rows.isEmpty && column) {
      table.warn((lang) =>
        reportText[lang].laterDates(nameOf(column, lang), formatDate(this.asOf, lang), rows.describe(lang)),
      );
    }
    rows.add(row);
  }
}
