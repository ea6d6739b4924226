import type { VNode } from 'preact';
import { runsOf, type Run } from '../../sheets/model/symbols';

const isPair = (first?: Run, second?: Run): boolean =>
  first?.position === 'subscript' && second?.position === 'superscript';

/** Text with the standard's symbols, such as `B_{гп}`, drawn with real indices. Not for users' own text. */
export function Symbols({ text }: { text: string }): VNode {
  const runs = runsOf(text);
  return (
    <>
      {runs.map((run, index) => {
        if (!run.position) return run.text;
        if (isPair(runs[index - 1], run)) return null;
        if (!isPair(run, runs[index + 1]))
          return run.position === 'subscript' ? <sub>{run.text}</sub> : <sup>{run.text}</sup>;
        return (
          <span class="indices">
            <sub>{run.text}</sub>
            <sup>{runs[index + 1]?.text}</sup>
          </span>
        );
      })}
    </>
  );
}
