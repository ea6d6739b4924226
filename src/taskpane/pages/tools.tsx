/** What can be done only in Excel: converting to native formulas, entering dead calls again, and the self-check. */
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { keysOf } from '../../core/lists';
import type { Work } from '../../core/work';
import { formatWhole } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { selfCheckText } from '../../i18n/office/self-check';
import { toolsText } from '../../i18n/office/tools';
import { placeText, type CellPlace } from '../../sheets/convert/sheet-text';
import { JobButton } from '../components/button';
import { Fold, Group, Hint, Notice, Paged } from '../components/layout';
import { usePane } from '../context';
import type { OpenWorkbook } from '../workbook';

/** A click selects the cell. Nothing is drawn for no cells. */
function CellList({ title, hint, cells }: { title: string; hint: string; cells: readonly CellPlace[] }): VNode | null {
  const { lang, workbook } = usePane();
  if (cells.length === 0) return null;
  const link = (cell: CellPlace): VNode => {
    const select = async (): Promise<void> => workbook.open?.selectCell(cell.sheet, cell);
    return <JobButton quiet label={placeText(cell)} title={placeText(cell)} job={select} />;
  };
  return (
    <Fold title={title} badge={formatWhole(cells.length, lang)} open>
      <Hint>{hint}</Hint>
      <Paged items={cells} keyOf={placeText} children={link} />
    </Fold>
  );
}

/** What a tool does: it gives the sentences of its outcome, and the details to show under its button. */
type Action = (open: OpenWorkbook, lang: Lang, work: Work) => Promise<[(string | false)[], ComponentChildren?]>;

const convert: Action = async ({ convertToNative }, lang, work) => {
  const text = toolsText[lang];
  const { changes, kept, unread } = await convertToNative(lang, work);
  if (changes.length + kept.length + unread.length === 0) return [[text.nothingToConvert]];
  const fixed = changes.filter(({ native }) => native === undefined);
  const outcome = [
    text.converted(formatWhole(changes.length - fixed.length, lang)),
    fixed.length > 0 && text.fixedCount(formatWhole(fixed.length, lang)),
    kept.length > 0 && text.keptCount(formatWhole(kept.length, lang)),
    unread.length > 0 && text.unread(unread.join(', ')),
    kept.length + unread.length === 0 && text.independent,
  ];
  const keptLists = keysOf(text.kept).map((reason) => (
    <CellList {...text.kept[reason]} cells={kept.filter((cell) => cell.reason === reason)} />
  ));
  return [outcome, [<CellList title={text.fixedTitle} hint={text.fixedHint} cells={fixed} />, keptLists]];
};

const refresh: Action = async ({ refreshCalls }, lang, work) => {
  const text = toolsText[lang];
  const { entered, dead, unread } = await refreshCalls(work);
  if (entered + dead.length + unread.length === 0) return [[text.nothingToRefresh]];
  const outcome = [
    text.refreshed(formatWhole(entered, lang)),
    dead.length > 0 && text.deadCount(formatWhole(dead.length, lang)),
    unread.length > 0 && text.unread(unread.join(', ')),
  ];
  return [outcome, <CellList title={text.deadTitle} hint={text.deadHint} cells={dead} />];
};

const REPORT_ROWS = 16;

const check: Action = async ({ selfCheck }, lang, work) => {
  const text = selfCheckText[lang];
  const { failures, text: report } = await selfCheck(lang, work);
  const field = (
    <label class="stack tight control">
      <span>{text.report}</span>
      <textarea rows={REPORT_ROWS} readOnly value={report} onClick={({ currentTarget }) => currentTarget.select()} />
    </label>
  );
  return [[failures > 0 ? text.failed(failures) : text.passed], field];
};

function Tool({ title, hint, run, action }: Record<'title' | 'hint' | 'run', string> & { action: Action }): VNode {
  const { workbook, lang } = usePane();
  const [details, setDetails] = useState<ComponentChildren>();
  const job = async (work: Work): Promise<string> => {
    setDetails(undefined);
    const [outcome = [], found] = workbook.open ? await action(workbook.open, lang, work) : [];
    setDetails(found);
    return outcome.filter(Boolean).join(' ');
  };
  return (
    <Group title={title}>
      <Hint>{hint}</Hint>
      <JobButton label={run} title={title} disabled={!workbook.open} job={job} />
      {details}
    </Group>
  );
}

export function ToolsPage(): VNode {
  const { workbook, lang } = usePane();
  const text = toolsText[lang];
  return (
    <>
      {!workbook.open && <Notice tone="info">{text.onlyInExcel}</Notice>}
      <Tool title={text.convertTitle} hint={text.convertHint} run={text.convert} action={convert} />
      <Tool title={text.refreshTitle} hint={text.refreshHint} run={text.refresh} action={refresh} />
      <Tool {...selfCheckText[lang]} action={check} />
    </>
  );
}
