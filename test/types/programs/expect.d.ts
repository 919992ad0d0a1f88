type IsAny<T> = 0 extends 1 & T ? true : false;
type Elements<T> = T extends readonly (infer Element)[] ? Element : never;
type Shape<T> = [T, IsAny<T>, IsAny<Elements<T>>];
type Same<A, B> = [Shape<A>, Shape<B>] extends [Shape<B>, Shape<A>] ? true : false;

/** `typeOf(value).is<T>()` compiles only if the value's type is T, no wider and no narrower. */
declare function typeOf<V>(value: V): {
  is<T>(...mismatch: Same<V, T> extends true ? [] : [actual: V, mismatch: never]): void;
};
