import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { auditWorkbook } from '../../../audit/audit';
import type { AuditWorkbook } from '../../../audit/workbook';
import type { Work } from '../../../core/work';
import { blobSource } from '../../../hosts/files/source';
import { auditText } from '../../../i18n/audit/report';
import { bilingual } from '../../../i18n/language';
import { Button } from '../../components/button';
import { FileButton } from '../../components/file-button';
import { WORKBOOK_FILES } from '../../components/grid-picker';
import { Hint, Row } from '../../components/layout';
import { usePane, useText } from '../../context';
import type { Page } from '../../page';
import { Report, type Audited } from './report';

function AuditPage(): VNode {
  const { workbook, profiles, busy, run } = usePane();
  const { open } = workbook;
  const text = useText(auditText);
  const [audited, setAudited] = useState<Audited>();
  const audit = (read: (work: Work) => Promise<AuditWorkbook>, fileName?: string): Promise<void> =>
    run(text.running, async (work) => {
      setAudited(undefined);
      setAudited({ report: auditWorkbook(await read(work), profiles), fileName });
    });
  const auditFile = (file: File): Promise<void> =>
    audit(async () => (await import('../../../hosts/files/audit-workbook')).openForAudit(blobSource(file)), file.name);
  return (
    <>
      <Hint>{text.intro}</Hint>
      <Row>
        {open && (
          <Button primary disabled={busy} onClick={() => audit(open.readWithFormulas)}>
            {text.thisWorkbook}
          </Button>
        )}
        <FileButton label={text.file} accept={WORKBOOK_FILES} primary={!open} onFile={auditFile} />
      </Row>
      {audited && <Report {...audited} />}
    </>
  );
}

export const auditPages: readonly Page[] = [
  {
    id: 'audit',
    title: bilingual(auditText.ru.title, auditText.en.title),
    summary: bilingual(auditText.ru.summary, auditText.en.summary),
    Component: AuditPage,
  },
];
