import type { Command } from 'commander';

export function copyCommand(program: Command): void {
  program
    .command('copy')
    .description('copy a whole store, ids included, from SQLite into an empty PostgreSQL database')
    .argument('<from>', 'an SQLite file; stop its server first')
    .argument('<to>', 'a postgresql:// URL')
    .addHelpText('after', '\nExample:\n  domchain copy domchain.db postgresql://localhost/domchain')
    .action(async (from: string, to: string) => {
      const { copyStore } = await import('../../store/copyStore.js');
      const rows = await copyStore(from, to);
      console.log(
        `Copied ${rows.Graph} graphs, ${rows.Run} runs, ${rows.Sweep} sweeps and ${rows.Result} results.`,
      );
    });
}
