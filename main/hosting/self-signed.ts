import { X509Certificate, generateKeyPairSync, randomBytes, sign } from 'node:crypto';

// A minimal X.509 certificate, in DER. The libraries that make one patch `Reflect` as they load,
// which fails once the sandbox has frozen the built-ins.

const TAG = { integer: 2, bits: 3, utf8: 12, utcTime: 23, time: 24, sequence: 48, set: 49 };
const COMMON_NAME = Buffer.from('0603550403', 'hex');
const ECDSA_WITH_SHA256 = Buffer.from('300a06082a8648ce3d040302', 'hex');

function der(tag: number, ...parts: Uint8Array[]): Buffer {
  const { length } = Buffer.concat(parts);
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...size]), ...parts]);
}

/** A new certificate that never expires, followed by its key, as PEM. */
export function selfSigned(commonName: string): string {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const name = der(
    TAG.sequence,
    der(TAG.set, der(TAG.sequence, COMMON_NAME, der(TAG.utf8, Buffer.from(commonName)))),
  );
  const serial = der(TAG.integer, Buffer.from([1]), randomBytes(15));
  const validity = der(
    TAG.sequence,
    der(TAG.utcTime, Buffer.from('200101000000Z')),
    der(TAG.time, Buffer.from('99991231235959Z')),
  );
  const body = der(
    TAG.sequence,
    serial,
    ECDSA_WITH_SHA256,
    name,
    validity,
    name,
    publicKey.export({ format: 'der', type: 'spki' }),
  );
  const signature = der(TAG.bits, Buffer.from([0]), sign('sha256', body, privateKey));
  const certificate = new X509Certificate(der(TAG.sequence, body, ECDSA_WITH_SHA256, signature));
  return certificate.toString() + String(privateKey.export({ format: 'pem', type: 'pkcs8' }));
}
