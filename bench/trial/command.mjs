#!/usr/bin/env node
// The model's command. It sends its arguments to the relay, and prints the reply. A last argument of `-` is read from stdin.
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

const words = process.argv.slice(2);
if (words.at(-1) === '-') words.splice(-1, 1, await text(process.stdin));

const socket = connect(join(import.meta.dirname, 'relay.sock'));
socket.on('error', () => {
  console.error('The relay is not running: the trial is over, or has not been started.');
  process.exitCode = 1;
});
socket.end(JSON.stringify(words)).pipe(process.stdout);
