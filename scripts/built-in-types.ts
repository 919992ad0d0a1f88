// Writes out the declarations of the built-in types. Mapped types would lose their comments, read
// badly in an editor, and cost every compilation thousands of instantiations.
import { mkdirSync, writeFileSync } from 'node:fs';
import { FORMS, memberName, type Form } from '../src/library/registry/names';
import type { Row } from './catalogue';

/** These types narrow to Node's classes, except in `core`, which has no @types/node. */
const NODE_CLASSES: Record<string, string> = {
  buffer: 'Buffer',
  stream: 'Stream',
  readable: 'Readable',
  writable: 'Writable',
  duplex: 'Duplex',
  eventEmitter: 'EventEmitter',
};

/** What `not.x` narrows to for these types. An intersection works for a type parameter too. */
const NEGATED_TYPES: Record<string, string> = {
  nullish: 'NonNullable<V>',
  undefined: 'V & ({} | null)',
  null: 'V & ({} | undefined)',
};

const DOC_PREFIXES: Record<Form, string> = {
  standard: 'Accepts:',
  optional: 'Accepts `null`, `undefined`, or:',
  arrayOf: 'Accepts an array in which each element is:',
  optionalArrayOf: 'Accepts `null`, `undefined`, or an array in which each element is:',
};

const OR_NULLISH = ' | null | undefined';

const createDoc = ({ rule }: Row, form: Form): string => `${DOC_PREFIXES[form]} ${rule}`;

/** Any type but a plain name is put in parentheses, because `[]` binds tightly. */
const arrayType = (type: string): string => (/^\w+$/.test(type) ? `${type}[]` : `(${type})[]`);

/** Whether `NeedsGenericSignature` holds for a type. The editor's tests fail if the two disagree. */
const needsGenericSignature = (type: string): boolean =>
  type.endsWith(']') ||
  ['AnyFunction', 'Sized'].includes(type) ||
  ['Record<PropertyKey', 'Map<', 'Set<'].some((start) => type.startsWith(start));

const isArrayForm = (form: Form): boolean => form === 'arrayOf' || form === 'optionalArrayOf';

const isOptionalForm = (form: Form): boolean => form === 'optional' || form === 'optionalArrayOf';

/** The TypeScript type of the values that pass one form of a type. */
function acceptedType({ type }: Row, form: Form): string {
  const single = type.includes('=>') ? `(${type})` : type;
  const present = isArrayForm(form) ? arrayType(type) : single;
  return isOptionalForm(form) ? present + OR_NULLISH : present;
}

/**
 * At a call of an overloaded member, an editor shows the first signature's comment and not the
 * member's. So that signature is written out with the comment. The compiler drops the identical
 * signature in `rest`.
 */
const overloaded = (row: Row, form: Form, first: string, rest: string): string =>
  `{\n/** ${createDoc(row, form)} */\n${first} } & ${rest}`;

function assertionType(row: Row, form: Form): string {
  const { type, isPrimitive } = row;
  const accepted = acceptedType(row, form);
  const narrowing = `<V>(value: NonGeneric<V, ${accepted}>, label?: Label | number): asserts value is Narrowed<V, ${accepted}>`;
  const generic = (rest: string): string => overloaded(row, form, narrowing, rest);
  const plain = '(value: unknown, label?: Label | number) => asserts value is';
  if (form === 'arrayOf') return generic(`ListAssertion<${arrayType(type)}>`);
  if (form === 'optionalArrayOf') return generic(`ListAssertion<${arrayType(type)}, Nullish>`);
  if (form === 'standard')
    return needsGenericSignature(type) ? generic(`Assertion<${type}>`) : `${plain} ${type}`;
  // The optional form leaves `any` as it is, and takes a type argument as in @types/assert-plus.
  const lenient = `(value: V${OR_NULLISH}, label?: Label | number)`;
  if (isPrimitive) return `<V>${lenient} => asserts value is (V & (${type}))${OR_NULLISH}`;
  const first = `<V extends Wide<${type}>>${lenient}: asserts value is V${OR_NULLISH}`;
  return overloaded(row, form, `${first}; ${narrowing}`, `OptionalAssertion<${type}>`);
}

function guardType(row: Row, form: Form): string {
  const { name, type, isRefinement, isPrimitive } = row;
  const accepted = acceptedType(row, form);
  const absent = isOptionalForm(form) ? OR_NULLISH : '';
  const brand = isRefinement ? `'${name}'` : 'undefined';
  const generic = (rest: string): string =>
    overloaded(
      row,
      form,
      `<V>(value: NonGeneric<V, ${accepted}>): value is Guarded<V, ${accepted}, ${brand}>`,
      rest,
    );
  if (isArrayForm(form))
    return generic(
      `ListGuard<${arrayType(type)}, ${isOptionalForm(form) ? 'Nullish' : 'never'}, ${brand}>`,
    );
  if (name === 'defined') return `<V>(value: V) => value is V & (${accepted})`;
  if (!isRefinement && !needsGenericSignature(type))
    return `(value: unknown) => value is ${accepted}`;
  if (!isPrimitive) return generic(`Guard<${accepted}, ${brand}>`);
  return overloaded(
    row,
    form,
    `(value: unknown): value is ${type} & Passed<${brand}>${absent}`,
    `Filter<${accepted}>`,
  );
}

function negationType({ name, type, isRefinement }: Row): string {
  if (name in NEGATED_TYPES)
    return `<V>(value: V, label?: Label | number) => asserts value is ${NEGATED_TYPES[name]}`;
  return isRefinement ? 'VoidAssertion' : `Negation<${type}>`;
}

function negatedGuardType({ name, type, isRefinement }: Row): string {
  if (name in NEGATED_TYPES) return `<V>(value: V) => value is ${NEGATED_TYPES[name]}`;
  return isRefinement ? '(value: unknown) => boolean' : `NegatedGuard<${type}, '${name}'>`;
}

const member = (doc: string, name: string, type: string): string =>
  `  /** ${doc} */\n  ${name}: ${type};\n`;

const inEachForm =
  (typeOf: (row: Row, form: Form) => string) =>
  (row: Row): string =>
    FORMS.map((form) =>
      member(createDoc(row, form), memberName(row.name, form), typeOf(row, form)),
    ).join('');

const negated =
  (typeOf: (row: Row) => string) =>
  (row: Row): string =>
    member(`Accepts anything except: ${row.rule}`, row.name, typeOf(row));

const TABLES: Record<string, (row: Row) => string> = {
  Types: ({ rule, name, type }) => member(rule, name, type),
  Assertions: inEachForm(assertionType),
  Guards: inEachForm(guardType),
  Negations: negated(negationType),
  NegatedGuards: negated(negatedGuardType),
};

const uncapitalise = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

function declare(prefix: string, rows: Row[]): string {
  const tables = Object.entries(TABLES).map(([table, write]) => {
    const base = prefix === 'Common' ? '' : ` extends Common${table}`;
    return `export interface ${prefix}${table}${base} {\n${rows.map(write).join('')}}\n`;
  });
  const fields = Object.keys(TABLES).map((table) => `${uncapitalise(table)}: ${prefix}${table}`);
  return `${tables.join('\n')}\nexport interface ${prefix}Catalogue { ${fields.join('; ')} }\n`;
}

const IMPORTS: Record<string, string> = {
  '../../src/library/catalogue/shapes': 'AnyFunction Methods Sized',
  '../catalogue': 'Global WebFormData',
  '../forms':
    'Assertion Filter Guard Guarded Label ListAssertion ListGuard NegatedGuard Negation OptionalAssertion VoidAssertion',
  '../narrowing': 'NonGeneric Narrowed Nullish Passed Wide',
};

function write(file: string, body: string, imports: Record<string, string> = {}): void {
  const lines = Object.entries({ ...IMPORTS, ...imports }).flatMap(([path, names]) => {
    const used = names.split(' ').filter((name) => new RegExp(`\\b${name}\\b`).test(body));
    return used.length > 0 ? [`import type { ${used.join(', ')} } from '${path}';`] : [];
  });
  mkdirSync('types/generated', { recursive: true });
  writeFileSync(
    `types/generated/${file}`,
    `// Written by the build, from src/library/catalogue.\n${lines.join('\n')}\n\n${body}`,
  );
}

/** `DataView` takes a type argument only from TypeScript 5.7, and this one is its default. */
const withoutBufferArgument = (row: Row): Row => ({
  ...row,
  type: row.type.replaceAll('<ArrayBufferLike>', ''),
});

export function writeBuiltInTypes(catalogue: Row[]): void {
  const rows = catalogue.map(withoutBufferArgument);
  const nodeClasses = rows.filter(({ name }) => name in NODE_CLASSES);
  const forNode = nodeClasses.map((row) => ({
    ...row,
    type: NODE_CLASSES[row.name] as string,
    isRefinement: false,
  }));
  write(
    'core.ts',
    declare(
      'Common',
      rows.filter((row) => !nodeClasses.includes(row)),
    ) + declare('Core', nodeClasses),
  );
  write('node.ts', declare('Node', forNode), {
    './core': Object.keys(TABLES)
      .map((table) => `Common${table}`)
      .join(' '),
    'node:events': 'EventEmitter',
    'node:stream': 'Duplex Readable Stream Writable',
  });
}
