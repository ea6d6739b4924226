import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { AuditReport } from '../../audit/findings';
import type { AuditWorkbook } from '../../audit/workbook';
import type { Work } from '../../core/work';
import { auditText } from '../../i18n/audit/report';
import { addressOf, auditReport } from '../../report/audit';
import type { Line } from '../../report/model';
import { Button, FileButton } from '../components/button';
import { WORKBOOK_FILES } from '../components/grid-picker';
import { Hint, Row } from '../components/layout';
import { LineView, ReportView } from '../components/report';
import { pageOf, usePane, useText, type Page } from '../context';
import { audit } from '../files/in-worker';

interface Audited {
  readonly audit: AuditReport;
  /** Absent for the open workbook, whose cells can be selected. */
  readonly fileName?: string;
}

function Findings({ audit, fileName }: Audited): VNode {
  const { lang, workbook, busy, run } = usePane();
  const report = useMemo(() => auditReport(audit, lang, fileName), [audit, lang, fileName]);
  const linked = (line: Line): VNode | undefined => {
    const [{ name = '', spot }, { open }] = [line, workbook];
    if (!spot || !open || fileName !== undefined) return undefined;
    const select = (): Promise<void> => run(name, () => open.selectCell(spot.sheet.name, addressOf(spot)));
    return (
      <LineView
        line={line}
        link={
          <Button quiet disabled={busy} onClick={select}>
            {name}
          </Button>
        }
      />
    );
  };
  return <ReportView of={report} ownLine={linked} />;
}

function AuditPage(): VNode {
  const { workbook, profiles, busy, run } = usePane();
  const { open } = workbook;
  const text = useText(auditText);
  const [audited, setAudited] = useState<Audited>();
  const check = (read: (work: Work) => File | Promise<AuditWorkbook>, fileName?: string): Promise<void> =>
    run(text.running, async (work) => {
      setAudited(undefined);
      setAudited({ audit: await audit(await read(work), profiles, work), fileName });
    });
  const checkFile = (file: File): Promise<void> => check(() => file, file.name);
  return (
    <>
      <Hint>{text.intro}</Hint>
      <Row>
        {open && (
          <Button primary disabled={busy} onClick={() => check(open.readWithFormulas)}>
            {text.thisWorkbook}
          </Button>
        )}
        <FileButton label={text.file} accept={WORKBOOK_FILES} primary={!open} onFile={checkFile} />
      </Row>
      {audited && <Findings {...audited} />}
    </>
  );
}

export const auditPages: readonly Page[] = [pageOf('audit', auditText, AuditPage)];
