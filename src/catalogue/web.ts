import { kind, type Entry, type GlobalClass } from './entry';
import { branded } from '../language/realm';

const webClass = <Name extends string>(name: Name, member: string): Entry<GlobalClass<Name>> =>
  kind(branded(name, member));

export const web = {
  /** A `URL` object. */
  url: webClass('URL', 'href'),
  /** A `URLSearchParams`. */
  urlSearchParams: webClass('URLSearchParams', 'has'),
  /** An `AbortSignal`. */
  abortSignal: webClass('AbortSignal', 'aborted'),
  /** A `Blob` or a `File`. */
  blob: webClass('Blob', 'size'),
  /** A `FormData`. */
  formData: webClass('FormData', 'has'),
  /** A web `ReadableStream`. */
  readableStream: webClass('ReadableStream', 'locked'),
  /** A web `WritableStream`. */
  writableStream: webClass('WritableStream', 'locked'),
};
