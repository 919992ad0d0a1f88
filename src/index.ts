import { createLibrary } from './api/library';
import { nodeHost } from './node/host';
import { readSwitch } from './registry/switch';
import { useShortcuts } from './speed';

useShortcuts();

export default createLibrary(nodeHost, readSwitch());
