// The licence notices of the libraries in a bundle.
const fs = require('node:fs');
const path = require('node:path');

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

const manifestOf = (folder) => JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));

/** Some libraries come with their dependencies already built in, so all dependencies are listed too. */
function withDependencies(folders) {
  const all = new Set(folders);
  for (const folder of all) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
      let parent = folder;
      while (!fs.existsSync(path.join(parent, 'node_modules', name)) && parent !== path.dirname(parent)) {
        parent = path.dirname(parent);
      }
      const found = path.join(parent, 'node_modules', name);
      if (fs.existsSync(found) && !name.startsWith('@types/')) all.add(found);
    }
  }
  return [...all].sort();
}

function noticeOf(folder) {
  const files = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && NOTICE_FILE.test(file.name));
  const texts = files.map((file) => fs.readFileSync(path.join(folder, file.name), 'utf8').replace(/\r/g, '').trim());
  const { license = 'not stated', author } = manifestOf(folder);
  return (
    texts.join('\n\n') || `Licence: ${license.type ?? license}. Author: ${author?.name ?? author ?? 'not stated'}.`
  );
}

/** `files` are the paths of the bundle's modules. Libraries with the same notice share one copy of it. */
function licenseNotices(bundle, files) {
  const libraries = new Map();
  for (const folder of withDependencies(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []))) {
    const { name, version } = manifestOf(folder);
    const notice = noticeOf(folder);
    libraries.set(notice, new Set(libraries.get(notice)).add(`${name} ${version}`));
  }
  const notices = [...libraries].map(([notice, names]) => `${[...names].join('\n')}\n\n${notice}`);
  const title = `Libraries in ${bundle}, with those that they depend on: ${notices.length > 0 ? 'see below' : 'none'}.`;
  return `${[title, ...notices].join(RULE)}\n`;
}

module.exports = { licenseNotices };
