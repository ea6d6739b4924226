import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { usePane } from '../context';
import { Button } from './button';

interface FileButtonProps {
  readonly label: string;
  /** Extensions, as in `.xlsx,.csv`. */
  readonly accept: string;
  readonly primary?: boolean;
  readonly multiple?: boolean;
  readonly onFile: (file: File, ...others: File[]) => void;
}

export function FileButton({ label, accept, primary, multiple, onFile }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const [file, ...others] = Array.from(currentTarget.files ?? []);
    // Emptied, so that the same file can be chosen again after it has been corrected.
    currentTarget.value = '';
    if (file) onFile(file, ...others);
  };
  return (
    <>
      <Button primary={primary} disabled={usePane().busy} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input ref={input} type="file" hidden accept={accept} multiple={multiple} onChange={onChange} />
    </>
  );
}
