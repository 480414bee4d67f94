import type { Lines } from '../lines.ts';
import { includes, method } from './syntax.ts';

/** `run_node` around a library's own lines. `begin` makes `node`, and `turn` handles what is waiting. */
export function runner(
  packageName: string,
  library: { headers: string[]; init: Lines; begin: Lines; isOk: string; turn: string; end: Lines },
): Lines {
  return [
    '#pragma once',
    '',
    ...includes('chrono', 'csignal', 'memory', 'thread'),
    '',
    ...includes(...library.headers),
    '',
    `namespace ${packageName}`,
    '{',
    '',
    'inline volatile std::sig_atomic_t is_interrupted = 0;',
    '',
    '// A second signal ends the process at once.',
    ...method('inline void interrupt(int number)', ['is_interrupted = 1;', 'std::signal(number, SIG_DFL);']),
    '',
    '// Runs a node on one thread. It handles signals itself, so that the node can still publish as it stops.',
    'template<typename NodeT>',
    ...method('int run_node(int argc, char ** argv)', [
      ...library.init,
      'std::signal(SIGINT, interrupt);',
      'std::signal(SIGTERM, interrupt);',
      '',
      'auto node = std::make_shared<NodeT>();',
      ...library.begin,
      `while (${library.isOk} && !is_interrupted) {`,
      `  ${library.turn}`,
      '}',
      'node->stop_node();',
      '',
      '// Gives the last messages time to leave.',
      'std::this_thread::sleep_for(std::chrono::milliseconds(100));',
      ...library.end,
      'return 0;',
    ]),
    '',
    `}  // namespace ${packageName}`,
  ];
}
