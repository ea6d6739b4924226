/** The words of `gasrisk site` and `gasrisk serve`. */
import { bilingual } from '../language';

export const siteHelp = {
  summary: bilingual(
    'записать файлы надстройки и манифест для вашего адреса HTTPS',
    'write the add-in’s files and manifest for your HTTPS address',
  ),
  url: bilingual(
    'адрес папки, из которой сервер будет отдавать файлы',
    'address of the folder that will serve the files',
  ),
  out: bilingual('папка, в которую записать файлы', 'folder to write the files to'),
  officeJs: bilingual(
    'адрес своей копии office.js, полный или относительно --url',
    'address of your own copy of office.js, whole or relative to --url',
  ),
};

export const siteText = bilingual(
  {
    badUrl: (name: string, value: string) =>
      `${name}: задано ${value}; допустимо: адрес папки вида https://сервер/gasrisk, без пароля, «?» и «#». По HTTP Excel надстройки не загружает.`,
    badOfficeJs: (name: string, value: string) =>
      `${name}: задано ${value}; допустимо: адрес HTTPS без пароля, который оканчивается на /office.js.`,
    notBuilt: (file: string) => `Нет файла надстройки ${file}. Выполните npm run build или установите пакет заново.`,
    written: (folder: string, url: string, manifest: string, offline: string) => [
      `Файлы надстройки записаны в ${folder}.`,
      `1. Опубликуйте эту папку по адресу ${url}/`,
      `2. Откройте в браузере ${url}/taskpane.html: панель должна появиться без предупреждений о сертификате.`,
      `3. Подключите в Excel манифест ${manifest} (см. docs/manual/01-install.md).`,
      `Без Excel и без сети работает ${offline}`,
    ],
  },
  {
    badUrl: (name, value) =>
      `${name}: ${value} given; allowed: a folder’s address such as https://server/gasrisk, with no password, “?” or “#”. Excel loads no add-in over HTTP.`,
    badOfficeJs: (name, value) =>
      `${name}: ${value} given; allowed: an HTTPS address with no password that ends in /office.js.`,
    notBuilt: (file) => `The add-in’s file ${file} is missing. Run npm run build, or install the package again.`,
    written: (folder, url, manifest, offline) => [
      `The add-in’s files are in ${folder}.`,
      `1. Publish that folder at ${url}/`,
      `2. Open ${url}/taskpane.html in a browser: the pane should appear with no certificate warning.`,
      `3. Add the manifest ${manifest} to Excel (see docs/manual/01-install.md).`,
      `With no Excel and no network, use ${offline}`,
    ],
  },
);

export const serveHelp = {
  summary: bilingual(
    'открыть панель на этом компьютере для Excel или браузера',
    'serve the pane on this computer, for Excel or a browser',
  ),
  port: bilingual('порт; по умолчанию 3000, 0 — любой свободный', 'port; 3000 by default, 0 for any free one'),
  http: bilingual('обычный HTTP, даже если есть сертификат', 'plain HTTP, even if there is a certificate'),
  installCertificate: bilingual(
    'создать сертификат для localhost и добавить его в доверенные: он нужен Excel',
    'make a certificate for localhost and have this computer trust it, as Excel requires',
  ),
};

export const serveText = bilingual(
  {
    inBrowser: (page: string) => `Панель в браузере: ${page}`,
    needsCertificate: (command: string) => [
      'Для Excel нужен HTTPS. Эта команда создаст сертификат для localhost на 30 дней и добавит его в доверенные:',
      `  ${command} serve --install-certificate`,
    ],
    inExcel: (manifest: string) => [
      `Панель в Excel: подключите манифест ${manifest}`,
      '  Windows: положите его в общую папку и укажите её в «Доверенных каталогах надстроек».',
      '  Mac: скопируйте его в ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef.',
      '  В интернете: «Надстройки» → «Отправить мою надстройку».',
      '  Затем на вкладке «Главная» нажмите кнопку GASRISK. Подробнее: docs/manual/01-install.md',
    ],
    howToStop: 'Сервер доступен только с этого компьютера. Остановить: Ctrl+C.',
    cannotListen: (port: number, code: string) =>
      `Порт ${port} занят или недоступен (${code}). Укажите другой флагом --port.`,
    bothProtocols: 'Флаги --http и --install-certificate исключают друг друга.',
    noCertificateTool: (name: string) =>
      `Сертификат создаёт пакет ${name}, а его нет. Установите его рядом с gasrisk: npm install ${name} (с флагом -g, если так установлен gasrisk).`,
    certificateFailed: 'Сертификат не установлен; причина указана выше.',
  },
  {
    inBrowser: (page) => `The pane in a browser: ${page}`,
    needsCertificate: (command) => [
      'Excel needs HTTPS. This makes a 30-day certificate for localhost and has this computer trust it:',
      `  ${command} serve --install-certificate`,
    ],
    inExcel: (manifest) => [
      `The pane in Excel: add the manifest ${manifest}`,
      '  Windows: put it in a shared folder, and list that under Trusted Add-in Catalogs.',
      '  Mac: copy it to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef.',
      '  On the web: Add-ins → Upload My Add-in.',
      '  Then press the GASRISK button on the Home tab. More: docs/manual/01-install.md',
    ],
    howToStop: 'Only this computer can reach the server. Ctrl+C stops it.',
    cannotListen: (port, code) => `Port ${port} is taken or not allowed (${code}). Give another with --port.`,
    bothProtocols: 'The flags --http and --install-certificate exclude each other.',
    noCertificateTool: (name) =>
      `The package ${name} makes the certificate, and it is missing. Install it beside gasrisk: npm install ${name} (with -g if gasrisk was installed so).`,
    certificateFailed: 'The certificate was not installed; the cause is shown above.',
  },
);
