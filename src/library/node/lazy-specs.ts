// What Node's entries load when a program first uses a spec.
export { createSpecEngine } from '../spec';
export { compile } from './codegen/compile';
