import path from 'node:path';
import { UserError } from '../../i18n/errors';
import { serveHelp, serveText } from '../../i18n/site/command';
import { defineCommand } from '../command';
import * as flag from '../flags';
import { BUILT_PORT, BUILT_URL, builtPath, MANIFEST, PAGE } from '../site/files';

/** How the user would call this program again: by its name once installed, through Node in a checkout. */
function ownCommand(): string {
  return __dirname.split(path.sep).includes('node_modules') ? 'gasrisk' : `node ${path.relative('', __filename)}`;
}

export const serveCommand = defineCommand({
  name: 'serve',
  summary: serveHelp.summary,
  flags: {
    port: flag.byDefault(flag.number('N', serveHelp.port, { min: 0, max: 65_535, whole: true }), String(BUILT_PORT)),
    http: flag.toggle(serveHelp.http),
    installCertificate: flag.toggle(serveHelp.installCertificate),
  },
  run: async (values, { lang, terminal }) => {
    if (values.http && values.installCertificate) throw new UserError((reader) => serveText[reader].bothProtocols);
    const { currentCertificate, installCertificate, startServer } = await import('../site/server');
    const findCertificate = values.installCertificate ? installCertificate : currentCertificate;
    const certificate = values.http ? undefined : findCertificate();
    const url = await startServer(values.port, certificate);
    const text = serveText[lang];
    const manifest = url === BUILT_URL ? builtPath(MANIFEST) : `${url}/${MANIFEST}`;
    const forExcel = certificate ? text.inExcel(manifest) : text.needsCertificate(ownCommand());
    terminal.print(text.inBrowser(`${url}/${PAGE}`), ...forExcel, text.howToStop);
  },
});
