import { expect, test } from 'vitest';
import { inComponent, proposed } from '../../../../test/cli/proposed.js';

test.for([
  [
    "<button onClick={() => { updateMask.push('a'); updateUser() }}>Save</button>",
    'button save-user user mutate low',
  ],
  [
    '<button onClick={() => { setEditingUser(user); editDialog.open() }}>Update user</button>',
    'button open-update-user user navigate none',
  ],
  [
    '<button onClick={() => { setEditingTag(undefined); dialog.open() }}>Create tag</button>',
    'button open-create-tag tag navigate none',
  ],
  ['<button onClick={() => setColor(undefined)}>Clear</button>', 'button clear mutate low'],
  ['<button onClick={redirectToCart}><Cog /></button>', 'button open-cart cart navigate none'],
  ['<button onClick={userClient.createToken}>Create</button>', 'button create-token token create low'],
  ['<button onClick={shareNative}><Cog /></button>', 'button share-native mutate medium'],
  [
    '<MenuTrigger render={<button type="button" />}>Options</MenuTrigger>',
    'button open-options navigate none',
  ],
  [
    '<MenuTrigger render={<button aria-label="Options" />}><Dots /></MenuTrigger>',
    'button open-options navigate none',
  ],
  ['<input aria-label="Token endpoint" />', 'field token-endpoint text'],
  ['<input id="displayName" aria-label={t(\'createDialog.title\')} />', 'field display-name text'],
  ["<a href={href}>{t('nextUnread')}</a>", 'link next-unread navigate none'],
  ['<a href="/story" onClick={markEntry}>Story</a>', 'link story navigate none'],
])('a misleading clue is passed over in %s', async ([jsx, expected]) => {
  expect(await proposed(inComponent(jsx))).toEqual([expected]);
});

test.for([
  '<button onClick={() => setTodos([])}>Clear</button>',
  '<button onClick={deleteDialog.open}>More</button>',
  '<MenuTrigger render={<button type="button" onClick={deleteUser} />}>Options</MenuTrigger>',
])('the guard stays on %s', async (jsx) => {
  expect(await proposed(inComponent(jsx))).toEqual([expect.stringMatching(/ high$/)]);
});
