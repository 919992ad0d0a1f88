// A function that checks its arguments through named imports.
import { arrayOfString, func, number, object, optionalBool, string } from 'assert-prime';

export function connect(options) {
  object(options, 'options');
  number(options.port, 'options.port');
  string(options.host, 'options.host');
  optionalBool(options.secure, 'options.secure');
  arrayOfString(options.tags, 'options.tags');
  func(options.onReady, 'options.onReady');
  return options.port + options.tags.length;
}
