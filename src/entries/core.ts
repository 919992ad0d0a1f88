// `assert-prime/core` everywhere but under Node.
import { copyOf } from '../library/api/context';
import { createLibrary } from '../library/api/library';
import { AssertionError, coreHost } from '../library/hosts/core';

export const copy = copyOf({ AssertionError });
export default createLibrary(copy, coreHost);
