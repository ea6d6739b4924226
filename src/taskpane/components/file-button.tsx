import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { usePane } from '../context';
import { Button } from './button';

interface FileButtonProps {
  readonly label: string;
  /** Extensions, as in `.xlsx,.csv`. */
  readonly accept: string;
  readonly primary?: boolean;
  readonly onFile: (file: File) => void;
}

export function FileButton({ label, accept, primary, onFile }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const file = currentTarget.files?.[0];
    // Emptied, so that the same file can be chosen again after it has been corrected.
    currentTarget.value = '';
    if (file) onFile(file);
  };
  return (
    <>
      <Button primary={primary} disabled={usePane().busy} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input ref={input} type="file" hidden accept={accept} onChange={onChange} />
    </>
  );
}
