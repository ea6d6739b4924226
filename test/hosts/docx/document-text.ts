import { openPackage } from '../xlsx/package';

/** The words of a .docx in reading order, with each run of white space as one space. */
export function documentText(bytes: Uint8Array): string {
  const pieces = openPackage(bytes).all('word/document.xml', '*');
  const shown = ({ localName, textContent }) =>
    localName === 't' ? textContent : ['p', 'br', 'tab'].includes(localName) ? ' ' : '';
  return pieces.map(shown).join('').replace(/\s+/g, ' ').trim();
}
