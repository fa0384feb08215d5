import { parseKeyDef } from '@vitest/browser';
import type { Action } from '../drivers/driver.ts';

/** The characters that stand for named keys in WebDriver. */
const namedKeys: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
  ...Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`F${i + 1}`, String.fromCharCode(0xe031 + i)])),
};

function toValue(key: string): string {
  const value = key.length === 1 ? key : namedKeys[key];
  if (!value) throw new Error(`The key "${key}" is not known. Add it to test/browsers/provider/keys.ts.`);
  return value;
}

/** Turns text such as `{Shift>}{Tab}{/Shift}` into key actions. `held` has the keys that are down, and is updated. */
export function toKeyActions(text: string, held: Set<string>): Action[] {
  const actions: Action[] = [];
  for (const { keyDef, releasePrevious, releaseSelf, repeat } of parseKeyDef(text)) {
    const key = keyDef.key ?? '';
    const value = toValue(key);
    if (held.delete(key)) actions.push({ type: 'keyUp', value });
    if (releasePrevious) continue;
    for (let press = 0; press < repeat; press++) actions.push({ type: 'keyDown', value });
    if (releaseSelf) actions.push({ type: 'keyUp', value });
    else held.add(key);
  }
  return actions;
}
