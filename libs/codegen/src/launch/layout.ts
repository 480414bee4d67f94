/** Where a launch file goes, and so how it finds its parameter files. */
export interface Layout {
  stem: string;
  provenance: string;
  /** The package that installs it from `launch/`, and them from `config/`. Without one they lie side by side. */
  package?: string;
  /** Whether a package has a file for even one parameter. */
  prefersFiles?: boolean;
}

/** From this many, a package's parameters are easier to edit in a file of their own. */
const PARAMETERS_FOR_A_FILE = 5;

export function wantsParameterFile(layout: Layout, parameters: number): boolean {
  return layout.package !== undefined && parameters >= (layout.prefersFiles ? 1 : PARAMETERS_FOR_A_FILE);
}

/** Names the parameter files of nodes that cannot share one. The first takes the plain name, if that is free. */
export function fileNamer(layout: Layout, isPlainTaken: boolean): (id: string) => string {
  const taken = new Set(isPlainTaken ? [layout.stem] : []);
  return (id) => {
    let stem = taken.has(layout.stem) ? `${layout.stem}.${id.replace(/\W/g, '_').slice(0, 64)}` : layout.stem;
    while (taken.has(stem)) stem += '_';
    taken.add(stem);
    return `${stem}.yaml`;
  };
}

export function pathIn(layout: Layout, folder: 'launch' | 'config', name: string): string {
  return layout.package === undefined ? name : `${folder}/${name}`;
}
