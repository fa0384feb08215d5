// What a tool needs only once it has acted. It loads while the first call is under way.
export { readView } from './view.js';
export { queryForView, withView } from './withView.js';
