import { kind, type Entry, type GlobalClass } from './entry';
import { workingAs } from './instances';

const webClass = <Name extends string>(
  name: Name,
  member: string,
  type: string,
  methods: string,
): Entry<GlobalClass<Name>> => kind(workingAs(name, member, type, methods));

/** A `URL` object. */
export const url = webClass('URL', 'href', 'string', 'toJSON');
/** A `URLSearchParams`. */
export const urlSearchParams = webClass('URLSearchParams', 'has', 'boolean', 'append getAll sort');
/** An `AbortSignal`. */
export const abortSignal = webClass('AbortSignal', 'aborted', 'boolean', 'addEventListener');
/** A `Blob` or a `File`. */
export const blob = webClass('Blob', 'size', 'number', 'slice');
/** A `FormData`. */
export const formData = webClass('FormData', 'has', 'boolean', 'append getAll entries');
/** A web `ReadableStream`. */
export const readableStream = webClass('ReadableStream', 'locked', 'boolean', 'getReader cancel');
/** A web `WritableStream`. */
export const writableStream = webClass('WritableStream', 'locked', 'boolean', 'getWriter abort');
