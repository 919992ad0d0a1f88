// `assert-prime` everywhere but under Node.
import { copyOf } from '../library/api/context';
import { createLibrary } from '../library/api/library';
import { findStandard, portableHost } from '../library/hosts/portable';
import { memberMaker } from '../library/node-assert/member';

export const standard = findStandard();
export const toMember = memberMaker(standard.AssertionError);
export const copy = copyOf(standard);
export default createLibrary(copy, portableHost(standard, toMember));
