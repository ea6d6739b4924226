import type { Lang } from '../../i18n/language';
import { reportText } from '../../i18n/input/report';

const MAX_LISTED = 10;

/** The rows that one warning is about: the first few by number, and how many there are. */
export class RowList {
  private readonly first: number[] = [];
  private count = 0;

  get isEmpty(): boolean {
    return this.count === 0;
  }

  add(row: number): void {
    if (this.count++ < MAX_LISTED) this.first.push(row);
  }

  describe(lang: Lang): string {
    return this.first.join(', ') + (this.count > MAX_LISTED ? reportText[lang].andMore(this.count - MAX_LISTED) : '');
  }
}
