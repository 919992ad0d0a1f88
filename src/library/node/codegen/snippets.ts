// Pieces of generated code that are written in an unusual way because V8 runs them faster.
import * as catalogue from '../../catalogue';
import type { Check } from '../../language/values';

/**
 * The most common checks, as conditions on a variable. Even when V8 inlines a call, it builds the
 * boolean result and then tests it. A condition only branches.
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
 * Writes a loop that runs `step` for each `i` below `n`. Between iterations, V8 looks for
 * interrupts and must then check the array's hidden class again. So the loop is unrolled when the
 * step is only a condition.
 */
export function writeCountingLoop(step: string, isCondition: boolean): string {
  const steps = Array<string>(isCondition ? UNROLL_FACTOR : 1).fill(step);
  return `for(let i=0;i<n;i++){${steps.join('if(!(++i<n))break;')}}`;
}
