// Pieces of generated code that V8 runs faster than the plain way to write them.
import * as catalogue from '../../catalogue';
import type { Check } from '../../catalogue/built-in-type';

/**
 * The commonest checks, as conditions on a variable. An inlined call still builds its boolean and
 * then tests it, where a condition only branches.
 */
export const CONDITIONS: ReadonlyMap<Check, (v: string) => string> = new Map([
  [catalogue.array.check, (v: string): string => `Array.isArray(${v})`],
  [catalogue.bool.check, (v: string): string => `${v}===true||${v}===false`],
  [catalogue.number.check, (v: string): string => `typeof ${v}==='number'&&${v}===${v}`],
  [catalogue.object.check, (v: string): string => `typeof ${v}==='object'&&${v}!==null`],
  [catalogue.string.check, (v: string): string => `typeof ${v}==='string'`],
]);

const UNROLL_FACTOR = 4;

/**
 * A loop that runs `step` for each `i` below `n`. Between rounds V8 looks for interrupts, and must
 * then check the array's shape again, so a step that is only a condition runs several times a round.
 */
export function writeCountingLoop(step: string, isCondition: boolean): string {
  const steps = Array<string>(isCondition ? UNROLL_FACTOR : 1).fill(step);
  return `for(let i=0;i<n;i++){${steps.join('if(!(++i<n))break;')}}`;
}
