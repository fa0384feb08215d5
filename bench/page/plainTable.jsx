import { installCortexUIRuntime } from '@cortexui/runtime';
import { range, render, time } from './render.js';

const ROWS = 5000;

render(
  <table>
    <thead>
      <tr>
        <th>Name</th>
        <th>Actions</th>
      </tr>
    </thead>
    <tbody>
      {range(ROWS).map((id) => (
        <tr key={id}>
          <td>Person {id}</td>
          <td>
            <button type="button">Edit</button>
            <button type="button">Delete</button>
          </td>
        </tr>
      ))}
    </tbody>
  </table>,
);
const runtime = installCortexUIRuntime(window, { discover: true });

export const snapshot = () => time(() => runtime.snapshot({ text: true }).tables[0].totalRows, ROWS);
