import { ActionButton, Form, Input } from '@cortexui/components';
import { z } from 'zod';

const schema = z.object({ search: z.string().trim() });

interface SearchFormProps {
  /** What is searched, such as `customers`. */
  subject: string;
  placeholder: string;
  search: string;
  onSearch: (search: string) => void;
}

export function SearchForm({ subject, placeholder, search, onSearch }: SearchFormProps) {
  return (
    <Form
      id={`${subject}-search`}
      role="search"
      className="bo-search"
      description={`Filters the list of ${subject}. An empty search shows them all.`}
      schema={schema}
      onAction={(values) => onSearch(values.search)}
    >
      <Input
        type="search"
        name="search"
        label={`Search ${subject}`}
        placeholder={placeholder}
        defaultValue={search}
        onValueChange={(text) => text === '' && onSearch('')}
      />
      <ActionButton
        type="submit"
        action={`search-${subject}`}
        actionType="read"
        variant="secondary"
        label="Search"
      />
    </Form>
  );
}
