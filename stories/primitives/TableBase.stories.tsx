import {
  ButtonBase,
  TableBase,
  TableBody,
  TableCell,
  TableHead,
  TableHeaderCell,
  TableRow,
} from '@cortexui/primitives';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { unstyled } from '../unstyled.js';

const meta = {
  title: 'Primitives/TableBase',
  component: TableBase,
  decorators: [unstyled],
  subcomponents: { TableHead, TableBody, TableRow, TableHeaderCell, TableCell },
  args: { id: 'parts', entity: 'part' },
} satisfies Meta<typeof TableBase>;

export default meta;
type Story = StoryObj<typeof meta>;

const parts = [
  { id: 'B-12', name: 'Bracket', stock: 1200 },
  { id: 'H-40', name: 'Hinge', stock: 0 },
];

/** Each row's id passes to its actions and joins their ids: `reorder-part-B-12`. */
export const Records: Story = {
  render: (args) => (
    <TableBase {...args}>
      <TableHead>
        <TableRow>
          <TableHeaderCell>Part</TableHeaderCell>
          <TableHeaderCell>In stock</TableHeaderCell>
          <TableHeaderCell>Actions</TableHeaderCell>
        </TableRow>
      </TableHead>
      {parts.map(({ id, name, stock }) => (
        <TableRow key={id} entityId={id}>
          <TableCell>{name}</TableCell>
          <TableCell value={stock}>{stock ? stock.toLocaleString('en') : 'None'}</TableCell>
          <TableCell>
            <ButtonBase action="reorder-part">Reorder</ButtonBase>
          </TableCell>
        </TableRow>
      ))}
    </TableBase>
  ),
};
