import type { ComponentNames } from '../config/types.js';
import { ancestorsOf, findInside, has, isOurs, textOf, type SourceElement } from './tree.js';

/** `row` is a row of a table, which is no control but carries a record. */
export type Kind = 'button' | 'link' | 'form' | 'field' | 'table' | 'row';

const ROLES: [RegExp, Kind][] = [
  [/^(button|menuitem\w*)$/, 'button'],
  [/^(link|tab)$/, 'link'],
  [/^(checkbox|switch|combobox|textbox|searchbox|slider|spinbutton|radiogroup)$/, 'field'],
  [/^(table|grid)$/, 'table'],
];

/** The names that design systems give their controls, without dots. The first match wins. */
const NAMES: [RegExp, Kind | undefined][] = [
  [
    /(SidebarMenu(Sub)?Item|NavigationMenuItem|TooltipTrigger|HoverCardTrigger|ContextMenuTrigger)$/,
    undefined,
  ],
  [
    /^(Radio(Group)?(Item|Button)|\w*MenuRadioGroup|CommandInput|InputOTP(Group|Slot))$|^(Select|Combobox|Listbox)(Option|Item)$/,
    undefined,
  ],
  [/^(Tab|Tabs?Trigger|TabsTab)$|(Link|Anchor)$/, 'link'],
  [/^(Select|Combobox|Listbox)(Trigger|Button)$/, 'field'],
  [
    /(Button|Btn)(Base|Icon|Primary|Secondary)?$|^(Fab|ActionIcon|Toggle|ToggleGroupItem|CommandItem|DropdownToggle|MenuToggle)$/,
    'button',
  ],
  [
    /(Menu|Menubar|Dropdown)(Checkbox|Radio)?Item$|Trigger$|(Dialog|Sheet|Drawer|Popover)(Close|Action|Cancel)$/,
    'button',
  ],
  [
    /(Input|TextField|Text[Aa]rea|Select|Check[Bb]ox|Switch|RadioGroup|Slider|Combo[Bb]ox|Auto[Cc]omplete|(Date|Time|Range|Month|Color)Picker)$/,
    'field',
  ],
  [
    /^(Input(Number|Password|Search|Base|OTP|Text)|Form(Control|Check|Range)|Radio|(Fast|Number|Password|Search|Date|Input)?Field)$/,
    'field',
  ],
  [/^(Styled|[A-Z])?Form$/, 'form'],
  [/Table$|DataGrid(Pro|Premium)?$/, 'table'],
  [/^(TableRow|Tr|TableTr)$/, 'row'],
];

/** A package or a folder of icons, whose `Link` or `Table` is a picture. `@mui/material/IconButton` is not one. */
const ICON_MODULE = /icons?(?![a-z])|^(lucide|react-feather)/i;

/** A component's name in its library, without dots. A custom element's is spelled like one. */
export function nameOf({ origin, tag, isNative }: SourceElement): string {
  const name = origin?.name || tag;
  return isNative
    ? name
    : name
        .replace(/(^|[.-])(\w)/g, (_, _mark, letter: string) => letter.toUpperCase())
        .replace(/(Primitive|Root$)/g, '');
}

/** The HTML element that it renders, if the source says: `<Box as="form">`, `<motion.button>`. */
export function htmlTagOf(element: SourceElement): string | undefined {
  return element.isNative
    ? element.tag
    : (textOf(element, 'as', 'component') ??
        element.styles ??
        /^[a-z]+\.([a-z]+\d?)$/.exec(element.tag)?.[1]);
}

export const isTrigger = (element: SourceElement): boolean =>
  !element.isNative &&
  /(Trigger|(Menu|Popover|Disclosure|Accordion)(Button|Target|Toggle)|DropdownToggle)$/.test(
    nameOf(element),
  ) &&
  !/Tooltip|Tabs?T/.test(nameOf(element));

function kindOfTag(tag: string, element: SourceElement): Kind | undefined {
  const type = textOf(element, 'type')?.toLowerCase() ?? '';
  if (tag === 'input' && /^(submit|button|reset|image)$/.test(type)) return 'button';
  if (/^(input|select|textarea)$/.test(tag)) return type === 'hidden' ? undefined : 'field';
  if (tag === 'a' || tag === 'button') return tag === 'a' ? 'link' : 'button';
  // Such a form only closes its dialog.
  if (tag === 'form' && textOf(element, 'method')?.toLowerCase() === 'dialog') return undefined;
  return tag === 'form' || tag === 'table' ? tag : tag === 'tr' ? 'row' : undefined;
}

/** Whether a component is used as a control, or is a whole piece of UI with such a name, like `<LogoutButton />`. */
function isUsedAs(kind: Kind, element: SourceElement) {
  const name = nameOf(element);
  if (kind === 'form')
    return has(element, 'onsubmit', 'onfinish', 'action', 'method') || element.children.length > 0;
  if (kind === 'table')
    return /^(Table|DataGrid\w*)$/.test(name) || has(element, 'columns') || element.children.length > 0;
  if (kind === 'link')
    return has(element, 'href', 'to', 'onclick', 'value', 'label', 'eventkey') || name === 'Tab';
  if (kind === 'button')
    return (
      element.content.length > 0 ||
      has(element, 'onclick', 'onpress', 'href', 'to', 'type', 'label', 'content', 'icon', 'aria-label')
    );
  if (kind === 'row') return true;
  // With a `source`, an `…Input` edits that part of a record, and a `…Field` only shows it.
  if (name.endsWith('Field') && has(element, 'source')) return has(element, 'onchange', 'name');
  // These wrap a field in some libraries, and are one in others.
  if (/^(FormControl|(Fast)?Field)$/.test(name)) return element.children.length === 0 || has(element, 'as');
  return (
    element.spreads.length > 0 ||
    (element.parent !== undefined && nameOf(element.parent) === 'FormItem' && has(element.parent, 'name')) ||
    /^(Input|Select\w*|Checkbox|Switch|Textarea)$/.test(name) ||
    has(
      element,
      'name',
      'source',
      'id',
      'label',
      'value',
      'checked',
      'placeholder',
      'onchange',
      'onvaluechange',
      'oncheckedchange',
    )
  );
}

/** A handler that only keeps a click from what is around its element. */
const ONLY_STOPS =
  /^(\(?[\w:. ]*\)? =>)?[\s{]*((\w+\.)?(stopPropagation|preventDefault)(\(\w*\))?[;\s]*)+}?$/;

/** Whether an element that is not named as a control acts as a button. Whatever deletes on a click does, so that it gets a guard. */
function isClickable(element: SourceElement): boolean {
  const handler = element.attributes.get('onclick');
  if (!handler || ONLY_STOPS.test(handler.code?.source ?? '')) return false;
  return (
    element.isNative ||
    element.styles !== undefined ||
    /Icon$|^(ListItem|Chip|Card)$|(Button|Btn)[A-Z]/.test(nameOf(element)) ||
    /delete|remove|destroy/i.test(handler.code?.source ?? '')
  );
}

/** Whether the element in a `render` prop says what the control does, where its owner only lends it behaviour. */
const speaksForItself = (element: SourceElement) => has(element, 'onclick', 'aria-label', 'href', 'to');

export type Recognizer = (element: SourceElement) => Kind | undefined;

/** Makes a function that says which kind of control an element is. Of the elements that make up one control, only one is. */
export function createRecognizer(components: ComponentNames = {}): Recognizer {
  const listed = new Map(
    Object.entries(components).flatMap(([kind, names]) =>
      names.map((name) => [name, kind as Kind | 'ignore'] as const),
    ),
  );
  const known = new WeakMap<SourceElement, { kind: Kind | undefined }>();

  function kindByName(element: SourceElement): Kind | undefined {
    const given = listed.get(element.tag) ?? listed.get(element.origin?.name ?? '');
    if (given) return given === 'ignore' ? undefined : given;
    if (ICON_MODULE.test(element.origin?.module.replace(/icon-?button/i, '') ?? '')) return undefined;
    const role = textOf(element, 'role') ?? '';
    const tag = htmlTagOf(element);
    const kind =
      ROLES.find(([roles]) => roles.test(role))?.[1] ?? (tag ? kindOfTag(tag, element) : undefined);
    if (kind === 'table' && /^(presentation|none)$/.test(role)) return undefined;
    if (kind) return kind;
    const named =
      element.isNative || element.styles
        ? undefined
        : NAMES.find(([names]) => names.test(nameOf(element)))?.[1];
    if (nameOf(element) === 'Dropdown' && has(element, 'options') && has(element, 'value', 'name'))
      return 'field';
    const isRouter = /router|wouter/.test(element.origin?.module ?? '');
    if (named === 'field' && (isRouter || textOf(element, 'type') === 'hidden')) return undefined;
    if (named) return isUsedAs(named, element) ? named : undefined;
    return isClickable(element) ? 'button' : undefined;
  }

  function looksLike(element: SourceElement): Kind | undefined {
    // It renders nothing itself, and makes a link of its child.
    if (element.parent && nameOf(element.parent) === 'LinkContainer') return 'link';
    const kind = kindByName(element);
    const href = element.attributes.get('href') ?? element.attributes.get('to');
    const goesSomewhere = href !== undefined && !/^(#|javascript:.*|)$/.test(href.text ?? 'computed');
    // In HTML, a script may enable it later.
    const isDead =
      element.attributes.get('disabled')?.text === 'true' &&
      element.component &&
      !has(element, 'onclick', 'onpress', 'type');
    if (kind === 'button') return goesSomewhere ? 'link' : isDead ? undefined : kind;
    if (kind !== 'link' || goesSomewhere || nameOf(element).startsWith('Tab') || has(element, 'role'))
      return kind;
    return has(element, 'onclick') ? 'button' : href || element.spreads.length > 0 ? kind : undefined;
  }

  function recognize(element: SourceElement): Kind | undefined {
    const kind = looksLike(element);
    if (!kind || kind === 'row' || isOurs(element)) return kind;
    const holds = (...kinds: Kind[]) =>
      findInside(element, (inner) => !inner.slot && kinds.some((each) => each === looksLike(inner)));
    const around = ancestorsOf(element);

    if (kind === 'form' || kind === 'table') return !element.isNative && holds(kind) ? undefined : kind;
    if (kind === 'field') {
      // A row that can be clicked may show its state with a checkbox that does nothing itself.
      if (
        element.attributes.get('tabindex')?.code?.source === '-1' &&
        !has(element, 'onchange', 'onclick', 'name') &&
        element.spreads.length === 0
      )
        return undefined;
      // A select with a separate trigger renders nothing itself, so the trigger is the field. A radio group is one field.
      const isGroup = (each: SourceElement) =>
        nameOf(each).endsWith('RadioGroup') || textOf(each, 'role') === 'radiogroup';
      if (isGroup(element)) return kind;
      const isRadio = nameOf(element) === 'Radio' || textOf(element, 'type') === 'radio';
      if (isRadio ? around.some(isGroup) : holds('field')) return undefined;
      return element.slot && element.parent && looksLike(element.parent) === 'field' ? undefined : kind;
    }
    // `<Trigger render={<Button />}>` is one control.
    const { parent, slot, children } = element;
    if (slot === 'render' && parent && looksLike(parent) === 'button' && !speaksForItself(element))
      return undefined;
    const rendered = children.find((inner) => inner.slot === 'render' && looksLike(inner));
    if (rendered && speaksForItself(rendered) && !has(element, 'onclick')) return undefined;
    // The items of a select are its options.
    const isOption =
      nameOf(element) === 'MenuItem' &&
      has(element, 'value') &&
      !has(element, 'onclick') &&
      !/Menu/.test(parent?.tag ?? '');
    if (isOption || (nameOf(element).endsWith('Item') && around.some((each) => looksLike(each) === 'field')))
      return undefined;
    if (kind === 'link') return has(element, 'aschild') && holds('link') ? undefined : kind;
    // `<Button asChild><Link>` and `<Trigger><Button>` are one control, and so is `<Link><Button>`.
    if (has(element, 'aschild')) return undefined;
    const isNativeButton = htmlTagOf(element) === 'button';
    const wrapsField =
      !has(element, 'onclick', 'onselect') && children.some(({ tag }) => /\wField$/.test(tag));
    if (!isNativeButton && (wrapsField || holds('button', 'link', 'field'))) return undefined;
    // An item in a link that only closes its menu is a part of that link.
    const handler = element.attributes.get('onclick') ?? element.attributes.get('onpress');
    const acts =
      handler &&
      !/^(\(\) => )?(\w*close\w*(\(\))?|set\w*Open\w*\(false\))$/i.test(handler.code?.source ?? '');
    return !acts && around.some((each) => looksLike(each) === 'link') ? undefined : kind;
  }

  return (element) => {
    if (!known.has(element)) known.set(element, { kind: recognize(element) });
    return known.get(element)?.kind;
  };
}
