import { createLibrary } from '../library/api/library';
import { coreHost } from '../library/hosts/core';
import { readSettings } from '../library/modes/settings';

export default createLibrary(coreHost, readSettings());
