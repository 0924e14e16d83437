import { X509Certificate, createPrivateKey } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../shared/content/decode-text.ts';
import { messageOf } from '../../shared/errors.ts';
import { writeSecret } from '../text-files.ts';
import { UserError } from '../user-error.ts';
import { selfSigned } from './self-signed.ts';

export interface Certificate {
  /** The certificate and its key. */
  pem: string;
  fingerprint: string;
}

/** Reads `<data>/server-key.pem`, and makes it if it is not there. */
export function loadCertificate(dataDir: string): Certificate {
  const file = join(dataDir, 'server-key.pem');
  if (!existsSync(file)) writeSecret(file, selfSigned('Wildstead server'));
  try {
    const pem = decodeText(readFileSync(file));
    const certificate = new X509Certificate(pem);
    if (!certificate.checkPrivateKey(createPrivateKey(pem)))
      throw new Error('its key is not that of its certificate');
    return { pem, fingerprint: certificate.fingerprint256 };
  } catch (error) {
    throw new UserError(
      `${file} cannot be read: ${messageOf(error)}. Restore it from a copy. If you delete it, every player is warned that the server's certificate has changed.`,
    );
  }
}
