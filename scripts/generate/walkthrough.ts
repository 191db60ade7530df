const tryOn = (name: string, then: string): string =>
  `command:collate.openSample?${encodeURIComponent(JSON.stringify({ name, then }))}`;

const STEPS = [
  {
    id: 'sort',
    title: 'Sort, and see it first',
    text: 'Put the cursor in a list and run **Collate: Sort**. Move through the fields: the panel below shows each result before anything changes.',
    button: 'Sort the Sample Orders',
    sample: 'orders.json',
    picture: ['preview', 'The fields of a JSON array in a prompt, and the sorted records in the panel below'],
  },
  {
    id: 'showTable',
    title: 'See the data as a table',
    text: 'Run **Collate: Show as Table**. Click a header to sort, or open its menu to filter, group or count. The file changes only when you press **Apply**.',
    button: 'Show the Sample Sales',
    sample: 'sales.csv',
    picture: ['table', 'A CSV file as a table, sorted and grouped, with the menu of a column open'],
  },
  {
    id: 'unique',
    title: 'Remove duplicates',
    text: 'Every command is also in the right-click menu, under **Collate**. One undo takes any of them back.',
    button: 'Remove Duplicate Lines',
    sample: 'files.txt',
    picture: ['menu', 'The Collate submenu of the context menu'],
  },
  {
    id: 'count',
    title: 'Count, and go back to the source',
    text: 'Counts open in a new document, with bars. Hover over a record, or use Go to Definition, to find the rows behind it.',
    button: 'Count the Sample Sales',
    sample: 'sales.csv',
    picture: ['counts', 'Counts with bars, and a hover that names the source rows'],
  },
  {
    id: 'buildPipeline',
    title: 'Chain steps, and keep them',
    text: 'A pipeline runs several steps as one. Save it as a recipe, or copy it as a keybinding.',
    button: 'Build a Pipeline',
    sample: 'orders.json',
    picture: ['pipeline', 'A pipeline of two steps, with its preview'],
  },
];

export const walkthrough = {
  id: 'gettingStarted',
  title: 'Get Started with Collate',
  description: 'Sort, dedupe, count and combine lists, on unsaved copies of the samples.',
  steps: STEPS.map(({ id, title, text, button, sample, picture: [name, altText] }) => ({
    id,
    title,
    description: `${text}\n[${button}](${tryOn(sample, id)})`,
    media: { image: `media/${name}.png`, altText },
    completionEvents: [`onCommand:collate.${id}`, `onContext:collate.tried.${id}`],
  })),
};
