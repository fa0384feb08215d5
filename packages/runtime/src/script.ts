// The plain script file: it installs the runtime, and puts the package's functions on `window.CortexUI`.
import { getTools, installCortexUIRuntime, registerWebMcp } from './index.js';
import { forServer } from './tools/forServer.js';

// The symbol is for `cortexui mcp`.
const internal = { [Symbol.for('cortexui.server')]: forServer };
Object.assign(window, { CortexUI: { installCortexUIRuntime, getTools, registerWebMcp, ...internal } });
installCortexUIRuntime(window);
