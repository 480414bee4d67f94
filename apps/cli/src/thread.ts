// sources/start-threads.ts starts a worker thread here. The build loads its code from bytecode.
import './read-packages.ts';
