import { createLibrary } from '../library/api/library';
import { portableHost } from '../library/hosts/portable';
import { readSettings } from '../library/modes/settings';

export default createLibrary(portableHost, readSettings());
