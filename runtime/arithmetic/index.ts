export { minimise, type Minimisation } from './minimise/index.js';
export { reduce, type Reduction } from './reduce/index.js';
