// Standard Schema v1 (https://standardschema.dev), in the direction of other libraries' schemas.
import { catalogue } from '../catalogue';
import { isFunction, isObject, isReference, type Members } from '../catalogue/realm';
import { read, UNREADABLE } from '../failure/describe';
import type { Fault } from '../failure/error';
import { silence } from '../registry/off';
import { always, createNode, type SpecNode } from './node';

interface Standard {
  readonly vendor: string;
  validate(value: unknown): { issues?: readonly { path?: readonly unknown[] }[] };
}

const standardOf = (schema: unknown): Standard => (schema as Members)['~standard'] as Standard;

export function isSchema(spec: unknown): boolean {
  const standard = isReference(spec) && spec['~standard'];
  return isReference(standard) && isFunction(standard.validate);
}

export const schemaNode = (schema: unknown): SpecNode =>
  createNode('schema', `${standardOf(schema).vendor} schema`, always, [], [schema]);

/** The schema's own messages are left out, as they often quote the value. */
export function schemaFaults({ expected, details }: SpecNode, value: unknown): Fault[] {
  const result = standardOf(details[0]).validate(value);
  if (catalogue.thenable.check(result)) {
    silence(result);
    throw new TypeError(`The ${expected} is async, and a spec must answer at once.`);
  }
  if (!result.issues) return [];
  // An empty list of issues is still a failure.
  return Array.from(result.issues.length > 0 ? result.issues : [{}], (issue) => {
    const keys = Array.from(issue.path ?? [], (step) => (isObject(step) ? step.key : step));
    const path: PropertyKey[] = [];
    let inner = value;
    for (const key of keys) {
      if (!catalogue.propertyKey.check(key) || inner === UNREADABLE) break;
      path.push(key as PropertyKey);
      if (catalogue.map.check(inner)) inner = (inner as Map<unknown, unknown>).get(key);
      else inner = isReference(inner) ? read(inner, key as PropertyKey) : undefined;
    }
    return { expected, path, value: inner };
  });
}
