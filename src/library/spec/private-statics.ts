// A private static member can be read only from the original class, and not from the wrapper that
// `defend` returns. So a static method or accessor that reads one through `this` gets the original.
import type { Caller } from '../failure/error';
import { readFunctionCode, usesThis } from '../language/function-code';
import { withoutPrototype } from '../language/properties';
import { isFunction, type AnyRecord } from '../language/values';

/** A private name, or one of the helpers that tsc, Babel, SWC and esbuild replace it with. */
const PRIVATE_ACCESS =
  / #|_class_?(?:static_?)?private_?(?:field|method)|_assert_?class_?brand| __private(?:Get|Set|Method|Wrapper|In)[$\d]* /i;

/** The uses of `this` that work on the wrapper: `new this()`, `instanceof this`, and reading a public member. */
const PUBLIC_USE = / (?:new|instanceof) this(?! \. #)| this (?:\? )?\. (?!#)/g;

/** Only the text can tell. `new this()` in such a member makes an instance that is not checked. */
function needsOriginal(member: unknown): boolean {
  const code = readFunctionCode(member);
  return PRIVATE_ACCESS.test(code) && usesThis(code.replace(PUBLIC_USE, ' '));
}

export function forwardStatics(fn: object, defended: object): void {
  const apply = (member: Caller, self: unknown, args: unknown[]): unknown =>
    Reflect.apply(member, self === defended ? fn : self, args);
  for (const key of Reflect.ownKeys(fn)) {
    const descriptor = withoutPrototype({
      ...Object.getOwnPropertyDescriptor(fn, key),
    }) as AnyRecord;
    for (const field of descriptor.enumerable ? [] : ['value', 'get', 'set']) {
      const member = descriptor[field];
      if (!isFunction(member) || !needsOriginal(member)) continue;
      descriptor[field] = new Proxy(member, withoutPrototype({ apply }));
      Object.defineProperty(defended, key, descriptor);
    }
  }
}
