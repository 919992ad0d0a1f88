// Stripping loses no `always` check and no hand-written guard. test/platforms repeats this after
// each compiler.
const { testChecks } = require('./checks');
const { createComparer } = require('./compiled');

describe('a stripped project', () => testChecks(createComparer((code) => code)));
