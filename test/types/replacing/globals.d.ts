// Helpers for the programs in this folder, which are compiled both as TypeScript and as JavaScript.
interface Options {
  name: string;
  retries?: number;
  tags?: string[];
  onDone?: (error: Error) => void;
}

declare function unknownValue(): unknown;
declare function anyValue(): any;
declare function maybeText(): string | undefined;
declare function maybeError(): Error | null;
declare function someOptions(): Options;

/** These refuse `any`, which a failed import would give, and `never`. */
type Exactly<V> = 0 extends 1 & V ? [isAny: never] : [V] extends [never] ? [isNever: never] : [];
declare function needsText<V extends string>(value: V, ...rest: Exactly<V>): void;
declare function needsNumber<V extends number>(value: V, ...rest: Exactly<V>): void;
declare function needsNothing(value: null | undefined): void;
