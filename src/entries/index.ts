import { createLibrary } from '../library/api/library';
import { nodeHost } from '../library/node/host';
import { readSettings } from '../library/modes/settings';

export default createLibrary(nodeHost, readSettings());
