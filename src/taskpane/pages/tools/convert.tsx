import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { keysOf } from '../../../core/lists';
import type { Work } from '../../../core/work';
import { formatFixed } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { toolsText } from '../../../i18n/office/tools';
import type { Change, Conversion } from '../../../sheets/convert/plan';
import { Button } from '../../components/button';
import { Group, Hint } from '../../components/layout';
import { usePane, useText } from '../../context';
import type { Converted, ExcelTools } from '../../workbook';
import { CellList } from './cell-list';

const fixedIn = ({ changes }: Conversion): Change[] => changes.filter(({ native }) => native === undefined);

function summaryOf(conversion: Converted, lang: Lang): string {
  const text = toolsText[lang];
  const [changed, fixed, kept] = [conversion.changes.length, fixedIn(conversion).length, conversion.kept.length];
  const { unread } = conversion;
  if (changed + kept + unread.length === 0) return text.nothingToConvert;
  return [
    text.converted(formatFixed(changed - fixed, 0, lang)),
    ...(fixed > 0 ? [text.fixedCount(formatFixed(fixed, 0, lang))] : []),
    ...(kept > 0 ? [text.keptCount(formatFixed(kept, 0, lang))] : []),
    ...(unread.length > 0 ? [text.unread(unread.join(', '))] : []),
    ...(kept + unread.length === 0 ? [text.independent] : []),
  ].join(' ');
}

export function Convert({ tools }: { tools?: ExcelTools }): VNode {
  const { run, lang } = usePane();
  const text = useText(toolsText);
  const [conversion, setConversion] = useState<Conversion>();
  async function convert({ convertToNative }: ExcelTools, work: Work): Promise<string> {
    setConversion(undefined);
    const done = await convertToNative(lang, work);
    setConversion(done);
    return summaryOf(done, lang);
  }
  return (
    <Group title={text.convertTitle}>
      <Hint>{text.convertHint}</Hint>
      <Button disabled={!tools} onClick={() => tools && void run(text.converting, (work) => convert(tools, work))}>
        {text.convert}
      </Button>
      {conversion && <CellList title={text.fixedTitle} hint={text.fixedHint} cells={fixedIn(conversion)} />}
      {keysOf(text.kept).map((reason) => (
        <CellList {...text.kept[reason]} cells={conversion?.kept.filter((cell) => cell.reason === reason) ?? []} />
      ))}
    </Group>
  );
}
