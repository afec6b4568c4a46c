// All in one process, so that the signal which npm passes on reaches the launcher.
await import('./install.js');
await import('./build.js');
process.argv.splice(2, 0, 'start');
await import('../tooling/cli/dist/main.js');
