import './styles/theme.css';
import './styles/shell.css';
import './styles/controls.css';
import './styles/content.css';
import './styles/lists.css';
import { render } from 'preact';
import { PAGES } from './pages';
import { App } from './shell/app';
import { forbidTelemetry } from './shell/host';

forbidTelemetry();
render(<App pages={PAGES} />, document.getElementById('app') ?? document.body);
