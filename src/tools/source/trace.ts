// Follows each import of a listed module through members and variables to where it is used.
import type { Node } from 'oxc-parser';
import { OVERRIDABLE_MEMBERS } from '../../library/introspection';
import { holdsMembers, TEST_MODULE, type Meaning, type MeaningOf } from './meaning';
import { isFamiliar } from './options';
import { isCallOf, isFunctionNode, type Names, type Place, type Variable } from './scope';
import { isDiscarded, isNameOnly, isWritten, nameOf, textOf, widen } from './syntax';

/** A part of a listed module. */
interface Value {
  readonly meaning: Meaning;
  readonly module: string;
  /** The import that it comes from. */
  readonly origin: Place;
  /** The member that it was last reached by. */
  readonly name: string;
}

/** An expression whose value is known. */
export interface Use extends Value {
  readonly place: Place;
}

/** An import or a declarator that does nothing but bind these variables. */
export interface Binding {
  readonly place: Place;
  readonly variables: Variable[];
}

export class Tracer {
  readonly uses: Use[] = [];
  readonly bindings: Binding[] = [];
  /** Members that the file sets itself, which are then no longer the library's. */
  readonly overwritten = new Set<string>();
  /** Members whose names the file registers as types. */
  readonly registered = new Set<string>();

  constructor(
    private readonly names: Names,
    modules: ReadonlySet<string>,
    private readonly meaningOf: MeaningOf,
    private readonly earlier?: Tracer,
  ) {
    for (const place of names.imports) {
      const source = this.sourceOf(place.node);
      if (source !== undefined && modules.has(source)) this.followImport(place, source);
    }
  }

  private sourceOf(node: Node): string | undefined {
    if (node.type === 'TSExternalModuleReference') return node.expression.value;
    if (node.type !== 'CallExpression') return textOf((node as { source: Node }).source);
    // A `require` of the file's own is the real one only if `createRequire` made it.
    const own = this.names.variables.get(node.callee);
    const isReal = !own || own.declarations.every(({ parent }) => makesRequire(parent.node));
    return isReal ? textOf(node.arguments[0]) : undefined;
  }

  private followImport(place: Place, module: string): void {
    const { node, parent } = place;
    const whole = (meaning: Meaning): Value => ({
      meaning: module === TEST_MODULE ? 'runner' : meaning,
      module,
      origin: place,
      name: '',
    });
    if (node.type === 'CallExpression') {
      if (isInterop(place)) this.follow(parent, whole('namespace'));
      else this.follow(place, whole('module'));
    } else if (node.type === 'ImportExpression') {
      if (parent.node.type === 'AwaitExpression') this.follow(parent, whole('namespace'));
    } else if (parent.node.type === 'TSImportEqualsDeclaration') {
      this.bindings.push({
        place: parent,
        variables: [this.bind(parent.node.id, whole('module'))],
      });
    } else if (
      node.type === 'ImportDeclaration' &&
      node.specifiers.length > 0 &&
      !node.attributes?.length
    ) {
      const variables = node.specifiers.map((specifier) =>
        this.bind(
          specifier.local,
          specifier.type === 'ImportSpecifier'
            ? this.member(whole('namespace'), nameOf(specifier.imported))
            : whole(specifier.type === 'ImportDefaultSpecifier' ? 'module' : 'namespace'),
        ),
      );
      this.bindings.push({ place, variables });
    }
  }

  private member({ meaning: holder, module, origin }: Value, key: string | undefined): Value {
    const name = key ?? '';
    const isAssert = name === 'assert' && isModule(holder) && !isFamiliar(module);
    const usual = isAssert ? 'module' : this.meaningOf(holder, key);
    const meaning = this.earlier?.overwritten.has(name) ? 'kept' : usual;
    const isType = meaning !== 'kept' && this.earlier?.registered.has(name);
    return { meaning: isType ? 'assertion' : meaning, module, origin, name };
  }

  /** Follows the variable's references, if it always holds this one value. */
  private bind(identifier: Node, value: Value): Variable {
    const variable = this.names.variables.get(identifier) as Variable;
    const { declarations, references } = variable;
    if (declarations.length === 1 && !references.some(({ place }) => isWritten(widen(place)))) {
      for (const { place, isCertain } of references) {
        if (isCertain && !isNameOnly(place)) this.follow(place, value);
      }
    }
    return variable;
  }

  /** Binds a pattern's names. It returns false if the pattern does more than bind. */
  private bindPattern(pattern: Node, value: Value, variables: Variable[]): boolean {
    if (pattern.type === 'Identifier') return variables.push(this.bind(pattern, value)) > 0;
    if (pattern.type !== 'ObjectPattern') return false;
    const results = pattern.properties.map((property) => {
      const name =
        property.type === 'Property' ? nameOf(property.key, property.computed) : undefined;
      return (
        name !== undefined &&
        this.bindPattern(property.value as Node, this.member(value, name), variables)
      );
    });
    return results.every(Boolean);
  }

  private follow(start: Place, value: Value, isPure = true): void {
    const place = widen(start);
    const { parent, key } = place;
    const { node } = parent;
    const { meaning } = value;

    if (node.type === 'MemberExpression' && key === 'object' && holdsMembers(meaning)) {
      const name = nameOf(node.property, node.computed);
      if (!isWritten(widen(parent))) this.follow(parent, this.member(value, name), isPure);
      else if (name !== undefined) this.overwritten.add(name);
    } else if (node.type === 'CallExpression' && key === 'callee' && isDefiner(meaning)) {
      for (const name of node.arguments.flatMap(namesIn)) {
        if (OVERRIDABLE_MEMBERS.includes(name)) this.registered.add(name);
      }
      // The forms on a new, empty target are all that it has. The call itself must stay.
      const [target] = node.arguments;
      const isEmpty = target?.type === 'ObjectExpression' && target.properties.length === 0;
      if (meaning === 'registrar' && isEmpty && widen(parent).key === 'init') {
        this.follow(parent, { ...value, meaning: 'assertions' }, false);
      }
    } else if (node.type === 'CallExpression' && key === 'callee' && meaning === 'runner') {
      for (const callback of node.arguments.filter(isFunctionNode)) {
        const [context] = (callback as { params: Node[] }).params;
        if (context) this.bindPattern(context, { ...value, meaning: 'context' }, []);
      }
    } else if (meaning === 'observer' && isObserving(place)) {
      this.follow(parent, { ...value, meaning: 'module' }, false);
    } else if (node.type === 'VariableDeclarator' && key === 'init') {
      const variables: Variable[] = [];
      if (this.bindPattern(node.id, value, variables) && isPure) {
        this.bindings.push({ place: parent, variables });
      }
      if (node.id.type === 'Identifier') this.uses.push({ place: start, ...value });
    } else {
      this.uses.push({ place: start, ...value });
    }
  }
}

// The helpers with which tsc, Babel, SWC and esbuild make a namespace of what `require` gives.
const INTEROP = /^_+(?:import(?:Default|Star)|interop_?require_?(?:default|wildcard)|toESM)\d*$/i;

function isInterop({ key, parent: { node } }: Place): boolean {
  if (key !== 'arguments' || node.type !== 'CallExpression') return false;
  const { callee } = node;
  const names = callee.type === 'MemberExpression' ? [callee.object, callee.property] : [callee];
  return names.some((name) => name.type === 'Identifier' && INTEROP.test(name.name));
}

const isModule = (meaning: Meaning): boolean => meaning === 'module' || meaning === 'namespace';

const isDefiner = (meaning: Meaning): boolean => meaning === 'registrar' || meaning === 'definer';

/** The names that an argument of `register` or `define` may be giving. */
function namesIn(argument: Node): string[] {
  if (argument.type !== 'ObjectExpression') return [textOf(argument) ?? ''];
  return argument.properties.map(
    (each) => (each.type === 'Property' && nameOf(each.key, each.computed)) || '',
  );
}

/** Any other call of `observe` is one of a type that the program has registered by that name. */
const isObserving = ({ parent, key }: Place): boolean =>
  key === 'callee' &&
  parent.node.type === 'CallExpression' &&
  parent.node.arguments.length === 1 &&
  !isDiscarded(parent);

function makesRequire(declarator: Node): boolean {
  const init = declarator.type === 'VariableDeclarator' ? declarator.init : null;
  if (init?.type !== 'CallExpression') return false;
  const { callee } = init;
  return callee.type === 'MemberExpression'
    ? nameOf(callee.property, callee.computed) === 'createRequire'
    : isCallOf(init, 'createRequire');
}

export function trace(names: Names, modules: ReadonlySet<string>, meaningOf: MeaningOf): Tracer {
  const first = new Tracer(names, modules, meaningOf);
  return first.overwritten.size + first.registered.size > 0
    ? new Tracer(names, modules, meaningOf, first)
    : first;
}
