import { createLibrary } from './api/library';
import { nodeHost } from './hosts/node';
import { readSettings } from './modes/settings';

export default createLibrary(nodeHost, readSettings());
