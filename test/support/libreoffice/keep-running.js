// Keeps LibreOffice running for the process that forked this one. However that process ends, LibreOffice and its profile go.
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const [profile, program, ...flags] = process.argv.slice(2);
/** The program is only a launcher. LibreOffice itself writes its id here, once it listens for requests. */
const pidFile = path.join(profile, 'pid');
const pidOf = () => (fs.existsSync(pidFile) ? Number(fs.readFileSync(pidFile, 'utf8')) : 0);

function leave() {
  fs.rmSync(profile, { recursive: true, force: true, maxRetries: 3 });
  process.exit();
}

// With no document open, LibreOffice would leave after its first request.
spawn(program, [...flags, 'private:factory/scalc', `--pidfile=${pidFile}`], { stdio: 'ignore' }).on('exit', () => {
  // After a crash, each request starts a LibreOffice of its own, which needs the profile's settings.
  if (process.connected && pidOf() > 0) return process.removeAllListeners('disconnect').once('disconnect', leave);
  leave();
});

const waiting = setInterval(() => {
  const pid = pidOf();
  if (pid === 0) return;
  clearInterval(waiting);
  const stop = () => process.kill(pid, 'SIGKILL');
  if (process.connected) process.once('disconnect', stop).send('listening');
  else stop();
}, 50);
