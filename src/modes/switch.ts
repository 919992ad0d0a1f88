/** Whether this value of NODE_NDEBUG leaves assertions on. */
export const leavesOn = (ndebug: unknown): boolean =>
  typeof ndebug === 'string' ? /^(?:0|false|no|off)?$/i.test(ndebug.trim()) : !ndebug;

interface DenoGlobal {
  Deno?: { permissions: { querySync(request: object): { state: string } } };
}

export function readSwitch(): boolean {
  try {
    // Deno would stop to ask the user for a permission that it has not been given.
    const request = { name: 'env', variable: 'NODE_NDEBUG' };
    const permission = (globalThis as DenoGlobal).Deno?.permissions.querySync(request);
    return (permission && permission.state !== 'granted') || leavesOn(process.env.NODE_NDEBUG);
  } catch {
    return true;
  }
}
