// Turns a spec into straight code that gives only a verdict. The code handles ordinary data; when
// anything throws (a getter, a predicate, a cycle), the judge has the last word.
import type { Check } from '../../catalogue/built-in-type';
import { isCustom } from '../../registry/type';
import { CHEAP, isCostly, LINK, TEST, type SpecNode } from '../../spec/node';
import { generate } from './generate';
import { Memo } from './memo';
import { CONDITIONS, countingLoop } from './snippets';
import { unless, writeParts, type Code } from './writers';

const needsMemo = (node: SpecNode, repeats: boolean): boolean =>
  node.kind === LINK || (repeats && isCostly(node));

/** A spec that is this large only by sharing its parts repeats them too. */
const LARGEST_UNSHARED = CHEAP ** 2;

const callsOut = ({ test, parts }: SpecNode): boolean =>
  (test !== undefined && isCustom(test)) || parts.some(callsOut);

/** A check of the program's may rely on those before it, or throw. */
const mayReorder = (node: SpecNode): boolean =>
  node.size <= LARGEST_UNSHARED && !node.recurs && !callsOut(node);

/** The node's test as a condition on a variable, where the code need not call it. */
function conditionOf({ test, choices, details }: SpecNode, v: string): string | undefined {
  const isOneText = choices && details.length === 1 && typeof details[0] === 'string';
  return isOneText ? `${v}===${JSON.stringify(details[0])}` : CONDITIONS.get(test as Check)?.(v);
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

  private readonly constant = (value: unknown): string => {
    const name = this.constants.get(value) ?? `c${this.constants.size}`;
    this.constants.set(value, name);
    return name;
  };

  private nameOf(node: SpecNode, repeats: boolean): string {
    if (node.kind === TEST) return this.constant(node.test);
    const names = repeats ? this.often : this.once;
    const name = names.get(node) ?? `f${this.once.size + this.often.size}`;
    names.set(node, name);
    return name;
  }

  private declare(name: string, node: SpecNode, repeats: boolean): void {
    let code = `(v)=>{${this.bodyOf(node, 'v', repeats)}return true}`;
    const target = node.kind === LINK && node.part;
    if (target) code = `memo.bound(${code},${target.height})`;
    if (needsMemo(node, repeats)) {
      code = `memo.share(${code},${Math.min((target || node).size, CHEAP + 1)})`;
      this.usesMemo = true;
    }
    this.lines.push(`const ${name}=${code};`);
  }

  private bodyOf(node: SpecNode, v: string, repeats: boolean): string {
    const { kind, test, size } = node;
    const partsRepeat = repeats || kind.loops || kind === LINK || size > LARGEST_UNSHARED;
    const code: Code = {
      constant: this.constant,
      mayReorder,
      fits: (part, variable) => `${this.nameOf(part, partsRepeat)}(${variable})`,
      require: (part, expression) => {
        if (part.size > CHEAP || needsMemo(part, partsRepeat)) {
          return unless(code.fits(part, expression));
        }
        // A small part is written in place.
        const variable = `v${this.variables++}`;
        return `{const ${variable}=${expression};${this.bodyOf(part, variable, partsRepeat)}}`;
      },
      spend: (steps) => (repeats ? `memo.steps+=${steps};` : ''),
      eachElement(part, array) {
        const step = code.spend('1') + code.require(part, `${array}[i]`);
        const isCondition = part.kind === TEST && CONDITIONS.has(part.test as Check);
        return `const n=${array}.length;${countingLoop(step, isCondition)}`;
      },
    };
    const own = test && unless(conditionOf(node, v) ?? `${this.constant(test)}(${v})`);
    return (own ?? '') + writeParts(code, node, v);
  }
}

function generateCheck(root: SpecNode, judge: Check): Check {
  const { constants, lines, usesMemo } = new Writer(root);
  const body = [
    ...Array.from(constants.values(), (name, index) => `const ${name}=data[${index}];`),
    ...lines,
    `const check=${usesMemo ? `memo.scope(f0,${root.height})` : 'f0'};`,
    'return(v)=>{try{return check(v)}catch{return judge(v)}}',
  ].join('\n');
  return generate<Check>({ data: [...constants.keys()], memo: new Memo(), judge }, body) ?? judge;
}

// V8 keeps the source of all that it has compiled. A program that makes this many specs may be
// throwing them away, so from then on a spec gets its code only once it is in real use.
const MOST_EAGER = 1000;
const WARM_UP_CALLS = 20;

let specCount = 0;

class Tiers {
  private calls = 0;

  constructor(
    private readonly root: SpecNode,
    private readonly judge: Check,
  ) {}

  /** Shadowed by the generated code in a property, which V8 treats as a constant and inlines. */
  check(value: unknown): boolean {
    if (++this.calls === WARM_UP_CALLS) this.check = generateCheck(this.root, this.judge);
    return this.judge(value);
  }
}

export function compile(root: SpecNode, judge: Check): Check {
  if (++specCount <= MOST_EAGER) return generateCheck(root, judge);
  const tiers = new Tiers(root, judge);
  return (value) => tiers.check(value);
}
