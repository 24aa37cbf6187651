import type { Endpoint } from 'comlink';
import { serve } from '../../optimise/serve';

// The project's types describe a window's `self`, and this is a worker's.
serve(self as unknown as Endpoint);
