// Compiles a parsed spec to JavaScript that only says whether a value passes. The generated code
// handles ordinary data. If anything in it throws (a getter, a predicate, or the test for a cycle),
// the interpreter checks the value again and decides.
import type { Check } from '../../language/values';
import { MAX_CHEAP_STEPS, isCostly, isLateReference, TEST, type SpecNode } from '../../spec/node';
import { fallBack, generate } from './generate';
import { bailOut, Memo } from './memo';
import { CONDITIONS, writeCountingLoop } from './snippets';
import { returnFalseUnless, writeParts, type Emitter } from './writers';

/** All compiled specs share one memo, because they share the code of their references. */
const memo = new Memo();

/** `repeats` says that the node may run many times in one check, as it does inside a loop. */
const needsMemo = (node: SpecNode, repeats: boolean): boolean =>
  isLateReference(node) || (repeats && isCostly(node));

/** A larger spec may use the same parts many times, so its parts are treated as repeating. */
const MAX_UNSHARED_SIZE = MAX_CHEAP_STEPS ** 2;

/** A user's check may throw, or rely on the checks before it, so it must keep its position. */
const mayReorder = (node: SpecNode): boolean =>
  node.size <= MAX_UNSHARED_SIZE && !node.isRecursive && !node.runsUserCode;

/** Returns the node's test as an expression on the variable `v`, if it needs no function call. */
function inlineCondition(
  { test, choiceStyle, parameters }: SpecNode,
  v: string,
): string | undefined {
  const isOneString = choiceStyle && parameters.length === 1 && typeof parameters[0] === 'string';
  return isOneString
    ? `${v}===${JSON.stringify(parameters[0])}`
    : CONDITIONS.get(test as Check)?.(v);
}

/** Writes one function for the root, and one for each part that is not inlined. */
class CodeGenerator {
  /** The values that the code uses, such as checks, with the name that each has in the code. */
  readonly constants = new Map<unknown, string>();
  readonly lines: string[] = [];
  usesMemo = false;
  private variables = 0;
  /** The function names of the nodes that run once in a check, and of those that may repeat. */
  private readonly singleRunNames = new Map<SpecNode, string>();
  private readonly repeatedNames = new Map<SpecNode, string>();

  /** The root's function is `f0`. Its caller decides whether to memoise it. */
  constructor(root: SpecNode, repeats: boolean) {
    this.lines.push(`const f0=${this.writeFunction(root, repeats)};`);
    // `forEach` also visits the entries that are added while it runs, so no recursion is needed.
    this.singleRunNames.forEach((name, node) => this.declare(name, node, false));
    this.repeatedNames.forEach((name, node) => this.declare(name, node, true));
  }

  private readonly constant = (value: unknown): string => {
    const name = this.constants.get(value) ?? `c${this.constants.size}`;
    this.constants.set(value, name);
    return name;
  };

  private getFunctionName(node: SpecNode, repeats: boolean): string {
    if (node.nodeType === TEST) return this.constant(node.test);
    if (isLateReference(node)) {
      this.usesMemo = true;
      return `${this.constant(getReference(node))}.check`;
    }
    const names = repeats ? this.repeatedNames : this.singleRunNames;
    const name = names.get(node) ?? `f${this.singleRunNames.size + this.repeatedNames.size + 1}`;
    names.set(node, name);
    return name;
  }

  private writeFunction(node: SpecNode, repeats: boolean): string {
    return `(v)=>{${this.writeBody(node, 'v', repeats)}return true}`;
  }

  private declare(name: string, node: SpecNode, repeats: boolean): void {
    let code = this.writeFunction(node, repeats);
    if (needsMemo(node, repeats)) {
      code = `memo.memoise(${code},${node.size})`;
      this.usesMemo = true;
    }
    this.lines.push(`const ${name}=${code};`);
  }

  private writeBody(node: SpecNode, v: string, repeats: boolean): string {
    const { nodeType, test, size } = node;
    const partsRepeat = repeats || nodeType.hasLoop || size > MAX_UNSHARED_SIZE;
    const emitter: Emitter = {
      constant: this.constant,
      mayReorder,
      writeMatch: (part, variable) => `${this.getFunctionName(part, partsRepeat)}(${variable})`,
      writeCheck: (part, expression) => {
        if (part.size > MAX_CHEAP_STEPS || needsMemo(part, partsRepeat)) {
          return returnFalseUnless(emitter.writeMatch(part, expression));
        }
        // A small part is inlined.
        const variable = `v${this.variables++}`;
        return `{const ${variable}=${expression};${this.writeBody(part, variable, partsRepeat)}}`;
      },
      countSteps: (steps) => (repeats ? `memo.steps+=${steps};` : ''),
      writeArrayLoop(part, array) {
        const step = emitter.countSteps('1') + emitter.writeCheck(part, `${array}[i]`);
        const isCondition = part.nodeType === TEST && CONDITIONS.has(part.test as Check);
        return `const n=${array}.length;${writeCountingLoop(step, isCondition)}`;
      },
    };
    if (isLateReference(node)) return emitter.writeCheck(node, v);
    const ownTest =
      test && returnFalseUnless(inlineCondition(node, v) ?? `${this.constant(test)}(${v})`);
    return (ownTest ?? '') + writeParts(emitter, node, v);
  }
}

/** Evaluates the generator's declarations and then `ending`, which must return the check. */
function evaluateCode(
  { constants, lines }: CodeGenerator,
  ending: string,
  interpret?: Check,
): Check | undefined {
  const body = [
    ...Array.from(constants.values(), (name, index) => `const ${name}=data[${index}];`),
    ...lines,
    ending,
  ].join('');
  return generate<Check>({ data: [...constants.keys()], memo, interpret, fallBack }, body);
}

/**
 * The code of a reference to a type or to a lazy spec. It is generated once, at its first call. If each
 * type had the code of all that it reaches, types that refer to each other would take quadratic time.
 */
class Reference {
  constructor(private readonly node: SpecNode) {}

  /** An own property with the generated code hides this method. V8 treats it as a constant. */
  check(value: unknown): boolean {
    const target = (this.node.decide?.(value) ?? this.node.part) as SpecNode;
    const check = evaluateCode(new CodeGenerator(target, true), 'return f0') ?? bailOut;
    this.check = memo.memoise(memo.limitRecursion(check, target.height), target.size);
    return this.check(value);
  }
}

const references = new WeakMap<SpecNode, Reference>();

function getReference(node: SpecNode): Reference {
  if (!references.has(node)) references.set(node, new Reference(node));
  return references.get(node) as Reference;
}

function generateCheck(root: SpecNode, interpret: Check): Check {
  const generator = new CodeGenerator(root, false);
  const check = generator.usesMemo ? `memo.withFreshState(f0,${root.height})` : 'f0';
  const ending = `const check=${check};return(v)=>{try{return check(v)}catch(e){return fallBack(e,interpret,v)}}`;
  return evaluateCode(generator, ending, interpret) ?? interpret;
}

// V8 keeps the source of everything that it has compiled. A program that creates this many specs
// may be using each only once. So each later spec is interpreted for its first calls, and is
// compiled only if it is used often.
const MAX_EAGER_COMPILES = 1000;
const WARM_UP_CALLS = 20;

let specCount = 0;

class LazyCompiler {
  private calls = 0;

  constructor(
    private readonly root: SpecNode,
    private readonly interpret: Check,
  ) {}

  /**
   * After the warm-up, an own property with the generated code hides this method. V8 treats that
   * property as a constant and inlines it.
   */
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
