import { createLibrary } from './api/library';
import { portableHost } from './hosts/portable';
import { readSettings } from './modes/settings';

export default createLibrary(portableHost, readSettings());
