import type { VNode } from 'preact';
import { toolsText } from '../../../i18n/office/tools';
import { Notice } from '../../components/notice';
import { usePane, useText } from '../../context';
import { pageOf, type Page } from '../../page';
import { Convert } from './convert';
import { Refresh } from './refresh';
import { SelfCheck } from './self-check';
import './tools.css';

function ToolsPage(): VNode {
  const { host, busy } = usePane();
  const text = useText(toolsText);
  const disabled = busy || host !== 'excel';
  return (
    <>
      {host === 'browser' && <Notice tone="info">{text.onlyInExcel}</Notice>}
      <Convert disabled={disabled} />
      <Refresh disabled={disabled} />
      <SelfCheck disabled={disabled} />
    </>
  );
}

export const toolsPages: readonly Page[] = [pageOf('tools', toolsText, ToolsPage)];
