const { spawnSync } = require('node:child_process');

/** The environment without coverage hooks, npm's settings for this run, or the switch. */
function cleanEnvironment() {
  const isInherited = (name) =>
    !/^(NODE_OPTIONS|NODE_NDEBUG|ASSERT_PRIME|NYC_|NODE_PRELOAD|npm_(?!config_(registry|cache|userconfig)))/.test(
      name,
    );
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name)));
}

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

/** Runs a command that must succeed, and gives what it printed. */
function run(command, args, options) {
  const { status, stdout, stderr } = attempt(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout.trim();
}

/** Runs Node with this run's coverage hooks, which count what it loads from the checkout. */
const attemptCounted = (args, { env, ...options } = {}) =>
  attempt(process.execPath, args, {
    ...options,
    env: { ...process.env, NODE_NDEBUG: '', ASSERT_PRIME: '', ...env },
  });

/** Runs a script on whichever runtime runs the tests. */
const runScript = (args, options) =>
  run(process.execPath, [...(globalThis.Deno ? ['run', '-A'] : []), ...args], options);

module.exports = { attempt, attemptCounted, run, runScript };
