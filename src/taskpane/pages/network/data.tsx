/** The first step: the register and the files beside it, whose settings hold, and how it was all read. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Work } from '../../../core/work';
import { readingText } from '../../../i18n/input/pane';
import { networkPageText } from '../../../i18n/network/pane';
import { recordsPaneText } from '../../../i18n/records/pane';
import { settingsPageText } from '../../../i18n/settings/pane';
import { BLANK_OPTIONS } from '../../../input/settings/scalars';
import { missingProfiles } from '../../../sheets/network/problems';
import type { NetworkProblem } from '../../../study/problems';
import { Button } from '../../components/button';
import { SelectField } from '../../components/fields';
import { GridPicker, OwnSettings } from '../../components/grid-picker';
import { ErrorNotice, Fold, Hint, Notice } from '../../components/layout';
import { ParameterSource } from '../../components/parameter-source';
import { Problems, Readings } from '../../components/reading';
import { usePane, useText } from '../../context';
import type { Picked } from '../../tables/origin';
import { FileList } from './file-list';
import { listBeside, loadWithLender, registerAmong } from './picking';
import { pickSample } from './sample';
import { useSharedNetwork, type NetworkState } from './shared';

const BLANKS = ['refuse', ...BLANK_OPTIONS] as const;

function ReadingOptions({ state: { source, settings, setSheet, setBlanks } }: { state: NetworkState }): VNode {
  const text = useText(readingText);
  const sheets = source?.grids.map(({ name = '' }) => ({ value: name, label: name })) ?? [];
  return (
    <>
      {sheets.length > 1 && (
        <SelectField
          name="sheet"
          label={text.sheet}
          value={source?.choices.sheet ?? ''}
          options={[{ value: '', label: text.allSheets }, ...sheets]}
          onChange={(sheet) => setSheet(sheet || undefined)}
        />
      )}
      <SelectField
        name="blanks"
        label={text.blanks}
        hint={settings.blanks === 'favourable' ? text.favourableRisk : undefined}
        value={settings.blanks ?? 'refuse'}
        options={BLANKS.map((value) => ({ value, label: text.blankChoices[value] }))}
        onChange={(blanks) => setBlanks(blanks === 'refuse' ? undefined : blanks)}
      />
    </>
  );
}

interface DataProps {
  readonly problems: readonly NetworkProblem[];
  /** A register has been read, and has sections to show. `isNew`: it is not the one that was in use. */
  readonly onRead: (isNew: boolean) => void;
}

export function Data({ problems, onRead }: DataProps): VNode {
  const { lang, busy, run, open } = usePane();
  const [text, recordsText] = [networkPageText[lang], recordsPaneText[lang]];
  const shared = useSharedNetwork();
  const [{ state }, { source, closed, error }] = [shared, shared.state];
  const name = (source?.origin ?? closed)?.name;
  const faults = useMemo(() => problems.filter(({ lacksProfile }) => !lacksProfile), [problems]);
  const take = async (
    register: Picked | undefined,
    picked: readonly Picked[],
    work: Work,
  ): Promise<{ message?: string }> => {
    const [dropped, read] = [listBeside(register, picked, shared), register ?? source];
    const { result, message } = read ? await loadWithLender(read, shared, work) : {};
    if (register && result?.network.sections.length) onRead(register.origin.name !== name);
    else if (register && result) open('network/data');
    return { message: dropped.length > 0 ? recordsText.dropped(dropped.join(', ')) : message };
  };
  const takeAsRegister = (picked: Picked): Promise<void> =>
    run(text.assessing, async (work) => (await take(picked, [picked], work)).message);
  return (
    <>
      {!source && !closed && <Hint>{text.intro}</Hint>}
      <GridPicker
        multiple
        label={source ? text.read(source.origin.name) : text.source}
        onPick={async (one, work, others) =>
          take(await registerAmong([one, ...others], shared), [one, ...others], work)
        }
      />
      {!source && (!closed || closed.name === recordsText.sampleName) && (
        <p class="hint">
          <Button quiet disabled={busy} onClick={() => takeAsRegister(pickSample(lang))}>
            {recordsText.sample}
          </Button>{' '}
          {recordsText.sampleHint}
        </p>
      )}
      {error !== undefined && <ErrorNotice error={error} />}
      <FileList onRegister={takeAsRegister} />
      {source?.origin.from === 'workbook' && <Hint>{text.snapshot}</Hint>}
      <OwnSettings table={state} />
      <Fold title={settingsPageText[lang].parameters}>
        <ParameterSource />
      </Fold>
      {source && <ReadingOptions state={state} />}
      {missingProfiles(problems, lang).map((line) => (
        <Notice tone="info">{line}</Notice>
      ))}
      <Problems problems={faults} />
      {source && <Readings table={state} />}
    </>
  );
}
