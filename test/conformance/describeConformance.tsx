import { Box, ButtonBase } from '@cortexui/primitives';
import { getAiContract, getByAction, getContractSnapshot, validateAIContract } from '@cortexui/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { createRef, StrictMode, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { translate } from './translate.js';

export interface ConformanceOptions {
  /**
   * The component, in whatever parents it needs, with `props` spread last:
   * `(props) => <Modal id="m" title="Edit" open {...props} />`.
   */
  render: (props: Record<string, unknown>) => ReactElement;
  /** The tag of the element that takes `ref` and unknown props. `null` if the component takes none, as a provider. */
  element: string | null;
  /** What it emits as rendered, in the form that `toHaveAiContract` takes. */
  contract?: Record<string, unknown>;
  /** Whether it emits the record, section, scope and roles around it, as actions, fields and forms do. */
  inherits?: boolean;
  /** Whether its record passes to its `children`. A function puts a child where it fits, such as in a cell. */
  opensScope?: boolean | ((child: ReactElement) => ReactElement);
  /** Finds the element with the contract, if that is not the one with the props, such as a field's wrapper. */
  contractElement?: (element: HTMLElement) => Element | null;
  /** Finds the element with `className` and `style`, if that is not the one with the other props. */
  styledElement?: (element: HTMLElement) => Element | null;
  /** Runs after each render, to bring the element on screen, such as by opening its menu. */
  reveal?: () => unknown;
  /** Further props to go through on a translated page, for each state that shows other words. */
  states?: Record<string, unknown>[];
  /** Whether it takes the camelCase contract props as well as the raw ones. True by default. */
  contractProps?: boolean;
}

const TEXT_PROPS = ['children', 'label', 'title', 'hint', 'message', 'placeholder'];

const RECORD = { entity: 'order', entityId: 'a"b]\\ c/é😀', section: 'billing', scope: 'tenant' };

/**
 * What every primitive and component promises. Name the component directly in the call, one call each:
 * coverage.node.test.ts finds the calls by reading the test files.
 */
export function describeConformance(component: { name: string } | string, options: ConformanceOptions) {
  const { contractElement = (element) => element, styledElement = (element) => element } = options;
  const { contractProps = true, opensScope } = options;

  async function mount(props = {}, wrap = (subject: ReactElement) => subject) {
    const view = render(wrap(options.render({ 'data-testid': 'subject', ...props })), {
      wrapper: StrictMode,
    });
    await options.reveal?.();
    // Lets positioning and other effects that wait for a microtask finish.
    await act(async () => {});
    const element = options.element === null ? view.container : screen.getByTestId('subject');
    return { ...view, element, carrier: contractElement(element) };
  }

  describe(`${typeof component === 'string' ? component : component.name} conforms`, () => {
    it('has a valid contract, with no warning', async () => {
      const { carrier } = await mount();
      expect(document.body).toHaveValidAiContract();
      expect(validateAIContract(document.body).warnings.map(({ message }) => message)).toEqual([]);
      if (options.contract) expect(carrier).toHaveAiContract(options.contract);
    });

    it('renders on the server, and hydrates to the same contract with no warning', async () => {
      const tree = <Box {...RECORD}>{options.render({})}</Box>;
      const container = document.body.appendChild(document.createElement('div'));
      container.innerHTML = renderToString(tree);
      const served = getContractSnapshot(container);

      const onRecoverableError = vi.fn();
      const root = await act(async () => hydrateRoot(container, tree, { onRecoverableError }));
      const hydrated = getContractSnapshot(container);
      await act(async () => root.unmount());
      expect(onRecoverableError).not.toHaveBeenCalled();
      expect(hydrated).toBe(served);
    });

    it('survives a translated page, and its text still changes', async () => {
      const given = options.render({}).props as Record<string, unknown>;
      const words = TEXT_PROPS.filter((name) => typeof given[name] === 'string');
      const reworded = Object.fromEntries(words.map((name) => [name, `Other ${name}`]));
      const states = [reworded, ...(options.states ?? []), {}];

      async function textsOf(beforeEach: () => void) {
        const { rerender, unmount } = await mount();
        const texts = [];
        for (const props of states) {
          beforeEach();
          await act(async () => rerender(options.render({ 'data-testid': 'subject', ...props })));
          texts.push(document.body.textContent);
        }
        beforeEach();
        unmount();
        return texts;
      }
      const plain = await textsOf(() => {});
      expect(await textsOf(translate)).toEqual(plain);
    });

    if (options.element === null) return;

    it(`forwards unknown props to its ${options.element}`, async () => {
      const { element } = await mount({ lang: 'fr', 'data-tracking': 'x1', 'aria-keyshortcuts': 'F2' });
      expect(element.localName).toBe(options.element);
      expect(element).toHaveAttribute('lang', 'fr');
      expect(element).toHaveAttribute('data-tracking', 'x1');
      expect(element).toHaveAttribute('aria-keyshortcuts', 'F2');
    });

    it('forwards an object ref, and clears it', async () => {
      const ref = createRef();
      const { element, unmount } = await mount({ ref });
      expect(ref.current).toBe(element);
      unmount();
      expect(ref.current).toBeNull();
    });

    it('forwards a callback ref, and runs its cleanup', async () => {
      const attached = new Set();
      const ref = (node) => {
        attached.add(node);
        return () => void attached.delete(node);
      };
      const { element, unmount } = await mount({ ref });
      expect([...attached]).toEqual([element]);
      unmount();
      expect(attached.size).toBe(0);
    });

    it('adds className and style to its own', async () => {
      const plain = await mount();
      const own = [...styledElement(plain.element).classList];
      plain.unmount();

      const { element } = await mount({ className: 'mine', style: { marginTop: 7 } });
      expect(styledElement(element)).toHaveClass('mine', ...own);
      expect(styledElement(element).style.marginTop).toBe('7px');
    });

    it('calls the handlers that it is given', async () => {
      const handlers = { onMouseUp: vi.fn(), onKeyDown: vi.fn(), onFocus: vi.fn(), onBlur: vi.fn() };
      const { element } = await mount(handlers);
      vi.clearAllMocks();
      await act(async () => {
        fireEvent.keyDown(element, { key: 'F2' });
        fireEvent.focusIn(element);
        fireEvent.focusOut(element);
        fireEvent.mouseUp(element);
      });
      for (const [name, handler] of Object.entries(handlers)) expect(handler, name).toHaveBeenCalled();
    });

    it('takes raw attributes, which win, and custom ones', async () => {
      const raw = {
        'data-ai-id': 'raw-id',
        'data-ai-description': 'Raw',
        'data-ai-entity': 'invoice',
        'data-ai-entity-id': 0,
        'data-ai-workflow': 'In Review',
      };
      const camel = { aiId: 'camel-id', description: 'Camel', entity: 'order', entityId: 9 };
      const { carrier } = await mount({ ...raw, ...(contractProps && camel) });
      expect(carrier).toHaveAiContract(raw);
    });

    it('lets undefined override nothing', async () => {
      const given = contractProps ? { description: 'Kept' } : {};
      const plain = await mount(given);
      const expected = getAiContract(plain.carrier);
      const { className } = styledElement(plain.element);
      plain.unmount();

      const names = [...Object.keys(expected), 'className', 'style', 'ref', 'onClick', 'onKeyDown'];
      // Names that `render` itself passes would be replaced by the spread, before the component sees them.
      const passed = new Set(Object.keys(options.render({}).props));
      const blanks = names.filter((name) => !passed.has(name)).map((name) => [name, undefined]);
      const { carrier, element } = await mount({ ...given, ...Object.fromEntries(blanks) });
      expect(getAiContract(carrier)).toEqual(expected);
      expect(styledElement(element).className).toBe(className);
      if (contractProps) expect(carrier).toHaveAiContract(given);
    });

    if (options.inherits) {
      const inScope = (subject) => (
        <Box {...RECORD} requiredRoles={['admin']}>
          {subject}
        </Box>
      );

      it.each([
        ['directly', inScope],
        ['through a portal', (subject) => inScope(createPortal(subject, document.body))],
      ])('inherits the scope around it %s', async (_how, wrap) => {
        const { carrier } = await mount({}, wrap);
        expect(carrier).toHaveAiContract({ ...RECORD, requiredRoles: ['admin'] });
      });

      it('names no record outside a scope', async () => {
        const { carrier } = await mount();
        expect(carrier).toHaveAiContract({ entity: undefined, entityId: undefined });
      });

      it('takes the type for an id of its own', async () => {
        const { carrier } = await mount({ 'data-ai-entity-id': 7 }, inScope);
        expect(carrier).toHaveAiContract({ entity: 'order', entityId: 7 });
      });

      it('never takes the id of a record of another type', async () => {
        const { carrier } = await mount({ 'data-ai-entity': 'user' }, inScope);
        expect(carrier).toHaveAiContract({ entity: 'user', entityId: undefined });
      });
    }

    if (opensScope) {
      it('passes its record to what is inside it, through a portal', async () => {
        const target = document.body.appendChild(document.createElement('div'));
        onTestFinished(() => target.remove());
        const probe = <>{createPortal(<ButtonBase action="probe" />, target)}</>;
        const children = opensScope === true ? probe : opensScope(probe);
        await mount({ 'data-ai-entity': 'order', 'data-ai-entity-id': 0, children });
        expect(getByAction(target, 'probe')).toHaveAiContract({ entity: 'order', entityId: 0 });
      });
    }
  });
}
