// Follows each import of a listed module through members and variables to where it is used.
import type { Node } from 'oxc-parser';
import { YIELDING_MEMBERS } from '../registry/names';
import { holdsMembers, meaningOfMember, type Meaning } from './meaning';
import { isCallOf, type Names, type Place, type Variable } from './scope';
import { isDiscarded, isNameOnly, isWritten, nameOf, textOf, widen } from './syntax';

/** An expression whose value is known. */
export interface Use {
  readonly place: Place;
  readonly meaning: Meaning;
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
    private readonly earlier?: Tracer,
  ) {
    for (const place of names.imports) {
      const source = this.sourceOf(place.node);
      if (source !== undefined && modules.has(source)) this.followImport(place);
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

  private followImport(place: Place): void {
    const { node, parent } = place;
    if (node.type === 'CallExpression') {
      this.follow(place, 'module');
    } else if (node.type === 'ImportExpression') {
      if (parent.node.type === 'AwaitExpression') this.follow(parent, 'namespace');
    } else if (parent.node.type === 'TSImportEqualsDeclaration') {
      this.bindings.push({ place: parent, variables: [this.bind(parent.node.id, 'module')] });
    } else if (node.type === 'ImportDeclaration' && node.specifiers.length > 0) {
      const variables = node.specifiers.map((specifier) =>
        this.bind(
          specifier.local,
          specifier.type === 'ImportSpecifier'
            ? this.member('namespace', nameOf(specifier.imported))
            : specifier.type === 'ImportDefaultSpecifier'
              ? 'module'
              : 'namespace',
        ),
      );
      this.bindings.push({ place, variables });
    }
  }

  private member(holder: Meaning, name: string | undefined): Meaning {
    if (this.earlier?.overwritten.has(name as string)) return 'kept';
    const meaning = meaningOfMember(holder, name);
    return meaning !== 'kept' && this.earlier?.registered.has(name as string)
      ? 'assertion'
      : meaning;
  }

  /** Follows the variable's references, if it always holds this one value. */
  private bind(identifier: Node, meaning: Meaning): Variable {
    const variable = this.names.variables.get(identifier) as Variable;
    const { declarations, references } = variable;
    if (declarations.length === 1 && !references.some(({ place }) => isWritten(widen(place)))) {
      for (const { place, isCertain } of references) {
        if (isCertain && !isNameOnly(place)) this.follow(place, meaning);
      }
    }
    return variable;
  }

  /** Binds a pattern's names. It returns false if the pattern does more than bind. */
  private bindPattern(pattern: Node, meaning: Meaning, variables: Variable[]): boolean {
    if (pattern.type === 'Identifier') return variables.push(this.bind(pattern, meaning)) > 0;
    if (pattern.type !== 'ObjectPattern') return false;
    const results = pattern.properties.map((property) => {
      const name =
        property.type === 'Property' ? nameOf(property.key, property.computed) : undefined;
      return (
        name !== undefined &&
        this.bindPattern(property.value as Node, this.member(meaning, name), variables)
      );
    });
    return results.every(Boolean);
  }

  private follow(start: Place, meaning: Meaning, isPure = true): void {
    const place = widen(start);
    const { parent, key } = place;
    const { node } = parent;

    if (node.type === 'CallExpression' && key === 'callee' && isDefiner(meaning)) {
      for (const name of node.arguments.flatMap(namesIn)) {
        if (YIELDING_MEMBERS.includes(name)) this.registered.add(name);
      }
    }

    if (node.type === 'MemberExpression' && key === 'object' && holdsMembers(meaning)) {
      const name = nameOf(node.property, node.computed);
      if (!isWritten(widen(parent))) this.follow(parent, this.member(meaning, name), isPure);
      else if (name !== undefined) this.overwritten.add(name);
    } else if (node.type === 'CallExpression' && key === 'callee' && meaning === 'registrar') {
      // The forms on a new, empty target are all that it has. The call itself must stay.
      const [target] = node.arguments;
      const isEmpty = target?.type === 'ObjectExpression' && target.properties.length === 0;
      if (isEmpty && widen(parent).key === 'init') this.follow(parent, 'assertions', false);
    } else if (meaning === 'observer' && isObserving(place)) {
      this.follow(parent, 'module', false);
    } else if (node.type === 'VariableDeclarator' && key === 'init') {
      const variables: Variable[] = [];
      if (this.bindPattern(node.id, meaning, variables) && isPure) {
        this.bindings.push({ place: parent, variables });
      }
      if (node.id.type === 'Identifier') this.uses.push({ place: start, meaning });
    } else {
      this.uses.push({ place: start, meaning });
    }
  }
}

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

export function trace(names: Names, modules: ReadonlySet<string>): Tracer {
  const first = new Tracer(names, modules);
  return first.overwritten.size + first.registered.size > 0
    ? new Tracer(names, modules, first)
    : first;
}
