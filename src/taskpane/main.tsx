import './styles/theme.css';
import './styles/content.css';
import './styles/controls.css';
import './styles/shell.css';

// The same script is also the worker that parses and audits workbooks, so that the offline page needs no second file.
if (typeof document === 'undefined') void import('./files/worker').then(({ serve }) => serve());
else {
  const script = document.currentScript as HTMLScriptElement;
  void import('./shell/app').then(({ start }) => start(script));
}
