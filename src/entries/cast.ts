export { to } from '../library/cast/convert';
export { is, type } from '../library/cast/names';
export type { Cast, TypeAlias, TypeName } from '../library/cast/names';
