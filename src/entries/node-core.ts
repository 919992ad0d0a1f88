// `assert-prime/core` under Node.
import { copyOf } from '../library/api/copy';
import { createLibrary } from '../library/api/library';
import { AssertionError, coreHost } from '../library/hosts/core';
import { EXTRAS } from '../library/node/extras';

export default createLibrary(copyOf({ AssertionError, ...EXTRAS }), coreHost);
