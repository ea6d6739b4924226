import type { VNode } from 'preact';
import type { Assessment } from '../../core/condition/assess';
import { sectionFigures } from '../../report/section';
import { usePane } from '../context';
import { Results } from './report';

export function Figures({ assessment }: { assessment: Assessment }): VNode {
  return <Results rows={sectionFigures(assessment, usePane().lang)} />;
}
