// The switch is read at load, so showing it takes a second process.
const { execFileSync } = require('node:child_process');

console.log('\n$ NODE_NDEBUG=1 node examples/orders.js');
execFileSync(process.execPath, [require.resolve('./orders')], {
  env: { ...process.env, NODE_NDEBUG: '1' },
  stdio: 'inherit',
});
