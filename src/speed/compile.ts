// Turns a spec into straight code that gives only a verdict. The code handles ordinary data; when
// anything throws (a getter, a predicate, a cycle), the walker has the last word.
import type { Check } from '../catalogue/entry';
import { generate } from './generate';
import { entriesOf, unknownKeys, valuesOf } from '../spec/contents';
import { Memo } from './memo';
import { CHEAP, isCollection, isCostly, isInherited, ownField, type SpecNode } from '../spec/node';
import { schemaFaults } from '../spec/standard';
import { isPure } from './purity';
import { CONDITIONS, countingLoop } from './snippets';

const unless = (condition: string): string => `if(!(${condition}))return false;`;

const needsMemo = (node: SpecNode, repeats: boolean): boolean =>
  node.kind === 'link' || (repeats && isCostly(node));

/** An array whose elements one condition judges. */
const isPlainList = ({ kind, parts: [element] }: SpecNode): boolean =>
  kind === 'arrayOf' && element?.kind === 'test' && CONDITIONS.has(element.test);

/** The order to check an object's fields in. After a loop, V8 must check the object's shape again. */
function loopsLast(node: SpecNode): number[] {
  const order = [...node.parts.keys()];
  const loops = node.parts.map((field) => Number(isCollection(field)));
  return isPure(node) ? order.sort((a, b) => (loops[a] as number) - (loops[b] as number)) : order;
}

class Writer {
  readonly constants = new Map<unknown, string>();
  readonly lines: string[] = [];
  usesMemo = false;
  private variables = 0;
  /** Names of the nodes that run once for each value checked, and of those that may run often. */
  private readonly once = new Map<SpecNode, string>();
  private readonly often = new Map<SpecNode, string>();

  constructor(root: SpecNode) {
    this.nameOf(root, false);
    // Iterating a map reaches what is added meanwhile, so this needs no recursion.
    this.once.forEach((name, node) => this.declare(name, node, false));
    this.often.forEach((name, node) => this.declare(name, node, true));
  }

  /** Everything but keys enters the code as data. */
  private constant(value: unknown): string {
    const name = this.constants.get(value) ?? `c${this.constants.size}`;
    this.constants.set(value, name);
    return name;
  }

  private nameOf(node: SpecNode, repeats: boolean): string {
    if (node.kind === 'test') return this.constant(node.test);
    const names = repeats ? this.often : this.once;
    const name = names.get(node) ?? `f${this.once.size + this.often.size}`;
    names.set(node, name);
    return name;
  }

  private declare(name: string, node: SpecNode, repeats: boolean): void {
    let code = `(v)=>{${this.bodyOf(node, 'v', repeats)}return true}`;
    const target = node.kind === 'link' && node.parts[0];
    if (target) code = `memo.bound(${code},${target.height})`;
    if (needsMemo(node, repeats)) {
      code = `memo.share(${code},${Math.min((target || node).size, CHEAP + 1)})`;
      this.usesMemo = true;
    }
    this.lines.push(`const ${name}=${code};`);
  }

  /** Statements that return false unless `expression` fits. A small part is written in place. */
  private require(node: SpecNode, expression: string, repeats: boolean): string {
    if (node.size > CHEAP || needsMemo(node, repeats)) {
      return unless(`${this.nameOf(node, repeats)}(${expression})`);
    }
    const variable = `v${this.variables++}`;
    return `{const ${variable}=${expression};${this.bodyOf(node, variable, repeats)}}`;
  }

  private bodyOf(node: SpecNode, v: string, repeats: boolean): string {
    const { kind, parts, details } = node;
    // A spec that is this large only by sharing its parts repeats them too.
    const partsRepeat = repeats || isCollection(node) || kind === 'link' || node.size > CHEAP ** 2;
    const part = (index: number, expression: string): string =>
      this.require(parts[index] as SpecNode, expression, partsRepeat);
    const each = (expressionOf: (index: number) => string, order = [...parts.keys()]): string =>
      order.map((index) => part(index, expressionOf(index))).join('');
    const call = (helper: unknown, args: string = v): string => `${this.constant(helper)}(${args})`;
    const anyPart = (): string =>
      parts.map((choice) => `${this.nameOf(choice, partsRepeat)}(${v})`).join('||');
    const ownTest = (): string => unless(CONDITIONS.get(node.test)?.(v) ?? call(node.test));
    const counted = (step: string): string => (repeats ? `memo.steps++;${step}` : step);
    const loop = (head: string, step: string): string =>
      `${ownTest()}for(${head}){${counted(step)}}`;

    switch (kind) {
      case 'test':
        return ownTest();
      case 'optional':
        return `if(${v}!==undefined&&${v}!==null){${part(0, v)}}`;
      case 'anyOf':
        return unless(anyPart());
      case 'not':
        return unless(`!${anyPart()}`);
      case 'schema':
        return unless(`${call(schemaFaults, `${this.constant(node)},${v}`)}.length===0`);
      case 'tuple':
        return ownTest() + each((index) => `${v}[${index}]`);
      case 'arrayOf': {
        const steps = countingLoop(counted(part(0, `${v}[i]`)), isPlainList(node));
        return `${ownTest()}const n=${v}.length;${steps}`;
      }
      case 'recordOf':
        return loop(`const k of Object.keys(${v})`, part(0, `${v}[k]`));
      case 'mapOf':
        return loop(`const e of ${call(entriesOf)}`, part(0, 'e[0]') + part(1, 'e[1]'));
      case 'setOf':
        return loop(`const e of ${call(valuesOf)}`, part(0, 'e'));
      case 'object':
      case 'exact': {
        const fields = each((index) => {
          const key = details[index] as string;
          const literal = JSON.stringify(key);
          return isInherited(key) ? call(ownField, `${v},${literal}`) : `${v}[${literal}]`;
        }, loopsLast(node));
        const extras = kind === 'exact' && call(unknownKeys, `${v},${this.constant(details)}`);
        return ownTest() + fields + (extras ? unless(`${extras}.length===0`) : '');
      }
      default:
        return each(() => v);
    }
  }
}

export function compile(root: SpecNode, walk: Check): Check | undefined {
  const { constants, lines, usesMemo } = new Writer(root);
  const body = [
    ...Array.from(constants.values(), (name, index) => `const ${name}=data[${index}];`),
    ...lines,
    `const check=${usesMemo ? `memo.scope(f0,${root.height})` : 'f0'};`,
    'return(v)=>{try{return check(v)}catch{return walk(v)}}',
  ].join('\n');
  return generate<Check>({ data: [...constants.keys()], memo: new Memo(), walk }, body);
}
