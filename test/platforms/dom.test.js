const { expect } = require('chai');
const { kindOf } = require('../..');
const { installed } = require('./tools');

const WINDOWS = {
  jsdom: async () => new (require(installed('jsdom')).JSDOM)().window,
  'happy-dom': async () => new (await import(installed('happy-dom', 'lib', 'index.js'))).Window(),
};

for (const [name, open] of Object.entries(WINDOWS)) {
  it(`the web objects of ${name} are recognised outside a test runner`, async () => {
    const window = await open();
    const values = [
      new window.URL('a:b'),
      new window.File([], 'a'),
      new window.FormData(),
      new window.AbortController().signal,
    ];
    expect(values.map(kindOf)).to.eql(['url', 'blob', 'formData', 'abortSignal']);
    window.close();
  });
}
