/** What can be done only in Excel: converting to native formulas, entering dead calls again, and the self-check. */
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { keysOf } from '../../core/lists';
import type { Work } from '../../core/work';
import { formatWhole } from '../../i18n/format';
import type { Lang } from '../../i18n/language';
import { selfCheckText } from '../../i18n/office/self-check';
import { toolsText } from '../../i18n/office/tools';
import type { Change, Conversion } from '../../sheets/convert/plan';
import { addressAt, placeText, type CellPlace } from '../../sheets/convert/sheet-text';
import { Button, JobButton } from '../components/button';
import { Fold, Group, Hint, Notice, Paged } from '../components/layout';
import { pageOf, usePane, useText } from '../context';
import type { Converted, OpenWorkbook, SelfCheckReport } from '../workbook';

/** A click selects the cell. Nothing is drawn for no cells. */
function CellList({ title, hint, cells }: { title: string; hint: string; cells: readonly CellPlace[] }): VNode | null {
  const { lang, workbook } = usePane();
  if (cells.length === 0) return null;
  const link = (cell: CellPlace): VNode => {
    const select = async (): Promise<void> => workbook.open?.selectCell(cell.sheet, addressAt(cell));
    return <JobButton quiet label={placeText(cell)} title={placeText(cell)} job={select} />;
  };
  return (
    <Fold title={title} badge={formatWhole(cells.length, lang)} open>
      <Hint>{hint}</Hint>
      <Paged items={cells} keyOf={placeText} children={link} />
    </Fold>
  );
}

const sentences = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' ');

const fixedIn = ({ changes }: Conversion): Change[] => changes.filter(({ native }) => native === undefined);

function summaryOf(conversion: Converted, lang: Lang): string {
  const text = toolsText[lang];
  const [changed, fixed, kept] = [conversion.changes.length, fixedIn(conversion).length, conversion.kept.length];
  const { unread } = conversion;
  if (changed + kept + unread.length === 0) return text.nothingToConvert;
  return sentences(
    text.converted(formatWhole(changed - fixed, lang)),
    fixed > 0 && text.fixedCount(formatWhole(fixed, lang)),
    kept > 0 && text.keptCount(formatWhole(kept, lang)),
    unread.length > 0 && text.unread(unread.join(', ')),
    kept + unread.length === 0 && text.independent,
  );
}

const REPORT_ROWS = 16;

function Report({ check }: { check: SelfCheckReport }): VNode {
  const { run, lang } = usePane();
  const text = useText(selfCheckText);
  const field = useRef<HTMLTextAreaElement>(null);
  function copy(): void {
    field.current?.select();
    // Excel on the web denies a pane the Clipboard API, and still allows this.
    const isCopied = document.execCommand('copy');
    void run(text.copy, () => Promise.resolve(isCopied ? text.copied : text.copyByHand));
  }
  return (
    <>
      <textarea
        ref={field}
        class="report"
        aria-label={text.report}
        rows={REPORT_ROWS}
        readOnly
        value={check(lang).text}
      />
      <Button onClick={copy}>{text.copy}</Button>
    </>
  );
}

function ToolsPage(): VNode {
  const { workbook, lang } = usePane();
  const [text, checkText] = [toolsText[lang], selfCheckText[lang]];
  const [conversion, setConversion] = useState<Conversion>();
  const [stillDead, setStillDead] = useState<readonly CellPlace[]>([]);
  const [check, setCheck] = useState<SelfCheckReport>();

  async function convert({ convertToNative }: OpenWorkbook, work: Work): Promise<string> {
    setConversion(undefined);
    const done = await convertToNative(lang, work);
    setConversion(done);
    return summaryOf(done, lang);
  }

  async function refresh({ refreshCalls }: OpenWorkbook, work: Work): Promise<string> {
    setStillDead([]);
    const { entered, dead, unread } = await refreshCalls(work);
    setStillDead(dead);
    if (entered + dead.length + unread.length === 0) return text.nothingToRefresh;
    return sentences(
      text.refreshed(formatWhole(entered, lang)),
      dead.length > 0 && text.deadCount(formatWhole(dead.length, lang)),
      unread.length > 0 && text.unread(unread.join(', ')),
    );
  }

  async function runCheck({ selfCheck }: OpenWorkbook, work: Work): Promise<string> {
    setCheck(undefined);
    const done = await selfCheck(lang, work);
    setCheck(() => done);
    const { failures } = done(lang);
    return failures > 0 ? checkText.failed(String(failures)) : checkText.passed;
  }

  const { open } = workbook;
  const buttonFor = (label: string, title: string, job: typeof convert): VNode => (
    <JobButton {...{ label, title }} disabled={!open} job={async (work) => open && job(open, work)} />
  );
  return (
    <>
      {workbook.ready && !open && <Notice tone="info">{text.onlyInExcel}</Notice>}
      <Group title={text.convertTitle}>
        <Hint>{text.convertHint}</Hint>
        {buttonFor(text.convert, text.converting, convert)}
        {conversion && <CellList title={text.fixedTitle} hint={text.fixedHint} cells={fixedIn(conversion)} />}
        {keysOf(text.kept).map((reason) => (
          <CellList {...text.kept[reason]} cells={conversion?.kept.filter((cell) => cell.reason === reason) ?? []} />
        ))}
      </Group>
      <Group title={text.refreshTitle}>
        <Hint>{text.refreshHint}</Hint>
        {buttonFor(text.refresh, text.refreshing, refresh)}
        <CellList title={text.deadTitle} hint={text.deadHint} cells={stillDead} />
      </Group>
      <Group title={checkText.title}>
        <Hint>{checkText.hint}</Hint>
        {buttonFor(checkText.run, checkText.title, runCheck)}
        {check && <Report check={check} />}
      </Group>
    </>
  );
}

export const toolsPage = pageOf('tools', toolsText, ToolsPage);
