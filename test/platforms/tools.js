// Finds the runtimes and tools that the platform tests use. If one is missing, the test that needs
// it fails.
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

function installed(...parts) {
  const path = join(__dirname, 'node_modules', ...parts);
  if (existsSync(path)) return path;
  throw new Error(`${parts.join('/')} is missing. Run: npm run install:platforms`);
}

function onPath(name) {
  const paths = process.env.PATH.split(delimiter).map((folder) => join(folder, name));
  const found = paths.find(existsSync);
  if (found) return found;
  throw new Error(`${name} is not on the PATH. Run: apt-get install ${name}`);
}

const node = (version) => installed(`node${version}`, 'bin', 'node');
const deno = () => installed('@deno', 'linux-x64-glibc', 'deno');

/** The command that runs a script, for each runtime. */
const RUNTIMES = {
  ...Object.fromEntries(
    [18, 20, 22, 24, 26].map((version) => [`Node ${version}`, () => [node(version)]]),
  ),
  Bun: () => [installed('@oven', 'bun-linux-x64', 'bin', 'bun')],
  Deno: () => [deno(), 'run', '-A'],
};

async function withViteServer(project, config, use) {
  const { createServer } = await import(installed('vite', 'dist', 'node', 'index.js'));
  const { env } = process;
  // The server sets NODE_ENV, which would affect later builds.
  process.env = { ...env };
  const server = await createServer({
    root: project.folder,
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false },
    ...config,
  });
  try {
    return await use(server);
  } finally {
    await server.close();
    process.env = env;
  }
}

module.exports = { withViteServer, RUNTIMES, installed, onPath, node, deno };
