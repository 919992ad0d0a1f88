// What calling six imported names costs when they do nothing.
export function object() {}
export function number() {}
export function string() {}
export function optionalBool() {}
export function arrayOfString() {}
export function func() {}
