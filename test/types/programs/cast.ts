import { is, to, type } from 'assert-prime/cast';

declare const value: unknown;

typeOf(to(value, 'number')).is<number>();
typeOf(to(value, 'str')).is<string>();
typeOf(to(value, 'a')).is<unknown[]>();
typeOf(type(value) === 'array').is<boolean>();
if (is(value, 'bool')) typeOf(value).is<boolean>();
// @ts-expect-error
to(value, 'integer');
