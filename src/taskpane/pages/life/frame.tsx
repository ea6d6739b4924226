import type { ComponentChildren, VNode } from 'preact';
import type { Book, BookOptions } from '../../../sheets/model/book';
import { BuildButton } from '../../components/build-button';

export interface Mode {
  readonly view: ComponentChildren;
  /** None while there is no result to put on sheets. */
  readonly build?: (options: BookOptions) => Book;
  readonly fileName: string;
}

/** A method's page, closed by the button that builds its sheets. */
export function Frame({ build, fileName, children }: Omit<Mode, 'view'> & { children: ComponentChildren }): VNode {
  return (
    <>
      {children}
      <div class="bottom-bar">
        <BuildButton build={build} fileName={fileName} />
      </div>
    </>
  );
}
