// The sample values of all built-in types. `foreignSamples` are created in another realm.
const vm = require('node:vm');
const { createSamples } = require('./fixtures');

const node = {
  Buffer,
  stream: require('node:stream'),
  http: require('node:http'),
  events: require('node:events'),
};

module.exports = {
  samples: createSamples(globalThis, node),
  foreignSamples: createSamples(vm.runInNewContext('globalThis')),
};
