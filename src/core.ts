import { createLibrary } from './api/library';
import { coreHost } from './hosts/core';
import { readSwitch } from './modes/switch';

export default createLibrary(coreHost, readSwitch());
