// A function that checks its arguments through the default import.
import assert from 'assert-prime';

export function connect(options) {
  assert.object(options, 'options');
  assert.number(options.port, 'options.port');
  assert.string(options.host, 'options.host');
  assert.optionalBool(options.secure, 'options.secure');
  assert.arrayOfString(options.tags, 'options.tags');
  assert.func(options.onReady, 'options.onReady');
  return options.port + options.tags.length;
}
