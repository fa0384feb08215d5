export { CortexProvider, type CortexProviderProps, type Messages } from './CortexProvider.js';
