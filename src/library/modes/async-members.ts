/** Whether this member of `node:assert` returns a promise. */
export const isAsyncMember = (name: string): boolean =>
  name === 'rejects' || name === 'doesNotReject';
