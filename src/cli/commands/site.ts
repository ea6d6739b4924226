import path from 'node:path';
import { siteHelp, siteText } from '../../i18n/site/command';
import { UserError } from '../../i18n/errors';
import { quoteValue } from '../../i18n/format';
import { defineCommand } from '../command';
import * as flag from '../flags';
import { builtPath, MANIFEST, OFFLINE_PAGE, SITE_FILES, siteFile } from '../site/files';

/** A password would be published along with the files. */
function httpsUrl(given: string, base?: string): URL | undefined {
  const url = URL.canParse(given, base) ? new URL(given, base) : undefined;
  return url?.protocol === 'https:' && url.username === '' && url.password === '' ? url : undefined;
}

function readFolderUrl(name: string, given: string): string {
  const url = httpsUrl(given);
  if (!url || /[?#]/.test(url.href) || SITE_FILES.some((file) => url.pathname.endsWith(`/${file}`))) {
    throw new UserError((lang) => siteText[lang].badUrl(name, quoteValue(given, lang)));
  }
  return url.href.replace(/\/+$/, '');
}

/** Office.js finds its other files by looking for a script of its own name. */
function officeJsUrl(given: string, folderUrl: string): string {
  const url = httpsUrl(given, `${folderUrl}/`);
  if (url && /\/office(\.debug)?\.js$/i.test(url.pathname)) return url.href;
  throw new UserError((lang) => siteText[lang].badOfficeJs('--office-js', quoteValue(given, lang)));
}

export const siteCommand = defineCommand({
  name: 'site',
  summary: siteHelp.summary,
  flags: {
    url: flag.required(flag.valued('URL', siteHelp.url, readFolderUrl)),
    officeJs: flag.text('URL', siteHelp.officeJs),
    out: flag.required(flag.text('DIR', siteHelp.out)),
  },
  run: async ({ url, officeJs, out }, { lang, terminal, files }) => {
    const script = officeJs === undefined ? undefined : officeJsUrl(officeJs, url);
    const target = (name: string): string => path.join(out, name);
    for (const name of SITE_FILES) files.addInput(builtPath(name));
    for (const name of SITE_FILES) files.checkOutput(target(name));
    for (const name of SITE_FILES) await files.save(target(name), siteFile(name, url, script));
    terminal.print(...siteText[lang].written(out, url, target(MANIFEST), target(OFFLINE_PAGE)));
  },
});
