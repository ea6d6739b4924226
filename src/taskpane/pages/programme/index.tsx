import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { programmeText } from '../../../i18n/programme/report';
import { buildProgramme } from '../../../sheets/programme';
import { studyProgramme } from '../../../study/programme';
import { attempt } from '../../attempt';
import { BuildButton } from '../../components/build-button';
import { ErrorNotice } from '../../components/layout';
import { usePane, pageOf } from '../../context';
import { useSettled } from '../../components/fields';
import { NetworkStatus, useNetworkPage } from '../network/shared';
import { useChoices } from './choices';
import { ProgrammeResults } from './results';

function ProgrammePage(): VNode {
  const { lang, asOf, page } = usePane();
  const shared = useNetworkPage('programme');
  const network = page === 'programme' ? shared.study : undefined;
  const { form, choices } = useChoices();
  const typed = JSON.stringify(choices);
  const isSettled = useSettled(typed) === typed;
  const { value: study, error } = useMemo(
    () => attempt(() => (network && choices && isSettled ? studyProgramme(network, choices) : undefined)),
    [network?.network, network?.settings, typed, isSettled],
  );
  return (
    <>
      <NetworkStatus {...shared} />
      {form}
      {error && <ErrorNotice error={error} />}
      {study && network && <ProgrammeResults study={study} network={network} />}
      <div class="bottom-bar">
        <BuildButton
          fileName={`${programmeText[lang].file} ${asOf}`}
          build={study && ((options) => buildProgramme(study, options))}
        />
      </div>
    </>
  );
}

export const programmePage = pageOf('programme', programmeText, ProgrammePage);
