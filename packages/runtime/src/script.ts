// The plain script file: it installs the runtime, and puts the package's functions on `window.CortexUI`.
import { getTools, installCortexUIRuntime, registerWebMcp } from './index.js';
import { watchScreen } from './tools/watchScreen.js';

// The symbol is for `cortexui mcp`, whose tool list follows the screen too.
const internal = { [Symbol.for('cortexui.watch')]: watchScreen };
Object.assign(window, { CortexUI: { installCortexUIRuntime, getTools, registerWebMcp, ...internal } });
installCortexUIRuntime(window);
