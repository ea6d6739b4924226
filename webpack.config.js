const fs = require('node:fs');
const path = require('node:path');
const { EsbuildPlugin } = require('esbuild-loader');
const tsx = require('tsx/cjs/api');
const webpack = require('webpack');
const { licenseNotices } = require('./scripts/licenses');

const DIST = path.join(__dirname, 'dist');
/** A closed network sets this to its own copy of Office.js. */
const OFFICE_JS_URL = process.env.OFFICE_JS_URL || 'https://appsforoffice.microsoft.com/lib/1/hosted/office.js';
/** WebView2 and Safari 14; Excel with the Internet Explorer webview has no custom functions anyway. */
const BROWSERS = 'es2020';
const NODE = 'node20';

const read = (file) => fs.readFileSync(path.join(__dirname, file));
const load = (file) => tsx.require(file, __filename);

/** A plugin that adds the files which `filesOf(compilation)` gives as { name: content }. */
const emit = (filesOf) => (compiler) =>
  compiler.hooks.thisCompilation.tap('emit', (compilation) =>
    compilation.hooks.processAssets.tap(
      { name: 'emit', stage: webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT },
      () => {
        if (compilation.errors.length > 0) return;
        for (const [name, content] of Object.entries(filesOf(compilation))) {
          compilation.emitAsset(name, new webpack.sources.RawSource(content));
        }
      },
    ),
  );

const noticesOf = (name, compilation) =>
  licenseNotices(
    `${name}.js`,
    [...compilation.modules].flatMap((module) =>
      (module.modules ?? [module]).flatMap(({ resource }) => resource ?? []),
    ),
  );

/** One self-contained script. `import()` adds no file: it only puts off running a heavy library until it is needed. */
function bundle(name, entry, target, { output, plugins = [], ...rest }) {
  return {
    name,
    mode: 'production',
    context: __dirname,
    target: target === NODE ? NODE : ['web', target],
    entry: { [name]: entry },
    output: { path: DIST, compareBeforeEmit: false, ...output },
    // Only exceljs's streaming reader, which is not used, needs unzipper; one of its parts states no licence.
    resolve: { extensions: ['.ts', '.tsx', '.js', '.json'], alias: { unzipper: false } },
    module: {
      parser: { javascript: { dynamicImportMode: 'eager' } },
      rules: [
        { test: /\.woff$/, type: 'asset/inline' },
        { test: /\.csv$/, type: 'asset/source' },
        { test: /\.tsx?$/, loader: 'esbuild-loader', options: { target } },
      ],
    },
    optimization: { minimizer: [new EsbuildPlugin({ target, css: true, legalComments: 'none', charset: 'utf8' })] },
    performance: false,
    stats: 'errors-warnings',
    plugins: [
      emit((compilation) => ({ [`${name}.licenses.txt`]: noticesOf(name, compilation) })),
      // zip.js asks for its own address, which would put a path of the building computer in the bundle.
      new webpack.DefinePlugin({ 'import.meta.url': 'undefined' }),
      ...plugins,
    ],
    ...rest,
  };
}

function metadataFiles() {
  const { metadataOf } = load('./src/functions/metadata.ts');
  const json = (lang) => JSON.stringify(metadataOf(lang), null, 2);
  return { 'functions.json': json('ru'), 'functions.en.json': json('en') };
}

function paneFiles(compilation) {
  const { offlinePage, withOfficeJs } = load('./src/cli/site/page.ts');
  const page = read('src/taskpane/taskpane.html').toString();
  const built = (name) => compilation.getAsset(name).source.source().toString();
  const icons = fs.readdirSync(path.join(__dirname, 'assets')).filter((name) => name.endsWith('.png'));
  return {
    'manifest.xml': read('manifest.xml'),
    'taskpane.html': withOfficeJs(page, OFFICE_JS_URL),
    'gasrisk-offline.html': offlinePage(
      page,
      built('taskpane.js'),
      built('taskpane.css'),
      built('taskpane.licenses.txt'),
    ),
    ...Object.fromEntries(icons.map((name) => [`assets/${name}`, read(`assets/${name}`)])),
  };
}

const executable = (compiler) =>
  compiler.hooks.afterEmit.tap('executable', () => fs.chmodSync(path.join(DIST, 'cli.js'), 0o755));

module.exports = [
  bundle('functions', './src/functions/main.ts', BROWSERS, { plugins: [emit(metadataFiles)] }),
  bundle('cli', './src/cli/main.ts', NODE, {
    node: { __dirname: false, __filename: false },
    plugins: [new webpack.BannerPlugin({ banner: '#!/usr/bin/env node', raw: true }), executable],
  }),
  // Static exports, so that an ES module can import them by name too.
  bundle('index', './src/index.ts', NODE, { output: { library: { type: 'commonjs-static' } } }),
  bundle('taskpane', './src/taskpane/main.tsx', BROWSERS, { experiments: { css: true }, plugins: [emit(paneFiles)] }),
];
