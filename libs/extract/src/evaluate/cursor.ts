import type { Tree, TreeCursor } from 'web-tree-sitter';

/** As much of tree-sitter's cursor as it takes to copy a tree. */
export type Cursor = Pick<
  TreeCursor,
  | 'nodeTypeId'
  | 'currentFieldId'
  | 'startIndex'
  | 'endIndex'
  | 'gotoFirstChild'
  | 'gotoNextSibling'
  | 'gotoParent'
  | 'delete'
>;

const CURSOR_FUNCTIONS = [
  '_ts_tree_root_node_wasm',
  '_ts_tree_cursor_new_wasm',
  '_ts_tree_cursor_current_node_type_id_wasm',
  '_ts_tree_cursor_current_field_id_wasm',
  '_ts_tree_cursor_start_index_wasm',
  '_ts_tree_cursor_end_index_wasm',
  '_ts_tree_cursor_goto_first_child_wasm',
  '_ts_tree_cursor_goto_next_sibling_wasm',
  '_ts_tree_cursor_goto_parent_wasm',
  '_ts_tree_cursor_delete_wasm',
] as const;

type CursorFunctions = Record<(typeof CURSOR_FUNCTIONS)[number], (tree: number) => number>;

/**
 * Gives the function that starts a cursor at a tree's root. `module` is the object that was given to `Parser.init`,
 * to which Emscripten adds the WebAssembly functions. Where it lacks them, the library's own cursor is used.
 */
export function walkerFor(module: Readonly<Record<string, unknown>>): (tree: Tree) => Cursor {
  if (!CURSOR_FUNCTIONS.every((name) => typeof module[name] === 'function')) return (tree) => tree.walk();
  const wasm = Object.fromEntries(CURSOR_FUNCTIONS.map((name) => [name, module[name]])) as CursorFunctions;
  return (tree) => new ResidentCursor(wasm, (tree as unknown as [address: number])[0]);
}

/**
 * The WebAssembly functions take their cursor from one buffer, and leave it there. The library copies it in and out
 * around every call, which takes as long as the calls do. This one stays in the buffer, so nothing else may use
 * tree-sitter until it is deleted.
 */
class ResidentCursor implements Cursor {
  constructor(
    private readonly wasm: CursorFunctions,
    private readonly tree: number,
  ) {
    wasm._ts_tree_root_node_wasm(tree);
    wasm._ts_tree_cursor_new_wasm(tree);
  }

  get nodeTypeId(): number {
    return this.wasm._ts_tree_cursor_current_node_type_id_wasm(this.tree);
  }

  get currentFieldId(): number {
    return this.wasm._ts_tree_cursor_current_field_id_wasm(this.tree);
  }

  get startIndex(): number {
    return this.wasm._ts_tree_cursor_start_index_wasm(this.tree);
  }

  get endIndex(): number {
    return this.wasm._ts_tree_cursor_end_index_wasm(this.tree);
  }

  gotoFirstChild(): boolean {
    return this.wasm._ts_tree_cursor_goto_first_child_wasm(this.tree) === 1;
  }

  gotoNextSibling(): boolean {
    return this.wasm._ts_tree_cursor_goto_next_sibling_wasm(this.tree) === 1;
  }

  gotoParent(): boolean {
    return this.wasm._ts_tree_cursor_goto_parent_wasm(this.tree) === 1;
  }

  delete(): void {
    this.wasm._ts_tree_cursor_delete_wasm(this.tree);
  }
}
