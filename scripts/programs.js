// The outside programs that tests use. Plain JavaScript, because `npm test` looks for them before anything is installed.
const fs = require('node:fs');
const path = require('node:path');

/** In CI a missing program is a failure, not a reason to skip. */
const IN_CI = ['true', '1'].includes(process.env.CI);

const windowsPlaces = (...files) =>
  [process.env.ProgramFiles, process.env['ProgramFiles(x86)']]
    .filter(Boolean)
    .flatMap((root) => files.map((file) => path.join(root, file)));

const poppler = (command) => ({
  variable: `GASRISK_${command.toUpperCase()}`,
  commands: [command],
  places: [],
  debian: ['poppler-utils'],
});

/**
 * `variable` names the executable outright; otherwise `commands` are sought on the PATH, then `places`.
 * `debian` lists its packages, and `partOf` is the package which shows that the program came from Debian.
 */
const PROGRAMS = {
  libreoffice: {
    variable: 'GASRISK_LIBREOFFICE',
    commands: ['soffice', 'libreoffice'],
    places: [
      '/Applications/LibreOffice.app/Contents/MacOS/soffice',
      ...windowsPlaces('LibreOffice/program/soffice.com'),
    ],
    debian: ['libreoffice-calc', 'libreoffice-writer', 'fonts-liberation', 'fonts-dejavu-core'],
    partOf: 'libreoffice-core',
  },
  gnumeric: { variable: 'GASRISK_GNUMERIC', commands: ['ssconvert'], places: [], debian: ['gnumeric'] },
  chromium: {
    variable: 'GASRISK_CHROMIUM',
    // The shell opens a page for a quarter of what the whole browser spends.
    commands: ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'],
    places: [
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      ...windowsPlaces('Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'),
    ],
    debian: ['chromium-headless-shell'],
    partOf: 'chromium-common',
  },
  pdftoppm: poppler('pdftoppm'),
  pdftotext: poppler('pdftotext'),
  pdfinfo: poppler('pdfinfo'),
};

function onPath(command) {
  const file = process.platform === 'win32' ? `${command}.exe` : command;
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter(Boolean)
    .map((folder) => path.join(folder, file));
}

/** The path of the program's executable, or undefined. */
function findProgram(program) {
  const { variable, commands, places } = PROGRAMS[program];
  const candidates = process.env[variable] ? [process.env[variable]] : [...commands.flatMap(onPath), ...places];
  return candidates.find((file) => fs.existsSync(file));
}

function howToEnable(program) {
  const { variable, debian } = PROGRAMS[program];
  return `install it (on Debian: apt-get install ${debian.join(' ')}) or set ${variable} to its executable`;
}

module.exports = { IN_CI, PROGRAMS, findProgram, howToEnable };
