import {
  ButtonBase,
  TableBase,
  TableBody,
  TableCell,
  TableHead,
  TableHeaderCell,
  TableRow,
} from '@cortexui/primitives';

/** From a Server Component, rows reach `TableBase` as references that it must still recognise. */
export function Tables() {
  return (
    <>
      <TableBase id="lines" entity="line">
        <TableRow entityId="a">
          <TableCell>
            <ButtonBase action="remove-line">Remove</ButtonBase>
          </TableCell>
        </TableRow>
        <TableRow entityId="b">
          <TableCell>
            <ButtonBase action="remove-line">Remove</ButtonBase>
          </TableCell>
        </TableRow>
      </TableBase>
      <TableBase id="payments" entity="payment">
        <TableHead>
          <TableRow>
            <TableHeaderCell>Payment</TableHeaderCell>
          </TableRow>
        </TableHead>
        <TableBody>
          {['p1', 'p2'].map((id) => (
            <TableRow key={id} entityId={id}>
              <TableCell>
                <ButtonBase action="void-payment">Void</ButtonBase>
              </TableCell>
            </TableRow>
          ))}
        </TableBody>
      </TableBase>
    </>
  );
}
