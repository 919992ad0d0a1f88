import { createLibrary } from './api/library';
import { portableHost } from './api/portable';
import { readSwitch } from './registry/switch';

export default createLibrary(portableHost, readSwitch());
