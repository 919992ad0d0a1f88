// Where Node has only asynchronous hooks, it loads this file on their thread.
export { load } from '../tools/explain/hooks';
