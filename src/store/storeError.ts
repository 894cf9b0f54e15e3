import { UserError } from '../graph/userError.js';

/** The store cannot do its work. The message holds no path or SQL, so a client may see it. */
export class StoreError extends UserError {
  constructor(message: string) {
    super('UNAVAILABLE', message);
  }
}
