// The plain script file: it installs the runtime, and puts the package's functions on `window.CortexUI`.
import { getTools, installCortexUIRuntime, registerWebMcp } from './index.js';

Object.assign(window, { CortexUI: { installCortexUIRuntime, getTools, registerWebMcp } });
installCortexUIRuntime(window);
