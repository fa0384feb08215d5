#!/usr/bin/env node
await import(new URL('bin.js', import.meta.resolve('@cortexui/cli/package.json')).href);
