// What to write in place of each use of the library: what the switch would make of it.
import type { CallExpression, Node } from 'oxc-parser';
import type { Meaning } from '../source/meaning';
import { isFamiliar } from '../source/options';
import type { Place } from '../source/scope';
import { isDiscarded, isInList, isReadOnlyPath, statementStartedBy, widen } from '../source/syntax';
import type { Use } from '../source/trace';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

// These use no global, which the file could shadow.
const NOTHING = '(void 0)';
const RESOLVED = '(async () => {})()';
const STAND_INS: Partial<Record<Meaning, string>> = {
  flag: 'false',
  assertion: '(() => {})',
  asyncAssertion: '(async (promise) => { try { promise.catch(() => {}) } catch {} })',
  wrapper: '((fn) => fn)',
};

/** A statement that now starts with a bracket must not continue one that has no semicolon. */
function guardStart(place: Place, text: string): string {
  const statement = text.startsWith('(') ? statementStartedBy(place) : undefined;
  return statement && isInList(statement) ? `;${text}` : text;
}

const replace = (place: Place, text: string): Edit => ({
  start: place.node.start,
  end: place.node.end,
  text: guardStart(place, text),
});

function removeCall(call: Place, value: string): Edit {
  const { parent } = widen(call);
  const isStatement = parent.node.type === 'ExpressionStatement';
  // An empty statement is a valid body, parts its neighbours, and ends any run of directives.
  return isStatement ? replace(parent, ';') : replace(call, value);
}

/** A promise that exists already still needs a handler, or its rejection would end the process. */
function removeAsyncCall(call: Place, [subject]: Node[]): Edit[] {
  if (!subject || !isReadOnlyPath(subject)) return [removeCall(call, RESOLVED)];
  return keepOnly(call, subject, '(async () => { try { (', ').catch(() => {}) } catch {} })()');
}

const keepOnly = (call: Place, kept: Node, before: string, after: string): Edit[] => [
  { start: call.node.start, end: kept.start, text: guardStart(call, before) },
  { start: kept.end, end: call.node.end, text: after },
];

function unwrap(call: Place, [fn]: Node[]): Edit[] {
  if (!fn) return [removeCall(call, NOTHING)];
  if (fn.type === 'SpreadElement') return keepOnly(call, fn, `${STAND_INS.wrapper}(`, ')');
  // The comma keeps a method from gaining a `this`, and an anonymous function from gaining a name.
  return fn.type === 'Identifier' ? keepOnly(call, fn, '', '') : keepOnly(call, fn, '(0, ', ')');
}

function editCall(call: Place, meaning: Meaning): Edit[] {
  const { arguments: args } = call.node as CallExpression;
  switch (meaning) {
    case 'module':
    case 'namespace':
    case 'assertion':
    case 'presumed':
    case 'observer':
      return [removeCall(call, NOTHING)];
    case 'asyncAssertion':
      return removeAsyncCall(call, args);
    case 'wrapper':
      // With its value unused, `must` is an assertion like any other, or a type of that name.
      return isDiscarded(call) ? [removeCall(call, NOTHING)] : unwrap(call, args);
    default:
      return [];
  }
}

export function editsFor({ place, meaning, module }: Use): Edit[] {
  const { parent, key } = widen(place);
  const isCalled = key === 'callee' && parent.node.type === 'CallExpression';
  // An assertion returns nothing. What we do not know is none if the program wants a value of it.
  const isKnown = meaning !== 'presumed' && isFamiliar(module);
  if (!isKnown && !(isCalled && isDiscarded(parent))) return [];
  if (isCalled) return editCall(parent, meaning);

  const standIn = STAND_INS[meaning];
  if (standIn === undefined) return [];
  const { node } = place.parent;
  const isShorthand = node.type === 'Property' && node.shorthand;
  return [
    replace(place, isShorthand ? `${(place.node as { name: string }).name}: ${standIn}` : standIn),
  ];
}

const gap = (left = '', right = ''): string => (/^[\w$]{2}$/.test(left + right) ? ' ' : '');

/** An edit's text, with a space wherever it would join two words, as it can in minified code. */
export function spacedText({ start, end, text }: Edit, code: string): string {
  const [before, after] = [code[start - 1], code[end]];
  return text ? gap(before, text[0]) + text + gap(text.at(-1), after) : gap(before, after);
}

/** Sorts edits by position, and drops those inside what another one removes. */
export function outermost(edits: Edit[]): Edit[] {
  let reached = 0;
  return edits
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ start, end }) => {
      if (start < reached) return false;
      reached = end;
      return true;
    });
}

/** Whether one of the sorted, separate edits removes this node. */
export function isRemoved(edits: Edit[], node: Node): boolean {
  let low = 0;
  for (let high = edits.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((edits[middle] as Edit).end <= node.start) low = middle + 1;
    else high = middle;
  }
  return (edits[low]?.start ?? Infinity) <= node.start && node.end <= (edits[low] as Edit).end;
}
