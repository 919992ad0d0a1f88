// Runs commands in child processes.
const { spawnSync } = require('node:child_process');

/** Returns the environment without coverage hooks, npm's settings and the library's variables. */
function cleanEnvironment() {
  const isInherited = (name) =>
    !/^(NODE_OPTIONS|NODE_NDEBUG|ASSERT_PRIME|NYC_|NODE_PRELOAD|npm_(?!config_(registry|cache|userconfig)))/.test(
      name,
    );
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name)));
}

/** Runs a command that may fail, and returns its status and output. */
function attempt(command, args, { env, ...options } = {}) {
  const result = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 170000,
    env: { ...cleanEnvironment(), NO_COLOR: '1', ...env },
    ...options,
  });
  if (result.error) throw result.error;
  return result;
}

/** Runs a command that must succeed, and returns what it printed. */
function run(command, args, options) {
  const { status, stdout, stderr } = attempt(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout.trim();
}

/** Runs Node with coverage enabled, so that the files it loads from the checkout are counted. */
const attemptWithCoverage = (args, { env, ...options } = {}) =>
  attempt(process.execPath, args, {
    ...options,
    env: { ...process.env, NODE_NDEBUG: '', ASSERT_PRIME: '', ...env },
  });

/** Runs a script on the runtime that is running the tests: Node, Bun or Deno. */
const runScript = (args, options) =>
  run(process.execPath, [...(globalThis.Deno ? ['run', '-A'] : []), ...args], options);

module.exports = { attempt, attemptWithCoverage, run, runScript };
