import { render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { TableBase, TableBody, TableCell, TableHead, TableHeaderCell, TableRow } from '../index.js';

const Row = ({ id }) => (
  <TableRow entityId={id}>
    <TableCell>
      <input aria-label={`Note ${id}`} />
    </TableCell>
  </TableRow>
);
const PlainRow = () => (
  <tr>
    <td>Plain</td>
  </tr>
);
const Head = () => (
  <TableHead>
    <TableRow>
      <TableHeaderCell>Name</TableHeaderCell>
    </TableRow>
  </TableHead>
);
const Groups = () =>
  [1, 2].map((id) => (
    <TableBody key={id}>
      <Row id={id} />
    </TableBody>
  ));

const OwnHead = (props) => <thead {...props} />;
const OwnBody = (props) => <tbody {...props} />;

const shapeOf = (table) =>
  [...table.children].map((part) => `${part.localName}:${part.children.length}`).join(' ');

it.each([
  [
    'loose rows',
    <>
      <TableRow />
      <TableRow />
    </>,
    'tbody:2',
  ],
  [
    'plain rows',
    <>
      <tr />
      {false}
      <tr />
    </>,
    'tbody:2',
  ],
  ['a list of row components', [1, 2].map((id) => <Row key={id} id={id} />), 'tbody:2'],
  ['a list of components that render plain rows', [1, 2].map((id) => <PlainRow key={id} />), 'tbody:2'],
  [
    'a single row component',
    <>
      <Row id={1} />
    </>,
    'tbody:1',
  ],
  [
    'a head component and loose rows',
    <>
      <Head />
      <TableRow />
      <TableRow />
    </>,
    'thead:1 tbody:2',
  ],
  [
    'explicit sections',
    <>
      <TableHead />
      <TableBody>
        <TableRow />
      </TableBody>
    </>,
    'thead:0 tbody:1',
  ],
  [
    'a component that renders sections',
    <>
      <Head />
      <Groups />
    </>,
    'thead:1 tbody:1 tbody:1',
  ],
  [
    'a caption and a foot',
    <>
      <caption>Users</caption>
      <TableRow />
      <tfoot>
        <TableRow />
      </tfoot>
    </>,
    'caption:0 tbody:1 tfoot:1',
  ],
  [
    "rows in someone's own sections",
    <>
      <OwnHead>
        <TableRow />
      </OwnHead>
      <OwnBody>
        <Row id={1} />
        <TableRow />
      </OwnBody>
    </>,
    'thead:1 tbody:2',
  ],
  ['no rows', [], ''],
])('is valid HTML with %s', (_what, children, shape) => {
  const table = <TableBase entity="user">{children}</TableBase>;
  render(table);
  expect(shapeOf(screen.getByRole('table'))).toBe(shape);
  // A parser repairs invalid nesting, so the same shape from the server's HTML shows there was none.
  const served = new DOMParser().parseFromString(renderToString(table), 'text/html');
  expect(shapeOf(served.querySelector('table'))).toBe(shape);
});

it('sees in a browser whether a component has put its rows in a section', () => {
  const Body = () => (
    <tbody>
      <Row id={1} />
      <Row id={2} />
    </tbody>
  );
  const Wrapper = ({ children }) => children;
  render(
    <TableBase entity="user">
      <Body />
      <Wrapper>
        <Row id={3} />
      </Wrapper>
    </TableBase>,
  );
  expect(shapeOf(screen.getByRole('table'))).toBe('tbody:2 tbody:1');
});

it('keeps the elements of rows that move', () => {
  const table = (ids) => (
    <TableBase entity="user">
      <Head />
      {ids.map((id) => (
        <Row key={id} id={id} />
      ))}
    </TableBase>
  );
  const { rerender } = render(table([1, 2]));
  const note = screen.getByLabelText('Note 1');
  rerender(table([3, 2, 1]));
  expect(screen.getByLabelText('Note 1')).toBe(note);
});

it('publishes its total, and keeps the native scope of a header', () => {
  render(
    <TableBase id="users" totalRows={5000}>
      <TableRow>
        <TableHeaderCell scope="row" value={0}>
          None
        </TableHeaderCell>
      </TableRow>
    </TableBase>,
  );
  expect(screen.getByRole('table')).toHaveAiContract({ totalRows: 5000 });
  expect(screen.getByRole('rowheader')).toHaveAttribute('scope', 'row');
  expect(screen.getByRole('rowheader')).toHaveAiContract({ value: 0, scope: undefined });
});
