// Loaded before the command, so that it tells its own peak resident memory, in kB, as it ends.
process.on('exit', () => console.error(process.resourceUsage().maxRSS));
