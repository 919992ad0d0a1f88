// Every other program rests on `typeOf`, so it has to be able to fail.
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
