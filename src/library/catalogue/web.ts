import { kind, type Entry, type GlobalClass } from './entry';
import { workingAs } from './instances';

const webClass = <Name extends string>(
  name: Name,
  member: string,
  type: string,
  methods: string,
): Entry<GlobalClass<Name>> => kind(workingAs(name, member, type, methods));

export const web = {
  /** A `URL` object. */
  url: webClass('URL', 'href', 'string', 'toJSON'),
  /** A `URLSearchParams`. */
  urlSearchParams: webClass('URLSearchParams', 'has', 'boolean', 'append getAll sort'),
  /** An `AbortSignal`. */
  abortSignal: webClass('AbortSignal', 'aborted', 'boolean', 'addEventListener'),
  /** A `Blob` or a `File`. */
  blob: webClass('Blob', 'size', 'number', 'slice'),
  /** A `FormData`. */
  formData: webClass('FormData', 'has', 'boolean', 'append getAll entries'),
  /** A web `ReadableStream`. */
  readableStream: webClass('ReadableStream', 'locked', 'boolean', 'getReader cancel'),
  /** A web `WritableStream`. */
  writableStream: webClass('WritableStream', 'locked', 'boolean', 'getWriter abort'),
};
