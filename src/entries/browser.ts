// `assert-prime` everywhere but under Node.
import { createContext } from '../library/api/context';
import { createLibrary } from '../library/api/library';
import { findAssertSource, createPortableHost } from '../library/hosts/portable';
import { createMemberFactory } from '../library/node-assert/member';

export const source = findAssertSource();
export const toMember = createMemberFactory(source.AssertionError);
export const context = createContext(source);
export default createLibrary(context, createPortableHost(source, toMember));
