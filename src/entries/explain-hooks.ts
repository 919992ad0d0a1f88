// Where Node's synchronous hooks are missing or unsafe, Node loads this file on its hooks thread.
export { initialize, load } from '../tools/explain/hooks';
