import { expect, test } from 'vitest';
import { fieldSchema } from './fieldSchema.js';

test.for([
  ['Start', 'Local time', 'Start. Local time. HH:MM'],
  ['Start no.', 'Local time.', 'Start no. Local time. HH:MM'],
  ['Start', 'Wait... then go', 'Start. Wait... then go. HH:MM'],
])('the label %j and the hint %j are joined as they are written', ([label, description, expected]) => {
  expect(fieldSchema({ name: 'at', type: 'time', label, description }).description).toBe(expected);
});
