// Runs orders.js with assertions disabled. NODE_NDEBUG is read at load, so this takes a new process.
const { execFileSync } = require('node:child_process');

console.log('\n$ NODE_NDEBUG=1 node examples/orders.js');
execFileSync(process.execPath, [require.resolve('./orders')], {
  env: { ...process.env, NODE_NDEBUG: '1' },
  stdio: 'inherit',
});
