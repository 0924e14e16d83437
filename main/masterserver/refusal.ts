import type { ContentfulStatusCode } from 'hono/utils/http-status';

/** A request that is turned down. It is answered as `{status, data: message}`. */
export class Refusal extends Error {
  readonly httpCode: ContentfulStatusCode;
  readonly status: string;

  constructor(httpCode: ContentfulStatusCode, message: string, status = 'bad') {
    super(message);
    this.httpCode = httpCode;
    this.status = status;
  }
}
