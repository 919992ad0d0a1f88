// Job 3: a production bundle without the assertions. To turn them off with no build step, run the
// program with the environment variable NODE_NDEBUG=1.
import { esbuild as strip } from 'assert-prime/strip';
import { build } from 'esbuild';

await build({
  entryPoints: ['src/main.ts'],
  outfile: 'dist/bundle.js',
  bundle: true,
  format: 'esm',
  platform: 'node',
  // Calls through assert-prime are always stripped. `modules` adds the project's own file.
  plugins: [strip({ modules: ['./src/assert.ts'] })],
});
