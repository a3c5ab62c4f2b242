// npm passes SIGTERM to the shell that runs a script, and some shells do not pass it on.
// A server that loads this stops when its shell has gone.
const parent = process.ppid;

setInterval(() => {
  if (process.ppid !== parent) process.kill(process.pid, "SIGTERM");
}, 200).unref();
