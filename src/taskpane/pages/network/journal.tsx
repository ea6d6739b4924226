import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { packagesText } from '../../../i18n/acts/pane';
import { stateNames } from '../../../i18n/condition/terms';
import { formatDate, formatFixed } from '../../../i18n/format';
import { recordSheetText } from '../../../i18n/records/terms';
import { keyOf, type Journal } from '../../../input/records/journal';
import { Fold, Hint, Paged } from '../../components/layout';
import { usePane } from '../../context';

/** The rows that the workbook and the next batch will hold, the newest first. */
export function JournalList({ journal }: { journal: Journal }): VNode {
  const { lang } = usePane();
  const [text, { names, statuses }] = [packagesText[lang], recordSheetText[lang]];
  const rows = useMemo(() => journal.ofRegister.reverse(), [journal]);
  const others = journal.rows.length - rows.length;
  const whole = (value: number): string => formatFixed(value, 0, lang);
  return (
    <Fold title={names.acts} badge={whole(rows.length)}>
      <Hint>
        {text.journal} {others > 0 && text.others(whole(others))}
      </Hint>
      <Paged items={rows} keyOf={keyOf}>
        {({ id, number, date, state, rtc, rpr, priceDate, draft }) => (
          <>
            <span class="spread">
              <strong>{text.row(number, id)}</strong>
              <small class={draft ? 'flag' : undefined}>{statuses[draft ? 'draft' : 'issued']}</small>
            </span>
            <small>{[formatDate(date, lang), state && stateNames[lang][state]].filter(Boolean).join(' · ')}</small>
            {rtc !== undefined && rpr !== undefined && (
              <small>{text.risks(whole(rtc), whole(rpr), priceDate && formatDate(priceDate, lang))}</small>
            )}
          </>
        )}
      </Paged>
    </Fold>
  );
}
