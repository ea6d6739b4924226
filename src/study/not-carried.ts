/** What a network workbook holds that the next one will not: the user's own sheets, and comments on cells. */
import { quoteValue } from '../i18n/format';
import type { Message } from '../i18n/language';
import { namedFirst } from '../i18n/network/plan';
import { networkText } from '../i18n/network/report';
import { ownNameOf, type GridSource } from '../input/grid';
import { isNetworkSheet } from '../input/saved/own-sheets';
import type { SheetReport } from '../input/table/report';

/** A sheet that was read has its rows carried over. One `aside` is in the open workbook, where it stays. */
export function notCarriedOf(grids: readonly GridSource[], reports: readonly SheetReport[] = []): Message | undefined {
  const isRead = ({ name }: GridSource): boolean => reports.some(({ sheet, failure }) => sheet === name && !failure);
  const sheets = grids.filter((grid) => !grid.aside && !isNetworkSheet(grid) && !isRead(grid));
  const comments = grids
    .filter((grid) => !sheets.includes(grid))
    .flatMap((grid) => (grid.comments ?? []).map((cell) => `${ownNameOf(grid) ?? ''}!${cell}`));
  if (sheets.length + comments.length === 0) return undefined;
  return (lang) => {
    const text = networkText[lang].notCarried;
    const names = sheets.map((grid) => quoteValue(ownNameOf(grid), lang));
    const parts = [
      names.length > 0 && text.sheets(names.join(', ')),
      comments.length > 0 && text.comments(namedFirst(comments)),
    ];
    return text.line(parts.filter(Boolean).join('; '));
  };
}
