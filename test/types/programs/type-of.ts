// The other programs rely on `typeOf`, so this one checks that it rejects a wrong type.
declare const text: string;
declare const lax: any;
declare const laxList: any[];
declare const nothing: never;

typeOf(text).is<string>();
// @ts-expect-error
typeOf(text).is<string | null>();
// @ts-expect-error
typeOf(text).is<'a'>();
// @ts-expect-error
typeOf(lax).is<string>();
// @ts-expect-error
typeOf(laxList).is<string[]>();
// @ts-expect-error
typeOf(nothing).is<string>();

export {};
