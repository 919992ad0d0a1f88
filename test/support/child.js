// Runs commands in child processes.
const { spawnSync } = require('node:child_process');
const { dirname, join } = require('node:path');

const IS_WINDOWS = process.platform === 'win32';

/**
 * With this variable, Node parses all of its certificates when it starts, which takes longer than
 * most of our test programs. So only the commands that download packages get it.
 */
const FOR_DOWNLOADS = { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS };

/** The variables that a command does not inherit, so that it behaves as in a user's own terminal. */
const DROPPED_VARIABLES = [
  // The library reads these.
  /^(NODE_NDEBUG|ASSERT_PRIME)/,
  // nyc sets these to load its hooks.
  /^(NODE_OPTIONS|NODE_PRELOAD|NYC_)/,
  // npm passes its settings to scripts. Only those that downloads need are kept.
  /^npm_(?!config_(registry|cache|userconfig))/,
  // Vite's build sets NODE_ENV in this process, and npm would then skip development tools.
  /^NODE_ENV/,
  // With either of these, pnpm and Yarn refuse to change a lock file.
  /^(CI|GITHUB_ACTIONS)$/,
];

/** Mocha cannot interrupt a test that waits for a command, so this ends a command that hangs. */
const TIME_LIMIT = 9 * 60 * 1000;

function cleanEnvironment() {
  const isInherited = (name) => !DROPPED_VARIABLES.some((pattern) => pattern.test(name));
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name)));
}

/** Runs a command that may fail, and returns its status and output. */
function attempt(command, args, { env, ...options } = {}) {
  const result = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: TIME_LIMIT,
    env: { ...cleanEnvironment(), NO_COLOR: '1', NODE_EXTRA_CA_CERTS: undefined, ...env },
    ...options,
  });
  if (result.error) throw result.error;
  // On Windows, Node prints an uncaught error with CRLF line endings.
  if (IS_WINDOWS && result.stderr) result.stderr = result.stderr.replaceAll('\r\n', '\n');
  return result;
}

/** Runs a command that must succeed, and returns what it printed. */
function run(command, args, options) {
  const { status, stdout, stderr } = attempt(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout.trim();
}

/**
 * Runs Node with coverage enabled, so that the files it loads from the checkout are counted. That
 * costs about half a second, so use it only for code that no test can reach in its own process.
 */
const attemptWithCoverage = (args, { env, ...options } = {}) =>
  attempt(process.execPath, args, {
    ...options,
    env: {
      ...process.env,
      NODE_NDEBUG: '',
      ASSERT_PRIME: '',
      NODE_EXTRA_CA_CERTS: undefined,
      ...env,
    },
  });

/** Runs a script on the runtime that is running the tests: Node, Bun or Deno. */
const runScript = (args, options) =>
  run(process.execPath, [...(globalThis.Deno ? ['run', '-A'] : []), ...args], options);

/** Runs npm. On Windows, `npm` is a batch file that only a shell can start, so Node runs its script. */
function runNpm(args, { env, ...rest } = {}) {
  const options = { ...rest, env: { ...FOR_DOWNLOADS, ...env } };
  if (!IS_WINDOWS) return run('npm', args, options);
  const script = process.env.npm_execpath?.endsWith('npm-cli.js')
    ? process.env.npm_execpath
    : join(dirname(process.execPath), 'node_modules', 'npm', 'bin', 'npm-cli.js');
  return run(process.execPath, [script, ...args], options);
}

module.exports = {
  FOR_DOWNLOADS,
  IS_WINDOWS,
  attempt,
  attemptWithCoverage,
  run,
  runNpm,
  runScript,
};
