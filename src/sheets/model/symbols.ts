/** Symbols are written as `ω_{скп}^{ср}`. A host with rich text shows real indices, and one without shows `ω_скп^ср`. */

export interface Run {
  readonly text: string;
  readonly position?: 'subscript' | 'superscript';
}

export function runsOf(markup: string): Run[] {
  return markup
    .split(/([_^]\{[^}]*\})/)
    .filter((piece) => piece !== '')
    .map((piece) => {
      if (!/^[_^]\{/.test(piece)) return { text: piece };
      return { text: piece.slice(2, -1), position: piece.startsWith('_') ? 'subscript' : 'superscript' };
    });
}

export function plainSymbols(markup: string): string {
  return markup.replace(/([_^])\{([^}]*)\}/g, '$1$2');
}
