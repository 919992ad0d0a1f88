// For Turbopack, which takes webpack's loaders and no plugins.
import { loaderOf } from '../tools/bundlers/loader';
import { explainTool } from '../tools/explain/explain';

export default loaderOf(explainTool);
