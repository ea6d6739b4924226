import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { comparisonText } from '../../i18n/records/comparison';
import { hint } from '../../report/model';
import { comparisonReport } from '../../report/network';
import { pageOf, usePane } from '../context';
import { StudyReport } from './network/sections';
import { NetworkStatus, useNetworkPage } from './network/shared';

function ChangesPage(): VNode {
  const { lang } = usePane();
  const network = useNetworkPage('changes');
  const { study } = network;
  const comparison = study?.comparison;
  const report = useMemo(
    () => (comparison ? comparisonReport(comparison, lang) : hint(comparisonText[lang].none)),
    [comparison, lang],
  );
  return (
    <>
      <NetworkStatus {...network} />
      {study && <StudyReport of={report} study={study} />}
    </>
  );
}

export const changesPage = pageOf('changes', comparisonText, ChangesPage);
