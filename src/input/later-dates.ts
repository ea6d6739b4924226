/** Warns of dates after the date of assessment: a plan or a slip, which puts the due date off and hides an overdue one. */
import type { Section } from '../core/condition/section';
import type { IsoDate } from '../core/dates';
import { formatDate } from '../i18n/format';
import { reportText } from '../i18n/input/report';
import { nameOf } from './table/layout-findings';
import type { TableRow } from './table/row';
import { RowList } from './table/row-list';

type DateKey = 'commissioned' | 'lastAssessed';

/** One for each table. */
export class LaterDates {
  private readonly rows = { commissioned: new RowList(), lastAssessed: new RowList() };

  constructor(private readonly asOf: IsoDate) {}

  check(row: TableRow, { commissioned, lastAssessed }: Pick<Section, DateKey>): void {
    if (commissioned !== undefined && commissioned > this.asOf) this.add(row, 'commissioned');
    if (lastAssessed !== undefined && lastAssessed > this.asOf) this.add(row, 'lastAssessed');
  }

  private add({ row, table }: TableRow, key: DateKey): void {
    const [rows, column] = [this.rows[key], table.sources.get(key)?.own];
    if (rows.isEmpty && column) {
      table.warn((lang) =>
        reportText[lang].laterDates(nameOf(column, lang), formatDate(this.asOf, lang), rows.describe(lang)),
      );
    }
    rows.add(row);
  }
}
