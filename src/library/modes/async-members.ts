export const isAsyncMember = (name: string): boolean =>
  name === 'rejects' || name === 'doesNotReject';
