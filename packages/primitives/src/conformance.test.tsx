import { attributes } from '@cortexui/contract';
import { attributeName } from '@cortexui/contract/internal';
import { expect, it } from 'vitest';
import { describeConformance } from '../../../test/conformance/describeConformance.js';
import { toAttributes } from './emit/toAttributes.js';
import {
  Box,
  ButtonBase,
  DialogBase,
  FieldBase,
  FormBase,
  InputBase,
  Stack,
  TableBase,
  TableBody,
  TableCell,
  TableHead,
  TableHeaderCell,
  TableRow,
  Text,
} from './index.js';

const inCell = (child) => <td>{child}</td>;
const inRow = (child) => <tr>{inCell(child)}</tr>;

describeConformance(ButtonBase, {
  render: (props) => <ButtonBase action="save" {...props} />,
  element: 'button',
  contract: { role: 'action', id: 'save', action: 'save', state: 'idle' },
  inherits: true,
});

describeConformance(FieldBase, {
  render: (props) => (
    <FieldBase name="total" fieldType="number" {...props}>
      <input aria-label="Total" />
    </FieldBase>
  ),
  element: 'div',
  contract: { role: 'field', id: 'total', fieldType: 'number', state: 'idle' },
  inherits: true,
});

describeConformance(InputBase, {
  render: (props) => <InputBase name="email" type="email" required {...props} />,
  element: 'input',
  contract: { role: 'field', id: 'email', fieldType: 'email', required: true },
  inherits: true,
});

describeConformance(FormBase, {
  render: (props) => <FormBase id="profile" {...props} />,
  element: 'form',
  contract: { role: 'form', id: 'profile', state: 'idle' },
  inherits: true,
  opensScope: true,
});

describeConformance(DialogBase, {
  render: (props) => <DialogBase id="edit" open {...props} />,
  element: 'dialog',
  contract: { role: 'modal', id: 'edit', state: 'expanded' },
  opensScope: true,
});

describeConformance(TableBase, {
  render: (props) => <TableBase id="orders" {...props} />,
  element: 'table',
  contract: { role: 'table', id: 'orders' },
  opensScope: inRow,
});

describeConformance(TableHead, {
  render: (props) => (
    <TableBase>
      <TableHead {...props} />
    </TableBase>
  ),
  element: 'thead',
  opensScope: inRow,
});

describeConformance(TableBody, {
  render: (props) => (
    <TableBase>
      <TableBody {...props} />
    </TableBase>
  ),
  element: 'tbody',
  opensScope: inRow,
});

describeConformance(TableRow, {
  render: (props) => (
    <TableBase entity="user">
      <TableRow entityId={1} {...props} />
    </TableBase>
  ),
  element: 'tr',
  contract: { entity: 'user', entityId: 1, role: undefined },
  opensScope: inCell,
});

describeConformance(TableHeaderCell, {
  render: (props) => (
    <TableBase>
      <TableRow>
        <TableHeaderCell {...props} />
      </TableRow>
    </TableBase>
  ),
  element: 'th',
  contract: { scope: undefined },
  opensScope: true,
});

describeConformance(TableCell, {
  render: (props) => (
    <TableBase>
      <TableRow>
        <TableCell value={0} {...props} />
      </TableRow>
    </TableBase>
  ),
  element: 'td',
  contract: { value: 0 },
  opensScope: true,
});

describeConformance(Box, { render: (props) => <Box {...props} />, element: 'div', opensScope: true });

describeConformance(Stack, {
  render: (props) => <Stack gap={2} {...props} />,
  element: 'div',
  opensScope: true,
});

describeConformance(Text, {
  render: (props) => <Text value={12.5} {...props} />,
  element: 'span',
  contract: { value: 12.5 },
  opensScope: true,
});

it('takes each attribute as a prop, unless HTML has its name', () => {
  const keys = Object.keys(attributes);
  const native = ['role', 'id', 'hidden', 'value', 'required'];
  expect(Object.keys(toAttributes(Object.fromEntries(keys.map((key) => [key, 'x']))))).toEqual(
    keys.map((key) => (native.includes(key) ? key : attributeName(key))),
  );
});
