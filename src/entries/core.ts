// `assert-prime/core` everywhere but under Node.
import { createContext } from '../library/api/context';
import { createLibrary } from '../library/api/library';
import { AssertionError, coreHost } from '../library/hosts/core';

export const context = createContext({ AssertionError });
export default createLibrary(context, coreHost);
