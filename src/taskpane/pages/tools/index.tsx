/** What can be done only in Excel: converting to native formulas, entering dead calls again, and the self-check. */
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { groupBy, keysOf } from '../../../core/lists';
import type { Work } from '../../../core/work';
import { formatFixed } from '../../../i18n/format';
import type { Lang } from '../../../i18n/language';
import { selfCheckText } from '../../../i18n/office/self-check';
import { toolsText } from '../../../i18n/office/tools';
import type { Change, Conversion } from '../../../sheets/convert/plan';
import { addressAt, placeText, type CellPlace } from '../../../sheets/convert/sheet-text';
import { Button } from '../../components/button';
import { Fold, Group, Hint, Notice } from '../../components/layout';
import { pageOf, usePane, useText } from '../../context';
import type { Converted, ExcelTools, SelfCheckReport } from '../../workbook';
import './tools.css';

/** A longer list would slow the pane down. */
const MAX_LISTED = 200;

interface CellListProps {
  readonly title: string;
  readonly hint: string;
  readonly cells: readonly CellPlace[];
}

/** Cells by sheet; a click selects one. Nothing is drawn for no cells. */
function CellList({ title, hint, cells }: CellListProps): VNode | null {
  const { run, lang, workbook } = usePane();
  const text = useText(toolsText);
  if (cells.length === 0) return null;
  const goTo = (cell: CellPlace): void =>
    void run(text.goTo(placeText(cell)), async () => workbook.open?.selectCell(cell.sheet, addressAt(cell)));
  return (
    <Fold title={title} badge={formatFixed(cells.length, 0, lang)} open>
      <Hint>{hint}</Hint>
      {[...groupBy(cells, ({ sheet }) => sheet)].map(([name, own]) => (
        <div class="cell-list" role="group" aria-label={name}>
          <strong>{name}</strong>
          {own.slice(0, MAX_LISTED).map((cell) => (
            <Button quiet onClick={() => goTo(cell)}>
              {addressAt(cell)}
            </Button>
          ))}
          {own.length > MAX_LISTED && <span>{text.more(formatFixed(own.length - MAX_LISTED, 0, lang))}</span>}
        </div>
      ))}
    </Fold>
  );
}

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
        class="self-check-report"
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
  const { workbook, busy, run, lang } = usePane();
  const [text, checkText] = [toolsText[lang], selfCheckText[lang]];
  const [conversion, setConversion] = useState<Conversion>();
  const [stillDead, setStillDead] = useState<readonly CellPlace[]>([]);
  const [check, setCheck] = useState<SelfCheckReport>();

  async function convert({ convertToNative }: ExcelTools, work: Work): Promise<string> {
    setConversion(undefined);
    const done = await convertToNative(lang, work);
    setConversion(done);
    return summaryOf(done, lang);
  }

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

  async function runCheck({ selfCheck }: ExcelTools, work: Work): Promise<string> {
    setCheck(undefined);
    const done = await selfCheck(lang, work);
    setCheck(() => done);
    const { failures } = done(lang);
    return failures > 0 ? checkText.failed(String(failures)) : checkText.passed;
  }

  const tools = busy ? undefined : workbook.open?.tools;
  const buttonFor = (label: string, title: string, job: typeof convert): VNode => (
    <Button disabled={!tools} onClick={() => tools && void run(title, (work) => job(tools, work))}>
      {label}
    </Button>
  );
  return (
    <>
      {workbook.ready && !workbook.open && <Notice tone="info">{text.onlyInExcel}</Notice>}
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
        {buttonFor(checkText.run, checkText.running, runCheck)}
        {check && <Report check={check} />}
      </Group>
    </>
  );
}

export const toolsPage = pageOf('tools', toolsText, ToolsPage);
