// `assert-prime/core` under Node.
import { copyOf } from '../library/api/copy';
import { createLibrary } from '../library/api/library';
import { AssertionError, coreHost } from '../library/hosts/core';
import { emitAtOnce } from '../library/node/emit';

export default createLibrary(copyOf({ AssertionError, emitter: emitAtOnce }), coreHost);
