import type { ActionType, Risk } from '@cortexui/contract';
import { rankOf } from '../format/guard.js';
import { singular, wordSet } from './words.js';

/** What a phrase such as "Delete user" says that a control does. */
export interface Meaning {
  verb: string;
  /** The other words. */
  nouns: string[];
  type: ActionType;
  risk: Risk;
  /** Whether the verb only agrees to something, as "OK" and "Submit" do. */
  isVague: boolean;
}

/** A meaning, with where it was found. */
export interface Clue extends Meaning {
  source: string;
  /** Whether it is the name of a function whose body was read too. */
  isLocal?: boolean | undefined;
  isSetter?: boolean;
  /** Whether it is a call that is sure to write to a server, as `editUser.mutate` is. */
  isWrite?: boolean;
}

/** "Delete" in other languages. Their other verbs are not known, and so get the strict guard of a guess. */
const FOREIGN_DELETE =
  /^(löschen|entfernen|supprimer|effacer|eliminar|borrar|excluir|apagar|remover|elimina|verwijder(en)?|usuń|удалить|видалити|sil|hapus|xóa|حذف)$|删除|刪除|削除|삭제/u;

const EFFECTS: [ActionType, Risk, ReadonlySet<string>][] = [
  ['delete', 'high', wordSet('delete del remove destroy erase purge wipe trash truncate')],
  [
    'mutate',
    'high',
    wordSet(`
      pay purchase buy checkout check-out refund transfer withdraw deposit charge donate sell deactivate inactivate suspend ban block revoke
      terminate disable archive cancel reset clear empty discard drop leave disconnect uninstall overwrite publish
      unpublish deploy approve reject decline deny void kill shutdown restart reboot upgrade downgrade regenerate merge
      revert rollback unlink detach kick impersonate grant promote demote unsubscribe flush abort accept migrate
      evict prune`),
  ],
  [
    'mutate',
    'medium',
    wordSet(`
      send resend invite upload import assign unassign connect restore run execute start stop sync subscribe check-in make
      activate reactivate enable install login log-in log-on sign-in signin sign-on logout log-out log-off sign-out signout
      authenticate verify join request report lock unlock unblock share schedule book reserve replace recover redeem
      test scan rescan pause resume acknowledge escalate convert renew finalize rebuild reindex unarchive unban`),
  ],
  ['create', 'medium', wordSet('register sign-up signup')],
  [
    'create',
    'low',
    wordSet('create add new insert duplicate clone post comment reply generate compose write'),
  ],
  [
    'mutate',
    'low',
    wordSet(`
      save update edit modify change rename set mark toggle apply move reorder like unlike love follow unfollow favorite
      unfavorite bookmark star unstar pin unpin vote upvote downvote rate complete undo redo increment decrement increase
      decrease attach mute unmute resolve reopen check uncheck align unset unhide unwatch snooze`),
  ],
  [
    'read',
    'none',
    wordSet(`
      search find filter sort show display hide preview refresh refetch reload copy download export print expand collapse close
      dismiss select deselect unselect choose pick load fetch-more zoom play scroll switch shuffle compare minimize maximize`),
  ],
  [
    'navigate',
    'none',
    wordSet(
      'open view see read go goto back return next previous prev first-page last-page learn visit browse explore navigate redirect skip manage',
    ),
  ],
];

/** Verbs that count only at the start of a label. In code they are mostly nouns, or say nothing. */
const SPOKEN: [ActionType, Risk, ReadonlySet<string>][] = [
  ['mutate', 'high', wordSet('rotate override end exit expire invalidate')],
  [
    'mutate',
    'medium',
    wordSet(
      'fix repair notify transcribe summarize translate trigger launch claim forward split enroll backup recalculate',
    ),
  ],
  ['mutate', 'low', wordSet('use keep paste cut crop resize indent outdent watch flag')],
  ['read', 'none', wordSet('calculate inspect reveal visualize today')],
  ['navigate', 'none', wordSet('configure customize jump head')],
];

const VAGUE = wordSet(
  'submit confirm ok okay yes continue proceed done finish agree place process retry try',
);
/** What only changes how the page looks, whatever the verb: "Clear filters", "Toggle sidebar". */
const VIEW = wordSet(`
  filter search selection sort sorting query sidebar menu nav navigation theme mode dark light drawer dialog modal popup
  popover dropdown panel tab page pagination column view layout zoom visibility visible expanded collapsed fullscreen
  open show shown anchor compare preview language locale direction font picker`);
/** Nouns that make any change high risk. */
const COSTLY = wordSet(
  'payment purchase money fund payout transfer refund checkout deletion removal cleanup cancellation withdrawal',
);
const ACCESS = wordSet('password role permission owner');
const CREDENTIALS = wordSet('api-key apikey token secret');
/** What "Close" ends, where otherwise it only leaves a dialog. */
const CLOSED_FOR_GOOD = wordSet('account ticket issue position order case alert incident');
const IDENTITIES = wordSet('account user team workspace organization');
const INVITATIONS = wordSet('invite invitation');
/** What can be accepted, removed or cleared with no harm, since one more click undoes it. */
const HARMLESS = wordSet('cookie suggestion favorite favourite star like reaction formatting left right');
/** Verbs that, with nothing to act on, only leave a dialog or empty a form. */
const BACKS_OUT = wordSet('cancel no nevermind exit');

/** What "Cancel" can stop without harm, since it has not happened yet. */
const UNFINISHED = wordSet(
  'edit editing change changes delete deletion remove add create form login sign-in rename reply',
);

const effectOf = (word: string, table = EFFECTS) =>
  table.find(([, , verbs]) => verbs.has(FOREIGN_DELETE.test(word) ? 'delete' : word));

export const isVerb = (word: string): boolean => effectOf(word) !== undefined || VAGUE.has(word);

export const isSession = ({ verb }: Meaning): boolean =>
  /^(log|sign)-?(in|on|out|off)$|^authenticate$/.test(verb);

export const isJoining = ({ verb }: Meaning): boolean => /^(register|sign-?up)$/.test(verb);

export const isAboutView = (words: string[]): boolean => words.some((word) => VIEW.has(singular(word)));

export const isHighRisk = (meaning: Pick<Meaning, 'risk'> | undefined): boolean =>
  rankOf(meaning?.risk) >= rankOf('high');

export const changes = ({ type }: Pick<Meaning, 'type'>): boolean => type !== 'read' && type !== 'navigate';

/** The verb of a phrase. A label starts with it, and an identifier may end with it: `userDelete`. */
function verbIn(words: string[], isCode: boolean): string | undefined {
  const [first = '', second = ''] = words;
  // `handleDeleteDialogClose` and `cancelDeleteTask` only leave a dialog.
  const leaves = (isCode ? [first, words.at(-1)] : [first]).find((word) =>
    /^(close|cancel|dismiss)$/.test(word ?? ''),
  );
  if (leaves) return leaves;
  const deletes = words.find((word) => effectOf(word)?.[0] === 'delete');
  if (deletes && !/^(undo|restore|hide|view|go)$/.test(first)) return deletes;
  if (VAGUE.has(first) && effectOf(second)?.[0] === 'mutate' && !/^(request|report|change)$/.test(second))
    return second;
  const last = words.at(-1) ?? '';
  // In `postUpdate` and `commentSubmit` the first word is a noun.
  if (
    isCode &&
    /^(post|comment|book|report|request|block|schedule|search|filter)$/.test(first) &&
    effectOf(last)
  )
    return last;
  if (isVerb(first) || BACKS_OUT.has(first) || (!isCode && effectOf(first, SPOKEN))) return first;
  return isCode
    ? // In `editor.insertBlock`, a block is a noun.
      words.findLast(
        (word, index) => isVerb(word) && !(word === 'block' && words.slice(0, index).some(isVerb)),
      )
    : /ly$|^(bulk|quick|force|re)$/.test(first) && isVerb(second)
      ? second
      : undefined;
}

/** What a phrase means, if it has a verb that is known. `costly` adds to the nouns that make a change high risk. */
export function meaningOf(
  words: string[],
  isCode: boolean,
  costly?: ReadonlySet<string>,
): Meaning | undefined {
  const found = verbIn(words, isCode);
  if (found === undefined) return undefined;
  const verb =
    FOREIGN_DELETE.test(found) || found === 'del' || (found === 'trash' && words.length === 1)
      ? 'delete'
      : found;
  const nouns = words.filter(
    (word, index) => word !== found && !(VAGUE.has(word) && (isCode || index < words.indexOf(found))),
  );
  const [type = 'mutate', risk = 'medium'] = effectOf(verb) ?? effectOf(verb, SPOKEN) ?? [];
  const meaning: Meaning = { verb, nouns, type, risk, isVague: VAGUE.has(verb) };
  const about = (set: ReadonlySet<string> | undefined) => nouns.some((noun) => set?.has(singular(noun)));

  const backsOut =
    BACKS_OUT.has(verb) &&
    (!/^(cancel|exit)$/.test(verb) ||
      nouns.length === 0 ||
      UNFINISHED.has(nouns[0] === 'pending' ? (nouns[1] ?? '') : (nouns[0] ?? '')));
  // "Clear filters" only changes the view, but "Delete page" and "Remove column" delete something.
  const isLook =
    type === 'delete'
      ? verb === 'remove' && /^(filters?|sort|sorting)$/.test(nouns.at(-1) ?? '')
      : /^(toggle|set|change|reset|clear|apply|cancel|exit)$/.test(verb) &&
        isAboutView(isHighRisk(meaning) ? nouns.slice(-1) : nouns);
  const isOfList = verb === 'update' && /^(params|pagination|sort|sorting)$/.test(nouns.at(-1) ?? '');
  if (backsOut || isLook || isOfList) return { ...meaning, type: 'read', risk: 'none' };
  if (verb === 'close' && about(CLOSED_FOR_GOOD)) return { ...meaning, type: 'mutate', risk: 'high' };
  if (verb === 'switch' && about(IDENTITIES)) return { ...meaning, type: 'mutate', risk: 'medium' };
  if (
    /^(accept|reject|decline|remove|clear|rotate)$/.test(verb) &&
    HARMLESS.has(singular(nouns.at(-1) ?? ''))
  )
    return { ...meaning, type: 'mutate', risk: 'low' };
  if (/^(reset|clear)$/.test(verb) && nouns[0] === 'form') return { ...meaning, risk: 'low' };
  if (verb === 'accept' && about(INVITATIONS)) return { ...meaning, risk: 'medium' };
  if (!changes(meaning)) return meaning;
  const orders =
    /^(place|submit|confirm|complete|create|make|send)$/.test(words[0] ?? '') &&
    nouns.includes('order') &&
    !nouns.some((noun) => /^(work|sort)$/.test(noun));
  const isSecurity =
    (/^(change|update|set|save)$/.test(verb) && about(ACCESS)) ||
    (/^(create|generate|add|new)$/.test(verb) && about(CREDENTIALS));
  return orders || isSecurity || about(COSTLY) || about(costly)
    ? { ...meaning, risk: 'high', isVague: false }
    : meaning;
}
