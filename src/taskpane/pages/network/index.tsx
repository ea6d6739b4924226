import './network.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { RegisterRow } from '../../../input/section-reader';
import { WrongEntries, wrongEntries } from '../../components/wrong-entries';
import { usePane, usePricesInForce } from '../../context';
import { Chosen } from './chosen';
import { ChoosingContext, keyOf } from './entries';
import { useSharedNetwork } from './shared';
import { Steps } from './steps';

const STEPS = <Steps />;

export function NetworkPage(): VNode {
  const { company, lang } = usePane();
  const { state, study } = useSharedNetwork();
  const { source, usesOwn, settings } = state;
  usePricesInForce('network', source && usesOwn ? { settings, source: source.origin.name } : undefined);
  const [choice, setChoice] = useState<{ key: string; id: string; stay?: boolean }>();
  const row = useMemo(() => {
    const isChosen = (one: RegisterRow): boolean => one.section.id === choice?.id && keyOf(one) === choice.key;
    return choice && (study?.register.rows.find(isChosen) ?? study?.register.refused.find(isChosen));
  }, [choice, study?.register]);
  // Closing a section gives the focus back to what opened it.
  const opener = useRef<HTMLElement | null>(null);
  useLayoutEffect(() => void (choice || opener.current?.focus()), [choice]);
  useLayoutEffect(() => setChoice(undefined), [source?.origin.name]);
  const choose = (chosen: RegisterRow, { stay = false } = {}): void => {
    opener.current = document.activeElement as HTMLElement | null;
    setChoice({ key: keyOf(chosen), id: chosen.section.id, stay });
  };
  if (wrongEntries(company, lang).length > 0) return <div class="column" children={<WrongEntries />} />;
  return (
    <ChoosingContext.Provider value={{ chosen: row && choice?.key, choose }}>
      <div class={row ? 'column beside' : 'column'}>{STEPS}</div>
      {study && row && choice && <Chosen source={row} {...{ study, choice }} onClose={() => setChoice(undefined)} />}
    </ChoosingContext.Provider>
  );
}
