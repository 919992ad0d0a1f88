/** Uses `process.emitWarning` where the runtime has it, and the console elsewhere. */
export function emitWarning(warning: Error | string): void {
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  if (process?.emitWarning) process.emitWarning(warning);
  else console.warn(warning);
}
