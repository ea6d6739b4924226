import type { VNode } from 'preact';
import { toolsText } from '../../../i18n/office/tools';
import { Notice } from '../../components/layout';
import { usePane, useText, pageOf, type Page } from '../../context';
import { Convert } from './convert';
import { Refresh } from './refresh';
import { SelfCheck } from './self-check';
import './tools.css';

function ToolsPage(): VNode {
  const { workbook, busy } = usePane();
  const text = useText(toolsText);
  const tools = busy ? undefined : workbook.open?.tools;
  return (
    <>
      {workbook.ready && !workbook.open && <Notice tone="info">{text.onlyInExcel}</Notice>}
      <Convert tools={tools} />
      <Refresh tools={tools} />
      <SelfCheck tools={tools} />
    </>
  );
}

export const toolsPages: readonly Page[] = [pageOf('tools', toolsText, ToolsPage)];
