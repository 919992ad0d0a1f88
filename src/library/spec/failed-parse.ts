// Recognises the result of a failed parse, such as that of Zod's `safeParse`. It is truthy, so a check
// that returned one would otherwise pass every value.
import * as catalogue from '../catalogue';
import { neverThrowing } from '../catalogue/built-in-type';
import { isError } from '../language/realm';
import { isReference, type AnyRecord } from '../language/values';

/** A failed Standard Schema result has `issues`. Valibot adds two keys, and ArkType adds a getter. */
const isStandardKey = (result: object, key: string): boolean =>
  key === 'message'
    ? !!Object.getOwnPropertyDescriptor(result, key)?.get
    : /^(?:issues|value|typed)$/.test(key);

function hasIssues(holder: unknown): boolean {
  const issues = isReference(holder) && holder.issues;
  return (
    Array.isArray(issues) &&
    issues.length > 0 &&
    issues.every((issue: AnyRecord) => typeof issue.message === 'string')
  );
}

/** A program's own record may have issues too, so the result must also have the form of a library's. */
export const isFailedParse = neverThrowing((value) => {
  const result = value as AnyRecord;
  // Valibot puts the issues on the result, and Zod on its `error`.
  if (result.success === false) return hasIssues(result) || hasIssues(result.error);
  if (!hasIssues(result)) return false;
  // Zod and Valibot throw an error that has the issues, and ArkType returns an array with a mark.
  if (isError(result) || result[' arkKind'] === 'errors') return true;
  return (
    catalogue.plainObject.check(result) &&
    Object.keys(result).every((key) => isStandardKey(result, key))
  );
});
