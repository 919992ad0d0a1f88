// Turns a spec into straight code that gives only a verdict. The code handles ordinary data; when
// anything throws (a getter, a predicate, a cycle), the walker has the last word.
import type { Check } from '../catalogue/entry';
import { generate } from './generate';
import { entriesOf, unknownKeys, valuesOf } from '../spec/contents';
import { Memo } from './memo';
import {
  CHEAP,
  INHERITED_KEYS,
  isCollection,
  isCostly,
  ownField,
  type SpecNode,
} from '../spec/node';
import { schemaFaults } from '../spec/standard';

class Writer {
  readonly constants = new Map<unknown, string>();
  readonly lines: string[] = [];
  usesMemo = false;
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
    let code = `(v)=>{${this.bodyOf(node, repeats)}}`;
    const target = node.kind === 'link' && node.parts[0];
    if (target) code = `memo.bound(${code},${target.height})`;
    if (target || (repeats && isCostly(node))) {
      code = `memo.share(${code},${Math.min((target || node).size, CHEAP + 1)})`;
      this.usesMemo = true;
    }
    this.lines.push(`const ${name}=${code};`);
  }

  private bodyOf(node: SpecNode, repeats: boolean): string {
    const { kind, details } = node;
    // A spec that is this large only by sharing its parts repeats them too.
    const partsRepeat = repeats || isCollection(node) || kind === 'link' || node.size > CHEAP ** 2;
    const parts = node.parts.map((part) => this.nameOf(part, partsRepeat));
    const [first, second] = parts as [string, string];
    const call = (helper: unknown, args = 'v'): string => `${this.constant(helper)}(${args})`;
    const all = (conditions: string[]): string =>
      `return ${[call(node.test), ...conditions].join('&&')}`;
    const loop = (head: string, condition: string): string =>
      `if(!${call(node.test)})return false;for(${head}){${repeats ? 'memo.steps++;' : ''}` +
      `if(!(${condition}))return false}return true`;
    const onValue = parts.map((part) => `${part}(v)`);

    switch (kind) {
      case 'optional':
        return `return v===undefined||v===null||${first}(v)`;
      case 'anyOf':
        return `return ${onValue.join('||')}`;
      case 'not':
        return `return!${first}(v)`;
      case 'schema':
        return `return ${call(schemaFaults, `${this.constant(node)},v`)}.length===0`;
      case 'tuple':
        return all(parts.map((part, index) => `${part}(v[${index}])`));
      case 'arrayOf':
        return loop('let i=0,n=v.length;i<n;i++', `${first}(v[i])`);
      case 'recordOf':
        return loop('const k of Object.keys(v)', `${first}(v[k])`);
      case 'mapOf':
        return loop(`const e of ${call(entriesOf)}`, `${first}(e[0])&&${second}(e[1])`);
      case 'setOf':
        return loop(`const e of ${call(valuesOf)}`, `${first}(e)`);
      case 'object':
      case 'exact': {
        const conditions = (details as string[]).map((key, index) => {
          const literal = JSON.stringify(key);
          const field = INHERITED_KEYS.has(key) ? call(ownField, `v,${literal}`) : `v[${literal}]`;
          return `${parts[index] as string}(${field})`;
        });
        if (kind === 'exact') {
          conditions.push(`${call(unknownKeys, `v,${this.constant(details)}`)}.length===0`);
        }
        return all(conditions);
      }
      default:
        return all(onValue);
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
