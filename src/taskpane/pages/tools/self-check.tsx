import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Work } from '../../../core/work';
import { reportOf } from '../../../hosts/office/self-check/report';
import { runSelfCheck, type SelfCheck as Check } from '../../../hosts/office/self-check/run';
import { selfCheckText } from '../../../i18n/office/self-check';
import { Button } from '../../components/button';
import { Group, Hint } from '../../components/layout';
import { usePane, useText } from '../../context';

const REPORT_ROWS = 16;

function Report({ check }: { check: Check }): VNode {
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
        value={reportOf(check, lang).text}
      />
      <Button onClick={copy}>{text.copy}</Button>
    </>
  );
}

export function SelfCheck({ disabled }: { disabled: boolean }): VNode {
  const { run, lang } = usePane();
  const text = useText(selfCheckText);
  const [check, setCheck] = useState<Check>();
  async function start(work: Work): Promise<string> {
    setCheck(undefined);
    const done = await runSelfCheck(lang, work);
    setCheck(done);
    const { failures } = reportOf(done, lang);
    return failures > 0 ? text.failed(String(failures)) : text.passed;
  }
  return (
    <Group title={text.title}>
      <Hint>{text.hint}</Hint>
      <Button disabled={disabled} onClick={() => void run(text.running, start)}>
        {text.run}
      </Button>
      {check && <Report check={check} />}
    </Group>
  );
}
