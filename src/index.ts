import { createLibrary } from './api/library';
import { nodeHost } from './hosts/node';
import { readSwitch } from './modes/switch';

export default createLibrary(nodeHost, readSwitch());
