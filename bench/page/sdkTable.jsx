import { createAgent } from '@ui-sdk/react/agent';
import { Button } from '@ui-sdk/react/button';
import { range, render, time } from './render.js';

const rows = Number(new URLSearchParams(location.search).get('rows'));
const agent = createAgent();

render(
  <table>
    <tbody>
      {range(rows).map((id) => (
        <tr key={id}>
          <td>Person {id}</td>
          <td>
            <Button>Edit</Button>
            <Button>Delete</Button>
          </td>
        </tr>
      ))}
    </tbody>
  </table>,
);

/** It lists the first hundred, and then says how many more there are. */
const count = (entries) => entries.length - 1 + entries.at(-1).more;

export const snapshot = () => time(() => count(agent.snapshot()), rows * 2);
