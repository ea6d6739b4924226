import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Work } from '../../../core/work';
import { selfCheckText } from '../../../i18n/office/self-check';
import { Button } from '../../components/button';
import { Group, Hint } from '../../components/layout';
import { usePane, useText } from '../../context';
import type { ExcelTools, SelfCheckReport } from '../../workbook';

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

export function SelfCheck({ tools }: { tools?: ExcelTools }): VNode {
  const { run, lang } = usePane();
  const text = useText(selfCheckText);
  const [check, setCheck] = useState<SelfCheckReport>();
  async function start({ selfCheck }: ExcelTools, work: Work): Promise<string> {
    setCheck(undefined);
    const done = await selfCheck(lang, work);
    setCheck(() => done);
    const { failures } = done(lang);
    return failures > 0 ? text.failed(String(failures)) : text.passed;
  }
  return (
    <Group title={text.title}>
      <Hint>{text.hint}</Hint>
      <Button disabled={!tools} onClick={() => tools && void run(text.running, (work) => start(tools, work))}>
        {text.run}
      </Button>
      {check && <Report check={check} />}
    </Group>
  );
}
