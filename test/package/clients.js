// Uses four packages that depend on assert-plus, and prints a report. Each package gets a real
// task, and a call with a bad argument.
const { generateKeyPairSync } = require('node:crypto');
const { createRequire } = require('node:module');
const dashdash = require('dashdash');
const jsprim = require('jsprim');
const sshpk = require('sshpk');
const VError = require('verror');

const options = [{ names: ['port', 'p'], type: 'positiveInteger' }];

const tasks = {
  sshpk() {
    const pem = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({
      type: 'pkcs8',
      format: 'pem',
    });
    const key = sshpk.parsePrivateKey(pem);
    const signature = key.createSign('sha256').update('text').sign();
    return sshpk
      .parseKey(key.toPublic().toString('ssh'))
      .createVerify('sha256')
      .update('text')
      .verify(signature);
  },
  verror: () =>
    new VError({ cause: new Error('disk full'), info: { id: 1 } }, 'saving %s', 'a').message,
  jsprim: () => jsprim.flattenObject({ a: { b: 1 } }, 2),
  dashdash: () => dashdash.parse({ options, argv: ['node', 'app', '-p', '80'] }).port,
};

const misuses = {
  sshpk: () => sshpk.parseKey(42),
  verror: () => VError.findCauseByName(new Error('disk full'), 5),
  jsprim: () => jsprim.parseInteger(5),
  dashdash: () => dashdash.createParser({ options, interspersed: 'yes' }),
};

function getRejection(misuse) {
  try {
    misuse();
  } catch (error) {
    if (error.name === 'AssertionError') return error.message;
  }
  return null;
}

const report = Object.keys(tasks).map((name) => ({
  name,
  library: createRequire(require.resolve(name))('assert-plus/package.json').name,
  result: tasks[name](),
  rejection: getRejection(misuses[name]),
}));
console.log(JSON.stringify(report));
