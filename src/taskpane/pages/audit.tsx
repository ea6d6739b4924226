import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { AuditReport } from '../../audit/findings';
import type { AuditWorkbook } from '../../audit/workbook';
import type { Work } from '../../core/work';
import { auditText } from '../../i18n/audit/report';
import { auditReport } from '../../report/audit';
import type { Line } from '../../report/model';
import { JobButton } from '../components/button';
import { Picker } from '../components/grid-picker';
import { Hint } from '../components/layout';
import { LineView, ReportView } from '../components/report';
import { usePane } from '../context';
import { audit } from '../files/in-worker';

export function AuditPage(): VNode {
  const { lang, workbook, profiles } = usePane();
  const text = auditText[lang];
  // The open workbook has no `fileName`, and its cells can be selected.
  const [found, setFound] = useState<{ audit: AuditReport; fileName?: string }>();
  const report = useMemo(() => found && auditReport(found.audit, lang, found.fileName), [found, lang]);
  const check = async (source: File | Promise<AuditWorkbook>, work: Work, fileName?: string): Promise<void> => {
    setFound(undefined);
    setFound({ audit: await audit(await source, profiles, work), fileName });
  };
  const linked = (line: Line): VNode | undefined => {
    const [{ name = '', spot }, { open }] = [line, workbook];
    if (!spot || !open || found?.fileName !== undefined) return undefined;
    const select = (): Promise<void> => open.selectCell(spot.sheet.name, spot);
    return <LineView line={line} link={<JobButton quiet label={name} title={name} job={select} />} />;
  };
  return (
    <>
      <Hint>{text.intro}</Hint>
      <Picker
        primary
        title={text.running}
        fromWorkbook={{ [text.thisWorkbook]: (open, work) => check(open.readWorkbook(work), work) }}
        fileLabel={text.file}
        fromFiles={([file], work) => check(file, work, file.name)}
      />
      <ReportView of={report} ownLine={linked} />
    </>
  );
}
