import { getAiContract, getAllByAction, getByAction } from '@cortexui/testing';
import { render, renderHook, screen } from '@testing-library/react';
import { memo } from 'react';
import { createPortal } from 'react-dom';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { Box, ButtonBase, FormBase, InputBase, TableBase, TableCell, TableRow, useEntity } from '../index.js';

const Row = ({ entity, id, children }) => (
  <TableBase entity={entity}>
    <TableRow entityId={id}>
      <TableCell>{children}</TableCell>
    </TableRow>
  </TableBase>
);

describe('inheritance', () => {
  it('is in the server HTML', () => {
    const html = renderToString(
      <Box entity="order" entityId={0}>
        <ButtonBase action="pay" />
      </Box>,
    );
    const served = new DOMParser().parseFromString(html, 'text/html').querySelector('button');
    expect(served).toHaveAiContract({ entity: 'order', entityId: '0' });
  });

  it('gives an inner scope of another type none of the outer id', () => {
    render(
      <Box entity="user" entityId={1}>
        <Box entity="order">
          <ButtonBase action="add" />
        </Box>
      </Box>,
    );
    expect(screen.getByRole('button')).toHaveAiContract({ entity: 'order', entityId: undefined });
  });

  it('keeps the id for an element that repeats the type', () => {
    render(
      <Box entity="user" entityId={1}>
        <ButtonBase action="ban" entity="user" />
      </Box>,
    );
    expect(screen.getByRole('button')).toHaveAiContract({ entityId: 1 });
  });

  it('takes the nearest section, scope and roles, each by itself', () => {
    render(
      <Box section="page" scope="tenant" requiredRoles={['staff']}>
        <Box data-ai-role="section" data-ai-id="billing" requiredRoles={['finance']}>
          <ButtonBase action="pay" />
        </Box>
      </Box>,
    );
    expect(screen.getByRole('button')).toHaveAiContract({
      section: 'billing',
      scope: 'tenant',
      requiredRoles: ['finance'],
    });
  });

  it('keeps hidden and sensitive what leaves through a portal', () => {
    render(
      <Box aiHidden sensitive>
        {createPortal(<InputBase name="pin" aiHidden={false} />, document.body)}
      </Box>,
    );
    expect(screen.getByRole('textbox')).toHaveAiContract({ hidden: true, sensitive: true });
  });

  it('follows a change of record, and renders nothing again without one', () => {
    const onRender = vi.fn();
    const Probe = memo(() => <span data-testid="probe" {...useEntity()} ref={() => void onRender()} />);
    const page = (id) => (
      <Box entity="user" entityId={id} requiredRoles={['admin']}>
        <Probe />
      </Box>
    );
    const { rerender } = render(page(1));
    rerender(page(1));
    expect(onRender).toHaveBeenCalledTimes(1);
    rerender(page(2));
    expect(screen.getByTestId('probe')).toHaveAiContract({ entityId: 2 });
  });
});

describe('default ids', () => {
  it.each([
    ['delete-user', 42, 'delete-user-42'],
    ['delete-user-42', 42, 'delete-user-42'],
    ['delete-user-142', 42, 'delete-user-142-42'],
    ['delete-user', 0, 'delete-user-0'],
    ['delete-user', 'a"b]\\ c/é😀', 'delete-user-a"b]\\ c/é😀'],
  ])('%s in row %j is %s', (action, id, expected) => {
    render(
      <Row entity="user" id={id}>
        <ButtonBase action={action} />
      </Row>,
    );
    expect(screen.getByRole('button')).toHaveAiContract({ id: expected, action });
  });

  it('appends nested records outermost first', () => {
    const { container } = render(
      <Row entity="order" id={1}>
        {[1, 2].map((id) => (
          <Row key={id} entity="line" id={id}>
            <ButtonBase action="remove" />
          </Row>
        ))}
      </Row>,
    );
    expect(getAllByAction(container, 'remove').map((button) => button.dataset.aiId)).toEqual([
      'remove-1-1',
      'remove-1-2',
    ]);
  });

  it('appends nothing for a scope that does not repeat, and never uses the DOM id', () => {
    const { container } = render(
      <Box entity="user" entityId={1}>
        <ButtonBase id="r1" action="ban" />
      </Box>,
    );
    expect(getByAction(container, 'ban')).toHaveAiContract({ id: 'ban' });
  });

  it.each([
    ['outside a form', <InputBase key="a" name="qty" />, 'qty'],
    [
      'in a form',
      <FormBase key="a" id="cart">
        <InputBase name="qty" />
      </FormBase>,
      'cart-qty',
    ],
    [
      'in a row',
      <Row key="a" entity="line" id={3}>
        <InputBase name="qty" />
      </Row>,
      'qty-3',
    ],
    [
      'in a row of a form',
      <FormBase key="a" id="cart">
        <Row entity="line" id={3}>
          <InputBase name="qty" />
        </Row>
      </FormBase>,
      'cart-qty-3',
    ],
    [
      'in the form of a row',
      <Row key="a" entity="line" id={3}>
        <FormBase id="line-3">
          <InputBase name="qty" />
        </FormBase>
      </Row>,
      'line-3-qty',
    ],
  ])('names a field %s', (_where, tree, id) => {
    render(tree);
    expect(getAiContract(screen.getByRole('textbox'))['data-ai-id']).toBe(id);
  });
});

describe('useEntity', () => {
  const wrapper = ({ children }) => (
    <Box entity="user" entityId={0} section="team">
      {children}
    </Box>
  );

  it('gives nothing outside a scope', () => {
    expect(renderHook(() => useEntity()).result.current).toStrictEqual({});
  });

  it.each([
    [undefined, { 'data-ai-entity': 'user', 'data-ai-entity-id': '0' }],
    [{ entityId: 5 }, { 'data-ai-entity': 'user', 'data-ai-entity-id': '5' }],
    [{ entity: 'order' }, { 'data-ai-entity': 'order' }],
  ])('given %j in a scope, gives %j', (record, expected) => {
    expect(renderHook(() => useEntity(record), { wrapper }).result.current).toStrictEqual(expected);
  });
});
