import type { VNode } from 'preact';
import { notesReport, type Noted } from '../../report/section';
import { usePane } from '../context';
import { ReportView } from './report';

export function Notes({ of }: { of: Noted }): VNode {
  return <ReportView of={notesReport(of, usePane().lang)} />;
}
