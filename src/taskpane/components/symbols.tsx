import type { VNode } from 'preact';
import { runsOf } from '../../sheets/model/symbols';

/** Text with the standard's symbols, such as `B_{гп}`, drawn with real indices. Not for users' own text. */
export function Symbols({ text }: { text: string }): VNode {
  return (
    <>
      {runsOf(text).map(({ text: run, position }) => {
        if (!position) return run;
        return position === 'subscript' ? <sub>{run}</sub> : <sup>{run}</sup>;
      })}
    </>
  );
}
