// For Turbopack, which takes webpack's loaders and no plugins.
import { createLoader } from '../tools/bundlers/loader';
import { explainTool } from '../tools/explain/explain';

export default createLoader(explainTool);
