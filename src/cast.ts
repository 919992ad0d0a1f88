export { to } from './cast/convert';
export { is, type } from './cast/names';
export type { Cast, TypeAlias, TypeName } from './cast/names';
