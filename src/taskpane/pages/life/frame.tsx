import type { ComponentChildren, VNode } from 'preact';
import type { Book, BookOptions } from '../../../sheets/model/book';
import { BuildButton, SheetOptions } from '../../components/build-button';

export interface Mode {
  readonly view: ComponentChildren;
  /** None while there is no result to put on sheets. */
  readonly build?: (options: BookOptions) => Book;
  readonly fileName: string;
}

/** A method's page, closed by the options of its sheets and the button that builds them. */
export function Frame({ build, fileName, children }: Omit<Mode, 'view'> & { children: ComponentChildren }): VNode {
  return (
    <>
      {children}
      <SheetOptions />
      <div class="bottom-bar">
        <BuildButton build={build} fileName={fileName} />
      </div>
    </>
  );
}
