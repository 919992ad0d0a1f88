// Turns a spec into straight code that gives only a verdict. The code handles ordinary data; when
// anything throws (a getter, a predicate, a cycle), the judge has the last word.
import type { Check } from '../../catalogue/built-in-type';
import { isCustom } from '../../registry/type';
import { MAX_CHEAP_STEPS, isCostly, LINK, TEST, type SpecNode } from '../../spec/node';
import { generate } from './generate';
import { Memo } from './memo';
import { CONDITIONS, writeCountingLoop } from './snippets';
import { returnFalseUnless, writeParts, type Emitter } from './writers';

const needsMemo = (node: SpecNode, repeats: boolean): boolean =>
  node.kind === LINK || (repeats && isCostly(node));

/** A spec that is this large only by sharing its parts repeats them too. */
const MAX_UNSHARED_SIZE = MAX_CHEAP_STEPS ** 2;

const runsUserCode = ({ test, parts }: SpecNode): boolean =>
  (test !== undefined && isCustom(test)) || parts.some(runsUserCode);

/** A check of the program's may rely on those before it, or throw. */
const mayReorder = (node: SpecNode): boolean =>
  node.size <= MAX_UNSHARED_SIZE && !node.isRecursive && !runsUserCode(node);

/** The node's test as a condition on a variable, where the code need not call it. */
function inlineCondition({ test, choiceStyle, details }: SpecNode, v: string): string | undefined {
  const isOneString = choiceStyle && details.length === 1 && typeof details[0] === 'string';
  return isOneString ? `${v}===${JSON.stringify(details[0])}` : CONDITIONS.get(test as Check)?.(v);
}

class CodeGenerator {
  readonly constants = new Map<unknown, string>();
  readonly lines: string[] = [];
  usesMemo = false;
  private variables = 0;
  /** Names of the nodes that run once for each value checked, and of those that may run often. */
  private readonly singleRunNames = new Map<SpecNode, string>();
  private readonly repeatedNames = new Map<SpecNode, string>();

  constructor(root: SpecNode) {
    this.getFunctionName(root, false);
    // Iterating a map reaches what is added meanwhile, so this needs no recursion.
    this.singleRunNames.forEach((name, node) => this.declare(name, node, false));
    this.repeatedNames.forEach((name, node) => this.declare(name, node, true));
  }

  private readonly constant = (value: unknown): string => {
    const name = this.constants.get(value) ?? `c${this.constants.size}`;
    this.constants.set(value, name);
    return name;
  };

  private getFunctionName(node: SpecNode, repeats: boolean): string {
    if (node.kind === TEST) return this.constant(node.test);
    const names = repeats ? this.repeatedNames : this.singleRunNames;
    const name = names.get(node) ?? `f${this.singleRunNames.size + this.repeatedNames.size}`;
    names.set(node, name);
    return name;
  }

  private declare(name: string, node: SpecNode, repeats: boolean): void {
    let code = `(v)=>{${this.writeBody(node, 'v', repeats)}return true}`;
    const target = node.kind === LINK && node.part;
    if (target) code = `memo.limitRecursion(${code},${target.height})`;
    if (needsMemo(node, repeats)) {
      code = `memo.memoise(${code},${Math.min((target || node).size, MAX_CHEAP_STEPS + 1)})`;
      this.usesMemo = true;
    }
    this.lines.push(`const ${name}=${code};`);
  }

  private writeBody(node: SpecNode, v: string, repeats: boolean): string {
    const { kind, test, size } = node;
    const partsRepeat = repeats || kind.hasLoop || kind === LINK || size > MAX_UNSHARED_SIZE;
    const emitter: Emitter = {
      constant: this.constant,
      mayReorder,
      writeMatch: (part, variable) => `${this.getFunctionName(part, partsRepeat)}(${variable})`,
      writeCheck: (part, expression) => {
        if (part.size > MAX_CHEAP_STEPS || needsMemo(part, partsRepeat)) {
          return returnFalseUnless(emitter.writeMatch(part, expression));
        }
        // A small part is written in place.
        const variable = `v${this.variables++}`;
        return `{const ${variable}=${expression};${this.writeBody(part, variable, partsRepeat)}}`;
      },
      countSteps: (steps) => (repeats ? `memo.steps+=${steps};` : ''),
      writeArrayLoop(part, array) {
        const step = emitter.countSteps('1') + emitter.writeCheck(part, `${array}[i]`);
        const isCondition = part.kind === TEST && CONDITIONS.has(part.test as Check);
        return `const n=${array}.length;${writeCountingLoop(step, isCondition)}`;
      },
    };
    const ownTest =
      test && returnFalseUnless(inlineCondition(node, v) ?? `${this.constant(test)}(${v})`);
    return (ownTest ?? '') + writeParts(emitter, node, v);
  }
}

function generateCheck(root: SpecNode, interpret: Check): Check {
  const { constants, lines, usesMemo } = new CodeGenerator(root);
  const body = [
    ...Array.from(constants.values(), (name, index) => `const ${name}=data[${index}];`),
    ...lines,
    `const check=${usesMemo ? `memo.withFreshState(f0,${root.height})` : 'f0'};`,
    'return(v)=>{try{return check(v)}catch{return interpret(v)}}',
  ].join('\n');
  return (
    generate<Check>({ data: [...constants.keys()], memo: new Memo(), interpret }, body) ?? interpret
  );
}

// V8 keeps the source of all that it has compiled. A program that makes this many specs may be
// throwing them away, so from then on a spec gets its code only once it is in real use.
const MAX_EAGER_COMPILES = 1000;
const WARM_UP_CALLS = 20;

let specCount = 0;

class LazyCompiler {
  private calls = 0;

  constructor(
    private readonly root: SpecNode,
    private readonly interpret: Check,
  ) {}

  /** Shadowed by the generated code in a property, which V8 treats as a constant and inlines. */
  check(value: unknown): boolean {
    if (++this.calls === WARM_UP_CALLS) this.check = generateCheck(this.root, this.interpret);
    return this.interpret(value);
  }
}

export function compile(root: SpecNode, interpret: Check): Check {
  if (++specCount <= MAX_EAGER_COMPILES) return generateCheck(root, interpret);
  const lazy = new LazyCompiler(root, interpret);
  return (value) => lazy.check(value);
}
