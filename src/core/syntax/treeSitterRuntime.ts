// The one WebAssembly instance in which all of tree-sitter's grammars run.
//
// A parse that traps or is stopped leaves its parser half way through a text, and may have damaged the heap. The library
// cannot make a second instance. So the memory is saved after a grammar is loaded, and each task starts from that copy,
// with parsers as good as new. This also frees the trees of the task before.
import type * as TreeSitter from 'web-tree-sitter';
import { CollateError } from '../errors';
import { freeLater, freeTrees, parseTimeError, parseTimer } from './grammars';

/** The parts of `WebAssembly` that are used. The project is typed without the DOM. */
declare const WebAssembly: {
  compile(bytes: Uint8Array): Promise<object>;
  instantiate(module: object, imports: Imports): Promise<object>;
};

interface Imports {
  readonly env: {
    readonly memory: { readonly buffer: ArrayBuffer };
    readonly __stack_pointer: { value: number };
  };
}

/** Emscripten adds these to the options that it is started with. */
interface Allocator {
  _malloc(size: number): number;
  _free(address: number): void;
}

/** Loading grammars leaves no gap of this size in the heap, so a block of it is put after all that is in use. */
const PROBE_BYTES = 1 << 18;

/** Discards a tree when the task ends. It makes no call into WebAssembly then, because the memory may be damaged. */
function untilTaskEnds(tree: TreeSitter.Tree): TreeSitter.Tree {
  // The library keeps the tree's address under the key 0. Deleting the null address only cancels the tree's finalizer.
  freeLater(() => Object.assign(tree, { 0: 0 }).delete());
  return tree;
}

function parserFailure(problem: unknown): Error {
  // A stack overflow passes through, because `withinLimits` has its own message for it.
  if (problem instanceof CollateError || problem instanceof RangeError) return problem;
  return new CollateError(
    'The grammar of this language failed on the text, so its lists cannot be found. Look for unfinished or very unusual code.',
  );
}

export class TreeSitterRuntime {
  private saved?: { readonly bytes: Uint8Array; readonly stackPointer: number };
  private isInTask = false;
  private isUsed = false;
  /** Why a parse of this task failed. The task's trees are in the memory, so it cannot be restored before the next. */
  private failure?: Error;

  private constructor(
    private readonly library: typeof TreeSitter,
    private readonly machine: Imports['env'],
    private readonly allocator: Allocator,
  ) {}

  static async start(bytes: Promise<Uint8Array>): Promise<TreeSitterRuntime> {
    const [library, module] = await Promise.all([
      import('web-tree-sitter'),
      bytes.then((binary) => WebAssembly.compile(binary)),
    ]);
    return new Promise((resolve, reject) => {
      let machine: Imports['env'];
      const options = {
        // Only here does the library show its memory and its stack pointer.
        instantiateWasm(imports: Imports, receive: (instance: object, module: object) => void): void {
          machine = imports.env;
          WebAssembly.instantiate(module, imports)
            .then((instance) => receive(instance, module))
            .catch(reject);
        },
      };
      library.Parser.init(options).then(
        () => resolve(new TreeSitterRuntime(library, machine, options as typeof options & Allocator)),
        reject,
      );
    });
  }

  async loadParser(grammar: Uint8Array): Promise<TreeSitter.Parser> {
    const module = await WebAssembly.compile(grammar);
    // Nothing is awaited from here on, so no task can use the memory before it is saved.
    freeTrees();
    this.restore();
    const parser = new this.library.Parser().setLanguage(this.library.Language.loadSync(module));
    this.save();
    return parser;
  }

  /** The tree lasts until the task ends. `earlier` is a tree to reuse, with the change that its text has had. */
  parse(
    parser: TreeSitter.Parser,
    text: string,
    earlier?: { readonly tree: TreeSitter.Tree; readonly change: ConstructorParameters<typeof TreeSitter.Edit>[0] },
  ): TreeSitter.Tree {
    if (!this.isInTask) this.startTask();
    if (this.failure) throw this.failure;
    try {
      const edited = earlier && untilTaskEnds(earlier.tree.copy());
      if (earlier) edited?.edit(new this.library.Edit(earlier.change));
      const tree = parser.parse(text, edited, { progressCallback: parseTimer(text) });
      if (!tree) throw parseTimeError(text);
      return untilTaskEnds(tree);
    } catch (problem) {
      this.failure = parserFailure(problem);
      throw this.failure;
    }
  }

  private startTask(): void {
    this.restore();
    freeLater(() => (this.isInTask = false));
    this.isUsed = true;
    this.isInTask = true;
  }

  private save(): void {
    const { memory, __stack_pointer } = this.machine;
    const probe = this.allocator._malloc(PROBE_BYTES);
    this.allocator._free(probe);
    const bytes = new Uint8Array(memory.buffer.slice(0, probe + 2 * PROBE_BYTES));
    this.saved = { bytes, stackPointer: __stack_pointer.value };
  }

  private restore(): void {
    if (!this.saved || !this.isUsed) return;
    new Uint8Array(this.machine.memory.buffer).set(this.saved.bytes);
    this.machine.__stack_pointer.value = this.saved.stackPointer;
    this.failure = undefined;
    this.isUsed = false;
  }
}
