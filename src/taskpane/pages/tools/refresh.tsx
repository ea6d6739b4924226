import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Work } from '../../../core/work';
import { formatFixed } from '../../../i18n/format';
import { toolsText } from '../../../i18n/office/tools';
import type { CellPlace } from '../../../sheets/convert/sheet-text';
import { Button } from '../../components/button';
import { Group, Hint } from '../../components/layout';
import { usePane, useText } from '../../context';
import type { ExcelTools } from '../../workbook';
import { CellList } from './cell-list';

export function Refresh({ tools }: { tools?: ExcelTools }): VNode {
  const { run, lang } = usePane();
  const text = useText(toolsText);
  const [stillDead, setStillDead] = useState<readonly CellPlace[]>([]);
  async function refresh({ refreshCalls }: ExcelTools, work: Work): Promise<string> {
    setStillDead([]);
    const { entered, dead, unread } = await refreshCalls(work);
    setStillDead(dead);
    if (entered + dead.length + unread.length === 0) return text.nothingToRefresh;
    return [
      text.refreshed(formatFixed(entered, 0, lang)),
      ...(dead.length > 0 ? [text.deadCount(formatFixed(dead.length, 0, lang))] : []),
      ...(unread.length > 0 ? [text.unread(unread.join(', '))] : []),
    ].join(' ');
  }
  return (
    <Group title={text.refreshTitle}>
      <Hint>{text.refreshHint}</Hint>
      <Button disabled={!tools} onClick={() => tools && void run(text.refreshing, (work) => refresh(tools, work))}>
        {text.refresh}
      </Button>
      <CellList title={text.deadTitle} hint={text.deadHint} cells={stillDead} />
    </Group>
  );
}
