import * as v from 'valibot';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import { Combobox, Form, Select, Switch, type FormValues } from '../index.js';

it("infers a form's values from its schema", () => {
  <Form
    schema={z.object({ qty: z.string().transform(Number) })}
    onAction={(values) => expectTypeOf(values).toEqualTypeOf<{ qty: number }>()}
  />;
  <Form
    schema={v.objectAsync({ tags: v.array(v.string()) })}
    onAction={(values) => expectTypeOf(values).toEqualTypeOf<{ tags: string[] }>()}
  />;
  <Form onAction={(values) => expectTypeOf(values).toEqualTypeOf<FormValues>()} />;
  <Form<{ name: string }> onAction={({ name }) => expectTypeOf(name).toBeString()} />;
  // @ts-expect-error The handler wants what the schema does not give.
  <Form schema={z.object({ qty: z.number() })} onAction={(values: { qty: string }) => values} />;
});

it('takes the values from a typed handler when there is no schema', () => {
  <Form onAction={(values: { name: string }) => values} />;
});

it('types a value by whether several can be chosen', () => {
  <Select onValueChange={(value) => expectTypeOf(value).toBeString()} />;
  <Combobox multiple options={[]} onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<string[]>()} />;
  <Switch onValueChange={(value) => expectTypeOf(value).toBeBoolean()} />;
  // @ts-expect-error One choice is not a list.
  <Combobox options={[]} value={['a']} />;
});
