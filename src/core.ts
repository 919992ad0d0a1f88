import { createLibrary } from './api/library';
import { coreHost } from './hosts/core';
import { readSettings } from './modes/settings';

export default createLibrary(coreHost, readSettings());
