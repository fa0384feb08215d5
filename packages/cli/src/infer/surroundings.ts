import { contentText, propText } from '../markup/labelOf.js';
import { htmlTagOf, nameOf, type Recognizer } from '../markup/recognize.js';
import { ancestorsOf, descendantsOf, textOf, type Markup, type SourceElement } from '../markup/tree.js';
import { entityIn, knownEntityIn, topicOf, type Domain } from './nouns.js';
import { isVerb } from './verbs.js';
import { codeWords, componentWords, labelWords } from './words.js';

/** What is known of the file that an element is in. */
export interface FileContext {
  path: string;
  markup: Markup;
  domain: Domain;
  recognize: Recognizer;
}

/** A phrase near an element that says what that part of the page is for. */
export interface Topic {
  /** For a reason: `the heading "Edit user"`. */
  source: string;
  words: string[];
  isCode: boolean;
}

/** Gives each element's answer once, since every control of a long list asks about the same containers. */
export function remembered<Answer, More extends unknown[]>(
  find: (element: SourceElement, ...more: More) => Answer,
): (element: SourceElement, ...more: More) => Answer {
  const answers = new WeakMap<SourceElement, { answer: Answer }>();
  return (element, ...more) => {
    const known = answers.get(element) ?? { answer: find(element, ...more) };
    answers.set(element, known);
    return known.answer;
  };
}

const isHeading = (element: SourceElement) =>
  /^(h[1-6]|legend|caption)$/.test(htmlTagOf(element) ?? '') ||
  /(Title|Heading|(Modal|Card|Page)Header)$/.test(nameOf(element)) ||
  /^h[1-6]$/.test(textOf(element, 'variant') ?? '');

const headingsIn = remembered((container) =>
  [...descendantsOf(container)]
    .filter(isHeading)
    .map((heading) => ({ start: heading.start, text: propText(heading, 'title') || contentText(heading) }))
    .filter(({ text }) => text),
);

/** The first heading inside an element. */
export const headingIn = (container: SourceElement): string | undefined => headingsIn(container)[0]?.text;

export const isDialog = (element: SourceElement): boolean =>
  /dialog/.test(textOf(element, 'role') ?? element.tag) ||
  /(Dialog|Modal|Drawer|Sheet|Popconfirm)(Content)?$/.test(nameOf(element));

/** The title of the nearest container that has one: its `title` prop, or its last heading before the element. */
export function headingOf(element: SourceElement): string | undefined {
  const own = /form|table/i.test(element.tag) ? headingIn(element) : undefined;
  for (const above of own ? [] : ancestorsOf(element)) {
    const title = above.isNative || /Tooltip/.test(above.tag) ? '' : propText(above, 'title', 'heading');
    const text = headingsIn(above).findLast(({ start }) => start < element.start)?.text ?? title;
    if (text || isDialog(above)) return text || undefined;
  }
  return own;
}

const shownIn = remembered(
  (dialog) => `${propText(dialog, 'body', 'description', 'message')} ${contentText(dialog)}`,
);

/** Whether the dialog around an element warns that there is no way back. */
export function isWarnedOf(element: SourceElement): boolean {
  const dialog = ancestorsOf(element).find(isDialog);
  return (
    dialog !== undefined &&
    /(cannot|can.t|not) be (undone|reversed|recovered)|will (\w+ )?be (\w+ly )?(deleted|removed|erased|lost)|permanent|irreversible|are you sure/i.test(
      shownIn(dialog),
    )
  );
}

/** The name of a file, or of its folder where the name says nothing: `users/index.tsx`. */
function fileTopic(path: string): Topic {
  const [name = '', folder = ''] = path.split(/[\\/]/).reverse();
  const stem = name.replace(/\..*/, '');
  const words = topicOf(componentWords(stem));
  const isOwn =
    words.length > 0 || !/^(index|page|route|table|list|form)$/i.test(stem) || !/^[\w-]+$/.test(folder);
  return {
    source: 'the name of the file',
    words: isOwn ? words : topicOf(componentWords(folder)),
    isCode: true,
  };
}

/** The name of the form field that an element is a part of, as the "Add" button of a list of tags is. */
export const fieldAround = (element: SourceElement): string | undefined =>
  ancestorsOf(element)
    .filter((each) => /^(Controller|Field(Array)?|Form(Field|Item|List))$/.test(nameOf(each)))
    .map((each) => textOf(each, 'name'))
    .find(Boolean);

/** What the page around an element is for, from the nearest clue to the furthest. */
export function topicsOf(element: SourceElement, { path }: FileContext): Topic[] {
  const heading = headingOf(element);
  const headingWords = labelWords(heading ?? '');
  const form = [element, ...ancestorsOf(element)].find(
    (each) => htmlTagOf(each) === 'form' || each.tag.endsWith('Form'),
  );
  const formId = form && textOf(form, 'id', 'name', 'aria-label');
  const component = element.component?.name;
  const field = fieldAround(element);
  return [
    { source: `the field ${JSON.stringify(field)}`, words: labelWords(field ?? ''), isCode: true },
    // A sentence is no title.
    {
      source: `the heading ${JSON.stringify(heading)}`,
      words: headingWords.length <= 4 ? topicOf(headingWords) : [],
      isCode: false,
    },
    { source: `the form ${JSON.stringify(formId)}`, words: topicOf(codeWords(formId ?? '')), isCode: true },
    { source: `the component ${component}`, words: topicOf(componentWords(component)), isCode: true },
    fileTopic(path),
  ].filter(({ words }) => words.length > 0);
}

/** The type of record that the page around an element is about. Names in code say it more plainly than headings. */
export function entityAround(element: SourceElement, context: FileContext): string | undefined {
  const { domain, path, markup } = context;
  const topics = topicsOf(element, context);
  const name = element.component?.name ?? path.replace(/.*\/|\..*/g, '');
  const words = topicOf(componentWords(name));
  // A noun that is no known record counts only where a name is built like `EditCabin`, `CabinForm` or `Cabins`.
  const isAboutRecord =
    /^(add|create|new|edit|update|delete)|(form|table|list|row)$/i.test(name) ||
    /^[a-z]+s?(-(dialog|modal|drawer|item|card|details|edit|create|page|screen)|s)$/.test(
      codeWords(name)
        .filter((word, index) => index > 0 || !isVerb(word))
        .join('-'),
    );
  const isAboutItem = /^(Add|Create|New|Edit|Update|Delete)?Items?(?![a-z])/.test(name);
  const heading = topics.find(({ isCode }) => !isCode)?.words ?? [];
  // A component named `Form` or `ActionsMenu` is about what its folder is.
  const folders = words.every(isVerb) ? path.split('/').slice(-4, -1).reverse() : [];
  // A topic leaves out words for UI, and with them a type such as `status-page`.
  const whole = knownEntityIn(componentWords(name), domain);
  return (
    topics.map((topic) => knownEntityIn(topic.words, domain)).find(Boolean) ??
    (whole?.includes('-') ? whole : undefined) ??
    (isAboutRecord ? entityIn(words.length > 0 ? words : fileTopic(path).words, domain) : undefined) ??
    folders.map((folder) => knownEntityIn(topicOf(componentWords(folder)), domain)).find(Boolean) ??
    (isAboutItem ? 'item' : markup.language === 'html' ? entityIn(heading, domain) : undefined)
  );
}
