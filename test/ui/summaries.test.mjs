import { workbench } from './workbench.mjs';

const SALES = 'k,m,v,w\na,jan,1,10\na,feb,3,30\nb,jan,4,5\na,jan,2,20\n';

describe('summaries', () => {
  it('summarize asks for several fields and their statistics', async () => {
    await workbench.open('months.csv', SALES);
    await workbench.palette('Collate: Summarize: Sum, Average, Median, Min, Max…');
    for (const row of ['Several fields…', 'v', 'w', 'Done']) await workbench.pick(row);
    await workbench.prompt('What to group by');
    await workbench.pick('k');
    await workbench.prompt('The statistics to give');
    await workbench.type('p50');
    await workbench.previewShows('k,v_p50,w_p50');
    await workbench.press('enter');
    await workbench.expectText('k,v_p50,w_p50\na,2,20\nb,4,5\n', 2);
  });

  it('pivot asks for rows, columns, values and a statistic', async () => {
    await workbench.open('months.csv', SALES);
    await workbench.palette('Collate: Pivot: Values to Columns…');
    for (const [prompt, row] of [
      ['What each row stands for', 'k'],
      ['values become the columns', 'm'],
      ['fills the cells', 'v'],
    ]) {
      await workbench.prompt(prompt);
      await workbench.pick(row);
    }
    await workbench.prompt('What a cell shows');
    await workbench.type('percentile');
    await workbench.pick('A percentile…');
    await workbench.prompt('A percentile from 0 to 100');
    await workbench.type('50');
    await workbench.previewShows('k,jan,feb\na,1.5,3');
    await workbench.press('enter');
    await workbench.expectText('k,jan,feb\na,1.5,3\nb,4,\n', 2);
  });
});
