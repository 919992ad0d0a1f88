// A real `next build`, with Turbopack and the config that the docs give.
const { readdirSync } = require('node:fs');
const { expect } = require('chai');
const { attempt } = require('../support/child');
const { listCodeBlocks } = require('../support/markdown');
const { createProject, TOOL_PEERS } = require('../support/project');
const { installed, node } = require('./tools');

const CONFIG = listCodeBlocks('docs/set-up.md').find(({ file }) => file === 'next.config.mjs').code;

const APP = {
  'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
  'lib/assert.ts': "export { default } from 'assert-prime';",
  'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>;',
  'app/page.jsx': `import assert from 'assert-prime';
    import { Counter } from './counter';
    export default function Page() {
      const items = ['a'];
      let said = 'server passed';
      try { assert(items.length > 2); } catch (error) { said = error.message; }
      return <main><pre>{said}</pre><Counter start={-1} /></main>;
    }`,
  'app/counter.tsx': `'use client';
    import { ok, uint } from 'assert-prime';
    import own from '@/lib/assert';
    export function Counter({ start }: { start: number }) {
      let said = 'client passed';
      try { ok(start >= 0); uint(start); own.ok(start); } catch (error) { said = (error as Error).message; }
      return <pre id="counter">{said}</pre>;
    }`,
};

function build(config) {
  const project = createProject(...TOOL_PEERS).write({
    ...APP,
    'docs.config.mjs': config,
    // The packages are links to another folder, and the types are not ours to check.
    'next.config.mjs': `import config from './docs.config.mjs';
      export default { ...config, turbopack: { ...config.turbopack, root: '/' }, typescript: { ignoreBuildErrors: true } };`,
  });
  for (const name of ['next', 'react', 'react-dom', '@types/react'])
    project.link(name, installed(name));
  project.link('typescript').link('@types/node');
  const { status, stdout, stderr } = attempt(
    node(24),
    [installed('next', 'dist', 'bin', 'next'), 'build'],
    {
      cwd: project.folder,
      env: { NEXT_TELEMETRY_DISABLED: '1' },
    },
  );
  expect(status, stdout + stderr).to.equal(0);
  expect(stdout).to.include('Turbopack');
  const scripts = readdirSync(project.path('.next/static'), { recursive: true }).filter((name) =>
    name.endsWith('.js'),
  );
  return {
    page: project.read('.next/server/app/index.html'),
    client: scripts.map((name) => project.read(`.next/static/${name}`)).join(''),
  };
}

describe('Next.js', () => {
  it('strips, so that its client files hold none of the library', () => {
    const options = "{ loader, options: { modules: ['./lib/assert.ts'] } }";
    const { page, client } = build(CONFIG.replace('[loader]', `[${options}]`));
    expect(page).to.include('server passed').and.include('client passed');
    expect(client)
      .to.include('client passed')
      .and.not.match(/AssertionError|assert-prime|NODE_NDEBUG/);
  });

  it('explains in a server and a client component', () => {
    const { page, client } = build(
      CONFIG.replace("'assert-prime/strip/loader'", "'assert-prime/explain/loader'"),
    );
    expect(page)
      .to.match(/items\.length +1\n +items +\[/)
      .and.match(/ok\(start &gt;= 0\)\n +start +-1/);
    expect(client)
      .to.match(/AssertionError/)
      .and.include('ok(start');
  });
});
