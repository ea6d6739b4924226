/** The worked calculation, a step at a time: of the pane's section, or of a cell in the open workbook. */
import './explain.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { placeOf } from '../../../audit/workbook';
import type { Assessment } from '../../../core/condition/assess';
import { explainText, workedText } from '../../../i18n/condition/worked';
import { Button, JobButton } from '../../components/button';
import { Notice } from '../../components/layout';
import { usePane, type Job } from '../../context';
import { useWatched } from '../../state/store';
import { useSharedNetwork } from '../network/shared';
import { explainCell, type ExplainedCell } from './cell';
import { requests } from './requests';
import { Trace } from './trace';

/** Each request makes a new one, from which the steps start again. */
interface Opened {
  readonly step?: string;
  readonly cell?: ExplainedCell;
}

export function Calculation({ assessment }: { assessment?: Assessment }): VNode {
  const pane = usePane();
  const { lang, asOf, busy, workbook } = pane;
  const [text, worked, { open }] = [explainText[lang], workedText[lang], workbook];
  const network = useSharedNetwork();
  const [opened, setOpened] = useState<Opened>();
  const waiting = useWatched(requests, () => requests.waiting);
  const read: Job = async (work) => {
    setOpened(undefined);
    const cell = open && (await explainCell(open, pane, work, network));
    setOpened({ step: cell?.step, cell });
  };
  // A command is on its way to the section's own place, so the view beside the network leaves it waiting.
  const isDue = waiting && (waiting.step ?? (open && !busy && pane.page === 'section'));
  useLayoutEffect(() => {
    if (!waiting || !isDue) return;
    requests.waiting = undefined;
    if (waiting.step) setOpened(waiting);
    else void pane.run(text.reading, read);
  }, [waiting, isDue]);
  const cell = opened?.cell;
  const section = useMemo(() => cell ?? (assessment && { assessment, asOf }), [cell, assessment, asOf]);
  const download = async (own: Assessment): Promise<string> => {
    const { workedDocx } = await import('../../../hosts/docx/worked');
    return workbook.handOver(`${worked.fileName(own.section.id)}.docx`, await workedDocx(own, { lang, asOf }), lang);
  };
  return (
    <div class={cell ? 'explain of-cell stack' : 'explain stack'}>
      {open && (
        <div class="inline">
          <JobButton label={text.explain} title={text.reading} job={read} />
          {cell && (
            <Button quiet onClick={() => setOpened({})}>
              {text.close}
            </Button>
          )}
        </div>
      )}
      {cell && <strong>{text.ofCell(cell.assessment.section.id, placeOf(cell.at))}</strong>}
      {cell && !cell.step && <Notice tone="info">{text.noStep}</Notice>}
      {!section && <Notice tone="info">{open ? `${text.empty} ${text.which}` : text.empty}</Notice>}
      {section && <Trace key={opened} section={section} start={opened?.step} takesFocus={!!opened} />}
      {assessment && !cell && (
        <div class="bottom-bar build">
          <JobButton primary label={worked.download} title={worked.title} job={() => download(assessment)} />
        </div>
      )}
    </div>
  );
}
