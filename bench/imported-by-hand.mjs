// The control for named-imports.mjs: what importing any six functions by name costs.
import { arrayOfString, func, number, object, optionalBool, string } from './checks-by-hand.mjs';

export function connect(options) {
  object(options, 'options');
  number(options.port, 'options.port');
  string(options.host, 'options.host');
  optionalBool(options.secure, 'options.secure');
  arrayOfString(options.tags, 'options.tags');
  func(options.onReady, 'options.onReady');
  return options.port + options.tags.length;
}
